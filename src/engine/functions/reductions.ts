import { Figure } from "../../figures/figure.js";
import { max, mean, min, product, type Series, sum, sumProduct } from "../../figures/statistics.js";
import { geometricMean, meanWithoutExtremes, weightedMean } from "../../methods/averages.js";
import { define, type FunctionDefinition } from "./define.js";
import { KEY } from "./phrase.js";

function ofSeries(
  name: string,
  summary: string,
  says: string,
  compute: (values: Series) => Figure,
): FunctionDefinition {
  return define({
    name,
    summary,
    says,
    parameters: { values: "series" },
    familiar: true,
    apply: ({ values }) => compute(values),
  });
}

/** Over the rows of one argument, or among several arguments. */
function either(
  name: string,
  what: string,
  says: { rows: string; several: string },
  compute: (values: Series) => Figure,
  several = compute,
): FunctionDefinition {
  const summary = `The ${what} of the values. Given several arguments, the ${what} of those.`;
  const withSeveral = define({
    name,
    summary,
    says: says.several,
    parameters: { values: "values" },
    familiar: true,
    apply: ({ values }) => several(values),
  });
  return { ...ofSeries(name, summary, says.rows, compute), withSeveral };
}

export const REDUCTIONS = [
  ofSeries("sum", "The sum of the values.", "the sum of {values}{rows}", sum),
  ofSeries("product", "The product of the values.", "the product of {values}{rows}", product),
  either("mean", "simple mean", { rows: "the average of {values}{rows}", several: "the average of {values}" }, mean),
  either("min", "least", { rows: "the lowest {values}{rows}", several: "the lesser of {values}" }, min, (values) =>
    min(...values),
  ),
  either("max", "greatest", { rows: "the highest {values}{rows}", several: "the greater of {values}" }, max, (values) =>
    max(...values),
  ),
  define({
    name: "count",
    summary: "How many of the values are known.",
    says: ({ values }) => (values === KEY ? "the number of {overs}" : "the number of {overs} that have {values}"),
    parameters: { values: "series" },
    tolerant: true,
    familiar: true,
    apply: ({ values }) => Figure.of(values.filter((value) => value.isKnown).length),
  }),
  define({
    name: "sum_product",
    summary: "The sum of value × weight.",
    says: "the sum of {values} times {weights}{rows}",
    parameters: { values: "series", weights: "series" },
    apply: ({ values, weights }) => sumProduct(values, weights),
  }),
  define({
    name: "weighted_mean",
    summary: "The sum of value × weight, divided by the sum of the weights.",
    says: "the average of {values}{rows}, weighted by {weights}",
    parameters: { values: "series", weights: "series" },
    apply: ({ values, weights }) => weightedMean(values, weights),
  }),
  define({
    name: "mean_without_extremes",
    summary: "The simple mean after leaving out one highest and one lowest value. It needs three values.",
    says: "the average of {values}{rows}, without the highest and the lowest",
    parameters: { values: "series" },
    apply: ({ values }) => meanWithoutExtremes(values),
  }),
  define({
    name: "geometric_mean",
    summary: "The nth root of the product of n values.",
    says: "the geometric average of {values}{rows}",
    parameters: { values: "series" },
    apply: ({ values }) => geometricMean(values),
  }),
];
