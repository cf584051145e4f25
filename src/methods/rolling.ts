/** Sums over a moving window, such as the four quarters that end with each quarter. */
import { at, fail } from "../base/errors.js";
import { Figure, firstUnknown } from "../figures/figure.js";
import { whileUnchanged } from "../figures/logic.js";
import { type Series, sum } from "../figures/statistics.js";

const LONGEST = 1000;

/** `places` number the points 1, 2, 3, and skip a number where a point is missing. `before` stands for earlier points. */
export function rollingSum(values: Series, places: Series, count: Figure, before?: Figure): Figure[] {
  const unknown = firstUnknown([places, count]);
  if (unknown) return values.map(() => new Figure(unknown));
  const length = count.toNumber();
  if (!Number.isInteger(length) || length < 1 || length > LONGEST)
    fail("method", `a rolling sum takes a whole number of points from 1 to ${LONGEST}, and not ${count}`);
  const byPlace = new Map(places.map((place, i) => [place.toNumber(), at(values, i)]));
  const lacking = Figure.gap(`one of the ${count} points of a rolling sum is missing. Add its row`);
  return [...byPlace.keys()].map((last) => {
    const window = Array.from({ length }, (_, i) => last - length + 1 + i);
    return whileUnchanged(
      count,
      sum(window.map((place) => byPlace.get(place) ?? (place < 1 && before ? before : lacking))),
    );
  });
}
