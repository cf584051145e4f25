/**
 * How far a model's rows lie from its fitted values. These sums run over the rows as they were given, as R's do: adding rows
 * into cells would keep the coefficients, but change the deviance, the degrees of freedom and the dispersion.
 */
import { gammaln } from "simple-statistics";
import type { Cells } from "./design.js";
import type { Observations } from "./terms.js";

export interface Residuals {
  readonly rows: number;
  /** Not finite where a row lies outside the family's range, as a negative loss does. */
  readonly deviance: number;
  /** Σ weight × (observed - fitted)² / fitted ^ p */
  readonly pearson: number;
}

/** The rows, with the cell of each. */
export type Sample = Pick<Observations, "losses" | "weights" | "offsets"> & { readonly codes: Int32Array };

/** A row without weight, or with less than none, has no mean of its own. Then the cells stand in for the rows. */
export function sampleOf(data: Observations, cells: Cells): Sample {
  let standAlone = true;
  for (let row = 0; standAlone && row < data.weights.length; row++)
    standAlone = (data.weights[row] as number) > 0 || (cells.codes[row] as number) < 0;
  if (standAlone) return { ...data, codes: cells.codes };
  return { losses: cells.losses, weights: cells.weights, codes: Int32Array.from(cells.firsts.keys()) };
}

/** `logs` are those of the cells' fitted values. */
export function residualsOf({ losses, weights, offsets, codes }: Sample, logs: Float64Array, power: number): Residuals {
  const means = logs.map(Math.exp);
  const variances = power === 1 ? means : means.map((mean) => mean ** power);
  let [rows, deviance, pearson] = [0, 0, 0];
  for (let row = 0; row < codes.length; row++) {
    const cell = codes[row] as number;
    if (cell < 0) continue;
    const weight = weights[row] as number;
    const observed = (losses[row] as number) / weight;
    const fitted = (means[cell] as number) * (offsets?.[row] ?? 1);
    const variance = offsets ? fitted ** power : (variances[cell] as number);
    rows++;
    deviance += weight * unitDeviance(observed, fitted, variance, power);
    pearson += (weight * (observed - fitted) ** 2) / variance;
  }
  return { rows, deviance, pearson };
}

function unitDeviance(y: number, fitted: number, variance: number, p: number): number {
  if (p === 0) return (y - fitted) ** 2;
  if (p === 1) return 2 * ((y && y * Math.log(y / fitted)) - (y - fitted));
  if (p === 2) return 2 * ((y - fitted) / fitted - Math.log(y / fitted));
  const own = y === 0 && p < 2 ? 0 : y ** (2 - p) / ((1 - p) * (2 - p));
  return 2 * (own + (fitted / variance) * (fitted / (2 - p) - y / (1 - p)));
}

/** -2 × the Poisson log-likelihood of a model that fits each count exactly. Adding a model's deviance gives its own. */
export function saturatedPoisson({ losses, codes }: Sample): number {
  // Counts repeat, and the logarithm of a factorial is slow.
  const known: number[] = [];
  let soFar = 0;
  for (let row = 0; row < losses.length; row++) {
    const n = losses[row] as number;
    if (n <= 0 || (codes[row] as number) < 0) continue;
    known[n] ??= n * Math.log(n) - n - gammaln(n + 1);
    soFar -= 2 * known[n];
  }
  return soFar;
}
