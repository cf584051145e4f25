import { GLM_FAMILIES } from "../../methods/glm.js";
import { fraction, listOf, numberWhere, positiveNumber, wholeNumber } from "../option-values.js";
import { type Given, grouped, oneOf, option, toggle } from "../options.js";
import { STEP_OPTIONS } from "../step.js";

const names = listOf(String);
const repeated = (text: string, earlier?: readonly string[]): readonly string[] => [...(earlier ?? []), text];
const repeatedNames = (text: string, earlier?: readonly string[]): readonly string[] => [
  ...(earlier ?? []),
  ...names(text),
];

export const ONE_WAY_OPTIONS = grouped("One variable:", {
  current: option("<column>", "the relativities in force (default: current_relativity)"),
  standard: option("<claims>", "claims for full credibility, such as 1082 (default: all is credible)", positiveNumber),
  complement: option(
    "<column>",
    "the relativities that take the rest of the weight, or average (default: those in force)",
  ),
});

export const MODEL_OPTIONS = {
  ...grouped("Several variables, by a GLM:", {
    family: oneOf("<family>", "of the log-link model (default: poisson, or minimum bias)", [
      ...GLM_FAMILIES,
      "tweedie",
      "frequency-severity",
    ]),
    power: option(
      "<p>",
      "of a Tweedie model's variance, such as 1.5",
      numberWhere((value) => value.gte(1) && value.lte(2), "Give a number from 1 to 2."),
    ),
    offset: option("<column>", "fixed factors that multiply the fitted values"),
    continuous: option("<columns>", "numbers that each get a relativity for each unit", repeatedNames),
    interaction: option("<a:b>", "two variables that act together (repeatable)", repeatedNames),
    dispersion: oneOf("<which>", "behind the standard errors (default: one for claim counts, else pearson)", [
      "one",
      "pearson",
    ]),
    cells: toggle(
      "list each cell with its fitted value, in glm-cells (the default)",
      "leave that list out, which is quicker",
    ),
    confidence: option("<probability>", "of the intervals (default: 95%)", fraction),
  }),
  ...grouped("Thin levels, in a GLM (each is repeatable):", {
    group: option("<variable=levels>", "levels that share a relativity, as in territory=7,8,9", repeated),
    bands: option("<column=starts>", "cut numbers into bands by their least values, as in age=16,25,65", repeated),
    ridge: option("<variable=claims>", "a penalty that acts as credibility: about the claims that earn 50%", repeated),
    suggestGroups: option("<variable=count>", "suggest groups of levels with like relativities", repeated),
    suggestBands: option("<column=count>", "suggest bands of about equal weight", repeated),
  }),
  ...grouped("Testing a GLM:", {
    holdout: option("<column>", "keep the rows with 1 or yes out of the fit, and test on them; or COLUMN=VALUE"),
    currentPlan: option("<file>", "the relativities in force: variable, level, relativity"),
    currentPremium: option("<column>", "premium at current rates, as the current plan in the test"),
    quantiles: option("<count>", "groups in the lift charts (default: 5)", wholeNumber(2, 50)),
  }),
};

export const OPTIONS = {
  key: option("<columns>", "the rating variable, or several to fit at once (default: territory, or class)", names),
  method: oneOf("<method>", "losses over exposure, or over premium (default: pure-premium, if the file has exposure)", [
    "pure-premium",
    "loss-ratio",
  ]),
  value: option("<column>", "the losses; or claims, for frequency (default: incurred_losses)"),
  weight: option("<column>", "the exposure or premium; or claims, for severity"),
  claims: option("<column>", "the claims, for credibility or frequency-severity (default: claim_count)"),
  averages: toggle("the values are already averages for each unit of weight"),
  base: option("<level>", "the level whose relativity is 1; in a GLM, VARIABLE=LEVEL (repeatable)", repeated),
  addRows: toggle("add together the rows that have the same levels, even where they look like duplicates"),
  join: option("<file>", "claims, one a row, which give the policies their losses and claim_count"),
  match: option("<columns>", "what a claim and its policy have in common (default: policy_id)", names),
  ...STEP_OPTIONS,
  ...ONE_WAY_OPTIONS,
  ...MODEL_OPTIONS,
};
export type Flags = Given<typeof OPTIONS>;
