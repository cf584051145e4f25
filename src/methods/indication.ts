/**
 * The parts of the fundamental insurance equation, premium = (losses + fixed costs) / (1 - variable costs).
 * Source: Werner and Modlin, Basic Ratemaking, appendices A and B.
 */
import { decimalText } from "../figures/decimal.js";
import { Figure, ONE } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { trendFactor } from "./trend.js";

/** 1 - loads: the share of premium that is left for other costs. Loads that leave nothing are refused. */
export function permissibleRatio(loads: Figure): Figure {
  return choose(loads.lt(1), ONE.minus(loads), () =>
    Figure.fault(
      `the provisions take ${decimalText(loads.decimal.times(100), 1)}% of premium, and leave nothing for losses. Write each as 5% or 0.05`,
    ),
  );
}

export interface PriorReview {
  readonly indicated: Figure;
  readonly implemented: Figure;
  /** From that review's effective date to this one's. */
  readonly years: Figure;
}

/** The change that the present rates would need with no new experience: what was not taken last time, and the net trend since. */
export function trendedPresentRates(prior: PriorReview, lossTrend: Figure, premiumTrend: Figure): Figure {
  const residual = prior.indicated.plus(1).div(prior.implemented.plus(1));
  return residual.times(trendFactor(lossTrend, prior.years)).div(trendFactor(premiumTrend, prior.years)).minus(1);
}
