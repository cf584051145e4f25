/** Finds the rows of a long file that agree in some columns. Of each row it keeps only a 64-bit hash and the line. */
import type { Problem } from "../base/errors.js";
import { PlainLines } from "./plain-lines.js";
import { andMore } from "./reading.js";
import type { Row } from "./rows.js";

export type SomeRows = readonly Row[] | PlainLines;

/** Spaces and quotes, which come up to this code, are passed over, so that a plain line hashes as its tidied row does. */
const LAST_IGNORED = 34;
const END_OF_CELL = 0x10000;
/** Two halves of the hash, and the line. */
const WIDTH = 3;

const mixLow = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);
const mixHigh = (hash: number, code: number): number => Math.imul(((hash << 13) | (hash >>> 19)) ^ code, 0x5bd1e995);

export class Fingerprints {
  size = 0;
  private kept = new Int32Array(WIDTH << 12);

  /** `columns` are indexes of the file's columns. */
  constructor(private readonly columns: readonly number[]) {}

  add(rows: SomeRows): void {
    if (rows instanceof PlainLines) for (let row = 0; row < rows.size; row++) this.addLine(rows, row);
    else for (const row of rows) if (row.cells.some(Boolean)) this.addRow(row);
  }

  lineOf(row: number): number {
    return this.kept[WIDTH * row + 2] as number;
  }

  agree(row: number, other: number): boolean {
    const { kept } = this;
    return kept[WIDTH * row] === kept[WIDTH * other] && kept[WIDTH * row + 1] === kept[WIDTH * other + 1];
  }

  /** Calls `visit` with each row that agrees with an earlier one, and the first of those. Rows count from 0. */
  eachRepeat(visit: (row: number, first: number) => void): void {
    const bits = Math.ceil(Math.log2(1.5 * this.size + 2));
    const slots = new Int32Array(2 ** bits).fill(-1);
    for (let row = 0; row < this.size; row++) {
      let slot = (this.kept[WIDTH * row + 1] as number) >>> (32 - bits);
      while (slots[slot] !== -1 && !this.agree(row, slots[slot] as number)) slot = (slot + 1) % slots.length;
      if (slots[slot] === -1) slots[slot] = row;
      else visit(row, slots[slot] as number);
    }
  }

  /** How many rows agree with an earlier one, with the lines of the first such pair. */
  repeats(): { count: number; line: number; earlier: number } {
    let [count, line, earlier] = [0, 0, 0];
    this.eachRepeat((row, first) => {
      if (count++ === 0) [line, earlier] = [this.lineOf(row), this.lineOf(first)];
    });
    return { count, line, earlier };
  }

  private addRow({ cells, line }: Row): void {
    let [low, high] = [1, 1];
    for (const column of this.columns) {
      const cell = cells[column] ?? "";
      for (let i = 0; i <= cell.length; i++) {
        const code = i < cell.length ? cell.charCodeAt(i) : END_OF_CELL;
        if (code > LAST_IGNORED) [low, high] = [mixLow(low, code), mixHigh(high, code)];
      }
    }
    this.keep(low, high, line);
  }

  private addLine(lines: PlainLines, row: number): void {
    const { chars } = lines;
    let low = 1;
    let high = 1;
    for (const column of this.columns)
      for (let i = lines.start(row, column), stop = lines.stop(row, column); i <= stop; i++) {
        const code = i < stop ? (chars[i] as number) : END_OF_CELL;
        if (code <= LAST_IGNORED) continue;
        low = mixLow(low, code);
        high = mixHigh(high, code);
      }
    this.keep(low, high, lines.firstLine + row);
  }

  private keep(low: number, high: number, line: number): void {
    const start = WIDTH * this.size++;
    if (start === this.kept.length) {
      const larger = new Int32Array(2 * start);
      larger.set(this.kept);
      this.kept = larger;
    }
    this.kept[start] = low;
    this.kept[start + 1] = high;
    this.kept[start + 2] = line;
  }
}

/** Reads all the rows of a file, some at a time, and then says what is wrong with them. */
export interface RowSearch {
  add(rows: SomeRows): void;
  /** Gives its warnings, or fails. */
  finish(): Problem[];
}

/** Warns of rows that are the same in every column. It searches the first `most` rows. */
export function copySearch(
  { file, headers }: { readonly file: string; readonly headers: readonly string[] },
  most = Number.POSITIVE_INFINITY,
): RowSearch {
  const rows = new Fingerprints([...headers.keys()]);
  return {
    add: (more) => (rows.size < most ? rows.add(more) : undefined),
    finish: () => {
      const { count, line, earlier } = rows.repeats();
      const message = `this row repeats line ${earlier}, and both are counted${andMore(count)}. Remove the copies, or add a column that tells them apart`;
      return count > 0 ? [{ place: { file, line }, message }] : [];
    },
  };
}
