/**
 * The primitive operations of figures, a column at a time. Short decimals are worked exactly, as whole numbers of units.
 * Longer ones are worked in doubles, with a bound on the error. A kernel leaves undone whatever it cannot be sure of:
 * a rounding or a comparison within the bound, and anything that is not a number.
 */
import type { RoundingMode } from "../../figures/decimal.js";
import { type Column, EPSILON, FAULT, GAP, MOST_UNITS, NEAR, NO, SYMBOL, tenTo, UNDONE, YES } from "./column.js";

/** Fills the first `size` cells of `out` from the same cells of its arguments, of which `out` may be the first. */
export type Kernel = (out: Column, size: number, ...args: Column[]) => void;

/** Decimals are rounded and compared after their last, untrusted digits are dropped. This is far more than those. */
const SLACK = 1e-12;

function areNumbers(a: Column, b: Column, row: number): boolean {
  return a.kind(row) >= NEAR && b.kind(row) >= NEAR;
}

function areExact(a: Column, b: Column, row: number): boolean {
  return (a.kind(row) | b.kind(row)) >= 0;
}

function add(out: Column, size: number, a: Column, b: Column, sign: number): void {
  for (let row = 0; row < size; row++) {
    const x = a.value(row);
    const y = sign * b.value(row);
    if (areExact(a, b, row)) {
      const places = Math.max(a.kind(row), b.kind(row));
      const scale = tenTo(places);
      const fits = (Math.abs(x) + Math.abs(y)) * scale < MOST_UNITS;
      if (fits && out.putExact(row, Math.round(x * scale) + Math.round(y * scale), places)) continue;
    }
    if (areNumbers(a, b, row)) out.putNear(row, x + y, a.error(row) + b.error(row));
    else out.kinds[row] = UNDONE;
  }
}

export const plus: Kernel = (out, size, a, b) => add(out, size, a, b, 1);
export const minus: Kernel = (out, size, a, b) => add(out, size, a, b, -1);

export const times: Kernel = (out, size, a, b) => {
  for (let row = 0; row < size; row++) {
    if (areExact(a, b, row) && out.putExact(row, a.units(row) * b.units(row), a.kind(row) + b.kind(row))) continue;
    const x = a.value(row);
    const y = b.value(row);
    if (!areNumbers(a, b, row)) out.kinds[row] = UNDONE;
    else if ((x === 0 && a.kind(row) >= 0) || (y === 0 && b.kind(row) >= 0)) out.put(row, 0, 0);
    else out.putNear(row, x * y, a.error(row) * (Math.abs(y) + b.error(row)) + b.error(row) * Math.abs(x));
  }
};

export const div: Kernel = (out, size, a, b) => {
  for (let row = 0; row < size; row++) {
    const least = Math.abs(b.value(row)) - 2 * b.error(row);
    if (!areNumbers(a, b, row) || least <= 0) out.kinds[row] = UNDONE;
    else if (!(areExact(a, b, row) && putQuotient(out, row, a.units(row), b.units(row), a.kind(row) - b.kind(row)))) {
      const quotient = a.value(row) / b.value(row);
      out.putNear(row, quotient, (a.error(row) + Math.abs(quotient) * b.error(row)) / least);
    }
  }
};

/** Says whether the quotient comes to an end soon enough to be held exactly. */
function putQuotient(out: Column, row: number, dividend: number, divisor: number, places: number): boolean {
  const most = dividend === 0 ? 0 : Math.max(0, Math.floor(14 - Math.log10(Math.abs(dividend))));
  if (!Number.isInteger((dividend * tenTo(most)) / divisor)) return false;
  let more = 0;
  while (!Number.isInteger((dividend * tenTo(more)) / divisor)) more++;
  const units = (dividend * tenTo(more)) / divisor;
  return out.putExact(row, units * tenTo(Math.max(0, -places - more)), Math.max(0, places + more));
}

