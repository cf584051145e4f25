/**
 * Periods in formulas. A key keeps the value that it is spelled as (a number, text or a date), and also knows its column,
 * which says what period it names. A key is fixed in a workbook, and so is whatever is read from it.
 */
import { fail } from "../base/errors.js";
import { CalendarDate } from "./calendar.js";
import { addDays, addMonths, dayOf, endOfMonth, monthOf, monthsBetween, yearOf } from "./dates.js";
import { isDecimal } from "./decimal.js";
import { Figure } from "./figure.js";
import { keyValue } from "./keys.js";
import { all, whileUnchanged } from "./logic.js";
import type { Origin } from "./origin.js";
import { endsMonth, type Period } from "./period.js";
import { type PeriodColumn, readPeriods } from "./period-column.js";
import { readLabel } from "./period-label.js";
import { min, type Series } from "./statistics.js";

const MOST_STEPS = 600;
const KEY: Origin = { kind: "key", name: "period" };

/** A row's key. Its column is read only if a formula treats the key as a period. */
export class KeyFigure extends Figure {
  constructor(
    readonly key: string,
    origin: Origin | undefined,
    readonly column: () => PeriodColumn | undefined,
  ) {
    super(keyValue(key), origin);
  }
}

/** A period's dates as figures, which follow a year end that is selected. */
export interface PeriodDates {
  /** Its first day. */
  readonly start: Figure;
  readonly months: Figure;
}

/** What a label leaves unsaid. */
export interface Calendar {
  /** The month in which a year ends. With 6, the year 2020 and the quarter 2020Q1 both start in July 2019. */
  readonly yearEnd?: Figure;
  /** The length of a period that is named by a date, in place of the one that its column shows. */
  readonly months?: Figure;
}

/** The column of the key that a figure is, or has been copied from. */
export function columnOf(figure: Figure): PeriodColumn | undefined {
  if (figure instanceof KeyFigure) return figure.column();
  const { origin } = figure;
  if (origin?.kind === "choice") return columnOf(origin.taken);
  const copied = (origin?.kind === "cell" || origin?.kind === "method") && origin.of.value === figure.value;
  return copied ? columnOf(origin.of) : undefined;
}

/** The period that a figure names: as its column reads it, or else as it reads alone. */
export function periodNamed(label: Figure): Period | undefined {
  const text = label.toString();
  return (columnOf(label) ?? readPeriods([text])).period(text);
}

export function periodDates(label: Figure, { yearEnd, months }: Calendar = {}): PeriodDates {
  const period = periodNamed(label);
  if (label.value instanceof CalendarDate && !isLabeled(period, months)) {
    const length = months ?? Figure.of(period?.months ?? 12);
    return { start: endsMonth(label.value) ? addMonths(dayAfter(label), length.neg()) : label, months: length };
  }
  if (!period) fail("method", `"${label}" is not a period. Write it like 2016, 2016H1, 2016Q3, 2016-07 or 2016-07-01`);
  if (period.dating === "fiscal" && !yearEnd)
    fail("method", `give the month in which the year ${label} ends (--year-end, or year_end)`);
  const start = new Figure(period.start);
  const moves = yearEnd && period.dating !== "fixed";
  return { start: moves ? addMonths(start, yearEnd.minus(12)) : start, months: Figure.of(period.months) };
}

/** The file has a label such as 2024Q1 for this date, and no other length is given. */
function isLabeled(period: Period | undefined, months: Figure | undefined): boolean {
  return period?.dating === "calendar" && (months === undefined || months.toNumber() === period.months);
}

/** The day after a period. A date stands for itself, or for the next day if it ends a month. */
export function dayAfter(label: Figure, calendar: Calendar = {}): Figure {
  if (label.value instanceof CalendarDate) return endsMonth(label.value) ? addDays(endOfMonth(label), 1) : label;
  const { start, months } = periodDates(label, calendar);
  return addMonths(start, months);
}

export function periodEnd(label: Figure, calendar: Calendar = {}): Figure {
  const { start, months } = periodDates(label, calendar);
  return addDays(addMonths(start, months), -1);
}

/** The months of a period that have gone by at the end of a day. */
export function monthsUntil(label: Figure, until: Figure, calendar: Calendar): Figure {
  const { start, months } = periodDates(label, calendar);
  const gone = min(monthsBetween(start, dayAfter(until, calendar)), months);
  if (gone.decimal.lte(0))
    fail("method", `${label} begins after ${until}, when the experience ends. Correct that date`);
  if (!gone.decimal.isInteger()) fail("method", `the experience must end on a month's last day, and ${until} is none`);
  return gone;
}

