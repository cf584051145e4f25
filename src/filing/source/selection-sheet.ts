/**
 * A selection's values in a sheet of their own. A long sheet has a column for each key and one of values. A wide sheet
 * has the last key across its header, as a Selected row has its ages.
 */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { at, fail } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import type { SelectionEntry } from "../../engine/definition.js";
import { AGE_KEY, ageSpan } from "../../engine/tables/age-span.js";
import { ageInMonths } from "../../input/age.js";
import { quoted } from "../../input/cell.js";
import { spreadsheetError } from "../../input/column.js";
import { settleDecimal } from "../../input/conventions.js";
import { findColumn, missingColumn } from "../../input/headers.js";
import { isCode, parseNumber } from "../../input/number.js";
import { type Field, Reading } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import { checkWidths } from "../../input/shape.js";
import { readSheet, type Sheet } from "../../input/sheet.js";
import { parseTyped } from "../../input/typed.js";

const REASONS = ["why", "reason"];
const REMARKS = /^(?:remark|comment|note)s?$/i;
/** What Excel makes of 12-24 typed into a cell. */
const TAKEN_FOR_A_DATE = /^\d{4}-\d\d-\d\d$|^\d+\/\d+\/\d+$|^[a-z]{3}-\d+$|^\d+-(?!ult)[a-z]{3}$/i;

/** The sheet that a selection names, if it names one. */
export async function readSelectionSheet(node: SourceNode, folder: string): Promise<Sheet | undefined> {
  const file = node.textOf("file");
  if (!file) return undefined;
  const path = resolve(folder, file);
  if (!existsSync(path)) fail("file", `there is no file ${file}. Check its path`, node.get("file")?.place);
  return readSheet(path, { sheet: node.textOf("sheet"), range: node.textOf("range") }, file);
}

/** Any key but the last may be blank or have no column, and then stands for all. A blank value or a dash is no entry. */
export function sheetEntries(
  sheet: Sheet,
  by: readonly string[],
  column: string | undefined,
): { entries: SelectionEntry[]; wide: boolean } {
  const reading = new Reading(sheet);
  const fieldOf = (name: string): Field | undefined => {
    const index = findColumn(sheet, name);
    return index === undefined ? undefined : { name, index };
  };
  const keys = by.map(fieldOf);
  const why = REASONS.map(fieldOf).find(Boolean);
  const others = sheet.headers
    .map((name, index) => ({ name, index }))
    .filter(({ name, index }) => !REMARKS.test(name) && ![...keys, why].some((field) => field?.index === index));
  const across = by.at(-1);
  // The corner of a wide sheet may be headed "Age" too.
  const wide =
    !column &&
    across !== undefined &&
    (!keys.at(-1) || others.filter(({ name }) => across === AGE_KEY && isAge(name)).length > 1);
  const values = wide ? wideColumns(reading, others, across) : [valueColumn(reading, others, column, fieldOf)];
  checkWidths(reading, []);
  const decimal = settleDecimal(reading, values);

  const entries = reading.rows.flatMap((row) =>
    values.flatMap((field): SelectionEntry[] => {
      const [cell, place] = [cellOf(row, field), reading.place(row, field)];
      const error = spreadsheetError(cell);
      if (error) reading.refuse(place, error);
      if (error || /^[-–]?$/.test(cell)) return [];
      const written = keys.map((key, i) => (wide && i === by.length - 1 ? field.name : cellOf(row, key)));
      if (across && !written.at(-1)) reading.refuse(place, `this value has no ${across}. Fill that in`);
      const typed = (/\d/.test(cell) && !isCode(cell) && parseNumber(cell, decimal)) || parseTyped(cell);
      const own = written.map((key, i) => (key && by[i] === AGE_KEY ? ageKey(reading, key, row) : key) || undefined);
      const text =
        decimal === "comma" && typeof typed.value !== "string" ? cell.replaceAll(".", "").replace(",", ".") : cell;
      return [{ ...typed, keys: own, text, why: cellOf(row, why) || undefined, place }];
    }),
  );
  reading.stopIfRefused();
  return { entries, wide };
}

function cellOf({ cells }: Row, field?: Field): string {
  return (field && cells[field.index]) ?? "";
}

function isAge(text: string): boolean {
  return ageInMonths(text) !== undefined || ageSpan(text) !== undefined;
}

function ageKey(reading: Reading, key: string, row: Row): string {
  if (TAKEN_FOR_A_DATE.test(key))
    reading.refuse(
      reading.place(row),
      `the age ${quoted(key)} is a date. Excel makes one of 12-24, so type 12 or '12-24`,
    );
  return String(ageInMonths(key) ?? key);
}

/** One row may have a label, such as "Selected", in a column that is headed by no key. */
function wideColumns(reading: Reading, others: readonly Field[], across: string): Field[] {
  const { file, headerLine: line } = reading.sheet;
  const isLabel = (field: Field): boolean =>
    field.name === ""
      ? !reading.cells(field).some((cell) => parseNumber(cell))
      : across === AGE_KEY && !/\d/.test(field.name);
  for (const field of others.filter(isLabel)) {
    const stray = reading.cells(field).find((cell) => cell && !/^select|^pick/i.test(cell));
    if (!stray || (field.name === "" && reading.rows.length === 1)) continue;
    const remedy = `Head it with a key of \`by\`, or remove it. Without a column ${across}, each age heads its own`;
    reading.refuse(
      { file, line },
      `column ${field.index + 1}, ${quoted(field.name)}, is neither a key nor an age. ${remedy}`,
    );
  }
  return others.filter((field) => !isLabel(field));
}

function valueColumn(
  { sheet }: Reading,
  others: readonly Field[],
  column: string | undefined,
  fieldOf: (name: string) => Field | undefined,
): Field {
  if (column) {
    const { message, place } = missingColumn(sheet, column);
    return fieldOf(column) ?? fail("input", message, place);
  }
  const headed = others.filter(({ name }) => name !== "");
  if (headed.length === 1) return at(headed, 0);
  const message = headed.length
    ? `${headed.map(({ name }) => quoted(name)).join(" and ")} could each hold the values. Add a key to \`by\`, or name the values with \`column\``
    : "there is no column of values beside the keys. Add one";
  return fail("input", message, { file: sheet.file, line: sheet.headerLine });
}
