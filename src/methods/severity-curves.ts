/**
 * Curves of claim size, fitted by maximum likelihood. A whole claim contributes its density f(x), and a censored one
 * the probability S(x) of a larger claim.
 *   lognormal:          ln x is normal, with mean mu and standard deviation sigma
 *   pareto:             S(x) = (theta / (x + theta)) ^ alpha
 *   mixed exponential:  S(x) = Σ weight × exp(-x / mean)
 * The search runs in binary floating point, and its parameters are kept to 12 significant digits.
 */
import { at, fail } from "../base/errors.js";
import { Decimal } from "../figures/decimal.js";
import type { Figure } from "../figures/figure.js";
import { type ClaimSize, type Claims, claimSizes, fromClaims } from "./censored-claims.js";
import { maximize, type Slope } from "./numerics/maximize.js";

export const CURVES = ["lognormal", "pareto", "mixed_exponential"] as const;
export type Curve = (typeof CURVES)[number];

interface Point {
  readonly x: number;
  readonly whole: number;
  readonly censored: number;
}
/** By name: mu, sigma; alpha, theta; or weight_1, mean_1 and so on, by ascending mean. Also log_likelihood. */
type Fit = Readonly<Record<string, number>>;

const KEPT_DIGITS = 12;
const LN_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
/** Each start of a mixture spreads its means over this many powers of ten, about a center so many powers from the average claim. */
const MIXTURE_STARTS = [1, 2, 3].flatMap((spread) => [-1, 0, 0.5].map((center) => ({ spread, center })));
const EM_STEPS = 40;
const fits = new WeakMap<readonly ClaimSize[], Map<string, Fit>>();

export function fittedParameter(claims: Claims, curve: Curve, name: string, components = 3): Figure {
  const sizes = claimSizes(claims);
  const kept = fits.get(sizes) ?? new Map<string, Fit>();
  const fit = kept.get(`${curve} ${components}`) ?? fitCurve(sizes, curve, components);
  fits.set(sizes, kept.set(`${curve} ${components}`, fit));
  const value = fit[name] ?? fail("method", `this curve has no ${name}. It has ${Object.keys(fit).join(", ")}`);
  return fromClaims(new Decimal(value.toPrecision(KEPT_DIGITS)), "a fit by maximum likelihood", claims);
}

function fitCurve(sizes: readonly ClaimSize[], curve: Curve, components: number): Fit {
  const points = sizes.map(({ size, whole, censored }) => ({ x: size.toNumber(), whole, censored }));
  if (!points.every(({ x }) => x > 0))
    fail("method", "a curve needs claims above zero. Remove those that closed without payment");
  const count = total(points, ({ whole, censored }) => whole + censored);
  const average = (of: (x: number) => number): number =>
    total(points, ({ x, whole, censored }) => (whole + censored) * of(x)) / count;
  const center = average(Math.log);
  const unfit = (remedy: string): never =>
    fail("method", `these claims have no best ${curve.replace("_", " ")} curve. ${remedy}`);
  if (curve === "lognormal") {
    const start = [center, Math.log(average((x) => (Math.log(x) - center) ** 2)) / 2];
    const best = maximize((x) => lognormal(points, x), start) ?? unfit("It needs whole claims of several sizes");
    return { mu: at(best, 0), sigma: Math.exp(at(best, 1)), log_likelihood: lognormal(points, best).value };
  }
  if (curve === "pareto") {
    const best =
      maximize((x) => pareto(points, x), [Math.log(1.5), center]) ??
      unfit("Their tail is too light for one: choose another model");
    return { alpha: Math.exp(at(best, 0)), theta: Math.exp(at(best, 1)), log_likelihood: pareto(points, best).value };
  }
  const found = MIXTURE_STARTS.flatMap(({ spread, center: shift }) => {
    const powers = Array.from({ length: components }, (_, i) => shift + spread * ((i + 0.5) / components - 0.5));
    const best = maximize(
      (x) => mixture(points, x),
      warmedUp(
        points,
        powers.map((power) => average((x) => x) * 10 ** power),
      ),
    );
    return best ? { best, value: mixture(points, best).value } : [];
  });
  const { best, value } = found.toSorted((a, b) => b.value - a.value)[0] ?? unfit("Give it fewer components");
  const parts = partsOf(best).toSorted((a, b) => a.mean - b.mean);
  const named = parts.flatMap(({ weight, mean }, i) => [
    [`weight_${i + 1}`, weight],
    [`mean_${i + 1}`, mean],
  ]);
  return { ...Object.fromEntries(named), log_likelihood: value };
}

function total<T>(items: readonly T[], of: (item: T) => number): number {
  return items.reduce((sum, item) => sum + of(item), 0);
}

