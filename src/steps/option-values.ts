/** Checks on what is typed after a flag. Each keeps the text, which then goes into a filing as it would be written there. */
import { fail } from "../base/errors.js";
import type { CalendarDate } from "../figures/calendar.js";
import { type Decimal, isDecimal } from "../figures/decimal.js";
import type { Span } from "../figures/period.js";
import { orderShownBy, parseDate } from "../input/date.js";
import { parseTyped } from "../input/typed.js";

export type Check = (text: string) => string;

/** Whoever reads the option adds its name and what was typed. */
export function refuse(remedy: string): never {
  return fail("usage", remedy);
}

export function commaList(value: string): readonly string[] {
  return value
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

/** A number or percentage that passes a test. */
export function numberWhere(holds: (value: Decimal, percent: boolean) => boolean, remedy: string): Check {
  return (text) => {
    const { value, percent } = parseTyped(text);
    return isDecimal(value) && holds(value, percent) ? text.trim() : refuse(remedy);
  };
}

export function wholeNumber(least: number, most: number): Check {
  return (text) =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? String(Number(text))
      : refuse(`Give a whole number from ${least} to ${most}.`);
}

export const anyNumber = numberWhere(() => true, "Give a number.");
export const positiveNumber = numberWhere((value) => value.gt(0), "Give a number above 0.");
export const fraction = numberWhere(
  (value) => value.gt(0) && value.lt(1),
  "Give a figure between 0 and 1, as in 90% or 0.9.",
);
/** A bare 5 would be 500%, which is far more likely a slip than meant. */
export const rateOfChange = numberWhere(
  (value, percent) => value.gt(-1) && (percent || value.lt(1)),
  "Give a change above -100%, as in 5% or 0.05.",
);

/** A month or a quarter stands for its first or its last day. */
function calendarDate(text: string, periodDay: "first" | "last"): CalendarDate {
  const order = orderShownBy(text);
  return (order === "either" ? undefined : parseDate(text, order, periodDay)) ?? refuse("Write it as 2024-07-01.");
}

export function valuationDate(text: string): CalendarDate {
  return calendarDate(text, "last");
}

export function date(text: string): string {
  return calendarDate(text, "first").toString();
}

export function listOf(check: Check): (text: string) => string[] {
  return (text) => {
    const items = commaList(text);
    return items.length > 0 ? items.map(check) : refuse("Give one value, or several with commas between.");
  };
}

/** `2010-2014`, `2012` or `2010,2012-2014`, as each year. */
export function years(text: string): string[] {
  const spans = listOf((span) => span)(text).flatMap((span) => {
    const [, first, last = first] = /^([12]\d{3})(?: ?[-–:] ?([12]\d{3}))?$/.exec(span) ?? [];
    if (!(Number(first) <= Number(last))) refuse("Give a year, or the first and the last, as in 2019-2023.");
    return Array.from({ length: Number(last) - Number(first) + 1 }, (_, i) => String(Number(first) + i));
  });
  return [...new Set(spans)];
}

export function monthsUpTo(most: number): (text: string) => number {
  return (text) => Number(wholeNumber(1, most)(text));
}

export function yearSpan(text: string): Span {
  const listed = years(text).map(Number);
  const [first, last] = [Math.min(...listed), Math.max(...listed)];
  return listed.length === last - first + 1 ? { first, last } : refuse("Give the years with no gap, as in 2019-2023.");
}
