/**
 * The careful way in: every row goes through the reader that all commands share, which takes more forms than
 * DuckDB and knows the line of each fault. What it reads is copied, in plain form, to a file for DuckDB to add up.
 */
import { appendFileSync } from "node:fs";
import { at, describeProblem, fail, type Problem, RatemakeError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { Unknown, type Value } from "../../figures/value.js";
import { isMissing, quoted } from "../../input/cell.js";
import { readColumn } from "../../input/column.js";
import { noteScale } from "../../input/column-units.js";
import { settleDecimal } from "../../input/conventions.js";
import { parseNumber } from "../../input/number.js";
import type { DecimalMark } from "../../input/options.js";
import { Reading } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import { checkWidths, setAsideText } from "../../input/shape.js";
import { isTotalLabel } from "../../input/totals.js";
import type { Database } from "../database.js";
import type { Field } from "../fields.js";
import { LAST_PLACEHOLDER_YEAR } from "../policies/words.js";
import { list, pathLiteral, type RecordsTable } from "../sql.js";
import type { Conventions } from "./conventions.js";
import { INSTANT_TYPE, RESIDUE, type Source } from "./source.js";
import { moveToZone, refuseInstants } from "./time-zones.js";

/** With 20 decimals, this leaves a 38-digit sum room for three more. */
const WHOLE_DIGITS = 15;
/** The other optional dates are often present for their own sake, and so may hold anything. */
const STRICT_DATES = ["close_date", "change_date"];

export interface Copy extends RecordsTable {
  readonly warnings: readonly Problem[];
  readonly notes: readonly Problem[];
}

export async function copyRecords(
  database: Database,
  source: Source,
  fields: readonly Field[],
  conventions: Conventions,
): Promise<Copy> {
  const path = database.newFile();
  const amounts = fields.filter(({ type }) => type === "amount");
  const [problems, warnings, notes]: [Problem[], Problem[], Problem[]] = [[], [], []];
  const totals: Row[] = [];
  const warned = new Set<Field>();
  let [count, places] = [0, 0];
  let decimal: DecimalMark = "point";
  for await (const sheet of source.sheets()) {
    for (const [index, order] of conventions.dateOrders) sheet.settled?.dateOrders.set(index, order);
    const reading = new Reading(sheet);
    setAsideText(reading);
    totals.push(...takeTotals(reading, fields));
    checkWidths(reading, fields);
    decimal = settleDecimal(reading, amounts);
    for (const field of fields.filter(({ type }) => type.endsWith("date"))) {
      if (conventions.timeZone) moveToZone(reading, field, conventions.timeZone);
      else if (source.types?.[field.index] === INSTANT_TYPE) refuseInstants(reading, field);
    }
    const columns = fields.map((field) => {
      const type = field.type === "amount" ? "number" : field.type.endsWith("text") ? "text" : "date";
      if (field.type === "optional date") return optionalDates(reading, field, warned).map(String);
      const column = readColumn(reading, field, type, decimal);
      places = Math.max(places, column.places);
      noteScale(reading, [column]);
      return column.values.map((value, i) => plain(value, reading, at(reading.rows, i), field, conventions));
    });
    const lines = reading.rows.map(({ line }, i) => `${line},${columns.map((cells) => cells[i]).join(",")}\n`);
    appendFileSync(path, lines.join(""));
    count += lines.length;
    database.onProgress(`Reading row by row: ${count} so far`);
    problems.push(...refusals(reading));
    warnings.push(...reading.warnings);
    notes.push(...reading.notes);
    if (problems.length >= LIMITS.problemsListed) break;
  }
  if (problems.length) throw new RatemakeError("input", problems);
  if (count === 0) fail("input", "there are no records below the header", { file: source.head.file });

  const amountType = `DECIMAL(38, ${places})`;
  const types = {
    text: "VARCHAR",
    "optional text": "VARCHAR",
    date: "DATE",
    "optional date": "DATE",
    amount: amountType,
  };
  const from = `read_csv(${pathLiteral(path)}, header = false, auto_detect = false, delim = ',', quote = '"', escape = '"',
    allow_quoted_nulls = false, hive_partitioning = false, columns = {line: 'BIGINT', ${list(fields.map(({ name, type }) => `${name}: '${types[type]}'`))}})`;
  if (totals.length) notes.push(...(await checkTotals(database, from, source, totals, amounts, decimal)));
  return { from, sound: "true", tidy: "true", amountType, warnings: once(warnings), notes: once(notes) };
}

/** Each batch repeats what is said of a whole column. */
function once(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [describeProblem(problem), problem])).values()];
}

