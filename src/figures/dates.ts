/** Date arithmetic on figures. */
import { CalendarDate } from "./calendar.js";
import { Decimal, isDecimal } from "./decimal.js";
import { Figure, faultValue, firstUnknown, notA, type Operand, operation, ZERO } from "./figure.js";
import { choose } from "./logic.js";
import type { Value } from "./value.js";

/** How a part of a month counts: by its days, to the nearest half (the 15th is a half), or not at all. */
export const MONTH_COUNTS = ["exact", "half", "whole"] as const;
export type MonthCount = (typeof MONTH_COUNTS)[number];

const OUT_OF_RANGE = faultValue("the date falls outside the years 1000 to 9999");

function fromDate(name: string, args: readonly [Figure, ...Figure[]], compute: (date: CalendarDate) => Value): Figure {
  const { value } = args[0];
  return operation(
    name,
    args,
    firstUnknown(args) ?? (value instanceof CalendarDate ? compute(value) : notA("date", value)),
  );
}

function shifted(
  name: string,
  date: Figure,
  by: Figure,
  shift: (date: CalendarDate, n: number) => CalendarDate | undefined,
): Figure {
  return fromDate(name, [date, by], (day) =>
    isDecimal(by.value) && by.value.isInteger()
      ? (shift(day, by.toNumber()) ?? OUT_OF_RANGE)
      : notA("whole number", by.value),
  );
}

export function makeDate(year: Operand, month: Operand, day: Operand): Figure {
  const args = [year, month, day].map((part) => Figure.of(part));
  const [y = 0, m = 0, d = 0] = args.map(({ value }) => (isDecimal(value) ? value.toNumber() : 0));
  const date = CalendarDate.of(y, m, d) ?? faultValue(`there is no date with year, month and day ${args.join(", ")}`);
  return operation("DATE", args, firstUnknown(args) ?? date);
}

export function yearOf(date: Figure): Figure {
  return fromDate("YEAR", [date], ({ year }) => new Decimal(year));
}

export function monthOf(date: Figure): Figure {
  return fromDate("MONTH", [date], ({ month }) => new Decimal(month));
}

export function dayOf(date: Figure): Figure {
  return fromDate("DAY", [date], ({ day }) => new Decimal(day));
}

export function addMonths(date: Figure, months: Operand): Figure {
  return shifted("EDATE", date, Figure.of(months), (day, n) => day.plusMonths(n));
}

export function addDays(date: Figure, days: Operand): Figure {
  return shifted("+", date, Figure.of(days), (day, n) => day.plusDays(n));
}

/** The last day of the month that is `months` after the date's. */
export function endOfMonth(date: Figure, months: Operand = ZERO): Figure {
  return shifted("EOMONTH", date, Figure.of(months), (day, n) => day.plusMonths(n)?.endOfMonth());
}

/** Months from the start of one day to the start of another; negative if `to` is the earlier. */
export function monthsBetween(from: Figure, to: Figure, count: MonthCount = "exact"): Figure {
  const months = yearOf(to).minus(yearOf(from)).times(12).plus(monthOf(to)).minus(monthOf(from));
  if (count === "whole") {
    const completed = (first: Figure, last: Figure, begun: Figure): Figure =>
      operation(
        "DATEDIF",
        [first, last, new Figure("m")],
        begun.minus(choose(dayOf(last).lt(dayOf(first)), 1, 0)).value,
      );
    return choose(
      to.lt(from),
      () => completed(to, from, months.neg()).neg(),
      () => completed(from, to, months),
    );
  }
  const elapsed = (date: Figure): Figure => {
    const part = dayOf(date)
      .minus(1)
      .div(dayOf(endOfMonth(date)));
    return count === "half" ? part.times(2).round().div(2) : part;
  };
  return months.plus(elapsed(to)).minus(elapsed(from));
}

/** The day that lies some months on, where part of a month counts by that month's days. */
export function monthsAfter(date: Figure, months: Figure): Figure {
  const whole = addMonths(date, months.floor());
  const days = addMonths(whole, 1).minus(whole);
  return addDays(whole, days.times(months.minus(months.floor())).floor());
}
