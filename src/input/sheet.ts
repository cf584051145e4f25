/** A file of any supported kind as a header and rows of text. Nothing is yet read as a number or a date. */
import type { Problem } from "../base/errors.js";
import { decoderFor, detectEncoding, doubtsOfWindows1252, isGuess, isWorkbook } from "./encoding.js";
import { detectLayout, extent, findHeader, numbersTheColumns } from "./layout.js";
import type { DateOrder, DecimalMark, ReadOptions } from "./options.js";
import { failUnclosed, offsetOfLine, type Row, splitRows, tidyText } from "./rows.js";
import { checkTableSize, measureLines } from "./size.js";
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

export async function sheetFromBytes(bytes: Uint8Array, file: string, options: ReadOptions = {}): Promise<Sheet> {
  if (!isWorkbook(bytes)) {
    const encoding = detectEncoding(bytes, file, options);
    const text = decoderFor(encoding, file)(bytes, true);
    const warnings = isGuess(encoding, options) ? doubtsOfWindows1252(text, file) : [];
    return { ...sheetFromText(text, file, options), warnings };
  }
  const { readWorksheet } = await import("./workbook.js");
  const view = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { rows, notes } = await readWorksheet(view, file, options);
  const header = findHeader(rows, file, options);
  const below = rows.filter(({ line }) => line > header.line);
  return { ...sheetOf(header, below, file, options), notes };
}

export function sheetFromText(text: string, file: string, options: ReadOptions = {}): Sheet {
  const tidy = tidyText(text);
  const lines = measureLines(tidy, file);
  const { delimiter, headerLine, headers } = detectLayout(tidy, file, options);
  checkTableSize(lines - headerLine, extent({ line: headerLine, cells: headers }), file);
  const { rows, unclosed } = splitRows(tidy.slice(offsetOfLine(tidy, headerLine)), delimiter, headerLine);
  if (unclosed !== undefined) failUnclosed(file, unclosed);
  return { ...sheetOf({ line: headerLine, cells: headers }, rows.slice(1), file, options), delimiter };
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
