/** Dates as people write them. Which number is the month is never decided here, from one cell. */
import { CalendarDate } from "../figures/calendar.js";
import { fullYear, monthNamed, readLabel } from "../figures/period-label.js";
import type { DateOrder } from "./options.js";

/** The day that a month or a quarter stands for. */
export type PeriodDay = "first" | "last";

/** A date's parts, which may name no real day. */
export type WrittenDate =
  | { form: "day"; year: number; month: number; day: number }
  | { form: "period"; year: number; month: number; months: number }
  | { form: "either order"; year: number; first: number; second: number };

const LONGEST = 50;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
/** The day is the one written, whatever the hour and the zone. */
const TIME =
  /(?<=\d)(?:t|:|,? )(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[-+]\d\d(?::?\d\d)?))?$/;

/** In order of trial. A form has a year (y), and a month (m) and day (d) or two numbers (a, b). */
const FORMS = [
  /^(?<y>\d{4})([-/.])(?<m>\d\d?)\2(?<d>\d\d?)$/,
  /^(?<a>\d\d?)([-/.])(?<b>\d\d?)\2(?<y>\d{4}|\d\d)$/,
  /^(?<d>\d\d?)(?:st|nd|rd|th)?[-/ ]?(?<m>[a-z]{3,9})\.?,?[-/ ]?(?<y>\d{4}|\d\d)$/,
  /^(?<m>[a-z]{3,9})\.?[-/ ](?<d>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<y>\d{4}|\d\d)$/,
  /^(?<y>\d{4})[-/ ](?<m>[a-z]{3,9})[-/ ](?<d>\d\d?)$/,
  /^(?<y>(?:19|20)\d\d)(?<m>\d\d)(?<d>\d\d)$/,
];

export function writtenDate(text: string): WrittenDate | undefined {
  if (text.length > LONGEST) return undefined;
  const tidy = text.toLowerCase().replace(/\s+/g, " ").trim();
  const bare = tidy.replace(WEEKDAY, "").replace(TIME, "");
  for (const form of FORMS) {
    const { y, m = "", d, a, b } = form.exec(bare)?.groups ?? {};
    if (y === undefined) continue;
    const year = fullYear(y);
    if (a !== undefined) return { form: "either order", year, first: Number(a), second: Number(b) };
    const month = /^\d/.test(m) ? Number(m) : monthNamed(m);
    return month === undefined ? undefined : { form: "day", year, month, day: Number(d) };
  }
  const label = readLabel(bare);
  if (!label?.datelike) return undefined;
  const { year, part = 1, months = 1 } = label;
  return { form: "period", year, month: (part - 1) * months + 1, months };
}

/** Undefined if the text is no date, or is one such as 1/2/2016 and no order is given. */
export function parseDate(text: string, order?: DateOrder, periodDay: PeriodDay = "last"): CalendarDate | undefined {
  const iso = CalendarDate.fromIso(text);
  if (iso) return iso;
  const date = writtenDate(text);
  if (date === undefined) return undefined;
  if (date.form === "day") return CalendarDate.of(date.year, date.month, date.day);
  if (date.form === "period") {
    const start = CalendarDate.of(date.year, date.month, 1);
    return periodDay === "first" ? start : start?.plusMonths(date.months - 1)?.endOfMonth();
  }
  if (order === undefined && date.first !== date.second) return undefined;
  const [month, day] = order === "dmy" ? [date.second, date.first] : [date.first, date.second];
  return CalendarDate.of(date.year, month, day);
}

/** The one order in which the text is a date; "either" if the two give different days; undefined if it has no bearing. */
export function orderShownBy(text: string): DateOrder | "either" | undefined {
  const [mdy, dmy] = [parseDate(text, "mdy"), parseDate(text, "dmy")];
  if (mdy?.serial === dmy?.serial) return undefined;
  if (mdy && dmy) return "either";
  return mdy ? "mdy" : "dmy";
}

/** A month or quarter is its first day in a column where something begins, and otherwise its last. */
export function periodDayOf(column: string): PeriodDay {
  const begins = /(?:^|_)(?:effective|eff|start|starting|begin|beginning|from|inception|edition|origin)(?:_|$)/;
  const ends = /(?:^|_)(?:end|ending|ended|to|through)(?:_|$)/;
  return begins.test(column) && !ends.test(column) ? "first" : "last";
}
