/** A CSV file with a row for each risk of a book. It is written as the rows come, into a temporary folder. */
import { appendFileSync, createReadStream, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse";
import { fail } from "../../base/errors.js";
import { unguardText } from "../../input/guard.js";
import type { Listing } from "../../rating/listing.js";
import { csvText } from "../text/csv.js";
import { CsvBytes } from "../text/csv-bytes.js";

const ROWS_PER_WRITE = 5_000;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export class LongCsv {
  private columns: readonly string[] = [];
  private readonly bytes = new CsvBytes();

  constructor(readonly path: string) {}

  /** Among the listing's columns are all those of earlier rows. Earlier rows are blank in any new ones. */
  async append(listing: Listing): Promise<void> {
    const { columns } = listing;
    try {
      if (columns.length > this.columns.length) await this.widen(columns);
      appendFileSync(this.path, this.bytes.of(listing));
    } catch (error) {
      if (!(error instanceof Error && "syscall" in error)) throw error;
      const remedy = "The earlier output is unchanged. Free some space, or set TMPDIR to another folder";
      fail("file", `cannot write a temporary file: ${error.message}. ${remedy}`);
    }
  }

  private async widen(columns: readonly string[]): Promise<void> {
    const [before, narrow] = [this.columns, `${this.path}.narrow`];
    this.columns = columns;
    if (before.length > 0) renameSync(this.path, narrow);
    writeFileSync(this.path, csvText([columns]));
    if (before.length === 0) return;
    const positions = columns.map((name) => before.indexOf(name));
    const rows: string[][] = [];
    for await (const cells of createReadStream(narrow).pipe(parse({ from: 2 }))) {
      rows.push(positions.map((position) => unguardText(cells[position] ?? "")));
      if (rows.length === ROWS_PER_WRITE) appendFileSync(this.path, csvText(rows.splice(0)));
    }
    appendFileSync(this.path, csvText(rows));
  }
}

/** The file lasts until `work` ends or fails, or the process is interrupted. */
export async function withLongCsv<T>(work: (file: LongCsv) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "ratemake-rows-"));
  const remove = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    rmSync(folder, { recursive: true, force: true });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(new LongCsv(join(folder, "rows.csv")));
  } finally {
    remove();
  }
}
