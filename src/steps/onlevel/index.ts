/** On-level premium: the on-level template, from a rate history. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { choicesFor } from "../../input/usual-names.js";
import { withDividedYears } from "../joined-period.js";
import { type Given, oneOf, option, refuseFlags } from "../options.js";
import { calendarParameters, PERIOD_OPTIONS, periodParameters } from "../period-options.js";
import { STEP_OPTIONS, type Step } from "../step.js";
import { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { addRateHistory, HISTORY_OPTIONS } from "./history.js";

const OPTIONS = {
  ...PERIOD_OPTIONS,
  basis: oneOf(
    "<basis>",
    "premium earned in each period, that of its policies, or that written in it (default: calendar, or as the headers say)",
    ["calendar", "policy", "written"],
  ),
  ...HISTORY_OPTIONS,
  premium: option("<file>", "premium by year to bring to the current level, instead of --years"),
  value: option("<column>", "its column of premium (default: earned_premium, written_premium, or the only one)"),
  ...STEP_OPTIONS,
};
type Flags = Given<typeof OPTIONS>;

export const ON_LEVEL: Step<typeof OPTIONS> = {
  options: OPTIONS,
  async plan(file, flags) {
    const filing = new StepFiling("onlevel", "On-level factors");
    const history = await StepInput.read(file, flags);
    const { by = [] } = flags;
    // With premium, one history may serve all its segments.
    const described = addRateHistory(filing, history, flags.premium ? by.filter((column) => history.find(column)) : by);
    filing.use("on-level", {
      ...described,
      ...(flags.premium ? await premiumRows(filing, flags.premium, flags) : listedRows(flags, described.changes_by)),
      ...calendarParameters(filing, flags),
      basis: flags.basis,
      day_count: flags.dayCount,
      round: flags.round,
    });
    return filing.step(["rate-levels", "on-level-factors"], ["on_level_factors.on_level_factor"]);
  },
};

function listedRows(flags: Flags, by: Plain): Record<string, Plain> {
  refuseFlags(flags, ["value"], "names a column of --premium. Give that file too");
  if (!flags.years) fail("usage", "give the years of experience, as in --years 2019-2023, or a file of --premium");
  return { by, ...periodParameters(flags) };
}

async function premiumRows(filing: StepFiling, file: string, flags: Flags): Promise<Record<string, Plain>> {
  refuseFlags(flags, ["years", "grain"], "cannot be used with --premium, whose rows give the periods");
  const premium = withDividedYears(await StepInput.readBeside(file, flags), flags.by);
  const by = (flags.by ?? []).map((column) => premium.key(column));
  const column = premium.find(...choicesFor("premium_period")) ?? "year";
  const year = premium.periodKey(column, column === "year" ? "year" : "period");
  const named = flags.value ?? premium.find("earned_premium", "written_premium") ?? premium.onlyNumbers("--value");
  // Under its usual name, the template can tell that the premium is written.
  const isWritten = premium.find("written_premium") && premium.header("written_premium") === premium.header(named);
  const amount = premium.number(isWritten ? "written_premium" : named);
  const rows = filing.input("experience", "Premium", premium);
  return { by, year, rows, premium: `${rows}.${amount}` };
}
