/** The cells of a file, which are its rows with the same keys, and their exact sums. Each row's own figures are kept too. */
import { Decimal } from "../../figures/decimal.js";
import { joinKeys } from "../../figures/keys.js";
import type { PlainLines } from "../plain-lines.js";
import type { Row } from "../rows.js";
import type { Records } from "../sheet.js";
import type { PlainNumbers } from "./plain-numbers.js";

const FIRST_CAPACITY = 1 << 14;

/** One column. A cell's sum is kept as whole units, billionths, billionths of those, and a decimal for all else. */
class Sums {
  values = new Float64Array(FIRST_CAPACITY);
  readonly parts: number[] = [];
  readonly others = new Map<number, Decimal>();

  sum(cell: number): Decimal {
    const [whole, billionths, least] = this.parts.slice(3 * cell, 3 * cell + 3);
    return Decimal.sum(whole ?? 0, `${billionths}e-9`, `${least}e-18`, this.others.get(cell) ?? 0);
  }
}

export class Tally {
  /** The first row of each cell. */
  readonly cells: Row[] = [];
  size = 0;
  private cellOfRow = new Int32Array(FIRST_CAPACITY);
  private lineOfRow = new Int32Array(FIRST_CAPACITY);
  private readonly sums: ReadonlyMap<number, Sums>;
  private readonly byKeys = new Map<string, number>();
  /** By a hash of the keys as a plain line spells them. */
  private readonly bySpelling = new Map<number, { readonly cell: number; readonly spellings: readonly string[] }>();

  /** `keys` and `columns` are indexes of the file's columns. */
  constructor(
    private readonly keys: readonly number[],
    columns: readonly number[],
  ) {
    this.sums = new Map(columns.map((column) => [column, new Sums()]));
  }

  /** Gives the row's number, for `addAmount`. */
  addRow(row: Row): number {
    return this.append(this.cellOf(row), row.line);
  }

  addAmount(row: number, column: number, amount: Decimal): void {
    const [sums, cell] = [this.sumsOf(column), this.cellOfRow[row] as number];
    (sums.values[row] as number) += amount.toNumber();
    if (!amount.isZero()) sums.others.set(cell, sums.others.get(cell)?.plus(amount) ?? amount);
  }

  addLines(lines: PlainLines, columns: readonly PlainNumbers[]): void {
    const first = this.size;
    for (let row = 0; row < lines.size; row++) this.append(this.cellOfLine(lines, row), lines.firstLine + row);
    for (const { index, values, parts } of columns) {
      const sums = this.sumsOf(index);
      sums.values.set(values, first);
      for (let row = 0; row < lines.size; row++) {
        const start = 3 * (this.cellOfRow[first + row] as number);
        for (let i = 0; i < 3; i++) (sums.parts[start + i] as number) += parts[3 * row + i] as number;
      }
    }
  }

  sum(cell: number, column: number): Decimal {
    return this.sumsOf(column).sum(cell);
  }

  get records(): Records {
    const { size, cellOfRow, lineOfRow, sums } = this;
    const columns = new Map([...sums].map(([column, { values }]) => [column, values.subarray(0, size)]));
    return { cells: cellOfRow.subarray(0, size), lines: lineOfRow.subarray(0, size), columns };
  }

  private sumsOf(column: number): Sums {
    return this.sums.get(column) as Sums;
  }

  private append(cell: number, line: number): number {
    if (this.size === this.cellOfRow.length) this.grow();
    this.cellOfRow[this.size] = cell;
    this.lineOfRow[this.size] = line;
    return this.size++;
  }

  private grow(): void {
    const into = <T extends Int32Array | Float64Array>(larger: T, old: T): T => {
      larger.set(old);
      return larger;
    };
    this.cellOfRow = into(new Int32Array(2 * this.size), this.cellOfRow);
    this.lineOfRow = into(new Int32Array(2 * this.size), this.lineOfRow);
    for (const sums of this.sums.values()) sums.values = into(new Float64Array(2 * this.size), sums.values);
  }

  private cellOf(row: Row): number {
    const keys = joinKeys(this.keys.map((index) => row.cells[index] ?? ""));
    const known = this.byKeys.get(keys);
    if (known !== undefined) return known;
    for (const { parts } of this.sums.values()) parts.push(0, 0, 0);
    this.byKeys.set(keys, this.cells.length);
    return this.cells.push(row) - 1;
  }

  /** A spelling that has been met before is known without making a string of it. */
  private cellOfLine(lines: PlainLines, row: number): number {
    const { chars } = lines;
    let hash = 0;
    for (const key of this.keys)
      for (let i = lines.start(row, key), stop = lines.stop(row, key); i <= stop; i++)
        hash = Math.imul(hash ^ (chars[i] as number), 0x01000193);
    const known = this.bySpelling.get(hash >> 2);
    if (known && this.isSpelled(lines, row, known.spellings)) return known.cell;
    const cell = this.cellOf(lines.row(row));
    const spellings = this.keys.map((key) =>
      Buffer.from(chars.buffer).toString("utf16le", 2 * lines.start(row, key), 2 * lines.stop(row, key)),
    );
    this.bySpelling.set(hash >> 2, { cell, spellings });
    return cell;
  }

  private isSpelled(lines: PlainLines, row: number, spellings: readonly string[]): boolean {
    for (let k = 0; k < spellings.length; k++) {
      const key = this.keys[k] as number;
      const spelling = spellings[k] as string;
      const start = lines.start(row, key);
      if (lines.stop(row, key) - start !== spelling.length) return false;
      for (let i = 0; i < spelling.length; i++) if (lines.chars[start + i] !== spelling.charCodeAt(i)) return false;
    }
    return true;
  }
}
