/** Cells that a column marks, such as the link ratios that are left out of an average. */
import { at } from "../base/errors.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import { truthOf } from "../figures/logic.js";
import type { Filing } from "../filing/filing.js";
import { formulaOf } from "../filing/source/exhibits.js";
import type { Block } from "./layout.js";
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
      const formula = formulaOf(node.follow(["where"]));
      const holds = Probe.of(filing, exhibit, formula, {}).compiled(formula.expression);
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

/** What the marks in a table mean, to stand under it. */
export function legendOf({ rows }: Block): string[] {
  const marks = new Set<Mark>();
  for (const { cells } of rows) for (const { mark } of cells) if (mark) marks.add(mark);
  return [...marks].map(({ symbol, says }) => `${symbol} ${says}`);
}
