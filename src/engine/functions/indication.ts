import { permissibleRatio, trendedPresentRates } from "../../methods/indication.js";
import { define } from "./define.js";

export const INDICATION = [
  define({
    name: "permissible_ratio",
    summary: "1 - loads, which must be above zero.",
    says: "= 1 - loads",
    parameters: { loads: "value" },
    apply: ({ loads }) => permissibleRatio(loads),
  }),
  define({
    name: "trended_present_rates",
    summary:
      "(1 + prior_indication) / (1 + prior_change) × ((1 + loss_trend) / (1 + premium_trend)) ^ years - 1: the change that the last review implies today.",
    says: "= (1 + prior_indication) / (1 + prior_change) * ((1 + loss_trend) / (1 + premium_trend)) ^ years - 1",
    parameters: {
      prior_indication: "value",
      prior_change: "value",
      loss_trend: "value",
      premium_trend: "value",
      years: "value",
    },
    apply: ({ prior_indication: indicated, prior_change: implemented, loss_trend, premium_trend, years }) =>
      trendedPresentRates({ indicated, implemented, years }, loss_trend, premium_trend),
  }),
];
