/** Rows that give the same losses at several valuations, as a triangle's do, must not be added together. */
import { fail } from "../../base/errors.js";
import { quoted } from "../cell.js";
import { Fingerprints, type RowSearch, type SomeRows } from "../fingerprints.js";
import { columnNames } from "../headers.js";
import { PlainLines } from "../plain-lines.js";
import type { Sheet } from "../sheet.js";
import { choicesFor, namesInRecords, usualNames } from "../usual-names.js";

const withOthers = (name: string): string[] => [name, ...usualNames(name), ...namesInRecords(name)];
const VALUATIONS = [...withOthers("age_months"), ...withOthers("valuation_date"), ...choicesFor("development")];
const ORIGINS = [...withOthers("origin"), ...withOthers("claim_id")];
/** These may as well be a driver's age or a policy's term, unless they hold a triangle's ages. */
const DOUBTFUL = ["age", "months", "age_months", "age_in_months"];

/** A search for each column that may hold valuations. `keys` are the indexes of the columns that keep rows apart. */
export function valuationSearches(sheet: Sheet, keys: readonly number[], remedy: string): RowSearch[] {
  const names = columnNames(sheet);
  const origins = [...names.keys()].filter((index) => ORIGINS.includes(names[index] ?? ""));
  return names.flatMap((name, index) => {
    const isDoubtful = DOUBTFUL.includes(name);
    if (!VALUATIONS.includes(name) || keys.includes(index) || (isDoubtful && origins.length === 0)) return [];
    const [losses, valuations] = [new Fingerprints([...keys, ...origins]), new Fingerprints([index])];
    let isValuation = true;
    const add = (rows: SomeRows): void => {
      isValuation &&= !isDoubtful || areAges(rows, index);
      if (isValuation) for (const fingerprints of [losses, valuations]) fingerprints.add(rows);
    };
    const refuseOther = (row: number, first: number): void => {
      if (valuations.agree(row, first)) return;
      const problem = `this row and line ${losses.lineOf(first)} differ in ${quoted(sheet.headers[index] ?? name)}, so they look like two valuations of the same losses`;
      const place = { file: sheet.file, line: losses.lineOf(row) };
      fail("input", `${problem}. Keep only the latest valuation of each. ${remedy}`, place);
    };
    const finish = (): [] => {
      if (isValuation) losses.eachRepeat(refuseOther);
      return [];
    };
    return { add, finish };
  });
}

/** A triangle's ages are whole quarters. */
function areAges(rows: SomeRows, column: number): boolean {
  const read = rows instanceof PlainLines ? rows.rows() : rows;
  return read.every(({ cells }) => Number.parseInt(cells[column] ?? "", 10) % 3 === 0);
}
