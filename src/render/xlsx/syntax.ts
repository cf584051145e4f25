/** Spreadsheet syntax: constants, operators and calls, with only the parentheses that they need. */
import { at } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal, settle } from "../../figures/decimal.js";
import { Unknown, type Value, valueText } from "../../figures/value.js";
import type { Stored } from "../../review/pull/record.js";

export interface Spelt {
  readonly text: string;
  /** How tightly it holds together. */
  readonly binding: number;
}

const ATOM = 9;
/** A spreadsheet reads -a^b as (-a)^b. A sign is put in parentheses wherever a reader might doubt. */
const SIGN = 3;
const POWER = 5;
const BINDING = new Map<string, number>([
  ...["=", "<>", "<", "<=", ">", ">="].map((name) => [name, 1] as const),
  ...Object.entries({ "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": POWER }),
]);
/** Excel's limit on one piece of quoted text is 255 characters. */
const PIECES = /.{1,120}/gsu;
/** Excel's limit on the text in a cell. */
const LONGEST_TEXT = 32_767;
/** The spreadsheet's number for 1970-01-01. */
const EPOCH = 25_569;
const FIRST_OF_MARCH_1900 = 61;

export function atom(text: string): Spelt {
  return { text, binding: ATOM };
}

/** `sign` is how an operator is written. */
export function applied(name: string, args: readonly Spelt[], sign = name): Spelt {
  const within = (index: number, least: number): string => {
    const { text, binding } = at(args, index);
    return binding < least ? `(${text})` : text;
  };
  if (name === "neg") return { text: `-${within(0, ATOM)}`, binding: SIGN };
  const binding = BINDING.get(name);
  if (binding === undefined) return atom(`${name}(${args.map(({ text }) => text).join(",")})`);
  const chains = binding !== POWER && binding !== 1;
  return { text: `${within(0, chains ? binding : binding + 1)}${sign}${within(1, binding + 1)}`, binding };
}

export function literal(value: Value): Spelt {
  if (typeof value === "boolean") return atom(value ? "TRUE" : "FALSE");
  if (typeof value === "string") {
    const pieces = (printable(value).match(PIECES) ?? [""]).map((piece) => atom(`"${piece.replaceAll('"', '""')}"`));
    return pieces.reduce((a, b) => applied("&", [a, b]));
  }
  if (value instanceof CalendarDate)
    return isTooEarly(value) ? numeral(serialOf(value)) : atom(`DATE(${value.year},${value.month},${value.day})`);
  return isDecimal(value) ? numeral(value.toNumber()) : atom("NA()");
}

function numeral(number: number): Spelt {
  return { text: String(number).toUpperCase(), binding: number < 0 ? SIGN : ATOM };
}

/** Whether the value can stand in an array constant, which has no room for pieces of text joined by &. */
export function isSingleLiteral(value: Value): boolean {
  return !(value instanceof Unknown) && literal(value).binding !== BINDING.get("&");
}

/** `{1,2,3}` across, or `{1;2;3}` down. */
export function arrayLiteral(values: readonly Value[], across: boolean): Spelt {
  const items = values.map((value) => (value instanceof CalendarDate ? serialOf(value) : literal(value).text));
  return atom(`{${items.join(across ? "," : ";")}}`);
}

function serialOf(date: CalendarDate): number {
  return date.serial + EPOCH;
}

/** Excel has no dates before 1900, and takes that year for a leap year. An earlier day's number serves only to subtract and compare. */
export function isTooEarly(value: Value): boolean {
  return value instanceof CalendarDate && serialOf(value) < FIRST_OF_MARCH_1900;
}

/** A value as the file stores it. What could not be computed has none. */
export function stored(value: Value): Stored | undefined {
  if (typeof value === "boolean") return value;
  if (isDecimal(value)) return settle(value).toNumber();
  if (value instanceof CalendarDate && !isTooEarly(value)) return serialOf(value);
  return value instanceof Unknown ? undefined : storable(valueText(value));
}

/** Text as a cell can hold it. */
export function storable(text: string): string {
  return text.slice(0, LONGEST_TEXT).split("\n").map(printable).join("\n");
}
