/**
 * The primitive operations of figures, a column at a time. Short decimals are worked exactly, as whole numbers of units.
 * Longer ones are worked in doubles, with a bound on the error. A kernel leaves undone whatever it cannot be sure of:
 * a rounding or a comparison within the bound, and text and dates.
 */
import type { RoundingMode } from "../../figures/decimal.js";
import {
  type Column,
  EPSILON,
  FAULT,
  GAP,
  MOST_PLACES,
  MOST_UNITS,
  NEAR,
  NO,
  SYMBOL,
  tenTo,
  UNDONE,
  unitsOf,
  YES,
} from "./column.js";

/** Fills the first `size` cells of `out` from the same cells of its arguments, of which `out` may be the first. */
export type Kernel = (out: Column, size: number, ...args: Column[]) => void;

/** Decimals are rounded and compared after their last, untrusted digits are dropped. This is far more than those. */
const SLACK = 1e-12;

function areNumbers(a: Column, b: Column, row: number): boolean {
  return a.kind(row) >= NEAR && b.kind(row) >= NEAR;
}

/** As `Column.error`, from a cell's kind and value. */
function errorOf(kind: number, value: number, column: Column, row: number): number {
  return kind === NEAR ? (column.errors[row] as number) : Math.abs(value) * EPSILON;
}

function add(out: Column, size: number, a: Column, b: Column, sign: number): void {
  const [{ kinds: aKinds, values: xs }, { kinds: bKinds, values: ys }] = [a, b];
  for (let row = 0; row < size; row++) {
    const j = aKinds[row] as number;
    const k = bKinds[row] as number;
    const x = xs[row] as number;
    const y = sign * (ys[row] as number);
    if ((j | k) === 0 && Math.abs(x + y) < MOST_UNITS) {
      out.put(row, 0, x + y + 0);
      continue;
    }
    if ((j | k) > 0) {
      const places = Math.max(j, k);
      const left = unitsOf(x, places);
      const right = unitsOf(y, places);
      if (Math.abs(left) + Math.abs(right) < MOST_UNITS && out.putExact(row, left + right, places)) continue;
    }
    if (j >= NEAR && k >= NEAR) out.putNear(row, x + y, errorOf(j, x, a, row) + errorOf(k, y, b, row));
    else out.leave(row, Math.min(j, k));
  }
}

export const plus: Kernel = (out, size, a, b) => add(out, size, a, b, 1);
export const minus: Kernel = (out, size, a, b) => add(out, size, a, b, -1);

export const times: Kernel = (out, size, a, b) => {
  const [{ kinds: aKinds, values: xs }, { kinds: bKinds, values: ys }] = [a, b];
  for (let row = 0; row < size; row++) {
    const j = aKinds[row] as number;
    const k = bKinds[row] as number;
    const x = xs[row] as number;
    const y = ys[row] as number;
    if ((j | k) >= 0 && out.putExact(row, unitsOf(x, j) * unitsOf(y, k), j + k)) continue;
    const dx = errorOf(j, x, a, row);
    const dy = errorOf(k, y, b, row);
    if (j < NEAR || k < NEAR) out.leave(row, Math.min(j, k));
    else if ((x === 0 && j >= 0) || (y === 0 && k >= 0)) out.put(row, 0, 0);
    else out.putNear(row, x * y, dx * (Math.abs(y) + dy) + dy * Math.abs(x));
  }
};

export const div: Kernel = (out, size, a, b) => {
  const [{ kinds: aKinds, values: xs }, { kinds: bKinds, values: ys }] = [a, b];
  for (let row = 0; row < size; row++) {
    const j = aKinds[row] as number;
    const k = bKinds[row] as number;
    const x = xs[row] as number;
    const y = ys[row] as number;
    const dy = errorOf(k, y, b, row);
    const least = Math.abs(y) - 2 * dy;
    if (j < NEAR || k < NEAR || least <= 0) out.leave(row, y === 0 && k >= 0 && j >= NEAR ? FAULT : Math.min(j, k));
    else if ((j | k) < 0 || !putQuotient(out, row, unitsOf(x, j), unitsOf(y, k), j - k))
      out.putNear(row, x / y, (errorOf(j, x, a, row) + Math.abs(x / y) * dy) / least);
  }
};

/** Says whether the quotient comes to an end within a few more places, as one that is a tie does. */
function putQuotient(out: Column, row: number, dividend: number, divisor: number, places: number): boolean {
  let more = Math.abs(dividend) < MOST_UNITS / 1e6 ? 6 : Math.abs(dividend) < MOST_UNITS / 1e3 ? 3 : 0;
  let units = (dividend * tenTo(more)) / divisor;
  if (Math.floor(units) !== units) return false;
  for (; more > 0 && Math.floor(units / 1000) === units / 1000; more -= 3) units /= 1000;
  return out.putExact(row, units * tenTo(Math.max(0, -places - more)), Math.max(0, places + more));
}

/** Whether the difference of two cells' values has the sign of their true difference. */
function areInOrder(a: Column, b: Column, row: number): boolean {
  if ((a.kind(row) | b.kind(row)) >= 0) return true;
  return areNumbers(a, b, row) && Math.abs(a.value(row) - b.value(row)) > 2 * (a.error(row) + b.error(row));
}

/** Yes where the sign of a - b is one of these. */
export function comparison(...signs: number[]): Kernel {
  const answers = Float64Array.from([-1, 0, 1], (sign) => (signs.includes(sign) ? YES : NO));
  return (out, size, a, b) => {
    for (let row = 0; row < size; row++) {
      const difference = a.value(row) - b.value(row);
      if (areInOrder(a, b, row))
        out.put(row, SYMBOL, answers[Number(difference > 0) + Number(difference >= 0)] as number);
      else out.leave(row, Math.min(a.kind(row), b.kind(row)));
    }
  };
}

