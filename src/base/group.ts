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

/** `lists.flat()`, which is many times slower on Node 20. */
export function flattened<T>(lists: readonly (readonly T[])[]): readonly T[] {
  if (lists[0] && lists.length === 1) return lists[0];
  const all: T[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/**
 * For each row, the first row that has the same cells in all these columns.
 * Rows are told apart by numbers, a column at a time, which is much quicker than joining their keys.
 */
export function firstAlike(columns: readonly (readonly string[])[], rows: number): Uint32Array {
  const firsts = new Uint32Array(rows);
  // The rows of each value are chained, so that one array can note where each earlier group was first met among them.
  const [next, met, metIn] = [new Int32Array(rows), new Uint32Array(rows), new Int32Array(rows)];
  for (const column of columns) {
    const heads = new Map<string, number>();
    for (let row = rows - 1; row >= 0; row--) {
      const cell = column[row] ?? "";
      // Only the ends of a run of equal cells need the map.
      next[row] = row + 1 < rows && cell === column[row + 1] ? row + 1 : (heads.get(cell) ?? -1);
      if (row === 0 || cell !== column[row - 1]) heads.set(cell, row);
    }
    metIn.fill(-1);
    for (const head of heads.values()) {
      for (let row = head; row >= 0; row = next[row] ?? -1) {
        const group = firsts[row] ?? 0;
        if (metIn[group] !== head) met[group] = row;
        metIn[group] = head;
        firsts[row] = met[group] ?? 0;
      }
    }
  }
  return firsts;
}
