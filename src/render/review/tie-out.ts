/** A tie-out for a terminal: the counts, where the differences are largest, and where they start. */
import { groupBy } from "../../base/group.js";
import { printable } from "../../base/printable.js";
import { decimalText } from "../../figures/decimal.js";
import { type Comparison, likePrinted } from "../../review/tie-out/comparison.js";
import type { KnownDifference } from "../../review/tie-out/known-differences.js";
import type { TieOut } from "../../review/tie-out/tie-out.js";
import type { FirstDifference } from "../../review/tie-out/upstream.js";
import { paint, textTable } from "../text/terminal.js";
import { counted } from "../text/text-blocks.js";

/** How many of each are listed, so that the whole fits a screen. */
const MOST = { known: 3, tables: 8, first: 3 };
const SLIGHT_PERCENT = 0.01;

export function tieOutText(result: TieOut, first: readonly FirstDifference[], all = false): string {
  const { matched, figures, tables, known, tolerated, missing, differing } = result;
  const counts = [
    counted(known.length, "known difference"),
    ...(tolerated ? [`${number(tolerated)} within the tolerance`] : []),
    ...(differing.length ? [`${number(differing.length)} ${differing.length === 1 ? "differs" : "differ"}`] : []),
    ...(missing ? [`${number(missing)} not in the filing`] : []),
  ];
  const listed = all ? known : known.slice(0, MOST.known);
  return [
    `Tie-out: ${number(matched)} of ${number(figures)} printed figures match, in ${counted(tables, "table")}; ${counts.join("; ")}.`,
    ...knownLines(listed),
    ...(listed.length < known.length
      ? [`  known: ${number(known.length - listed.length)} more; --all lists them`]
      : []),
    ...(differing.length > 1 ? byTable(result, all) : []),
    ...first.slice(0, all ? undefined : MOST.first).flatMap(firstLine),
    ...roundingLine(result),
  ].join("\n");
}

/** A workbook's cell holds digits that it does not show, and those are compared. */
function roundingLine({ differing, tolerated }: TieOut): string[] {
  const slight = differing.filter(({ size }) => size?.share?.times(100).lte(SLIGHT_PERCENT)).length;
  if (slight < 2 || tolerated > 0) return [];
  const flag = `--tolerance ${SLIGHT_PERCENT}%`;
  return [`${number(slight)} are within ${SLIGHT_PERCENT}%, as when only one side rounds. ${flag} lets them pass.`];
}

function number(count: number): string {
  return count.toLocaleString("en-US");
}

/** Differences that share a reason give it once. */
function knownLines(known: readonly KnownDifference[]): string[] {
  return known.flatMap(({ table, key, column, printed, recomputed, reason }, i) => [
    printable(`  known: ${table} ${key} ${column}: printed ${printed}, computed ${recomputed}`),
    ...(known[i + 1]?.reason === reason ? [] : [paint.dim(`         ${printable(reason)}`)]),
  ]);
}

/** A difference from a printed zero, or of text, has no share, and counts as the largest. */
function shareOf({ size }: Comparison): number {
  return size?.share?.toNumber() ?? Number.MAX_VALUE;
}

function largestFirst(differing: readonly Comparison[]): Comparison[] {
  return differing.toSorted((a, b) => shareOf(b) - shareOf(a));
}

function byTable({ differing, figuresByTable }: TieOut, all: boolean): string[] {
  const tables = [...groupBy(largestFirst(differing), ({ table }) => table)];
  const rows = tables.slice(0, all ? undefined : MOST.tables).flatMap(([table, [largest, ...others]]) => {
    if (!largest) return [];
    const { key, column, printed, computed, size } = largest;
    const share = size?.share ? `${decimalText(size.share.times(100), size.share.lt(0.0001) ? 4 : 2)}%` : "";
    return [
      [
        table,
        `${column} ${key}`,
        `${others.length + 1} of ${figuresByTable.get(table)}`,
        printed,
        likePrinted(computed, printed),
        share,
      ],
    ];
  });
  const header = ["Table", "Largest difference", "Differ", "Printed", "Computed", "Size"];
  const text = textTable(
    header,
    rows,
    header.map((_, i) => (i < 2 ? "left" : "right")),
  );
  return [
    "",
    text,
    ...(rows.length < tables.length ? [`and ${counted(tables.length - rows.length, "more table")}`] : []),
    "",
  ];
}

function firstLine({ comparison: { cell, printed, computed }, following }: FirstDifference, index: number): string[] {
  if (following === 0) return [];
  const line = `  ${cell}: printed ${printed}, computed ${likePrinted(computed, printed)}. It is upstream of ${counted(following, "other")}`;
  return [...(index === 0 ? ["Start with the first figures to differ:"] : []), printable(line)];
}
