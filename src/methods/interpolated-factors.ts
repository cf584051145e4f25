/** Factors to ultimate between the ages at which they were measured. The share emerged at an age is 1 / factor. */
import { at } from "../base/errors.js";
import { Figure, ONE } from "../figures/figure.js";
import { all, choose } from "../figures/logic.js";
import type { Series } from "../figures/statistics.js";

export const INTERPOLATIONS = ["linear", "exponential"] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];

/**
 * `ages` ascend. Before the first, the share emerged rises in a straight line from zero at age zero. After the last,
 * its factor holds. Only the factors on either side of the age need be known.
 */
export function interpolatedFactor(age: Figure, ages: Series, factors: Series, curve: Interpolation): Figure {
  if (ages.length === 0) return Figure.gap("the pattern has no factors");
  const between = (i: number): Figure => {
    const way = age.minus(at(ages, i - 1)).div(at(ages, i).minus(at(ages, i - 1)));
    return factorBetween(at(factors, i - 1), at(factors, i), way, curve);
  };
  const beforeFirst = (): Figure =>
    choose(
      age.gt(0),
      () => at(factors, 0).times(at(ages, 0)).div(age),
      () => Figure.fault(`an age must be above zero, and this is ${age}`),
    );
  const from = (i: number): Figure =>
    i === ages.length
      ? at(factors, -1)
      : choose(
          age.gt(at(ages, i)),
          () => from(i + 1),
          () => choose(age.eq(at(ages, i)), at(factors, i), () => (i === 0 ? beforeFirst() : between(i))),
        );
  return from(0);
}

/** `way` runs from 0 at the earlier age to 1 at the later. A factor of 1 or less has no logarithm, so there the line is straight. */
function factorBetween(earlier: Figure, later: Figure, way: Figure, curve: Interpolation): Figure {
  const linear = (): Figure => ONE.div(ONE.minus(way).div(earlier).plus(way.div(later)));
  if (curve === "linear") return linear();
  const exponential = (): Figure =>
    earlier
      .minus(1)
      .times(later.minus(1).div(earlier.minus(1)).pow(way))
      .plus(1);
  return choose(all([earlier.gt(1), later.gt(1)]), exponential, linear);
}
