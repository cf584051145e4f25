/** Refuses a file that is too big, before the work of splitting it. */
import { fail } from "../base/errors.js";
import { spareHeapNear } from "../base/heap.js";
import { LIMITS } from "../base/limits.js";

const REMEDY = "Reduce detail records with ratemake summarize first";
const SAVE_AS_CSV = "Save the one sheet as CSV";

export function checkBytes(bytes: number, file: string): void {
  spareHeapNear(bytes, LIMITS.fileBytes);
  if (bytes <= LIMITS.fileBytes) return;
  fail("limit", `the file is over the limit of ${LIMITS.fileBytes / 1024 / 1024} MB. ${REMEDY}`, { file });
}

/** A sheet of a workbook, or all of one that keeps its sheets together. A binary format is `denser` than XML by some times. */
export function checkUnpacked(bytes: number, file: string, denser = 1): void {
  spareHeapNear(bytes * denser, LIMITS.worksheetBytes);
  if (bytes * denser <= LIMITS.worksheetBytes) return;
  const limit = `${LIMITS.worksheetBytes / denser / 1024 / 1024} MB`;
  fail("limit", `unpacked, what must be read is over the limit of ${limit}. ${SAVE_AS_CSV}`, { file });
}

export function checkSheetCells(cells: number, file: string): void {
  if (cells > LIMITS.worksheetCells)
    fail("limit", `the sheet is over the limit of ${LIMITS.worksheetCells} cells. ${SAVE_AS_CSV}`, { file });
}

export function checkFigures(rows: number, columns: number, file: string): void {
  spareHeapNear(rows * columns, LIMITS.inputFigures);
  if (rows * columns <= LIMITS.inputFigures) return;
  const size = `${columns} columns of ${rows} rows are to be read`;
  fail("limit", `${size}, which is over the limit of ${LIMITS.inputFigures} figures. ${REMEDY}`, { file });
}

export function checkLineLength(length: number, file: string, line?: number): void {
  if (length > LIMITS.lineLength)
    fail("limit", `a line is over the limit of ${LIMITS.lineLength} characters`, { file, line });
}

/** Checks the length of every line, and returns their number. */
export function measureLines(text: string, file: string): number {
  let lines = 0;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    checkLineLength(end - start, file, ++lines);
    start = end;
  }
  return lines;
}

export function checkTableSize(rows: number, columns: number, file: string): void {
  const over = (what: string): never => fail("limit", `the file is over the limit of ${what}`, { file });
  if (columns > LIMITS.inputColumns) over(`${LIMITS.inputColumns} columns`);
  if (rows > LIMITS.inputRows) over(`${LIMITS.inputRows} rows. ${REMEDY}`);
  if (rows * columns > LIMITS.inputCells) over(`${LIMITS.inputCells} cells. ${REMEDY}`);
}
