/** Keys that count time, and how last year's line up with this year's. */
import { CalendarDate } from "../../figures/calendar.js";
import { compareKeys } from "../../figures/keys.js";

/** A class or a limit can look like a year, and the date of a rate change does not move with the experience. */
const PERIOD_NAME = /(?:^|_)(?:year|yr|ay|py|cy|origin|period|quarter|month|valuation|evaluation|ending)(?:_|$)/i;
const YEAR = /^(?:19|20)\d\d$/;

/** How far the old periods of one key were moved, so that the latest meets the new latest. */
export interface Alignment {
  readonly key: string;
  readonly oldLatest: string;
  readonly newLatest: string;
}

/** A year or a date, under a key whose name says so. Months and quarters are read as dates. */
export function isPeriod(key: string, value: string): boolean {
  return PERIOD_NAME.test(key) && monthOf(value) !== undefined;
}

/** Undefined if the key counts no time, or both sides end at the same period. */
export function alignmentOf(key: string, old: readonly string[], next: readonly string[]): Alignment | undefined {
  const [oldLatest, newLatest] = [old, next].map((values) =>
    [...new Set(values)]
      .filter((value) => isPeriod(key, value))
      .sort(compareKeys)
      .at(-1),
  );
  return oldLatest && newLatest && oldLatest !== newLatest ? { key, oldLatest, newLatest } : undefined;
}

/** The new period that an old one stands beside. A label such as `total` stays. */
export function aligned(value: string, { oldLatest, newLatest }: Alignment): string {
  const months = (monthOf(newLatest) ?? 0) - (monthOf(oldLatest) ?? 0);
  const date = CalendarDate.fromIso(value);
  if (date) {
    const moved = date.plusMonths(months);
    return String((date.day === date.endOfMonth().day ? moved?.endOfMonth() : moved) ?? value);
  }
  return YEAR.test(value) ? String(Number(value) + Math.round(months / 12)) : value;
}

/** Months since the year 0. */
function monthOf(value: string): number | undefined {
  const date = CalendarDate.fromIso(value);
  if (date) return date.year * 12 + date.month - 1;
  return YEAR.test(value) ? Number(value) * 12 : undefined;
}
