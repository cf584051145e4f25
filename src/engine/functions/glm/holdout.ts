/** Functions that predict the losses of some rows, by a model or by the current plan, and say how well that went. */
import { at, fail } from "../../../base/errors.js";
import type { Figure } from "../../../figures/figure.js";
import { all } from "../../../figures/logic.js";
import { trusted } from "../../../methods/glm/model.js";
import { gini, quantilesOf, ranked } from "../../../methods/glm/ranking.js";
import { totalsBy } from "../../../methods/glm/terms.js";
import { products, total } from "../../../methods/numerics/vectors.js";
import { choice, define } from "../define.js";
import type { Experience } from "./experience.js";
import { type Grounds, Handles, kept, resultOf } from "./handles.js";
import { type Fitted, MODELS } from "./model.js";
import { EXPERIENCES } from "./rows.js";

const AMOUNTS = ["weight", "losses", "expected"] as const;
type Amount = (typeof AMOUNTS)[number];

/** A row that the model cannot predict has no rate, and counts for nothing in the amounts. */
interface Prediction extends Grounds {
  readonly experience: Experience;
  readonly models: readonly Fitted[];
  readonly rates: Float64Array;
  readonly amounts: Readonly<Record<Amount, Float64Array>>;
  readonly totals: Map<string, Float64Array>;
}

const PREDICTIONS = new Handles<Prediction>("glm_prediction");

function predicted(experience: Experience, models: readonly Fitted[], rates: Float64Array): Figure {
  const count = rates.includes(Number.NaN) ? rates.filter((rate) => !Number.isNaN(rate)).length : rates.length;
  const known = (values: Float64Array): Float64Array =>
    count === rates.length ? values : values.map((value, row) => (Number.isNaN(rates[row]) ? 0 : value));
  const { weight, losses } = experience.layout;
  const weights = experience.amounts(weight);
  const amounts = {
    weight: known(weights),
    losses: known(experience.amounts(losses)),
    expected: known(products(rates, weights)),
  };
  const checks = [experience, ...models].flatMap(({ unchanged }) => unchanged ?? []);
  let check: Figure | undefined;
  const unchanged = checks.length ? (): Figure => (check ??= all(checks.map((one) => one()))) : undefined;
  return PREDICTIONS.give(count, { experience, models, rates, amounts, totals: new Map(), unchanged });
}

/** Another plan's prediction of the same rows. Its level is fitted to the model's own rows, as the model's base value is. */
function rival({ experience, models, rates }: Prediction, ratesOf: (rows: Experience) => Float64Array): Figure {
  const { experience: training, model } = at(models, 0);
  const [own, power] = [ratesOf(training), models.length > 1 ? 1 : model.power];
  const weighted = (name: string, exponent: number): number =>
    total(training.amounts(name).map((amount, row) => amount * (own[row] as number) ** exponent));
  const scale = weighted(training.layout.losses, 1 - power) / weighted(training.layout.weight, 2 - power);
  return predicted(
    experience,
    models,
    ratesOf(experience).map((rate, row) => (Number.isNaN(rates[row]) ? Number.NaN : rate * scale)),
  );
}

const lifts = new WeakMap<Prediction, Map<Prediction | undefined, Map<number, Int32Array>>>();

function quantileOfEachRow(by: Prediction, against: Prediction | undefined, count: number): Int32Array {
  const known = kept(
    kept(lifts, by, () => new Map()),
    against,
    () => new Map(),
  );
  return kept(known, count, () => {
    const figures = against ? by.rates.map((rate, row) => rate / (against.rates[row] as number)) : by.rates;
    const ranking = ranked(figures, by.amounts.weight);
    const ofStep = quantilesOf(ranking, count);
    return ranking.steps.map((step) => ofStep[step] ?? -1);
  });
}

const SAYS: Readonly<Record<string, string>> = {
  weight: "weight",
  losses: "actual losses",
  expected: "expected losses",
};

