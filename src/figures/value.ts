/** What a figure can be: a number, text, yes or no, a date, or unknown. */
import { CalendarDate } from "./calendar.js";
import { type Decimal, decimalText, isDecimal, settle } from "./decimal.js";
import { compared } from "./short-decimals.js";

/**
 * A value that is not there, with the reason. It passes through arithmetic, so it is never taken for zero.
 * A gap (a blank cell, a missing row) may be filled by `first_known`; a fault (division by zero) may not.
 */
export class Unknown {
  constructor(
    readonly kind: "gap" | "fault",
    /** A function, because most gaps are filled and their reasons never read. */
    readonly reason: () => string,
  ) {}
}

export type Value = Decimal | string | boolean | CalendarDate | Unknown;

/** The value as a key or a CSV cell would spell it. Unknown is empty. */
export function valueText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (value instanceof Unknown) return "";
  return isDecimal(value) ? decimalText(value) : value.toString();
}

/** The value as a message would name it. */
export function describeValue(value: Value): string {
  if (typeof value === "string") return `the text "${value}"`;
  return value instanceof CalendarDate ? `the date ${value}` : valueText(value);
}

/** Negative, zero or positive; undefined unless both are numbers or both are dates. */
export function compareValues(a: Value, b: Value): number | undefined {
  if (isDecimal(a) && isDecimal(b)) return compared(settle(a), settle(b));
  if (a instanceof CalendarDate && b instanceof CalendarDate) return a.serial - b.serial;
  return undefined;
}

/** As in a spreadsheet, letter case is no difference. The code "05" equals the number 5, but not the code "5". */
export function equalValues(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === "string" && typeof b === "string")
    return a.length === b.length && a.toLowerCase() === b.toLowerCase();
  const order = compareValues(a, b);
  return order === undefined ? foldKey(valueText(a)) === foldKey(valueText(b)) : order === 0;
}

const QUARTER = /^(\d{4})[- ]?q([1-4])$/;
const QUARTER_ENDS = ["03-31", "06-30", "09-30", "12-31"];

/**
 * A key without the differences that a spreadsheet introduces: letter case, leading zeros, trailing decimal zeros.
 * A quarter is its last day, which is how a filing's reader spells it.
 */
export function foldKey(key: string): string {
  if (!/^-?\d+(\.\d+)?$/.test(key))
    return key.toLowerCase().replace(QUARTER, (_, year, quarter) => `${year}-${QUARTER_ENDS[quarter - 1]}`);
  const trimmed = key.replace(/^(-?)0+(?=\d)/, "$1");
  return trimmed.includes(".") ? trimmed.replace(/\.?0*$/, "") : trimmed;
}
