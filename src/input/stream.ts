/** A file of any length as a series of sheets, in bounded memory. */

import { isAscii } from "node:buffer";
import type { Problem } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { decoderFor, detectEncoding, doubtsOfWindows1252, isGuess, isWorkbook } from "./encoding.js";
import { detectLayout, type Layout, SAMPLE_LINES } from "./layout.js";
import type { ReadOptions } from "./options.js";
import { PlainLines, Stretch } from "./plain-lines.js";
import { countLineEnds, failUnclosed, offsetOfLine, type Row, type SplitText, splitRows, tidyText } from "./rows.js";
import { type Settled, type Sheet, sheetFromBytes, sheetOfLayout } from "./sheet.js";
import { checkLineLength } from "./size.js";
import { gather, readChunks, shownName } from "./source.js";

const HEAD_BYTES = 1 << 16;

/** A batch of a stream. If it has plain `lines`, they stand for the rows, and the sheet has none. */
export interface Batch {
  readonly sheet: Sheet;
  readonly lines?: PlainLines;
}

/**
 * Yields at least one sheet. The first batch to show the decimal mark, a column's date order or its type settles it
 * for the rest. Duplicate keys are found only within a batch. A workbook or a range is read whole, and then handed out in batches.
 */
export async function* streamSheets(
  path: string,
  options: ReadOptions = {},
  rowsPerBatch = 10_000,
  file = shownName(path),
): AsyncGenerator<Sheet> {
  for await (const { sheet } of batches(path, file, options, new Batcher(rowsPerBatch, false))) yield sheet;
}

/** As `streamSheets`, but a full batch after the first comes as plain lines wherever its text is that tidy. */
export function streamBatches(path: string, options: ReadOptions, rowsPerBatch: number): AsyncGenerator<Batch> {
  return batches(path, shownName(path), options, new Batcher(rowsPerBatch, true));
}

async function* batches(path: string, file: string, options: ReadOptions, batcher: Batcher): AsyncGenerator<Batch> {
  const chunks = atLeast(HEAD_BYTES, readChunks(path, file));
  const head = (await chunks.next()).value ?? Buffer.alloc(0);
  const bytes = (async function* (): AsyncGenerator<Buffer> {
    yield head;
    yield* chunks;
  })();
  if (isWorkbook(head) || options.range !== undefined)
    yield* batcher.add(await sheetFromBytes(await gather(bytes, file), file, options));
  else yield* textBatches(bytes, file, options, batcher);
  yield* batcher.finish();
}

async function* textBatches(
  bytes: AsyncIterable<Buffer>,
  file: string,
  options: ReadOptions,
  batcher: Batcher,
): AsyncGenerator<Batch> {
  let layout: Layout | undefined;
  let sheet: Sheet | undefined;
  let [text, line] = ["", 1];
  let doubted = false;
  for await (const { lines, last, guessed } of wholeLines(bytes, file, options)) {
    text += lines;
    if (layout === undefined && !last && !showsLayout(text, options)) continue;
    const warnings: Problem[] = guessed && !doubted ? doubtsOfWindows1252(text, file, line) : [];
    doubted ||= warnings.length > 0;
    batcher.warnings.push(...warnings);
    if (layout === undefined) {
      layout = detectLayout(text, file, options);
      [text, line] = [text.slice(offsetOfLine(text, layout.headerLine)), layout.headerLine];
    }
    const { delimiter, headers } = layout;
    const stretch = new Stretch(text);
    let offset = 0;
    while (offset < text.length || !sheet) {
      if (sheet && batcher.takesLines) {
        const plain = new PlainLines(stretch, delimiter, headers.length, batcher.size, line);
        const found = plain.scan(offset);
        if (found === "short" && !last && text.length - offset < LIMITS.lineLength) break;
        if (found === "plain") {
          yield batcher.ofLines(sheet, plain);
          [offset, line] = [plain.end, line + plain.size];
          continue;
        }
      }
      const rest = text.slice(offset);
      const part = splitPart(rest, delimiter, line, sheet ? batcher.lacking : batcher.size + 1);
      const { rows, unclosed } = part;
      if (unclosed !== undefined && (last || rest.length - part.length > LIMITS.lineLength))
        failUnclosed(file, unclosed);
      [offset, line] = [offset + part.length, part.nextLine];
      sheet = sheet ? { ...sheet, rows } : sheetOfLayout(layout, rows.slice(1), file, options);
      yield* batcher.add(sheet);
      if (unclosed !== undefined) break;
    }
    text = text.slice(offset);
  }
}

/** The rows of the first `count` lines, or of all of them if a quoted cell runs on past those. */
function splitPart(
  text: string,
  delimiter: string,
  line: number,
  count: number,
): SplitText & { length: number; nextLine: number } {
  const part = text.slice(0, offsetOfLine(text, count + 1));
  const split = splitRows(part, delimiter, line);
  if (split.unclosed === undefined) return { ...split, length: part.length, nextLine: line + countLineEnds(part) };
  if (part.length < text.length) return splitPart(text, delimiter, line, Infinity);
  return { ...split, length: offsetOfLine(text, split.unclosed - line + 1), nextLine: split.unclosed };
}

/** Cuts rows into batches of one size. Each remark goes with one batch only. */
class Batcher {
  readonly warnings: Problem[] = [];
  private readonly notes: Problem[] = [];
  private readonly settled: Settled = { dateOrders: new Map(), types: new Map() };
  private rowsBefore = 0;
  private waiting: Row[] = [];
  private latest?: Sheet;

  constructor(
    readonly size: number,
    private readonly wantsLines: boolean,
  ) {}

  get takesLines(): boolean {
    return this.wantsLines && this.rowsBefore > 0 && this.waiting.length + this.warnings.length === 0;
  }

  /** The rows that would fill the batch at hand. */
  get lacking(): number {
    return this.size - this.waiting.length;
  }

  ofLines(sheet: Sheet, lines: PlainLines): Batch {
    return { ...this.batch(sheet, [], lines.size), lines };
  }

  *add(sheet: Sheet): Generator<Batch> {
    this.latest = sheet;
    this.notes.push(...(sheet.notes ?? []));
    this.warnings.push(...(sheet.warnings ?? []));
    const rows = this.waiting.concat(sheet.rows);
    const whole = rows.length - (rows.length % this.size);
    this.waiting = rows.slice(whole);
    for (let start = 0; start < whole; start += this.size)
      yield this.batch(sheet, rows.slice(start, start + this.size));
  }

  *finish(): Generator<Batch> {
    if (this.latest && (this.waiting.length > 0 || this.rowsBefore === 0)) yield this.batch(this.latest, this.waiting);
  }

  private batch(sheet: Sheet, rows: readonly Row[], count = rows.length): Batch {
    const { settled, rowsBefore, notes, warnings } = this;
    this.rowsBefore += count;
    return { sheet: { ...sheet, notes: notes.splice(0), warnings: warnings.splice(0), rows, settled, rowsBefore } };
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
