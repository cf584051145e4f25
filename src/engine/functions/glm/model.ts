/** Functions that fit a model and ask it questions. */
import { at, fail, RatemakeError } from "../../../base/errors.js";
import { Figure } from "../../../figures/figure.js";
import { describeKeys } from "../../../figures/keys.js";
import { all } from "../../../figures/logic.js";
import type { Series } from "../../../figures/statistics.js";
import { andMore } from "../../../input/reading.js";
import { subjectOf } from "../../../input/subjects.js";
import type { TermChoices } from "../../../methods/glm/design.js";
import { ESTIMATES, Model, type ModelChoices, STATISTICS, TESTS } from "../../../methods/glm/model.js";
import type { Observations } from "../../../methods/glm/terms.js";
import { POWERS } from "../../../methods/glm.js";
import { choice, define } from "../define.js";
import type { Wording } from "../phrase.js";
import { type Experience, isAsItWas } from "./experience.js";
import { type Grounds, Handles, resultOf } from "./handles.js";
import { EXPERIENCES } from "./rows.js";

export interface Fitted extends Grounds {
  readonly model: Model;
  readonly experience: Experience;
  readonly family: Family;
  readonly data: Observations;
}

export const MODELS = new Handles<Fitted>("glm_fit");

/** Frequency and severity are the two halves of one model of losses. */
const FAMILIES = ["poisson", "gamma", "normal", "tweedie", "frequency", "severity"] as const;
type Family = (typeof FAMILIES)[number];
const DISPERSIONS = ["one", "pearson"] as const;
const MOST_NAMED = 20;

function setUp(experience: Experience, family: Family, power?: Figure): [Observations, ModelChoices] {
  const { losses, weight, claims } = experience.layout;
  const { offsets } = experience;
  if (family === "frequency" || family === "severity") {
    const counts = claims ?? fail("method", "frequency and severity need the claims");
    if (family === "severity") return [experience.observations(losses, counts), { power: 2, takesZeros: true }];
    return [{ ...experience.observations(counts, weight), offsets }, { power: 1 }];
  }
  const data = { ...experience.observations(losses, weight), offsets };
  // In an exhibit, a column called losses may well hold claims.
  const isMoney = experience.rows.table.kind === "input" && subjectOf(losses) === "losses";
  const dispersion = isMoney ? "pearson" : undefined;
  if (family !== "tweedie") return [data, { power: POWERS[family], dispersion }];
  const p = power?.toNumber() ?? fail("method", "a Tweedie model needs its power, such as 1.5");
  if (!(p >= 1 && p <= 2)) fail("method", `a Tweedie power lies between 1 and 2, and not at ${power}`);
  return [data, { power: p, dispersion }];
}

/** What stops a fit lies in the data, so the message names the segment and not the formula. */
function fitOrStop({ layout }: Experience, family: Family, data: Observations, choices: ModelChoices): Model {
  try {
    return new Model(data, choices);
  } catch (error) {
    if (!(error instanceof RatemakeError)) throw error;
    const half = family === "frequency" || family === "severity" ? `in the model of ${family}, ` : "";
    return fail("calculation", `${layout.segment && `for ${layout.segment}, `}${half}${error.message}`);
  }
}

interface ByLevel {
  readonly variables: Series;
  readonly levels: Series;
  readonly bases: Series;
  readonly groups?: Series;
  readonly penalties?: Series;
}

function choicesByTerm(experience: Experience, given: ByLevel): Map<string, TermChoices> {
  const choices = new Map<string, TermChoices & { groups: Map<string, string> }>();
  for (const [i, variable] of given.variables.entries()) {
    const term = experience.term(variable.toString());
    const nameOf = (level: Figure): string => term.levels[experience.levelOf(term, level) ?? -1] ?? level.toString();
    const penalty = given.penalties?.[i]?.toNumber();
    if (penalty && penalty < 0) fail("method", `the penalty on ${variable} is below zero`);
    const own = choices.get(term.name) ?? { base: nameOf(at(given.bases, i)), penalty, groups: new Map() };
    if (given.groups) own.groups.set(nameOf(at(given.levels, i)), nameOf(at(given.groups, i)));
    choices.set(term.name, own);
  }
  return choices;
}

/** The words for whichever figure is asked for. */
function saying(words: Readonly<Record<string, string>>): Wording {
  return ({ what = "" }) => words[what] ?? "a result of the model";
}

