/** Credibility: standards, the credibility of each risk, and its estimate against a complement. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { isDecimal } from "../../figures/decimal.js";
import { parseTyped } from "../../input/typed.js";
import { choicesFor } from "../../input/usual-names.js";
import { BETWEEN_ESTIMATORS } from "../../methods/buhlmann-straub.js";
import { numberWhere, positiveNumber } from "../option-values.js";
import { type Given, grouped, oneOf, option, refuseFlags, toggle } from "../options.js";
import { STEP_OPTIONS, type Step } from "../step.js";
import { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { addStandard, addStandards, asDecimal, OF_STANDARDS, STANDARD_OPTIONS } from "./standard.js";

const step = numberWhere(
  (value) => value.gte("0.001") && value.pow(-1).isInteger(),
  "Give a step that divides 1, such as 0.1 or 5%.",
);
/** The complement that is the mean of the experience, weighted by volume. */
const MEAN = "mean";

const OPTIONS = {
  key: option("<column>", "the column that names a risk (default: the first)"),
  volume: option("<column>", "its claims, exposure or other weight (default: claim_count)"),
  value: option("<column>", "its experience, such as a loss ratio, to weight against the complement"),
  complement: option("<what>", "a number, a column, or mean for the mean by volume"),
  ...STEP_OPTIONS,
  ...STANDARD_OPTIONS,
  ...grouped("The rule (default: the square root of volume / standard):", {
    step: option("<z>", "cut the square root down to a multiple of this", step),
    bands: option("<z>", "a table in these steps, where the band for Z starts at standard x Z^2", step),
    table: option("<file>", "a table of your own: credibility, min_claims"),
    k: option("<constant>", "volume / (volume + k)", positiveNumber),
    buhlmannStraub: toggle("estimate k from several periods of each risk"),
    period: option("<column>", "for that, the column that names a period (default: year, quarter or period)"),
    estimator: oneOf("<kind>", "and of the variance between risks (default: unbiased)", BETWEEN_ESTIMATORS),
  }),
};

type Flags = Given<typeof OPTIONS>;

export const CREDIBILITY: Step<typeof OPTIONS, string | undefined> = {
  options: OPTIONS,
  async plan(file, flags) {
    const rules = (["step", "bands", "table", "k", "buhlmannStraub"] as const).filter((rule) => flags[rule]);
    if (rules.length > 1) fail("usage", "give only one of --step, --bands, --table, --k and --buhlmann-straub");
    if (!flags.buhlmannStraub) refuseFlags(flags, ["period", "estimator"], "is for --buhlmann-straub. Add that flag");
    if (flags.table || flags.k || flags.buhlmannStraub)
      refuseFlags(flags, ["standard", ...OF_STANDARDS], "is for the square-root rule, and this rule has no standard");
    const filing = new StepFiling("credibility", "Credibility");
    if (file !== undefined) {
      await addRisks(filing, await StepInput.read(file, flags), flags);
      return filing.step(undefined, ["credibility.credibility"]);
    }
    const ofRisks = ["key", "volume", "value", "complement", "step", "table", "k", "buhlmannStraub", "by"] as const;
    refuseFlags(flags, ofRisks, "needs a file of risks");
    if (flags.bands) addBands(filing, flags, flags.bands);
    else if (flags.standard) fail("usage", "--standard needs a file of risks, or --bands for a table");
    else addStandards(filing, flags);
    return filing.step();
  },
};

function addBands(filing: StepFiling, flags: Flags, size: string): string {
  filing.use("credibility-table", { standard: addStandard(filing, flags), step: asDecimal(size) });
  return "credibility_table";
}

/** The parameters that choose the credibility template's rule. */
async function ruleOf(filing: StepFiling, flags: Flags): Promise<Record<string, Plain>> {
  if (flags.k) return { k: filing.selectOption("credibility_constant", flags, "k") };
  if (flags.bands) return { table: addBands(filing, flags, flags.bands) };
  if (!flags.table)
    return { standard: addStandard(filing, flags), step: filing.selectOption("credibility_step", flags, "step") };
  const table = await StepInput.readBeside(flags.table, flags);
  table.key("min_claims");
  table.number("credibility");
  return { table: filing.input("credibility_bands", "Credibility table", table) };
}

/** The first column that plays no other part names the risks. */
function riskKey(input: StepInput, flags: Flags, period?: string): string {
  const others = [period, flags.value, flags.volume ?? input.find("claim_count")].flatMap((name) =>
    name ? input.header(name) : [],
  );
  const named =
    flags.key ?? input.sheet.headers.find((header) => header && input.find(header) && !others.includes(header));
  return input.key(named ?? fail("input", "no column names the risks. Add one, or name it with --key", input.place));
}

async function addRisks(filing: StepFiling, input: StepInput, flags: Flags): Promise<void> {
  const data = filing.input("experience", "Experience", input);
  const column = (name: string): string => `${data}.${input.number(name)}`;
  const by = (flags.by ?? []).map((name) => input.key(name));
  const periods = flags.buhlmannStraub
    ? (flags.period ?? input.find(...choicesFor("observed_period")) ?? "year")
    : undefined;
  const risk = riskKey(input, flags, periods);
  const period = periods && input.periodKey(periods);
  const observed = flags.value && column(flags.value);
  const byMean = flags.complement === MEAN ? "yes" : "no";
  const complement =
    flags.complement === undefined || flags.complement === MEAN
      ? undefined
      : isDecimal(parseTyped(flags.complement).value)
        ? filing.selectOption("stated_complement", flags, "complement")
        : column(flags.complement);
  const volume = column(
    flags.volume ?? input.find(flags.frequency ? "earned_exposure" : "claim_count") ?? input.onlyNumbers("--volume"),
  );
  const common = { risk, complement, round: flags.round };

  if (period) {
    const ratio = observed || column(input.onlyNumbers("--value"));
    const { estimator } = flags;
    filing.use("buhlmann-straub", {
      ...common,
      data,
      by,
      period,
      ratio,
      weight: volume,
      estimator,
      weighted_mean: byMean,
    });
    return;
  }
  if (!observed) refuseFlags(flags, ["complement"], "needs the --value column to weight against it");
  else if (!flags.complement) fail("usage", "state the --complement of credibility: a number, a column, or mean");
  filing.use("credibility", {
    ...(await ruleOf(filing, flags)),
    ...common,
    rows: data,
    keys: [...by, risk],
    split: by,
    volume,
    observed,
    percent: flags.value && input.some(flags.value, (cell) => cell.includes("%")) ? "yes" : "no",
    mean_complement: byMean,
  });
}
