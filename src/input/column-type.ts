/** Tells numbers, dates and text apart, where the caller does not say which a column holds. */
import { isMissing } from "./cell.js";
import { writtenDate } from "./date.js";
import { isCode, isNumber } from "./number.js";

export type ValueType = "number" | "text" | "date";

const DATE_NAME = /(?:^|_)(?:date|dt|effective|end|ending|ended|valuation|evaluation|edition|period)(?:_|$)/;
const ALWAYS_DATE_NAME = /(?:^|_)(?:(?<!to_)date|period_end)$/;
const CODE_NAME =
  /(?:^|_)(?:limits?|options?|code|class|id|number|territory|deductible|symbol|form|rule|version)(?:_|$)/;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
/** 10/20/10 is a date, and also a split limit. */
const SHORT_NUMERIC_DATE = /^\d\d?[-/.]\d\d?[-/.]\d\d$/;
/** Days since 1900, from the 1950s on. Taken for dates, so that they are refused as such. */
const EXCEL_SERIAL = /^[2-5]\d{4}$/;

/** Undefined when every cell is missing. One plain number makes numbers, so that a stray "12,5O0" is refused. */
export function inferType(name: string, cells: readonly string[]): ValueType | undefined {
  const present = cells.filter((cell) => !isMissing(cell));
  if (present.length === 0) return undefined;
  if (holdsDates(name, present)) return "date";
  if (present.some(isCode)) return "text";
  return present.some((cell) => isNumber(cell) && /\d/.test(cell)) || present.every(isNumber) ? "number" : "text";
}

/** Most of the cells have the form of a date, and nothing suggests that they are codes. */
export function holdsDates(name: string, cells: readonly string[]): boolean {
  // 20161231 is a number, unless the column's name says otherwise.
  const compact = ALWAYS_DATE_NAME.test(name);
  const dated = cells.filter((cell) => (compact || !PLAIN_NUMBER.test(cell)) && writtenDate(cell) !== undefined);
  if (dated.length === 0) return compact && cells.length > 0 && cells.every((cell) => EXCEL_SERIAL.test(cell));
  if (dated.every(isYearSpan)) return false;
  if (isDateName(name)) return true;
  if (CODE_NAME.test(name) || dated.length <= cells.length / 2 || cells.some((cell) => PLAIN_NUMBER.test(cell)))
    return false;
  return !dated.every((cell) => SHORT_NUMERIC_DATE.test(cell)) || dated.length === cells.length;
}

export function isDateName(name: string): boolean {
  return DATE_NAME.test(name);
}

/** 2010-11 or 2015/16: a year that runs from summer to summer. */
function isYearSpan(cell: string): boolean {
  return /^\d{4}[-/]\d\d$/.test(cell) && (Number(cell.slice(0, 4)) + 1) % 100 === Number(cell.slice(5));
}
