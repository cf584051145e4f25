/** A diff for a reader: the overall change, what was changed and the largest moves first, and never more than can be read. */
import { titleOf } from "../../engine/definition.js";
import { describeKeys } from "../../figures/keys.js";
import type { TableDiff } from "../../review/diff/compare.js";
import type { Diff } from "../../review/diff/diff.js";
import { largestMoves } from "../../review/diff/moves.js";
import { counted, heading, type Passage, sentence } from "../text/text-blocks.js";
import { cellPassages, formerly, VALUES, valuesOf } from "./cells.js";
import { headlinePassages, NO_HEADLINE_MOVE, overallLine, overallMoves } from "./headline.js";
import { shapeChanges, statementPassages } from "./statement.js";
import { Wording } from "./wording.js";

/** How many lines a list has, unless the reader asks for more. */
export const USUAL_LIMIT = 20;
/** Each exhibit gets a section of its own if there are no more than this, or their cells are few. */
const MOST_SECTIONS = 5;
const FEW_CELLS = 100;
const LARGEST = { count: 10, fromEach: 2 };
/** With the selections, this many rows of the headline fill the first screen. */
const HEADLINE_ROWS = 8;

/** `limit` is the length of each list. Given one, every changed exhibit has its section. */
export function diffPassages(diff: Diff, limit?: number, wording = new Wording()): Passage[] {
  const changed = diff.exhibits.filter(({ status }) => status !== "same");
  const edited = changed.filter(({ status }) => status === "changed");
  const cells = total(edited, (table) => table.cells.length);
  const most = limit ?? USUAL_LIMIT;
  const detailed = limit !== undefined || edited.length <= MOST_SECTIONS || cells <= FEW_CELLS;
  const ranked = cells > USUAL_LIMIT && edited.length > 1;
  const { headline = [] } = diff;
  const overall = overallMoves(headline);
  const others = headline.filter((move) => !overall.includes(move));
  return [
    heading(`Changes from ${diff.old} to ${diff.new}`, 1),
    ...(overall.length
      ? [{ kind: "list", items: overall.map((move) => ({ text: overallLine(move, wording) })) } as const]
      : []),
    sentence(summaryOf(diff)),
    ...(diff.different && diff.headline?.length === 0 ? [NO_HEADLINE_MOVE] : []),
    ...headlinePassages(others, wording, limit === undefined ? HEADLINE_ROWS : Math.max(limit, FEW_CELLS)),
    ...(diff.statement ? statementPassages(diff.statement, most, wording) : []),
    ...(ranked ? largestPassages(edited, diff.leading, wording) : []),
    ...(changed.length > 1 || changed.length > edited.length ? [heading("Exhibits"), overview(changed, wording)] : []),
    ...(detailed
      ? edited.flatMap((table) => exhibitPassages(table, most, wording))
      : [sentence("To see the cells, add --exhibit NAME for some exhibits, or --all for everything.")]),
  ];
}

function total(tables: readonly TableDiff[], count: (table: TableDiff) => number): number {
  return tables.reduce((sum, table) => sum + count(table), 0);
}

function summaryOf({ exhibits, different }: Diff): string {
  const tolerated = total(exhibits, (table) => table.tolerated);
  const passed = tolerated ? ` Within the tolerance, and not listed: ${counted(tolerated, "cell")}.` : "";
  const changed = exhibits.filter(({ status }) => status !== "same");
  if (changed.length === 0) {
    const compared = counted(
      total(exhibits, (table) => table.compared),
      "cell",
    );
    return `${different ? "No figure differs" : "No differences"}: ${compared} compared in ${counted(exhibits.length, "exhibit")}.${passed}`;
  }
  const counts: [string, string, (table: TableDiff) => number][] = [
    ["cell", "changed", (table) => table.cells.length],
    ["row", "added", (table) => table.addedRows.length],
    ["row", "removed", (table) => table.removedRows.length],
    ["column", "added", (table) => table.addedColumns.length],
    ["column", "removed", (table) => table.removedColumns.length],
    ["exhibit", "added", ({ status }) => Number(status === "added")],
    ["exhibit", "removed", ({ status }) => Number(status === "removed")],
  ];
  const parts = counts.flatMap(([noun, verb, count]) =>
    total(changed, count) ? `${counted(total(changed, count), noun)} ${verb}` : [],
  );
  const verb = changed.length === 1 ? "differs" : "differ";
  return `${changed.length} of ${counted(exhibits.length, "exhibit")} ${verb}: ${parts.join(", ")}.${passed}`;
}

function largestPassages(tables: readonly TableDiff[], leading: readonly string[], wording: Wording): Passage[] {
  const moves = largestMoves(tables, LARGEST.fromEach, leading).slice(0, LARGEST.count);
  const rows = moves.map(({ table, cell }) => [
    wording.label(table.name) ?? wording.title(table),
    wording.numbered(table.name, cell.column),
    wording.row(table.name, table.keys, cell.keys) + cell.keys.map((_, i) => formerly(cell, i)).join(""),
    ...valuesOf(cell),
  ]);
  return [heading("Largest moves"), { kind: "table", header: ["Where", "Figure", "Row", ...VALUES], rows, labels: 3 }];
}

function overview(tables: readonly TableDiff[], wording: Wording): Passage {
  const count = (n: number): string => (n ? String(n) : "");
  const both = (added: readonly unknown[], removed: readonly unknown[]): string =>
    [added.length && `+${added.length}`, removed.length && `-${removed.length}`].filter(Boolean).join(" ");
  const rows = tables.map((table) => [
    wording.table(table),
    table.name,
    table.status === "changed"
      ? count(table.cells.length) && `${table.cells.length} of ${table.compared}`
      : table.status,
    both(table.addedRows, table.removedRows),
    both(table.addedColumns, table.removedColumns),
  ]);
  return { kind: "table", header: ["Exhibit", "Name", "Cells", "Rows", "Columns"], rows, labels: 2 };
}

function exhibitPassages(table: TableDiff, most: number, wording: Wording): Passage[] {
  const lined = table.alignments.map(
    ({ key, oldLatest, newLatest }) =>
      `The old ${describeKeys([key], [oldLatest])} stands beside the new ${newLatest}, and so on back`,
  );
  const items = [...lined, ...shapeChanges(table, most)].map((text) => ({ text }));
  return [
    heading(wording.table(table) === titleOf(table.name) ? table.name : `${wording.table(table)} (${table.name})`),
    ...(items.length ? [{ kind: "list", items } as const] : []),
    ...(table.cells.length ? cellPassages(table, most, wording) : []),
  ];
}
