/** A file of any length as a series of sheets, in bounded memory. */

import { isAscii } from "node:buffer";
import type { Problem } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { decoderFor, detectEncoding, doubtsOfWindows1252, isGuess, isWorkbook } from "./encoding.js";
import { detectLayout, type Layout, SAMPLE_LINES } from "./layout.js";
import type { ReadOptions } from "./options.js";
import { countLineEnds, failUnclosed, offsetOfLine, type Row, splitRows, tidyText } from "./rows.js";
import { type Settled, type Sheet, sheetFromBytes, sheetOf } from "./sheet.js";
import { checkLineLength } from "./size.js";
import { gather, readChunks, shownName } from "./source.js";

const HEAD_BYTES = 1 << 16;

/**
 * Yields at least one sheet. The first batch to show the decimal mark, a column's date order or its type settles it
 * for the rest. Duplicate keys are found only within a batch. A workbook is read whole, and then handed out in batches.
 */
export async function* streamSheets(
  path: string,
  options: ReadOptions = {},
  rowsPerBatch = 10_000,
  file = shownName(path),
): AsyncGenerator<Sheet> {
  const settled: Settled = { dateOrders: new Map(), types: new Map() };
  let rowsBefore = 0;
  let waiting: Row[] = [];
  let latest: Sheet | undefined;
  // Each remark goes with one batch only.
  const [notes, warnings]: [Problem[], Problem[]] = [[], []];
  const batch = (sheet: Sheet, rows: readonly Row[]): Sheet => {
    rowsBefore += rows.length;
    const remarks = { notes: notes.splice(0), warnings: warnings.splice(0) };
    return { ...sheet, ...remarks, rows, settled, rowsBefore: rowsBefore - rows.length };
  };
  for await (latest of pieces(path, file, options)) {
    notes.push(...(latest.notes ?? []));
    warnings.push(...(latest.warnings ?? []));
    waiting = waiting.concat(latest.rows);
    let start = 0;
    for (; start + rowsPerBatch <= waiting.length; start += rowsPerBatch) {
      yield batch(latest, waiting.slice(start, start + rowsPerBatch));
    }
    waiting = waiting.slice(start);
  }
  if (latest && (waiting.length > 0 || rowsBefore === 0)) yield batch(latest, waiting);
}

/** Sheets of whatever size the file's chunks give. */
async function* pieces(path: string, file: string, options: ReadOptions): AsyncGenerator<Sheet> {
  const chunks = atLeast(HEAD_BYTES, readChunks(path, file));
  const head = (await chunks.next()).value ?? Buffer.alloc(0);
  const bytes = (async function* (): AsyncGenerator<Buffer> {
    yield head;
    yield* chunks;
  })();
  if (isWorkbook(head)) {
    yield await sheetFromBytes(await gather(bytes, file), file, options);
    return;
  }
  let layout: Layout | undefined;
  let sheet: Sheet | undefined;
  let [text, line] = ["", 1];
  let doubted = false;
  for await (const { lines, last, guessed } of wholeLines(bytes, file, options)) {
    text += lines;
    if (layout === undefined && !last && !showsLayout(text, options)) continue;
    const warnings: Problem[] = guessed && !doubted ? doubtsOfWindows1252(text, file, line) : [];
    doubted ||= warnings.length > 0;
    if (layout === undefined) {
      layout = detectLayout(text, file, options);
      [text, line] = [text.slice(offsetOfLine(text, layout.headerLine)), layout.headerLine];
    }
    const { rows, unclosed } = splitRows(text, layout.delimiter, line);
    const nextLine = unclosed ?? line + countLineEnds(text);
    [text, line] = [unclosed === undefined ? "" : text.slice(offsetOfLine(text, unclosed - line + 1)), nextLine];
    if (unclosed !== undefined && (last || text.length > LIMITS.lineLength)) failUnclosed(file, unclosed);
    const header = { line: layout.headerLine, cells: layout.headers };
    sheet = sheet
      ? { ...sheet, rows }
      : { ...sheetOf(header, rows.slice(1), file, options), delimiter: layout.delimiter };
    yield { ...sheet, warnings };
  }
}

function showsLayout(text: string, options: ReadOptions): boolean {
  return text.length > LIMITS.lineLength || countLineEnds(text) > (options.headerLine ?? 0) + SAMPLE_LINES;
}

/** Tidied text, cut only between lines. `guessed` says that it was read as Windows-1252 for want of another encoding. */
async function* wholeLines(
  chunks: AsyncIterable<Buffer>,
  file: string,
  options: ReadOptions,
): AsyncGenerator<{ lines: string; last: boolean; guessed: boolean }> {
  let decode: ReturnType<typeof decoderFor> | undefined;
  let [rest, guessed] = ["", false];
  for await (const chunk of chunks) {
    // Plain ASCII reads the same in UTF-8 and Windows-1252, so the choice waits for the first byte that is not.
    const plain = !decode && options.encoding === undefined && isAscii(chunk) && !chunk.includes(0);
    if (!plain && !decode) {
      const encoding = detectEncoding(chunk, file, options);
      [decode, guessed] = [decoderFor(encoding, file), isGuess(encoding, options)];
    }
    const text = rest + (decode ? decode(chunk, false) : chunk.toString("latin1"));
    // A CR at the very end may be half of a CR LF.
    const end = text.lastIndexOf("\n") + 1 || text.replace(/\r{1,2}$/, "").lastIndexOf("\r") + 1;
    rest = text.slice(end);
    checkLineLength(rest.length, file);
    yield { lines: tidyText(text.slice(0, end)), last: false, guessed };
  }
  yield { lines: tidyText(rest + (decode?.(new Uint8Array(), true) ?? "")), last: true, guessed };
}

/** Joins the small chunks that a pipe gives, so that there is enough to detect an encoding from. */
async function* atLeast(size: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, undefined> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    if (held.length < size) continue;
    yield held;
    held = Buffer.alloc(0);
  }
  if (held.length > 0) yield held;
}
