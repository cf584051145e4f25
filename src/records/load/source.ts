/** A file of records, which can be read in two ways: row by row as sheets of text, or directly by DuckDB. */
import { createWriteStream } from "node:fs";
import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { fail } from "../../base/errors.js";
import { detectEncoding } from "../../input/encoding.js";
import type { ReadOptions } from "../../input/options.js";
import type { Row } from "../../input/rows.js";
import type { Sheet } from "../../input/sheet.js";
import { readChunks, shownName } from "../../input/source.js";
import { streamSheets } from "../../input/stream.js";
import { type Database, isQueryError } from "../database.js";
import { list, literal, pathLiteral } from "../sql.js";
import { copyAsUtf8 } from "./utf8-copy.js";

/** The file as a table in SQL, with the columns `c0`, `c1` and so on. */
export interface DirectTable {
  readonly from: string;
  /** DuckDB's type for each column. */
  readonly types: readonly string[];
  /** True of a row with as many cells as the header. */
  readonly whole: string;
  /** Whether cells are seen to have spaces around them. */
  readonly padded: boolean;
}

export interface Source {
  /** The first batch of rows. */
  readonly head: Sheet;
  /** All the rows again, from the start. */
  sheets(): AsyncGenerator<Sheet>;
  /** The ways that DuckDB might read the file itself, in the order in which to try them. */
  tables(): AsyncGenerator<DirectTable>;
  /** A Parquet file's type for each column. */
  readonly types?: readonly string[];
}

const ROWS_PER_BATCH = 2_000;
/** Smaller than DuckDB's own choice, which is slower and takes more memory. */
const BUFFER_BYTES = 4_000_000;
export const INSTANT_TYPE = "TIMESTAMP WITH TIME ZONE";
/** Binary arithmetic leaves a residue no larger than this in an amount: 0.1 + 0.2 - 0.3 is 5.55e-17. */
export const RESIDUE = 1e-7;

export async function openSource(database: Database, given: string, options: ReadOptions): Promise<Source> {
  const file = shownName(given);
  const path = await rereadable(given, file, database.newFile());
  const bytes = await firstBytes(path, file);
  const parquet =
    bytes.toString("hex", 0, 5) === "5041523115" ? await describeParquet(database, path, file) : undefined;
  const sheets = (): AsyncGenerator<Sheet> =>
    parquet
      ? parquetSheets(database, parquet.direct, { file, headers: parquet.headers, headerLine: 0, rows: [], options })
      : streamSheets(path, options, ROWS_PER_BATCH, file);
  const head = await first(sheets());
  if (!head?.rows.length) fail("input", "there are no records below the header", { file });
  const tables = async function* (): AsyncGenerator<DirectTable> {
    if (parquet) yield parquet.direct;
    else if (head.delimiter && !options.range && !hasUnits(head)) yield* csvTables(database, path, head, bytes);
  };
  return { head, sheets, tables, types: parquet?.direct.types };
}

/** A column as the text that a CSV file would hold. A float loses its residue, and a double has a spreadsheet's 15 digits. */
export function textOf({ types }: DirectTable, index: number): string {
  const [type, cell] = [types[index], `c${index}`];
  if (type === "VARCHAR") return cell;
  if (type !== "DOUBLE" && type !== "FLOAT") return `coalesce(${cell}::VARCHAR, '')`;
  const double = type === "FLOAT" ? `${cell}::VARCHAR::DOUBLE` : cell;
  const meant = `CASE WHEN abs(${double} - round(${double}, 4)) < ${RESIDUE} THEN round(${double}, 4) + 0 ELSE ${double} END`;
  return `coalesce(printf('%.15g', ${meant}), '')`;
}

async function first<T>(items: AsyncIterable<T>): Promise<T | undefined> {
  for await (const item of items) return item;
  return undefined;
}

/** What comes through a pipe is kept in the temporary folder, since it may have to be read twice. */
async function rereadable(path: string, file: string, copy: string): Promise<string> {
  const facts = path === "-" ? undefined : await stat(path).catch(() => undefined);
  if (facts?.isFile()) return resolve(path);
  await pipeline(readChunks(path, file), createWriteStream(copy));
  return copy;
}

/** Such as ($000), which only the reader allows for. */
function hasUnits({ units }: Sheet): boolean {
  return units?.table !== undefined || (units?.columns.some((unit) => unit && unit !== "percent") ?? false);
}

/** A file that begins as UTF-8 may turn out not to be, far down. */
async function* csvTables(database: Database, path: string, head: Sheet, bytes: Buffer): AsyncGenerator<DirectTable> {
  if (detectEncoding(bytes, head.file, head.options) === "utf-8") yield* csvTable(database, path, head, bytes);
  const copy = database.newFile();
  if (await copyAsUtf8(path, copy, head)) yield* csvTable(database, copy, head, await firstBytes(copy, head.file));
}

async function firstBytes(path: string, file: string): Promise<Buffer> {
  return (await first(readChunks(path, file))) ?? Buffer.alloc(0);
}

async function* csvTable(database: Database, path: string, head: Sheet, bytes: Buffer): AsyncGenerator<DirectTable> {
  const { delimiter = ",", headers, headerLine, width = headers.length } = head;
  // DuckDB overlooks a surplus cell that is empty. A spare column catches it: NULL is then only a cell that is absent.
  const types = Array.from({ length: width + 1 }, () => "VARCHAR");
  const table = (
    header: boolean,
  ): string => `read_csv(${pathLiteral(path)}, header = ${header}, skip = ${headerLine - 1},
    columns = {${list(types.map((type, i) => `c${i}: '${type}'`))}}, delim = ${literal(delimiter)}, quote = '"', escape = '"',
    null_padding = true, nullstr = chr(1), auto_detect = false, compression = 'none', hive_partitioning = false,
    buffer_size = ${BUFFER_BYTES})`;
  if (headerLine > 1 && !(await startsWithHeader(database, table(false), headers))) return;
  const whole = `c${width - 1} IS NOT NULL AND c${width} IS NULL`;
  const padded = [` ${delimiter}`, `${delimiter} `, " \r", " \n"].some((edge) => bytes.includes(edge));
  yield { from: table(true), types, whole, padded };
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
