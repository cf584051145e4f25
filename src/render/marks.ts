/** Cells that a column marks, such as the link ratios that are left out of an average. */
import { at } from "../base/errors.js";
import type { SourceNode } from "../base/source-node.js";
import type { ColumnDefinition } from "../engine/definition.js";
import type { Scope, Target } from "../engine/formula/context.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import { truthOf } from "../figures/logic.js";
import type { Value } from "../figures/value.js";
import type { Filing } from "../filing/filing.js";
import { formulaOf } from "../filing/source/exhibits.js";
import type { Block } from "./layout.js";
import { isBare } from "./table-row.js";
import { asSentence } from "./words/english.js";
import { Probe } from "./words/probe.js";

export interface Mark {
  readonly symbol: string;
  readonly says: string;
  readonly strike: boolean;
}

export type Marker = (column: string, row: number) => Mark | undefined;

const SYMBOLS = ["*", "†", "‡", "§"];

export function markerOf(filing: Filing, exhibit: Exhibit): Marker | undefined {
  const declared = exhibit.printedColumns.flatMap(({ name, source }) => {
    const node = source?.get("mark");
    return node ? { name, node } : [];
  });
  const markers = new Map(
    declared.map(({ name, node }, i) => {
      const { holds } = conditionOf(filing, exhibit, node);
      const symbol = at(SYMBOLS, i % SYMBOLS.length).repeat(1 + Math.floor(i / SYMBOLS.length));
      const mark = {
        symbol,
        says: asSentence(node.follow(["says"]).text),
        strike: node.get("strike")?.isTrue ?? false,
      };
      return [name, { holds, mark }];
    }),
  );
  if (markers.size === 0) return undefined;
  return (column, row) => {
    const marker = markers.get(column);
    const { keys, total } = at(exhibit.rows, row);
    return marker && !total && truthOf(marker.holds(keys)) === true ? marker.mark : undefined;
  };
}

/** What the condition of a column's mark reads. */
export function markTargets(filing: Filing, exhibit: Exhibit, { source }: ColumnDefinition): Iterable<Target> {
  const node = source?.get("mark");
  return node ? conditionOf(filing, exhibit, node).probe.context.targets.values() : [];
}

function conditionOf(filing: Filing, exhibit: Exhibit, mark: SourceNode): { probe: Probe; holds(row: Scope): Value } {
  const formula = formulaOf(mark.follow(["where"]));
  const probe = Probe.of(filing, exhibit, formula, {});
  return { probe, holds: probe.compiled(formula.expression) };
}

/** What the marks in a table mean, to stand under it. */
export function legendOf({ rows }: Block): string[] {
  const marks = new Set<Mark>();
  for (const row of rows) if (!isBare(row)) for (const { mark } of row.cells) if (mark) marks.add(mark);
  return [...marks].map(({ symbol, says }) => `${symbol} ${says}`);
}
