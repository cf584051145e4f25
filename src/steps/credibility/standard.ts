/** The standard for full credibility: typed, or worked out from a probability and a relative error. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { valueText } from "../../figures/value.js";
import { parseTyped } from "../../input/typed.js";
import { fraction, listOf, numberWhere, positiveNumber } from "../option-values.js";
import { refuseFlags, type StepFiling } from "../step-filing.js";

export interface StandardFlags {
  readonly standard?: string;
  readonly probability?: readonly string[];
  readonly error?: readonly string[];
  readonly z?: string;
  readonly cv?: string;
  readonly frequency?: string;
  readonly round?: string;
}

export const OF_STANDARDS = ["probability", "error", "z", "cv", "frequency"] as const;

export function addStandardFlags(command: Command): Command {
  return command
    .optionsGroup("The standard for full credibility:")
    .option("--standard <n>", "the volume that has full credibility", positiveNumber)
    .option("--probability <list>", "or the probability of lying within the error (default: 90%)", listOf(fraction))
    .option("--error <list>", "and that relative error (default: 5%)", listOf(fraction))
    .option("--z <quantile>", "a printed normal quantile, such as 1.645, instead of the exact one", positiveNumber)
    .option(
      "--cv <ratio>",
      "the coefficient of variation of claim sizes",
      numberWhere((value) => value.gte(0), "Give a number from 0 up."),
    )
    .option("--frequency <rate>", "claims for each unit of exposure, for a standard in exposure", positiveNumber);
}

/** Gives the formula for the standard. Only a table of standards, which is not `single`, may have several. */
export function addStandard(filing: StepFiling, flags: StandardFlags, single: boolean): string {
  if (flags.standard) {
    refuseFlags(flags, OF_STANDARDS, "works out a standard, so it cannot be used with --standard");
    return filing.select("full_credibility_standard", flags.standard) ?? "";
  }
  const { probability = ["0.9"], error = ["0.05"] } = flags;
  if (single && probability.length + error.length > 2)
    fail("usage", "credibility needs one standard. Give one --probability and one --error");
  if (flags.z && probability.length > 1) fail("usage", "--z is the quantile of one --probability. Give only that one");
  const decimals = (typed: readonly string[]): string[] => typed.map((text) => valueText(parseTyped(text).value));
  filing.use("full-credibility", {
    probabilities: decimals(probability),
    relative_errors: decimals(error),
    z: filing.select("normal_quantile", flags.z),
    cv: filing.select("severity_cv", flags.cv),
    frequency: filing.select("expected_frequency", flags.frequency),
    round: flags.z ? undefined : flags.round,
  });
  const [p, k] = decimals([...probability, ...error]);
  return `full_credibility.${flags.frequency ? "exposure" : "claims"}[probability = ${p}, relative_error = ${k}]`;
}
