/** A sheet as keyed columns of values, or one error with all that is wrong with it. */
import { at, describePlace, fail, type Problem, RatemakeError } from "../base/errors.js";
import { Unknown } from "../figures/value.js";
import { type InputColumn, readColumn, settleType } from "./column.js";
import { noteScale } from "./column-units.js";
import { settleDecimal } from "./conventions.js";
import { warnOfGaps, warnOfValues } from "./data-warnings.js";
import { columnNames, findColumn, missingColumn, snakeCase } from "./headers.js";
import { readKeys, refuseDuplicates } from "./key-column.js";
import { type Field, Reading } from "./reading.js";
import { checkWidths, refuseSecondHeader, setAsideText } from "./shape.js";
import type { Sheet } from "./sheet.js";
import { checkFigures } from "./size.js";
import { setAsideTotals } from "./totals.js";
import { dropBeforeOrigin } from "./triangle-keys.js";
import { setAsideUnlabeledTotals } from "./unlabeled-totals.js";
import { warnOfYearToDate } from "./year-to-date.js";

export type { InputColumn };

/** "auto" is numbers if any cell is plainly a number and none is a code, dates if they are dates, and else text. */
export type ColumnType = "number" | "text" | "date" | "auto";

export interface TableRequest {
  /** With no keys, and none `numbered`, the file must have one row. */
  keys: readonly string[];
  columns: Readonly<Record<string, ColumnType>>;
  /** Keys and columns that the file may lack. They are then left out of the table. */
  optional?: readonly string[];
  keyTypes?: Readonly<Record<string, "text" | "date">>;
  /** Adds a last key of this name that counts the rows from 1, for a file with no key of its own. */
  numbered?: string;
  /** A bad cell becomes an unknown value that names its file, line and column, and the reading goes on. */
  lenient?: boolean;
}

export interface InputTable {
  file: string;
  keys: readonly string[];
  rows: readonly { line: number; keys: readonly string[] }[];
  columns: ReadonlyMap<string, InputColumn>;
  /** Where each key and column was found in the sheet. */
  fields: readonly Field[];
  warnings: readonly Problem[];
  notes: readonly Problem[];
}

/** Only the requested columns are parsed, so the others may hold anything. */
export function readTable(sheet: Sheet, request: TableRequest): InputTable {
  const reading = new Reading(sheet, request.lenient);
  const found = findFields(reading, request);
  const keyFields = request.keys.flatMap((name) => found.get(name) ?? []);
  const valueFields = Object.keys(request.columns).flatMap((name) => found.get(name) ?? []);
  const keysComplete = request.keys.every((name) => found.has(name) || request.optional?.includes(name));
  if (!keysComplete) reading.stopIfRefused();

  checkFigures(sheet.rows.length, valueFields.length, sheet.file);
  setAsideText(reading);
  if (reading.rows.length === 0) {
    reading.stopIfRefused();
    if (!sheet.settled)
      fail("input", "there are no rows below the header", { file: sheet.file, line: sheet.headerLine });
  }
  const amounts = valueFields.filter(
    ({ name }) => request.columns[name] === "number" || request.columns[name] === "auto",
  );
  refuseSecondHeader(reading, amounts);
  const mark = settleDecimal(reading, [...new Set([...amounts, ...keyFields])]);
  setAsideTotals(reading, keyFields, amounts, mark);
  setAsideUnlabeledTotals(reading, keyFields, amounts, mark);

  const keys = keyFields.map((field) => readKeys(reading, field, request.keyTypes?.[field.name], mark));
  const keyColumns = dropBeforeOrigin(reading, keyFields, keys, amounts);
  const misshapen = checkWidths(reading, [...found.values()]);
  warnOfGaps(reading, keyFields, keyColumns);
  if (request.numbered === undefined) refuseDuplicates(reading, keyFields, keyColumns);
  else keyColumns.push(reading.rows.map((_, i) => String((sheet.rowsBefore ?? 0) + i + 1)));

  const columns = new Map<string, InputColumn>();
  for (const field of valueFields) {
    const asked = request.columns[field.name] ?? "auto";
    const column = readColumn(reading, field, asked === "auto" ? settleType(reading, field) : asked, mark);
    warnOfValues(reading, field, column);
    columns.set(field.name, withFaults(reading, column, misshapen));
  }
  if (request.numbered === undefined) warnOfYearToDate(reading, keyFields, keyColumns, [...columns.values()]);
  noteScale(reading, [...columns.values()]);
  reading.stopIfRefused();
  return {
    file: sheet.file,
    keys: [...keyFields.map(({ name }) => name), ...(request.numbered === undefined ? [] : [request.numbered])],
    rows: reading.rows.map(({ line }, i) => ({ line, keys: keyColumns.map((column) => column[i] ?? "") })),
    columns,
    fields: [...found.values()],
    warnings: reading.warnings,
    notes: reading.notes,
  };
}

function findFields(reading: Reading, { keys, columns, optional = [] }: TableRequest): Map<string, Field> {
  const { sheet } = reading;
  const wanted = [...new Set([...keys, ...Object.keys(columns)])];
  const names = columnNames(sheet);
  const found = new Map<string, Field>();
  const missing: string[] = [];
  for (const name of wanted) {
    try {
      const index = findColumn(sheet, name);
      // A column that is wanted under its own name does not also stand in for another.
      const own = index === undefined ? name : at(names, index);
      const borrowed =
        own !== snakeCase(name) && wanted.includes(own) && !Object.hasOwn(sheet.options.columns ?? {}, name);
      if (index !== undefined && !borrowed) found.set(name, { name, index });
      else if (!optional.includes(name)) missing.push(name);
    } catch (error) {
      if (!(error instanceof RatemakeError)) throw error;
      for (const { place, message } of error.problems) reading.refuse(place, message);
    }
  }
  const taken = [...found.values()].map(({ index }) => index);
  for (const { place, message } of missing.map((name) => missingColumn(sheet, name, taken)))
    reading.refuse(place, message);
  return found;
}

/** No cell of a row with too many can be trusted. */
function withFaults(reading: Reading, column: InputColumn, faults: ReadonlyMap<number, string>): InputColumn {
  if (faults.size === 0) return column;
  const fault = (i: number): Unknown =>
    new Unknown("fault", () => `${describePlace(reading.place(reading.rows[i]))}: ${faults.get(i)}`);
  return { ...column, values: column.values.map((value, i) => (faults.has(i) ? fault(i) : value)) };
}
