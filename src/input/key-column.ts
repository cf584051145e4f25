/** Reads a key column, so that one key has one spelling however the file was saved. */
import { at } from "../base/errors.js";
import { firstAlike, groupBy } from "../base/group.js";
import { describeKeys, joinKeys } from "../figures/keys.js";
import { grainNamedBy, PeriodColumn } from "../figures/period-column.js";
import { foldKey, Unknown } from "../figures/value.js";
import { ageInMonths } from "./age.js";
import { isMissing, quoted } from "./cell.js";
import { dateReader, Refusal, readText, spreadsheetError } from "./column.js";
import { holdsDates, isDateName } from "./column-type.js";
import { parseDate, writtenDate } from "./date.js";
import { findColumn } from "./headers.js";
import { isCode, parseNumber } from "./number.js";
import type { DecimalMark } from "./options.js";
import type { Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";

/** Each spelling in a column, with the row where it first stands. */
type Spellings = ReadonlyMap<string, Row>;

/** Not 5%, (1), 1E5 or 10-, which as keys are names. */
const NUMBER_KEY = /^[-−]?[$€£]?\s?\d[\d.,\s]*(?:E\+\d+)?$/i;
/** Keys that are always whole numbers, apart from words such as "total". */
const COUNTED = /^(?:year|origin|age_months)$/;

/** Words that plainly name a summary of the years. */
const SUMMARY = /total|^(?:all|sum|average|selected)(?![a-z])/i;

/** One key for each row. A key that was refused is empty. */
export function readKeys(
  reading: Reading,
  field: Field,
  type: "text" | "date" | undefined,
  mark: DecimalMark,
): string[] {
  const spellings = new Map<string, Row>();
  for (const row of reading.rows) {
    const cell = row.cells[field.index] ?? "";
    if (cell === "") reading.refuse(reading.place(row, field), `this key is blank. Every row needs its ${field.name}`);
    else if (!spellings.has(cell)) spellings.set(cell, row);
  }
  for (const [cell, row] of spellings) {
    const error = spreadsheetError(cell);
    if (error === undefined) continue;
    reading.refuse(reading.place(row, field), error);
    spellings.delete(cell);
  }
  const dated = type === undefined ? holdsDates(field.name, [...spellings.keys()]) : type === "date";
  const keys = dated ? dateKeys(reading, field, spellings, type === "date") : plainKeys(spellings, mark);
  if (!dated && type !== "text" && COUNTED.test(field.name)) readCounts(reading, field, spellings, keys);
  unifyCase(reading, field, spellings, keys);
  return reading.rows.map(({ cells }) => keys.get(cells[field.index] ?? "") ?? "");
}

/** A word such as "total" or "current" may stand among dates, unless the caller asked for dates alone. */
function dateKeys(reading: Reading, field: Field, spellings: Spellings, strict: boolean): Map<string, string> {
  const read = dateReader(reading, field);
  const keys = new Map<string, string>();
  for (const [cell, row] of spellings) {
    const meantAsDate = isDateName(field.name)
      ? /\d/.test(cell)
      : writtenDate(cell) !== undefined || /\d[-/.]\w+[-/.]/.test(cell);
    const date = strict || meantAsDate ? read(cell) : readText(cell);
    if (date instanceof Refusal) reading.refuse(reading.place(row, field), date.message);
    else if (!(date instanceof Unknown)) keys.set(cell, date.toString());
  }
  return keys;
}

/** Numbers lose their formatting. Among whole numbers 2016.0 is 2016; among others 1.10 may be a code, and stays. */
function plainKeys(spellings: Spellings, mark: DecimalMark): Map<string, string> {
  const cells = [...spellings.keys()];
  const numbers = cells.map((cell) =>
    NUMBER_KEY.test(cell) && !/^\d+$|^0\d/.test(cell) ? parseNumber(cell, mark) : undefined,
  );
  const whole = numbers.every((number) => number === undefined || number.value.isInteger());
  return new Map(
    cells.map((cell, i) => [cell, numbers[i]?.value.toFixed(whole ? 0 : numbers[i].places) ?? readText(cell)]),
  );
}

/** "12 months" is the age 12. */
function readCounts(reading: Reading, field: Field, spellings: Spellings, keys: Map<string, string>): void {
  const amongNumbers = [...keys.values()].some((key) => /^\d+$/.test(key));
  for (const [cell, row] of spellings) {
    const months = field.name === "age_months" ? ageInMonths(cell) : undefined;
    if (months !== undefined) keys.set(cell, String(months));
    else if (amongNumbers) checkAmongNumbers(reading, field, row, keys.get(cell) ?? cell);
  }
}

/** "2O16", "2016*" or "n/a" is a slip, and not one more year. Any other word may be meant, but has no place in their order. */
function checkAmongNumbers(reading: Reading, field: Field, row: Row, key: string): void {
  const [cell, place] = [at(row.cells, field.index), reading.place(row, field)];
  if (isMissing(cell)) {
    reading.refuse(place, `this key is ${cell}. Every row needs its ${field.name}`);
  } else if (cell.length > 1 && /^\d*[\p{L}*?]\d*$|^[０-９]+$/u.test(cell)) {
    reading.refuse(place, `${quoted(cell)} is not a number`);
  } else if (!/^-?\d/.test(key) && !SUMMARY.test(cell)) {
    const remedy = 'If it belongs among them, start it with its number, as in "2010 & prior"';
    reading.warn(place, `${quoted(cell)} is read as one more ${field.name}, apart from the numbered ones. ${remedy}`);
  }
}

/** Keys that differ only in case become the first of them. Codes that differ in leading zeros stay apart. */
function unifyCase(reading: Reading, field: Field, spellings: Spellings, keys: Map<string, string>): void {
  const firsts = new Map<string, { key: string; line: number }>();
  for (const [cell, row] of spellings) {
    const key = keys.get(cell);
    if (key === undefined) continue;
    const folded = foldKey(key).replace(/\s+/g, " ");
    const first = firsts.get(folded);
    if (first === undefined) firsts.set(folded, { key, line: row.line });
    if (first === undefined || first.key === key) continue;
    const [place, other] = [reading.place(row, field), `${quoted(first.key)} on line ${first.line}`];
    if (/^[-\d.]+$/.test(key)) {
      const zeros = isCode(key) || isCode(first.key) ? "leading zeros" : "zeros";
      reading.warn(place, `${quoted(key)} and ${other} differ only in ${zeros}, and are read as two different keys`);
    } else {
      reading.warn(place, `${quoted(key)} is read as ${other}, from which it differs only in letter case or spacing`);
      keys.set(cell, first.key);
    }
  }
}

/** `columns` has the keys of each field. A row whose key was refused has been spoken of already. */
export function refuseDuplicates(
  reading: Reading,
  fields: readonly Field[],
  columns: readonly (readonly string[])[],
): void {
  firstAlike(columns, reading.rows.length).forEach((first, i) => {
    if (first === i) return;
    const keys = columns.map((column) => at(column, i));
    if (keys.includes("")) return;
    const row = at(reading.rows, i);
    reading.refuse(
      reading.place(row, fields.at(-1)),
      describeDuplicate(reading, fields, keys, row, at(reading.rows, first)),
    );
  });
}

function describeDuplicate(
  { sheet }: Reading,
  fields: readonly Field[],
  keys: readonly string[],
  row: Row,
  first: Row,
): string {
  if (fields.length === 0) return `this file should have one row, on line ${first.line}. With more, it needs a key`;
  const differs = (index: number): boolean => (row.cells[index] ?? "") !== (first.cells[index] ?? "");
  const names = fields.map(({ name }) => name);
  const start = `duplicate key: ${describeKeys(names, keys)} is also on line ${first.line}`;
  const respelt = fields.find(({ index }) => differs(index));
  if (respelt) return `${start}, written ${quoted(first.cells[respelt.index] ?? "")}. Remove or rename one`;
  const apart = sheet.headers.find((_, i) => differs(i) && /\p{L}/u.test(row.cells[i] ?? ""));
  if (apart) return `${start}. The rows differ in ${quoted(apart)}: make that a key too (--by, or keys in filing.yaml)`;
  const part = sheet.headers.find((header, i) => differs(i) && /^(?:quarter|month)$/.test(grainNamedBy(header) ?? ""));
  if (part && names.some((name) => name === "year" || name === "origin"))
    return `${start}. The rows differ in ${quoted(part)}: write the period in one column, such as 2024Q1 or 2024-03`;
  return `${start}. Remove one, or add them together`;
}

/** Rows with keys, as a table of any kind has them. */
export interface Keyed {
  readonly keys: readonly string[];
  readonly rows: readonly { readonly keys: readonly string[] }[];
}

/** The periods that a key names. With the `sheet` that the table was read from, its header and its cells as written have their say. */
export function periodsIn(table: Keyed, key: string, sheet?: Sheet): PeriodColumn {
  const position = table.keys.indexOf(key);
  const segments = groupBy(table.rows, ({ keys }) => joinKeys(keys.toSpliced(position, 1)));
  const series = [...segments.values()].map((rows) => rows.map(({ keys }) => at(keys, position)));
  const index = sheet && findColumn(sheet, key);
  if (!sheet || index === undefined) return new PeriodColumn({ header: key, series });

  // The reader spells a month or a quarter as its first or its last day.
  const keys = new Set(series.flat());
  const written = new Map<string, string>();
  for (const cell of new Set(sheet.rows.map(({ cells }) => cells[index] ?? ""))) {
    if (keys.has(cell) || writtenDate(cell)?.form !== "period") continue;
    for (const day of ["first", "last"] as const) {
      const date = String(parseDate(cell, undefined, day));
      if (keys.has(date)) written.set(date, cell.replace(/\s+/g, " "));
    }
  }
  return new PeriodColumn({ header: at(sheet.headers, index), series, written });
}
