/** Reads the columns that are added up, with the checks that a table's numbers get. */
import { fail } from "../../base/errors.js";
import { type Decimal, isDecimal } from "../../figures/decimal.js";
import { Unknown } from "../../figures/value.js";
import { readColumn } from "../column.js";
import { settlePower } from "../column-units.js";
import { settleDecimal } from "../conventions.js";
import { filled } from "../layout.js";
import { type Field, Reading } from "../reading.js";
import { checkWidths, refuseSecondHeader, setAsideText } from "../shape.js";
import { isSummed } from "../subjects.js";

/** A column to add up, with the power of ten that its unit calls for. */
export interface Amount extends Field {
  readonly power: number;
}

/** Settles a column's unit once, from the first rows, so that all its rows are converted alike. */
export function amountOf(reading: Reading, field: Field): Amount {
  // What is wrong with the decimal marks is said when the rows are read.
  const mark = settleDecimal(new Reading(reading.sheet), [field]);
  return { ...field, power: settlePower(reading, field, mark) };
}

/** For each field, a number for each of the reading's rows. `others` are the fields that are read besides. */
export function readAmounts(reading: Reading, fields: readonly Amount[], others: readonly Field[]): Decimal[][] {
  setAsideText(reading);
  refuseSecondHeader(reading, fields);
  const note = reading.rows.find((row) => filled(row) === 1 && /\p{L} .*\p{L}/u.test(row.cells[0] ?? ""));
  if (note) fail("input", "this line has only words. If it is a note, move it above the header", reading.place(note));
  checkWidths(reading, [...fields, ...others]);
  const mark = settleDecimal(reading, fields);
  const columns = fields.map((field) => ({ field, ...readColumn(reading, field, "number", mark, field.power) }));
  for (const { field, values } of columns) {
    const blank = values.findIndex((value) => value instanceof Unknown && value.kind === "gap");
    if (blank >= 0) reading.refuse(reading.place(reading.rows[blank], field), noNumber(field.name));
  }
  reading.stopIfRefused();
  return columns.map(({ values }) => values.filter(isDecimal));
}

/** Zero is a fair remedy for a blank loss, and not for a blank age or factor. */
export function noNumber(column: string): string {
  return `this cell has no number. ${isSummed(column) ? "Write 0 if there is none" : "Fill it in, or leave its row out"}`;
}
