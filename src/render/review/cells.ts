/** Changed cells as the rows of a table. */
import { at } from "../../base/errors.js";
import { isDecimal } from "../../figures/decimal.js";
import { isRate } from "../../review/diff/amount.js";
import type { CellChange, TableDiff } from "../../review/diff/compare.js";
import { bySize } from "../../review/diff/moves.js";
import { counted, type Passage, sentence } from "../text/text-blocks.js";
import { shownText } from "../words/numbers.js";
import { amountText, differenceText } from "./amounts.js";
import type { Wording } from "./wording.js";

export const VALUES = ["Old", "New", "Difference"];

/** In the table's order if all can be shown, and else the largest first. With `lines`, each has its line in the new file. */
export function cellPassages(table: TableDiff, most: number, wording: Wording, lines = false): Passage[] {
  const left = table.cells.length - most;
  return [
    cellTable(table, left > 0 ? bySize(table.cells).slice(0, most) : table.cells, wording, lines),
    ...(left > 0 ? [sentence(`And ${counted(left, "smaller change")}; --all lists them.`)] : []),
  ];
}

export function cellTable(
  { name, keys }: TableDiff,
  cells: readonly CellChange[],
  wording: Wording,
  lines = false,
): Passage {
  const rows = cells.map((cell) => [
    ...cell.keys.map((key, i) => `${wording.keyCell(at(keys, i), key)}${formerly(cell, i)}`),
    wording.numbered(name, cell.column),
    ...valuesOf(cell),
    ...(lines ? [String(cell.newLine)] : []),
  ]);
  const header = [...wording.keyTitles(name, keys), "Figure", ...VALUES, ...(lines ? ["Line"] : [])];
  return { kind: "table", header, rows, labels: keys.length + 1 };
}

/** ` (was 2016)`, where periods were lined up. */
export function formerly({ keys, oldKeys }: CellChange, position: number): string {
  const old = oldKeys?.[position] ?? "";
  return /^\d{4}/.test(old) && old !== keys[position] ? ` (was ${old})` : "";
}

export function valuesOf(cell: CellChange): string[] {
  return [amountText(cell.old), amountText(cell.new), `${differenceText(cell.difference)}${shareOf(cell)}`];
}

/** ` (+4.5%)`, for a number that is not itself a rate. */
function shareOf({ old, difference }: CellChange): string {
  if (!difference || isRate(difference.format) || !isDecimal(difference.value)) return "";
  if (!isDecimal(old?.value) || !old.value.gt(0)) return "";
  const share = shownText(difference.value.div(old.value), { places: 3, unit: "change" });
  return /[1-9]/.test(share) ? ` (${share})` : "";
}
