/** Primitive operations on lists of figures, each the twin of a spreadsheet function. */
import { at } from "../base/errors.js";
import { Decimal, isDecimal, settle } from "./decimal.js";
import { type Figure, faultValue, firstUnknown, notA, ONE, operation, ZERO } from "./figure.js";
import { multiplied } from "./long-decimals.js";
import { squareRoot } from "./powers.js";
import { total } from "./short-decimals.js";
import { compareValues, describeValue, Unknown, type Value, valueText } from "./value.js";

export type Series = readonly Figure[];

const NOTHING = new Unknown("gap", () => "there are no figures to compute it from");

/** Computes from the plain numbers of some lists of one length, once all are known to be numbers. */
function numeric(name: string, lists: readonly Series[], compute: (...numbers: Decimal[][]) => Value): Figure {
  const values = lists.map(valuesOf);
  if (!values.every(areNumbers)) {
    const stray = values.flat().find((value) => !isDecimal(value)) as Value;
    return operation(name, lists, firstUnknown(lists) ?? notA("number", stray));
  }
  const even = lists.length === 1 || new Set(lists.map(({ length }) => length)).size === 1;
  return operation(name, lists, even ? compute(...values) : faultValue("the lists differ in length"));
}

function valuesOf(list: Series): Value[] {
  return list.map(({ value }) => value);
}

function areNumbers(values: Value[]): values is Decimal[] {
  return values.every(isDecimal);
}

function dot(a: readonly Decimal[], b: readonly Decimal[]): Decimal {
  return total(a.map((x, i) => multiplied(x, at(b, i))));
}

/** n times the sum of the products of deviations from the means. */
function comoment(a: readonly Decimal[], b: readonly Decimal[]): Decimal {
  return dot(a, b)
    .times(a.length)
    .minus(total(a).times(total(b)));
}

function lineSlope(y: readonly Decimal[], x: readonly Decimal[]): Decimal | Unknown {
  const spread = comoment(x, x);
  return spread.isZero() ? faultValue("a line needs at least two different points") : comoment(x, y).div(spread);
}

export function sum(values: Series): Figure {
  return numeric("SUM", [values], total);
}

export function product(values: Series): Figure {
  return numeric("PRODUCT", [values], (numbers) => (numbers.length ? numbers.reduce(multiplied) : ONE.value));
}

export function mean(values: Series): Figure {
  return numeric("AVERAGE", [values], (numbers) => (numbers.length ? total(numbers).div(numbers.length) : NOTHING));
}

/** The value at place 1 + share × (n - 1) in order, between its neighbors in a straight line. */
function valueAtShare(numbers: readonly Decimal[], share: Decimal): Value {
  if (numbers.length === 0) return NOTHING;
  const ordered = numbers.toSorted((a, b) => a.cmp(b));
  const place = share.times(ordered.length - 1);
  const [below, above] = [at(ordered, place.floor().toNumber()), at(ordered, place.ceil().toNumber())];
  return below.plus(above.minus(below).times(place.minus(place.floor())));
}

export function median(values: Series): Figure {
  return numeric("MEDIAN", [values], (numbers) => valueAtShare(numbers, new Decimal("0.5")));
}

export function percentile(values: Series, share: Figure): Figure {
  const { value } = numeric("PERCENTILE", [values], (numbers) =>
    isDecimal(share.value) && share.value.gte(0) && share.value.lte(1)
      ? valueAtShare(numbers, share.value)
      : notA("share from 0% to 100%", share.value),
  );
  return operation("PERCENTILE", [values, share], value);
}

export function standardDeviation(values: Series, of: "sample" | "population" = "sample"): Figure {
  return numeric(of === "sample" ? "STDEV" : "STDEVP", [values], (numbers) => {
    const freedom = numbers.length - Number(of === "sample");
    if (freedom < 1) return new Unknown("gap", () => "there are too few figures for a standard deviation");
    const center = total(numbers).div(numbers.length);
    const deviations = numbers.map((number) => settle(number).minus(settle(center)));
    return squareRoot(dot(deviations, deviations).div(freedom));
  });
}

export function sumProduct(a: Series, b: Series): Figure {
  return numeric("SUMPRODUCT", [a, b], dot);
}

/** Least-squares slope of y on x. */
export function slope(y: Series, x: Series): Figure {
  return numeric("SLOPE", [y, x], lineSlope);
}

/** Least-squares intercept of y on x. */
export function intercept(y: Series, x: Series): Figure {
  return numeric("INTERCEPT", [y, x], (ys, xs) => {
    const b = lineSlope(ys, xs);
    return isDecimal(b)
      ? total(ys)
          .minus(b.times(total(xs)))
          .div(ys.length)
      : b;
  });
}

/** Pearson's r. A gap where either list is constant. */
export function correlation(y: Series, x: Series): Figure {
  return numeric("CORREL", [y, x], (ys, xs) => {
    const constant = [xs, ys].some((list) => list.every((n) => n.eq(at(list, 0))));
    if (constant) return new Unknown("gap", () => "figures that never change have no correlation");
    return comoment(xs, ys).div(comoment(xs, xs).times(comoment(ys, ys)).sqrt());
  });
}

function extreme(name: string, sign: number, args: readonly (Figure | Series)[]): Figure {
  let best: Value | undefined = firstUnknown(args);
  if (best) return operation(name, args, best);
  for (const { value } of args.flat()) {
    const order = compareValues(value, best ?? value);
    if (order === undefined) return operation(name, args, faultValue(`${describeValue(value)} cannot be ranked here`));
    if (best === undefined || order * sign > 0) best = value;
  }
  return operation(name, args, best ?? NOTHING);
}

/** The least of some numbers or dates, given singly or in lists. */
export function min(...args: (Figure | Series)[]): Figure {
  return extreme("MIN", -1, args);
}

export function max(...args: (Figure | Series)[]): Figure {
  return extreme("MAX", 1, args);
}

/** The result beside the last threshold that `value` reaches. Thresholds must ascend. */
export function lookup(value: Figure, thresholds: Series, results: Series): Figure {
  const args = [value, thresholds, results];
  let [low, high] = [0, thresholds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const threshold = at(thresholds, middle);
    const order = compareValues(threshold.value, value.value);
    if (order === undefined) return operation("LOOKUP", args, value.ge(threshold).value);
    if (order <= 0) low = middle + 1;
    else high = middle;
  }
  const below = new Unknown(
    "gap",
    () => `${valueText(value.value)} is below the table, which starts at ${thresholds[0] ?? "nothing"}`,
  );
  return operation("LOOKUP", args, results[low - 1]?.value ?? below);
}

/** The result beside the first of `candidates` that equals `value`. */
export function match(value: Figure, candidates: Series, results: Series): Figure {
  const index = candidates.findIndex((candidate) => candidate.eq(value).value === true);
  const absent = firstUnknown([value]) ?? new Unknown("gap", () => `no row has the value ${value}`);
  const position = operation("MATCH", [value, candidates, ZERO], index < 0 ? absent : new Decimal(index + 1));
  return operation("INDEX", [results, position], results[index]?.value ?? absent);
}
