/** How the headline moved: the overall change in a line, and then its tables. */
import { groupBy } from "../../base/group.js";
import { isTotalLabel } from "../../input/totals.js";
import type { CellChange } from "../../review/diff/compare.js";
import { bySize, type Move } from "../../review/diff/moves.js";
import { counted, heading, type Passage, sentence } from "../text/text-blocks.js";
import { amountText, differenceText } from "./amounts.js";
import { cellTable } from "./cells.js";
import type { Wording } from "./wording.js";

export const NO_HEADLINE_MOVE = sentence("No headline figure moved.");

const MOST_OVERALL = 3;

/** How many of a row's keys name one member, and not a total. The overall figure has none. */
export function detailOf(keys: readonly string[]): number {
  return keys.filter((key) => !isTotalLabel(key)).length;
}

/** The figures of the headline's first table that stand for the whole filing. Changes come before other figures. */
export function overallMoves(moves: readonly Move[]): Move[] {
  const whole = moves.filter(({ cell }) => detailOf(cell.keys) === 0);
  const first = whole.filter(({ table }) => table === moves[0]?.table);
  const changes = whole.filter(({ cell }) => cell.difference?.format.unit === "change");
  return (first.length > 0 ? [...new Set([...changes.slice(0, 1), ...first])] : []).slice(0, MOST_OVERALL);
}

/** `Indicated change: +1.3% to +7.0% (+5.7 pts). See Exhibit 2, line (9)` */
export function overallLine({ table, cell }: Move, wording: Wording): string {
  const difference = cell.difference ? ` (${differenceText(cell.difference)})` : "";
  const where = wording.cite(table.name, cell.column) ?? wording.title(table);
  const name = `${wording.column(table.name, cell.column)}${cell.keys.length ? ", overall" : ""}`;
  return `${name}: ${amountText(cell.old)} to ${amountText(cell.new)}${difference}. See ${where}`;
}

/** The tables share `most` rows. One that is cut short keeps its totals, and then its largest moves. */
export function headlinePassages(moves: readonly Move[], wording: Wording, most = Number.POSITIVE_INFINITY): Passage[] {
  const passages: Passage[] = [];
  let room = most;
  for (const [table, own] of groupBy(moves, (move) => move.table)) {
    const cells = own.map(({ cell }) => cell);
    const kept = cells.length <= room ? cells : shortened(cells, room);
    room -= kept.length;
    if (kept.length > 0) passages.push(heading(`Headline: ${wording.table(table)}`), cellTable(table, kept, wording));
  }
  const left = moves.length - most;
  return left > 0
    ? [...passages, sentence(`And ${counted(left, "more headline figure")}; --all lists them.`)]
    : passages;
}

function shortened(cells: readonly CellChange[], most: number): CellChange[] {
  const first = bySize(cells).sort((a, b) => detailOf(a.keys) - detailOf(b.keys));
  const kept = new Set(first.slice(0, most));
  return cells.filter((cell) => kept.has(cell));
}
