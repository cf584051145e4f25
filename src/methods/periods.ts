/**
 * Periods as actuaries label them: 2016, FY2016, 2015/16, 2016H1, 2016Q3, 2016-07, or a date. A label is a row's key,
 * so what is read from it is fixed in a workbook.
 */
import { at, fail } from "../base/errors.js";
import { CalendarDate } from "../figures/calendar.js";
import { addDays, addMonths, dayOf, endOfMonth, makeDate, monthOf, monthsBetween, yearOf } from "../figures/dates.js";
import { Figure } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { min, type Series } from "../figures/statistics.js";

export interface Period {
  /** Its first day. */
  readonly start: Figure;
  readonly months: Figure;
}

/** What a label leaves unsaid. */
export interface Calendar {
  /** The month in which a year ends. With 6, the year 2020 and the quarter 2020Q1 both start in July 2019. */
  readonly yearEnd?: Figure;
  /** The length of a period that is labelled by a date. Twelve if left out. */
  readonly months?: Figure;
}

const MONTH = /^(\d{4})-(0[1-9]|1[0-2])$/;
const PART_OF_YEAR = /^(?:[a-z]{2} ?)?(\d{4})(?:\W?([HQ])([1-4]))?$/i;
const YEAR_SPAN = /^(?:[a-z]{2} ?)?(\d{4})[-/](\d\d|\d{4})$/i;
/** A date from this day on stands for the end of its month. */
const MONTH_END = 28;

/** A date on a month's last day ends its period, and any other date starts it. */
export function periodOf(label: Figure, { yearEnd, months = Figure.of(12) }: Calendar = {}): Period {
  if (label.value instanceof CalendarDate) {
    const isEnd = label.value.day >= MONTH_END;
    return { start: isEnd ? addMonths(addDays(endOfMonth(label), 1), months.neg()) : label, months };
  }
  const text = label.toString();
  const [, monthYear, month] = MONTH.exec(text) ?? [];
  if (month) return { start: makeDate(Number(monthYear), Number(month), 1), months: Figure.of(1) };
  const [, from, to = ""] = YEAR_SPAN.exec(text) ?? [];
  const spanEnd = from && String(Number(from) + 1).endsWith(to) ? String(Number(from) + 1) : undefined;
  const [, year = spanEnd, unit = "", part = "1"] = PART_OF_YEAR.exec(text) ?? [];
  const length = { H: 6, Q: 3 }[unit.toUpperCase()] ?? 12;
  if (year === undefined || Number(part) * length > 12)
    return fail("method", `"${text}" is not a period. Write it like 2016, 2016H1, 2016Q3, 2016-07 or 2016-07-01`);
  if (spanEnd && !yearEnd) fail("method", `give the month in which the year ${text} ends (--year-end, or year_end)`);
  const start = addMonths(makeDate(Number(year), 1, 1), (Number(part) - 1) * length);
  return { start: yearEnd ? addMonths(start, yearEnd.minus(12)) : start, months: Figure.of(length) };
}

/** The day after a period. A date stands for itself, or for the next day if it ends a month. */
function dayAfter(label: Figure, calendar: Calendar): Figure {
  if (label.value instanceof CalendarDate) return label.value.day >= MONTH_END ? addDays(endOfMonth(label), 1) : label;
  const { start, months } = periodOf(label, calendar);
  return addMonths(start, months);
}

/** Months from the start of the origin period to a valuation, which is a date or the end of a period. */
export function ageAt(origin: Figure, valuation: Figure, calendar: Calendar): Figure {
  const age = monthsBetween(periodOf(origin, calendar).start, dayAfter(valuation, calendar));
  if (age.decimal.lte(0)) fail("method", `the valuation ${valuation} is before the origin ${origin} begins`);
  if (!age.decimal.isInteger())
    fail("method", `${valuation} is not a whole number of months into the origin ${origin}. Give a month's last day`);
  return age;
}

/** Whether an origin reaches an age during a period, or on a date. */
export function valuedIn(origin: Figure, age: Figure, period: Figure, calendar: Calendar): Figure {
  const [reached, end] = [addMonths(periodOf(origin, calendar).start, age), dayAfter(period, calendar)];
  if (period.value instanceof CalendarDate) return reached.eq(end);
  return choose(reached.gt(periodOf(period, calendar).start), reached.le(end), new Figure(false));
}

/** A label's place in time, in months. Part of a month counts in thirtieths, so that the 15th is always as far in. */
function monthCount(label: Figure): Figure {
  const date = label.value instanceof CalendarDate ? label : periodOf(label, { yearEnd: Figure.of(12) }).start;
  const part = dayOf(date).decimal.gte(MONTH_END) ? 1 : dayOf(date).minus(1).div(30);
  return yearOf(date).times(12).plus(monthOf(date)).plus(part);
}

/** Years from the first label to each. With `perYear`, the labels simply count periods of that many to a year. */
export function yearsElapsed(labels: Series, perYear?: Figure): Figure[] {
  // 2010-11 is a month, except among labels such as 2012-13.
  const spans = labels.every((label) => YEAR_SPAN.test(`${label}`)) && !labels.every((label) => MONTH.test(`${label}`));
  const named = spans ? labels.map((label) => Figure.of(at(YEAR_SPAN.exec(`${label}`) ?? [], 1))) : labels;
  const counts = perYear ? named : named.map(monthCount);
  const first = min(counts);
  return counts.map((count) => count.minus(first).div(perYear ?? 12));
}

/** The day that lies some months on, where part of a month counts by that month's days. */
export function monthsAfter(date: Figure, months: Figure): Figure {
  const whole = addMonths(date, months.floor());
  const days = addMonths(whole, 1).minus(whole);
  return addDays(whole, days.times(months.minus(months.floor())).floor());
}
