/** Periods of time: one period, and the run of years, halves, quarters or months that it belongs to. */
import { fail } from "../base/errors.js";
import { CalendarDate } from "./calendar.js";

export const GRAIN_MONTHS = { year: 12, half: 6, quarter: 3, month: 1 } as const;
export type Grain = keyof typeof GRAIN_MONTHS;

/** What puts a claim or premium into a period. The premium `written` in a period is that of its policies. */
export const BASES = ["calendar", "accident", "report", "policy", "written"] as const;
export type Basis = (typeof BASES)[number];

/** Whether a period holds the policies written in it, rather than what is earned or happens in it. */
export function isOfPolicies(basis: string | undefined): boolean {
  return basis === "policy" || basis === "written";
}

/**
 * How far a period's name fixes its dates. A date or a month is `fixed`. 2020 and 2020Q1 are `calendar` periods unless a
 * year end is given. 2019-20 is `fiscal`: its dates are not known without one.
 */
export type Dating = "fixed" | "calendar" | "fiscal";

/** The first and last of a run of years or periods, both included. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** A date from this day on stands for the end of its month. */
const MONTH_END = 28;

export function endsMonth(date: CalendarDate): boolean {
  return date.day >= MONTH_END;
}

/** Months since January of the year 0. */
export function monthIndex({ year, month }: CalendarDate): number {
  return year * 12 + month - 1;
}

export function firstOfMonth(month: number): CalendarDate {
  return inRange(CalendarDate.of(Math.floor(month / 12), (month % 12) + 1, 1));
}

/** The same day some months on. A month's last day stays its last. */
export function monthsOn(date: CalendarDate, months: number): CalendarDate {
  const moved = inRange(date.plusMonths(months));
  return date.day === date.endOfMonth().day ? moved.endOfMonth() : moved;
}

function inRange(date: CalendarDate | undefined): CalendarDate {
  return date ?? fail("input", "a period falls outside the years 1000 to 9999. Check the dates");
}

export class Period {
  constructor(
    /** Its first day. Unless the period is `fixed`, that is in a year that ends in December. */
    readonly start: CalendarDate,
    readonly months: number,
    readonly dating: Dating = "fixed",
  ) {}

  /** A month's last day ends a period, and any other day starts one. */
  static namedBy(date: CalendarDate, months: number): Period {
    return new Period(endsMonth(date) ? firstOfMonth(monthIndex(date) + 1 - months) : date, months);
  }

  get firstMonth(): number {
    return monthIndex(this.start);
  }

  /** Its last day. */
  get end(): CalendarDate {
    return inRange(this.start.plusMonths(this.months)?.plusDays(-1));
  }

  plusMonths(months: number): Period {
    return new Period(inRange(this.start.plusMonths(months)), this.months, this.dating);
  }

  /** With a `yearEnd` of 6, the year 2020 runs from July 2019 to June 2020, and 2020Q1 starts in July 2019. */
  inYearEnding(yearEnd = 12): Period {
    return this.dating === "fixed" ? this : new Period(this.plusMonths(yearEnd - 12).start, this.months);
  }
}

/** A run of periods. Each is known by its index, so that consecutive periods have consecutive indexes. */
export class Periods {
  readonly months: number;
  /** Months by which a fiscal year runs ahead of the calendar year that it is named for. */
  readonly shift: number;

  constructor(
    readonly grain: Grain = "year",
    yearEnd = 12,
  ) {
    if (grain === "month" && yearEnd !== 12) fail("usage", "months are named by the calendar: leave out --year-end");
    this.months = GRAIN_MONTHS[grain];
    this.shift = 12 - yearEnd;
  }

  at(index: number): Period {
    return new Period(firstOfMonth(this.firstMonth(index)), this.months);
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
    return this.at(index).start;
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
