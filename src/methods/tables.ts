/** Reading a value from a table of bands, or from between its rows. */
import { at, fail } from "../base/errors.js";
import { Figure } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { lookup, type Series } from "../figures/statistics.js";
import { compareValues } from "../figures/value.js";

interface Ascending {
  readonly points: Series;
  readonly results: Series;
  /** The same from the second row on, so that a look-up finds the upper end of a step. */
  readonly nextPoints: Series;
  readonly nextResults: Series;
  readonly lowerPoints: Series;
}

/** A table is looked up many times, and sorted once. */
const sorted = new WeakMap<Series, WeakMap<Series, Ascending>>();

function ascending(unsorted: Series, values: Series): Ascending {
  const known = sorted.get(unsorted)?.get(values);
  if (known) return known;
  const rows = unsorted.map((point, i) => ({ point, result: at(values, i) }));
  rows.sort(
    (a, b) =>
      compareValues(a.point.value, b.point.value) ??
      fail("method", `"${a.point}" and "${b.point}" cannot be put in order`),
  );
  const points = rows.map(({ point }) => point);
  const results = rows.map(({ result }) => result);
  const table = {
    points,
    results,
    nextPoints: points.slice(1),
    nextResults: results.slice(1),
    lowerPoints: points.slice(0, -1),
  };
  sorted.set(unsorted, (sorted.get(unsorted) ?? new WeakMap()).set(values, table));
  return table;
}

/** The result of the band that holds `value`. Each band runs from its start up to the next band's. */
export function band(value: Figure, starts: Series, results: Series): Figure {
  const table = ascending(starts, results);
  return lookup(value, table.points, table.results);
}

/** The result at `value` on the straight line through two points, for figures or for whole columns of them. */
export function onLine<T extends Record<"plus" | "minus" | "times" | "div", (other: T) => T>>(
  value: T,
  [from, to]: readonly [T, T],
  [low, high]: readonly [T, T],
): T {
  return low.plus(high.minus(low).times(value.minus(from)).div(to.minus(from)));
}

/** Straight-line interpolation between neighbouring rows. Outside the table there is no result. */
export function interpolate(value: Figure, points: Series, results: Series): Figure {
  if (points.length === 0) return Figure.gap("the table is empty");
  const table = ascending(points, results);
  const last = at(table.points, -1);
  const between = (): Figure => {
    const [from, to] = [lookup(value, table.points, table.points), lookup(value, table.lowerPoints, table.nextPoints)];
    const [low, high] = [
      lookup(value, table.points, table.results),
      lookup(value, table.lowerPoints, table.nextResults),
    ];
    return choose(value.eq(from), low, () => onLine(value, [from, to], [low, high]));
  };
  const atOrBeyondTheEnd = (): Figure =>
    choose(value.eq(last), at(table.results, -1), () =>
      Figure.gap(`${value} is above the table, which ends at ${last}`),
    );
  return choose(value.lt(last), between, atOrBeyondTheEnd);
}
