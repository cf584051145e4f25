import { Figure } from "../../figures/figure.js";
import { factorsToUltimate, runningProduct, runningSum } from "../../methods/running.js";
import { define } from "./define.js";

const IN_ORDER = { parameters: { values: "series" }, ordered: true } as const;

export const ORDER = [
  define({
    ...IN_ORDER,
    name: "latest",
    summary: "The value at the last key.",
    familiar: true,
    pick: (count) => count - 1,
  }),
  define({ ...IN_ORDER, name: "earliest", summary: "The value at the first key.", familiar: true, pick: () => 0 }),
  define({
    ...IN_ORDER,
    name: "previous",
    summary: "The value at the key before this row's.",
    familiar: true,
    shift: -1,
  }),
  define({ ...IN_ORDER, name: "next", summary: "The value at the key after this row's.", familiar: true, shift: 1 }),
  define({
    ...IN_ORDER,
    name: "position",
    summary: "1 for the first key, 2 for the next, and so on.",
    tolerant: true,
    applyToEach: ({ values }) => values.map((_, i) => Figure.of(i + 1)),
  }),
  define({
    ...IN_ORDER,
    name: "recency",
    summary: "1 for the latest key, 2 for the one before, and so on.",
    tolerant: true,
    applyToEach: ({ values }) => values.map((_, i) => Figure.of(values.length - i)),
  }),
  define({
    ...IN_ORDER,
    name: "running_sum",
    summary: "The sum of the values up to and including this row's.",
    applyToEach: ({ values }) => runningSum(values),
  }),
  define({
    name: "running_product",
    summary:
      "The product of the values up to and including this row's, rounded at each step if `round_each` gives places.",
    parameters: { values: "series", round_each: "value?" },
    ordered: true,
    applyToEach: ({ values, round_each }) => runningProduct(values, round_each),
  }),
  define({
    name: "factor_to_ultimate",
    summary: "The product of the link ratios from this age on, rounded at each step only if `round_each` gives places.",
    parameters: { link_ratios: "series", round_each: "value?" },
    ordered: true,
    tolerant: true,
    applyToEach: ({ link_ratios, round_each }) =>
      factorsToUltimate(link_ratios, round_each?.isKnown ? round_each : undefined),
  }),
];
