/**
 * Lines of delimited text that need no repair: each is one row, with as many cells as the header. Their cells are found
 * without being copied, which is what makes a long file quick to read.
 */
import { at } from "../base/errors.js";
import { type Row, splitRows } from "./rows.js";

const [LINE_END, SPACE, QUOTE, EQUALS, TILDE] = [10, 32, 34, 61, 126];

/** A stretch of tidied text that starts at the start of a line. */
export class Stretch {
  private codes?: Uint16Array;

  constructor(readonly text: string) {}

  /** An array is much quicker to run through than a string. */
  get chars(): Uint16Array {
    if (!this.codes) {
      this.codes = new Uint16Array(this.text.length);
      Buffer.from(this.codes.buffer).write(this.text, "utf16le");
    }
    return this.codes;
  }
}

export class PlainLines {
  readonly chars: Uint16Array;
  /** Where each cell starts, row after row, and then where the next line does. */
  private readonly starts: Int32Array;

  constructor(
    private readonly stretch: Stretch,
    private readonly delimiter: string,
    private readonly width: number,
    readonly size: number,
    readonly firstLine: number,
  ) {
    this.chars = stretch.chars;
    this.starts = new Int32Array(width * size + 1);
  }

  /** Finds the cells, from this offset on. "short" means that the text ran out first. */
  scan(offset: number): "plain" | "short" | "untidy" {
    const { chars, starts, width, size } = this;
    const mark = this.delimiter.charCodeAt(0);
    if (this.delimiter.length !== 1 || mark === SPACE) return "untidy";
    let i = offset;
    let cell = 0;
    starts[0] = i;
    for (let row = 1; row <= size; row++) {
      const lineStart = i;
      for (let code = 0; code !== LINE_END; i++) {
        if (i >= chars.length) return "short";
        code = chars[i] as number;
        if (code === mark || code === LINE_END) starts[++cell] = i + 1;
        else if (code === QUOTE) {
          i = i === starts[cell] ? closingQuote(chars, i, mark) : -1;
          if (i < 0) return "untidy";
        }
      }
      if (cell !== row * width || isBlank(chars, lineStart, i, mark)) return "untidy";
    }
    return "plain";
  }

  /** The offset after the last line. */
  get end(): number {
    return this.start(this.size, 0);
  }

  start(row: number, column: number): number {
    return this.starts[row * this.width + column] as number;
  }

  /** The offset just after a cell. */
  stop(row: number, column: number): number {
    return this.start(row, column + 1) - 1;
  }

  includes(text: string): boolean {
    return this.stretch.text.slice(this.start(0, 0), this.end).includes(text);
  }

  /** The cell as its row gives it, if it is printable ASCII that needs no tidying but the loss of its quotes. */
  simpleCell(row: number, column: number): string | undefined {
    const { chars } = this;
    const quotes = chars[this.start(row, column)] === QUOTE ? 1 : 0;
    const start = this.start(row, column) + quotes;
    const stop = this.stop(row, column) - quotes;
    for (let i = start; i < stop; i++) {
      const code = chars[i] as number;
      if (code <= QUOTE || code > TILDE) return undefined;
    }
    return this.stretch.text.slice(start, stop);
  }

  /** From a copy, because a cell's text would keep alive the whole stretch that it was cut from. */
  row(row: number): Row {
    const [start, stop] = [this.start(row, 0), this.start(row + 1, 0)];
    const line = Buffer.from(this.chars.buffer, 2 * start, 2 * (stop - start)).toString("utf16le");
    return at(splitRows(line, this.delimiter, this.firstLine + row).rows, 0);
  }

  rows(): Row[] {
    return splitRows(this.stretch.text.slice(this.start(0, 0), this.end), this.delimiter, this.firstLine).rows;
  }
}

/** -1 unless the quotes close on this line, at the end of the cell. */
function closingQuote(chars: Uint16Array, opening: number, mark: number): number {
  for (let i = opening + 1; i < chars.length && chars[i] !== LINE_END; i++) {
    if (chars[i] !== QUOTE) continue;
    if (chars[i + 1] !== QUOTE) return chars[i + 1] === mark || chars[i + 1] === LINE_END ? i : -1;
    i++;
  }
  return -1;
}

/** True also of some lines that are not. */
function isBlank(chars: Uint16Array, start: number, stop: number, mark: number): boolean {
  for (let i = start; i < stop; i++) {
    const code = chars[i] as number;
    if (code > QUOTE && code <= TILDE && code !== mark && code !== EQUALS) return false;
  }
  return true;
}
