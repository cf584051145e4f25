/** Keys that count time, and how last year's line up with this year's. */
import { CalendarDate } from "../../figures/calendar.js";
import { monthIndex, monthsOn } from "../../figures/period.js";
import { namesPeriods, type PeriodColumn, readPeriods } from "../../figures/period-column.js";

/** How far the old periods of one key were moved, so that the latest meets the new latest. */
export interface Alignment {
  readonly key: string;
  readonly oldLatest: string;
  readonly newLatest: string;
}

/** A period or a date, under a key whose name says so. */
export function isPeriod(key: string, value: string): boolean {
  return namesPeriods(key) && monthOf(value, readPeriods([value], key)) !== undefined;
}

/** Undefined if the key counts no time, or both sides end at the same period. */
export function alignmentOf(key: string, old: readonly string[], next: readonly string[]): Alignment | undefined {
  if (!namesPeriods(key)) return undefined;
  const column = readPeriods([...old, ...next], key);
  const [oldLatest, newLatest] = [old, next].map((values) =>
    [...new Set(values)]
      .filter((value) => monthOf(value, column) !== undefined)
      .sort((a, b) => monthsFrom(b, a, column))
      .at(-1),
  );
  return oldLatest && newLatest && oldLatest !== newLatest ? { key, oldLatest, newLatest } : undefined;
}

/** The new period that an old one stands beside. A label such as `total` stays. */
export function aligned(value: string, { key, oldLatest, newLatest }: Alignment): string {
  const column = readPeriods([value, oldLatest, newLatest], key);
  const months = monthsFrom(oldLatest, newLatest, column);
  const date = CalendarDate.fromIso(value);
  return date ? String(monthsOn(date, months)) : (column.shifted(value, Math.round(months / column.step)) ?? value);
}

function monthsFrom(earlier: string, later: string, column: PeriodColumn): number {
  return (monthOf(later, column) ?? 0) - (monthOf(earlier, column) ?? 0);
}

function monthOf(value: string, column: PeriodColumn): number | undefined {
  const date = CalendarDate.fromIso(value);
  return date ? monthIndex(date) : column.period(value)?.firstMonth;
}
