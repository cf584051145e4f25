/**
 * Ultimates that lean on expected losses: Bornhuetter-Ferguson, Benktander, and the Cape Cod estimate of the expected loss rate.
 * Sources: Friedland, Estimating Unpaid Claims Using Basic Techniques, chapters 9 and 10; Gluck, PCAS 84 (1997).
 */
import { fail } from "../base/errors.js";
import { Figure, ONE } from "../figures/figure.js";
import { all, choose } from "../figures/logic.js";
import { type Series, sum, sumProduct } from "../figures/statistics.js";

/** The amount to date, plus the part of the expected losses that is yet to emerge: expected x (1 - 1 / ldf). */
export function bornhuetterFerguson(amount: Figure, expected: Figure, ldf: Figure): Figure {
  return amount.plus(expected.times(ONE.minus(ONE.div(ldf))));
}

/** Bornhuetter-Ferguson once more, with its own ultimate as the expected losses. */
export function benktander(amount: Figure, expected: Figure, ldf: Figure): Figure {
  return bornhuetterFerguson(amount, bornhuetterFerguson(amount, expected, ldf), ldf);
}

/** For each origin, Σ losses / Σ used-up exposure, with every origin weighted by decay ^ (years between the two). */
export function capeCodRates(losses: Series, usedUp: Series, years?: Series, decay?: Figure): Figure[] {
  if (!decay) return new Array<Figure>(losses.length).fill(sum(losses).div(sum(usedUp)));
  if (!years) return fail("method", "a decay needs the years of the origins");
  const checked = choose(all([decay.ge(0), decay.le(1)]), decay, () =>
    Figure.fault(`the decay must be from 0 to 1, not ${decay}`),
  );
  return years.map((own, i) => {
    const weights = years.map((year, j) => (i === j ? ONE : checked.pow(year.minus(own).abs())));
    return sumProduct(losses, weights).div(sumProduct(usedUp, weights));
  });
}
