/** A file of any supported kind as a header and rows of text. Nothing is yet read as a number or a date. */
import { at, fail, type Problem } from "../base/errors.js";
import { findUnits, type SheetUnits, storedUnits } from "./column-units.js";
import { decoderFor, detectEncoding, doubtsOfWindows1252, isGuess, isWorkbook } from "./encoding.js";
import { type Area, cellPast, cellsOnly, type Grid, within } from "./grid.js";
import { readHeading } from "./heading.js";
import { detectLayout, extent, findHeader, isValue, type Layout, numbersTheColumns } from "./layout.js";
import { fillMerged } from "./merged-cells.js";
import type { DateOrder, DecimalMark, ReadOptions } from "./options.js";
import { failUnclosed, offsetOfLine, type Row, splitRows, tidyText } from "./rows.js";
import { checkOneTable } from "./several-tables.js";
import { checkTableSize, measureLines } from "./size.js";
import { readBytes, shownName } from "./source.js";
import { unitIn } from "./units.js";

export interface Sheet {
  /** As shown in messages. */
  file: string;
  /** One for each column; blank where a column has no name. */
  headers: readonly string[];
  headerLine: number;
  /** Each line of a header that has several. A column also answers to its own cell in one of them. */
  headerLines?: readonly (readonly string[])[];
  units?: SheetUnits;
  /** Where the sheet may hold several tables side by side, words that list them, to follow any error in reading it. */
  tables?: string;
  /** The entries of the `columns` option that a command worked out, and the user did not give. */
  inferred?: readonly string[];
  /** A row may have fewer cells than there are headers, or more. */
  rows: readonly Row[];
  options: ReadOptions;
  /** Absent for a workbook. */
  delimiter?: string;
  /** Cells in the header row as written, with the blank ones at its end. */
  width?: number;
  /** From making the sheet; a table read from it passes them on. */
  notes?: readonly Problem[];
  warnings?: readonly Problem[];
  /** Present when the sheet is one batch of a stream, and shared by all its batches. */
  settled?: Settled;
  /** Rows in the earlier batches of a stream. */
  rowsBefore?: number;
  /** Present when each row is the sum of some rows of the file. */
  records?: Records;
}

/** The rows of a file that were added up, a column at a time. */
export interface Records {
  /** The index of the sheet's row that each went into. */
  readonly cells: Int32Array;
  readonly lines: Int32Array;
  /** The columns that were added, by their index. */
  readonly columns: ReadonlyMap<number, Float64Array>;
}

/** What earlier batches decided, and later ones must follow. The maps are by column. */
export interface Settled {
  decimal?: DecimalMark;
  readonly dateOrders: Map<number, DateOrder>;
  readonly types: Map<number, "number" | "text" | "date">;
}

/** Enough rows to tell the rest of a header from the data below it. */
const HEADING_ROWS = 8;
const TITLE_LINES = 3;

/** Reads delimited text or a workbook. The path `-` is standard input. */
export async function readSheet(path: string, options: ReadOptions = {}, shownAs = shownName(path)): Promise<Sheet> {
  return sheetFromBytes(await readBytes(path, shownAs), shownAs, options);
}

export async function sheetFromBytes(bytes: Uint8Array, file: string, options: ReadOptions = {}): Promise<Sheet> {
  if (!isWorkbook(bytes)) {
    const encoding = detectEncoding(bytes, file, options);
    const text = decoderFor(encoding, file)(bytes, true);
    const warnings = isGuess(encoding, options) ? doubtsOfWindows1252(text, file) : [];
    const sheet = sheetFromText(text, file, options);
    return { ...sheet, warnings: [...warnings, ...(sheet.warnings ?? [])] };
  }
  const { readWorksheet } = await import("./workbook/worksheet.js");
  const view = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return sheetOfGrid(readWorksheet(view, file, options), file, options);
}

