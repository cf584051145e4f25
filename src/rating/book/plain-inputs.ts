/** Reads a calculation's inputs from plain lines, a column at a time. */
import { at } from "../../base/errors.js";
import type { Figure } from "../../figures/figure.js";
import type { PlainLines } from "../../input/plain-lines.js";
import { Column, FAULT, type Symbols } from "../quick/column.js";
import { type Batch, type BookColumn, MOST_SPELLINGS, type ValueColumn } from "./book-column.js";
import type { RiskReader } from "./risk-reader.js";
import { Spellings } from "./spellings.js";

const [QUOTE, DOLLAR, COMMA, POINT, ZERO, NINE] = [34, 36, 44, 46, 48, 57];

export class InputsReader {
  private readonly inputs: readonly CellReader[];
  private readonly named: CellReader<Figure | false>;
  private readonly dated: CellReader;

  constructor(
    private readonly reader: RiskReader,
    private readonly symbols: Symbols,
  ) {
    this.inputs = reader.values.map((column) => new CellReader(column, symbols));
    this.named = new CellReader(reader.edition[0], symbols);
    this.dated = new CellReader(reader.edition[1], symbols);
  }

  /** A column for each input, and then one for the edition. `troubled` gains the rows in which a cell is a fault. */
  read(lines: PlainLines, batch: Batch, troubled: Uint8Array): Column[] {
    const columns = this.inputs.map((input, i) => {
      const column = new Column(this.symbols, lines.size);
      const source = at(this.reader.values, i);
      const readDigits = digitsReader(source, lines, batch.mark === "point");
      for (let row = 0; row < lines.size; row++) {
        if (readDigits?.(column, row)) continue;
        input.read(column, lines, row, batch);
        if (column.kind(row) === FAULT) troubled[row] = 1;
      }
      return column;
    });
    const edition = new Column(this.symbols, lines.size);
    for (let row = 0; row < lines.size; row++)
      if (!this.named.read(edition, lines, row, batch)) this.dated.read(edition, lines, row, batch);
    return [...columns, edition];
  }
}

class CellReader<T extends Figure | false = Figure> {
  private readonly spellings: Spellings<T>;
  /** By entry. */
  private readonly cells: Column;

  constructor(column: BookColumn<T>, symbols: Symbols) {
    this.cells = new Column(symbols, MOST_SPELLINGS + 1);
    this.spellings = new Spellings(column, (entry, figure) => figure && this.cells.set(entry, figure));
  }

  /** Says whether the cell gave a figure. */
  read(into: Column, lines: PlainLines, row: number, batch: Batch): boolean {
    const entry = this.spellings.entry(lines, row, batch);
    into.adopt(row, this.cells, entry);
    return this.spellings.values[entry] !== false;
  }
}

/** An amount that each risk has to itself is not worth remembering. This says whether it has read one that the input allows. */
function digitsReader(
  { field, rule }: ValueColumn,
  lines: PlainLines,
  point: boolean,
): ((into: Column, row: number) => boolean) | undefined {
  if (!field || rule.choices || (rule.type !== "number" && rule.type !== "whole")) return undefined;
  const { chars } = lines;
  const [least, most] = [rule.min?.isZero() ? -1 : (rule.min?.toNumber() ?? -1), rule.max?.toNumber() ?? Infinity];
  return (into, row) =>
    readAmount(chars, lines.start(row, field.index), lines.stop(row, field.index), point, into, row) &&
    (rule.type === "number" || into.kind(row) === 0) &&
    into.value(row) > least &&
    into.value(row) < most;
}

/** Reads 1250 and, where the decimal mark is a point, 1250.50 and "$1,250.50". It leaves any other form to `parseNumber`. */
export function readAmount(
  chars: Uint16Array,
  from: number,
  to: number,
  point: boolean,
  into: Column,
  row: number,
): boolean {
  const quotes = chars[from] === QUOTE ? 1 : 0;
  const start = from + quotes + (chars[from + quotes] === DOLLAR ? 1 : 0);
  const stop = to - quotes;
  let units = 0;
  let wholeEnd = stop;
  let comma = -1;
  for (let i = start; i < stop; i++) {
    const code = chars[i] as number;
    if (code >= ZERO && code <= NINE) units = units * 10 + (code - ZERO);
    else if (!point || i === start || i > wholeEnd || i === stop - 1) return false;
    else if (code === POINT) wholeEnd = i;
    else if (code === COMMA && (comma < 0 ? i - start <= 3 && chars[start] !== ZERO : i - comma === 4)) comma = i;
    else return false;
  }
  // $000 says that a column is in thousands.
  if (stop <= start || stop - start > 20 || (units === 0 && stop - from > 1)) return false;
  return (comma < 0 || wholeEnd - comma === 4) && into.putExact(row, units, Math.max(0, stop - wholeEnd - 1));
}
