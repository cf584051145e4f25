/** A wide triangle (origins down, ages or valuation dates across) as one row for each cell. */
import { at, fail } from "../base/errors.js";
import { Unknown } from "../figures/value.js";
import { ageInMonths } from "./age.js";
import { isMissing, quoted } from "./cell.js";
import { dateReader, Refusal, readColumn } from "./column.js";
import { settleDecimal } from "./conventions.js";
import { writtenDate } from "./date.js";
import { findColumn, missingColumn } from "./headers.js";
import { isNumber, parseNumber } from "./number.js";
import type { DecimalMark } from "./options.js";
import { type Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { checkWidths, setAsideText } from "./shape.js";
import type { Sheet } from "./sheet.js";
import { setAsideTotals } from "./totals.js";

const YEAR = /^(?:19|20)\d\d$/;

/** Undefined if the sheet is not a wide triangle. Rows keep their line numbers, and blank cells are left out. */
export function longTriangle(sheet: Sheet, by: readonly string[], valueName: string): Sheet | undefined {
  const all = sheet.headers.map((name, index) => ({ name, index }));
  const ages = all.filter(({ name }) => ageInMonths(name) !== undefined);
  const across = ages.length > 0 ? ages : all.filter(({ name }) => YEAR.test(name) || writtenDate(name));
  // The corner of a triangle may be headed "Age" or "Months"; any other such column makes the file long.
  if (across.length < 2 || (findColumn(sheet, "age_months") ?? 0) > 0) return undefined;

  const reading = new Reading(sheet);
  const segments = by.map((name) => ({ name, index: findColumn(sheet, name) ?? failMissing(sheet, name) }));
  const keys = [...segments, { name: "origin", index: originColumn(sheet, segments, at(across, 0).index) }];
  const labels = ages.length > 0 ? agesInMonths(reading, ages) : valuationDates(reading, across);
  setAsideText(reading);
  const decimal = settleDecimal(reading, across);
  setAsideTotals(reading, keys, across, decimal);
  checkWidths(reading, keys);
  checkOtherColumns(reading, keys, across);
  // Read here only so that a bad cell is named by the header it stands under.
  for (const field of across) readColumn(reading, field, "number", decimal);
  warnOfZeroFill(reading, across, decimal);
  reading.stopIfRefused();

  const rows = reading.rows.flatMap(({ line, cells }): Row[] => {
    const own = keys.map(({ index }) => cells[index] ?? "");
    const amounts = across.map(({ index }) => cells[index] ?? "");
    return amounts.flatMap((cell, i) => (isMissing(cell) ? [] : [{ line, cells: [...own, at(labels, i), cell] }]));
  });
  return {
    file: sheet.file,
    headers: [...by, "origin", ages.length > 0 ? "age_months" : "valuation_date", valueName],
    headerLine: sheet.headerLine,
    rows,
    options: { ...sheet.options, columns: undefined, decimal, totals: "keep" },
    notes: reading.notes,
    warnings: reading.warnings,
  };
}

/** By name; or else the one column to the left of the ages, or the one there that holds years. */
function originColumn(sheet: Sheet, segments: readonly Field[], firstAge: number): number {
  const named = findColumn(sheet, "origin");
  if (named !== undefined) return named;
  const free = (index: number): boolean =>
    !segments.some((segment) => segment.index === index) && sheet.rows.some(({ cells }) => cells[index]);
  const candidates = [...sheet.headers.keys()].slice(0, firstAge).filter(free);
  const dated = candidates.filter((index) => /^\D*(?:19|20)\d\d(?!\d)/.test(sheet.rows[0]?.cells[index] ?? ""));
  const [only, ...others] = candidates.length > 1 ? dated : candidates;
  return only !== undefined && others.length === 0 ? only : failMissing(sheet, "origin");
}

/** A mistyped or missing age would otherwise drop its whole column without a word. */
function checkOtherColumns(reading: Reading, keys: readonly Field[], across: readonly Field[]): void {
  const { file, headers, headerLine: line } = reading.sheet;
  const used = new Set([...keys, ...across].map(({ index }) => index));
  const [start, end] = [Math.min(...used), at(across, -1).index + 1];
  for (let index = start; index <= Math.max(end, headers.length - 1); index++) {
    if (used.has(index) || !reading.rows.some(({ cells }) => isNumber(cells[index] ?? ""))) continue;
    const header = headers[index] ?? "";
    const column = `column ${index + 1}${header && `, ${quoted(header)},`}`;
    const among = index > at(across, 0).index && index < end;
    if (among || isMissing(header) || /\p{Nd}|^#/u.test(header)) {
      reading.refuse(
        { file, line },
        `${column} holds amounts, but is not headed by an age or date. Head it like the others, or remove it`,
      );
    } else reading.notes.push({ place: { file, line }, message: `${column} is not read as part of the triangle` });
  }
}

/** A triangle filled out to a square with zeros or dashes would develop every origin to nothing. */
function warnOfZeroFill(reading: Reading, across: readonly Field[], decimal: DecimalMark): void {
  const amounts = reading.rows.map(({ cells }) => across.map(({ index }) => parseNumber(cells[index] ?? "", decimal)));
  if (amounts.some((row) => row.includes(undefined))) return;
  const lastAmounts = amounts.map((row) => row.findLastIndex((number) => !number?.value.isZero()));
  const filledOut = (last: number): boolean => last >= 0 && last < across.length - 1;
  const first = lastAmounts.findIndex(filledOut);
  if (first < 0 || !filledOut(at(lastAmounts, -1))) return;
  const place = reading.place(reading.rows[first], across[at(lastAmounts, first) + 1]);
  reading.warn(
    place,
    "the triangle ends in zeros or dashes, which are read as zero. Leave blank what is not yet known",
  );
}

/** Bare 1, 2, 3 count periods of unknown length; they are read as months, and said to be. */
function agesInMonths(reading: Reading, ages: readonly Field[]): string[] {
  const months = ages.map(({ name }) => ageInMonths(name) ?? 0);
  if (ages.every(({ name }, i) => Number(name) === at(months, 0) + i) && at(months, 0) <= 1) {
    const { file, headerLine: line } = reading.sheet;
    reading.warn(
      { file, line },
      `ages ${months.slice(0, 3).join(", ")}, ... are read as months. If they count years, head the columns 12, 24, 36`,
    );
  }
  return months.map(String);
}

/** The headers are read as one column of dates. A bare year is its last day. */
function valuationDates(reading: Reading, across: readonly Field[]): string[] {
  const { file, headerLine, options } = reading.sheet;
  const cells = across.map(({ name }) => (YEAR.test(name) ? `${name}-12-31` : name));
  const rows = cells.map((cell) => ({ line: headerLine, cells: [cell] }));
  const headers = new Reading({ file, headers: ["valuation_date"], headerLine, rows, options });
  const read = dateReader(headers, { name: "valuation_date", index: 0 });
  const dates = cells.map((cell) => {
    const date = read(cell);
    if (date instanceof Refusal) headers.refuse({ file, line: headerLine }, date.message);
    return date instanceof Refusal || date instanceof Unknown ? "" : date.toString();
  });
  headers.stopIfRefused();
  return dates;
}

function failMissing(sheet: Sheet, name: string): never {
  const { message, place } = missingColumn(sheet, name, [-1]);
  return fail("input", message, place);
}
