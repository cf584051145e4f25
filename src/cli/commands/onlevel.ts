/** `ratemake onlevel`: the on-level template, from a rate history. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { DAY_COUNTS, ON_LEVEL_BASES } from "../../methods/on-level.js";
import { choiceOption } from "../../steps/option-values.js";
import { addPeriodFlags, monthsApart, type PeriodFlags, periodParameters } from "../../steps/period-options.js";
import { refuseFlags, StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { examples } from "../flags/shared.js";
import { addStepFlags, runStep, type StepFlags } from "../step.js";

interface Flags extends StepFlags, PeriodFlags {
  readonly basis: string;
  readonly dayCount: string;
  readonly premium?: string;
  readonly value?: string;
}

export function define(command: Command): void {
  command.argument(
    "<file>",
    "the rate history: effective_date, change and, for law changes, applies_to (written or in_force)",
  );
  addPeriodFlags(command)
    .addOption(
      choiceOption("--basis <basis>", "premium earned in each period, or its policies", ON_LEVEL_BASES).default(
        "calendar",
      ),
    )
    .addOption(
      choiceOption("--day-count <count>", "twelve equal months a year, or actual days", DAY_COUNTS).default("months"),
    )
    .option("--premium <file>", "premium by year to bring to the current level, instead of --years")
    .option("--value <column>", "its column of premium (default: earned_premium, or the only one)");
  addStepFlags(command)
    .addHelpText(
      "after",
      examples(
        "ratemake onlevel examples/onlevel/rate-changes.csv --years 2020-2024",
        "ratemake onlevel examples/onlevel/law-changes.csv --premium examples/onlevel/premium.csv --term 6",
      ),
    )
    .action(run);
}

/** Adds a rate history to a filing, and gives the parameters that describe it to the on-level template. */
export function addRateHistory(filing: StepFiling, history: StepInput, by: readonly string[]): Record<string, Plain> {
  const segments = by.map((column) => history.key(column));
  history.key("effective_date", undefined, "date");
  const lawChanges = history.find("applies_to") !== undefined;
  if (lawChanges) history.key("applies_to");
  history.number("change");
  return {
    rate_changes: filing.input("rate_changes", "Rate history", history),
    changes_by: segments,
    law_changes: lawChanges ? "yes" : "no",
  };
}

async function run(file: string, flags: Flags): Promise<void> {
  const filing = new StepFiling("onlevel", "On-level factors");
  const history = await StepInput.read(file, flags);
  const { by = [] } = flags;
  // With premium, one history may serve all its segments.
  const described = addRateHistory(filing, history, flags.premium ? by.filter((column) => history.find(column)) : by);
  filing.use("on-level", {
    ...described,
    ...(flags.premium ? await premiumRows(filing, flags.premium, flags) : listedRows(flags, described.changes_by)),
    term: filing.select("policy_term_months", flags.term ?? "12"),
    basis: flags.basis,
    day_count: flags.dayCount,
    year_end: flags.yearEnd,
    round: flags.round,
  });
  await runStep(filing.step(["rate-levels", "on-level-factors"], ["on_level_factors.on_level_factor"]), flags);
}

function listedRows(flags: Flags, by: Plain): Record<string, Plain> {
  refuseFlags(flags, ["value"], "names a column of --premium. Give that file too");
  if (!flags.years) fail("usage", "give the years of experience, as in --years 2019-2023, or a file of --premium");
  return { by, ...periodParameters(flags) };
}

async function premiumRows(filing: StepFiling, file: string, flags: Flags): Promise<Record<string, Plain>> {
  refuseFlags(flags, ["years", "grain"], "cannot be used with --premium, whose rows give the periods");
  const premium = await StepInput.readBeside(file, flags);
  const by = (flags.by ?? []).map((column) => premium.key(column));
  const column = premium.find("year", "period", "period_end", "origin", "quarter") ?? "year";
  const year = premium.periodKey(column, column === "year" ? "year" : "period");
  const amount = premium.number(flags.value ?? premium.find("earned_premium") ?? premium.onlyNumbers("--value"));
  const rows = filing.input("experience", "Premium", premium);
  return { by, year, rows, premium: `${rows}.${amount}`, period_months: monthsApart(premium, year) };
}
