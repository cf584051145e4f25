/** Tidy CSV: keys first, plain numbers at the displayed precision. */
import { stringify } from "csv-stringify/sync";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { isDecimal } from "../../figures/decimal.js";
import { guardText } from "../../input/guard.js";
import { plainText } from "../words/numbers.js";

/** Nearly every cell: it needs neither quotes nor a guard. */
const PLAIN = /^(?:-\d+(?:\.\d+)?|\w[\w ./:-]*|)$/;

export type Precision = "shown" | "full";

/** Rows of text as CSV, with text that a spreadsheet would run as a formula made harmless. */
export function csvText(rows: readonly (readonly string[])[]): string {
  const lines = rows.map((row) =>
    row.length > 1 && row.every((cell) => PLAIN.test(cell))
      ? `${row.join()}\n`
      : stringify([row.map(guardText)], { quoted_match: /\r/ }),
  );
  return lines.join("");
}

/** The header and the rows of an exhibit's CSV. */
export function exhibitRecords(exhibit: Exhibit, precision: Precision = "shown"): string[][] {
  const columns = exhibit.printedColumns.map(({ name }) => ({ name, read: exhibit.column(name) }));
  const rows = exhibit.rows.map(({ keys }, row) => [
    ...keys,
    ...columns.map(({ name, read }) => {
      const { value } = read(row);
      return plainText(value, precision === "shown" && isDecimal(value) ? exhibit.format(name, row) : undefined);
    }),
  ]);
  return [[...exhibit.keys, ...columns.map(({ name }) => name)], ...rows];
}
