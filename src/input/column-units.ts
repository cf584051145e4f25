/** Which unit each column is in, and whether its numbers are converted or read as written. */
import { at, type Place } from "../base/errors.js";
import { Decimal } from "../figures/decimal.js";
import { quoted } from "./cell.js";
import { snakeCase } from "./headers.js";
import type { Heading } from "./heading.js";
import { filled, isValue } from "./layout.js";
import { parseNumber } from "./number.js";
import { type DecimalMark, optionHint } from "./options.js";
import type { Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";
import { isMoney, isSummed, subjectOf } from "./subjects.js";
import { isScale, type Unit, unitIn } from "./units.js";

export interface SheetUnits {
  /** One for each header. */
  readonly columns: readonly (Unit | undefined)[];
  /** Said of the whole table, and so of its money. */
  readonly table?: Unit;
}

const POWERS = { thousands: 3, millions: 6, percent: -2 } as const;
const SAMPLE_ROWS = 50;
const FOOTNOTE_ROWS = 5;
/** Halfway, in ratio, from one to a thousand. */
const FAR_LARGER = 32;
/** Under a percent sign, a change this large is hardly a fraction, and nor is any other figure above the second. */
const [LARGEST_CHANGE, LARGEST_RATIO] = [0.25, 2];
const CONVERT = optionHint("units", "convert");
const AS_WRITTEN = optionHint("units", "as-written");

export function findUnits({ headers, unitLines, titles }: Heading, rows: readonly Row[]): SheetUnits {
  const beside = headers.map((_, i) => unitLines.map(({ cells }) => unitIn(cells[i] ?? "")).find(Boolean));
  const columns = headers.map((header, i) => unitIn(header) ?? (isScale(beside[i]) ? undefined : beside[i]));
  const footnotes = rows.slice(-FOOTNOTE_ROWS).filter((row) => filled(row) === 1);
  const lines = [...unitLines, ...titles.toReversed(), ...footnotes];
  const remark = lines.flatMap(({ cells }) => cells).find((cell) => isScale(unitIn(cell)));
  const unit = unitIn(remark ?? "");
  if (remark === undefined || unit === undefined) return { columns };

  // It is said of the columns that it stands by, or of those that it names, as in "Premium in thousands".
  const clause = remark.split(/[;,] /).find((part) => unitIn(part)) ?? remark;
  const named = snakeCase(clause).split("_").map(subjectOf);
  const said = headers.map((header, i) => {
    if (beside.some(isScale)) return isScale(beside[i]) ? beside[i] : undefined;
    return isMoney(header) && named.includes(subjectOf(header)) ? unit : undefined;
  });
  return areOwnUnits(headers, said, rows)
    ? { columns: columns.map((own, i) => own ?? said[i]) }
    : { columns, table: unit };
}

/**
 * A unit describes the screen. Where a workbook's format shows 5,000,000 as 5,000, the stored numbers are in a smaller one.
 * `hiddenDigits` has the digits that each such column's format leaves off.
 */
export function storedUnits(
  shown: SheetUnits,
  headers: readonly string[],
  hiddenDigits: readonly number[],
): SheetUnits {
  if (!hiddenDigits.some(Boolean)) return shown;
  const stored = (unit: Unit | undefined, digits = 0): Unit | undefined => {
    if (!isScale(unit) || digits === 0) return unit;
    return unit === "millions" && digits === POWERS.thousands ? "thousands" : undefined;
  };
  const ofTable = (i: number): Unit | undefined => (isMoney(at(headers, i)) ? shown.table : undefined);
  return { columns: shown.columns.map((unit, i) => stored(unit ?? ofTable(i), hiddenDigits[i])) };
}

/** A ($000) over one column may be centered over the table. It is that column's own if the other money is far larger. */
function areOwnUnits(headers: readonly string[], said: readonly (Unit | undefined)[], rows: readonly Row[]): boolean {
  const size = (index: number): number =>
    Math.max(0, ...rows.slice(0, SAMPLE_ROWS).map(({ cells }) => Math.abs(numberIn(cells[index] ?? "") ?? 0)));
  const marked = [...headers.keys()].filter((i) => said[i]);
  if (marked.length === 0 || marked.every((i) => isValue(at(headers, i)))) return false;
  if (new Set(marked.map((i) => said[i])).size > 1) return true;
  const others = [...headers.keys()].filter((i) => !said[i] && isMoney(at(headers, i)));
  if (others.length === 0) return marked.some((i) => subjectOf(at(headers, i)) === "count");
  const first = at(marked, 0);
  return marked.length > 1 || (isSummed(at(headers, first)) && others.some((i) => size(i) > size(first) * FAR_LARGER));
}

function numberIn(cell: string): number | undefined {
  return (parseNumber(cell) ?? parseNumber(cell, "comma"))?.value.toNumber();
}

/** The unit in which a column's numbers are written, unless whoever asked for it has allowed for that. */
export function writtenUnit(reading: Reading, field: Field): Unit | undefined {
  return askedWithUnit(reading, field) ? undefined : unitOf(reading.sheet, field);
}

/** The unit that the sheet gives a column. */
export function unitOf({ units, headers }: Sheet, { index, name }: Field): Unit | undefined {
  return units?.columns[index] ?? (isMoney(headers[index] || name) ? units?.table : undefined);
}

/** The power of ten by which a column's numbers are multiplied, with a word on the choice. A cell with its own % never is. */
export function settlePower(reading: Reading, field: Field, decimal: DecimalMark): number {
  const unit = writtenUnit(reading, field);
  const { units: option } = reading.sheet.options;
  if (unit === undefined || option === "as-written") return 0;
  if (option === "convert") return POWERS[unit];
  return (unit === "percent" ? meansPercent(reading, field, decimal) : differsInScale(reading, field, unit))
    ? POWERS[unit]
    : 0;
}

/** Says once that amounts in thousands or millions were left so. */
export function noteScale(reading: Reading, columns: readonly { readonly scale?: Unit }[]): void {
  const { file, options } = reading.sheet;
  const unit = columns.find(({ scale }) => scale)?.scale;
  if (unit === undefined || options.units) return;
  const message = `amounts in ${unit} are read as written, so results are in ${unit} too. To read them in full, give ${CONVERT}`;
  reading.notes.push({ place: { file }, message });
}

/** Whether a formula asks for the column by a name such as premium_thousands or change_pct, and so knows what it gets. */
function askedWithUnit({ sheet }: Reading, { name }: Field): boolean {
  return /(?:^|_)(?:000s?|thousands?|millions?|k|mm?|percent|pct)(?:_|$)/.test(name) && !sheet.inferred?.includes(name);
}

/** Where all of a table's amounts are in one unit, its results are simply in that unit too. */
function differsInScale(reading: Reading, field: Field, unit: Unit): boolean {
  const { headers, units, options, inferred = [], rowsBefore } = reading.sheet;
  const place = { ...reading.place(undefined, field), line: reading.sheet.headerLine };
  const mixed = headers.some((name, index) => isSummed(name) && unitOf(reading.sheet, { name, index }) !== unit);
  if (!mixed || units?.columns[field.index] === undefined) return false;
  const mapped = Object.hasOwn(options.columns ?? {}, field.name) && !inferred.includes(field.name);
  if (mapped && unitIn(at(headers, field.index))) {
    const message = `these amounts are in ${unit} and others are not, yet all are read as written`;
    if (!rowsBefore) reading.warn(place, `${message}. Give ${CONVERT} to read them in full, or --units as-written`);
    return false;
  }
  if (options.literal) return leftAsWritten(reading, place, unit);
  const message = `these amounts are in ${unit}, and are read in full. To keep them as they stand, give ${AS_WRITTEN}`;
  if (!rowsBefore) reading.notes.push({ place, message });
  return true;
}

function leftAsWritten(reading: Reading, place: Place, unit: Unit): false {
  const converted = unit === "percent" ? "read 5 as 5%" : "read them in full";
  const remedy = `Give the input "units: as-written" if the formulas allow for that, or "units: convert" to ${converted}`;
  reading.warn(place, `these numbers are in ${unit}, but are read as written. ${remedy}`);
  return false;
}

/** People head a column (%) both for 5 and for 0.05. */
function meansPercent(reading: Reading, field: Field, decimal: DecimalMark): boolean {
  const bare = reading.rows.flatMap((row) => {
    const cell = row.cells[field.index] ?? "";
    const number = parseNumber(cell, decimal);
    return number && !number.percent && !number.value.isZero() ? [{ row, cell, ...number }] : [];
  });
  const [first] = bare;
  if (first === undefined) return false;
  const percent =
    subjectOf(field.name) === "change"
      ? bare.some(({ value }) => value.abs().gte(LARGEST_CHANGE)) || bare.every(({ places }) => places < 2)
      : bare.some(({ value }) => value.abs().gt(LARGEST_RATIO));
  const [place, cell] = [reading.place(first.row, field), quoted(first.cell)];
  if (percent && reading.sheet.options.literal) return leftAsWritten(reading, place, "percent");
  if (percent) {
    const message = `the column is in percent, so ${cell} is read as ${first.value}%`;
    reading.notes.push({ place, message: `${message}. To keep its numbers as they stand, give ${AS_WRITTEN}` });
  } else {
    const message = `the column is headed as percent but looks like fractions, so ${cell} is read as ${Decimal.mul(first.value, 100)}%`;
    reading.warn(place, `${message}. Write the percent signs, or if it is ${first.value}%, give ${CONVERT}`);
  }
  return percent;
}