export const MODEL = [
  define({
    name: "glm_fit",
    summary:
      "Fits a log-link model to the result of `glm_rows`, and gives the number of rows. Other functions take that figure to name the model. The series run over the levels. `family` is poisson, gamma, normal, tweedie, frequency or severity, and `dispersion` is one or pearson.",
    says: "the fitted model",
    parameters: {
      variables: "series",
      levels: "series",
      bases: "series",
      of: "value",
      family: "value",
      power: "value?",
      groups: "series?",
      penalties: "series?",
      dispersion: "value?",
    },
    apply: ({ of, power, dispersion, ...given }) => {
      const [experience, family] = [EXPERIENCES.take(of), choice(given.family, FAMILIES)];
      const [data, usual] = setUp(experience, family, power);
      const model = fitOrStop(experience, family, data, {
        ...usual,
        terms: choicesByTerm(experience, given),
        dispersion: dispersion && family !== "severity" ? choice(dispersion, DISPERSIONS) : usual.dispersion,
      });
      const isFirst = (_: Figure, i: number): boolean => `${given.variables[i]}` !== `${given.variables[i - 1]}`;
      const settings = [
        power ?? [],
        given.bases.filter(isFirst),
        given.penalties?.filter(isFirst) ?? [],
        given.groups ?? [],
      ].flat();
      const { unchanged: sameRows } = experience;
      let check: Figure | undefined;
      const unchanged = sameRows && ((): Figure => (check ??= all([sameRows(), ...settings.map(isAsItWas)])));
      return MODELS.give(experience.rows.size, { model, experience, family, data, unchanged });
    },
  }),
  define({
    name: "glm_estimate",
    summary:
      "What a fitted model says of a level: its relativity, its coefficient, the standard_error of that, or its credibility under a ridge penalty. A level without losses has none, unless a penalty or a group gives it one.",
    says: {
      words: saying({
        relativity: "the level's relativity in the model",
        coefficient: "the logarithm of the level's relativity in the model",
        standard_error: "the standard error of the logarithm of the relativity",
        credibility: "the share of what is known about the level that comes from its own rows",
      }),
      method:
        "A row's fitted mean is the base value times its relativities. These are found by iteration, so that over the rows of each level Σ weight × (observed - fitted) × fitted ^ (1 - p) is 0. The power p is 1 for a Poisson model, 2 for a gamma model, 0 for a normal model, and as selected for a Tweedie model.",
    },
    parameters: { model: "value", variable: "value", level: "value", what: "value" },
    apply: ({ model, variable, level, what }) => {
      const fitted = MODELS.take(model);
      const term = fitted.experience.term(variable.toString());
      const value = fitted.model.estimate(term, fitted.experience.levelOf(term, level) ?? -1, choice(what, ESTIMATES));
      return resultOf(
        value,
        `the ${spaced(what)} of ${variable}=${level} in a ${fitted.family} log-link model`,
        fitted,
      );
    },
  }),
  define({
    name: "glm_statistic",
    summary: `A figure of a fitted model as a whole, over its rows as they were given: ${STATISTICS.join(", ")}.`,
    says: saying({
      base_value: "the model's fitted mean where every relativity is 1",
      base_standard_error: "the standard error of the logarithm of the base value",
      rows: "the number of rows that the model is fitted to",
      parameters:
        "the number of coefficients, with the base value. One that a penalty holds back counts for less than 1",
      residual_df: "the rows less the coefficients",
      deviance: "the sum over the rows of weight × unit deviance",
      null_deviance: "the deviance of a model with the base value and any offset alone",
      pearson_dispersion: "Σ weight × (observed - fitted)² / fitted ^ p, divided by the degrees of freedom",
      dispersion: "1 for a Poisson model of claim counts, and else Pearson's estimate, unless another is selected",
      aic: "-2 × the log-likelihood, plus 2 for each coefficient",
    }),
    parameters: { model: "value", what: "value" },
    apply: ({ model, what }) => {
      const fitted = MODELS.take(model);
      return resultOf(
        fitted.model.statistic(choice(what, STATISTICS)),
        `the ${spaced(what)} of a ${fitted.family} model`,
        fitted,
      );
    },
  }),
  define({
    name: "glm_drop_one",
    summary:
      "The test of a fitted model against the same without one variable: the deviance_change, its df, or the p_value of chi-square at the change over the dispersion.",
    says: saying({
      deviance_change: "the rise in deviance when the model is fitted again without the variable",
      df: "the number of the variable's coefficients",
      p_value: "the chance that chi-square with those degrees of freedom exceeds the rise divided by the dispersion",
    }),
    parameters: { model: "value", variable: "value", what: "value" },
    apply: ({ model, variable, what }) => {
      const fitted = MODELS.take(model);
      const value = fitted.model.dropOne(fitted.experience.term(variable.toString()), choice(what, TESTS));
      return resultOf(value, `the ${spaced(what)} of dropping ${variable}`, fitted);
    },
  }),
  define({
    name: "rows_without_weight",
    summary: "Where a fitted model's rows have losses but no weight, or a weight below zero, as text.",
    says: "the rows that have no weight of their own",
    parameters: { model: "value" },
    apply: ({ model }) => {
      const { experience, data } = MODELS.take(model);
      const { weights, losses } = data;
      const found = [...weights.keys()].filter((row) => (weights[row] as number) < 0 || (!weights[row] && losses[row]));
      const [first] = found;
      if (first === undefined) return new Figure("");
      const { rows } = experience;
      const { kind, keys, shownAs } = rows.table;
      const where =
        kind === "input"
          ? `line ${rows.placeOf(first)?.line}`
          : describeKeys(keys, at(rows.table.rows, rows.cells[first] as number).keys);
      return new Figure(`${where} of ${shownAs}${andMore(found.length)}`);
    },
  }),
  define({
    name: "levels_set_aside",
    summary: "The levels that some of the fitted models left out for having no losses, as text.",
    says: "the levels that have no losses",
    parameters: { models: "series" },
    apply: ({ models }) => {
      const names = [...new Set(models.flatMap((model) => MODELS.take(model).model.setAside))];
      const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
      return new Figure(names.slice(0, MOST_NAMED).join(", ") + more);
    },
  }),
];

function spaced(name: Figure): string {
  return name.toString().replaceAll("_", " ");
}
