/**
 * Limited-fluctuation credibility, and the weighting of experience against its complement.
 * Source: Werner and Modlin, Basic Ratemaking, chapter 12.
 */
import { type Figure, ONE } from "../figures/figure.js";
import { min } from "../figures/statistics.js";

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
