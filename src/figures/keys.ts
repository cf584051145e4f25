/** Keys are text. These functions read them as values, put them in order and name them in messages. */
import { CalendarDate } from "./calendar.js";
import { readLabel } from "./period-label.js";
import { fromPlainText } from "./short-decimals.js";
import type { Value } from "./value.js";

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
/** Periods whose spelling does not put them in order: H2 2019, 2H19, FY99. */
const YEAR_LAST = /^(?:[HQ]\d|\d[HQ]|[ACFPR]Y\W*\d\d(?!\d))/i;

/** A key as a value: a number or a date if it is plainly one. A code with a leading zero stays text. */
export function keyValue(key: string): Value {
  return NUMBER.test(key) ? fromPlainText(key) : (CalendarDate.fromIso(key) ?? key);
}

/** Numbers by size, and digits within text likewise: 30/60 comes before 100/300, 2016Q4 before 2017Q1. */
export function compareKeys(a: string, b: string): number {
  if (a === b) return 0;
  const difference = Number(a) - Number(b);
  if (difference) return difference;
  const apart = YEAR_LAST.test(a) && YEAR_LAST.test(b) && (readLabel(a)?.year ?? NaN) - (readLabel(b)?.year ?? NaN);
  if (apart) return apart;
  const [left, right] = [a.split(/(\d+)/), b.split(/(\d+)/)];
  for (const [i, x] of left.entries()) {
    const y = right[i] ?? "";
    if (x !== y) return (i % 2 === 1 && Number(x) - Number(y)) || (x < y ? -1 : 1);
  }
  return -1;
}

/** `territory=19, coverage=PD` */
export function describeKeys(names: readonly string[], keys: readonly (string | undefined)[]): string {
  return names.flatMap((name, i) => (keys[i] === undefined ? [] : `${name}=${keys[i]}`)).join(", ");
}

/** Several keys as one, for use in a map. */
export function joinKeys(keys: readonly (string | undefined)[]): string {
  return keys.join("\u001f");
}
