import { Figure } from "../../figures/figure.js";
import { max, mean, min, product, type Series, sum, sumProduct } from "../../figures/statistics.js";
import { geometricMean, meanWithoutExtremes, weightedMean } from "../../methods/averages.js";
import { define, type FunctionDefinition } from "./define.js";

function ofSeries(name: string, summary: string, compute: (values: Series) => Figure): FunctionDefinition {
  return define({
    name,
    summary,
    parameters: { values: "series" },
    familiar: true,
    apply: ({ values }) => compute(values),
  });
}

/** Over the rows of one argument, or among several arguments. */
function either(
  name: string,
  what: string,
  compute: (values: Series) => Figure,
  several = compute,
): FunctionDefinition {
  const summary = `The ${what} of the values. Given several arguments, the ${what} of those.`;
  const withSeveral = define({
    name,
    summary,
    parameters: { values: "values" },
    familiar: true,
    apply: ({ values }) => several(values),
  });
  return { ...ofSeries(name, summary, compute), withSeveral };
}

export const REDUCTIONS = [
  ofSeries("sum", "The sum of the values.", sum),
  ofSeries("product", "The product of the values.", product),
  either("mean", "simple mean", mean),
  either("min", "least", min, (values) => min(...values)),
  either("max", "greatest", max, (values) => max(...values)),
  define({
    name: "count",
    summary: "How many of the values are known.",
    parameters: { values: "series" },
    tolerant: true,
    familiar: true,
    apply: ({ values }) => Figure.of(values.filter((value) => value.isKnown).length),
  }),
  define({
    name: "sum_product",
    summary: "The sum of value × weight.",
    parameters: { values: "series", weights: "series" },
    apply: ({ values, weights }) => sumProduct(values, weights),
  }),
  define({
    name: "weighted_mean",
    summary: "The sum of value × weight, divided by the sum of the weights.",
    parameters: { values: "series", weights: "series" },
    apply: ({ values, weights }) => weightedMean(values, weights),
  }),
  define({
    name: "mean_without_extremes",
    summary: "The simple mean after leaving out one highest and one lowest value. It needs three values.",
    parameters: { values: "series" },
    apply: ({ values }) => meanWithoutExtremes(values),
  }),
  define({
    name: "geometric_mean",
    summary: "The nth root of the product of n values.",
    parameters: { values: "series" },
    apply: ({ values }) => geometricMean(values),
  }),
];
