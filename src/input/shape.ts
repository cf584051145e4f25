/** Deals with rows that do not fit the header: footnotes, a repeated header, and too many or too few cells. */
import { at } from "../base/errors.js";
import { isMissing, quoted } from "./cell.js";
import { extent } from "./layout.js";
import { isNumber } from "./number.js";
import { andMore, type Field, type Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { isTotalLabel } from "./totals.js";
import { isScale, unitIn } from "./units.js";

const FOOTNOTE = /^(?:(?:notes?|sources?)\b|[*#†]|```|[([](?:\d+|[a-h])[)\]] \p{L}|\(?\d+ rows?\b)/iu;

/** Sets aside the header where it is repeated, as on each page of a report, and the notes below the table. */
export function setAsideText(reading: Reading): void {
  const { headers } = reading.sheet;
  const repeats = ({ cells }: Row): boolean => headers.every((header, i) => header === (cells[i] ?? ""));
  const repeated = reading.rows.filter(repeats);
  if (repeated.length > 0) {
    const message = `set aside a repeat of the header${andMore(repeated.length)}`;
    reading.notes.push({ place: reading.place(repeated[0]), message });
    reading.rows = reading.rows.filter((row) => !repeats(row));
  }
  if (headers.filter(Boolean).length < 2) return;

  const { rows } = reading;
  const end = rows.findLastIndex((row) => !isProse(row)) + 1;
  const start = rows.findIndex((row, i) => {
    if (i < end) return false;
    // A stream's last batch may hold nothing but the notes.
    if (i === 0) return Boolean(reading.sheet.rowsBefore) && FOOTNOTE.test(firstCell(row));
    const above = at(rows, i - 1);
    return row.line > above.line + 1 || FOOTNOTE.test(firstCell(row)) || isTotalLabel(firstCell(above));
  });
  const note = rows[start];
  if (note === undefined) return;
  const message = `set aside ${quoted(firstCell(note))}${andMore(rows.length - start)} as a note below the table`;
  reading.notes.push({ place: reading.place(note), message });
  reading.rows = rows.slice(0, start);
  const unit = reading.sheet.rowsBefore ? rows.slice(start).find((row) => isScale(unitIn(firstCell(row)))) : undefined;
  if (unit)
    reading.warn(
      reading.place(unit),
      "a unit below a long file comes too late to be applied. Move it above the header",
    );
}

/** A line of units, or the second line of a header, may change what the numbers mean; it is not passed over. */
export function refuseSecondHeader(reading: Reading, amounts: readonly Field[]): void {
  const [first, second] = reading.rows;
  if (!first || !second || reading.lenient || reading.sheet.rowsBefore) return;
  const words = (cell = ""): boolean => !isMissing(cell) && !isNumber(cell);
  const over = amounts.filter(({ index }) => words(first.cells[index]) && isNumber(second.cells[index] ?? ""));
  if (over.length === 0 || first.cells.some((cell) => /[1-9]/.test(cell))) return;
  if (over.length === 1 && first.cells[0] !== "" && at(over, 0).index > 0) return;
  const cell = quoted(first.cells[at(over, 0).index] ?? "");
  const problem = `${cell} is not a number, and this row looks like units or a second line of the header`;
  reading.refuse(reading.place(first, over[0]), `${problem}. Keep one header line, and give amounts in full`);
  reading.rows = reading.rows.slice(1);
}

/** Refuses rows whose cells may have slid into the wrong columns. A lenient reading gets back the reason for each. */
export function checkWidths(reading: Reading, fields: readonly Field[]): Map<number, string> {
  const { headers, width = headers.length, delimiter } = reading.sheet;
  if (delimiter === undefined) return new Map();
  const needed = Math.max(0, ...fields.map(({ index }) => index + 1));
  const usual = reading.rows.some(({ cells }) => cells.length === width);
  const faults = new Map<number, string>();
  const short: Row[] = [];
  for (let i = 0; i < reading.rows.length; i++) {
    const row = at(reading.rows, i);
    if (row.cells.length < needed) short.push(row);
    if (row.cells.length <= width) continue;
    const splitNumber = delimiter === "," && /(?:^|,)[-$(]*\d{1,3},\d{3}(?![\d])/.test(row.cells.join(","));
    if (extent(row) <= width && !(usual && splitNumber)) continue;
    const remedy = splitNumber
      ? 'Write a number as 1234 or as "1,234"'
      : "Put a cell that holds the delimiter in quotes";
    const message = `this row has ${row.cells.length} cells, but the header has ${width}. ${remedy}`;
    if (reading.lenient) faults.set(i, message);
    else reading.refuse(reading.place(row), message);
  }
  if (short[0]) {
    const counts = `this row${andMore(short.length)} has only ${short[0].cells.length} of the header's ${headers.length} cells`;
    reading.warn(reading.place(short[0]), `${counts}. The last ones are read as blank`);
  }
  return faults;
}

/** Words in the first cell that is not blank, and nothing after them but more words. */
function isProse(row: Row): boolean {
  const [first = "", ...rest] = row.cells.filter((cell) => cell !== "");
  if (rest.length === 0) return FOOTNOTE.test(first) || /\p{L}.*\s/u.test(first.slice(0, 200));
  return /^(?:notes?|sources?):/i.test(first);
}

function firstCell({ cells }: Row): string {
  return cells.find((cell) => cell !== "") ?? "";
}
