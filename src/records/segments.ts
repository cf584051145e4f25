/** The segments found in a result, and the grid of figures that is filled for each. */
import { fail, type Problem } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Decimal } from "../figures/decimal.js";
import { compareKeys, joinKeys } from "../figures/keys.js";
import type { Row } from "./database.js";
import type { Field } from "./fields.js";
import { NOTHING } from "./plan.js";

export function segmentOf(row: Row, segments: readonly Field[]): string[] {
  return segments.map(({ name }) => row.text(name));
}

/** Each segment once, in the order of its keys. */
export function distinctSegments(rows: readonly Row[], segments: readonly Field[]): string[][] {
  const found = new Map(rows.map((row) => segmentOf(row, segments)).map((keys) => [joinKeys(keys), keys]));
  return [...found.values()].sort((a, b) => a.reduce((order, key, i) => order || compareKeys(key, b[i] ?? ""), 0));
}

/** `BI` and `bi`, or `05` and `5`, are kept apart, but were probably meant to be one. */
export function lookalikes(file: string, found: readonly string[][], segments: readonly Field[]): Problem[] {
  return segments.flatMap(({ header }, i) => {
    const seen = new Map<string, string>();
    return [...new Set(found.map((keys) => keys[i] ?? ""))].flatMap((key) => {
      const loose = key.toLowerCase().replace(/^0+(?=\d)/, "");
      const other = seen.get(loose);
      seen.set(loose, key);
      const message = `"${other}" and "${key}" are totaled apart. If they are one segment, spell them alike`;
      return other === undefined ? [] : [{ place: { file, column: header }, message }];
    });
  });
}

export function checkSize(file: string, cells: number, extent: string): void {
  if (cells <= LIMITS.inputRows) return;
  const remedy = "Check for a stray date, or narrow it with --years, --valuation, --grain or fewer --by columns";
  fail("limit", `the summary would have ${cells} rows (${extent}); the limit is ${LIMITS.inputRows}. ${remedy}`, {
    file,
  });
}

/** Sums by any keys. What was never added to is zero. */
export class Tally {
  private readonly sums = new Map<string, Decimal>();

  add(keys: readonly (string | number)[], amount: Decimal): void {
    if (!amount.isZero()) this.sums.set(joinKeys(keys.map(String)), this.get(keys).plus(amount));
  }

  get(keys: readonly (string | number)[]): Decimal {
    return this.sums.get(joinKeys(keys.map(String))) ?? NOTHING;
  }
}
