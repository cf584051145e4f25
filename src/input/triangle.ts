/** A wide triangle (origins down and ages or valuations across, or ages down and origins across) as one row for each cell. */
import { at, fail } from "../base/errors.js";
import { Unknown } from "../figures/value.js";
import { ageInMonths } from "./age.js";
import { formOf, isCrossedOut, isMissing, quoted } from "./cell.js";
import { dateReader, Refusal, readColumn } from "./column.js";
import { settleDecimal } from "./conventions.js";
import { writtenDate } from "./date.js";
import { findColumn, missingColumn } from "./headers.js";
import { filled } from "./layout.js";
import { isNumber } from "./number.js";
import { optionHint } from "./options.js";
import { andMore, type Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { checkWidths, setAsideText } from "./shape.js";
import type { Sheet } from "./sheet.js";
import { checkTableSize } from "./size.js";
import { setAsideSummaries } from "./summary-rows.js";
import { setAsideTotals } from "./totals.js";
import { setAsideUnlabeledTotals } from "./unlabeled-totals.js";
import { choicesFor } from "./usual-names.js";

const YEAR = /^(?:19|20)\d\d$/;
/** AY 2021 or 2021H1. */
const PERIOD = /^(?:[ACFPR]Y ?(?:19|20)\d\d|(?:19|20)\d\d[- ]?H[12])$/i;
const OLDEST_FIRST_AGE = 24;

/** Undefined if the sheet is not a wide triangle. Rows keep their line numbers, and blank cells are left out. */
export function longTriangle(sheet: Sheet, by: readonly string[], valueName: string): Sheet | undefined {
  const all = sheet.headers.map((name, index) => ({ name, index }));
  const ages = all.filter(({ name }) => ageInMonths(name) !== undefined);
  const across = ages.length > 0 ? ages : all.filter(({ name }) => namesPeriod(name));
  if (across.length < 2) return undefined;
  const segments = by.map((name) => ({ name, index: findColumn(sheet, name) ?? failMissing(sheet, name) }));
  const agesDown = ages.length === 0 ? columnOfAges(sheet, segments, across) : undefined;
  // The corner of a triangle may be headed "Age" or "Months"; any other such column makes the file long.
  if (agesDown === undefined && (findColumn(sheet, "age_months") ?? 0) > 0) return undefined;

  const reading = new Reading(sheet);
  // Each figure becomes a row of its own.
  const figures = sheet.rows.reduce((count, row) => count + filled(row) - by.length - 1, 0);
  checkTableSize(figures, by.length + 3, sheet.file);
  const down = { name: "origin", index: agesDown ?? originColumn(sheet, segments, at(across, 0).index) };
  const keys = [...segments, down];
  if (ages.length > 0) refuseMissingHeader(sheet, down, ages);
  const valued = ages.length === 0 && agesDown === undefined;
  const labels = valued ? valuationDates(reading, across) : across.map(({ name }) => String(ageInMonths(name) ?? name));
  if (valued) tidySchedule(reading, down);
  setAsideText(reading);
  setAsideSummaries(reading, keys, across);
  reading.rows = reading.rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => (isCrossedOut(cell) ? "" : cell)),
  }));
  const decimal = settleDecimal(reading, across);
  setAsideTotals(reading, keys, across, decimal);
  setAsideUnlabeledTotals(reading, keys, across, decimal);
  checkWidths(reading, keys);
  checkOtherColumns(reading, keys, across);
  // Read here only so that a bad cell is named by the header it stands under.
  for (const field of across) readColumn(reading, field, "number", decimal);
  reading.stopIfRefused();

  const rows = reading.rows.flatMap(({ line, cells }): Row[] => {
    const [segment, own] = [segments.map(({ index }) => cells[index] ?? ""), cells[down.index] ?? ""];
    return across.flatMap(({ index }, i) => {
      const place = agesDown === undefined ? [own, at(labels, i)] : [at(labels, i), own];
      return isMissing(cells[index] ?? "") ? [] : [{ line, cells: [...segment, ...place, at(cells, index)] }];
    });
  });
  const headers = [...by, "origin", valued ? "valuation_date" : "age_months", valueName];
  const unit = sheet.units?.table ?? sheet.units?.columns[down.index];
  return {
    file: sheet.file,
    headers,
    headerLine: sheet.headerLine,
    rows,
    options: { ...sheet.options, columns: undefined, decimal, totals: "keep" },
    units: { columns: [], table: unit === "percent" ? undefined : unit },
    notes: reading.notes,
    warnings: reading.warnings,
  };
}

