/**
 * Least-squares trend. A straight line is value = a + b t; an exponential curve is ln(value) = a + b t.
 * Source: Werner and Modlin, Basic Ratemaking, chapter 6.
 */
import type { Figure } from "../figures/figure.js";
import { intercept, type Series, slope } from "../figures/statistics.js";

export interface Fit {
  readonly slope: Figure;
  readonly intercept: Figure;
}

export function logarithms(values: Series): Series {
  return values.map((value) => value.ln());
}

export function fitLine(values: Series, times: Series): Fit {
  return { slope: slope(values, times), intercept: intercept(values, times) };
}

export function linearFit(values: Series, times: Series): Series {
  const fit = fitLine(values, times);
  return times.map((time) => fit.intercept.plus(fit.slope.times(time)));
}

/** Some filings round the intercept before they compute the fitted values. */
export function exponentialFit(values: Series, times: Series, interceptPlaces?: Figure): Series {
  const fit = fitLine(logarithms(values), times);
  const level = interceptPlaces ? fit.intercept.round(interceptPlaces) : fit.intercept;
  return times.map((time) => level.plus(fit.slope.times(time)).exp());
}

/** The change over `periods` units of time along the exponential curve: e^(periods x b) - 1. */
export function exponentialTrend(values: Series, times: Series, periods?: Figure): Figure {
  const growth = slope(logarithms(values), times);
  return (periods ? growth.times(periods) : growth).exp().minus(1);
}

/** (1 + annual change) ^ years. */
export function trendFactor(annualChange: Figure, years: Figure): Figure {
  return annualChange.plus(1).pow(years);
}
