import { median, percentile, standardDeviation } from "../../figures/statistics.js";
import { rollingSum } from "../../methods/rolling.js";
import { choice, define } from "./define.js";

export const STATISTICS = [
  define({
    name: "median",
    summary: "The middle value, or the mean of the two in the middle.",
    says: "the median of {values}",
    parameters: { values: "series" },
    familiar: true,
    apply: ({ values }) => median(values),
  }),
  define({
    name: "percentile",
    summary:
      "The value that lies `share` of the way from the least to the greatest by rank, interpolated between its two neighbors, as Excel's PERCENTILE gives it.",
    says: {
      words: "the percentile of {values} at {share}",
      method:
        "For the percentile at p of n figures, put them in order and take the one at place 1 + p × (n - 1), interpolating between neighbors.",
    },
    parameters: { values: "series", share: "value" },
    apply: ({ values, share }) => percentile(values, share),
  }),
  define({
    name: "standard_deviation",
    summary:
      'The square root of the sum of squared deviations from the mean, over n - 1. If `of` is "population", it is over n.',
    says: ({ of }) => `the ${of === "population" ? "population" : "sample"} standard deviation of {values}`,
    parameters: { values: "series", of: "value?" },
    apply: ({ values, of }) => standardDeviation(values, choice(of, ["sample", "population"])),
  }),
  define({
    name: "rolling_sum",
    summary:
      "The sum of this row's value and those just before it, `count` in all. It is unknown where one of them is missing. If `before` is given, that stands for each value before the first.",
    says: "the sum of {values} over the run of points that ends with this one, whose length is {count}",
    parameters: { values: "series", count: "value", before: "value?", time: "position" },
    ordered: true,
    tolerant: true,
    applyToEach: ({ values, count, before, time }) => rollingSum({ values, places: time, before }, count),
  }),
];