/** In mu and ln sigma. */
function lognormal(points: readonly Point[], [mu = 0, lnSigma = 0]: readonly number[]): Slope {
  const sigma = Math.exp(lnSigma);
  let [value, byMu, bySigma] = [0, 0, 0];
  for (const { x, whole, censored } of points) {
    const z = (Math.log(x) - mu) / sigma;
    const lnDensity = (-z * z) / 2 - LN_ROOT_TWO_PI;
    const ratio = censored ? tailOverDensity(z) : 1;
    value += whole * (lnDensity - lnSigma - Math.log(x)) + censored * (lnDensity + Math.log(ratio));
    byMu += (whole * z + censored / ratio) / sigma;
    bySigma += whole * (z * z - 1) + (censored * z) / ratio;
  }
  return { value, gradient: [byMu, bySigma] };
}

/** (1 - Φ(z)) / φ(z): by a continued fraction in the upper tail, and elsewhere by a series. */
function tailOverDensity(z: number): number {
  if (z > 2) {
    let fraction = z;
    for (let n = 200; n > 0; n--) fraction = z + n / fraction;
    return 1 / fraction;
  }
  let series = z;
  for (let n = 3, term = z; Math.abs(term) > 1e-17 * Math.abs(series) && Number.isFinite(term); n += 2) {
    term *= (z * z) / n;
    series += term;
  }
  return Math.exp((z * z) / 2 + LN_ROOT_TWO_PI) / 2 - series;
}

/** In ln alpha and ln theta. */
function pareto(points: readonly Point[], [lnAlpha = 0, lnTheta = 0]: readonly number[]): Slope {
  const [alpha, theta] = [Math.exp(lnAlpha), Math.exp(lnTheta)];
  let [value, byAlpha, byTheta] = [0, 0, 0];
  for (const { x, whole, censored } of points) {
    const lnSurvival = -alpha * Math.log1p(x / theta);
    value += (whole + censored) * lnSurvival + whole * (lnAlpha - Math.log(x + theta));
    byAlpha += (whole + censored) * lnSurvival + whole;
    byTheta += ((whole + censored) * alpha * x - whole * theta) / (x + theta);
  }
  return { value, gradient: [byAlpha, byTheta] };
}

/** A mixture's numbers are the logarithms of its means, and then those of its later weights over its first. */
function partsOf(numbers: readonly number[]): { weight: number; mean: number }[] {
  const count = (numbers.length + 1) / 2;
  const odds = [1, ...numbers.slice(count).map(Math.exp)];
  return odds.map((one, i) => ({ weight: one / total(odds, Number), mean: Math.exp(at(numbers, i)) }));
}

/** The log likelihood, and what falls to each component: its claims, the whole ones among them, and their losses. */
function apportioned(points: readonly Point[], numbers: readonly number[]): { value: number; parts: Apportioned[] } {
  const parts = partsOf(numbers).map((part) => ({ ...part, claims: 0, whole: 0, losses: 0, term: 0 }));
  const longest = Math.max(...parts.map(({ mean }) => mean));
  let value = 0;
  const add = (x: number, count: number, isWhole: boolean): void => {
    let likelihood = 0;
    for (const part of parts) {
      // Taken relative to the slowest component, so that a huge claim does not underflow.
      part.term = (part.weight * Math.exp(x / longest - x / part.mean)) / (isWhole ? part.mean : 1);
      likelihood += part.term;
    }
    value += count * (Math.log(likelihood) - x / longest);
    for (const part of parts) {
      const share = (count * part.term) / likelihood;
      part.claims += share;
      part.whole += isWhole ? share : 0;
      part.losses += share * x;
    }
  };
  for (const { x, whole, censored } of points) {
    if (whole) add(x, whole, true);
    if (censored) add(x, censored, false);
  }
  return { value, parts };
}
type Apportioned = Record<"weight" | "mean" | "claims" | "whole" | "losses", number>;

function mixture(points: readonly Point[], numbers: readonly number[]): Slope {
  const { value, parts } = apportioned(points, numbers);
  const count = total(parts, ({ claims }) => claims);
  const byMeans = parts.map(({ losses, mean, whole }) => losses / mean - whole);
  return { value, gradient: [...byMeans, ...parts.slice(1).map(({ claims, weight }) => claims - count * weight)] };
}

/** Some steps of the EM algorithm, which never lose ground, from equal weights on these means. */
function warmedUp(points: readonly Point[], means: readonly number[]): number[] {
  let numbers = [...means.map(Math.log), ...means.slice(1).map(() => 0)];
  for (let step = 0; step < EM_STEPS; step++) {
    const { parts } = apportioned(points, numbers);
    numbers = [
      ...parts.map(({ losses, whole }) => losses / whole),
      ...parts.slice(1).map(({ claims }) => claims / at(parts, 0).claims),
    ].map(Math.log);
  }
  return numbers;
}
