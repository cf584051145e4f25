/** Which of many changes matter most. */

import { groupBy } from "../../base/group.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { Decimal, isDecimal } from "../../figures/decimal.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { isRate } from "./amount.js";
import type { CellChange, TableDiff } from "./compare.js";
import { isPeriod } from "./periods.js";

/** A changed cell, with the table that it is in. */
export interface Move {
  readonly table: TableDiff;
  readonly cell: CellChange;
}

/** The largest first. */
export function bySize(cells: readonly CellChange[]): CellChange[] {
  return cells
    .map((cell) => ({ cell, size: sizeOf(cell) }))
    .sort((a, b) => b.size.cmp(a.size))
    .map(({ cell }) => cell);
}

/**
 * The largest move of each column, with no more than `fromEach` from one table. Where `leading` columns moved, only
 * those are ranked. A table that gained a period comes after the others, since its old periods move merely by aging.
 * A figure that one exhibit copies from another is listed once.
 */
export function largestMoves(tables: readonly TableDiff[], fromEach: number, leading: readonly string[] = []): Move[] {
  const all = tables.flatMap((table) =>
    [...groupBy(table.cells, ({ column }) => column).values()].flatMap((cells) =>
      bySize(cells)
        .slice(0, 1)
        .map((cell) => ({ table, cell, size: sizeOf(cell) })),
    ),
  );
  const aged = new Set(tables.filter(hasAged));
  const leads = all.filter(({ table, cell }) => leading.includes(`${table.name}.${cell.column}`));
  const ranked = (leads.length > 0 ? leads : all).sort(
    (a, b) => Number(aged.has(a.table)) - Number(aged.has(b.table)) || b.size.cmp(a.size),
  );
  const once = [...groupBy(ranked, ({ cell }) => `${cell.old?.value} ${cell.new?.value}`).values()].flatMap(
    ([first]) => first ?? [],
  );
  const kept = new Set([...groupBy(once, ({ table }) => table).values()].flatMap((own) => own.slice(0, fromEach)));
  return once.filter((move) => kept.has(move));
}

function hasAged({ keys, addedRows, alignments }: TableDiff): boolean {
  const [row] = addedRows;
  return alignments.length === 0 && keys.some((key, i) => isPeriod(key, row?.keys[i] ?? ""));
}

/**
 * A rate's move counts by its points, and any other number's by its share of its `scale`. A number that changes sign is
 * a remainder, such as a reserve, whose share means little, so it comes after those. Text comes last.
 */
function sizeOf({ old, new: next, difference, scale }: CellChange): Decimal {
  if (!difference || !isDecimal(difference.value) || !isDecimal(old?.value) || !isDecimal(next?.value))
    return new Decimal(-2);
  const gap = difference.value.abs();
  if (isRate(difference.format) || !scale) return gap;
  const share = gap.div(scale);
  return old.value.times(next.value).lt(0) ? share.div(2).minus(1) : share;
}

/** The columns from which the headline's first exhibit is computed, at any remove, each as `exhibit.column`. */
export function leadingColumns(filing: Filing): string[] {
  const reached = new Map<string, { exhibit: Exhibit; column: string }>();
  const leading = new Set<string>();
  const reach = (exhibit: Exhibit, column: string): string => {
    const name = `${exhibit.name}.${column}`;
    if (!reached.has(name)) reached.set(name, { exhibit, column });
    return name;
  };
  const excerpts = headlineOf(filing);
  for (const { exhibit, columns } of excerpts.filter((one) => one.exhibit === excerpts[0]?.exhibit))
    for (const column of columns) reach(exhibit, column);
  const headline = [...reached.keys()];
  for (const { exhibit, column } of reached.values())
    for (const total of new Set(exhibit.rows.map((row) => row.total)))
      for (const target of exhibit.rule(column, total)?.targets.values() ?? [])
        if (target.kind === "column" && target.table instanceof Exhibit) {
          // A column that a key chooses may be any of them.
          const { table, column: used } = target;
          for (const name of table.has(used) ? [used] : table.columnNames()) leading.add(reach(table, name));
        }
  return [...leading].filter((name) => !headline.includes(name));
}
