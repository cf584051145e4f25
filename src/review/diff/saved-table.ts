/** An exhibit as a saved file has it: written by ratemake, or by a spreadsheet. */
import { at, type Problem } from "../../base/errors.js";
import type { Unit } from "../../engine/tables/table.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { Unknown } from "../../figures/value.js";
import { columnNames, findColumn } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import type { Sheet } from "../../input/sheet.js";
import { type InputColumn, readTable } from "../../input/table.js";
import { isTotalLabel } from "../../input/totals.js";
import { parseTyped } from "../../input/typed.js";
import { AS_TEXT } from "./amount.js";
import type { SnapshotRow, SnapshotTable } from "./snapshot.js";

/** What is known of a saved table, apart from its file. */
export interface Description {
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  /** From ratemake's index. Without it, a column's own `%` and `$` signs tell its unit. */
  readonly units?: Readonly<Record<string, Unit>>;
}

export interface SavedTable extends SnapshotTable {
  /** What the reader set aside or doubted. */
  readonly warnings: readonly Problem[];
}

export function savedTable(saved: Sheet, description: Description): SavedTable {
  const { name, title, keys, units } = description;
  const keyColumns = keys.map((key) => findColumn(saved, key));
  const columns = columnNames(saved).filter((column, i) => column !== "" && !keyColumns.includes(i));
  if (saved.rows.length === 0) return { name, title, keys, columns, rows: [], warnings: [] };

  const sheet = withTotalsLabelled(saved, keyColumns);
  const asking = (type: "text" | "auto"): Record<string, typeof type> =>
    Object.fromEntries(columns.map((column) => [column, type]));
  const keyTypes = units && keysAsWritten(sheet, keys, keyColumns);
  const written = readTable(sheet, { keys, keyTypes, columns: asking("text") });
  // Read again as numbers and dates, which takes the whole file's decimal mark and each column's date order.
  const typed = readTable(sheet, { keys, keyTypes, columns: asking("auto"), lenient: true });
  const unitOf = new Map(Object.entries(units ?? {}));
  const amounts = columns.map((column) =>
    amountsOf(written.columns.get(column), typed.columns.get(column), unitOf.get(column), units !== undefined),
  );
  const rows = written.rows.map(({ keys: own, line }, i) => ({
    keys: own,
    line,
    cells: amounts.map((column) => column[i]),
  }));
  return { name, title, keys, columns, rows, warnings: [...(saved.warnings ?? []), ...written.notes] };
}

/** In ratemake's own file a key such as 2016Q4 is no date, unless a spreadsheet has since saved the dates its own way. */
function keysAsWritten(
  { rows }: Sheet,
  keys: readonly string[],
  keyColumns: readonly (number | undefined)[],
): Record<string, "text"> {
  const resaved = (i: number): boolean =>
    rows.some(({ cells }) => /^\d\d?[/.]\d\d?[/.](?:19|20)\d\d$/.test(cells[keyColumns[i] ?? -1] ?? ""));
  return Object.fromEntries(keys.flatMap((key, i) => (resaved(i) ? [] : [[key, "text"]])));
}

/** A spreadsheet's total row often says so once, and leaves its other keys blank. */
function withTotalsLabelled(sheet: Sheet, keyColumns: readonly (number | undefined)[]): Sheet {
  const rows = sheet.rows.map((row) => {
    if (!keyColumns.some((i) => i !== undefined && isTotalLabel(row.cells[i] ?? ""))) return row;
    return { ...row, cells: row.cells.map((cell, i) => (cell === "" && keyColumns.includes(i) ? "total" : cell)) };
  });
  return { ...sheet, rows };
}

/** A spreadsheet drops trailing zeros, so there a number is taken to have as many decimals as the longest in its column. */
function amountsOf(
  written: InputColumn | undefined,
  typed: InputColumn | undefined,
  knownUnit: Unit | undefined,
  keepsZeros: boolean,
): SnapshotRow["cells"] {
  if (!written || !typed) return [];
  return written.values.map((text, row) => {
    const read = at(typed.values, row);
    if (typeof text !== "string" || (read instanceof Unknown && read.kind === "gap")) return undefined;
    if (read instanceof CalendarDate) return { value: read, format: AS_TEXT, written: text };
    const readings = isDecimal(read) ? [parseNumber(text, "point"), parseNumber(text, "comma")] : [];
    const cell = readings.find((reading) => isDecimal(read) && reading?.value.eq(read)) ?? parseTyped(text);
    if (!isDecimal(cell.value)) return { value: cell.value, format: AS_TEXT };
    const unit = knownUnit ?? (cell.percent ? "percent" : text.includes("$") ? "dollars" : "number");
    const places = keepsZeros ? cell.places : Math.max(cell.places, typed.places);
    return { value: cell.value, format: { places, unit }, written: text };
  });
}
