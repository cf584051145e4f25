/** A file of records, which can be read in two ways: row by row as sheets of text, or directly by DuckDB. */
import { createWriteStream } from "node:fs";
import { stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { fail } from "../base/errors.js";
import { detectEncoding } from "../input/encoding.js";
import type { ReadOptions } from "../input/options.js";
import type { Row } from "../input/rows.js";
import type { Sheet } from "../input/sheet.js";
import { readChunks, shownName } from "../input/source.js";
import { streamSheets } from "../input/stream.js";
import { type Database, isQueryError } from "./database.js";
import { list, literal, pathLiteral } from "./sql.js";

/** The file as a table in SQL, with the columns `c0`, `c1` and so on. */
export interface DirectTable {
  readonly from: string;
  /** DuckDB's type for each column. */
  readonly types: readonly string[];
  /** True of a row with as many cells as the header. */
  readonly whole: string;
  /** Whether DuckDB would decode text beyond ASCII as the reader does. */
  readonly unicode: boolean;
  /** Whether cells are seen to have spaces around them. */
  readonly padded: boolean;
}

export interface Source {
  /** The first batch of rows. */
  readonly head: Sheet;
  /** All the rows again, from the start. */
  sheets(): AsyncGenerator<Sheet>;
  readonly direct?: DirectTable;
}

const ROWS_PER_BATCH = 2_000;
/** Smaller than DuckDB's own choice, which is slower and takes more memory. */
const BUFFER_BYTES = 4_000_000;

export async function openSource(database: Database, given: string, options: ReadOptions): Promise<Source> {
  const file = shownName(given);
  const path = await rereadable(given, file, database.folder);
  const bytes = (await first(readChunks(path, file))) ?? Buffer.alloc(0);
  const parquet =
    bytes.toString("hex", 0, 5) === "5041523115" ? await describeParquet(database, path, file) : undefined;
  const sheets = (): AsyncGenerator<Sheet> =>
    parquet
      ? parquetSheets(database, parquet.direct, { file, headers: parquet.headers, headerLine: 0, rows: [], options })
      : streamSheets(path, options, ROWS_PER_BATCH, file);
  const head = await first(sheets());
  if (!head?.rows.length) fail("input", "there are no records below the header", { file });
  return { head, sheets, direct: parquet?.direct ?? (await csvTable(database, path, head, bytes)) };
}

/** A column as the text that a CSV file would hold. A double has 15 digits, as in a spreadsheet. */
export function textOf({ types }: DirectTable, index: number): string {
  if (types[index] === "VARCHAR") return `c${index}`;
  return `coalesce(${types[index] === "DOUBLE" ? `printf('%.15g', c${index})` : `c${index}::VARCHAR`}, '')`;
}

async function first<T>(items: AsyncIterable<T>): Promise<T | undefined> {
  for await (const item of items) return item;
  return undefined;
}

/** What comes through a pipe is kept in the temporary folder, since it may have to be read twice. */
async function rereadable(path: string, file: string, folder: string): Promise<string> {
  const facts = path === "-" ? undefined : await stat(path).catch(() => undefined);
  if (facts?.isFile()) return resolve(path);
  const copy = join(folder, "piped");
  await pipeline(readChunks(path, file), createWriteStream(copy));
  return copy;
}

async function csvTable(
  database: Database,
  path: string,
  head: Sheet,
  bytes: Buffer,
): Promise<DirectTable | undefined> {
  const { delimiter, headers, headerLine, width = headers.length } = head;
  const encoding = delimiter && detectEncoding(bytes, head.file, head.options);
  if (!delimiter || (encoding !== "utf-8" && encoding !== "windows-1252")) return undefined;
  // DuckDB overlooks a surplus cell that is empty. A spare column catches it: NULL is then only a cell that is absent.
  const types = Array.from({ length: width + 1 }, () => "VARCHAR");
  const table = (
    header: boolean,
  ): string => `read_csv(${pathLiteral(path)}, header = ${header}, skip = ${headerLine - 1},
    columns = {${list(types.map((type, i) => `c${i}: '${type}'`))}}, delim = ${literal(delimiter)}, quote = '"', escape = '"',
    null_padding = true, nullstr = chr(1), auto_detect = false, compression = 'none', hive_partitioning = false,
    buffer_size = ${BUFFER_BYTES})`;
  if (headerLine > 1 && !(await startsWithHeader(database, table(false), headers))) return undefined;
  const whole = `c${width - 1} IS NOT NULL AND c${width} IS NULL`;
  const padded = [` ${delimiter}`, `${delimiter} `, " \r", " \n"].some((edge) => bytes.includes(edge));
  return { from: table(true), types, whole, unicode: encoding === "utf-8", padded };
}

/** DuckDB may count title lines differently from the reader. */
async function startsWithHeader(database: Database, table: string, headers: readonly string[]): Promise<boolean> {
  try {
    const [row] = await database.run(`FROM ${table} LIMIT 1`, "Reading");
    return headers.every((header, i) => row?.text(`c${i}`).trim() === header);
  } catch (error) {
    if (isQueryError(error)) return false;
    throw error;
  }
}

async function describeParquet(
  database: Database,
  path: string,
  file: string,
): Promise<{ headers: string[]; direct: DirectTable }> {
  const table = `read_parquet(${pathLiteral(path)}, hive_partitioning = false)`;
  const columns = await database.run(`DESCRIBE FROM ${table}`, "Reading").catch((error) => damaged(error, file));
  const from = `${table} AS parquet(${list(columns.map((_, i) => `c${i}`))})`;
  return {
    headers: columns.map((column) => column.text("column_name")),
    direct: {
      from,
      types: columns.map((column) => column.text("column_type")),
      whole: "true",
      unicode: true,
      padded: true,
    },
  };
}

/** A Parquet file has no lines, so a row's `line` is its number, counting from 1. */
async function* parquetSheets(database: Database, table: DirectTable, empty: Sheet): AsyncGenerator<Sheet> {
  const sheet: Sheet = {
    ...empty,
    settled: { dateOrders: new Map(), types: new Map(), decimal: empty.options.decimal },
  };
  const rows: Row[] = [];
  let line = 0;
  try {
    const columns = table.types.map((_, index) => textOf(table, index));
    for await (const cells of database.stream(`SELECT ${list(columns)} FROM ${table.from}`)) {
      rows.push({ line: ++line, cells: cells.map((cell) => cell.trim()) });
      if (rows.length === ROWS_PER_BATCH) yield { ...sheet, rows: rows.splice(0) };
    }
  } catch (error) {
    damaged(error, sheet.file);
  }
  yield { ...sheet, rows };
}

function damaged(error: unknown, file: string): never {
  if (!isQueryError(error)) throw error;
  return fail("file", `this Parquet file cannot be read (${error.message.split("\n")[0]}). Export it again`, { file });
}
