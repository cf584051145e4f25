/** An embedded DuckDB with a temporary folder of its own. It is loaded on first use and never fetches extensions. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import type { DuckDBConnection } from "@duckdb/node-api";
import { Decimal } from "../../figures/decimal.js";

/** Says what is being done, and what part of it (0 to 1) is done if that is known. */
export type OnProgress = (doing: string, fraction?: number) => void;

/** Past this, DuckDB works from the temporary folder. It leaves room under 1 GiB for Node and the allocator. */
const MEMORY_LIMIT = "512MiB";
/** Each thread needs buffers of its own within that limit. */
const MOST_THREADS = 4;
const POLL_MS = 100;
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

function asQueryError(error: unknown): never {
  throw new QueryError(error instanceof Error ? error.message : String(error));
}

export class Database {
  constructor(
    private readonly connection: DuckDBConnection,
    readonly folder: string,
    readonly onProgress: OnProgress,
  ) {}

  async run(sql: string, doing = "Adding up"): Promise<Row[]> {
    const timer = setInterval(() => {
      const { percentage } = this.connection.progress;
      this.onProgress(doing, percentage > 0 ? percentage / 100 : undefined);
    }, POLL_MS);
    try {
      const result = await this.connection.runAndReadAll(sql).catch(asQueryError);
      return result.getRowObjectsJson().map((cells) => new Row(cells));
    } finally {
      clearInterval(timer);
    }
  }

  /** The rows of a result of any size, as text. */
  async *stream(sql: string): AsyncGenerator<string[]> {
    try {
      const result = await this.connection.stream(sql);
      for await (const rows of result.yieldRowsJson()) {
        for (const row of rows) yield row.map((cell) => String(cell ?? ""));
      }
    } catch (error) {
      asQueryError(error);
    }
  }
}

/** The folder may hold a copy of the records, so it is removed however the work ends, even on Ctrl-C. */
export async function withDatabase<T>(onProgress: OnProgress, work: (database: Database) => Promise<T>): Promise<T> {
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const folder = mkdtempSync(join(tmpdir(), "ratemake-records-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const stop = (signal: NodeJS.Signals): void => {
    remove();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const instance = await DuckDBInstance.create(":memory:", {
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
    memory_limit: MEMORY_LIMIT,
    threads: String(Math.min(availableParallelism(), MOST_THREADS)),
    temp_directory: join(folder, "spill"),
  });
  const connection = await instance.connect();
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    await connection.run("SET TimeZone = 'UTC'; SET Calendar = 'gregorian'");
    await connection.run("SET enable_progress_bar_print = false; SET enable_progress_bar = true");
    return await work(new Database(connection, folder, onProgress));
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    connection.closeSync();
    instance.closeSync();
    remove();
  }
}
