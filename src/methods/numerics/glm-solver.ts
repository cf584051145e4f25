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
import { addByIndex, longest, plusMultiple, products, total } from "./vectors.js";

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

type Slopes = Readonly<Record<"first" | "second" | "expected", Float64Array>>;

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
  let here: Solution = { coefficients: start, logs: new Float64Array(weights.length).fill(start[intercept]) };
  for (let n = 0; n < MOST_STEPS; n++) {
    const slopes = slopesAt(equations, here.logs);
    const step = curvature(equations, here.logs, slopes)?.solve(scores(equations, here.coefficients, slopes.first));
    if (!step) break;
    const [{ coefficients, logs }, change] = [here, predictor(equations, step)];
    const moved = (share: number): Solution => ({
      coefficients: plusMultiple(coefficients, share, step),
      logs: plusMultiple(logs, share, change),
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
  const aliased = weightedSquares(
    { ...equations, penalties },
    new Float64Array(equations.weights.length).fill(1),
  ).factorize();
  if (aliased !== undefined)
    fail(
      "method",
      `the model is aliased: the data cannot tell the effect of ${equations.names[aliased]} from those of other variables. Group levels, or leave out one of the variables`,
    );
}

/** Half the deviance, less a part that does not depend on the fitted values. */
export function misfit({ power, losses, weights }: Equations, logs: Float64Array): number {
  let soFar = 0;
  for (let cell = 0; cell < logs.length; cell++) {
    const log = logs[cell] as number;
    const ofWeight = power === 2 ? log : Math.exp((2 - power) * log) / (2 - power);
    const ofLosses = power === 1 ? log : Math.exp((1 - power) * log) / (1 - power);
    soFar += (weights[cell] as number) * ofWeight - (losses[cell] as number) * ofLosses;
  }
  return soFar;
}

/** The second derivatives, factorized. Far from the answer they may point uphill, and their expected values stand in. */
export function curvature(
  equations: Equations,
  logs: Float64Array,
  { second } = slopesAt(equations, logs),
): SymmetricMatrix | undefined {
  const matrix = weightedSquares(equations, second);
  return matrix.factorize() === undefined ? matrix : information(equations, logs);
}

/** The expected second derivatives, factorized. Their inverse times the dispersion is the coefficients' covariance. */
export function information(equations: Equations, logs: Float64Array): SymmetricMatrix | undefined {
  const matrix = weightedSquares(equations, cellInformation(equations, logs));
  return matrix.factorize() === undefined ? matrix : undefined;
}

export function cellInformation(equations: Equations, logs: Float64Array): Float64Array {
  return slopesAt(equations, logs).expected;
}

/** For each cell, how its likelihood changes with the logarithm of its fitted value. The second derivatives have their sign turned. */
function slopesAt({ power, losses, weights }: Equations, logs: Float64Array): Slopes {
  const [first, second, expected] = [logs.slice(), logs.slice(), logs.slice()];
  for (let cell = 0; cell < logs.length; cell++) {
    const log = logs[cell] as number;
    const fitted = (weights[cell] as number) * Math.exp(log);
    const scale = power === 1 ? 1 : Math.exp((1 - power) * log);
    first[cell] = ((losses[cell] as number) - fitted) * scale;
    second[cell] = ((2 - power) * fitted - (1 - power) * (losses[cell] as number)) * scale;
    expected[cell] = fitted * scale;
  }
  return { first, second, expected };
}

function predictor({ columns, weights }: Equations, coefficients: Float64Array): Float64Array {
  const logs = new Float64Array(weights.length);
  for (const column of columns) addEffects(logs, column, coefficients);
  return logs;
}

function addEffects(logs: Float64Array, { indexes, values }: Column, coefficients: Float64Array): void {
  for (let cell = 0; cell < logs.length; cell++) {
    const index = indexes[cell] as number;
    if (index >= 0) (logs[cell] as number) += (coefficients[index] as number) * (values?.[cell] ?? 1);
  }
}

function scores({ columns, penalties }: Equations, coefficients: Float64Array, slopes: Float64Array): Float64Array {
  const found = coefficients.map((value, i) => -value * (penalties[i] as number));
  for (const { indexes, values } of columns) addByIndex(found, indexes, products(slopes, values));
  return found;
}

/** X'WX, with the penalties on its diagonal. */
function weightedSquares({ names, intercept, columns, penalties }: Equations, weights: Float64Array): SymmetricMatrix {
  const matrix = new SymmetricMatrix(names.length, intercept);
  const diagonal = new Int32Array(names.length).map((_, i) => i);
  matrix.addEach(diagonal, diagonal, penalties);
  for (const [i, own] of columns.entries()) {
    const weighted = products(weights, own.values);
    for (const other of columns.slice(0, i + 1))
      matrix.addEach(own.indexes, other.indexes, products(weighted, other.values));
  }
  return matrix;
}
