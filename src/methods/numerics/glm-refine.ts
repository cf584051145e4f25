/**
 * Carries a solution of the likelihood equations from 15 digits to 30, by further Newton steps whose residuals are taken
 * from the exact amounts. They are computed in long fixed-point integers, which are much quicker than decimals.
 */
import { at } from "../../base/errors.js";
import { Decimal, settle } from "../../figures/decimal.js";
import { wholeUnits } from "../../figures/short-decimals.js";
import { classesBy } from "../glm/terms.js";
import { curvature, type Equations, type Solution } from "./glm-solver.js";
import { longest } from "./vectors.js";

/** The amounts as their file gives them, each with the cell that it is part of, or -1. */
export interface ExactParts {
  readonly cells: Int32Array;
  readonly losses: readonly Decimal[];
  readonly weights: readonly Decimal[];
}

const BITS = 200n;
const ONE = 1n << BITS;
const SCALE = Number(ONE);
const PLACES = 60;
const MOST_STEPS = 30;
/** Each step gains at least eight digits, so one this short leaves no error in the thirtieth. */
const EXACT = 1e-25;

const times = (a: bigint, b: bigint): bigint => (a * b) >> BITS;
const fromDouble = (value: number): bigint => BigInt(Math.round(value * SCALE));
const zeros = (length: number): bigint[] => new Array<bigint>(length).fill(0n);

/** The factors, which are e to the coefficients. The power is 0, 1 or 2, and there is no penalty or continuous term. */
export function refineGlm(equations: Equations, solution: Solution, parts: ExactParts): Decimal[] | undefined {
  const matrix = curvature(equations, solution.logs);
  const scoresAt = exactScores(equations, parts);
  let factors = Array.from(solution.coefficients, (log) => fromDouble(Math.exp(log)));
  for (let n = 0; matrix && n < MOST_STEPS; n++) {
    const step = matrix.solve(scoresAt(factors));
    if (!Number.isFinite(longest(step))) break;
    factors = factors.map((factor, i) => factor + times(factor, fromDouble(step[i] as number)));
    if (longest(step) < EXACT)
      return factors.map((factor) => settle(new Decimal(`${times(factor, 10n ** BigInt(PLACES))}e-${PLACES}`)));
  }
  return undefined;
}

/** The left side of each likelihood equation, rounded only once it is added up. */
function exactScores(equations: Equations, parts: ExactParts): (factors: readonly bigint[]) => Float64Array {
  const {
    power,
    names,
    columns,
    weights: { length },
  } = equations;
  const { places, lists } = wholeUnits([parts.losses, parts.weights], PLACES);
  const losses = byCell(at(lists, 0), parts.cells, length).map((amount) => amount << BITS);
  const weights = byCell(at(lists, 1), parts.cells, length);
  // Many cells differ only in the first column, which is the largest variable. They share the work of the other columns.
  const [first, others] = [at(columns, 0).indexes, columns.slice(1)];
  const { codes, firsts } = classesBy(
    new Int32Array(length),
    others.map(({ indexes }) => ({ codes: indexes.map((index) => index + 1), levels: names.length + 1 })),
  );
  const shared = firsts.map((cell) =>
    others.map(({ indexes }) => indexes[cell] as number).filter((index) => index >= 0),
  );

  return (factors) => {
    const products = shared.map((indexes) => indexes.reduce((soFar, index) => times(soFar, at(factors, index)), ONE));
    const [scores, sharedScores] = [zeros(factors.length), zeros(shared.length)];
    for (let cell = 0; cell < length; cell++) {
      const own = first[cell] as number;
      const code = codes[cell] as number;
      const fitted = own < 0 ? (products[code] as bigint) : times(products[code] as bigint, factors[own] as bigint);
      const residual = (losses[cell] as bigint) - (weights[cell] as bigint) * fitted;
      const score = power === 1 ? residual : power === 0 ? times(residual, fitted) : (residual << BITS) / fitted;
      if (own >= 0) (scores[own] as bigint) += score;
      (sharedScores[code] as bigint) += score;
    }
    for (const [code, indexes] of shared.entries())
      for (const index of indexes) (scores[index] as bigint) += sharedScores[code] as bigint;
    return Float64Array.from(scores, (score) => Number(score) / SCALE / 10 ** places);
  };
}

function byCell(amounts: readonly bigint[], cells: Int32Array, count: number): bigint[] {
  const totals = zeros(count);
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i] as number;
    if (cell >= 0) (totals[cell] as bigint) += amounts[i] as bigint;
  }
  return totals;
}
