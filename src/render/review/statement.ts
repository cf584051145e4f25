/** The statement of changes between two filings, for a reader. */

import { groupBy } from "../../base/group.js";
import { describeKeys } from "../../figures/keys.js";
import type { RowChange, TableDiff } from "../../review/diff/compare.js";
import type { FormulaChange } from "../../review/diff/formula-changes.js";
import type { SelectionChange } from "../../review/diff/selection-changes.js";
import { type InputChange, type Statement, withoutPriors } from "../../review/diff/statement.js";
import { sourceText } from "../../review/input-source.js";
import { counted, firstFew, heading, type ListItem, type Passage, sentence } from "../text/text-blocks.js";
import { spelled } from "../words/spelling.js";
import { differenceText } from "./amounts.js";
import { cellPassages } from "./cells.js";
import type { Wording } from "./wording.js";

/** Rows are named one by one up to this many, and else by the values that their keys take. */
const FEW_ROWS = 4;
const FEW_VALUES = 6;

/** `most` is the length of each list. Every changed selection is named, however many there are. */
export function statementPassages(statement: Statement, most: number, wording: Wording): Passage[] {
  const { selections, formulas, inputs } = withoutPriors(statement);
  const showsPriors = selections.length < statement.selections.length;
  const section = (title: string, items: readonly ListItem[], limit = Number.POSITIVE_INFINITY): Passage[] => {
    if (items.length === 0) return [];
    const more = items.length > limit ? [sentence(`And ${items.length - limit} more; --all lists them.`)] : [];
    return [heading(title), { kind: "list", items: items.slice(0, limit) }, ...more];
  };
  const unchanged = Object.entries({ selections, formulas, data: inputs }).flatMap(([name, { length }]) =>
    length ? [] : name,
  );
  return [
    ...section("Selections", selectionItems(selections, most, wording)),
    ...section(
      "Formulas",
      formulas.map((formula) => formulaItem(formula, wording)),
      most,
    ),
    ...restatedPassages(inputs, most, wording),
    ...section(
      "Data added or removed",
      inputs.flatMap((input) => dataItems(input, most)),
    ),
    ...(unchanged.length ? [sentence(`Unchanged: ${unchanged.join(", ")}.`)] : []),
    ...(showsPriors ? [sentence("The record of last year's selections, which the pages show, also differs.")] : []),
  ];
}

/** The changes to one selection that share a reason give it once. */
function selectionItems(changes: readonly SelectionChange[], most: number, wording: Wording): ListItem[] {
  const groups = groupBy(changes, ({ name, old, new: next }) => JSON.stringify([name, old?.why, next?.why]));
  return [...groups.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const [was, now] = [first.old?.why, first.new?.why];
    const reasons = [
      first.new && `Reason${now && was === now ? ", as before" : ""}: ${now ?? "none given"}`,
      was !== now && was && `Earlier reason: ${was}`,
    ].flatMap((reason) => reason || []);
    const moves = group.map((change) => [
      wording.row(change.name, change.by, change.keys),
      spelled(selectionMove(change)),
    ]);
    const [[keys, move] = []] = moves;
    if (moves.length === 1) return { text: `${first.title}${keys && ` for ${keys}`}: ${move}`, details: reasons };
    const lines = moves.slice(0, most).map(([own, text]) => `${own || "otherwise"}: ${text}`);
    const more = moves.length > most ? [`and ${moves.length - most} more`] : [];
    return { text: first.title, details: [...lines, ...more, ...reasons] };
  });
}

function selectionMove({ change, old, new: next, difference }: SelectionChange): string {
  if (change === "added") return `${next?.text}, newly selected`;
  if (change === "removed") return `${old?.text}, no longer selected`;
  if (change === "reason") return `still ${next?.text}`;
  return `${old?.text} to ${next?.text}${difference ? ` (${differenceText(difference)})` : ""}`;
}

function formulaItem({ exhibit, column, part, old, new: next }: FormulaChange, wording: Wording): ListItem {
  const where = (column && wording.cite(exhibit, column)) ?? wording.table({ name: exhibit });
  const subject = column ? `${where}: ${wording.column(exhibit, column)}` : where;
  if (old === undefined) return { text: `${subject}, ${part} added: ${next}` };
  if (next === undefined) return { text: `${subject}, ${part} removed: ${old}` };
  return { text: `${subject}, ${part}`, details: [`Old: ${old || "none"}`, `New: ${next || "none"}`] };
}

/** The files share the limit between them. */
function restatedPassages(inputs: readonly InputChange[], limit: number, wording: Wording): Passage[] {
  const restated = inputs.filter(({ cells }) => cells.length > 0);
  const few = restated.reduce((count, { cells }) => count + cells.length, 0) <= limit;
  const most = few ? limit : Math.ceil(limit / restated.length);
  return restated.flatMap((input) => [
    heading(`Restated history: ${sourceText(input)}`),
    ...cellPassages(input, most, wording, true),
  ]);
}

function dataItems(input: InputChange, most: number): ListItem[] {
  const changes = input.status === "changed" ? shapeChanges(input, most) : [`input ${input.status}`];
  return changes.map((text) => ({ text: `${sourceText(input)}: ${text}` }));
}

/** A line for each kind of row and column that was added or removed. */
export function shapeChanges(table: TableDiff, most: number): string[] {
  const { keys, oldKeys } = table;
  const rows = (changes: readonly RowChange[], names: readonly string[], verb: string): string | [] =>
    changes.length ? `${counted(changes.length, "row")} ${verb}: ${rowsText(changes, names, most)}` : [];
  const columns = (names: readonly string[], verb: string): string | [] =>
    names.length ? `${counted(names.length, "column")} ${verb}: ${firstFew(names, most)}` : [];
  return [
    oldKeys
      ? `the keys were ${oldKeys.join(", ") || "none"} and are ${keys.join(", ") || "none"}, so no row matches`
      : [],
    rows(table.addedRows, keys, "added"),
    rows(table.removedRows, oldKeys ?? keys, "removed"),
    columns(table.addedColumns, "added"),
    columns(table.removedColumns, "removed"),
  ].flat();
}

function rowsText(rows: readonly RowChange[], names: readonly string[], most: number): string {
  if (rows.length <= FEW_ROWS || most === Number.POSITIVE_INFINITY)
    return rows.map(({ keys }) => describeKeys(names, keys) || "the only one").join("; ");
  const valuesOf = (i: number): string[] => [...new Set(rows.map(({ keys }) => keys[i] ?? ""))];
  return names.map((name, i) => `${name} ${firstFew(valuesOf(i), FEW_VALUES)}`).join("; ");
}
