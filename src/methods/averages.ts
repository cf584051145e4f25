/** Means, as ratemaking uses them. */
import { Figure } from "../figures/figure.js";
import { max, mean, min, type Series, sum, sumProduct } from "../figures/statistics.js";

/** sum(weight x value) / sum(weight). The weights need not add to 1. */
export function weightedMean(values: Series, weights: Series): Figure {
  return sumProduct(values, weights).div(sum(weights));
}

/** The simple mean without one highest and one lowest value. It needs three. */
export function meanWithoutExtremes(values: Series): Figure {
  if (values.length < 3)
    return Figure.gap(`leaving out the highest and lowest needs 3 figures, and there are ${values.length}`);
  return sum(values)
    .minus(max(values))
    .minus(min(values))
    .div(values.length - 2);
}

export function geometricMean(values: Series): Figure {
  return mean(values.map((value) => value.ln())).exp();
}
