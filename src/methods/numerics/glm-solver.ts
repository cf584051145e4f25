/**
 * Solves the likelihood equations of a log-link model whose variance is the mean to the power p. For each factor,
 * over the cells that it applies to:
 *
 *   Σ weight x (observed - fitted) x fitted ^ (1 - p) = 0,   where fitted is the product of the cell's factors.
 *
 * Newton's method comes close in binary floating point. Its last steps take their residuals in decimals, which carries
 * the factors to 30 digits. Source: McCullagh and Nelder, Generalized Linear Models, chapter 2.
 */
import { at, fail } from "../../base/errors.js";
import { Decimal, settle } from "../../figures/decimal.js";
import { SymmetricMatrix } from "./cholesky.js";

export type VariancePower = 0 | 1 | 2;

export interface Model {
  readonly power: VariancePower;
  /** What a message calls each factor. Factor 0 is the base value, which applies to every cell. */
  readonly names: readonly string[];
  /** Their weights are above zero. */
  readonly cells: readonly {
    readonly factors: readonly number[];
    readonly observed: Decimal;
    readonly weight: Decimal;
  }[];
}

/** A cell in binary floating point, in units of the mean observation. */
interface Point {
  readonly factors: readonly number[];
  readonly y: number;
  readonly w: number;
}

const MOST_STEPS = 200;
const MOST_REFINEMENTS = 30;
/** In the logarithm of a factor. */
const LONGEST_STEP = 2;
const NEAR = 1e-3;
const CLOSE = 1e-8;
const EXACT = 1e-33;

/** The part of the negative log-likelihood that depends on the fitted value, by the variance's power. */
const LOSSES = [
  (y: number, fitted: number): number => (y - fitted) ** 2 / 2,
  (y: number, fitted: number): number => fitted - y * Math.log(fitted),
  (y: number, fitted: number): number => y / fitted + Math.log(fitted),
];

export function solveGlm(model: Model): Decimal[] {
  refuseAliases(model);
  const total = (of: (cell: Model["cells"][number]) => Decimal): Decimal =>
    model.cells.reduce((soFar, cell) => soFar.plus(of(cell)), new Decimal(0));
  const unit = total(({ observed, weight }) => observed.times(weight)).div(total(({ weight }) => weight));
  const cells = model.cells.map((cell) => ({ ...cell, observed: cell.observed.div(unit) }));
  const points = cells.map(({ factors, observed, weight }) => ({
    factors,
    y: observed.toNumber(),
    w: weight.toNumber(),
  }));
  const scaled = { ...model, cells };
  return refine(scaled, points, approach(scaled, points)).map((factor, i) => settle(i ? factor : factor.times(unit)));
}

function refuseAliases({ names, cells }: Model): void {
  const design = new SymmetricMatrix(names.length);
  for (const { factors } of cells) design.addOuter(factors, 1);
  const aliased = design.factorize();
  if (aliased !== undefined)
    fail(
      "method",
      `the model is aliased: the data cannot tell the effect of ${names[aliased]} from those of other variables. Merge levels, or leave out one of the variables`,
    );
}

function fittedAt({ factors }: Point, logs: readonly number[]): number {
  return Math.exp(factors.reduce((soFar, i) => soFar + at(logs, i), 0));
}

/** The second derivatives, factorized. Far from the answer they may point uphill, and their expected values stand in. */
function curvature(
  { power, names }: Model,
  points: readonly Point[],
  logs: readonly number[],
): SymmetricMatrix | undefined {
  for (const expected of [false, true]) {
    const matrix = new SymmetricMatrix(names.length);
    for (const point of points) {
      const fitted = fittedAt(point, logs);
      const y = expected ? fitted : point.y;
      matrix.addOuter(point.factors, point.w * fitted ** (1 - power) * ((2 - power) * fitted - (1 - power) * y));
    }
    if (matrix.factorize() === undefined) return matrix;
  }
  return undefined;
}

function longest(step: readonly number[]): number {
  return Math.max(...step.map(Math.abs));
}

/** The logarithms of the factors, to about 15 digits. */
function approach(model: Model, points: readonly Point[]): number[] {
  const lossOf = at(LOSSES, model.power);
  const loss = (logs: readonly number[]): number =>
    points.reduce((soFar, point) => soFar + point.w * lossOf(point.y, fittedAt(point, logs)), 0);
  let logs = model.names.map(() => 0);
  for (let n = 0; n < MOST_STEPS; n++) {
    const scores = logs.map(() => 0);
    for (const point of points) {
      const fitted = fittedAt(point, logs);
      for (const i of point.factors)
        scores[i] = at(scores, i) + point.w * (point.y - fitted) * fitted ** (1 - model.power);
    }
    const step = curvature(model, points, logs)?.solve(scores);
    if (!step) break;
    const [size, before] = [longest(step), loss(logs)];
    const moved = (share: number): number[] => logs.map((log, i) => log + share * at(step, i));
    let share = Math.min(1, LONGEST_STEP / size);
    while (share * size > NEAR && !(loss(moved(share)) <= before)) share /= 2;
    logs = moved(share);
    if (size < CLOSE) return logs;
  }
  return refuseDivergence(model, logs);
}

function refine(model: Model, points: readonly Point[], logs: readonly number[]): Decimal[] {
  const matrix = curvature(model, points, logs);
  let factors = logs.map((log) => new Decimal(Math.exp(log)));
  for (let n = 0; matrix && n < MOST_REFINEMENTS; n++) {
    const scores = factors.map(() => new Decimal(0));
    for (const cell of model.cells) {
      const fitted = cell.factors.map((i) => at(factors, i)).reduce((a, b) => a.times(b));
      const score = cell.weight.times(cell.observed.minus(fitted)).times(fitted.pow(1 - model.power));
      for (const i of cell.factors) scores[i] = at(scores, i).plus(score);
    }
    const step = matrix.solve(scores.map((score) => score.toNumber()));
    factors = factors.map((factor, i) => factor.plus(factor.times(at(step, i))));
    if (longest(step) < EXACT) return factors;
  }
  return refuseDivergence(model, logs);
}

function refuseDivergence({ names }: Model, logs: readonly number[]): never {
  const sizes = logs.slice(1).map(Math.abs);
  const name = names[sizes.indexOf(Math.max(...sizes)) + 1] ?? names[0];
  return fail(
    "method",
    `the model does not converge: the relativity of ${name} runs off toward zero or without bound. Merge levels that have few claims, or leave out a variable`,
  );
}
