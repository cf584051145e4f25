/** Of the figures that fail a tie-out, those that the others follow from. They are the place to start looking. */

import type { Figure } from "../../figures/figure.js";
import { joinKeys } from "../../figures/keys.js";
import { Filing } from "../../filing/filing.js";
import { usedBy } from "../explain/uses.js";
import { sourceOf } from "../explain/working.js";
import type { Comparison } from "./comparison.js";

export interface FirstDifference {
  readonly comparison: Comparison;
  /** How many other differing figures are computed from it. */
  readonly following: number;
}

const NONE: ReadonlySet<Comparison> = new Set();

/** The differing figures that draw on no other, with the most followed first. */
export function firstDifferences({ definition }: Filing, differing: readonly Comparison[]): FirstDifference[] {
  const filing = new Filing(definition, { history: true });
  const idOf = (table: string, column: string, row?: number): string => joinKeys([table, column, String(row)]);
  const byCell = new Map(differing.map((one) => [idOf(one.table, one.column, one.row), one]));
  const roots = new Map<Figure, ReadonlySet<Comparison>>();

  const rootsOf = (figure: Figure): ReadonlySet<Comparison> => {
    const cell = sourceOf(figure);
    if (cell?.kind !== "cell") return NONE;
    let found = roots.get(figure);
    if (found) return found;
    const above = new Set(usedBy(filing, cell).flatMap((used) => [...rootsOf(used)]));
    const own = byCell.get(idOf(cell.table, cell.column, cell.row));
    found = above.size === 0 && own ? new Set([own]) : above;
    roots.set(figure, found);
    return found;
  };

  const counts = new Map<Comparison, number>();
  for (const one of differing) {
    if (one.row === undefined || !filing.exhibit(one.table).has(one.column)) continue;
    for (const root of rootsOf(filing.exhibit(one.table).cell(one.column, one.row)))
      counts.set(root, (counts.get(root) ?? 0) + (root === one ? 0 : 1));
  }
  return [...counts]
    .map(([comparison, following]) => ({ comparison, following }))
    .sort((a, b) => b.following - a.following);
}
