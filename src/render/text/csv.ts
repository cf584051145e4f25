/** Tidy CSV: keys first, plain numbers at the displayed precision. */
import { stringify } from "csv-stringify/sync";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { valueText } from "../../figures/value.js";
import { guardText } from "../../input/guard.js";
import { plainTexts } from "../words/cell-texts.js";

/** Nearly every cell: it needs neither quotes nor a guard. */
const PLAIN = /(?:-\d+(?:\.\d+)?|\w[\w ./:-]*|)/.source;
/** By the number of cells, so that a cell with a comma in it does not pass for two. */
const plainLines: RegExp[] = [];

export type Precision = "shown" | "full";

/** Rows of text as CSV, with text that a spreadsheet would run as a formula made harmless. */
export function csvText(rows: readonly (readonly string[])[]): string {
  return joined(rows.map(csvLine));
}

function csvLine(row: readonly string[]): string {
  const line = row.join();
  plainLines[row.length] ??= new RegExp(`^${PLAIN}(?:,${PLAIN}){${Math.max(1, row.length - 1)}}$`);
  const isPlain = row.length > 1 && plainLines[row.length]?.test(line);
  return isPlain ? line : stringify([row.map(guardText)], { quoted_match: /\r/, eof: false });
}

function joined(lines: readonly string[]): string {
  return lines.length > 0 ? `${lines.join("\n")}\n` : "";
}

/** The header and the rows of an exhibit's CSV. */
export function exhibitRecords(exhibit: Exhibit, precision: Precision = "shown"): string[][] {
  return eachRecord(exhibit, precision, (record) => record);
}

export function exhibitCsv(exhibit: Exhibit, precision: Precision = "shown"): string {
  return joined(eachRecord(exhibit, precision, csvLine));
}

function eachRecord<T>(exhibit: Exhibit, precision: Precision, made: (record: string[]) => T): T[] {
  const names = exhibit.printedColumns.map(({ name }) => name);
  const fields = [
    ...exhibit.keys.map((_, position) => (row: number) => exhibit.rows[row]?.keys[position] ?? ""),
    ...names.map((name) =>
      precision === "shown" ? plainTexts(exhibit, name) : (row: number) => valueText(exhibit.cell(name, row).value),
    ),
  ];
  return [made([...exhibit.keys, ...names]), ...exhibit.rows.map((_, row) => made(fields.map((field) => field(row))))];
}
