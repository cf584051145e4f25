/** The cells that a reader may type in, each with what `pull` must know of it. */
import { at } from "../../base/errors.js";
import type { SelectionEntry } from "../../engine/definition.js";
import type { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import { kindOf, tidyReason } from "../../review/pull/record.js";
import type { Model } from "./model.js";
import { PICK, Picks } from "./picks.js";
import type { Content } from "./sheet.js";

const REASON_WIDTH = 44;

/** A figure of an input or a selection. A blank has no cell. */
export function givenCell(
  table: Table,
  column: string,
  row: number,
  { translator, fixed }: Model,
): Content | undefined {
  const figure = table.column(column)(row);
  if (!figure.isKnown) return undefined;
  const cell = translator.pool.knownReference(table, column, row);
  return { style: cell && fixed.has(cell) ? "fixed" : "given", value: figure.value, format: table.format(column, row) };
}

/** One entry of a selection, or a pick, which may be blank. */
export function valueCell(table: Selection | Picks, row: number, model: Model): Content {
  const isPick = table instanceof Picks;
  const given = givenCell(table, isPick ? PICK : "value", row, model) ?? { style: "given" };
  const entry = isPick ? table.entryOf(row) : at(table.definition.entries, row);
  const kind = isPick ? at(table.rows, row).kind : kindOf([given.value ?? ""]);
  const keys = entry?.keys ?? at(table.rows, row).keys;
  return {
    ...given,
    style: isPick && given.style === "given" ? "pick" : given.style,
    selects: {
      selection: table.name,
      by: table.keys,
      keys,
      kind,
      isPick,
      text: entry?.text,
      format: table.format("value", row),
    },
  };
}

/** The reason for some entries, or with none the selection's own. One value from `--set` has a reason of its own too. */
export function reasonCell(
  { definition: { name, by, why, entries: all } }: Selection,
  entries?: readonly Pick<SelectionEntry, "keys" | "why">[],
  wrapAt = REASON_WIDTH,
): Content {
  const reasons = (entries ?? [{ why: (by.length === 0 && all[0]?.why) || why }]).map((entry) => tidyReason(entry.why));
  return {
    style: "reason",
    value: [...new Set(reasons.filter(Boolean))].join("; "),
    wrapAt,
    explains: { selection: name, by, entries: entries?.map(({ keys }) => keys), reasons },
  };
}
