/** Several variables at once, by the GLM's template. */
import { at, fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { findColumn, snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { choicesFor } from "../../input/usual-names.js";
import { commaList } from "../option-values.js";
import { refuseFlags } from "../options.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { required } from "../usual-columns.js";
import { ExperienceInput, TABLE } from "./experience.js";
import type { Flags } from "./options.js";
import { assignment, byVariable, termName, variableIn, variableName } from "./variables.js";

type Parameters = Record<string, Plain>;

const PLAN = "current_plan";
const PLAN_RELATIVITY = [
  ...choicesFor("current_relativity"),
  "relativity",
  "factor",
  ...choicesFor("proposed_relativity"),
];

/** Gives the exhibits to print. */
export async function planModel(filing: StepFiling, file: string, flags: Flags): Promise<string[]> {
  refuseMisfits(flags);
  const input = await ExperienceInput.open(file, flags, () => true);
  const by = (flags.by ?? []).map((column) => input.key(column));
  const bands = (flags.bands ?? []).map(bandsOf);
  const numeric = [...bands.map(({ column }) => column), ...(flags.continuous ?? [])].map(snakeCase);
  const variables = (flags.key ?? (numeric.length ? [] : [required(input, choicesFor("territory"), "--key")]))
    .filter((column) => !numeric.includes(snakeCase(column)))
    .map((column) => input.key(column, variableName(column), "text"));
  const held = flags.holdout === undefined ? undefined : assignment(flags.holdout);
  const holdout = held && input.key(held.named ?? held.value, undefined, "text");
  const column = (name?: string): string | undefined => name && input.number(name);
  const amounts = input.amounts();
  // Under another name, the weight's own column would not be known for what it is.
  const beside = (name?: string): string | undefined =>
    name && input.header(name) === input.header(amounts.weight) ? amounts.weight : column(name);
  const currentPremium = beside(flags.currentPremium);
  const banded = bands.map((one) => input.number(one.column));
  const continuous = (flags.continuous ?? []).map((name) => input.number(name));
  const interactions = (flags.interaction ?? []).map(termName);
  const factors = [...variables, ...banded];
  const plan =
    flags.currentPlan &&
    (await currentPlan(flags.currentPlan, flags, input, [...factors, ...continuous, ...interactions]));
  const columns = {
    claims: column(flags.family === "frequency-severity" ? (flags.claims ?? "claim_count") : undefined),
    offset: beside(flags.offset),
    ...thinLevels(filing, flags, input, { variables, factors, terms: [...factors, ...continuous, ...interactions] }),
  };
  await input.settle(amounts, banded.length + continuous.length > 0 || flags.offset !== undefined);
  if (amounts.byLossRatio) filing.note("a model of loss ratios gives factors on the relativities in force");

  const starts = Object.fromEntries(bands.map((one, i) => [at(banded, i), one.starts]));
  filing.use("glm-relativities", {
    policies: filing.input(TABLE, "Experience", input),
    by,
    variables,
    losses: amounts.losses,
    losses_title: amounts.titles.losses,
    weight: amounts.weight,
    weight_title: amounts.titles.weight,
    averages: flags.averages && "yes",
    family: flags.family,
    power: filing.selectOption("tweedie_power", flags, "power"),
    dispersion: flags.dispersion,
    confidence: filing.selectOption("confidence_level", flags, "confidence"),
    continuous,
    interactions,
    banded,
    bands: filing.select("band_start", flags.bands && { by: ["variable", "level"], value: starts }),
    ...columns,
    base: filing.select(
      "selected_base",
      flags.base && { by: "variable", value: byVariable("--base", flags.base, factors) },
    ),
    selected: filing.select("selected_relativity", { by: ["variable", "level"] }),
    levels: plan && filing.input(PLAN, "Current plan", plan.input),
    current: plan && `${PLAN}.${plan.column}`,
    on_current: amounts.byLossRatio ? "yes" : flags.method && "no",
    holdout,
    holdout_value: held?.named && held.value,
    current_premium: currentPremium,
    quantiles: flags.quantiles,
    cells: flags.cells === false ? "no" : undefined,
    round: flags.round,
  });
  return [
    "relativities",
    ...(plan ? ["selected-relativities"] : []),
    ...["glm-summary", "glm-statistics", "glm-tests"],
    ...(flags.suggestBands ? ["suggested-bands"] : []),
    ...(holdout ? ["holdout-summary", "holdout-lift"] : []),
    ...(holdout && (plan || currentPremium) ? ["holdout-double-lift"] : []),
  ];
}

function refuseMisfits(flags: Flags): void {
  refuseFlags(flags, ["current"], "is for one variable at a time. A GLM takes --current-plan FILE");
  refuseFlags(flags, ["standard", "complement"], "is for one variable at a time. A GLM takes --ridge for credibility");
  if (flags.family === "frequency-severity")
    refuseFlags(flags, ["averages"], "cannot go with frequency-severity, which needs total losses");
  else refuseFlags(flags, ["claims"], "is for one variable at a time, or for --family frequency-severity");
  if (flags.family !== "tweedie") refuseFlags(flags, ["power"], "is for --family tweedie. Give that too");
  else if (flags.power === undefined) fail("usage", "a Tweedie model needs its power, as in --power 1.5");
  if (flags.holdout === undefined)
    refuseFlags(flags, ["currentPremium", "quantiles"], "is for a test on rows held out. Give --holdout too");
}

/** From each band's name to its least value. */
function bandsOf(text: string): { column: string; starts: Record<string, string> } {
  const { named, value } = assignment(text);
  const starts = commaList(value);
  const numbers = starts.map((start) => parseNumber(start)?.value.toNumber() ?? Number.NaN);
  if (
    !named ||
    starts.length < 2 ||
    !numbers.every((number, i) => number > (numbers[i - 1] ?? Number.NEGATIVE_INFINITY))
  )
    return fail(
      "usage",
      "give a column and the least value of each band, rising and without thousands separators, as in age=16,25,65",
      { file: "--bands" },
    );
  const nameOf = (start: string, i: number): string =>
    starts[i + 1] ? `${start} to under ${starts[i + 1]}` : `${start} and over`;
  return { column: named, starts: Object.fromEntries(starts.map((start, i) => [nameOf(start, i), start])) };
}

function thinLevels(
  filing: StepFiling,
  flags: Flags,
  input: ExperienceInput,
  { variables, factors, terms }: Readonly<Record<"variables" | "factors" | "terms", readonly string[]>>,
): Parameters {
  const select = (name: string, flag: string, value?: Plain, by = ["variable"]): string | undefined =>
    filing.select(name, value === undefined ? undefined : { by, value }, undefined, { file: flag });
  const groups: Record<string, Record<string, string>> = {};
  for (const text of flags.group ?? []) {
    const [variable, listed] = variableIn("--group", text, factors);
    const [levels, own] = [commaList(listed), groups[variable] ?? {}];
    const twice = levels.find((level) => Object.hasOwn(own, level));
    if (twice || levels.length < 2)
      fail(
        "usage",
        twice
          ? `${variable}=${twice} is in two groups. Put it in one`
          : `name two levels or more, as in ${variable}=7,8,9`,
        { file: "--group" },
      );
    groups[variable] = { ...own, ...Object.fromEntries(levels.map((level) => [level, levels.join("+")])) };
  }
  const toBand = (flags.suggestBands ?? []).map((text) => {
    const { named = fail("usage", "write it as COLUMN=COUNT, as in age=5", { file: "--suggest-bands" }), value } =
      assignment(text);
    return [variables.includes(variableName(named)) ? variableName(named) : input.number(named), value];
  });
  return {
    groups: select("level_group", "--group", flags.group && groups, ["variable", "level"]),
    ridge: select("ridge_penalty", "--ridge", flags.ridge && byVariable("--ridge", flags.ridge, terms)),
    suggest_groups: select(
      "groups_to_suggest",
      "--suggest-groups",
      flags.suggestGroups && byVariable("--suggest-groups", flags.suggestGroups, factors),
    ),
    suggest_bands: select("bands_to_suggest", "--suggest-bands", flags.suggestBands && Object.fromEntries(toBand)),
  };
}

/** To be tested, the plan needs each of its variables, even one that the model does without. */
async function currentPlan(
  file: string,
  flags: Flags,
  experience: ExperienceInput,
  terms: readonly string[],
): Promise<{ input: StepInput; column: string }> {
  const input = await StepInput.readBeside(file, flags);
  for (const segment of flags.by ?? []) if (input.find(segment)) input.key(segment);
  for (const key of ["variable", "level"]) input.key(key, key, "text");
  const written = input.cells("variable");
  const index = findColumn(input.sheet, "variable") ?? 0;
  const rows = input.sheet.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, i) => (i === index ? termName(cell) : cell)),
  }));
  input.sheet = { ...input.sheet, rows };
  const others = written.filter((name) => !terms.includes(termName(name)));
  if (others.length === written.length)
    input.warn(`none of these variables is in the model, which has ${terms.join(", ")}`);
  if (flags.holdout !== undefined && flags.currentPremium === undefined)
    for (const name of others) experience.key(name, variableName(name), "text");
  return { input, column: input.number(required(input, PLAN_RELATIVITY, '--column "relativity=HEADER"')) };
}
