/** A cell merged downward stands for each of its rows, as a key does. An amount cannot, since it would count more than once. */
import { MERGED } from "./cell.js";
import type { Area } from "./grid.js";
import { isValue } from "./layout.js";
import { isNumber } from "./number.js";
import type { Row } from "./rows.js";
import { isSummed } from "./subjects.js";

export function fillMerged(rows: readonly Row[], merged: readonly Area[], headers: readonly string[]): readonly Row[] {
  const downward = merged.filter(({ top, bottom }) => bottom > top);
  if (downward.length === 0) return rows;
  const filled = rows.map(({ line, cells }) => ({ line, cells: [...cells] }));
  const positions = new Map(rows.map(({ line }, i) => [line, i]));
  for (const { top, bottom, left } of downward) {
    const first = positions.get(top);
    const [cell, header = ""] = [filled[first ?? -1]?.cells[left], headers[left]];
    if (first === undefined || !cell) continue;
    const repeated = isNumber(cell) && (isSummed(header) || isValue(header)) ? MERGED : cell;
    for (let i = first + 1, row = filled[i]; row && row.line <= bottom; row = filled[++i]) {
      while (row.cells.length < left) row.cells.push("");
      row.cells[left] = repeated;
    }
  }
  return filled;
}
