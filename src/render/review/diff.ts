/** A diff for a reader: the headline and the largest moves first, and never more than can be read. */
import { isDecimal } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import { isRate } from "../../review/diff/amount.js";
import type { CellChange, TableDiff } from "../../review/diff/compare.js";
import { type Diff, largestMoves, type Move } from "../../review/diff/diff.js";
import { counted, heading, type Passage, sentence } from "../text/text-blocks.js";
import { shownText } from "../words/numbers.js";
import { amountText, differenceText } from "./amounts.js";
import { shapeChanges, statementPassages } from "./statement.js";

/** How many lines a list has, unless the reader asks for more. */
export const USUAL_LIMIT = 20;
/** Each exhibit gets a section of its own if there are no more than this, or their cells are few. */
const MOST_SECTIONS = 5;
const FEW_CELLS = 100;
const LARGEST = { count: 12, fromEach: 3 };
const VALUES = ["Old", "New", "Difference"];

/** `limit` is the length of each list. Given one, every changed exhibit has its section. */
export function diffPassages(diff: Diff, limit?: number): Passage[] {
  const changed = diff.exhibits.filter(({ status }) => status !== "same");
  const edited = changed.filter(({ status }) => status === "changed");
  const cells = total(edited, (table) => table.cells.length);
  const most = limit ?? USUAL_LIMIT;
  const detailed = limit !== undefined || edited.length <= MOST_SECTIONS || cells <= FEW_CELLS;
  const ranked = cells > USUAL_LIMIT && edited.length > 1;
  return [
    heading(`Changes from ${diff.old} to ${diff.new}`, 1),
    sentence(summaryOf(diff)),
    ...(diff.different && diff.headline ? headlinePassages(diff.headline, Math.max(most, FEW_CELLS)) : []),
    ...(ranked ? largestPassages(edited) : []),
    ...(diff.statement ? statementPassages(diff.statement, most) : []),
    ...(changed.length > 1 || changed.length > edited.length ? [heading("Exhibits"), overview(changed)] : []),
    ...(detailed
      ? edited.flatMap((table) => exhibitPassages(table, most))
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

export function headlinePassages(moves: readonly Move[], most = Number.POSITIVE_INFINITY): Passage[] {
  if (moves.length === 0) return [sentence("No headline figure moved.")];
  return [...new Set(moves.map(({ table }) => table))].flatMap((table) => {
    const cells = moves.flatMap((move) => (move.table === table ? move.cell : []));
    return [heading(`Headline: ${table.title}`), ...cellPassages({ ...table, cells }, most)];
  });
}

function largestPassages(tables: readonly TableDiff[]): Passage[] {
  const rows = largestMoves(tables, LARGEST.count, LARGEST.fromEach).map(({ table, cell }) => [
    `${table.name}.${cell.column}`,
    keysOf(cell).join(", "),
    ...valuesOf(cell),
  ]);
  return [
    heading(`Largest moves, up to ${LARGEST.fromEach} from each exhibit`),
    { kind: "table", header: ["Figure", "Row", ...VALUES], rows, labels: 2 },
  ];
}

function overview(tables: readonly TableDiff[]): Passage {
  const count = (n: number): string => (n ? String(n) : "");
  const both = (added: readonly unknown[], removed: readonly unknown[]): string =>
    [added.length && `+${added.length}`, removed.length && `-${removed.length}`].filter(Boolean).join(" ");
  const rows = tables.map((table) => [
    table.name,
    table.status,
    count(table.cells.length) && `${table.cells.length} of ${table.compared}`,
    both(table.addedRows, table.removedRows),
    both(table.addedColumns, table.removedColumns),
  ]);
  return { kind: "table", header: ["Exhibit", "Status", "Cells", "Rows", "Columns"], rows, labels: 2 };
}

function exhibitPassages(table: TableDiff, most: number): Passage[] {
  const lined = table.alignments.map(
    ({ key, oldLatest, newLatest }) =>
      `The old ${describeKeys([key], [oldLatest])} stands beside the new ${newLatest}, and so on back`,
  );
  const items = [...lined, ...shapeChanges(table, most)].map((text) => ({ text }));
  return [
    heading(table.name),
    ...(items.length ? [{ kind: "list", items } as const] : []),
    ...(table.cells.length ? cellPassages(table, most) : []),
  ];
}

/** In the exhibit's order if all can be shown, and else the largest first. */
function cellPassages(table: TableDiff, most: number): Passage[] {
  const left = table.cells.length - most;
  const cells = left > 0 ? largestMoves([table], most).map(({ cell }) => cell) : table.cells;
  const rows = cells.map((cell) => [...keysOf(cell), cell.column, ...valuesOf(cell)]);
  return [
    { kind: "table", header: [...table.keys, "Column", ...VALUES], rows, labels: table.keys.length + 1 },
    ...(left > 0 ? [sentence(`And ${counted(left, "smaller change")}; --all lists them.`)] : []),
  ];
}

function keysOf({ keys, oldKeys }: CellChange): string[] {
  return keys.map((key, i) => {
    const old = oldKeys?.[i] ?? key;
    return /^\d{4}/.test(old) && old !== key ? `${key} (was ${old})` : key;
  });
}

function valuesOf(cell: CellChange): string[] {
  return [amountText(cell.old), amountText(cell.new), `${differenceText(cell.difference)}${shareOf(cell)}`];
}

/** ` (+4.5%)`, for a number that is not itself a rate. */
function shareOf({ old, difference }: CellChange): string {
  if (!difference || isRate(difference.format) || !isDecimal(difference.value)) return "";
  if (!isDecimal(old?.value) || !old.value.gt(0)) return "";
  const share = shownText(difference.value.div(old.value), { places: 3, unit: "change" });
  return /[1-9]/.test(share) ? ` (${share})` : "";
}
