/** The mean of min(claim, limit) under a curve of claim size. The limit may be the word "unlimited". */
import { Figure, ONE } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { normalProbability } from "../figures/normal.js";
import { UNLIMITED } from "./censored-claims.js";

/** exp(mu + sigma² / 2) × Φ(z - sigma) + limit × Φ(-z), where z = (ln limit - mu) / sigma. */
export function lognormalLimitedMean(limit: Figure, mu: Figure, sigma: Figure): Figure {
  const mean = mu.plus(sigma.pow(2).div(2)).exp();
  if (limit.value === UNLIMITED) return mean;
  const z = limit.ln().minus(mu).div(sigma);
  return mean.times(normalProbability(z.minus(sigma))).plus(limit.times(normalProbability(z.neg())));
}

/** theta / (alpha - 1) × (1 - (theta / (limit + theta)) ^ (alpha - 1)). */
export function paretoLimitedMean(limit: Figure, alpha: Figure, theta: Figure): Figure {
  const excess = alpha.minus(1);
  if (limit.value === UNLIMITED)
    return choose(
      excess.gt(0),
      () => theta.div(excess),
      () => Figure.fault("a Pareto curve whose alpha is 1 or less has no unlimited mean. Remove that limit"),
    );
  const ratio = theta.div(limit.plus(theta));
  return choose(
    excess.eq(0),
    () => theta.times(ratio.ln()).neg(),
    () => theta.div(excess).times(ONE.minus(ratio.pow(excess))),
  );
}

/** mean × (1 - exp(-limit / mean)). */
export function exponentialLimitedMean(limit: Figure, mean: Figure): Figure {
  return limit.value === UNLIMITED ? mean : mean.times(ONE.minus(limit.div(mean).neg().exp()));
}
