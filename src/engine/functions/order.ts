import { Figure } from "../../figures/figure.js";
import { factorsToUltimate, runningProduct, runningSum } from "../../methods/running.js";
import { define } from "./define.js";
import { KEY, type Wording } from "./phrase.js";

const IN_ORDER = { parameters: { values: "series" }, ordered: true } as const;

function forThe(which: string): Wording {
  return ({ values }) => `${values === KEY ? "" : "{values} for "}the ${which} {over}`;
}

export const ORDER = [
  define({
    ...IN_ORDER,
    name: "latest",
    summary: "The value at the last key.",
    says: forThe("latest"),
    familiar: true,
    pick: (count) => count - 1,
  }),
  define({
    ...IN_ORDER,
    name: "earliest",
    summary: "The value at the first key.",
    says: forThe("earliest"),
    familiar: true,
    pick: () => 0,
  }),
  define({
    ...IN_ORDER,
    name: "previous",
    summary: "The value at the key before this row's.",
    says: forThe("previous"),
    familiar: true,
    shift: -1,
  }),
  define({
    ...IN_ORDER,
    name: "next",
    summary: "The value at the key after this row's.",
    says: forThe("next"),
    familiar: true,
    shift: 1,
  }),
  define({
    ...IN_ORDER,
    name: "position",
    summary: "1 for the first key, 2 for the next, and so on.",
    says: "the place of the {over} counting from the first",
    tolerant: true,
    applyToEach: ({ values }) => values.map((_, i) => Figure.of(i + 1)),
  }),
  define({
    ...IN_ORDER,
    name: "recency",
    summary: "1 for the latest key, 2 for the one before, and so on.",
    says: "the place of the {over} counting back from the latest",
    tolerant: true,
    applyToEach: ({ values }) => values.map((_, i) => Figure.of(values.length - i)),
  }),
  define({
    ...IN_ORDER,
    name: "running_sum",
    summary: "The sum of the values up to and including this row's.",
    says: "the sum of {values} up to and including this {over}",
    applyToEach: ({ values }) => runningSum(values),
  }),
  define({
    name: "running_product",
    summary:
      "The product of the values up to and including this row's, rounded at each step if `round_each` gives places.",
    says: "the product of {values} up to and including this {over}[, rounded to {round_each} decimals at each step]",
    parameters: { values: "series", round_each: "value?" },
    ordered: true,
    applyToEach: ({ values, round_each }) => runningProduct(values, round_each),
  }),
  define({
    name: "factor_to_ultimate",
    summary: "The product of the link ratios from this age on, rounded at each step only if `round_each` gives places.",
    says: "the product of {link_ratios} from this age on[, rounded to {round_each} decimals at each step]",
    parameters: { link_ratios: "series", round_each: "value?" },
    ordered: true,
    tolerant: true,
    applyToEach: ({ link_ratios, round_each }) =>
      factorsToUltimate(link_ratios, round_each?.isKnown ? round_each : undefined),
  }),
];
