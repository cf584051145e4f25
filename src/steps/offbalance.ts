/** Off-balance: the off-balance template, from current and proposed relativities. */
import { choicesFor } from "../input/usual-names.js";
import { anyNumber, positiveNumber } from "./option-values.js";
import { oneOf, option } from "./options.js";
import { STEP_OPTIONS, type Step } from "./step.js";
import { StepFiling } from "./step-filing.js";
import { StepInput } from "./step-input.js";
import { levelKeys, preferred, required } from "./usual-columns.js";

const OPTIONS = {
  key: option("<column>", "the column that names a row (default: class, or territory)"),
  current: option("<column>", "the relativities in force (default: current_relativity)"),
  proposed: option("<column>", "the new ones (default: proposed_relativity, or indicated_relativity)"),
  weight: oneOf("<kind>", "what weights them (default: premium, if the file has it)", ["premium", "exposure"]),
  target: option("<change>", "the overall change to meet (default: 0%, revenue neutral)", anyNumber),
  baseRate: option("<amount>", "the base rate in force, to get the new base rate and each row's rate", positiveNumber),
  ...STEP_OPTIONS,
};

export const OFF_BALANCE: Step<typeof OPTIONS> = {
  options: OPTIONS,
  async plan(file, flags) {
    const filing = new StepFiling("offbalance", "Off-balance");
    const input = await StepInput.read(file, flags);
    const keys = levelKeys(input, flags, choicesFor("class"));
    const rows = filing.input("levels", "Relativities", input);
    const column = (name: string): string => `${rows}.${input.number(name)}`;
    const premiums = choicesFor("current_premium");
    const byExposure = flags.weight
      ? flags.weight === "exposure"
      : !input.find(...premiums) && input.find("earned_exposure");
    filing.use("off-balance", {
      ...keys,
      rows,
      current: column(flags.current ?? required(input, choicesFor("current_relativity"), "--current")),
      proposed: column(flags.proposed ?? required(input, choicesFor("proposed_relativity"), "--proposed")),
      ...(byExposure
        ? { exposure: column("earned_exposure") }
        : { premium: column(preferred(input, premiums) ?? "earned_premium") }),
      target: filing.selectOption("overall_change", flags, "target"),
      base_rate: filing.selectOption("base_rate", flags, "baseRate"),
      round: flags.round,
    });
    return filing.step(undefined, ["off_balance.off_balance_factor", "off_balance.base_rate_factor"]);
  },
};
