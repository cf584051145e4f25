/** Reads plain lines straight into columns, where all take one calculation that has no lists. The row reader gives the same risks. */
import type { Figure } from "../../figures/figure.js";
import { readText } from "../../input/column.js";
import { unguardText } from "../../input/guard.js";
import type { PlainLines } from "../../input/plain-lines.js";
import { type Field, Reading } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import { setAsideText } from "../../input/shape.js";
import type { Sheet } from "../../input/sheet.js";
import type { Symbols } from "../quick/column.js";
import type { Risk } from "../risk.js";
import { PlainRisks, type RiskBatch } from "./batch.js";
import type { Batch } from "./book-column.js";
import { InputsReader } from "./plain-inputs.js";
import type { RiskReader } from "./risk-reader.js";
import type { RowReader } from "./row-reader.js";
import { Spellings } from "./spellings.js";

const [COMMA, POINT] = [44, 46];

export class PlainReader {
  private readonly readerOf: Spellings<RiskReader | string>;
  private readonly carried: readonly Spellings<Figure>[];
  private readonly inputs = new Map<RiskReader, InputsReader>();

  constructor(
    private readonly rows: RowReader,
    private readonly symbols: Symbols,
  ) {
    this.readerOf = new Spellings(rows.readerOf);
    this.carried = rows.carried.map((column) => new Spellings(column));
  }

  /** Undefined if the lines must be read as rows after all. */
  read(sheet: Sheet, lines: PlainLines): RiskBatch | undefined {
    const { rows, symbols } = this;
    const mark = sheet.options.decimal ?? sheet.settled?.decimal;
    const batch = { mark: mark ?? "point", reading: new LinesReading(sheet, lines) };
    const reader = hasRowsToSetAside(sheet, lines) ? undefined : this.onlyReader(lines, batch);
    if (!reader || (!mark && rows.numbers.some((field) => hasMark(lines, field)))) return undefined;
    const inputs = this.inputs.get(reader) ?? new InputsReader(reader, symbols);
    this.inputs.set(reader, inputs);

    const before = rows.rows;
    const troubled = new Uint8Array(lines.size);
    const ids = this.ids(lines, troubled);
    const columns = inputs.read(lines, batch, troubled);
    const carried = this.carried.map((column) => ids.map((_, row) => column.at(lines, row, batch)));
    rows.rows += lines.size;
    rows.warnings.push(...batch.reading.warnings.sort((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0)));
    const risk = (row: number): Risk => rows.riskOf(lines.row(row), batch, before + row + 1).risk;
    return new PlainRisks(columns, { ids, carried, troubled, risk }, reader.calculation, symbols);
  }

  private onlyReader(lines: PlainLines, batch: Batch): RiskReader | undefined {
    const first = this.readerOf.at(lines, 0, batch);
    if (typeof first === "string" || first.calculation.lists.length > 0) return undefined;
    if (!this.rows.readerOf.field) return first;
    for (let row = 1; row < lines.size; row++) if (this.readerOf.at(lines, row, batch) !== first) return undefined;
    return first;
  }

  private ids(lines: PlainLines, troubled: Uint8Array): string[] {
    const { rows } = this;
    const index = rows.idField?.index;
    const ids: string[] = [];
    for (let row = 0; row < lines.size; row++) {
      const simple = index === undefined ? "" : lines.simpleCell(row, index);
      const id = simple === undefined ? readText(lines.row(row).cells[index ?? 0] ?? "") : unguardText(simple);
      if (rows.troubleWith(id) !== undefined) troubled[row] = 1;
      ids.push(id || String(rows.rows + row + 1));
    }
    return ids;
  }
}

/** Its rows are made only if they are asked for, as they are to find the order of day and month. */
class LinesReading extends Reading {
  constructor(sheet: Sheet, lines: PlainLines) {
    super(sheet, true);
    let rows: readonly Row[] | undefined;
    Object.defineProperty(this, "rows", { get: () => (rows ??= lines.rows()) });
  }
}

/** True also of some lines that have none. */
function hasRowsToSetAside(sheet: Sheet, lines: PlainLines): boolean {
  const longest = sheet.headers.reduce((a, b) => (b.length > a.length && !b.includes('"') ? b : a), "");
  if (sheet.options.totals === "drop" || lines.includes(longest)) return true;
  // Notes stand at the end of a batch. After a blank line, any row that could be one is taken for one.
  const last = lines.row(lines.size - 1);
  const reading = new Reading({ ...sheet, rows: [last, { ...last, line: last.line + 2 }] }, true);
  setAsideText(reading);
  return reading.rows.length < 2;
}

/** Whether some cell of the column may show the file's decimal mark. */
function hasMark(lines: PlainLines, { index }: Field): boolean {
  const { chars } = lines;
  for (let row = 0; row < lines.size; row++)
    for (let i = lines.start(row, index), stop = lines.stop(row, index); i < stop; i++)
      if (chars[i] === POINT || chars[i] === COMMA) return true;
  return false;
}
