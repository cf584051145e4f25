/** Rows that give the same losses at several valuations, as a triangle's do, must not be added together. */
import { fail } from "../../base/errors.js";
import { joinKeys } from "../../figures/keys.js";
import { quoted } from "../cell.js";
import { columnNames } from "../headers.js";
import type { Sheet } from "../sheet.js";
import { choicesFor, namesInRecords, usualNames } from "../usual-names.js";

const withOthers = (name: string): string[] => [name, ...usualNames(name), ...namesInRecords(name)];
const VALUATIONS = [...withOthers("age_months"), ...withOthers("valuation_date"), ...choicesFor("development")];
const ORIGINS = [...withOthers("origin"), ...withOthers("claim_id")];
/** These may as well be a driver's age or a policy's term, unless they hold a triangle's ages. */
const DOUBTFUL = ["age", "months", "age_months", "age_in_months"];

/** `keys` are the indexes of the columns that keep rows apart. */
export function refuseValuations(sheet: Sheet, keys: readonly number[], remedy: string): void {
  const names = columnNames(sheet);
  const origins = [...names.keys()].filter((index) => ORIGINS.includes(names[index] ?? ""));
  for (const [index, name] of names.entries()) {
    if (!VALUATIONS.includes(name) || keys.includes(index)) continue;
    const isAge = (): boolean => sheet.rows.every(({ cells }) => Number.parseInt(cells[index] ?? "", 10) % 3 === 0);
    if (DOUBTFUL.includes(name) && !(origins.length > 0 && isAge())) continue;
    const firsts = new Map<string, { line: number; valuation?: string }>();
    for (const { line, cells } of sheet.rows) {
      const id = joinKeys([...keys, ...origins].map((other) => cells[other]));
      const first = firsts.get(id) ?? { line, valuation: cells[index] };
      firsts.set(id, first);
      if (first.valuation === cells[index]) continue;
      const problem = `this row and line ${first.line} differ in ${quoted(sheet.headers[index] ?? name)}, so they look like two valuations of the same losses`;
      fail("input", `${problem}. Keep only the latest valuation of each. ${remedy}`, { file: sheet.file, line });
    }
  }
}