function refusals(reading: Reading): readonly Problem[] {
  try {
    reading.stopIfRefused();
    return [];
  } catch (error) {
    if (error instanceof RatemakeError) return error.problems;
    throw error;
  }
}

/** A placeholder is read as blank, and so is what is no date, unless the column is strict. Each is `warned` of once. */
function optionalDates(reading: Reading, field: Field, warned: Set<Field>): (CalendarDate | "infinity")[] {
  const apart = new Reading({ ...reading.sheet, rows: reading.rows });
  const dates = readColumn(STRICT_DATES.includes(field.name) ? reading : apart, field, "date", "point").values.map(
    (value, i) => {
      if (!(value instanceof CalendarDate)) return "infinity";
      if (value.year > LAST_PLACEHOLDER_YEAR) return value;
      apart.refuse(apart.place(apart.rows[i], field), `${value} looks like a placeholder`);
      return "infinity";
    },
  );
  const [first] = warned.has(field) ? [] : refusals(apart);
  if (first) {
    reading.warn(first.place ?? reading.place(), `${first.message}. Such cells of this column are read as blank`);
    warned.add(field);
  }
  return dates;
}

/** A value as the copy holds it. A record can do without nothing but an optional field. */
function plain(value: Value, reading: Reading, row: Row, field: Field, { blankAsZero }: Conventions): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  const cell = row.cells[field.index] ?? "";
  const refuse = (message: string): void => reading.refuse(reading.place(row, field), message);
  if (isDecimal(value)) {
    if (cell.includes("%")) refuse(`${quoted(cell)} is a percentage, not an amount`);
    const isLong = value.decimalPlaces() > LIMITS.decimalPlaces;
    if (isLong && value.abs().lt(RESIDUE)) return "0";
    if (value.e >= WHOLE_DIGITS || isLong) {
      refuse(`${quoted(cell)} is past the limit of ${WHOLE_DIGITS} whole digits and ${LIMITS.decimalPlaces} decimals`);
    }
    return value.toFixed();
  }
  if (!(value instanceof Unknown)) return String(value);
  if (field.type === "optional text") return '""';
  // A spreadsheet's #N/A is a lookup that failed, which is not the same as nothing.
  const couldBeZero = field.type === "amount" && !cell.startsWith("#");
  if (value.kind === "gap" && !(couldBeZero && blankAsZero)) {
    const remedy = couldBeZero ? ", or give --blank-as-zero if a blank amount means none" : "";
    refuse(`this is ${cell === "" ? "blank" : `blank (${quoted(cell)})`}. Fill it in${remedy}`);
  }
  return "0";
}

/** Takes out the rows that have no dates and are labeled as totals, or that come last with nothing but amounts. */
function takeTotals(reading: Reading, fields: readonly Field[]): Row[] {
  if (reading.sheet.options.totals === "keep") return [];
  const dates = fields.filter(({ type }) => type === "date");
  const undated = (cell = ""): boolean => isMissing(cell) || isTotalLabel(cell);
  const isBareSum = (row: Row): boolean =>
    row === reading.rows.at(-1) && fields.every(({ type, index }) => (type === "amount") === Boolean(row.cells[index]));
  const isTotal = (row: Row): boolean =>
    dates.every(({ index }) => undated(row.cells[index])) && (row.cells.some(isTotalLabel) || isBareSum(row));
  const totals = reading.rows.filter(isTotal);
  if (totals.length) reading.rows = reading.rows.filter((row) => !isTotal(row));
  return totals;
}

/** A total is a control in its own right: if it differs from the sum of the records, some may be missing. */
async function checkTotals(
  database: Database,
  from: string,
  { head }: Source,
  totals: readonly Row[],
  amounts: readonly Field[],
  decimal: DecimalMark,
): Promise<Problem[]> {
  const reading = new Reading(head);
  const sums = at(
    await database.run(`SELECT ${list(amounts.map(({ name }) => `sum(${name}) AS ${name}`))} FROM ${from}`),
    0,
  );
  for (const row of head.options.totals === "drop" ? [] : totals) {
    for (const field of amounts) {
      const [cell = "", sum] = [row.cells[field.index], sums.sum(field.name)];
      const stated = parseNumber(cell, decimal);
      if (isMissing(cell) || stated?.value.eq(sum.toDecimalPlaces(stated.places))) continue;
      const remedy = "Correct the records, or set such rows aside with --totals drop";
      reading.refuse(reading.place(row, field), `this total is ${cell}, but the records add up to ${sum}. ${remedy}`);
    }
  }
  reading.stopIfRefused();
  return totals.map((row) => ({ place: reading.place(row), message: "set aside a row of totals" }));
}