/** Whether a point lies between two bounds. A bound may be a date, a period like the point's, or a longer one. */
export function inWindow(label: Figure, first?: Figure, last?: Figure): Figure {
  const own = periodNamed(label);
  const day = label.value instanceof CalendarDate && own?.dating !== "calendar" ? label.value : own?.end;
  const holds = (bound: Figure, side: "start" | "end"): Figure => {
    if (!day) return side === "start" ? label.ge(bound) : label.le(bound);
    const period = columnOf(label)?.period(`${bound}`) ?? periodNamed(bound);
    const edge =
      bound.value instanceof CalendarDate ? bound.value : period?.[period.months === own?.months ? "end" : side];
    if (!edge) fail("method", `"${bound}" is not a period or a date. Write it like 2016, 2016Q3 or 2016-07-01`);
    // A period that is named by its first day is still the one that a label such as 2016Q3 names.
    const time = own && !(bound.value instanceof CalendarDate) ? own.end : day;
    return whileUnchanged(
      bound,
      new Figure(side === "start" ? time.serial >= edge.serial : time.serial <= edge.serial),
    );
  };
  return all([...(first ? [holds(first, "start")] : []), ...(last ? [holds(last, "end")] : [])]);
}

/** `quarter - 1` is the quarter before. Undefined unless the figure is a period, other than a plain number. */
export function periodsOn(label: Figure, count: Figure, direction: 1 | -1): Figure | undefined {
  const column = isDecimal(label.value) || !isDecimal(count.value) ? undefined : columnOf(label);
  if (!column?.period(`${label}`)) return undefined;
  if (!count.decimal.isInteger() || count.decimal.abs().gt(MOST_STEPS))
    return Figure.fault(
      `${label} can move only by a whole number of periods, up to ${MOST_STEPS}, and not by ${count}`,
    );
  const key = column.shifted(`${label}`, direction * count.toNumber()) ?? "";
  return whileUnchanged(count, new KeyFigure(key, label.origin && KEY, () => column));
}

type Comparison = (a: Figure, b: Figure) => Figure;

/** The comparison, made able to set a period against a label such as "2022Q1". The two are compared by their last days. */
export function inTime(compare: Comparison): Comparison {
  return (a, b) => {
    const labeled = typeof a.value === "string" || typeof b.value === "string";
    const column = labeled && mayBePeriod(a) && mayBePeriod(b) && (columnOf(a) ?? columnOf(b));
    if (!column) return compare(a, b);
    const [first, second] = [a, b].map((side) => (columnOf(side) ?? column).period(`${side}`));
    if (!first || !second) return compare(a, b);
    const result = compare(new Figure(first.end, a.origin && KEY), new Figure(second.end, b.origin && KEY));
    return whileUnchanged(a, whileUnchanged(b, result));
  };
}

function mayBePeriod({ value }: Figure): boolean {
  return value instanceof CalendarDate || (typeof value === "string" && /\d\d/.test(value) && !!readLabel(value));
}

/** A date's place in time, in months. Part of a month counts in thirtieths, so that the 15th is always as far in. */
function monthCount(date: Figure): Figure {
  const part = date.value instanceof CalendarDate && endsMonth(date.value) ? 1 : dayOf(date).minus(1).div(30);
  return yearOf(date).times(12).plus(monthOf(date)).plus(part);
}

/** Years from the first label to each. Labels that only count 1, 2, 3 need the number to a year: `given`, or by their header. */
export function yearsElapsed(labels: Series, given?: Figure): Figure[] {
  const column = (labels[0] && columnOf(labels[0])) ?? readPeriods(labels.map(String));
  const periods = labels.map((label) => column.period(`${label}`));
  const counted = labels.every((label, i) => isDecimal(label.value) && !periods[i]);
  const perYear = given ?? (counted ? column.perYear : undefined);
  const onlyDates = labels.every(
    (label, i) => label.value instanceof CalendarDate && periods[i]?.dating !== "calendar",
  );
  const timeOf = (label: Figure, i: number): Figure => {
    const period = periods[i];
    return monthCount(onlyDates ? label : period ? new Figure(period.start) : periodDates(label).start);
  };
  const counts = perYear === undefined ? labels.map(timeOf) : labels;
  const first = min(counts);
  return counts.map((count) => count.minus(first).div(perYear ?? 12));
}
