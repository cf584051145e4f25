import { correlation, slope } from "../../figures/statistics.js";
import { exponentialFit, exponentialTrend, linearFit, trendFactor } from "../../methods/trend.js";
import { define } from "./define.js";

export const TREND = [
  define({
    name: "slope",
    summary:
      "The least-squares slope of the values on time. Unless `time` is given, the points are numbered 1, 2, 3, ...",
    parameters: { values: "series", time: "position" },
    ordered: true,
    apply: ({ values, time }) => slope(values, time),
  }),
  define({
    name: "correlation",
    summary: "Pearson's correlation of the values with time.",
    parameters: { values: "series", time: "position" },
    ordered: true,
    apply: ({ values, time }) => correlation(values, time),
  }),
  define({
    name: "linear_fit",
    summary: "This row's point on the least-squares straight line through the values.",
    parameters: { values: "series", time: "position" },
    ordered: true,
    applyToEach: ({ values, time }) => linearFit(values, time),
  }),
  define({
    name: "exponential_fit",
    summary:
      "exp(a + b × t), where a + b × t is the least-squares line through ln(value) for t = 1, 2, 3, ... `intercept_places` rounds a first.",
    parameters: { values: "series", time: "position", intercept_places: "value?" },
    ordered: true,
    applyToEach: ({ values, time, intercept_places }) => exponentialFit(values, time, intercept_places),
  }),
  define({
    name: "exponential_trend",
    summary: "exp(b × `per_year`) - 1, where b is the least-squares slope of ln(value) from one point to the next.",
    parameters: { values: "series", per_year: "value?", time: "position" },
    ordered: true,
    apply: ({ values, time, per_year }) => exponentialTrend(values, time, per_year),
  }),
  define({
    name: "trend_factor",
    summary: "(1 + annual_change) ^ years.",
    parameters: { annual_change: "value", years: "value" },
    apply: ({ annual_change, years }) => trendFactor(annual_change, years),
  }),
];
