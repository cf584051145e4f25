/** Sums over a moving window, such as the four quarters that end with each quarter. */
import { at, fail } from "../base/errors.js";
import { Figure, firstUnknown } from "../figures/figure.js";
import { whileUnchanged } from "../figures/logic.js";
import { type Series, sum } from "../figures/statistics.js";

const LONGEST = 1000;

export interface Points {
  readonly values: Series;
  /** They number the points 1, 2, 3, and skip a number where a point is missing. */
  readonly places: Series;
  /** What stands for each value before the first. */
  readonly before?: Figure;
}

/** For each point, a figure from it and those just before it, oldest first and `count` in all. */
export function rolling(
  { values, places, before }: Points,
  count: Figure,
  combine: (window: Series) => Figure,
): Figure[] {
  const unknown = firstUnknown([places, count]);
  if (unknown) return values.map(() => new Figure(unknown));
  const length = count.toNumber();
  if (!Number.isInteger(length) || length < 1 || length > LONGEST)
    fail("method", `a rolling sum takes a whole number of points from 1 to ${LONGEST}, and not ${count}`);
  const byPlace = new Map(places.map((place, i) => [place.toNumber(), at(values, i)]));
  const lacking = Figure.gap(`one of the ${count} points of a rolling sum is missing. Add its row`);
  const valueAt = (place: number): Figure => byPlace.get(place) ?? (place < 1 && before ? before : lacking);
  return [...byPlace.keys()].map((last) =>
    whileUnchanged(count, combine(Array.from({ length }, (_, i) => valueAt(last - length + 1 + i)))),
  );
}

export function rollingSum(points: Points, count: Figure): Figure[] {
  return rolling(points, count, sum);
}
