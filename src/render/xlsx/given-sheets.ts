/** The sheets that a reader may type in: one for each input file, and one for the selections. */
import { at } from "../../base/errors.js";
import type { Input } from "../../engine/tables/input.js";
import type { Table } from "../../engine/tables/table.js";
import { compareKeys, describeKeys, joinKeys } from "../../figures/keys.js";
import type { Filing } from "../../filing/filing.js";
import type { Block } from "../layout.js";
import type { Model } from "./model.js";
import { type Cell, type Content, Names, type Places, type Sheet } from "./sheet.js";
import { drawBlocks, headerOf, labelOf, plainBlock } from "./tables.js";

/** An input whose last key is this is a triangle. */
const AGE = "age_months";
const LONGEST_CELL_NAME = 48;

function givenContent(table: Table, column: string, row: number, { translator, fixed }: Model): Content | undefined {
  const figure = table.column(column)(row);
  if (!figure.isKnown) return undefined;
  const cell = translator.pool.knownReference(table, column, row);
  return { style: cell && fixed.has(cell) ? "fixed" : "given", value: figure.value, format: table.format(column, row) };
}

/** The keys, and the columns that the filing uses. */
export function drawInput(sheet: Sheet, input: Input, model: Model, places: Places): void {
  const columns = [...input.table.columns.keys()];
  const rows = [...input.rows.keys()];
  const isTriangle = input.keys.length > 1 && input.keys.at(-1) === AGE && columns.length > 0;
  const blocks = isTriangle ? triangles(input, columns) : [plainBlock(input, columns, rows)];
  drawBlocks(sheet, blocks, (column, row) => givenContent(input, column, row, model), { places, table: input });
}

function triangles({ keys, rows }: Input, columns: readonly string[]): Block[] {
  const segments = new Map<string, Map<string, Map<string, number>>>();
  for (const [row, { keys: values }] of rows.entries()) {
    const [segment, origin] = [joinKeys(values.slice(0, -2)), at(values, -2)];
    const origins = segments.get(segment) ?? new Map<string, Map<string, number>>();
    const ages = origins.get(origin) ?? new Map<string, number>();
    segments.set(segment, origins.set(origin, ages.set(at(values, -1), row)));
  }

  return [...segments.values()].flatMap((origins) => {
    const ages = [...new Set([...origins.values()].flatMap((byAge) => [...byAge.keys()]))].sort(compareKeys);
    const [first = 0] = at([...origins.values()], 0).values();
    return columns.map((column, i) => ({
      heading: i === 0 ? describeKeys(keys.slice(0, -2), at(rows, first).keys) : undefined,
      caption: `${column}, by ${AGE}`,
      header: [at(keys, -2), ...ages],
      labels: 1,
      rows: [...origins]
        .sort(([a], [b]) => compareKeys(a, b))
        .map(([origin, byAge]) => ({
          cells: [{ text: origin }, ...ages.map((age) => ({ text: "", column, row: byAge.get(age) }))],
          total: false,
        })),
    }));
  });
}

/** A row for each value. Each has a defined name, so that formulas read `(1+expense_trend)^C12`. */
export function drawSelections(sheet: Sheet, filing: Filing, model: Model, places: Places): void {
  const names = new Names();
  const asides = ["Reason", "Name in formulas"].map((text) => labelOf(text, "asideHeader"));
  sheet.add([...headerOf(["Selection", "Applies to", "Value"], 2), ...asides]);
  sheet.frozen = { rows: sheet.lines.length, columns: 0 };
  for (const selection of filing.selections.values()) {
    const { title, by, entries, why, source } = selection.definition;
    let previous: string | undefined;
    for (const [row, entry] of entries.entries()) {
      const content = givenContent(selection, "value", row, model);
      const keyed = [selection.name, ...entry.keys.filter((key) => key !== undefined)].join("_");
      const name = names.forCell(keyed.length > LONGEST_CELL_NAME ? `${selection.name}_${row + 1}` : keyed);
      const reason = [entry.why ?? why, source && !entry.overriding && `(${source})`].filter(Boolean).join(" ");
      const [style, aside] = row === 0 ? (["ruledLabel", "ruledAside"] as const) : (["label", "aside"] as const);
      const [, , cell] = sheet.add([
        { style, value: row === 0 ? title : "", wrapAt: 30 },
        { style, value: describeKeys(by, entry.keys) || (entries.length > 1 ? "any other" : ""), wrapAt: 30 },
        content && { ...content, name },
        { style: aside, value: reason === previous ? "" : reason, wrapAt: 52 },
        { style: aside, value: name, wrapAt: 40 },
      ]);
      previous = reason;
      if (content) places.set(selection, "value", row, cell as Cell);
    }
  }
}
