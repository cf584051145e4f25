/** The order of an exhibit's rows. */
import { compareKeys } from "../../figures/keys.js";
import type { Row } from "./table.js";

/** Keys that are numbers, dates or codes ascend; words keep the order in which they came. Totals follow their rows. */
export function inOrder<R extends Row>(rows: readonly R[], keyCount: number): readonly R[] {
  let order: Int32Array = new Int32Array(rows.length).map((_, row) => row);
  // Dealing the rows out by each key in turn, from the last, sorts them by all.
  for (let position = keyCount - 1; position >= 0; position--) order = dealt(order, ranksAt(rows, position));
  return rows.map((_, i) => rows[order[i] as number] as R);
}

/** For each row, the place of its key among those at this position. */
function ranksAt(rows: readonly Row[], position: number): Int32Array {
  const [named, labels] = [new Set<string>(), new Set<string>()];
  for (const { keys, open } of rows) (open?.includes(position) ? labels : named).add(keys[position] ?? "");
  const values = [...named];
  if (values.every((value) => /^-?\d/.test(value))) values.sort(compareKeys);
  const ranks = new Map([...new Set([...values, ...labels])].map((value, rank) => [value, rank]));
  return new Int32Array(rows.length).map((_, row) => ranks.get(rows[row]?.keys[position] ?? "") as number);
}

/** A stable sort of rows by their ranks, by counting. */
function dealt(order: Int32Array, ranks: Int32Array): Int32Array {
  const starts = new Int32Array(ranks.length + 1);
  for (let row = 0; row < ranks.length; row++) (starts[(ranks[row] as number) + 1] as number)++;
  for (let rank = 1; rank < starts.length; rank++) (starts[rank] as number) += starts[rank - 1] as number;
  const sorted = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) {
    const row = order[i] as number;
    sorted[(starts[ranks[row] as number] as number)++] = row;
  }
  return sorted;
}
