/** An embedded DuckDB with a temporary folder of its own. It is loaded on first use and never fetches extensions. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import type { DuckDBConnection, DuckDBInstance } from "@duckdb/node-api";
import { Decimal } from "../figures/decimal.js";
import { literal } from "./sql.js";

/** Says what is being done, and what part of it (0 to 1) is done if that is known. */
export type OnProgress = (doing: string, fraction?: number) => void;

/** Past this, DuckDB works from the temporary folder. It leaves room under 1 GiB for Node and the allocator. */
const MEMORY_LIMIT = "512MiB";
/** Each thread needs buffers of its own within that limit. */
const MOST_THREADS = 4;
const POLL_MS = 100;
/** DuckDB refuses every query after one of these. A byte that is not UTF-8, in a column that is not read, is enough. */
const INVALIDATING = /^(?:INTERNAL|FATAL) Error/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** One row of a result. Every value arrives as text, so no amount passes through binary floating point. */
export class Row {
  constructor(private readonly cells: Readonly<Record<string, unknown>>) {}

  has(name: string): boolean {
    return this.cells[name] !== null && this.cells[name] !== undefined;
  }

  text(name: string): string {
    return String(this.cells[name] ?? "");
  }

  holds(name: string): boolean {
    return this.text(name) === "true";
  }

  integer(name: string): number {
    return Number(this.text(name));
  }

  /** A sum over no rows is zero. */
  sum(name: string): Decimal {
    return new Decimal(this.text(name) || 0);
  }
}

/** DuckDB stopped a query, with this message. */
class QueryError extends Error {}

export function isQueryError(error: unknown): error is Error {
  return error instanceof QueryError;
}

interface Engine {
  readonly instance: DuckDBInstance;
  readonly connection: DuckDBConnection;
}

async function startEngine(folder: string, timeZone = "UTC"): Promise<Engine> {
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const instance = await DuckDBInstance.create(":memory:", {
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
    memory_limit: MEMORY_LIMIT,
    threads: String(Math.min(availableParallelism(), MOST_THREADS)),
    temp_directory: join(folder, "spill"),
  });
  const connection = await instance.connect();
  await connection.run(`SET TimeZone = ${literal(timeZone)}; SET Calendar = 'gregorian'`);
  await connection.run("SET enable_progress_bar_print = false; SET enable_progress_bar = true");
  // DuckDB takes a CSV file that it has not sniffed for a few rows, and would join it to the policies pair by pair.
  await connection.run("SET asof_loop_join_threshold = 0");
  return { instance, connection };
}

export class Database {
  private engine?: Engine;
  private files = 0;

  constructor(
    private readonly folder: string,
    readonly onProgress: OnProgress = () => {},
    private readonly timeZone?: string,
  ) {}

  /** The path for a new temporary file. */
  newFile(): string {
    return join(this.folder, `file-${++this.files}`);
  }

  async run(sql: string, doing = "Adding up"): Promise<Row[]> {
    const connection = await this.connect();
    const timer = setInterval(() => {
      const { percentage } = connection.progress;
      this.onProgress(doing, percentage > 0 ? percentage / 100 : undefined);
    }, POLL_MS);
    try {
      const result = await connection.runAndReadAll(sql).catch((error) => this.stopped(error));
      return result.getRowObjectsJson().map((cells) => new Row(cells));
    } finally {
      clearInterval(timer);
    }
  }

  /** The rows of a result of any size, as text. */
  async *stream(sql: string): AsyncGenerator<string[]> {
    const connection = await this.connect();
    try {
      const result = await connection.stream(sql);
      for await (const rows of result.yieldRowsJson()) {
        for (const row of rows) yield row.map((cell) => String(cell ?? ""));
      }
    } catch (error) {
      this.stopped(error);
    }
  }

  /** The next query starts a new, empty database. */
  close(): void {
    this.engine?.connection.closeSync();
    this.engine?.instance.closeSync();
    this.engine = undefined;
  }

  private async connect(): Promise<DuckDBConnection> {
    this.engine ??= await startEngine(this.folder, this.timeZone);
    return this.engine.connection;
  }

  private stopped(error: unknown): never {
    const message = error instanceof Error ? error.message : String(error);
    if (INVALIDATING.test(message)) this.close();
    throw new QueryError(message);
  }
}

/** The folder may hold a copy of the records, so it is removed however the work ends, even on Ctrl-C. */
export async function withDatabase<T>(
  { onProgress, timeZone }: { onProgress?: OnProgress; timeZone?: string },
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "ratemake-records-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const stop = (signal: NodeJS.Signals): void => {
    remove();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const database = new Database(folder, onProgress, timeZone);
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    return await work(database);
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    database.close();
    remove();
  }
}
