/** Tells ages that count an origin's own periods (1, 2, 3 or 0, 1, 2) from ages in months. */

/** A cell of a triangle: the month in which its origin starts, and its age as written. */
export interface WrittenAge {
  readonly start: number;
  readonly age: number;
}

/** The first lag, 0 or 1; undefined if the ages are months. */
export function firstLag(cells: readonly WrittenAge[]): number | undefined {
  const has = (count: number): boolean => cells.some(({ age }) => age === count);
  const first = has(0) ? 0 : 1;
  if (!has(first) || !has(first + 1)) return undefined;
  const latest = new Map<number, number>();
  for (const { start, age } of cells) latest.set(start, Math.max(latest.get(start) ?? 0, age));
  // Were the ages months, the origin before the newest would be older than it by the months between them.
  const [newest, before] = [...latest].sort(([a], [b]) => b - a);
  return newest && before && before[1] - newest[1] < newest[0] - before[0] ? first : undefined;
}
