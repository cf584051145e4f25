/** The standard for full credibility: typed, or worked out from a probability and a relative error. */
import { fail } from "../../base/errors.js";
import { valueText } from "../../figures/value.js";
import { parseTyped } from "../../input/typed.js";
import { fraction, listOf, numberWhere, positiveNumber } from "../option-values.js";
import { type Given, grouped, option, refuseFlags } from "../options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";

export const STANDARD_OPTIONS = grouped("The standard for full credibility:", {
  standard: option("<n>", "the volume that has full credibility", positiveNumber),
  probability: option("<list>", "or the probability of lying within the error (default: 90%)", listOf(fraction)),
  error: option("<list>", "and that relative error (default: 5%)", listOf(fraction)),
  z: option("<quantile>", "a printed normal quantile, such as 1.645, instead of the exact one", positiveNumber),
  cv: option(
    "<ratio>",
    "the coefficient of variation of claim sizes",
    numberWhere((value) => value.gte(0), "Give a number from 0 up."),
  ),
  frequency: option("<rate>", "claims for each unit of exposure, for a standard in exposure", positiveNumber),
});

type Flags = Given<typeof STANDARD_OPTIONS> & StepFlags;

export const OF_STANDARDS = ["probability", "error", "z", "cv", "frequency"] as const;

/** A key is spelled as a decimal, however it was typed. */
export function asDecimal(typed: string): string {
  return valueText(parseTyped(typed).value);
}

/** Adds a table of standards, with a row for each probability and error. */
export function addStandards(filing: StepFiling, flags: Flags, oneStandard = false): void {
  const { probability = ["0.9"], error = ["0.05"] } = flags;
  if (oneStandard && probability.length + error.length > 2)
    fail("usage", "credibility needs one standard. Give one --probability and one --error");
  if (flags.z && probability.length > 1) fail("usage", "--z is the quantile of one --probability. Give only that one");
  filing.use("full-credibility", {
    probabilities: probability.map(asDecimal),
    relative_errors: error.map(asDecimal),
    z: filing.selectOption("normal_quantile", flags, "z"),
    cv: filing.selectOption("severity_cv", flags, "cv"),
    frequency: filing.selectOption("expected_frequency", flags, "frequency"),
    one_standard: oneStandard ? "yes" : "no",
    round: flags.z ? undefined : flags.round,
  });
}

/** Gives the name of the one standard that credibility is measured against. */
export function addStandard(filing: StepFiling, flags: Flags): string {
  const typed = filing.selectOption("full_credibility_standard", flags, "standard");
  if (typed) refuseFlags(flags, OF_STANDARDS, "works out a standard, so it cannot be used with --standard");
  else addStandards(filing, flags, true);
  return typed ?? "credibility_standard.standard";
}
