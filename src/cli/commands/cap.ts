/** `ratemake cap`: the capping template, from indicated changes. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { anyNumber } from "../../steps/option-values.js";
import { exceeds } from "../../steps/rate-options.js";
import { StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { CURRENT_PREMIUM, levelKeys, preferred } from "../../steps/usual-columns.js";
import { examples } from "../flags/shared.js";
import { addStepFlags, runStep, type StepFlags } from "../step.js";

interface Flags extends StepFlags {
  readonly key?: string;
  readonly max?: string;
  readonly min?: string;
  readonly redistribute?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<file>", "a row for each territory: territory, earned_premium, indicated_change")
    .option("--key <column>", "the column that names a row (default: territory, or class)")
    .option("--max <change>", "the ceiling, such as 15%", anyNumber)
    .option("--min <change>", "the floor, such as -5%", anyNumber)
    .option("--redistribute", "scale all the change factors alike before capping, so that the overall change is kept");
  addStepFlags(command)
    .addHelpText(
      "after",
      examples(
        "ratemake cap examples/cap/territories.csv --max 15% --min -5%",
        "ratemake cap examples/cap/territories.csv --max 15% --min -5% --redistribute",
      ),
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { min, max } = flags;
  if (min === undefined && max === undefined)
    fail("usage", "give a ceiling, a floor or both, as in --max 15% --min -5%");
  if (min && max && exceeds(min, max))
    fail("usage", `the floor of ${min} is above the ceiling of ${max}. A decrease needs its minus sign`, {
      file: "--min",
    });
  const filing = new StepFiling("cap", "Capped rate changes");
  const input = await StepInput.read(file, flags);
  const keys = levelKeys(input, flags, ["territory", "class"]);
  const rows = filing.input("indications", "Indicated changes", input);
  filing.use("capping", {
    ...keys,
    rows,
    premium: `${rows}.${input.number(preferred(input, CURRENT_PREMIUM) ?? "earned_premium")}`,
    change: `${rows}.${input.number(input.find("indicated_change", "change") ?? "indicated_change")}`,
    floor: filing.select("minimum_change", min),
    ceiling: filing.select("maximum_change", max),
    redistribute: flags.redistribute && "yes",
    round: flags.round,
  });
  await runStep(filing.step(undefined, ["cap_summary.indicated_change", "cap_summary.filed_change"]), flags);
}
