/** `ratemake limits`: increased limits factors from the sizes of claims, or a table of them revised to a new average. */
import { type Command, InvalidArgumentError } from "commander";
import { fail } from "../../base/errors.js";
import { valueText } from "../../figures/value.js";
import { isNumber } from "../../input/number.js";
import { parseTyped } from "../../input/typed.js";
import { DetailInput } from "../../steps/detail-input.js";
import { anyNumber, listOf, positiveNumber } from "../../steps/option-values.js";
import { refuseFlags, StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { LOSSES, levelKeys, preferred, required } from "../../steps/usual-columns.js";
import { examples } from "../flags/shared.js";
import { addStepFlags, runStep, type StepFlags } from "../step.js";

interface Flags extends StepFlags {
  readonly value?: string;
  readonly limits?: readonly string[];
  readonly basic?: string;
  readonly indicatedAverage?: string;
  readonly change?: string;
  readonly weight?: string;
  readonly balance?: boolean;
}

const LOWER_ENDS = ["above", "from", "lower", "lower_bound", "lower_limit", "size_from", "min"];
const UPPER_ENDS = ["up_to", "to", "upper", "upper_bound", "upper_limit", "size_to", "max"];
const FACTORS = ["factor", "current_factor", "ilf", "current_ilf", "increased_limit_factor", "increased_limits_factor"];
const WEIGHTS = ["basic_limits_premium", "basic_limit_premium", "basic_premium", "weight", "earned_exposure"];

/** As a key spells it. A comma parts two limits, so a group of three digits that stands alone is a slip. */
function limit(text: string): string {
  if (/^0\d\d$/.test(text)) throw new InvalidArgumentError("Write each limit without commas, as in 100000,250000.");
  return valueText(parseTyped(positiveNumber(text)).value);
}

export function define(command: Command): void {
  command.argument(
    "<file>",
    "bands of size (above, up_to, claim_count, losses), or a row for each claim; or a table to revise (limit, factor, basic_limits_premium)",
  );
  addStepFlags(command)
    .optionsGroup("Factors from the sizes of claims:")
    .option("--value <column>", "the column of losses (default: losses, or incurred_losses)")
    .option("--limits <list>", "such as 100000,250000 (default: the upper ends of the bands)", listOf(limit))
    .option("--basic <limit>", "the limit whose factor is 1 (default: the lowest)", limit)
    .optionsGroup("Revising a table of factors:")
    .option("--indicated-average <factor>", "the average factor to meet", positiveNumber)
    .option("--change <change>", "or the change in the average factor, such as 4%", anyNumber)
    .option("--weight <column>", "what weights the factors (default: basic_limits_premium, weight or earned_exposure)")
    .option("--balance", "with --round, move the multiplier so that the rounded factors average nearest the target")
    .addHelpText(
      "after",
      examples(
        "ratemake limits examples/limits/size-of-loss.csv --basic 100000",
        "ratemake limits examples/limits/claims.csv --limits 25000,50000,100000",
        "ratemake limits examples/limits/factors.csv --indicated-average 1.45 --round 2",
      ),
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const filing = new StepFiling("limits", "Increased limits factors");
  const input = new DetailInput((await StepInput.read(file, flags)).sheet);
  const revising = flags.indicatedAverage !== undefined || flags.change !== undefined;
  const headline = revising ? addRevision(filing, input, flags) : addSizes(filing, input, flags);
  await runStep(filing.step(undefined, [headline]), flags);
}

function addSizes(filing: StepFiling, input: DetailInput, flags: Flags): string {
  const revision = "for revising a table. Give --indicated-average or --change";
  refuseFlags(flags, ["weight", "balance"], `is ${revision}`);
  if (!flags.value && input.find(...FACTORS) && !input.find(...LOSSES))
    fail("usage", `this file has factors and no losses, so it is ${revision}`, input.place);
  const by = (flags.by ?? []).map((column) => input.key(column));
  const banded = input.find(...LOWER_ENDS, ...UPPER_ENDS, "claim_count") !== undefined;
  if (banded) {
    input.key(required(input, LOWER_ENDS, '--column "above=HEADER"'), "above");
    input.number("claim_count");
    // A total row, or a sentence under the table, is for the reader to set aside.
    const isStray = (start: string, claims: string): boolean =>
      claims !== "" && !isNumber(start) && !/total/i.test(start);
    input.refuseCell("above", "claim_count", isStray, "is not a number. Give the amount above which the band starts");
  } else {
    if (!flags.limits)
      fail("usage", "the file has a row for each claim, so give the limits, as in --limits 100000,250000");
    input.numberRows();
  }
  const claims = filing.input("claim_sizes", "Sizes of claims", input);
  const upperEnd = banded ? input.number(required(input, UPPER_ENDS, '--column "up_to=HEADER"')) : undefined;
  const losses = input.number(flags.value ?? preferred(input, [...LOSSES, "amount"]) ?? input.onlyNumbers("--value"));
  filing.use("limited-losses", {
    claims,
    by,
    losses: `${claims}.${losses}`,
    up_to: upperEnd && `${claims}.${upperEnd}`,
    banded: banded ? "yes" : "no",
    limits: flags.limits && [...new Set([...flags.limits, ...(flags.basic ? [flags.basic] : [])])],
    basic_limit: filing.select("basic_limit", flags.basic),
    round: flags.round,
  });
  return "increased_limits.increased_limit_factor";
}

function addRevision(filing: StepFiling, input: StepInput, flags: Flags): string {
  refuseFlags(flags, ["value", "limits", "basic"], "is for the sizes of claims, not for revising a table");
  if (flags.indicatedAverage) refuseFlags(flags, ["change"], "cannot be used with --indicated-average");
  if (flags.round === undefined) refuseFlags(flags, ["balance"], "makes up for rounding, so it needs --round");
  const keys = levelKeys(input, { by: flags.by, key: "limit" }, []);
  const rows = filing.input("current_factors", "Factors in force", input);
  const factor = input.number(required(input, FACTORS, '--column "factor=HEADER"'));
  const weight = flags.weight ?? required(input, WEIGHTS, "--weight");
  filing.use("revised-limits", {
    ...keys,
    rows,
    factor: `${rows}.${factor}`,
    weight: `${rows}.${input.number(weight)}`,
    weight_title: "Weight",
    indicated_average: filing.select("indicated_average_factor", flags.indicatedAverage),
    change: filing.select("indicated_change", flags.change),
    balance: flags.balance && "yes",
    round: flags.round,
  });
  return "revised_limits.revised_factor";
}
