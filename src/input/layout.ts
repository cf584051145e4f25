/** Finds a file's delimiter and its header, from its first lines alone. */
import { at, fail } from "../base/errors.js";
import { writtenDate } from "./date.js";
import { isNumber } from "./number.js";
import { optionHint, type ReadOptions } from "./options.js";
import { failUnclosed, offsetOfLine, type Row, splitRows, tidyText } from "./rows.js";
import { isUsualName } from "./usual-names.js";

export interface Layout {
  readonly delimiter: string;
  readonly headerLine: number;
  /** Every cell of the header row, blank ones too. */
  readonly headers: readonly string[];
  /** The rows above a header that was found, and not given. */
  readonly titles: readonly Row[];
}

/** On a tie the earlier wins: commas turn up inside numbers and names, and the others seldom do. */
const DELIMITERS = ["\t", ";", "|", ","];
const DELIMITER_NAMES = new Map(Object.entries({ tab: "\t", "\\t": "\t", semicolon: ";", pipe: "|", comma: "," }));
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
export const SAMPLE_LINES = 200;
/** How far below a title its header is looked for, in rows that are not blank. */
const TITLE_ROWS = 20;
const OLDEST_AGE = 999;

/** `head` is the start of the file's text, or all of it. */
export function detectLayout(head: string, file: string, options: ReadOptions = {}): Layout {
  const first = options.headerLine ?? 1;
  const text = tidyText(head.slice(0, offsetOfLine(head, first + SAMPLE_LINES)));
  const declared = SEP_LINE.exec(text)?.[1];
  const from = Math.max(first, declared ? 2 : 1);
  const sample = text.slice(offsetOfLine(text, from), offsetOfLine(text, from + SAMPLE_LINES));
  const delimiter = namedDelimiter(options.delimiter, file) ?? declared ?? likeliestDelimiter(sample, from, options);
  const { rows, unclosed } = splitRows(sample, delimiter, from);
  if (unclosed !== undefined && rows.length === 0) failUnclosed(file, unclosed);
  const header = findHeader(rows, file, options);
  return { delimiter, headerLine: header.line, headers: header.cells, titles: rows.slice(0, rows.indexOf(header)) };
}

/** The header among a file's first rows, below any titles. */
export function findHeader(rows: readonly Row[], file: string, { headerLine }: ReadOptions): Row {
  if (headerLine === undefined) {
    if (rows.length === 0) fail("input", "the file is empty. It needs a header and rows of data", { file });
    return at(rows, headerIndex(rows.slice(0, SAMPLE_LINES)));
  }
  const remedy = `Correct ${optionHint("header-line", String(headerLine))}`;
  const header = rows.find(({ line }) => line === headerLine);
  return header ?? fail("input", `there is no header on this line. ${remedy}`, { file, line: headerLine });
}

/** A row such as (1), (2), (3), which numbers an exhibit's columns and would otherwise read as negative amounts. */
export function numbersTheColumns({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== "");
  return filled.length > 1 && filled.every((cell, i) => new RegExp(`^\\(${i + 1}\\)(?:$| ?=)`).test(cell));
}