export const HOLDOUT = [
  define({
    name: "glm_prediction",
    summary:
      "Predicts some rows by the product of fitted models, and gives the number that it can predict. Other functions take that figure to name the prediction.",
    says: "the number of rows whose levels all have a relativity",
    parameters: { models: "series", of: "value" },
    apply: ({ models, of }) => {
      const [experience, fitted] = [EXPERIENCES.take(of), models.map((model) => MODELS.take(model))];
      const { terms, offsets, layout } = experience;
      const weights = experience.amounts(layout.weight);
      const rates = fitted
        .map(({ model, family }) =>
          model.predict({ terms, weights, offsets: family === "severity" ? undefined : offsets }),
        )
        .reduce((a, b) => products(a, b));
      return predicted(experience, fitted, rates);
    },
  }),
  define({
    name: "plan_prediction",
    summary:
      "As `glm_prediction`, for the rows of another prediction, by the product of given relativities. The base value is fitted to the model's rows.",
    says: "the prediction by {relativities}",
    parameters: { variables: "series", levels: "series", relativities: "series", beside: "value" },
    apply: ({ variables, levels, relativities, beside }) =>
      rival(PREDICTIONS.take(beside), (experience) => {
        const rates = experience.offsets?.slice() ?? new Float64Array(experience.rows.size).fill(1);
        for (const name of new Set(variables.map(String))) {
          const term = experience.term(name);
          const factors = new Map<number | undefined, number>();
          for (const [i, variable] of variables.entries())
            if (`${variable}` === name)
              factors.set(experience.levelOf(term, at(levels, i)), at(relativities, i).toNumber());
          const own = term.levels.map(
            (level, i) =>
              factors.get(i) ?? fail("method", `the current plan has no relativity for ${name}=${level}. Add one`),
          );
          for (let row = 0; row < rates.length; row++)
            (rates[row] as number) *= (own[term.codes[row] as number] as number) ** (term.values?.[row] ?? 1);
        }
        return rates;
      }),
  }),
  define({
    name: "premium_prediction",
    summary: "As `plan_prediction`, by a column of premium, which is named in quotes.",
    says: "the prediction by the premium at current rates",
    parameters: { column: "value", beside: "value" },
    apply: ({ column, beside }) =>
      rival(PREDICTIONS.take(beside), ({ rows, layout }) => {
        const [premiums, weights] = [rows.numbers(column.toString()), rows.numbers(layout.weight)];
        const rates = premiums.map((premium, row) => premium / (weights[row] as number));
        const row = rates.findIndex((rate) => !(rate > 0 && Number.isFinite(rate)));
        if (row >= 0)
          rows.refuse(
            row,
            column.toString(),
            `a premium of ${premiums[row]} on a weight of ${weights[row]} gives no rate. Correct it`,
          );
        return rates;
      }),
  }),
  define({
    name: "predicted_total",
    summary:
      "The weight, the losses or the expected losses of a prediction's rows: all of them, or those of one level.",
    says: ({ what = "", level }) => `the ${SAYS[what] ?? "amount"} of the ${level ? "level's " : ""}rows`,
    parameters: { prediction: "value", what: "value", variable: "value?", level: "value?" },
    apply: ({ prediction, what, variable, level }) => {
      const found = PREDICTIONS.take(prediction);
      const { experience, amounts, totals } = found;
      const values = amounts[choice(what, AMOUNTS)];
      const words = `the ${SAYS[`${what}`]} of the predicted rows`;
      if (!variable || !level) return resultOf(trusted(total(values)), words, found);
      const term = experience.term(variable.toString());
      const byLevel = kept(totals, `${what} ${variable}`, () => totalsBy(term.codes, term.levels.length, values));
      return resultOf(trusted(byLevel[experience.levelOf(term, level) ?? -1] ?? 0), words, found);
    },
  }),
  define({
    name: "lift_total",
    summary:
      "As `predicted_total`, for the nth of some quantiles of equal weight. The rows are put in order of the prediction `by`, divided by the prediction `against` if that is given.",
    says: {
      words: ({ what = "" }) => `the ${SAYS[what] ?? "amount"} of the quantile's rows`,
      method: "Rows that are tied stay together, in the quantile that holds the middle of their weight.",
    },
    parameters: { prediction: "value", what: "value", n: "value", quantiles: "value", by: "value", against: "value?" },
    apply: ({ prediction, what, n, quantiles, by, against }) => {
      const found = PREDICTIONS.take(prediction);
      const codes = quantileOfEachRow(PREDICTIONS.take(by), against && PREDICTIONS.take(against), quantiles.toNumber());
      const byQuantile = totalsBy(codes, quantiles.toNumber(), found.amounts[choice(what, AMOUNTS)]);
      return resultOf(trusted(byQuantile[n.toNumber() - 1]), `the ${SAYS[`${what}`]} of a quantile`, found);
    },
  }),
  define({
    name: "gini",
    summary:
      "1 - Σ (x - previous x) × (y + previous y), where x and y are the cumulative shares of weight and of losses, with the rows in rising order of their prediction.",
    says: "1 - Σ (x - previous x) × (y + previous y), where x and y are the cumulative shares of weight and of losses, with the rows in rising order of the prediction",
    parameters: { prediction: "value" },
    apply: ({ prediction }) => {
      const found = PREDICTIONS.take(prediction);
      const { rates, amounts } = found;
      return resultOf(trusted(gini(ranked(rates, amounts.weight), amounts.losses)), "the Gini coefficient", found);
    },
  }),
];
