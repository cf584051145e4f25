/** Rows put in order of some figure: the Gini coefficient, the quantiles of a lift chart, and suggested bands and groups. */
import { ckmeans } from "simple-statistics";
import { total } from "../numerics/vectors.js";
import { totalsBy } from "./terms.js";

/** Figures that agree to this many digits are tied, so that the noise of floating point puts no row ahead of its twin. */
const TIED_DIGITS = 10;

/** Rows with tied figures make one step, and the steps rise. A row whose figure is NaN has the step -1. */
export interface Ranking {
  readonly steps: Int32Array;
  /** Of each step. */
  readonly figures: readonly number[];
  readonly weights: Float64Array;
}

export function ranked(figures: Float64Array, weights: Float64Array): Ranking {
  const rising: number[] = [];
  const stepOf = new Map<number, number>();
  for (const figure of Float64Array.from(new Set(figures)).sort()) {
    if (Number.isNaN(figure)) continue;
    const rounded = Number(figure.toPrecision(TIED_DIGITS));
    if (rising.at(-1) !== rounded) rising.push(rounded);
    stepOf.set(figure, rising.length - 1);
  }
  const steps = new Int32Array(figures.length).map((_, row) => stepOf.get(figures[row] as number) ?? -1);
  return { steps, figures: rising, weights: totalsBy(steps, rising.length, weights) };
}

/** Twice the area between the diagonal and the curve of the share of losses against the share of weight. */
export function gini({ steps, weights }: Ranking, losses: Float64Array): number {
  const amounts = totalsBy(steps, weights.length, losses);
  let [below, area] = [0, 0];
  for (const [step, amount] of amounts.entries()) {
    area += (weights[step] as number) * (2 * below + amount);
    below += amount;
  }
  return 1 - area / (total(weights) * below);
}

/** Each step's quantile, from 0: that in which the middle of its weight falls. */
export function quantilesOf({ weights }: Ranking, count: number): Int32Array {
  const all = total(weights);
  let below = 0;
  return Int32Array.from(weights, (weight) => {
    below += weight;
    return Math.max(0, Math.min(count - 1, Math.floor((count * (below - weight / 2)) / all)));
  });
}

/** The least values of at most `count` bands of about equal weight. */
export function bandStarts(values: Float64Array, weights: Float64Array, count: number): number[] {
  const ranking = ranked(values, weights);
  const quantiles = quantilesOf(ranking, count);
  return ranking.figures.filter((_, step) => quantiles[step] !== quantiles[step - 1]);
}

/** Each relativity's group, from 1 for the lowest. The groups are those with the least spread in the logarithm. */
export function relativityGroups(relativities: readonly number[], count: number): number[] {
  const logs = relativities.map(Math.log);
  const clusters = ckmeans(logs, Math.min(count, new Set(logs).size));
  return logs.map((log) => clusters.findIndex((cluster) => log <= (cluster.at(-1) ?? log)) + 1);
}
