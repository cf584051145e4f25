/** Dates as people write them. Which number is the month is never decided here, from one cell. */
import { CalendarDate } from "../figures/calendar.js";
import type { DateOrder } from "./options.js";

/** The day that a month or a quarter stands for. */
export type PeriodDay = "first" | "last";

/** A date's parts, which may name no real day. */
export type WrittenDate =
  | { form: "day"; year: number; month: number; day: number }
  | { form: "period"; year: number; month: number; months: number }
  | { form: "either order"; year: number; first: number; second: number };

const LONGEST = 50;
/** Two-digit years run from 1950 to 2049. */
const CENTURY_PIVOT = 50;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
/** A time in a named zone may belong to another day, unless it is midnight. */
const MIDNIGHT_IN_ZONE = /[t ]00:00(?::00(?:\.0+)?)? ?(?:z|utc|gmt|[-+]\d\d(?::?\d\d)?)$/;
const LOCAL_TIME = /(?<=\d)(?:t|:|,? )(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?: ?[ap]m)?$/;

/** In order of trial. A form has a year (y), and a quarter (q), a month (m) and day (d), or two numbers (a, b). */
const FORMS = [
  /^(?<y>\d{4})([-/.])(?<m>\d\d?)\2(?<d>\d\d?)$/,
  /^(?<a>\d\d?)([-/.])(?<b>\d\d?)\2(?<y>\d{4}|\d\d)$/,
  /^(?<d>\d\d?)(?:st|nd|rd|th)?[-/ ]?(?<m>[a-z]{3,9})\.?,?[-/ ]?(?<y>\d{4}|\d\d)$/,
  /^(?<m>[a-z]{3,9})\.?[-/ ](?<d>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<y>\d{4}|\d\d)$/,
  /^(?<y>\d{4})[-/ ](?<m>[a-z]{3,9})(?:[-/ ](?<d>\d\d?))?$/,
  /^(?<m>[a-z]{3,9})\.?,?[-/ ]?'?(?<y>\d{4}|\d\d)$/,
  /^(?<y>\d{4})[-/m](?<m>\d\d)$/,
  /^(?<m>\d\d?)[-/](?<y>(?:19|20)\d\d)$/,
  /^(?<y>\d{4})[-/: ]?q(?<q>\d)$/,
  /^q(?<q>\d)[-/ ]?'?(?<y>\d{4}|\d\d)$/,
  /^(?<q>\d)q[-/ ]?(?<y>\d{4}|\d\d)$/,
  /^(?<y>(?:19|20)\d\d)(?<m>\d\d)(?<d>\d\d)?$/,
];

export function writtenDate(text: string): WrittenDate | undefined {
  if (text.length > LONGEST) return undefined;
  const tidy = text.toLowerCase().replace(/\s+/g, " ").trim();
  const bare = tidy.replace(WEEKDAY, "").replace(MIDNIGHT_IN_ZONE, "").replace(LOCAL_TIME, "");
  for (const form of FORMS) {
    const { y, q, m = "", d, a, b } = form.exec(bare)?.groups ?? {};
    if (y === undefined) continue;
    const year = y.length > 2 ? Number(y) : Number(y) + (Number(y) < CENTURY_PIVOT ? 2000 : 1900);
    if (a !== undefined) return { form: "either order", year, first: Number(a), second: Number(b) };
    if (q !== undefined) return { form: "period", year, month: Number(q) * 3 - 2, months: 3 };
    const month = monthNumber(m);
    if (month === undefined) return undefined;
    return d === undefined ? { form: "period", year, month, months: 1 } : { form: "day", year, month, day: Number(d) };
  }
  return undefined;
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

function monthNumber(text: string): number | undefined {
  if (/^\d/.test(text)) return Number(text);
  const index = MONTHS.findIndex((name) => name.startsWith(text));
  return index < 0 ? undefined : index + 1;
}
