/** `ratemake relativities`: one variable by the relativities template, or several at once by the GLM's. */
import type { Command } from "commander";
import { at, fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { titleOf } from "../../engine/definition.js";
import { snakeCase } from "../../input/headers.js";
import { GLM_FAMILIES } from "../../methods/glm.js";
import { DetailInput } from "../../steps/detail-input.js";
import { choiceOption, listOf, positiveNumber } from "../../steps/option-values.js";
import { refuseFlags, StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { CURRENT_PREMIUM, CURRENT_RELATIVITY, LOSSES, preferred, required } from "../../steps/usual-columns.js";
import { examples, repeated } from "../flags/shared.js";
import { report } from "../messages.js";
import { addStepFlags, runStep, type StepFlags } from "../step.js";

interface Flags extends StepFlags {
  readonly key?: readonly string[];
  readonly value?: string;
  readonly weight?: string;
  readonly averages?: boolean;
  readonly method?: string;
  readonly base?: readonly string[];
  readonly current?: string;
  readonly standard?: string;
  readonly claims?: string;
  readonly family?: string;
}

/** The file's columns, as formulas for one row of the file. */
interface Experience {
  readonly input: DetailInput;
  readonly by: readonly string[];
  readonly variables: readonly string[];
  readonly byLossRatio: boolean;
  readonly losses: string;
  readonly weight: string;
  /** What to call them, where they are not the usual ones. */
  readonly titles: { readonly losses?: string; readonly weight?: string };
}

const TABLE = "experience";
/** Names that a rating variable may well have, and that the exhibits give to keys or columns of their own. */
const NAMES_IN_USE = /^(?:level|variable|weight|cell)$/;

export function define(command: Command): void {
  command
    .argument(
      "<file>",
      "territory or class, incurred_losses, and earned_exposure or earned_premium; other rows of a level are added in",
    )
    .option(
      "--key <columns>",
      "the rating variable, or several to fit at once (default: territory, or class)",
      listOf(String),
    )
    .addOption(
      choiceOption(
        "--method <method>",
        "losses over exposure, or over premium (default: pure-premium, if the file has exposure)",
        ["pure-premium", "loss-ratio"],
      ),
    )
    .option("--value <column>", "the losses; or claims, for frequency (default: incurred_losses)")
    .option("--weight <column>", "the exposure or premium; or claims, for severity")
    .option("--averages", "the values are already averages for each unit of weight")
    .option("--base <level>", "the level whose relativity is 1; in a GLM, VARIABLE=LEVEL (repeatable)", repeated);
  addStepFlags(command)
    .optionsGroup("One variable:")
    .option("--current <column>", "the relativities in force, which are the complement (default: current_relativity)")
    .option(
      "--standard <claims>",
      "claims for full credibility, such as 1082 (default: all is credible)",
      positiveNumber,
    )
    .option("--claims <column>", "what credibility counts (default: claim_count)")
    .optionsGroup("Several variables:")
    .addOption(
      choiceOption("--family <family>", "of the log-link GLM (default: poisson, or minimum bias)", GLM_FAMILIES),
    )
    .addHelpText(
      "after",
      examples(
        "ratemake relativities examples/relativities/territories.csv --standard 1082",
        "ratemake relativities examples/relativities/territories.csv --method loss-ratio --standard 1082 --base 101",
        "ratemake relativities examples/relativities/cells.csv --key territory,use --base use=pleasure",
      ),
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const filing = new StepFiling("relativities", "Relativities");
  const input = new DetailInput((await StepInput.read(file, flags)).sheet);
  filing.input(TABLE, "Experience", input);
  const experience = readExperience(input, flags);
  const isModel = experience.variables.length > 1 || flags.family !== undefined;
  if (isModel) addModel(filing, experience, flags);
  else addOneWay(filing, experience, flags);
  const shown = isModel ? ["relativities", "glm-summary"] : undefined;
  await runStep(filing.step(shown, ["relativities.indicated_relativity"]), flags);
}

function variableName(column: string): string {
  return snakeCase(column).replace(NAMES_IN_USE, "rating_$&");
}

function readExperience(input: DetailInput, flags: Flags): Experience {
  const by = (flags.by ?? []).map((column) => input.key(column));
  const variables = (flags.key ?? [required(input, ["territory", "class"], "--key")]).map((column) =>
    input.key(column, variableName(column), "text"),
  );
  const hasOnlyPremium =
    !flags.weight && !input.find("earned_exposure") && input.find(...CURRENT_PREMIUM) !== undefined;
  const byLossRatio = flags.method ? flags.method === "loss-ratio" : hasOnlyPremium;
  const value = input.number(
    flags.value ?? preferred(input, LOSSES) ?? required(input, ["incurred_losses"], "--value"),
  );
  const volume = input.number(
    flags.weight ?? required(input, byLossRatio ? CURRENT_PREMIUM : ["earned_exposure"], "--weight"),
  );
  const [amount, weight] = [`${TABLE}.${value}`, `${TABLE}.${volume}`];
  return {
    input,
    by,
    variables,
    byLossRatio,
    weight,
    losses: flags.averages ? `if(${weight} = 0, 0, ${amount} * ${weight})` : amount,
    titles: {
      losses: flags.value && (flags.averages ? "Total" : titleOf(value)),
      weight: flags.weight || byLossRatio ? titleOf(volume) : undefined,
    },
  };
}

function addOneWay(filing: StepFiling, experience: Experience, flags: Flags): void {
  const { input, by, variables, byLossRatio, titles } = experience;
  if (!flags.standard) refuseFlags(flags, ["claims"], "is for credibility. Give --standard too");
  const column = (name?: string): string | undefined => name && `${TABLE}.${input.number(name)}`;
  const current = column(flags.current ?? preferred(input, CURRENT_RELATIVITY));
  const claims = column(flags.standard && (flags.claims ?? "claim_count"));
  const several = input.addsUp([...by, ...variables]);
  const total = (formula?: string): string | undefined => (formula && several ? `sum(${formula})` : formula);
  if (byLossRatio && !current)
    report("note", [
      {
        place: input.place,
        message: "there is no current_relativity, so the results are factors on the relativities in force",
      },
    ]);
  filing.use("relativities", {
    rows: TABLE,
    by,
    key: at(variables, 0),
    losses: total(experience.losses),
    losses_title: titles.losses,
    [byLossRatio ? "premium" : "exposure"]: total(experience.weight),
    exposure_title: titles.weight,
    ratio_title: flags.value && !byLossRatio && !/loss/.test(snakeCase(flags.value)) ? "Mean" : undefined,
    current:
      current && several
        ? `if(min(${current}) = max(${current}), max(${current}), refuse("its rows differ in the current relativity"))`
        : current,
    claims: total(claims),
    standard: filing.select("full_credibility_claims", flags.standard),
    base: filing.select("selected_base", flags.base && basesOf(flags.base, variables)[at(variables, 0)]),
    round: flags.round,
  });
}

function addModel(filing: StepFiling, experience: Experience, flags: Flags): void {
  refuseFlags(flags, ["current", "standard", "claims"], "is for one variable at a time, not for a GLM");
  const { input, by, variables, titles } = experience;
  const several = input.addsUp([...by, ...variables]);
  const total = (formula: string): Plain => (several ? `sum(${formula})` : formula);
  if (experience.byLossRatio)
    report("note", [{ message: "a model of loss ratios gives factors on the relativities in force" }]);
  filing.use("glm-relativities", {
    rows: TABLE,
    by,
    variables,
    losses: total(experience.losses),
    losses_title: titles.losses,
    weight: total(experience.weight),
    weight_title: titles.weight,
    family: flags.family,
    base: filing.select("selected_base", flags.base && { by: "variable", value: basesOf(flags.base, variables) }),
    round: flags.round,
  });
}

/** From each variable to its base level. A level may itself hold a comma or an equals sign, as in `age=>=65`. */
function basesOf(typed: readonly string[], variables: readonly string[]): Record<string, string> {
  const place = { file: "--base" };
  const bases: Record<string, string> = {};
  for (const item of typed.flatMap((text) => text.split(/,(?=[\w ]+=)/))) {
    const [, named, level = item] = /^([\w ]+)=(.+)$/.exec(item) ?? [];
    if (!named && variables.length > 1)
      fail("usage", `write it as VARIABLE=LEVEL, as in ${variables[0]}=${item}`, place);
    const variable = named ? variableName(named) : at(variables, 0);
    if (!variables.includes(variable))
      fail("usage", `"${named}" is not one of the variables. ${suggest(variable, variables)}`, place);
    if (Object.hasOwn(bases, variable)) fail("usage", `${variable} is given two base levels. Remove one`, place);
    bases[variable] = level;
  }
  return bases;
}
