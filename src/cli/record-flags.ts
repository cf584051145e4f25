/** Readers of the flags that say how records are cut into periods. */
import { InvalidArgumentError } from "commander";
import type { CalendarDate } from "../figures/calendar.js";
import { orderShownBy, parseDate } from "../input/date.js";
import type { Span } from "../input/records/periods.js";

export function monthsUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

export function yearSpan(text: string): Span {
  const [, first, last = first] = /^([1-9]\d{3})(?:-([1-9]\d{3}))?$/.exec(text) ?? [];
  if (Number(first) <= Number(last)) return { first: Number(first), last: Number(last) };
  throw new InvalidArgumentError("Give a year, or the first and the last, as in 2019-2023.");
}

export function valuationDate(text: string): CalendarDate {
  const order = orderShownBy(text);
  const date = order === "either" ? undefined : parseDate(text, order);
  if (date) return date;
  throw new InvalidArgumentError("Write it as 2023-12-31.");
}
