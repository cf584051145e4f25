import { balancedMultiplier, excessMultiplier, scaleExcess } from "../../methods/increased-limits.js";
import { limitedLosses } from "../../methods/limited-losses.js";
import { define } from "./define.js";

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
