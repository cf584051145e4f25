/** Changes cells in a CSV text, and leaves every other character as it is. */
import { countLineEnds, tidyText } from "../../input/rows.js";

interface CellSpan {
  readonly start: number;
  readonly end: number;
}

export class CsvEditor {
  private readonly lineEnd: string;

  constructor(
    public text: string,
    private readonly delimiter: string,
  ) {
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  }

  /** The cells of the row that starts on a line, which counts from 1. */
  row(line: number): string[] {
    return this.spansOn(line).map(({ start, end }) => {
      const written = this.text.slice(start, end).trim();
      return written.startsWith('"') ? written.slice(1, -1).replaceAll('""', '"').trim() : written;
    });
  }

  /** A cell keeps its quotes and its padding. A row that is too short gains cells. */
  set(line: number, column: number, value: string): void {
    const spans = this.spansOn(line);
    const last = spans.at(-1)?.end ?? 0;
    const { start, end } = spans[column] ?? { start: last, end: last };
    const [, before = "", old = "", after = ""] = /^( *)(.*?)( *)$/s.exec(this.text.slice(start, end)) ?? [];
    const padding = this.delimiter.repeat(Math.max(0, column + 1 - spans.length));
    const written = padding + before + this.spell(value, old.startsWith('"')) + after;
    this.text = this.text.slice(0, start) + written + this.text.slice(end);
  }

  /** Adds a row under the one on a line, and gives its own line. */
  addRow(under: number, cells: readonly string[]): number {
    const end = this.spansOn(under).at(-1)?.end ?? this.text.length;
    const above = this.text.slice(0, end) + this.lineEnd;
    this.text = above + cells.map((cell) => this.spell(cell)).join(this.delimiter) + this.text.slice(end);
    return countLineEnds(tidyText(above)) + 1;
  }

  private spell(value: string, isQuoted = false): string {
    return isQuoted || value.includes(this.delimiter) || value.includes('"')
      ? `"${value.replaceAll('"', '""')}"`
      : value;
  }

  private spansOn(line: number): CellSpan[] {
    const mark = `\\u{${this.delimiter.codePointAt(0)?.toString(16)}}`;
    const cell = new RegExp(` *"(?:[^"]|"")*" *|[^${mark}\\r\\n]*`, "uy");
    const spans: CellSpan[] = [];
    const lineEnd = line > 1 ? [...this.text.matchAll(/\r\n?|\n/g)][line - 2] : undefined;
    for (let start = lineEnd ? lineEnd.index + lineEnd[0].length : 0; ; ) {
      cell.lastIndex = start;
      const end = start + (cell.exec(this.text)?.[0].length ?? 0);
      spans.push({ start, end });
      if (!this.text.startsWith(this.delimiter, end)) return spans;
      start = end + this.delimiter.length;
    }
  }
}
