/**
 * Relativities of several rating variables at once, by a generalized linear model with a log link. The Poisson model is
 * Bailey's multiplicative minimum bias: for each level, the fitted total equals the observed total.
 * Source: Mildenhall, A Systematic Relationship Between Minimum Bias and Generalized Linear Models, 1999.
 */
import { at, fail } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import type { Decimal } from "../figures/decimal.js";
import { Figure, hasHistory } from "../figures/figure.js";
import { compareKeys } from "../figures/keys.js";
import { iterated } from "../figures/logic.js";
import { match, max, type Series, sum, sumProduct } from "../figures/statistics.js";
import { Model } from "./glm/model.js";
import type { Term } from "./glm/terms.js";

export const GLM_FAMILIES = ["poisson", "gamma", "normal"] as const;
export type GlmFamily = (typeof GLM_FAMILIES)[number];

/** The power of the mean to which the variance is proportional. */
export const POWERS: Readonly<Record<GlmFamily, number>> = { normal: 0, poisson: 1, gamma: 2 };
/** How nearly a workbook's own arithmetic must meet a level's equation. */
const CHECK_TOLERANCE = "1e-9";

export interface GlmCell {
  /** As a message would name it. */
  readonly name: string;
  /** Its level of each variable. */
  readonly levels: ReadonlyMap<string, string>;
  readonly observed: Figure;
  readonly weight: Figure;
}

/** For each variable, the factor of each level. A variable's factors are fixed only up to a common multiple. */
export type GlmFit = ReadonlyMap<string, ReadonlyMap<string, Figure>>;

interface Level {
  readonly variable: string;
  readonly level: string;
  readonly cells: GlmCell[];
}

export function fitGlm(unsorted: readonly GlmCell[], family: GlmFamily): GlmFit {
  const cells = unsorted.toSorted((a, b) => compareKeys(a.name, b.name));
  const variables = levelsOf(cells);
  for (const cell of cells) checkCell(cell, family);
  variables.flat().forEach(checkLevel);

  const terms = variables.map((own): Term => {
    const { variable: name } = at(own, 0);
    const codes = new Map(own.map(({ level }, code) => [level, code]));
    const codeOf = ({ levels }: GlmCell): number => codes.get(levels.get(name) ?? "") ?? 0;
    return { name, levels: [...codes.keys()], codes: Int32Array.from(cells, codeOf) };
  });
  const exact = {
    rows: Int32Array.from(cells.keys()),
    losses: cells.map(({ observed, weight }) => observed.decimal.times(weight.decimal)),
    weights: cells.map(({ weight }) => weight.decimal),
  };
  const losses = Float64Array.from(exact.losses, (amount) => amount.toNumber());
  const weights = Float64Array.from(exact.weights, (amount) => amount.toNumber());
  const model = new Model({ terms, losses, weights, exact: () => exact }, { power: POWERS[family] });
  const known = (value?: Decimal): Decimal => value ?? fail("method", "the model has no finite solution");
  const relativityOf = (term: Term, level: number): Decimal => known(model.estimate(term, level, "relativity"));
  const rowOf = new Map(cells.map((cell, row) => [cell, row]));
  const fitted = (cell: GlmCell): Decimal =>
    terms.reduce(
      (soFar, term) => soFar.times(relativityOf(term, term.codes[rowOf.get(cell) ?? 0] ?? 0)),
      known(model.statistic("base_value")),
    );

  const live = cells.some(({ observed, weight }) => hasHistory([observed, weight]));
  const factorOf = (level: Level, value: Decimal): Figure => {
    if (!live) return Figure.of(value);
    return iterated(value, `the factor of ${nameOf(level)} in a ${family} log-link model`, (factor) =>
      isBalanced(level.cells, (cell) => factor.times(Figure.of(fitted(cell).div(value))), family),
    );
  };
  return new Map(
    terms.map((term, i) => [
      term.name,
      new Map(at(variables, i).map((one, level) => [one.level, factorOf(one, relativityOf(term, level))])),
    ]),
  );
}

/** A level's factor over that of the variable's base level. */
export function glmRelativity(fit: GlmFit, variable: string, level: string, base: Figure): Figure {
  const factors =
    fit.get(variable) ?? fail("method", `there is no variable ${variable}. ${suggest(variable, fit.keys())}`);
  const missing = (name: string): never =>
    fail("method", `${variable} has no level "${name}" with any weight. ${suggest(name, factors.keys())}`);
  const ofBase = match(
    base,
    [...factors.keys()].map((name) => new Figure(name)),
    [...factors.values()],
  );
  return (factors.get(level) ?? missing(level)).div(ofBase.isKnown ? ofBase : missing(base.toString()));
}

/** The fitted value where every relativity is 1. Given the relativities, its equation has a closed form. */
export function glmBaseValue(observed: Series, weights: Series, relativities: Series, family: GlmFamily): Figure {
  const scaled = weights.map((weight, i) => weighted(weight, at(relativities, i), family));
  return sumProduct(scaled, observed).div(sumProduct(scaled, relativities));
}

/** The level with the greatest weight, and of equals the first. */
export function largestLevel(levels: Series, weights: Series): Figure {
  return match(max(weights), weights, levels);
}

/** weight x fitted ^ (1 - p): what a cell's residual counts for. */
function weighted(weight: Figure, fitted: Figure, family: GlmFamily): Figure {
  if (family === "poisson") return weight;
  return family === "gamma" ? weight.div(fitted) : weight.times(fitted);
}

function isBalanced(cells: readonly GlmCell[], fittedOf: (cell: GlmCell) => Figure, family: GlmFamily): Figure {
  const observed = cells.map((cell) => cell.observed);
  const weights = cells.map((cell) => cell.weight);
  return glmBaseValue(observed, weights, cells.map(fittedOf), family).minus(1).abs().lt(Figure.of(CHECK_TOLERANCE));
}

function nameOf({ variable, level }: Level): string {
  return `${variable}=${level}`;
}

/** For each variable, its levels with their cells. */
function levelsOf(cells: readonly GlmCell[]): Level[][] {
  const variables = new Map<string, Map<string, Level>>();
  for (const cell of cells) {
    for (const [variable, level] of cell.levels) {
      const levels = variables.get(variable) ?? new Map<string, Level>();
      const found = levels.get(level) ?? { variable, level, cells: [] };
      found.cells.push(cell);
      variables.set(variable, levels.set(level, found));
    }
  }
  return [...variables.values()].map((levels) => [...levels.values()]);
}

function checkCell({ name, observed, weight }: GlmCell, family: GlmFamily): void {
  if (!weight.decimal.gt(0)) fail("method", `the cell ${name} has a weight of ${weight}. A weight must be above zero`);
  if (family === "gamma" && !observed.decimal.gt(0))
    fail(
      "method",
      `a gamma model needs values above zero, and ${name} has ${observed}. Weight by claims, or fit a Poisson model`,
    );
}

function checkLevel(level: Level): void {
  if (!sum(level.cells.map(({ observed, weight }) => observed.times(weight))).decimal.gt(0))
    fail(
      "method",
      `${nameOf(level)} has no losses or claims above zero in total, so its relativity would be zero. Merge it with another level`,
    );
}