function namesPeriod(header: string): boolean {
  return YEAR.test(header) || writtenDate(header) !== undefined || PERIOD.test(header);
}

/** Where ages run down and origins across, the column that holds the ages. Origins may be numbered 1, 2, 3 too. */
function columnOfAges(sheet: Sheet, segments: readonly Field[], across: readonly Field[]): number | undefined {
  const first = sheet.rows[0]?.cells ?? [];
  const index = first
    .slice(0, at(across, 0).index)
    .findLastIndex((cell, i) => cell && !segments.some((key) => key.index === i));
  const ages = sheet.rows.slice(0, 2).map(({ cells }) => ageInMonths(cells[index] ?? ""));
  if (
    index < 0 ||
    ages.includes(undefined) ||
    (findColumn(sheet, "origin") === index && !ages.every((age = 0) => age % 3 === 0))
  )
    return undefined;
  const named = ["age_months", ...choicesFor("development")].some((name) => findColumn(sheet, name) === index);
  return named || ages.every((age = 0) => age % 3 === 0) ? index : undefined;
}

/** Amounts of up to three digits pass for ages, but the corner is then an origin like those below it. */
function refuseMissingHeader(
  { file, headers, headerLine: line, rows }: Sheet,
  origin: Field,
  ages: readonly Field[],
): void {
  const corner = headers[origin.index] ?? "";
  if (!/\d/.test(corner) || formOf(corner) !== formOf(rows[0]?.cells[origin.index])) return;
  const months = ages.map(({ name }) => ageInMonths(name) ?? 0);
  const steps = months.slice(1).map((age, i) => age - at(months, i));
  if (at(months, 0) <= OLDEST_FIRST_AGE && steps.every((step) => step > 0 && 12 % step === 0)) return;
  const message = `this line looks like the origin ${corner} and its amounts, not like a header. Add a header above it, such as origin,12,24,36`;
  fail("input", message, { file, line });
}

/** Schedule P numbers its lines, as in "2. 2015", and its line for prior years has no one origin. */
function tidySchedule(reading: Reading, { index }: Field): void {
  const bare = (cell = ""): string => cell.replace(/^\d\d?\. *(?=\d{4}|\p{L})/u, "").replace(/[ .]{2,}$/, "");
  const rows = reading.rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell, i) => (i === index ? bare(cell) : cell)),
  }));
  const prior = rows.filter(({ cells }) => /^prior(?: years)?$/i.test(cells[index] ?? ""));
  const message = `set aside the "Prior" row${andMore(prior.length)}, which has no one origin and so no ages`;
  if (prior.length > 0) reading.notes.push({ place: reading.place(prior[0]), message });
  reading.rows = rows.filter((row) => !prior.includes(row) && !row.cells.some((cell) => /^\d\d\. totals$/i.test(cell)));
}

/** By name; or else the one column to the left of the ages, or the one there that holds years. */
function originColumn(sheet: Sheet, segments: readonly Field[], firstAge: number): number {
  const named = findColumn(sheet, "origin");
  // Schedule P has its line numbers under that header, and the years beside them.
  if (named !== undefined && !sheet.rows[0]?.cells[named]?.endsWith(".")) return named;
  const free = (index: number): boolean =>
    !segments.some((segment) => segment.index === index) && sheet.rows.some(({ cells }) => cells[index]);
  const candidates = [...sheet.headers.keys()].slice(0, firstAge).filter(free);
  const dated = candidates.filter((index) =>
    sheet.rows.slice(0, 2).some(({ cells }) => /^\D*(?:19|20)\d\d(?!\d)/.test(cells[index] ?? "")),
  );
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
        `${column} holds amounts, but is not headed by an age or date. Head it like the others, or leave it out with ${optionHint("range", "CELLS")}`,
      );
    } else reading.notes.push({ place: { file, line }, message: `${column} is not read as part of the triangle` });
  }
}

/** The headers are read as one column of dates. A bare year is its last day. */
function valuationDates(reading: Reading, across: readonly Field[]): string[] {
  const { file, headerLine, options } = reading.sheet;
  const cells = across.map(({ name }) => name.replace(/^(?:CY ?)?(\d{4})$/i, "$1-12-31"));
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
