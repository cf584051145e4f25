/** Capping: the capping template, from indicated changes. */
import { fail } from "../base/errors.js";
import { choicesFor } from "../input/usual-names.js";
import { anyNumber } from "./option-values.js";
import { option, toggle } from "./options.js";
import { STEP_OPTIONS, type Step } from "./step.js";
import { StepFiling } from "./step-filing.js";
import { StepInput } from "./step-input.js";
import { levelKeys, preferred } from "./usual-columns.js";

const OPTIONS = {
  key: option("<column>", "the column that names a row (default: territory, or class)"),
  max: option("<change>", "the ceiling, such as 15%", anyNumber),
  min: option("<change>", "the floor, such as -5%", anyNumber),
  redistribute: toggle("scale all the change factors alike before capping, so that the overall change is kept"),
  ...STEP_OPTIONS,
};

export const CAP: Step<typeof OPTIONS> = {
  options: OPTIONS,
  async plan(file, flags) {
    if (flags.min === undefined && flags.max === undefined)
      fail("usage", "give a ceiling, a floor or both, as in --max 15% --min -5%");
    const filing = new StepFiling("cap", "Capped rate changes");
    const input = await StepInput.read(file, flags);
    const keys = levelKeys(input, flags, choicesFor("territory"));
    const rows = filing.input("indications", "Indicated changes", input);
    filing.use("capping", {
      ...keys,
      rows,
      premium: `${rows}.${input.number(preferred(input, choicesFor("current_premium")) ?? "earned_premium")}`,
      change: `${rows}.${input.number(preferred(input, choicesFor("indicated_change")) ?? "indicated_change")}`,
      floor: filing.selectOption("minimum_change", flags, "min"),
      ceiling: filing.selectOption("maximum_change", flags, "max"),
      redistribute: flags.redistribute && "yes",
      round: flags.round,
    });
    return filing.step(undefined, ["cap_summary.indicated_change", "cap_summary.filed_change"]);
  },
};
