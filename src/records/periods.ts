/**
 * Reporting periods: years, halves, quarters or months. A period is known by its index, so that
 * consecutive periods have consecutive indexes, and a month by its count from January of the year 0.
 */
import { fail } from "../base/errors.js";
import { CalendarDate } from "../figures/calendar.js";

export const GRAIN_MONTHS = { year: 12, half: 6, quarter: 3, month: 1 } as const;
export type Grain = keyof typeof GRAIN_MONTHS;

/** The first and last of a run of years or periods, both included. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

export function monthIndex({ year, month }: CalendarDate): number {
  return year * 12 + month - 1;
}

export class Periods {
  readonly months: number;
  /** Months by which a fiscal year runs ahead of the calendar year that it is named for. */
  readonly shift: number;

  /** With a `yearEnd` of 6, the year 2020 runs from July 2019 to June 2020, and 2020Q1 starts in July 2019. */
  constructor(
    readonly grain: Grain = "year",
    yearEnd = 12,
  ) {
    if (grain === "month" && yearEnd !== 12) fail("usage", "months are named by the calendar: leave out --year-end");
    this.months = GRAIN_MONTHS[grain];
    this.shift = 12 - yearEnd;
  }

  indexOf(date: CalendarDate): number {
    return Math.floor((monthIndex(date) + this.shift) / this.months);
  }

  /** The periods that make up some years. */
  within(years: Span): Span {
    const perYear = 12 / this.months;
    return { first: years.first * perYear, last: (years.last + 1) * perYear - 1 };
  }

  firstMonth(index: number): number {
    return index * this.months - this.shift;
  }

  firstDay(index: number): CalendarDate {
    return firstOfMonth(this.firstMonth(index));
  }

  lastDay(index: number): CalendarDate {
    return firstOfMonth(this.firstMonth(index + 1) - 1).endOfMonth();
  }

  /** `2020`, `2020H1`, `2020Q3` or `2020-07`. */
  label(index: number): string {
    const perYear = 12 / this.months;
    const [year, part] = [Math.floor(index / perYear), (index % perYear) + 1];
    if (this.grain === "year") return String(year);
    if (this.grain === "month") return `${year}-${String(part).padStart(2, "0")}`;
    return `${year}${this.grain === "half" ? "H" : "Q"}${part}`;
  }

  /** The days of a term that fall in each period. The term covers `effective` and stops before `expiration`. */
  daysCovered(effective: CalendarDate, expiration: CalendarDate): { index: number; days: number }[] {
    const parts = [];
    for (let index = this.indexOf(effective), from = effective.serial; from < expiration.serial; index++) {
      const to = Math.min(this.lastDay(index).serial + 1, expiration.serial);
      parts.push({ index, days: to - from });
      from = to;
    }
    return parts;
  }
}

export function indexesOf({ first, last }: Span): number[] {
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, i) => first + i);
}

export function firstOfMonth(month: number): CalendarDate {
  const date = CalendarDate.of(Math.floor(month / 12), (month % 12) + 1, 1);
  return date ?? fail("input", "a period falls outside the years 1000 to 9999. Check the dates");
}
