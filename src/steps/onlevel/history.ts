/** A rate history, for every step that brings premium to current rates. */
import type { Plain } from "../../base/source-node.js";
import { DAY_COUNTS } from "../../methods/on-level.js";
import { oneOf } from "../options.js";
import type { StepFiling } from "../step-filing.js";
import type { StepInput } from "../step-input.js";

export const HISTORY_OPTIONS = {
  dayCount: oneOf("<count>", "twelve equal months a year (the default), or actual days", DAY_COUNTS),
};

/** Adds a rate history to a filing, and gives the parameters that describe it to the on-level template. */
export function addRateHistory(filing: StepFiling, history: StepInput, by: readonly string[]): Record<string, Plain> {
  const segments = by.map((column) => history.key(column));
  history.key("effective_date", undefined, "date");
  const column = history.find("change", "change_factor", "rate_level") ?? "change";
  if (column !== "rate_level" && history.find("applies_to")) history.key("applies_to");
  if (column === "change_factor")
    history.note(
      `"${history.header(column)}" is read as the factor of each change. If it is cumulative, head the column rate_level`,
    );
  history.number(column);
  return { rate_changes: filing.input("rate_changes", "Rate history", history), changes_by: segments };
}
