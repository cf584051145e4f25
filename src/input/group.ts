/** Puts rows into groups. */

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * For each row, the first row that has the same cells in all these columns.
 * Rows are told apart by numbers, a column at a time, which is much quicker than joining their keys.
 */
export function firstAlike(columns: readonly (readonly string[])[], rows: number): Uint32Array {
  const firsts = new Uint32Array(rows);
  for (const column of columns) {
    const codes = new Map<string, number>();
    const firstWithPair = new Map<number, number>();
    for (let row = 0; row < rows; row++) {
      const code = firstFor(codes, column[row] ?? "", codes.size);
      firsts[row] = firstFor(firstWithPair, code * rows + (firsts[row] ?? 0), row);
    }
  }
  return firsts;
}

/** The number that the key already has; or else `next`, which it then keeps. */
function firstFor<K>(numbers: Map<K, number>, key: K, next: number): number {
  const known = numbers.get(key);
  if (known === undefined) numbers.set(key, next);
  return known ?? next;
}
