/**
 * Limited-fluctuation credibility, and the weighting of experience against its complement.
 * Source: Werner and Modlin, Basic Ratemaking; its table 12.1 has the standards.
 */
import { Figure, ONE } from "../figures/figure.js";
import { all, choose } from "../figures/logic.js";
import { normalQuantile } from "../figures/normal.js";
import { min } from "../figures/statistics.js";

/** The z within which, on either side of its mean, a normal variable lies with this probability. */
export function twoSidedQuantile(probability: Figure): Figure {
  return choose(
    all([probability.gt(0), probability.lt(1)]),
    () => normalQuantile(probability.plus(1).div(2)),
    () => Figure.fault(`the probability must be above 0 and below 100%, not ${probability.times(100)}%`),
  );
}

/** Claims for full credibility: (z / relative error)^2, times 1 + cv^2 where claim sizes vary. Counts are Poisson. */
export function fullCredibilityStandard(z: Figure, relativeError: Figure, cv?: Figure): Figure {
  const claims = z.div(relativeError).pow(2);
  return cv ? claims.times(cv.pow(2).plus(1)) : claims;
}

/** Z = n / (n + k), and 0 where there is no experience. */
export function buhlmannCredibility(n: Figure, k: Figure): Figure {
  return choose(
    min(n, k).lt(0),
    () => Figure.fault(`n and k must not be negative, and they are ${n} and ${k}`),
    () => choose(n.eq(0), 0, () => n.div(n.plus(k))),
  );
}

/** Z = min(1, sqrt(n / standard)). With `step`, Z is cut down to a multiple of it. */
export function squareRootCredibility(n: Figure, standard: Figure, step?: Figure): Figure {
  const z = min(ONE, n.div(standard).sqrt());
  return step ? z.roundDownTo(step) : z;
}

/** Where the band for Z starts in a stepped table: standard x Z^2, to the nearest claim. */
export function credibilityBandStart(z: Figure, standard: Figure): Figure {
  return standard.times(z.pow(2)).round();
}

/** Z x observed + (1 - Z) x complement. */
export function credibilityWeighted(observed: Figure, complement: Figure, z: Figure): Figure {
  return z.times(observed).plus(ONE.minus(z).times(complement));
}
