/** What was typed in a cell, as a filing writes it. */
import { isPercent } from "../../engine/tables/table.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Decimal, decimalText, isDecimal } from "../../figures/decimal.js";
import { parseTyped } from "../../input/typed.js";
import { DIGITS, type Selects, type Stored, spelling } from "./record.js";

/** The day before a spreadsheet's first, as its numbers count from March 1900 on. */
const DAY_ZERO = CalendarDate.of(1899, 12, 30);
/** A smaller number is more likely a year than a day before 1928. */
const EARLIEST_DAY = 10_000;

export const NEEDS = { number: "a number", date: "a date", mark: "yes or no", text: "text" } as const;

/** Nothing, if it is not of the kind that the selection takes. A date's number must count from 1900. */
export function writtenAs(typed: Stored, cell: Selects): string | undefined {
  const text = spelling(typed);
  if (typeof typed === "boolean") return undefined;
  if (cell.kind === "text") return text;
  if (cell.kind === "mark") return /^(yes|no)$/i.test(`${typed}`) ? text.toLowerCase() : undefined;
  const { value } = typeof typed === "number" ? { value: new Decimal(typed.toPrecision(DIGITS)) } : parseTyped(text);
  if (cell.kind === "number") return isDecimal(value) ? numberLike(value, cell) : undefined;
  if (value instanceof CalendarDate) return value.toString();
  const isDay = isDecimal(value) && value.isInteger() && value.gte(EARLIEST_DAY);
  return isDay ? DAY_ZERO?.plusDays(value.toNumber())?.toString() : undefined;
}

/** In the manner of the value that it replaces, or of the cell: its decimals at least, and any %, $, + or commas. */
function numberLike(value: Decimal, { text, format }: Selects): string {
  const inPercent = text === undefined ? isPercent(format.unit) : text.includes("%");
  const shift = inPercent ? 2 : 0;
  const places = Math.max(text === undefined ? format.places : parseTyped(text).places, value.decimalPlaces(), shift);
  const digits = decimalText(value.abs().times(10 ** shift), places - shift);
  const grouped = text?.includes(",") ? digits.replace(/(?<!\.\d*)\B(?=(\d{3})+\b)/g, ",") : digits;
  const sign = value.lt(0) ? "-" : text?.startsWith("+") && value.gt(0) ? "+" : "";
  return `${sign}${text?.includes("$") ? "$" : ""}${grouped}${inPercent ? "%" : ""}`;
}
