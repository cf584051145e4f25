/** Settles the decimal mark for a whole file, and the order of day and month for a whole column. */
import { isMissing, quoted } from "./cell.js";
import { orderShownBy, parseDate } from "./date.js";
import { isNumber, parseNumber } from "./number.js";
import { type DateOrder, type DecimalMark, optionHint } from "./options.js";
import type { Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";

const SAMPLE_CELLS = 100;

interface Found {
  readonly row: Row;
  readonly field: Field;
  readonly cell: string;
}

interface MarkEvidence {
  point: number;
  comma: number;
  /** A decimal comma that cannot be a slip in the thousands: `0,5`, `2,5%`, `1.234,5`. */
  plainComma: boolean;
  /** Cells such as 1,234 and 1.234, which are numbers under both marks. */
  either: number;
  firstEither?: Found;
  eitherWithPoint?: boolean;
  /** A cell such as 1.234,5. */
  bothMarks?: boolean;
}

/** The one mark under which the text is a number; "either" if the two give different numbers. */
function markShownBy(text: string): DecimalMark | "either" | undefined {
  if (!text.includes(".") && !text.includes(",")) return undefined;
  const [point, comma] = [parseNumber(text, "point"), parseNumber(text, "comma")];
  if (point && comma) {
    // No rate is written as thousands of percent, and dollars and pounds go with the point.
    if (point.percent) return text.includes(".") ? "point" : "comma";
    return /^[-+( ]*[$£]/.test(text) ? "point" : "either";
  }
  return point ? "point" : comma && "comma";
}

/** The fields that are read decide; the file's other columns of numbers are consulted only if they leave a doubt. */
export function settleDecimal(reading: Reading, fields: readonly Field[]): DecimalMark {
  const { options, settled, delimiter, headers } = reading.sheet;
  const given = options.decimal ?? settled?.decimal;
  if (given) return given;
  if (delimiter === undefined) return "point";
  const hasComma = ({ cells }: Row): boolean => fields.some(({ index }) => cells[index]?.includes(","));
  if (delimiter === "," && !settled && !reading.rows.some(hasComma)) return "point";

  let evidence = markEvidence(reading.rows, fields);
  const doubt = evidence.firstEither;
  if (evidence.point + evidence.comma === 0) {
    if (doubt === undefined) return "point";
    const numeric = headers
      .map((name, index) => ({ name, index }))
      .filter((field) => mostlyNumbers(reading.cells(field)));
    evidence = markEvidence(reading.rows, numeric);
  }
  const { point, comma, plainComma, either } = evidence;
  // Between commas, 1.025 is a factor unless the file is seen to group thousands with points.
  const contested = delimiter === "," && evidence.eitherWithPoint && !evidence.bothMarks;
  const convincing = !contested && (delimiter === ";" || plainComma || (comma > 1 && comma >= either));
  const mark = comma > point && convincing ? "comma" : "point";
  if (doubt && point + comma === 0) reportDoubtfulMark(reading, doubt);
  if (settled) settled.decimal = mark;
  return mark;
}

/** Semicolons go with either mark. Commas go with the point, and tabs and pipes nearly always do. */
function reportDoubtfulMark(reading: Reading, { row, field, cell }: Found): void {
  const { delimiter } = reading.sheet;
  const [point, comma] = [parseNumber(cell, "point")?.value, parseNumber(cell, "comma")?.value];
  if (delimiter === ";") {
    const remedy = `Give ${optionHint("decimal", "point")} for the first, or --decimal comma for the second`;
    const doubt = `${quoted(cell)} could be ${point} or ${comma}, and nothing in the file shows its decimal mark`;
    reading.refuse(reading.place(row, field), `${doubt}. ${remedy}`);
  } else if (delimiter !== "," && cell.includes(",")) {
    const remedy = `If it is ${comma}, give ${optionHint("decimal", "comma")}; --decimal point ends this warning`;
    reading.warn(reading.place(row, field), `${quoted(cell)} is read as ${point}. ${remedy}`);
  }
}

function mostlyNumbers(cells: readonly string[]): boolean {
  const sample = cells.filter((cell) => !isMissing(cell)).slice(0, SAMPLE_CELLS);
  return sample.filter(isNumber).length > sample.length / 2;
}

function markEvidence(rows: readonly Row[], fields: readonly Field[]): MarkEvidence {
  const evidence: MarkEvidence = { point: 0, comma: 0, plainComma: false, either: 0 };
  for (const row of rows) {
    for (const field of fields) {
      const cell = row.cells[field.index] ?? "";
      const shown = markShownBy(cell);
      if (shown === undefined) continue;
      evidence[shown]++;
      if (shown === "either") evidence.firstEither ??= { row, field, cell };
      if (cell.includes(".")) {
        evidence.eitherWithPoint ||= shown === "either";
        evidence.bothMarks ||= shown === "comma";
      }
      if (shown === "comma" && /^\D*0,|[.%€]|\d\s\d/.test(cell)) evidence.plainComma = true;
    }
  }
  return evidence;
}

/** By the option, or by the cells that can be read only one way. Undefined if the order is not needed or not known. */
export function settleDateOrder(reading: Reading, field: Field): DateOrder | "refused" | undefined {
  const { options, settled } = reading.sheet;
  const given = options.dateOrder ?? settled?.dateOrders.get(field.index);
  if (given) return given;
  const first: Partial<Record<DateOrder | "either", Found>> = {};
  const seen = new Set<string>();
  for (const row of reading.rows) {
    const cell = row.cells[field.index] ?? "";
    const shown = seen.has(cell) ? undefined : orderShownBy(cell);
    seen.add(cell);
    if (shown) first[shown] ??= { row, field, cell };
  }
  const { mdy, dmy, either } = first;
  if (mdy && dmy) {
    const clash = `${quoted(dmy.cell)} has the day first, but ${quoted(mdy.cell)} on line ${mdy.row.line} has the month first`;
    reading.refuse(reading.place(dmy.row, field), `${clash}. Write the whole column one way`);
    return "refused";
  }
  if (mdy || dmy) {
    const order = mdy ? "mdy" : "dmy";
    settled?.dateOrders.set(field.index, order);
    return order;
  }
  if (either === undefined) return undefined;
  // A column of few dates, such as that of cancellations, follows the others of its stream.
  const [agreed, other] = new Set(settled?.dateOrders.values());
  if (agreed && !other) return agreed;
  const days = `${parseDate(either.cell, "mdy")} or ${parseDate(either.cell, "dmy")}`;
  const searched = settled ? "so far" : "in the column";
  const doubt = `${quoted(either.cell)} could be ${days}, and no date ${searched} shows the order of day and month`;
  const remedy = `Give ${optionHint("date-order", "mdy")} for the first, or --date-order dmy for the second`;
  reading.refuse(reading.place(either.row, field), `${doubt}. ${remedy}`);
  return "refused";
}
