/** Delimited text to rows of trimmed cells, each with the line it starts on. */
import { CsvError, parse } from "csv-parse/sync";
import { fail } from "../base/errors.js";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface SplitText {
  /** Without the blank ones. */
  readonly rows: Row[];
  /** The first line of a row with a quotation mark that is never closed. `rows` stops before it. */
  readonly unclosed?: number;
}

const EQUALS_SIGN = 61;

/** Line endings become LF, and zero bytes spaces. A byte-order mark, zero-width spaces and DOS's end-of-file mark go. */
export function tidyText(text: string): string {
  const tidy = text
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(/[\ufeff\u200b]/g, "")
    .replaceAll("\0", " ");
  return tidy.endsWith("\x1a") ? tidy.slice(0, -1) : tidy;
}

/** Splits text that has been through `tidyText`. */
export function splitRows(text: string, delimiter: string, firstLine = 1): SplitText {
  return text.includes('"') ? splitQuoted(text, delimiter, firstLine) : splitPlain(text, delimiter, firstLine);
}

export function failUnclosed(file: string, line: number): never {
  return fail("input", 'a quotation mark (") opens a cell and is never closed. Close it or remove it', { file, line });
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let i = text.indexOf("\n"); i >= 0; i = text.indexOf("\n", i + 1)) count++;
  return count;
}

/** Where a line starts; the text's length if it has no such line. */
export function offsetOfLine(text: string, line: number): number {
  let offset = 0;
  for (let n = 1; n < line && offset < text.length; n++) offset = text.indexOf("\n", offset) + 1 || text.length;
  return offset;
}

/** With no quotation marks there is nothing to parse, and splitting is several times quicker. */
function splitPlain(text: string, delimiter: string, firstLine: number): SplitText {
  const rows: Row[] = [];
  let line = firstLine;
  const cells: string[] = [];
  let next = text.indexOf(delimiter);
  for (let start = 0; start <= text.length; line++) {
    const lineEnd = text.indexOf("\n", start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    let count = 0;
    for (; next >= 0 && next < end; next = text.indexOf(delimiter, start)) {
      cells[count++] = text.slice(start, next);
      start = next + delimiter.length;
    }
    cells[count++] = text.slice(start, end);
    addRow(rows, line, cells.slice(0, count));
    start = end + 1;
  }
  return { rows };
}

function splitQuoted(text: string, delimiter: string, firstLine: number): SplitText {
  const options = { delimiter, record_delimiter: "\n", relax_column_count: true, relax_quotes: true };
  const padding = delimiter.length === 1 && delimiter !== " " ? paddingAroundQuotes(delimiter) : undefined;
  const unpadded = padding && / "|" /.test(text) ? text.replace(padding, "$1") : text;
  let records: string[][];
  let complete = true;
  try {
    records = parse(unpadded, options);
  } catch (error) {
    if (!(error instanceof CsvError) || error.code !== "CSV_QUOTE_NOT_CLOSED") throw error;
    const whole = Number(error.records);
    records = whole > 0 ? parse(unpadded, { ...options, to: whole }) : [];
    complete = false;
  }
  const rows: Row[] = [];
  let line = firstLine;
  for (const cells of records) {
    // A stray mark that pairs with one on a later line would swallow the rows between them.
    if (cells.some((cell) => cell.startsWith('"') && cell.includes("\n"))) return { rows, unclosed: line };
    const lines = cells.reduce((count, cell) => count + countLineEnds(cell), 1);
    addRow(rows, line, cells);
    line += lines;
  }
  return complete ? { rows } : { rows, unclosed: line };
}

/** Matches a quoted cell with the spaces around it, as in `a, "b, c" , d`. */
function paddingAroundQuotes(delimiter: string): RegExp {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new RegExp(`(?<=^|${mark}) *("[^"]*(?:""[^"]*)*") *(?=$|${mark})`, "gm");
}

function addRow(rows: Row[], line: number, cells: string[]): void {
  const above = rows[rows.length - 1]?.cells;
  let blank = true;
  for (let i = 0; i < cells.length; i++) {
    let cell = cells[i] ?? "";
    // Keys repeat down a file. Sharing the row above's text keeps a long one small in memory.
    if (cell === above?.[i]) cell = above[i] ?? "";
    else cell = cell.trim();
    // ="0005" is how some systems keep Excel from dropping the zeros.
    if (cell.charCodeAt(0) === EQUALS_SIGN && /^="[^"]*"$/.test(cell)) cell = cell.slice(2, -1);
    if (cell !== "") blank = false;
    cells[i] = cell;
  }
  if (!blank) rows.push({ line, cells });
}