export function sheetFromText(text: string, file: string, options: ReadOptions = {}): Sheet {
  const tidy = tidyText(text);
  const lines = measureLines(tidy, file);
  const { delimiter, headerLine, headers } = detectLayout(tidy, file, options);
  checkTableSize(lines - headerLine, extent({ line: headerLine, cells: headers }), file);
  // The titles are split apart, so that a stray quotation mark among them does no harm.
  const start = offsetOfLine(tidy, headerLine);
  const titles = splitRows(tidy.slice(0, start), delimiter).rows.filter(({ cells }) => !/^sep=/i.test(cells[0] ?? ""));
  const { rows, unclosed } = splitRows(tidy.slice(start), delimiter, headerLine);
  if (unclosed !== undefined) failUnclosed(file, unclosed);
  const area = options.range === undefined ? undefined : cellsOnly(options.range, file);
  return {
    ...sheetOfGrid({ rows: titles.concat(rows), area }, file, options, area ? undefined : headerLine),
    delimiter,
  };
}

/** Finds the one table among the cells, or in the range of them that was asked for. */
function sheetOfGrid(grid: Grid, file: string, options: ReadOptions, headerLine = options.headerLine): Sheet {
  const { area, notes = [], warnings = [] } = grid;
  const rows = (area ? within(grid.rows, area) : grid.rows).filter((row) => !isRule(row));
  if (area && rows.length === 0) fail("input", `the range ${options.range} is empty`, { file });
  const header = findHeader(rows, file, { headerLine });
  const [start, shift] = [rows.indexOf(header), area?.left ?? 0];
  const tables = checkOneTable(rows, start, file, options, shift);

  const merged = (grid.merged ?? []).map((cells) => ({
    ...cells,
    left: cells.left - shift,
    right: cells.right - shift,
  }));
  const titles = [...(area ? unitsAbove(grid.rows, area) : []), ...rows.slice(0, start)];
  const heading = readHeading(titles, header, rows.slice(start + 1, start + 1 + HEADING_ROWS), merged);
  const body = fillMerged(rows.slice(start + 1 + heading.depth), merged, heading.headers);
  const [first, last] = [at(heading.lines, 0), at(heading.lines, -1)];
  const message = `lines ${first.line} to ${last.line} are read as one header`;
  return {
    ...sheetOf({ line: header.line, cells: heading.headers }, body, file, options),
    headerLines: first === last ? undefined : heading.lines.map(({ cells }) => cells),
    tables,
    units: storedUnits(findUnits(heading, body), heading.headers, grid.hiddenDigits?.slice(shift) ?? []),
    notes: first === last ? notes : [...notes, { place: { file, line: first.line }, message }],
    warnings: area ? [...warnings, ...cutShort(grid.rows, area, file)] : warnings,
  };
}

/** A line drawn with dashes or equals signs, as a query's output has under its header. */
function isRule({ cells }: Row): boolean {
  return cells.every((cell) => cell === "" || /^(?:-{4,}|={3,}|_{3,})$/.test(cell));
}

function cutShort(rows: readonly Row[], area: Area, file: string): Problem[] {
  const past = cellPast(rows, area);
  const message = `the table goes on past the range, at ${past?.cell}. Widen the range if that should be read`;
  return past ? [{ place: { file, line: past.line }, message }] : [];
}

/** A range that starts at its header must not lose the ($000) just above it. */
function unitsAbove(rows: readonly Row[], area: Area): Row[] {
  const near = within(rows, { ...area, top: area.top - TITLE_LINES, bottom: area.top - 1 });
  return near.filter(({ cells }) => cells.some(unitIn) && !cells.some(isValue));
}

/** The first batch of a stream. Its header has one line, and its units can only be above it. */
export function sheetOfLayout(layout: Layout, rows: readonly Row[], file: string, options: ReadOptions): Sheet {
  const header = { line: layout.headerLine, cells: layout.headers };
  const heading = { ...readHeading(layout.titles, header, [], []), headers: layout.headers };
  return { ...sheetOf(header, rows, file, options), delimiter: layout.delimiter, units: findUnits(heading, rows) };
}

/** The sheet that a header and the rows below it make. */
export function sheetOf(header: Row, rows: readonly Row[], file: string, options: ReadOptions): Sheet {
  const named = header.cells.slice(0, extent(header));
  checkTableSize(rows.length, named.length, file);
  return {
    file,
    headers: named.map((cell) => cell.replace(/\s+/g, " ")),
    headerLine: header.line,
    rows: rows[0] && numbersTheColumns(rows[0]) ? rows.slice(1) : rows,
    options,
    width: header.cells.length,
  };
}
