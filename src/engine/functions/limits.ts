import { kaplanMeierMean } from "../../methods/censored-claims.js";
import { balancedMultiplier, excessMultiplier, scaleExcess } from "../../methods/increased-limits.js";
import { limitedLosses } from "../../methods/limited-losses.js";
import { exponentialLimitedMean, lognormalLimitedMean, paretoLimitedMean } from "../../methods/limited-means.js";
import { CURVES, fittedParameter } from "../../methods/severity-curves.js";
import { choice, define } from "./define.js";

export const INCREASED_LIMITS = [
  define({
    name: "limited_losses",
    summary:
      "The losses of the size bands that end at or below the limit, plus the limit for each claim in the bands above it.",
    says: "the sum of {losses} in the size bands that end at or below {limit}, plus that limit times {claims} in the bands above it",
    parameters: { limit: "value", above: "series", up_to: "series", claims: "series", losses: "series" },
    tolerant: true,
    apply: ({ limit, ...bands }) => limitedLosses(limit, bands),
  }),
  define({
    name: "kaplan_meier_mean",
    summary:
      "The mean of min(claim, limit), from claims that may be cut off at their policy limits: the area under the Kaplan-Meier curve up to the limit.",
    says: {
      words: "the area up to {limit} under the Kaplan-Meier curve of {losses}[, censored at {policy_limits}]",
      method:
        "The Kaplan-Meier curve gives the share of claims above each size. At each size it falls by the whole claims of that size over all claims of at least that size. A claim that reaches its policy limit is not whole.",
    },
    parameters: { limit: "value", losses: "series", policy_limits: "series?" },
    tolerant: true,
    apply: ({ limit, losses, policy_limits: limits }) => kaplanMeierMean(limit, { losses, limits }),
  }),
  define({
    name: "fitted_parameter",
    summary:
      "A parameter of the lognormal (mu, sigma), pareto (alpha, theta) or mixed_exponential (weight_1, mean_1, ...) curve of greatest likelihood, or its log_likelihood.",
    says: {
      words: "the value that makes {losses} most likely[, censored at {policy_limits}]",
      method:
        "The curve is fitted by maximum likelihood. A whole claim counts by the curve's density, and a claim that reaches its policy limit by the chance of a larger claim.",
    },
    parameters: {
      curve: "value",
      parameter: "value",
      losses: "series",
      policy_limits: "series?",
      components: "value?",
    },
    tolerant: true,
    apply: ({ curve, parameter, losses, policy_limits: limits, components }) =>
      fittedParameter(
        { losses, limits },
        choice(curve, CURVES),
        `${parameter}`,
        components && Number(choice(components, ["1", "2", "3", "4", "5"])),
      ),
  }),
  define({
    name: "lognormal_limited_mean",
    summary: "exp(mu + sigma² / 2) × Φ(z - sigma) + limit × Φ(-z), where z = (ln limit - mu) / sigma.",
    says: {
      words: "the mean claim, capped at {limit}, of the lognormal curve with {mu} and {sigma}",
      method:
        "A lognormal curve's capped mean is exp(mu + sigma² / 2) × Φ(z - sigma) + limit × Φ(-z), where z = (ln limit - mu) / sigma and Φ is the normal distribution.",
    },
    parameters: { limit: "value", mu: "value", sigma: "value" },
    apply: ({ limit, mu, sigma }) => lognormalLimitedMean(limit, mu, sigma),
  }),
  define({
    name: "pareto_limited_mean",
    summary: "theta / (alpha - 1) × (1 - (theta / (limit + theta)) ^ (alpha - 1)).",
    says: "= theta / (alpha - 1) * (1 - (theta / (limit + theta)) ^ (alpha - 1))",
    parameters: { limit: "value", alpha: "value", theta: "value" },
    apply: ({ limit, alpha, theta }) => paretoLimitedMean(limit, alpha, theta),
  }),
  define({
    name: "exponential_limited_mean",
    summary: "mean × (1 - exp(-limit / mean)).",
    says: "= mean * (1 - exp(-limit / mean))",
    parameters: { limit: "value", mean: "value" },
    apply: ({ limit, mean }) => exponentialLimitedMean(limit, mean),
  }),
  define({
    name: "excess_multiplier",
    summary: "(indicated_average - 1) / (present_average - 1).",
    says: "= (indicated_average - 1) / (present_average - 1)",
    parameters: { indicated_average: "value", present_average: "value" },
    apply: ({ indicated_average, present_average }) => excessMultiplier(indicated_average, present_average),
  }),
  define({
    name: "scale_excess",
    summary: "1 + (factor - 1) × multiplier.",
    says: "= 1 + (factor - 1) * multiplier",
    parameters: { factor: "value", multiplier: "value" },
    apply: ({ factor, multiplier }) => scaleExcess(factor, multiplier),
  }),
  define({
    name: "balanced_multiplier",
    summary:
      "Of the multipliers within `range` of `start`, in steps of `step`, the one whose scaled factors, rounded to `places`, have the weighted mean nearest the target. A tie goes to the one nearest `start`.",
    says: {
      words:
        "the multiplier near {start}, in steps of {step}, that brings the average of {factors}, scaled and weighted by {weights}, nearest to {target}",
      method:
        "A factor is scaled as 1 + (factor - 1) × multiplier, and then rounded. Of two multipliers that come equally near the target, the one nearer the starting value is taken.",
    },
    parameters: {
      factors: "series",
      weights: "series",
      target: "value",
      start: "value",
      step: "value",
      range: "value",
      places: "value",
    },
    apply: ({ factors, weights, target, places, ...grid }) =>
      balancedMultiplier(factors, weights, target, places, grid),
  }),
];
