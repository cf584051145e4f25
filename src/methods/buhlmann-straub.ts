/**
 * The variance between risks in the Bühlmann-Straub model, from each risk's mean and weight and the variance within risks.
 * The estimators are those of `cm` in the R package actuar.
 */
import { Figure, hasHistory } from "../figures/figure.js";
import { choose, iterated } from "../figures/logic.js";
import { max, min, type Series, sum, sumProduct } from "../figures/statistics.js";
import { weightedMean } from "./averages.js";
import { buhlmannCredibility } from "./credibility.js";

export const BETWEEN_ESTIMATORS = ["unbiased", "iterative"] as const;

/** Enough to settle the first 30 digits. */
const HALVINGS = 120;
/** A workbook's arithmetic is binary, so it checks the result only this closely. */
const WORKBOOK_TOLERANCE = Figure.of("1e-9");

/** Σ weight x (mean - weighted mean)^2. */
function spread(means: Series, weights: Series): Figure {
  const centre = weightedMean(means, weights);
  return sumProduct(
    means.map((mean) => mean.minus(centre).pow(2)),
    weights,
  );
}

/** It is negative where the risks differ less than chance alone would make them. */
function unbiased(means: Series, weights: Series, within: Figure): Figure {
  const total = sum(weights);
  const excess = spread(means, weights).minus(within.times(means.length - 1));
  return excess.div(total.minus(sumProduct(weights, weights).div(total)));
}

/** The Bichsel-Straub estimate, given the credibilities that a trial value implies. */
function reestimated(means: Series, weights: Series, within: Figure, trial: Figure): Figure {
  const k = within.div(trial);
  const credibilities = weights.map((weight) => buhlmannCredibility(weight, k));
  return spread(means, credibilities).div(means.length - 1);
}

/** The one value above zero that re-estimates to itself. Bisection finds it even where repeated substitution crawls. */
function fixedPoint(means: Series, weights: Series, within: Figure): Figure {
  const bare = ({ value }: Figure): Figure => new Figure(value);
  const data = [means.map(bare), weights.map(bare), bare(within)] as const;
  let [low, high] = [Figure.of(0), max(data[0]).minus(min(data[0])).pow(2)];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = low.plus(high).div(2);
    if (reestimated(...data, middle).decimal.gt(middle.decimal)) low = middle;
    else high = middle;
  }
  if (!hasHistory([means, weights, within])) return high;
  return iterated(high.decimal, "the between variance that reproduces itself, found by bisection", (result) =>
    reestimated(means, weights, within, result).div(result).minus(1).abs().lt(WORKBOOK_TOLERANCE),
  );
}

export function betweenVariance(
  means: Series,
  weights: Series,
  within: Figure,
  estimator: (typeof BETWEEN_ESTIMATORS)[number],
): Figure {
  if (means.length < 2) return Figure.fault("the variance between risks needs two risks that have weight");
  const estimate = unbiased(means, weights, within);
  return estimator === "unbiased" ? estimate : choose(estimate.gt(0), () => fixedPoint(means, weights, within), 0);
}
