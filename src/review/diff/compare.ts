/** Two versions of one table, cell by cell. Rows are matched by key, columns by name and numbers by value. */
import { at } from "../../base/errors.js";
import { Decimal, isDecimal, roundDecimal } from "../../figures/decimal.js";
import { joinKeys } from "../../figures/keys.js";
import { equalValues, foldKey } from "../../figures/value.js";
import { isMissing } from "../../input/cell.js";
import { snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { type Amount, differenceOf } from "./amount.js";
import { type Alignment, aligned, alignmentOf } from "./periods.js";
import type { SnapshotCell, SnapshotRow, SnapshotTable } from "./snapshot.js";

export interface CompareOptions {
  /** A difference up to this size is none. */
  readonly tolerance?: Decimal;
  /** Nor is one up to this share of the old figure. */
  readonly relativeTolerance?: Decimal;
  /** Numbers are compared at the decimals of the side that shows fewer. */
  readonly ignoreRounding?: boolean;
  /** The old latest period is set beside the new latest, and so on back. */
  readonly alignLatest?: boolean;
}

export interface CellChange {
  readonly keys: readonly string[];
  /** Where periods were lined up, the keys that the old figure has. */
  readonly oldKeys?: readonly string[];
  readonly column: string;
  /** Undefined is a blank. */
  readonly old?: Amount;
  readonly new?: Amount;
  readonly difference?: Amount;
  /** The size against which the move is judged: the largest figure of its column, or of the dollars in its row. */
  readonly scale?: Decimal;
  readonly oldLine?: number;
  readonly newLine?: number;
}

export interface RowChange {
  readonly keys: readonly string[];
  readonly line?: number;
}

export interface TableDiff {
  readonly name: string;
  readonly title: string;
  readonly status: "same" | "changed" | "added" | "removed";
  readonly keys: readonly string[];
  /** Set where the old table has other keys. No row can then be matched, and the removed rows go by these. */
  readonly oldKeys?: readonly string[];
  readonly alignments: readonly Alignment[];
  /** Cells that both sides have, and those among them whose difference was let pass. */
  readonly compared: number;
  readonly tolerated: number;
  readonly cells: readonly CellChange[];
  readonly addedRows: readonly RowChange[];
  readonly removedRows: readonly RowChange[];
  readonly addedColumns: readonly string[];
  readonly removedColumns: readonly string[];
}

const NO_CHANGES = {
  alignments: [],
  compared: 0,
  tolerated: 0,
  cells: [],
  addedRows: [],
  removedRows: [],
  addedColumns: [],
  removedColumns: [],
};

/** A table that only one side has. */
export function loneTable({ name, title, keys }: SnapshotTable, status: "added" | "removed"): TableDiff {
  return { name, title, keys, status, ...NO_CHANGES };
}

export function compareTables(old: SnapshotTable, next: SnapshotTable, options: CompareOptions = {}): TableDiff {
  const { name, title, keys } = next;
  const oldColumns = positionsIn(old.columns, next.columns);
  const columns = {
    addedColumns: next.columns.filter((_, i) => at(oldColumns, i) < 0),
    removedColumns: old.columns.filter((_, i) => !oldColumns.includes(i)),
  };
  const order = positionsIn(old.keys, keys);
  if (order.includes(-1) || order.length !== old.keys.length) {
    const rows = { addedRows: next.rows.map(rowChange), removedRows: old.rows.map(rowChange) };
    return { name, title, keys, status: "changed", oldKeys: old.keys, ...NO_CHANGES, ...columns, ...rows };
  }

  const oldRows = old.rows.map((row) => ({ ...row, keys: order.map((position) => at(row.keys, position)) }));
  const shifts = keys.map((key, i) => {
    const valuesIn = (rows: readonly SnapshotRow[]): string[] => rows.map((row) => at(row.keys, i));
    return options.alignLatest ? alignmentOf(key, valuesIn(oldRows), valuesIn(next.rows)) : undefined;
  });
  const alignments = shifts.flatMap((shift) => shift ?? []);
  const partners = matchRows(oldRows, next.rows, shifts);

  const largest: Decimal[] = [];
  const scaleOf = (row: SnapshotRow, i: number): Decimal => {
    largest[i] ??= largestOf([
      ...next.rows.map(({ cells }) => cells[i]),
      ...old.rows.map(({ cells }) => cells[at(oldColumns, i)]),
    ]);
    const dollars = isDollars(row.cells[i]) ? largestOf(row.cells.filter(isDollars)) : largest[i];
    return dollars.gt(largest[i]) ? dollars : largest[i];
  };
  const cells: CellChange[] = [];
  let [compared, tolerated] = [0, 0];
  for (const row of next.rows) {
    const partner = partners.get(row);
    if (!partner) continue;
    for (const [i, column] of next.columns.entries()) {
      const [was, now] = [partner.cells[at(oldColumns, i)], row.cells[i]];
      if (at(oldColumns, i) < 0 || !(was ?? now)) continue;
      compared++;
      if (isSame(was, now)) continue;
      if (was && now && isTolerated(was, now, options)) tolerated++;
      else {
        const where = { keys: row.keys, oldKeys: alignments.length ? partner.keys : undefined, column };
        const scale = scaleOf(row, i);
        cells.push({ ...where, ...changeOf(was, now), scale, oldLine: partner.line, newLine: row.line });
      }
    }
  }
  const matched = new Set(partners.values());
  const changes = {
    cells,
    addedRows: next.rows.filter((row) => !partners.has(row)).map(rowChange),
    removedRows: oldRows.filter((row) => !matched.has(row)).map(rowChange),
    ...columns,
  };
  const status = Object.values(changes).some(({ length }) => length > 0) ? "changed" : "same";
  return { name, title, keys, status, alignments, compared, tolerated, ...changes };
}

function isDollars(cell: Amount | undefined): boolean {
  return cell?.format.unit === "dollars";
}

function largestOf(cells: readonly (Amount | undefined)[]): Decimal {
  const sizes = cells.flatMap((cell) => (isDecimal(cell?.value) ? cell.value.abs() : []));
  return sizes.reduce((most, size) => (size.gt(most) ? size : most), new Decimal(0));
}

/** Where each wanted name stands among `names`, however it is capitalized and spaced; -1 if nowhere. */
function positionsIn(names: readonly string[], wanted: readonly string[]): number[] {
  const plain = names.map(snakeCase);
  return wanted.map((name) => (names.includes(name) ? names.indexOf(name) : plain.indexOf(snakeCase(name))));
}

function rowChange({ keys, line }: SnapshotRow): RowChange {
  return { keys, line };
}

/** From each new row to its old one. Keys that are spelt alike are paired first, so that 05 and 5 can both be there. */
function matchRows(
  old: readonly SnapshotRow[],
  next: readonly SnapshotRow[],
  shifts: readonly (Alignment | undefined)[],
): Map<SnapshotRow, SnapshotRow> {
  const partners = new Map<SnapshotRow, SnapshotRow>();
  const free = new Set(old);
  for (const spell of [String, looseKey]) {
    const idOf = ({ keys }: SnapshotRow): string =>
      joinKeys(keys.map((key, i) => spell(shifts[i] ? aligned(key, shifts[i]) : key)));
    const byId = new Map([...free].map((row) => [idOf(row), row]));
    for (const row of next) {
      const partner = partners.has(row) ? undefined : byId.get(joinKeys(row.keys.map((key) => spell(key))));
      if (partner && free.delete(partner)) partners.set(row, partner);
    }
  }
  return partners;
}

function looseKey(key: string): string {
  return foldKey((key.endsWith("%") && parseNumber(key)?.value.toFixed()) || key.replace(/[\s_-]+(?=\p{L})/gu, " "));
}

/** A filing's text, such as "5%" or "n/a", is the same as the number or the blank that its saved file is read as. */
function isSame(old: SnapshotCell | undefined, next: SnapshotCell | undefined): boolean {
  if (old && next)
    return equalValues(old.value, next.value) || old.written === next.value || old.value === next.written;
  const { value } = old ?? next ?? {};
  return typeof value === "string" && isMissing(value);
}

function isTolerated(old: Amount, next: Amount, options: CompareOptions): boolean {
  if (!isDecimal(old.value) || !isDecimal(next.value)) return false;
  const places = Math.min(old.format.places, next.format.places);
  if (options.ignoreRounding && roundDecimal(old.value, places).eq(roundDecimal(next.value, places))) return true;
  const gap = next.value.minus(old.value).abs();
  return gap.lte(options.tolerance ?? 0) || gap.lte(old.value.abs().times(options.relativeTolerance ?? 0));
}

/** A side that knows no unit takes the other's, so that -0.168 beside -12.3% reads as a percentage too. */
function changeOf(was?: Amount, now?: Amount): Pick<CellChange, "old" | "new" | "difference"> {
  const unit = (now?.format.unit === "number" ? was : now)?.format.unit ?? was?.format.unit ?? "number";
  const [old, next] = [was, now].map(
    (amount) => amount && (isDecimal(amount.value) ? { ...amount, format: { ...amount.format, unit } } : amount),
  );
  return { old, new: next, difference: differenceOf(old, next) };
}
