import { correlation } from "../../figures/statistics.js";
import {
  exponentialFit,
  exponentialTrend,
  fitLine,
  linearFit,
  monthsToAverageDate,
  rSquared,
  TREND_BASES,
  TREND_MEASURES,
  trendFactor,
} from "../../methods/trend.js";
import { choice, define } from "./define.js";

export const TREND = [
  define({
    name: "slope",
    summary:
      "The least-squares slope of the values on time. Unless `time` is given, the points are numbered 1, 2, 3, ...",
    parameters: { values: "series", time: "position", weights: "series?" },
    ordered: true,
    apply: ({ values, time, weights }) => fitLine(values, time, weights).slope,
  }),
  define({
    name: "correlation",
    summary: "Pearson's correlation of the values with time.",
    parameters: { values: "series", time: "position" },
    ordered: true,
    apply: ({ values, time }) => correlation(values, time),
  }),
  define({
    name: "r_squared",
    summary: "The share of the variance of the values that their least-squares line on time explains.",
    parameters: { values: "series", time: "position", weights: "series?" },
    ordered: true,
    apply: ({ values, time, weights }) => rSquared(values, time, weights),
  }),
  define({
    name: "linear_fit",
    summary: "This row's point on the least-squares straight line through the values.",
    parameters: { values: "series", time: "position", weights: "series?" },
    ordered: true,
    applyToEach: ({ values, time, weights }) => linearFit(values, time, weights),
  }),
  define({
    name: "exponential_fit",
    summary:
      "exp(a + b × t), where a + b × t is the least-squares line through ln(value), and t is `time` or else 1, 2, 3, ... `intercept_places` rounds a first.",
    parameters: { values: "series", time: "position", intercept_places: "value?", weights: "series?" },
    ordered: true,
    applyToEach: ({ values, time, intercept_places, weights }) =>
      exponentialFit(values, time, intercept_places, weights),
  }),
  define({
    name: "exponential_trend",
    summary:
      "exp(b × `per_year`) - 1, where b is the least-squares slope of ln(value) on `time`, or else from one point to the next.",
    parameters: { values: "series", per_year: "value?", time: "position", weights: "series?" },
    ordered: true,
    apply: ({ values, time, per_year, weights }) => exponentialTrend(values, time, per_year, weights),
  }),
  define({
    name: "trend_factor",
    summary: "(1 + annual_change) ^ years.",
    parameters: { annual_change: "value", years: "value" },
    apply: ({ annual_change, years }) => trendFactor(annual_change, years),
  }),
  define({
    name: "months_to_average_date",
    summary:
      "Months from the start of a period to its average accident date (loss) or written date (premium): half its months, plus half the term for the losses of a policy period, or less half the term for the earned premium of any other.",
    parameters: { months: "value", term: "value", measure: "value", basis: "value" },
    apply: ({ months, term, measure, basis }) =>
      monthsToAverageDate(months, term, choice(measure, TREND_MEASURES), choice(basis, TREND_BASES)),
  }),
];
