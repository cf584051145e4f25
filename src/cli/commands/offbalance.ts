/** `ratemake offbalance`: the off-balance template, from current and proposed relativities. */
import type { Command } from "commander";
import { anyNumber, choiceOption, positiveNumber } from "../../steps/option-values.js";
import { StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { CURRENT_PREMIUM, CURRENT_RELATIVITY, levelKeys, preferred, required } from "../../steps/usual-columns.js";
import { examples } from "../flags/shared.js";
import { addStepFlags, runStep, type StepFlags } from "../step.js";

interface Flags extends StepFlags {
  readonly key?: string;
  readonly current?: string;
  readonly proposed?: string;
  readonly weight?: string;
  readonly target?: string;
  readonly baseRate?: string;
}

const PROPOSED = [
  "proposed_relativity",
  "selected_relativity",
  "new_relativity",
  "indicated_relativity",
  "proposed_factor",
  "proposed",
];

export function define(command: Command): void {
  command
    .argument(
      "<file>",
      "a row for each class: class, current_relativity, proposed_relativity, and earned_premium or earned_exposure",
    )
    .option("--key <column>", "the column that names a row (default: class, or territory)")
    .option("--current <column>", "the relativities in force (default: current_relativity)")
    .option("--proposed <column>", "the new ones (default: proposed_relativity, or indicated_relativity)")
    .addOption(
      choiceOption("--weight <kind>", "what weights them (default: premium, if the file has it)", [
        "premium",
        "exposure",
      ]),
    )
    .option("--target <change>", "the overall change to meet (default: 0%, revenue neutral)", anyNumber)
    .option(
      "--base-rate <amount>",
      "the base rate in force, to get the new base rate and each row's rate",
      positiveNumber,
    );
  addStepFlags(command)
    .addHelpText(
      "after",
      examples(
        "ratemake offbalance examples/relativities/classes.csv",
        "ratemake offbalance examples/relativities/classes.csv --target 5% --base-rate 400",
      ),
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const filing = new StepFiling("offbalance", "Off-balance");
  const input = await StepInput.read(file, flags);
  const keys = levelKeys(input, flags, ["class", "territory", "level"]);
  const rows = filing.input("levels", "Relativities", input);
  const column = (name: string): string => `${rows}.${input.number(name)}`;
  const byExposure = flags.weight
    ? flags.weight === "exposure"
    : !input.find(...CURRENT_PREMIUM) && input.find("earned_exposure");
  filing.use("off-balance", {
    ...keys,
    rows,
    current: column(flags.current ?? required(input, CURRENT_RELATIVITY, "--current")),
    proposed: column(flags.proposed ?? required(input, PROPOSED, "--proposed")),
    ...(byExposure
      ? { exposure: column("earned_exposure") }
      : { premium: column(preferred(input, CURRENT_PREMIUM) ?? "earned_premium") }),
    target: filing.select("overall_change", flags.target),
    base_rate: filing.select("base_rate", flags.baseRate),
    round: flags.round,
  });
  await runStep(filing.step(undefined, ["off_balance.off_balance_factor", "off_balance.base_rate_factor"]), flags);
}