/** The sign of a - b, or NaN if it is in doubt. */
function order(a: Column, b: Column, row: number): number {
  const difference = a.value(row) - b.value(row);
  const sure =
    areExact(a, b, row) || (areNumbers(a, b, row) && Math.abs(difference) > 2 * (a.error(row) + b.error(row)));
  return sure ? Math.sign(difference) : Number.NaN;
}

/** Yes where the sign of a - b is one of these. */
export function comparison(...signs: number[]): Kernel {
  const answers = Float64Array.from([-1, 0, 1], (sign) => (signs.includes(sign) ? YES : NO));
  return (out, size, a, b) => {
    for (let row = 0; row < size; row++) {
      const sign = order(a, b, row);
      if (Number.isNaN(sign)) out.kinds[row] = UNDONE;
      else out.put(row, SYMBOL, answers[(sign + 1) | 0] as number);
    }
  };
}

/** The greater of two numbers, or with -1 the lesser. */
export function extreme(wanted: 1 | -1): Kernel {
  return (out, size, a, b) => {
    for (let row = 0; row < size; row++) {
      const sign = order(b, a, row);
      if (Number.isNaN(sign)) out.kinds[row] = UNDONE;
      else out.copy(row, sign === wanted ? b : a, row);
    }
  };
}

/** Its arguments are the number and, unless they are none, the places. */
export function rounding(mode: RoundingMode): Kernel {
  // What is left over, as a share of the last place kept, must reach this for the size to go up.
  const [ABOVE_ZERO, NEVER] = [Number.MIN_VALUE, 1];
  const positive = mode === "nearest" ? 0.5 : mode === "up" ? ABOVE_ZERO : NEVER;
  const negative = mode === "floor" ? ABOVE_ZERO : positive;
  return (out, size, a, to?: Column) => {
    for (let row = 0; row < size; row++) {
      const kind = a.kind(row);
      const places = !to ? 0 : to.kind(row) === 0 && Math.abs(to.value(row)) <= 15 ? to.value(row) | 0 : Number.NaN;
      if (kind >= 0 && kind <= places) {
        out.copy(row, a, row);
        continue;
      }
      const x = a.value(row);
      let kept = Number.NaN;
      if (kind >= 0) {
        const units = Math.abs(a.units(row));
        const step = tenTo(kind - places);
        kept = Math.floor(units / step);
        if ((units - kept * step) / step >= (x < 0 ? negative : positive)) kept++;
      } else if (kind === NEAR) {
        const scale = places < 0 ? 1 / tenTo(-places) : tenTo(places);
        const scaled = Math.abs(x) * scale;
        const doubt = 2 * (a.error(row) * scale + scaled * EPSILON) + SLACK;
        const shifted = mode === "nearest" ? scaled + 0.5 : scaled;
        if (Math.floor(shifted - doubt) === Math.floor(shifted + doubt))
          kept = Math.floor(shifted) + ((x < 0 ? negative : positive) === ABOVE_ZERO ? 1 : 0);
      }
      const units = (x < 0 ? -kept : kept) * (places < 0 ? tenTo(-places) : 1);
      if (!out.putExact(row, units, Math.max(places, 0))) out.kinds[row] = UNDONE;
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
        out.kinds[row] = UNDONE;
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
    else out.kinds[row] = UNDONE;
  }
};

/** The test must be yes, no or unknown. */
export const choice: Kernel = (out, size, test, then, otherwise) => {
  for (let row = 0; row < size; row++) {
    const truth = test.value(row);
    out.copy(row, truth === YES ? then : truth === NO ? otherwise : test, row);
  }
};

/** The first argument, or the second where the first is a gap. */
export const unlessGap: Kernel = (out, size, a, b) => {
  for (let row = 0; row < size; row++) out.copy(row, a.kind(row) === GAP ? b : a, row);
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
      if (a.kind(row) < NEAR || (onEdge && doubt > 0)) out.kinds[row] = UNDONE;
      else out.copy(row, standIns, 2 * low + (onEdge ? 1 : 0));
    }
  };
}
