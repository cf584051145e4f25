/**
 * Least-squares trend. A straight line is value = a + b t; an exponential curve is ln(value) = a + b t.
 * Source: Werner and Modlin, Basic Ratemaking, chapter 6.
 */
import { at, fail } from "../base/errors.js";
import { Figure } from "../figures/figure.js";
import { all, choose } from "../figures/logic.js";
import { type Basis, isOfPolicies } from "../figures/period.js";
import { correlation, intercept, max, min, type Series, slope, sumProduct } from "../figures/statistics.js";
import { weightedMean } from "./averages.js";

export interface Fit {
  readonly slope: Figure;
  readonly intercept: Figure;
}

export function logarithms(values: Series): Series {
  return values.map((value) => value.ln());
}

/** The weighted sum of the products of deviations from the weighted means. */
function comoment(a: Series, b: Series, weights: Series): Figure {
  const [meanA, meanB] = [weightedMean(a, weights), weightedMean(b, weights)];
  return sumProduct(
    a.map((value, i) => value.minus(meanA).times(at(b, i).minus(meanB))),
    weights,
  );
}

export function fitLine(values: Series, times: Series, weights?: Series): Fit {
  if (!weights) return { slope: slope(values, times), intercept: intercept(values, times) };
  if (weights.length !== values.length || times.length !== values.length)
    fail("method", "a fit needs one time and one weight for each value");
  const spread = comoment(times, times, weights);
  const gradient = choose(
    all([min(weights).ge(0), max(weights).gt(0)]),
    () =>
      choose(
        spread.gt(Figure.of("1e-20")),
        () => comoment(values, times, weights).div(spread),
        () => Figure.fault("a line needs at least two different points that have weight"),
      ),
    () => Figure.fault("the weights of a fit must not be negative, or all zero"),
  );
  return {
    slope: gradient,
    intercept: weightedMean(values, weights).minus(gradient.times(weightedMean(times, weights))),
  };
}

/** The share of the variance that the line explains. A gap where the values never change. */
export function rSquared(values: Series, times: Series, weights?: Series): Figure {
  if (!weights) return correlation(values, times).pow(2);
  const explained = fitLine(values, times, weights).slope.times(comoment(values, times, weights));
  return choose(
    max(values).gt(min(values)),
    () => explained.div(comoment(values, values, weights)),
    () => Figure.gap("figures that never change have no correlation"),
  );
}

export function linearFit(values: Series, times: Series, weights?: Series): Series {
  const fit = fitLine(values, times, weights);
  return times.map((time) => fit.intercept.plus(fit.slope.times(time)));
}

/** Some filings round the intercept before they compute the fitted values. */
export function exponentialFit(values: Series, times: Series, interceptPlaces?: Figure, weights?: Series): Series {
  const fit = fitLine(logarithms(values), times, weights);
  const level = interceptPlaces ? fit.intercept.round(interceptPlaces) : fit.intercept;
  return times.map((time) => level.plus(fit.slope.times(time)).exp());
}

/** The change over `periods` units of time along the exponential curve: e^(periods x b) - 1. */
export function exponentialTrend(values: Series, times: Series, periods?: Figure, weights?: Series): Figure {
  const growth = fitLine(logarithms(values), times, weights).slope;
  return (periods ? growth.times(periods) : growth).exp().minus(1);
}

/** (1 + annual change) ^ years. */
export function trendFactor(annualChange: Figure, years: Figure): Figure {
  return annualChange.plus(1).pow(years);
}

export const TREND_MEASURES = ["loss", "premium"] as const;

/**
 * Months from a period's start to its average accident date (losses) or its average written date (premium). With policies
 * written evenly, a policy is written half a term before its average accident.
 */
export function monthsToAverageDate(
  months: Figure,
  term: Figure,
  measure: (typeof TREND_MEASURES)[number],
  basis: Basis,
): Figure {
  if (isOfPolicies(basis)) return (measure === "loss" ? months.plus(term) : months).div(2);
  return (measure === "loss" ? months : months.minus(term)).div(2);
}
