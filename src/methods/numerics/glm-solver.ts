/**
 * Solves the likelihood equations of a log-link model whose variance is the mean to the power p, by Newton's method in
 * binary floating point. For each coefficient, over the cells that it applies to:
 *
 *   Σ x × (losses - weight × fitted) × fitted ^ (1 - p) = penalty × coefficient,
 *
 * where x is 1, or the value of a continuous term. Source: McCullagh and Nelder, Generalized Linear Models.
 */
import { fail } from "../../base/errors.js";
import { SymmetricMatrix } from "./cholesky.js";

/** The coefficient that each cell takes from one term, or -1 for none; and what that is multiplied by, if not 1. */
export interface Column {
  readonly indexes: Int32Array;
  readonly values?: Float64Array;
}

export interface Equations {
  readonly power: number;
  /** What a message calls each coefficient. */
  readonly names: readonly string[];
  /** The index of the base value's coefficient. All those before it belong to the first column. */
  readonly intercept: number;
  /** In the order of their coefficients, with one for the base value. */
  readonly columns: readonly Column[];
  readonly penalties: Float64Array;
  readonly losses: Float64Array;
  /** All above zero. */
  readonly weights: Float64Array;
}

export interface Solution {
  readonly coefficients: Float64Array;
  /** The logarithm of each cell's fitted value. */
  readonly logs: Float64Array;
}

const MOST_STEPS = 100;
/** In the logarithm of a fitted value. */
const LONGEST_STEP = 2;
const NEAR = 1e-3;
const CLOSE = 1e-8;

export function solveGlm(equations: Equations): Solution {
  const { names, intercept, losses, weights, penalties } = equations;
  const objective = ({ coefficients, logs }: Solution): number =>
    coefficients.reduce(
      (soFar, value, i) => soFar + ((penalties[i] as number) * value ** 2) / 2,
      misfit(equations, logs),
    );
  const start = new Float64Array(names.length);
  start[intercept] = Math.log(total(losses) / total(weights));
  let here: Solution = { coefficients: start, logs: predictor(equations, start) };
  for (let n = 0; n < MOST_STEPS; n++) {
    const step = curvature(equations, here.logs)?.solve(scores(equations, here));
    if (!step) break;
    const [{ coefficients, logs }, change] = [here, predictor(equations, step)];
    const moved = (share: number): Solution => ({
      coefficients: coefficients.map((value, i) => value + share * (step[i] as number)),
      logs: logs.map((value, i) => value + share * (change[i] as number)),
    });
    const size = longest(change);
    const before = size > NEAR ? objective(here) : 0;
    let share = Math.min(1, LONGEST_STEP / size);
    for (here = moved(share); share * size > NEAR && !(objective(here) <= before); here = moved(share)) share /= 2;
    if (size < CLOSE) return here;
  }
  const sizes = here.coefficients.map((value, i) => (i === intercept ? 0 : value));
  const name = names[sizes.map(Math.abs).indexOf(longest(sizes))];
  return fail(
    "method",
    `the model does not converge: the relativity of ${name} runs off toward zero or without bound. Group levels that have few claims, give a ridge penalty, or leave out a variable`,
  );
}

export function refuseAliases(equations: Equations): void {
  const penalties = equations.penalties.map(Math.sign);
  const aliased = weightedSquares({ ...equations, penalties }, () => 1).factorize();
  if (aliased !== undefined)
    fail(
      "method",
      `the model is aliased: the data cannot tell the effect of ${equations.names[aliased]} from those of other variables. Group levels, or leave out one of the variables`,
    );
}

/** Half the deviance, less a part that does not depend on the fitted values. */
export function misfit({ power, losses, weights }: Equations, logs: Float64Array): number {
  const integral = (log: number, exponent: number): number => (exponent ? Math.exp(exponent * log) / exponent : log);
  let soFar = 0;
  for (let cell = 0; cell < logs.length; cell++) {
    const log = logs[cell] as number;
    soFar += (weights[cell] as number) * integral(log, 2 - power) - (losses[cell] as number) * integral(log, 1 - power);
  }
  return soFar;
}

/** The second derivatives, factorized. Far from the answer they may point uphill, and their expected values stand in. */
export function curvature(equations: Equations, logs: Float64Array): SymmetricMatrix | undefined {
  const { power, losses, weights } = equations;
  const matrix = weightedSquares(equations, (cell) => {
    const log = logs[cell] as number;
    const expected = (weights[cell] as number) * Math.exp(log);
    return Math.exp((1 - power) * log) * ((2 - power) * expected - (1 - power) * (losses[cell] as number));
  });
  return matrix.factorize() === undefined ? matrix : information(equations, logs);
}

/** The expected second derivatives, factorized. Their inverse times the dispersion is the coefficients' covariance. */
export function information(equations: Equations, logs: Float64Array): SymmetricMatrix | undefined {
  const matrix = weightedSquares(equations, (cell) => cellInformation(equations, logs, cell));
  return matrix.factorize() === undefined ? matrix : undefined;
}

export function cellInformation({ power, weights }: Equations, logs: Float64Array, cell: number): number {
  return (weights[cell] as number) * Math.exp((2 - power) * (logs[cell] as number));
}

export function total(values: Float64Array): number {
  let soFar = 0;
  for (let i = 0; i < values.length; i++) soFar += values[i] as number;
  return soFar;
}

export function longest(values: Float64Array): number {
  return values.reduce((soFar, value) => Math.max(soFar, Math.abs(value)), 0);
}

function predictor({ columns, weights }: Equations, coefficients: Float64Array): Float64Array {
  const logs = new Float64Array(weights.length);
  for (const { indexes, values } of columns) {
    for (let cell = 0; cell < logs.length; cell++) {
      const index = indexes[cell] as number;
      if (index >= 0) (logs[cell] as number) += (coefficients[index] as number) * (values?.[cell] ?? 1);
    }
  }
  return logs;
}

function scores({ columns, power, losses, weights, penalties }: Equations, here: Solution): Float64Array {
  const found = here.coefficients.map((value, i) => -value * (penalties[i] as number));
  for (let cell = 0; cell < weights.length; cell++) {
    const log = here.logs[cell] as number;
    const score = ((losses[cell] as number) - (weights[cell] as number) * Math.exp(log)) * Math.exp((1 - power) * log);
    for (const { indexes, values } of columns) {
      const index = indexes[cell] as number;
      if (index >= 0) (found[index] as number) += score * (values?.[cell] ?? 1);
    }
  }
  return found;
}

/** X'WX, with the penalties on its diagonal. */
function weightedSquares(equations: Equations, weightOf: (cell: number) => number): SymmetricMatrix {
  const { names, intercept, columns, penalties, weights } = equations;
  const matrix = new SymmetricMatrix(names.length, intercept);
  for (const [i, penalty] of penalties.entries()) matrix.add(i, i, penalty);
  const [met, xs] = [new Int32Array(columns.length), new Float64Array(columns.length)];
  for (let cell = 0; cell < weights.length; cell++) {
    const weight = weightOf(cell);
    let count = 0;
    for (const { indexes, values } of columns) {
      const index = indexes[cell] as number;
      if (index < 0) continue;
      const x = values?.[cell] ?? 1;
      met[count] = index;
      xs[count++] = x;
      for (let j = 0; j < count; j++) matrix.add(index, met[j] as number, weight * x * (xs[j] as number));
    }
  }
  return matrix;
}
