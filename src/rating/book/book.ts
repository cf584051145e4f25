/** A book of any length as a series of risks. */
import { statSync } from "node:fs";
import { fail, type Problem } from "../../base/errors.js";
import type { Sheet } from "../../input/sheet.js";
import { streamSheets } from "../../input/stream.js";
import type { Manual } from "../manual/definition.js";
import type { Risk } from "../risk.js";
import { Joiner } from "./joining.js";
import { type BookOptions, RowReader } from "./row-reader.js";

/** Enough to show the order of day and month, and few enough to be collected while they are young. */
const ROWS_PER_BATCH = 2_000;
const SAMPLED_ROWS = 20;

export class Book {
  private reader?: RowReader;
  private bytes = 0;

  constructor(
    private readonly manual: Manual,
    private readonly path: string,
    private readonly options: BookOptions = {},
  ) {}

  get warnings(): readonly Problem[] {
    return this.reader?.warnings ?? [];
  }

  get notes(): readonly Problem[] {
    return this.reader?.notes ?? [];
  }

  /** An estimate, from the length of the rows so far. A pipe or a workbook has none. */
  get fractionRead(): number | undefined {
    const size = this.path === "-" || this.bytes === 0 ? 0 : statSync(this.path, { throwIfNoEntry: false })?.size;
    return size ? this.bytes / size : undefined;
  }

  /** The risks, some thousands at a time. */
  async *batches(): AsyncGenerator<readonly Risk[]> {
    const joiner = new Joiner();
    for await (const sheet of streamSheets(this.path, this.options.reading, ROWS_PER_BATCH)) {
      this.reader ??= new RowReader(this.manual, sheet, this.options);
      this.bytes += roughBytes(sheet);
      const risks: Risk[] = [];
      this.reader.read(sheet, (row, isPart) => joiner.add(row, isPart, risks));
      if (this.reader.rows === 0 && sheet.rows.length < ROWS_PER_BATCH)
        fail("input", "there are no rows below the header", { file: sheet.file, line: sheet.headerLine });
      yield risks;
    }
    const last: Risk[] = [];
    joiner.close(last);
    yield last;
  }
}

function roughBytes({ rows, delimiter }: Sheet): number {
  const sample = delimiter === undefined ? [] : rows.slice(0, SAMPLED_ROWS);
  const bytes = sample.reduce((total, { cells }) => total + cells.join(",").length + 1, 0);
  return bytes && (bytes / sample.length) * rows.length;
}
