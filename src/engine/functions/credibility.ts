import { BETWEEN_ESTIMATORS, betweenVariance } from "../../methods/buhlmann-straub.js";
import {
  buhlmannCredibility,
  credibilityBandStart,
  credibilityWeighted,
  fullCredibilityStandard,
  squareRootCredibility,
  twoSidedQuantile,
} from "../../methods/credibility.js";
import { choice, define } from "./define.js";

export const CREDIBILITY = [
  define({
    name: "square_root_credibility",
    summary: "The square root of n / standard, and at most 1. With `step` it is cut down to a multiple of the step.",
    says: "the square root of {n / standard}, at most 1[, cut down to a multiple of {step}]",
    parameters: { n: "value", standard: "value", step: "value?" },
    apply: ({ n, standard, step }) => squareRootCredibility(n, standard, step),
  }),
  define({
    name: "credibility_band_start",
    summary: "standard × z ^ 2, to the nearest whole number: where the band for z starts in a stepped table.",
    says: "= round(standard * z ^ 2)",
    parameters: { z: "value", standard: "value" },
    apply: ({ z, standard }) => credibilityBandStart(z, standard),
  }),
  define({
    name: "credibility_weighted",
    summary: "z × observed + (1 - z) × complement.",
    says: "= z * observed + (1 - z) * complement",
    parameters: { observed: "value", complement: "value", z: "value" },
    apply: ({ observed, complement, z }) => credibilityWeighted(observed, complement, z),
  }),
  define({
    name: "two_sided_quantile",
    summary: "The z for which a standard normal variable lies between -z and z with this probability.",
    says: "the number of standard deviations within which a normal variable falls with probability {probability}",
    parameters: { probability: "value" },
    apply: ({ probability }) => twoSidedQuantile(probability),
  }),
  define({
    name: "full_credibility_standard",
    summary: "(z / relative_error) ^ 2 claims, times 1 + cv ^ 2 where claim sizes have a coefficient of variation.",
    says: ({ cv }) => `= (z / relative_error) ^ 2${cv ? " * (1 + cv ^ 2)" : ""}`,
    parameters: { z: "value", relative_error: "value", cv: "value?" },
    apply: ({ z, relative_error, cv }) => fullCredibilityStandard(z, relative_error, cv),
  }),
  define({
    name: "buhlmann_credibility",
    summary: "n / (n + k).",
    says: "= n / (n + k)",
    parameters: { n: "value", k: "value" },
    apply: ({ n, k }) => buhlmannCredibility(n, k),
  }),
  define({
    name: "between_variance",
    summary:
      "The variance between the true means of I risks. Unbiased: (Σ w × (mean - overall mean)² - (I - 1) × within) / (Σ w - Σ w² / Σ w). Iterative: the a that equals Σ Z × (mean - Z-weighted mean)² / (I - 1) when Z = w / (w + within / a), or 0.",
    says: {
      words:
        "the[ {estimator}] estimate of the variance between {means}, given weights of {weights} and a variance within risks of {within}",
      method:
        "With I risks of weight w, the unbiased estimate of the variance between risks is (Σ w × (mean - overall mean)² - (I - 1) × variance within) / (Σ w - Σ w² / Σ w). The iterative estimate is the a that equals Σ Z × (mean - Z-weighted mean)² / (I - 1) when Z = w / (w + variance within / a), or 0.",
    },
    parameters: { means: "series", weights: "series", within: "value", estimator: "value?" },
    apply: ({ means, weights, within, estimator }) =>
      betweenVariance(means, weights, within, choice(estimator, BETWEEN_ESTIMATORS)),
  }),
];
