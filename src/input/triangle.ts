/** A wide triangle (origins down, ages or valuation dates across) as one row for each cell. */
import { at, fail } from "../errors.js";
import { Unknown } from "../figures/value.js";
import { isMissing, quoted } from "./cell.js";
import { dateReader, Refusal } from "./column.js";
import { settleDecimal } from "./conventions.js";
import { writtenDate } from "./date.js";
import { findColumn, missingColumn } from "./headers.js";
import { type Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { checkWidths, setAsideText } from "./shape.js";
import type { Sheet } from "./sheet.js";
import { setAsideTotals } from "./totals.js";

/** 12, 12.0, 12 months, 12m, Age 12, R's X12 and SAS's _12; or 1 year. */
const AGE = /^(?:age|dev|months?|m|x)?[ _]?(\d{1,3})(?:\.0+)?[ _-]?(?:m|mos?|mths?|months?|(y|yrs?|years?))?\.?$/i;
const YEAR = /^(?:19|20)\d\d$/;

/** Undefined if the sheet is not a wide triangle. Rows keep their line numbers, and blank cells are left out. */
export function longTriangle(sheet: Sheet, by: readonly string[], valueName: string): Sheet | undefined {
  const all = sheet.headers.map((name, index) => ({ name, index }));
  const ages = all.filter(({ name }) => AGE.test(name));
  const across = ages.length > 0 ? ages : all.filter(({ name }) => YEAR.test(name) || writtenDate(name));
  if (across.length < 2 || findColumn(sheet, "age_months") !== undefined) return undefined;

  const reading = new Reading(sheet);
  const segments = by.map((name) => ({ name, index: findColumn(sheet, name) ?? failMissing(sheet, name) }));
  const keys = [...segments, { name: "origin", index: originColumn(sheet, segments, at(across, 0).index) }];
  refuseStrayHeaders(reading, all.slice(at(across, 0).index, at(across, -1).index), across);
  const labels = ages.length > 0 ? agesInMonths(reading, ages) : valuationDates(reading, across);
  setAsideText(reading);
  const decimal = settleDecimal(reading, across);
  setAsideTotals(reading, keys, across, decimal);
  checkWidths(reading, keys);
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

/** By name; or else the nearest column to the left of the ages, whatever its header. */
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

/** A mistyped age would otherwise drop its whole column. */
function refuseStrayHeaders(reading: Reading, between: readonly Field[], across: readonly Field[]): void {
  const { file, headerLine: line, rows } = reading.sheet;
  for (const field of between) {
    if (across.includes(field) || !rows.some(({ cells }) => cells[field.index])) continue;
    reading.refuse(
      { file, line },
      `${quoted(field.name)} heads column ${field.index + 1} of the triangle, but is not an age or date like the others`,
    );
  }
}

/** Bare 1, 2, 3 count periods of unknown length; they are read as months, and said to be. */
function agesInMonths(reading: Reading, ages: readonly Field[]): string[] {
  const months = ages.map(({ name }) => {
    const [, count, years] = AGE.exec(name) ?? [];
    return Number(count) * (years ? 12 : 1);
  });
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
