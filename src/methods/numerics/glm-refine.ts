/**
 * Carries a solution of the likelihood equations from 15 digits to 30, by further Newton steps whose residuals are taken
 * from the exact amounts. They are computed in long fixed-point integers, which are much quicker than decimals.
 */
import { Decimal, settle } from "../../figures/decimal.js";
import { curvature, type Equations, longest, type Solution } from "./glm-solver.js";

/** Part of a cell, as its file gives it. */
export interface ExactPart {
  readonly cell: number;
  readonly losses: Decimal;
  readonly weight: Decimal;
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

function fromDecimal(value: Decimal): bigint {
  const [whole = "", fraction = ""] = value.toFixed().split(".");
  return (BigInt(whole + fraction) << BITS) / 10n ** BigInt(fraction.length);
}

/** The factors, which are e to the coefficients. The power is 0, 1 or 2, and there is no penalty or continuous term. */
export function refineGlm(
  equations: Equations,
  solution: Solution,
  parts: readonly ExactPart[],
): Decimal[] | undefined {
  const { power, columns } = equations;
  const zeros = (length: number): bigint[] => new Array<bigint>(length).fill(0n);
  const [losses, weights] = [zeros(solution.logs.length), zeros(solution.logs.length)];
  for (const part of parts) {
    (losses[part.cell] as bigint) += fromDecimal(part.losses);
    (weights[part.cell] as bigint) += fromDecimal(part.weight);
  }
  const matrix = curvature(equations, solution.logs);
  let factors = Array.from(solution.coefficients, (log) => fromDouble(Math.exp(log)));
  for (let n = 0; matrix && n < MOST_STEPS; n++) {
    const scores = zeros(factors.length);
    for (let cell = 0; cell < weights.length; cell++) {
      let fitted = ONE;
      for (const { indexes } of columns) {
        const index = indexes[cell] as number;
        if (index >= 0) fitted = times(fitted, factors[index] as bigint);
      }
      const residual = (losses[cell] as bigint) - times(weights[cell] as bigint, fitted);
      const score = power === 1 ? residual : power === 0 ? times(residual, fitted) : (residual << BITS) / fitted;
      for (const { indexes } of columns) {
        const index = indexes[cell] as number;
        if (index >= 0) (scores[index] as bigint) += score;
      }
    }
    const step = matrix.solve(Float64Array.from(scores, (score) => Number(score) / SCALE));
    factors = factors.map((factor, i) => factor + times(factor, fromDouble(step[i] as number)));
    if (longest(step) < EXACT)
      return factors.map((factor) => settle(new Decimal(`${times(factor, 10n ** BigInt(PLACES))}e-${PLACES}`)));
  }
  return undefined;
}
