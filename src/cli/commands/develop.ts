/** `ratemake develop`: the development template, from a triangle. */
import type { Command } from "commander";
import { headlineOf } from "../../filing/headline.js";
import { AVERAGES } from "../../methods/link-ratios.js";
import { MOST_TAIL_PERIODS, TAIL_CURVES } from "../../methods/tails.js";
import { excerptBlock } from "../../render/layout.js";
import { blockText } from "../../render/text/terminal.js";
import {
  addChoices,
  type ChoiceFlags,
  checkChoices,
  excludedDiagonals,
  excludedRatios,
  typedRatios,
} from "../../steps/develop/choices.js";
import { addExpected, addExpectedFlags, type ExpectedFlags } from "../../steps/develop/expected.js";
import { addTriangle, type TriangleFlags } from "../../steps/develop/triangle.js";
import { choiceOption, numberWhere, wholeNumber } from "../../steps/option-values.js";
import { yearEndOption } from "../../steps/period-options.js";
import { refuseFlags, StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { examples } from "../flags/shared.js";
import { print, report } from "../messages.js";
import { addStepFlags, runStep } from "../step.js";

interface Flags extends TriangleFlags, ChoiceFlags, ExpectedFlags {
  readonly average: string;
  readonly dropHighLow?: boolean;
  readonly roundRatios?: boolean;
  readonly zeros: "value" | "missing";
  readonly tail?: string;
  readonly tailPeriods?: string;
  readonly mack?: boolean;
  readonly detail?: boolean;
}

/** Beyond this many triangles, each is a run of rows in one table, and their link ratios are left out unless asked for. */
const FEW_TRIANGLES = 20;
const MOST_RATIOS = 1000;

const tailFactor = numberWhere(
  (value, percent) => value.gt(0) && !percent,
  "Give a factor such as 1.05, or exponential or inverse-power.",
);

function tail(text: string): string {
  return TAIL_CURVES.find((curve) => curve === text.replace("-", "_")) ?? tailFactor(text);
}

export function define(command: Command): void {
  command
    .argument(
      "<file>",
      "a triangle: origin, age_months or valuation_date, and amounts; or origins down and ages across",
    )
    .option("--value <column>", "the column of amounts (default: the only one)")
    .option("--incremental", "the amounts are increments, not cumulative")
    .addOption(
      choiceOption("--zeros <what>", "whether a zero is an amount or a blank", ["value", "missing"]).default("value"),
    )
    .addOption(yearEndOption(command))
    .option("--mack", "add Mack's standard errors")
    .option("--detail", `show the link ratios and all four averages (default: for up to ${FEW_TRIANGLES} triangles)`)
    .option("--no-detail", "leave them out");
  addStepFlags(command)
    .optionsGroup("Selecting the factors:")
    .addOption(choiceOption("--average <kind>", "the average to select", AVERAGES).default("volume"))
    .option("--latest <n>", "average only the newest n ratios at each age", wholeNumber(1, MOST_RATIOS))
    .option("--drop-high-low", "leave out one highest and one lowest ratio, where there are three")
    .option(
      "--exclude <origin:age>",
      "leave out these ratios, named by their earlier age: 2019:12,2020:24",
      excludedRatios,
    )
    .option(
      "--exclude-diagonal <period>",
      "leave out the ratios that end in this year or quarter, or on this date",
      excludedDiagonals,
    )
    .option("--select <age=ratio>", "use these link ratios instead of the average: 12=1.850,24=1.200", typedRatios)
    .option("--tail <tail>", "a factor from the last age on, or exponential or inverse-power (default: 1)", tail)
    .option(
      "--tail-periods <n>",
      "fitted link ratios in a tail curve (default: 100)",
      wholeNumber(1, MOST_TAIL_PERIODS),
    )
    .option("--round-ratios", "with --round, round each origin's ratio too, before it is averaged")
    .option("--why <reason>", "the reason for typed ratios, exclusions and the tail, for the exhibits");
  addExpectedFlags(command)
    .addHelpText(
      "after",
      examples(
        "ratemake develop examples/develop/triangle.csv --value paid",
        "ratemake develop examples/develop/wide.csv --average simple --latest 5 --drop-high-low --tail 1.02",
        "ratemake develop examples/develop/triangle.csv --value paid --premium examples/develop/premium.csv --elr 65% --cape-cod",
      ),
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const curve = TAIL_CURVES.find((known) => known === flags.tail);
  if (!curve) refuseFlags(flags, ["tailPeriods"], "needs --tail exponential or --tail inverse-power");
  if (!flags.round) refuseFlags(flags, ["roundRatios"], "needs the places of --round");
  const filing = new StepFiling("develop", "Loss development");
  const { input, ...triangle } = addTriangle(filing, await StepInput.read(file, flags), flags);
  const { by, amount_places } = triangle;
  const few = by.length === 0 || input.count(by) <= FEW_TRIANGLES;
  const detail = flags.detail ?? few;
  const shared = { by, amount_places, split: few ? by : [], keep_going: "yes", round: flags.round };
  filing.use("development", {
    ...triangle,
    ...shared,
    ...addChoices(filing, flags, !input.isText("origin")),
    average: flags.average,
    latest: filing.select("ratios_averaged", flags.latest),
    drop_high_low: flags.dropHighLow && "yes",
    zeros_missing: flags.zeros === "missing" ? "yes" : undefined,
    round_ratios: flags.roundRatios && flags.round,
    year_end: flags.yearEnd,
    tail: curve
      ? undefined
      : filing.select(
          "tail_factor",
          flags.tail ?? "1.000",
          flags.tail ? flags.why : "No development is taken beyond the last age",
        ),
    tail_curve: curve,
    tail_periods: flags.tailPeriods,
    detail: detail ? "yes" : "no",
    compare: detail ? ["all", ...(flags.latest ? [flags.latest] : [5, 3])] : [],
    mack: flags.mack && "yes",
  });
  const expected = await addExpected(filing, flags, shared, input.cells("origin"));
  const shown = [
    ...(detail ? ["link-ratios", "link-ratio-averages"] : []),
    "development-factors",
    "ultimates",
    ...(flags.mack ? ["mack-errors"] : []),
    ...expected,
  ];
  // Thousands of rows that are also in files need not scroll by.
  const brief = !few && flags.out !== undefined;
  const step = filing.step(brief ? [] : shown, [
    'ultimates.latest_amount[origin = "total"]',
    'ultimates.ultimate[origin = "total"]',
  ]);
  await checkChoices(step, triangle.triangle, flags, triangle.origin_months);
  if (flags.mack && (flags.average !== "volume" || flags.tail || flags.select || flags.round))
    report("note", [
      { message: "Mack's errors are those of the unrounded volume averages without a tail, whatever is selected" },
    ]);
  const built = await runStep(step, flags);
  if (brief) print(...headlineOf(built).map((excerpt) => blockText(excerptBlock(built, excerpt))));
}
