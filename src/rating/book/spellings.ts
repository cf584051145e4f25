/** Reads a column of plain lines. A cell is known by its characters, and only a new spelling is read as a row's cell is. */
import type { PlainLines } from "../../input/plain-lines.js";
import { type Batch, type BookColumn, MOST_SPELLINGS } from "./book-column.js";

/** The entry of a spelling that there was no room to keep. The next such spelling replaces it. */
const PASSING = 0;
const SLOTS = 1 << 17;

export class Spellings<T> {
  /** By entry. */
  readonly values: T[] = [];
  private count = 1;
  /** A hash table of entries. */
  private readonly slots = new Int32Array(SLOTS);
  /** The characters of all the entries, and where those of each one start. */
  private chars = new Uint16Array(256);
  private readonly starts = new Int32Array(MOST_SPELLINGS + 2);

  /** `learned` is told of each new entry. */
  constructor(
    private readonly column: BookColumn<T>,
    private readonly learned?: (entry: number, value: T) => void,
  ) {}

  at(lines: PlainLines, row: number, batch: Batch): T {
    return this.values[this.entry(lines, row, batch)] as T;
  }

  /** A column that the book lacks reads as empty. */
  entry(lines: PlainLines, row: number, batch: Batch): number {
    const { slots, starts, chars: kept } = this;
    const { chars } = lines;
    const { field } = this.column;
    const start = field ? lines.start(row, field.index) : 0;
    const length = field ? lines.stop(row, field.index) - start : 0;
    let hash = 0;
    for (let i = 0; i < length; i++) hash = Math.imul(hash + (chars[start + i] as number), 0x9e3779b1);
    for (hash >>>= 15; ; hash = (hash + 1) % SLOTS) {
      const entry = slots[hash] as number;
      if (entry === PASSING) break;
      const from = starts[entry] as number;
      if ((starts[entry + 1] as number) - from !== length) continue;
      let same = 0;
      while (same < length && kept[from + same] === chars[start + same]) same++;
      if (same === length) return entry;
    }
    const value = this.column.read(lines.row(row), batch);
    const entry = this.count > MOST_SPELLINGS ? PASSING : this.keep(hash, chars.subarray(start, start + length));
    this.values[entry] = value;
    this.learned?.(entry, value);
    return entry;
  }

  private keep(slot: number, spelling: Uint16Array): number {
    const from = this.starts[this.count] as number;
    if (from + spelling.length > this.chars.length) {
      const full = this.chars;
      this.chars = new Uint16Array(2 * (from + spelling.length));
      this.chars.set(full);
    }
    this.chars.set(spelling, from);
    this.starts[this.count + 1] = from + spelling.length;
    this.slots[slot] = this.count;
    return this.count++;
  }
}
