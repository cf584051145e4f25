import { credibilityBandStart, credibilityWeighted, squareRootCredibility } from "../../methods/credibility.js";
import { define } from "./define.js";

export const CREDIBILITY = [
  define({
    name: "square_root_credibility",
    summary: "The square root of n / standard, and at most 1. With `step` it is cut down to a multiple of the step.",
    parameters: { n: "value", standard: "value", step: "value?" },
    apply: ({ n, standard, step }) => squareRootCredibility(n, standard, step),
  }),
  define({
    name: "credibility_band_start",
    summary: "standard × z ^ 2, to the nearest whole number: where the band for z starts in a stepped table.",
    parameters: { z: "value", standard: "value" },
    apply: ({ z, standard }) => credibilityBandStart(z, standard),
  }),
  define({
    name: "credibility_weighted",
    summary: "z × observed + (1 - z) × complement.",
    parameters: { observed: "value", complement: "value", z: "value" },
    apply: ({ observed, complement, z }) => credibilityWeighted(observed, complement, z),
  }),
];
