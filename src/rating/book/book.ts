/** A book of any length as a series of risks. */
import { statSync } from "node:fs";
import { fail, type Problem } from "../../base/errors.js";
import { copySearch, type RowSearch } from "../../input/fingerprints.js";
import type { Sheet } from "../../input/sheet.js";
import { withRange } from "../../input/source.js";
import { streamBatches } from "../../input/stream.js";
import type { Manual } from "../manual/definition.js";
import { Symbols } from "../quick/column.js";
import type { Risk } from "../risk.js";
import { ListedRisks, type RiskBatch } from "./batch.js";
import { Joiner } from "./joining.js";
import { PlainReader } from "./plain-reader.js";
import { type BookOptions, RowReader } from "./row-reader.js";

/** Enough to show the order of day and month, and few enough to be collected while they are young. */
const ROWS_PER_BATCH = 2_000;
const SAMPLED_ROWS = 20;
/** The search for repeated rows takes some 20 bytes a row. */
const MOST_SEARCHED = 2_000_000;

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
  async *batches(): AsyncGenerator<RiskBatch> {
    const [joiner, symbols] = [new Joiner(), new Symbols()];
    let plain: PlainReader | undefined;
    let copies: RowSearch | undefined;
    let searches: readonly RowSearch[] | undefined;
    let hasParts = false;
    for await (const { sheet, lines } of streamBatches(...withRange(this.path, this.options.reading), ROWS_PER_BATCH)) {
      this.reader ??= new RowReader(this.manual, sheet, this.options);
      plain ??= new PlainReader(this.reader, symbols);
      // Risks without ids may well be alike, and so may the rows that make one risk.
      copies ??= copySearch(sheet, MOST_SEARCHED);
      if (this.reader.idField && !hasParts) copies.add(lines ?? sheet.rows);
      searches ??= this.options.searches?.(sheet, () => hasParts) ?? [];
      for (const search of searches) search.add(lines ?? sheet.rows);
      this.bytes += lines ? lines.end - lines.start(0, 0) : roughBytes(sheet);
      const columns = lines && !joiner.isOpen ? plain.read(sheet, lines) : undefined;
      if (columns) {
        yield columns;
        continue;
      }
      const risks: Risk[] = [];
      this.reader.read(lines ? { ...sheet, rows: lines.rows() } : sheet, (row, isPart) => {
        hasParts ||= isPart;
        joiner.add(row, isPart, risks);
      });
      if (this.reader.rows === 0 && sheet.rows.length < ROWS_PER_BATCH)
        fail("input", "there are no rows below the header", { file: sheet.file, line: sheet.headerLine });
      yield new ListedRisks(risks, symbols);
    }
    if (copies && !hasParts) this.reader?.warnings.push(...copies.finish());
    this.reader?.warnings.push(...(searches ?? []).flatMap((search) => search.finish()));
    const last: Risk[] = [];
    joiner.close(last);
    yield new ListedRisks(last, symbols);
  }

  /** The same, one by one. */
  async *risks(): AsyncGenerator<Risk> {
    for await (const batch of this.batches()) for (let row = 0; row < batch.size; row++) yield batch.risk(row);
  }
}

function roughBytes({ rows, delimiter }: Sheet): number {
  const sample = delimiter === undefined ? [] : rows.slice(0, SAMPLED_ROWS);
  const bytes = sample.reduce((total, { cells }) => total + cells.join(",").length + 1, 0);
  return bytes && (bytes / sample.length) * rows.length;
}