function namedDelimiter(name: string | undefined, file: string): string | undefined {
  if (name === undefined) return undefined;
  const delimiter = DELIMITER_NAMES.get(name.toLowerCase()) ?? name;
  if (/^[^"\r\n]$/.test(delimiter)) return delimiter;
  return fail("usage", `"${name}" is not a delimiter. Give one character, or comma, semicolon, tab or pipe`, { file });
}

function likeliestDelimiter(sample: string, firstLine: number, options: ReadOptions): string {
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  if (present.length === 0) return ",";
  if (isOneColumnOfNumbers(sample, present)) return "\t";
  if (present.length === 1) return at(present, 0);
  const scores = present.map((delimiter) => fit(splitRows(sample, delimiter, firstLine).rows, options));
  return at(present, scores.indexOf(Math.max(...scores)));
}

/** Such a column, of 1,234 or 0,5, has commas that separate nothing. */
function isOneColumnOfNumbers(sample: string, delimiters: readonly string[]): boolean {
  const lines = sample.split("\n").filter((line) => line.trim() !== "");
  const first = lines.findIndex((line) => delimiters.some((delimiter) => line.includes(delimiter)));
  return first > 0 && lines.slice(first).every((line) => !line.includes("\t") && isNumber(line));
}

/** How much like a table the rows are, when split at one of the delimiters. */
function fit(rows: readonly Row[], { headerLine }: ReadOptions): number {
  const table = rows.slice(headerLine === undefined ? headerIndex(rows) : 0);
  const header = table[0];
  if (header === undefined || header.cells.length < 2) return Number.NEGATIVE_INFINITY;
  const fits = (row: Row): boolean => row.cells.length > 1 && extent(row) <= header.cells.length;
  // Numbers on both sides of another delimiter, as in "5;2", are two cells that were not split.
  const unsplit = (row: Row): boolean => row.cells.some((cell) => /^[-\d.]+[\t;|][-\d.\t;|]+$/.test(cell));
  const score = table.reduce((sum, row) => sum + (fits(row) ? 1 : -1) - (unsplit(row) ? 0.75 : 0), 0);
  if (!readsAsHeader(header)) return score - table.length / 2;
  return header.cells.some(isColumnName) ? score + table.length : score;
}

/** The first row that spans most of the table, unless a better header follows it closely. */
function headerIndex(rows: readonly Row[]): number {
  const widths = rows.map(filled).sort((a, b) => b - a);
  // The second widest, so that one runaway row or title does not set the standard.
  const width = widths[rows.length > 2 ? 1 : 0] ?? 0;
  if (width < 2) return singleHeaderIndex(rows);
  const spans = (row: Row): boolean =>
    !numbersTheColumns(row) &&
    !numbersYears(row, rows[rows.indexOf(row) + 1]) &&
    (filled(row) > width / 2 || (filled(row) > 1 && readsAsHeader(row)));
  const start = Math.max(0, rows.findIndex(spans));
  let best = start;
  for (let i = start + 1; i < Math.min(rows.length - 1, start + TITLE_ROWS); i++) {
    const [above, row, next] = [at(rows, best), at(rows, i), at(rows, i + 1)];
    if (filled(above) >= width && readsAsHeader(above) && above.cells.some(isColumnName)) break;
    if (numbersYears(row, next)) continue;
    if (!readsAsHeader(row)) {
      if (filled(row) >= width && width > 2) break;
      continue;
    }
    const setApart = row.line > at(rows, i - 1).line + 1 && next.line === row.line + 1;
    const unlike = above.cells.length !== row.cells.length || setApart || !readsAsHeader(above);
    const headsData = !readsAsHeader(next) && filled(row) >= width;
    if (filled(row) > filled(above) ? headsData || unlike : headsData && (unlike || isLabel(above))) best = i;
    else if (headsData) break;
  }
  return best;
}

/** Schedule P numbers its columns 1, 2, 3 above their years. */
export function numbersYears({ cells }: Row, next: Row | undefined): boolean {
  const first = cells.indexOf("1");
  const year = Number(next?.cells[first]);
  return (
    year > OLDEST_AGE &&
    [1, 2].every((i) => cells[first + i] === String(i + 1) && Number(next?.cells[first + i]) === year + i)
  );
}

/** In a file of one column, a title is told by its many words or by the blank line below it. */
function singleHeaderIndex(rows: readonly Row[]): number {
  const isTitle = (row: Row, next: Row | undefined): boolean =>
    next !== undefined && readsAsHeader(next) && (next.line > row.line + 1 || row.cells.join("").split(" ").length > 2);
  const firstValue = rows.findIndex(({ cells }) => cells.some(isValue));
  return rows.slice(0, Math.max(firstValue, 0)).findLastIndex((row, i) => isTitle(row, rows[i + 1])) + 1;
}

/** Names throughout; or names and then the rising ages or dates of a triangle. */
export function readsAsHeader({ cells }: Row): boolean {
  const named = cells.filter((cell) => cell !== "");
  const firstValue = named.findIndex(isValue);
  if (firstValue < 0) return true;
  // A second triangle may stand beside the first.
  const again = named.indexOf(at(named, firstValue), firstValue + 2);
  const values = named.slice(firstValue, again < 0 ? undefined : again).filter(isValue);
  if (values.length < 2 || (firstValue === 0 && cells[0] !== "")) return false;
  if (!values.some(isNumber)) return values.length > 2;
  const numbers = values.map(Number);
  if (numbers.every((age, i) => age % 3 === 0 && age <= OLDEST_AGE && age > (numbers[i - 1] ?? -1))) return true;
  return numbers.length > 2 && numbers.every((count, i) => count === at(numbers, 0) + i);
}

/** Written as a program would name a column, or one of the names that actuaries use. */
function isColumnName(cell: string): boolean {
  return /^[a-z][a-z\d]*(?:_[a-z\d]+)+$/.test(cell) || isUsualName(cell.toLowerCase().replaceAll(" ", "_"));
}

/** A line such as `Company:,Acme` or `# made by, for`. */
function isLabel({ cells: [first = ""] }: Row): boolean {
  return first.endsWith(":") || first.startsWith("# ");
}

export function isValue(cell: string): boolean {
  return /\d/.test(cell) && (isNumber(cell) || writtenDate(cell) !== undefined);
}

export function filled({ cells }: Row): number {
  let count = 0;
  for (let i = 0; i < cells.length; i++) if (cells[i] !== "") count++;
  return count;
}

/** The number of cells up to the last that is not blank. */
export function extent({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}
