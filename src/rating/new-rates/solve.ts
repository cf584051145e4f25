/**
 * Finds the factor on each coverage's base rates that brings its change nearest to its target. The rates are rounded,
 * so the change moves in steps, and each step costs a pass over the book. A policy's cap or minimum premium ties its
 * coverages together. So all the factors first move at once, and then each is settled in turn until none moves.
 */
import { at } from "../../base/errors.js";

/** A factor is searched as a whole number of these parts. */
export const PARTS = 1_000_000;
const [LEAST, MOST] = [PARTS / 100, PARTS * 100];
/** A change this near its target prints as the target, so no nearer one is looked for. */
const CLOSE = 0.00002;
const MOST_ROUNDS = 60;

export interface Problem {
  readonly targets: readonly number[];
  /** One coverage's rounded rates under a factor, as text that is the same for the same rates. */
  ratesAt(coverage: number, factor: number): string;
  /** The change of each coverage under these factors. */
  changesAt(factors: readonly number[]): readonly number[];
}

export interface Solution {
  readonly factor: number;
  readonly change: number;
  /** The changes under the next lower and the next higher set of rounded rates. */
  readonly below: number;
  readonly above: number;
  readonly isMet: boolean;
}

/** One coverage, while the others stand still. */
interface Line {
  readonly target: number;
  ratesAt(factor: number): string;
  changeAt(factor: number): number;
}

interface Point {
  readonly factor: number;
  readonly change: number;
}

export function solveFactors({ targets, ratesAt, changesAt }: Problem): Solution[] {
  const stateOf = (tried: readonly number[]): string => tried.map((factor, i) => ratesAt(i, factor)).join(";");
  const known = new Map<string, readonly number[]>();
  const changes = (tried: readonly number[]): readonly number[] => {
    const state = stateOf(tried);
    known.set(state, known.get(state) ?? changesAt(tried));
    return known.get(state) ?? [];
  };
  const factors = approach(targets, changes);
  const lines = targets.map(
    (target, i): Line => ({
      target,
      ratesAt: (factor) => ratesAt(i, factor),
      changeAt: (factor) => at(changes(factors.with(i, factor)), i),
    }),
  );

  const visited = new Set<string>();
  while (visited.size < MOST_ROUNDS && !visited.has(stateOf(factors))) {
    visited.add(stateOf(factors));
    for (const [i, line] of lines.entries()) factors[i] = nearest(line, at(factors, i));
  }
  return lines.map((line, i) => solutionAt(line, at(factors, i)));
}

function bounded(factor: number): number {
  return Math.min(MOST, Math.max(LEAST, Math.round(factor)));
}

/** Broyden's method, on the logarithms of the factors. It stops once the steps of the rounding keep it from coming nearer. */
function approach(targets: readonly number[], changesAt: Problem["changesAt"]): number[] {
  const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, x, i) => sum + x * at(b, i), 0);
  const missesAt = (factors: readonly number[]): number[] =>
    changesAt(factors).map((change, i) => Math.log((1 + change) / (1 + at(targets, i))));
  let factors = targets.map((target) => bounded(PARTS * (1 + target)));
  let misses = missesAt(factors);
  let inverse = targets.map((_, i) => targets.map((__, j): number => (i === j ? 1 : 0)));
  for (let round = 0; round < MOST_ROUNDS && misses.some((miss) => Math.abs(miss) > CLOSE / 2); round++) {
    const step = inverse.map((row) => -dot(row, misses));
    const next = factors.map((factor, i) => bounded(factor * Math.exp(at(step, i))));
    const nextMisses = missesAt(next);
    if (!(dot(nextMisses, nextMisses) < dot(misses, misses))) break;
    const moved = nextMisses.map((miss, i) => miss - at(misses, i));
    inverse = inverse.map((row, i) => {
      const correction = (at(step, i) - dot(row, moved)) / dot(moved, moved);
      return row.map((entry, j) => entry + correction * at(moved, j));
    });
    [factors, misses] = [next, nextMisses];
  }
  return factors;
}

/** Steps toward the target until it is passed, and then closes in from both sides. */
function nearest(line: Line, start: number): number {
  const { target } = line;
  let low: Point | undefined;
  let high: Point | undefined;
  for (let factor = start, tries = 0; ; tries++) {
    const change = line.changeAt(factor);
    if (Math.abs(change - target) < CLOSE) return factor;
    const direction = change < target ? 1 : -1;
    const point = { factor: lastAlike(line, factor, direction), change };
    if (direction > 0) low = point;
    else high = point;
    if (low && high) {
      const width = high.factor - low.factor;
      if (width <= 1) return target - low.change <= high.change - target ? low.factor : high.factor;
      // Interpolation can creep, so every third try halves the interval.
      const share = tries % 3 === 2 ? 0.5 : (target - low.change) / (high.change - low.change);
      factor = low.factor + Math.min(width - 1, Math.max(1, Math.round(share * width)));
    } else {
      const step = Math.min(1, Math.abs((1 + target) / (1 + change) - 1) * 2 ** tries) * factor;
      factor = bounded(point.factor + direction * Math.max(1, direction > 0 ? step : Math.min(step, factor / 2)));
      if (factor === point.factor) return factor;
    }
  }
}

/** The farthest factor in one direction that gives the same rounded rates. */
function lastAlike({ ratesAt }: Line, from: number, direction: number): number {
  const rates = ratesAt(from);
  const isAlike = (factor: number): boolean => factor === bounded(factor) && ratesAt(factor) === rates;
  let [last, step] = [from, 1];
  for (; isAlike(last + direction * step); step *= 2) last += direction * step;
  for (; step >= 1; step /= 2) if (isAlike(last + direction * step)) last += direction * step;
  return last;
}

function solutionAt(line: Line, found: number): Solution {
  const [least, most] = [lastAlike(line, found, -1), lastAlike(line, found, 1)];
  const [below, change, above] = [line.changeAt(least - 1), line.changeAt(found), line.changeAt(most + 1)];
  const isMet =
    line.target > Math.min(below, change, above) - CLOSE && line.target < Math.max(below, change, above) + CLOSE;
  return { factor: shortestBetween(least, most), change, below, above, isMet };
}

/** Of the factors that give the same rates, the one with the fewest digits is the easiest to check. */
function shortestBetween(least: number, most: number): number {
  for (let unit = PARTS; ; unit /= 10) {
    const factor = Math.round((least + most) / 2 / unit) * unit;
    if (factor >= least && factor <= most) return factor;
  }
}
