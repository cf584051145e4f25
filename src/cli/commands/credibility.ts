/** `ratemake credibility`: standards, the credibility of each risk, and its estimate against a complement. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { isDecimal } from "../../figures/decimal.js";
import { valueText } from "../../figures/value.js";
import { parseTyped } from "../../input/typed.js";
import { BETWEEN_ESTIMATORS } from "../../methods/buhlmann-straub.js";
import { addStandard, addStandardFlags, OF_STANDARDS, type StandardFlags } from "../../steps/credibility/standard.js";
import { choiceOption, numberWhere, positiveNumber } from "../../steps/option-values.js";
import { refuseFlags, StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { examples } from "../flags/shared.js";
import { addStepFlags, runStep, type StepFlags } from "../step.js";

interface Flags extends StepFlags, StandardFlags {
  readonly key?: string;
  readonly volume?: string;
  readonly value?: string;
  readonly complement?: string;
  readonly step?: string;
  readonly bands?: string;
  readonly table?: string;
  readonly k?: string;
  readonly buhlmannStraub?: boolean;
  readonly period?: string;
  readonly estimator?: string;
}

const step = numberWhere(
  (value) => value.gte("0.001") && value.pow(-1).isInteger(),
  "Give a step that divides 1, such as 0.1 or 5%.",
);
/** The complement that is the mean of the experience, weighted by volume. */
const MEAN = "mean";

export function define(command: Command): void {
  command
    .argument("[file]", "a row for each risk, or for each risk and period; without it, only standards or bands")
    .option("--key <column>", "the column that names a risk (default: the first)")
    .option("--volume <column>", "its claims, exposure or other weight (default: claim_count)")
    .option("--value <column>", "its experience, such as a loss ratio, to weight against the complement")
    .option("--complement <what>", "a number, a column, or mean for the mean by volume");
  addStandardFlags(addStepFlags(command))
    .optionsGroup("The rule (default: the square root of volume / standard):")
    .option("--step <z>", "cut the square root down to a multiple of this", step)
    .option("--bands <z>", "a table in these steps, where the band for Z starts at standard x Z^2", step)
    .option("--table <file>", "a table of your own: credibility, min_claims")
    .option("--k <constant>", "volume / (volume + k)", positiveNumber)
    .option("--buhlmann-straub", "estimate k from several periods of each risk")
    .option("--period <column>", "for that, the column that names a period (default: year, quarter or period)")
    .addOption(
      choiceOption("--estimator <kind>", "and of the variance between risks (default: unbiased)", BETWEEN_ESTIMATORS),
    )
    .addHelpText(
      "after",
      examples(
        "ratemake credibility --probability 90%,95% --error 5%,10%",
        "ratemake credibility examples/credibility/territories.csv --standard 1082 --value loss_ratio --complement 65%",
        "ratemake credibility examples/credibility/fleets.csv --buhlmann-straub --value loss_cost --volume vehicles",
      ),
    )
    .action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const rules = (["step", "bands", "table", "k", "buhlmannStraub"] as const).filter((rule) => flags[rule]);
  if (rules.length > 1) fail("usage", "give only one of --step, --bands, --table, --k and --buhlmann-straub");
  if (!flags.buhlmannStraub) refuseFlags(flags, ["period", "estimator"], "is for --buhlmann-straub. Add that flag");
  if (flags.table || flags.k || flags.buhlmannStraub)
    refuseFlags(flags, ["standard", ...OF_STANDARDS], "is for the square-root rule, and this rule has no standard");
  const filing = new StepFiling("credibility", "Credibility");
  if (file === undefined) {
    refuseFlags(
      flags,
      ["key", "volume", "value", "complement", "step", "table", "k", "buhlmannStraub", "by"],
      "needs a file of risks",
    );
    if (flags.bands) addBands(filing, flags, flags.bands);
    else if (flags.standard) fail("usage", "--standard needs a file of risks, or --bands for a table");
    else addStandard(filing, flags, false);
  } else await addRisks(filing, await StepInput.read(file, flags), flags);
  await runStep(filing.step(undefined, file === undefined ? undefined : ["credibility.credibility"]), flags);
}

function addBands(filing: StepFiling, flags: Flags, size: string): string {
  filing.use("credibility-table", {
    standard: addStandard(filing, flags, true),
    step: valueText(parseTyped(size).value),
  });
  return "credibility_table";
}

/** The parameters that choose the credibility template's rule. */
async function ruleOf(filing: StepFiling, flags: Flags): Promise<Record<string, Plain>> {
  if (flags.k) return { k: filing.select("credibility_constant", flags.k) };
  if (flags.bands) return { table: addBands(filing, flags, flags.bands) };
  if (!flags.table)
    return { standard: addStandard(filing, flags, true), step: filing.select("credibility_step", flags.step) };
  const table = await StepInput.readBeside(flags.table, flags);
  table.key("min_claims");
  table.number("credibility");
  return { table: filing.input("credibility_bands", "Credibility table", table) };
}

async function addRisks(filing: StepFiling, input: StepInput, flags: Flags): Promise<void> {
  const data = filing.input("experience", "Experience", input);
  const column = (name: string): string => `${data}.${input.number(name)}`;
  const by = (flags.by ?? []).map((name) => input.key(name));
  const periods = flags.buhlmannStraub
    ? (flags.period ?? input.find("year", "quarter", "period", "period_end", "month") ?? "year")
    : undefined;
  const others = [periods, flags.value, flags.volume ?? input.find("claim_count")].flatMap((name) =>
    name ? input.header(name) : [],
  );
  const named =
    flags.key ?? input.sheet.headers.find((header) => header && input.find(header) && !others.includes(header));
  const risk = input.key(
    named ?? fail("input", "no column names the risks. Add one, or name it with --key", input.place),
  );
  const period = periods && input.periodKey(periods);
  const observed = flags.value && column(flags.value);
  const stated =
    flags.complement === undefined || flags.complement === MEAN
      ? undefined
      : isDecimal(parseTyped(flags.complement).value)
        ? filing.select("stated_complement", flags.complement)
        : column(flags.complement);
  const volume = column(
    flags.volume ?? input.find(flags.frequency ? "earned_exposure" : "claim_count") ?? input.onlyNumbers("--volume"),
  );
  const { round } = flags;

  if (period) {
    const ratio = observed || column(input.onlyNumbers("--value"));
    const weighted_mean = flags.complement === MEAN ? "yes" : "no";
    filing.use("buhlmann-straub", {
      data,
      by,
      risk,
      period,
      ratio,
      weight: volume,
      estimator: flags.estimator,
      weighted_mean,
      complement: stated,
      round,
    });
    return;
  }
  if (!observed) refuseFlags(flags, ["complement"], "needs the --value column to weight against it");
  else if (!flags.complement) fail("usage", "state the --complement of credibility: a number, a column, or mean");
  const complement =
    observed && (stated ?? `weighted_mean(${observed}, ${volume}, over = ${risk}, where = ${volume} > 0)`);
  filing.use("credibility", {
    ...(await ruleOf(filing, flags)),
    rows: data,
    keys: [...by, risk],
    split: by,
    volume,
    observed,
    percent: flags.value && input.some(flags.value, (cell) => cell.includes("%")) ? "yes" : "no",
    complement,
    round,
  });
}
