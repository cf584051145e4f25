import { BASES, isOfPolicies } from "../../figures/period.js";
import { correlation } from "../../figures/statistics.js";
import {
  exponentialFit,
  exponentialTrend,
  fitLine,
  linearFit,
  monthsToAverageDate,
  rSquared,
  TREND_MEASURES,
  trendFactor,
} from "../../methods/trend.js";
import { choice, define } from "./define.js";
import { VARIES } from "./phrase.js";

const EXPONENTIAL =
  "An exponential curve is fitted by least squares to the natural logarithms of the points: ln(value) = a + b × time. Its change over one unit of time is exp(b) - 1.";
const AVERAGE_DATE =
  "half of {months}, plus half of {term} for the losses of policy years, or less half of it for the earned premium of other years";

export const TREND = [
  define({
    name: "slope",
    summary:
      "The least-squares slope of the values on time. Unless `time` is given, the points are numbered 1, 2, 3, ...",
    says: "the least-squares slope of {values}[ on {time}][, weighted by {weights}]",
    parameters: { values: "series", time: "position", weights: "series?" },
    ordered: true,
    apply: ({ values, time, weights }) => fitLine(values, time, weights).slope,
  }),
  define({
    name: "correlation",
    summary: "Pearson's correlation of the values with time.",
    says: ({ time }) => `the correlation of {values} with ${time ? "{time}" : "time"}`,
    parameters: { values: "series", time: "position" },
    ordered: true,
    apply: ({ values, time }) => correlation(values, time),
  }),
  define({
    name: "r_squared",
    summary: "The share of the variance of the values that their least-squares line on time explains.",
    says: {
      words: "the R-squared of a straight line through {values}[, weighted by {weights}]",
      method: "R-squared is the share of the variance of the points that the least-squares line explains.",
    },
    parameters: { values: "series", time: "position", weights: "series?" },
    ordered: true,
    apply: ({ values, time, weights }) => rSquared(values, time, weights),
  }),
  define({
    name: "linear_fit",
    summary: "This row's point on the least-squares straight line through the values.",
    says: "the point on the least-squares straight line through {values}[, weighted by {weights}]",
    parameters: { values: "series", time: "position", weights: "series?" },
    ordered: true,
    applyToEach: ({ values, time, weights }) => linearFit(values, time, weights),
  }),
  define({
    name: "exponential_fit",
    summary:
      "exp(a + b × t), where a + b × t is the least-squares line through ln(value), and t is `time` or else 1, 2, 3, ... `intercept_places` rounds a first.",
    says: {
      words:
        "the point on the exponential curve fitted to {values}[, weighted by {weights}][, with its intercept rounded to {intercept_places} places]",
      method: EXPONENTIAL,
    },
    parameters: { values: "series", time: "position", intercept_places: "value?", weights: "series?" },
    ordered: true,
    applyToEach: ({ values, time, intercept_places, weights }) =>
      exponentialFit(values, time, intercept_places, weights),
  }),
  define({
    name: "exponential_trend",
    summary:
      "exp(b × `per_year`) - 1, where b is the least-squares slope of ln(value) on `time`, or else from one point to the next.",
    says: {
      words: ({ time, per_year }) =>
        `the ${time || per_year ? "annual change" : "change from point to point"} along the exponential curve fitted to {values}[, at {per_year} points a year][, weighted by {weights}]`,
      method: EXPONENTIAL,
    },
    parameters: { values: "series", per_year: "value?", time: "position", weights: "series?" },
    ordered: true,
    apply: ({ values, time, per_year, weights }) => exponentialTrend(values, time, per_year, weights),
  }),
  define({
    name: "trend_factor",
    summary: "(1 + annual_change) ^ years.",
    says: "= (1 + annual_change) ^ years",
    parameters: { annual_change: "value", years: "value" },
    apply: ({ annual_change, years }) => trendFactor(annual_change, years),
  }),
  define({
    name: "months_to_average_date",
    summary:
      "Months from the start of a period to its average accident date (loss) or written date (premium): half its months, plus half the term for the losses of a policy period, or less half the term for the earned premium of any other.",
    says: ({ measure, basis }) => {
      if (measure === VARIES || basis === VARIES) return AVERAGE_DATE;
      const ofPolicies = isOfPolicies(basis);
      if (ofPolicies === (measure === "premium")) return "= months / 2";
      return ofPolicies ? "= (months + term) / 2" : "= (months - term) / 2";
    },
    parameters: { months: "value", term: "value", measure: "value", basis: "value" },
    apply: ({ months, term, measure, basis }) =>
      monthsToAverageDate(months, term, choice(measure, TREND_MEASURES), choice(basis, BASES)),
  }),
];
