/** Reads one column's cells as values. */
import { at, describePlace } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { CalendarDate } from "../figures/calendar.js";
import { Unknown, type Value } from "../figures/value.js";
import { isMissing, isMissingText, MERGED, quoted, UNCALCULATED } from "./cell.js";
import { inferType, type ValueType } from "./column-type.js";
import { settlePower, writtenUnit } from "./column-units.js";
import { settleDateOrder } from "./conventions.js";
import { parseDate, periodDayOf, writtenDate } from "./date.js";
import { unguardText } from "./guard.js";
import { snakeCase } from "./headers.js";
import { isNumber, isOutOfRange, parseNumber, type WrittenNumber } from "./number.js";
import { type DecimalMark, optionHint } from "./options.js";
import type { Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";

export interface InputColumn {
  type: ValueType;
  values: readonly Value[];
  /** The most decimals written, as a fraction: 5.0% has 3. */
  places: number;
  percent: boolean;
  header: string;
  /** The unit of amounts that were left as written. */
  scale?: "thousands" | "millions";
}

/** Why a cell cannot be read. */
export class Refusal {
  constructor(readonly message: string) {}
}

const SPREADSHEET_ERROR = /^#(?:[A-Z/0]+[!?]|#{3,})$/;
/** Counts, factors and names repeat down a column, and this many of them are read only once. */
const MOST_KEPT = 10_000;
const EXCEL_DAY_ZERO = CalendarDate.of(1899, 12, 30);

/** The type of a column that was asked for as "auto". In a stream, the first batch with a value decides. */
export function settleType(reading: Reading, field: Field): ValueType {
  const types = reading.sheet.settled?.types;
  const type = types?.get(field.index) ?? inferType(field.name, reading.cells(field));
  if (type) types?.set(field.index, type);
  return type ?? "number";
}

/** Numbers are multiplied by ten to the `power`, which their unit settles unless the caller has. */
export function readColumn(
  reading: Reading,
  field: Field,
  type: ValueType,
  decimal: DecimalMark,
  power = type === "number" ? settlePower(reading, field, decimal) : 0,
): InputColumn {
  const column = { type, places: 0, percent: false, header: reading.sheet.headers[field.index] ?? field.name };
  const readNumber = (cell: string): Value | Refusal => {
    const written = parseNumber(cell, decimal);
    if (written === undefined) return new Refusal(whyNotNumber(cell, decimal));
    const number = power === 0 || written.percent ? written : scaled(written, power);
    column.places = Math.min(Math.max(column.places, number.places), LIMITS.decimalPlaces);
    column.percent ||= number.percent;
    return number.value;
  };
  const read = type === "date" ? dateReader(reading, field) : type === "number" ? readNumber : checkedText;
  const missing = type === "text" ? isMissingText : isMissing;
  const known = new Map<string, Value>();
  const values = reading.rows.map((row) => {
    const cell = row.cells[field.index] ?? "";
    const again = known.get(cell);
    if (again !== undefined) return again;
    if (missing(cell)) return unknown(reading, row, field, "gap", cell === "" ? "is blank" : `is ${cell}`);
    const value = read(cell);
    if (!(value instanceof Refusal)) {
      if (known.size < MOST_KEPT) known.set(cell, value);
      return value;
    }
    if (!reading.lenient) reading.refuse(reading.place(row, field), value.message);
    return unknown(reading, row, field, "fault", value.message);
  });
  const unit = type === "number" && power === 0 ? writtenUnit(reading, field) : undefined;
  return { ...column, values, scale: unit === "percent" ? undefined : unit };
}

function scaled({ value, places }: WrittenNumber, power: number): WrittenNumber {
  return { value: value.times(`1e${power}`), places: Math.max(0, places - power), percent: power < 0 };
}

/** A spreadsheet's error is no more a name than it is a number. */
function checkedText(cell: string): string | Refusal {
  const error = spreadsheetError(cell);
  return error === undefined ? readText(cell) : new Refusal(error);
}

export function readText(cell: string): string {
  return unguardText(cell).normalize("NFC");
}

/** Reads the cells of one column as dates, each distinct spelling once. */
export function dateReader(reading: Reading, field: Field): (cell: string) => CalendarDate | Unknown | Refusal {
  const order = settleDateOrder(reading, field);
  if (order === "refused") return () => new Unknown("fault", () => "the order of day and month is not known");
  const periodDay = periodDayOf(`${field.name}_${snakeCase(at(reading.sheet.headers, field.index))}`);
  const known = new Map<string, CalendarDate>();
  return (cell) => {
    const date = known.get(cell) ?? parseDate(cell, order, periodDay);
    if (date) known.set(cell, date);
    return date ?? new Refusal(whyNotDate(cell, order));
  };
}

function unknown(reading: Reading, row: Row, field: Field, kind: Unknown["kind"], why: string): Unknown {
  return new Unknown(kind, () => `${describePlace(reading.place(row, field))}${kind === "gap" ? "" : ":"} ${why}`);
}

function whyNotNumber(cell: string, decimal: DecimalMark): string {
  if (isOutOfRange(cell, decimal)) return `${quoted(cell)} is past the limit of ${LIMITS.exponent} powers of ten`;
  if (!isNumber(cell)) return spreadsheetError(cell) ?? `${quoted(cell)} is not a number`;
  const other = decimal === "point" ? "comma" : "point";
  const remedy = `Correct it, or if the whole file has decimal ${other}s, give ${optionHint("decimal", other)}`;
  return `${quoted(cell)} is not a number in a file with decimal ${decimal}s. ${remedy}`;
}

function whyNotDate(cell: string, order: string | undefined): string {
  if (/^\d{5}(?:\.0+)?$/.test(cell)) {
    const guess = `Excel's number for ${EXCEL_DAY_ZERO?.plusDays(Number(cell))}`;
    return `${quoted(cell)} is not a date, though it may be ${guess}. Format the column as dates and save it again`;
  }
  const written = writtenDate(cell);
  if (written === undefined) return spreadsheetError(cell) ?? `${quoted(cell)} is not a date. Write it as 2016-12-31`;
  const reading =
    written.form === "either order" && order ? ` with the ${order === "mdy" ? "month" : "day"} first` : "";
  return `${quoted(cell)} is not a day in the calendar${reading}`;
}

export function spreadsheetError(cell: string): string | undefined {
  if (cell === UNCALCULATED) return "this formula was saved without its result. Open the workbook and save it again";
  if (cell === MERGED) return "this amount is merged with the one above, and would count twice. Unmerge the cells";
  return SPREADSHEET_ERROR.test(cell) ? `${quoted(cell)} is a spreadsheet's error. Correct it there` : undefined;
}
