/** The options that say where trend runs to, for every step that trends. */
import type { Plain } from "../../base/source-node.js";
import { MONTH_COUNTS } from "../../figures/dates.js";
import { date, wholeNumber } from "../option-values.js";
import { type Given, oneOf, option } from "../options.js";
import { LONGEST_MONTHS } from "../period-options.js";
import type { StepFiling } from "../step-filing.js";

export const EFFECTIVE_OPTION = option("<date>", "the day on which the new rates take effect", date);

export const PROJECTION_OPTIONS = {
  inEffect: option("<months>", "how long the new rates will be used (default: 12)", wholeNumber(1, LONGEST_MONTHS)),
  pivot: option("<date>", "for two steps of trend, the date at which the first ends", date),
  monthCount: oneOf("<how>", "part of a month counts by its days (default: exact), as a half, or not", MONTH_COUNTS),
};

/** As trend-factors and projection-factors take them. */
export function projectionParameters(
  filing: StepFiling,
  flags: Given<typeof PROJECTION_OPTIONS>,
): Record<string, Plain> {
  return {
    months_in_effect: filing.selectOption("months_in_effect", { inEffect: flags.inEffect ?? "12" }, "inEffect"),
    pivot_date: filing.selectOption("pivot_date", flags, "pivot"),
    month_count: flags.monthCount,
  };
}
