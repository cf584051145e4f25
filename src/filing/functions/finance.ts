import { powerCurveMean } from "../../methods/risk-load.js";
import { define } from "./define.js";

export const FINANCE = [
  define({
    name: "power_curve_mean",
    summary:
      "The mean of the curve c × p ^ n as p runs from a to b: c × (b ^ (n + 1) - a ^ (n + 1)) / ((n + 1) × (b - a)).",
    parameters: { c: "value", n: "value", a: "value", b: "value" },
    apply: ({ c, n, a, b }) => powerCurveMean(c, n, a, b),
  }),
];
