/** What changed between two filings or two sets of exhibits, as plain data. */

import type { Problem } from "../../base/errors.js";
import { Filing } from "../../filing/filing.js";
import { type CompareOptions, compareTables, loneTable, type TableDiff } from "./compare.js";
import { exhibitId, openSides, type Side, type SideOptions } from "./diff-sources.js";
import { rowName } from "./exhibit-index.js";
import { leadingColumns, type Move } from "./moves.js";
import type { Snapshot } from "./snapshot.js";
import { isEmpty, type Statement, statementOf } from "./statement.js";

export interface Diff {
  /** What the two sides are called. */
  readonly old: string;
  readonly new: string;
  /** Every exhibit compared, changed or not: the new side's in order, then those removed. */
  readonly exhibits: readonly TableDiff[];
  /** The headline's figures that moved. Undefined if no exhibit compared has a part in the headline. */
  readonly headline?: readonly Move[];
  /** The columns from which the first headline figures are computed, as `exhibit.column`. Saved files do not say. */
  readonly leading: readonly string[];
  /** Between two filings: the selections, formulas and data that changed. */
  readonly statement?: Statement;
  readonly different: boolean;
}

export interface DiffOptions extends CompareOptions, SideOptions {
  /** What to call the two sides. By default a filing goes by its folder. */
  readonly names?: readonly [string, string];
}

/**
 * Any change between two filings makes them different, even that of a reason. With a tolerance or a choice of
 * exhibits, only the figures decide. `notes` and `warnings` are about reading the saved files.
 */
export async function diffOf(
  old: Side,
  next: Side,
  options: DiffOptions = {},
): Promise<{ diff: Diff; notes: readonly Problem[]; warnings: readonly Problem[] }> {
  const sides = await openSides(old, next, options);
  const { exhibits, headline, different } = compareSnapshots(sides.old, sides.new, options);
  const statement = old instanceof Filing && next instanceof Filing ? statementOf(old, next) : undefined;
  const narrowed = options.exhibits ?? options.tolerance ?? options.relativeTolerance ?? options.ignoreRounding;
  const nameOf = (side: Side): string => (side instanceof Filing ? side.definition.folder : side);
  const diff = {
    old: options.names?.[0] ?? nameOf(old),
    new: options.names?.[1] ?? nameOf(next),
    exhibits,
    headline,
    leading: [next, old].flatMap((side) => (side instanceof Filing ? leadingColumns(side) : [])),
    statement,
    different: different || (!narrowed && statement !== undefined && !isEmpty(statement)),
  };
  const notes = exhibits
    .filter(({ name, status }) => status === "changed" && sides.inferred.has(exhibitId(name)))
    .map(({ name, keys }) => ({ message: `${name}: rows are matched by ${keys.join(", ") || "being the only one"}` }));
  return { diff, notes, warnings: sides.warnings };
}

export function compareSnapshots(
  old: Snapshot,
  next: Snapshot,
  options: CompareOptions = {},
): Pick<Diff, "exhibits" | "headline" | "different"> {
  const unmatched = new Map(old.tables.map((table) => [exhibitId(table.name), table]));
  const exhibits = next.tables.map((table) => {
    const partner = unmatched.get(exhibitId(table.name));
    unmatched.delete(exhibitId(table.name));
    return partner ? compareTables(partner, table, options) : loneTable(table, "added");
  });
  exhibits.push(...[...unmatched.values()].map((table) => loneTable(table, "removed")));

  const parts = (next.headline.length ? next : old).headline.flatMap(({ exhibit, columns, rows }) => {
    const table = exhibits.find(({ name, compared }) => exhibitId(name) === exhibitId(exhibit) && compared > 0);
    if (!table) return [];
    const named = new Set(rows.map((row) => row.toLowerCase()));
    const cells = table.cells.filter(
      ({ column, keys }) => columns.includes(column) && named.has(rowName(keys).toLowerCase()),
    );
    return [cells.map((cell) => ({ table, cell }))];
  });
  return {
    exhibits,
    headline: parts.length ? parts.flat() : undefined,
    different: exhibits.some(({ status }) => status !== "same"),
  };
}