/** The greater of two numbers, or with -1 the lesser. */
export function extreme(wanted: 1 | -1): Kernel {
  return (out, size, a, b) => {
    for (let row = 0; row < size; row++) {
      if (areInOrder(a, b, row)) out.copy(row, wanted * (b.value(row) - a.value(row)) > 0 ? b : a, row);
      else out.leave(row, Math.min(a.kind(row), b.kind(row)));
    }
  };
}

/** Its arguments are the number and, unless they are none, the places. */
export function rounding(mode: RoundingMode): Kernel {
  const half = mode === "nearest" ? 0.5 : 0;
  // Whether the size of a number goes up if anything is left over.
  const [positive, negative] = [Number(mode === "up"), Number(mode === "up" || mode === "floor")];
  return (out, size, a, to?: Column) => {
    const { kinds, values } = a;
    for (let row = 0; row < size; row++) {
      const kind = kinds[row] as number;
      const x = values[row] as number;
      const places = to ? to.value(row) | 0 : 0;
      const up = x < 0 ? negative : positive;
      let kept = Number.NaN;
      if (
        kind < NEAR ||
        places < 0 ||
        places > MOST_PLACES ||
        kind - places > 15 ||
        (to && (to.kind(row) < 0 || to.value(row) !== places))
      ) {
        out.leave(row, Math.min(kind, to?.kind(row) ?? 0));
        continue;
      }
      if (kind === NEAR) {
        const scaled = Math.abs(x) * tenTo(places) + half;
        const doubt = 2 * (a.error(row) * tenTo(places) + scaled * EPSILON) + SLACK;
        if (Math.floor(scaled - doubt) === Math.floor(scaled + doubt)) kept = Math.floor(scaled) + up;
      } else if (kind > places) {
        const step = tenTo(kind - places);
        kept = Math.floor((Math.abs(unitsOf(x, kind)) + half * step + up * (step - 1)) / step);
      } else {
        out.put(row, kind, x);
        continue;
      }
      if (!out.putExact(row, x < 0 ? -kept : kept, places)) out.kinds[row] = UNDONE;
    }
  };
}

/** A function of the Math library that, in each argument, only rises or only falls. */
export function monotone(compute: (x: number, y: number) => number, least = -Infinity): Kernel {
  return (out, size, a, b = a) => {
    for (let row = 0; row < size; row++) {
      const x = a.value(row);
      const y = b.value(row);
      const dx = 2 * a.error(row);
      const dy = 2 * b.error(row);
      if (!areNumbers(a, b, row) || x - dx <= least) {
        out.leave(row, Math.min(a.kind(row), b.kind(row)));
        continue;
      }
      const value = compute(x, y);
      const spread = (p: number): number => Math.abs(compute(p, y + dy) - value) + Math.abs(compute(p, y - dy) - value);
      // A result this small may be refused as out of range.
      const error = Math.abs(value) < 1e-30 ? Infinity : spread(x - dx) + spread(x + dx);
      out.putNear(row, value, error + 16 * EPSILON * Math.abs(value));
    }
  };
}

/** An operation on two, over any number of arguments. */
export function folded(kernel: Kernel): Kernel {
  return (out, size, first, ...rest) => {
    if (rest.length === 0) numbersOnly(out, size, first);
    for (const [i, next] of rest.entries()) kernel(out, size, i === 0 ? first : out, next);
  };
}

export const numbersOnly: Kernel = (out, size, a) => {
  for (let row = 0; row < size; row++) {
    if (a.kind(row) >= NEAR) out.copy(row, a, row);
    else out.leave(row, a.kind(row));
  }
};

/** The test must be yes, no or unknown. */
export const choice: Kernel = (out, size, test, then, otherwise) => {
  const truths = test.values;
  // The branch that the first row takes is likely to be the usual one.
  const [usual, common, rare] = truths[0] === YES ? [YES, then, otherwise] : [NO, otherwise, then];
  out.copyAll(common);
  for (let row = 0; row < size; row++)
    if (truths[row] !== usual) out.copy(row, test.kind(row) === SYMBOL ? rare : test, row);
};

/** The first argument, or the second where the first is a gap. */
export const unlessGap: Kernel = (out, size, a, b) => {
  out.copyAll(a);
  if (a.holds(GAP, size)) for (let row = 0; row < size; row++) if (a.kind(row) === GAP) out.copy(row, b, row);
};

export const isKnown: Kernel = (out, size, a) => {
  for (let row = 0; row < size; row++) {
    if (a.kind(row) === FAULT) out.copy(row, a, row);
    else out.put(row, SYMBOL, a.kind(row) === GAP ? NO : YES);
  }
};

/**
 * The first `count` cells of `standIns` ascend, and those in odd rows are edges. A number on an edge stays as it is,
 * and any other becomes the stand-in that lies between the same two edges.
 */
export function standIn(standIns: Column, count: number): Kernel {
  return (out, size, a) => {
    for (let row = 0; row < size; row++) {
      const x = a.value(row);
      const doubt = a.kind(row) === NEAR ? 2 * a.error(row) : 0;
      let low = 0;
      for (let high = count >> 1; low < high; ) {
        const middle = (low + high) >> 1;
        if (standIns.value(2 * middle + 1) < x - doubt) low = middle + 1;
        else high = middle;
      }
      const onEdge = 2 * low + 1 < count && standIns.value(2 * low + 1) <= x + doubt;
      if (a.kind(row) < NEAR || (onEdge && doubt > 0)) out.leave(row, a.kind(row));
      else out.copy(row, standIns, 2 * low + (onEdge ? 1 : 0));
    }
  };
}
