/** A fit that numbers its points 1, 2, 3 is right only if no point is missing. */
import { at } from "../../base/errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import { faultValue } from "../../figures/figure.js";
import type { Unknown } from "../../figures/value.js";

/** Where a key lies in time: a number as it is, a date in months, 2016Q4 in quarters. Undefined for other text. */
function timeOf(key: string): number | undefined {
  const date = CalendarDate.fromIso(key);
  if (date) return date.year * 12 + date.month;
  const quarter = /^(\d{4})\W?Q([1-4])$/i.exec(key);
  if (quarter) return Number(quarter[1]) * 4 + Number(quarter[2]);
  return Number.isNaN(Number(key)) ? undefined : Number(key);
}

/** The fault, if ascending keys are not evenly spaced. */
export function unevenness(name: string, keys: readonly string[]): Unknown | undefined {
  const times = keys.flatMap((key) => timeOf(key) ?? []);
  if (times.length < keys.length) return undefined;
  const steps = times.slice(1).map((time, i) => time - at(times, i));
  const least = steps.reduce((a, b) => Math.min(a, b), Infinity);
  const gap = steps.findIndex((step) => step - least > 1e-9);
  if (gap < 0) return undefined;
  return faultValue(
    `${name} is not evenly spaced: it jumps from ${keys[gap]} to ${keys[gap + 1]}. Add the missing row`,
  );
}
