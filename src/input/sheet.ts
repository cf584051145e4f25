/** A file of any supported kind as a header and rows of text. Nothing is yet read as a number or a date. */
import { fail, type Problem } from "../errors.js";
import { LIMITS } from "../limits.js";
import { decoderFor, detectEncoding, isWorkbook } from "./encoding.js";
import { detectLayout, findHeader, numbersTheColumns, SAMPLE_LINES } from "./layout.js";
import type { DateOrder, DecimalMark, ReadOptions } from "./options.js";
import { countLineEnds, failUnclosed, offsetOfLine, type Row, splitRows, tidyText } from "./rows.js";
import { readBytes, shownName } from "./source.js";

export interface Sheet {
  /** As shown in messages. */
  file: string;
  /** One for each column; blank where a column has no name. */
  headers: readonly string[];
  headerLine: number;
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
}

/** What earlier batches decided, and later ones must follow. The maps are by column. */
export interface Settled {
  decimal?: DecimalMark;
  readonly dateOrders: Map<number, DateOrder>;
  readonly types: Map<number, "number" | "text" | "date">;
}

/** Reads delimited text or a workbook. The path `-` is standard input. */
export async function readSheet(path: string, options: ReadOptions = {}, shownAs = shownName(path)): Promise<Sheet> {
  return sheetFromBytes(await readBytes(path, shownAs), shownAs, options);
}

export async function sheetFromBytes(bytes: Buffer, file: string, options: ReadOptions = {}): Promise<Sheet> {
  if (!isWorkbook(bytes)) {
    return sheetFromText(decoderFor(detectEncoding(bytes, file, options), file)(bytes, true), file, options);
  }
  const { readWorksheet } = await import("./workbook.js");
  const { rows, notes } = await readWorksheet(bytes, file, options);
  const header = findHeader(rows, file, options);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const padded = rows.map(({ line, cells }) => ({
    line,
    cells: Array.from({ length: width }, (_, i) => cells[i] ?? ""),
  }));
  const below = padded.filter(({ line }) => line > header.line);
  return { ...sheetOf(header, below, file, options), width, notes };
}

export function sheetFromText(text: string, file: string, options: ReadOptions = {}): Sheet {
  const tidy = tidyText(text);
  if (tidy.length > LIMITS.inputRows && countLineEnds(tidy) > LIMITS.inputRows + SAMPLE_LINES) failTooLong(file);
  const { delimiter, headerLine, headers } = detectLayout(tidy, file, options);
  const { rows, unclosed } = splitRows(tidy.slice(offsetOfLine(tidy, headerLine)), delimiter, headerLine);
  if (unclosed !== undefined) failUnclosed(file, unclosed);
  return { ...sheetOf({ line: headerLine, cells: headers }, rows.slice(1), file, options), delimiter };
}

/** The sheet that a header and the rows below it make. */
export function sheetOf(header: Row, rows: readonly Row[], file: string, options: ReadOptions): Sheet {
  const named = header.cells.slice(0, header.cells.findLastIndex((cell) => cell !== "") + 1);
  if (named.length > LIMITS.inputColumns) {
    fail("limit", `the file has ${named.length} columns, over the limit of ${LIMITS.inputColumns}`, { file });
  }
  if (rows.length > LIMITS.inputRows) failTooLong(file);
  return {
    file,
    headers: named.map((cell) => cell.replace(/\s+/g, " ")),
    headerLine: header.line,
    rows: rows[0] && numbersTheColumns(rows[0]) ? rows.slice(1) : rows,
    options,
    width: header.cells.length,
  };
}

function failTooLong(file: string): never {
  const remedy = "Reduce detail records with ratemake summarize first";
  return fail("limit", `the file is over the limit of ${LIMITS.inputRows} rows. ${remedy}`, { file });
}
