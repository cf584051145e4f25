/**
 * A figure is a value that remembers how it was made. History spreads from the leaves: a result has
 * an origin only if one of its arguments has, so the same code runs with history or without.
 */

import { fail } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { CalendarDate } from "./calendar.js";
import { Decimal, isDecimal, type RoundingMode, roundDecimal } from "./decimal.js";
import { divided, multiplied } from "./long-decimals.js";
import type { Argument, Origin } from "./origin.js";
import { exp, ln, power, squareRoot } from "./powers.js";
import { added, nearestNumber } from "./short-decimals.js";
import { compareValues, describeValue, equalValues, Unknown, type Value, valueText } from "./value.js";

/** A plain number is a constant of the method, such as the 12 in "months / 12". */
export type Operand = Figure | number;

const ROUNDING_NAMES = { nearest: "ROUND", down: "ROUNDDOWN", up: "ROUNDUP" };
const TOO_LARGE = faultValue(`the result is beyond 1e${LIMITS.exponent}. Check the units of what goes into it`);
const DIVISION_BY_ZERO = faultValue("division by zero. Correct the divisor, or guard it with if()");
const DIGITS = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,9})?$/i;
const LARGEST_LOGARITHM = 3 * LIMITS.exponent;

export class Figure {
  // Declared and not defined, which would cost each of millions of figures one more call.
  declare readonly value: Value;
  declare readonly origin?: Origin;

  constructor(value: Value, origin?: Origin) {
    this.value = value;
    this.origin = origin;
  }

  /** A number, from its digits: `Figure.of("1.05")`. */
  static of(number: Operand | string | Decimal): Figure {
    if (number instanceof Figure) return number;
    if (typeof number === "number" && !Number.isFinite(number))
      return Figure.fault("the result is not a finite number");
    if (typeof number === "string" ? !DIGITS.test(number) : typeof number !== "number" && !isDecimal(number))
      fail("usage", `"${String(number)}" is not a number. Write it with digits and a point, as in "1.05"`);
    return (typeof number === "number" && SMALL[number]) || new Figure(new Decimal(number));
  }

  /** Nothing to compute from; `first_known` may fill it. */
  static gap(reason: string): Figure {
    return new Figure(new Unknown("gap", () => reason));
  }

  /** Something that must stop the calculation. Say what to do about it. */
  static fault(reason: string): Figure {
    return new Figure(faultValue(reason));
  }

  get isKnown(): boolean {
    return !(this.value instanceof Unknown);
  }

  /** The number itself, outside the history: what is decided from it is not live in a workbook. */
  get decimal(): Decimal {
    if (isDecimal(this.value)) return this.value;
    return fail("method", notA("number", this.value).reason());
  }

  /** For counts, positions and iterations. Never for a filed figure. */
  toNumber(): number {
    return nearestNumber(this.decimal);
  }

  toString(): string {
    return valueText(this.value);
  }

  plus(other: Operand): Figure {
    return binary("+", this, other, added);
  }

  /** One date less another is the days between them. */
  minus(other: Operand): Figure {
    if (this.value instanceof CalendarDate && other instanceof Figure && other.value instanceof CalendarDate) {
      return operation("-", [this, other], new Decimal(this.value.serial - other.value.serial));
    }
    return binary("-", this, other, (a, b) => a.minus(b));
  }

  times(other: Operand): Figure {
    return binary("*", this, other, (a, b) => bounded(multiplied(a, b)));
  }

  div(other: Operand): Figure {
    return binary("/", this, other, (a, b) => (b.isZero() ? DIVISION_BY_ZERO : bounded(divided(a, b))));
  }

  pow(other: Operand): Figure {
    return binary("^", this, other, (a, b) => {
      if (a.isZero()) return b.isNegative() ? DIVISION_BY_ZERO : power(a, b);
      if (a.isNegative() && !b.isInteger())
        return faultValue(`${valueText(a)} is negative, so it has no fractional power`);
      return withLogarithm(Math.log(Math.abs(a.toNumber())) * b.toNumber(), () => power(a, b));
    });
  }

  neg(): Figure {
    return unary("neg", this, (a) => a.neg());
  }

  abs(): Figure {
    return unary("ABS", this, (a) => a.abs());
  }

  sqrt(): Figure {
    return unary("SQRT", this, (a) =>
      a.lt(0) ? faultValue(`${valueText(a)} is negative, so it has no square root`) : squareRoot(a),
    );
  }

  ln(): Figure {
    return unary("LN", this, (a) =>
      a.gt(0) ? ln(a) : faultValue(`${valueText(a)} has no logarithm: it must be above zero`),
    );
  }

  exp(): Figure {
    return unary("EXP", this, (a) => withLogarithm(a.toNumber(), () => exp(a)));
  }

  /** Half away from zero, or toward (`down`) or away from (`up`) zero. */
  round(places: Operand = 0, mode: Exclude<RoundingMode, "floor"> = "nearest"): Figure {
    if (places === 0 && !this.origin && isDecimal(this.value)) return new Figure(roundDecimal(this.value, 0, mode));
    return binary(ROUNDING_NAMES[mode], this, places, (a, n) =>
      n.isInteger() && Math.abs(n.toNumber()) <= LIMITS.decimalPlaces
        ? roundDecimal(a, n.toNumber(), mode)
        : faultValue(`cannot round to ${valueText(n)} places: give a whole number up to ${LIMITS.decimalPlaces}`),
    );
  }

  /** The largest whole number that is not above this one. */
  floor(): Figure {
    return unary("INT", this, (a) => roundDecimal(a, 0, "floor"));
  }

  /** Cut down to a multiple of `step`. */
  roundDownTo(step: Operand): Figure {
    return this.div(step).round(0, "down").times(step);
  }

  eq(other: Operand): Figure {
    return equality("=", this, Figure.of(other), true);
  }

  ne(other: Operand): Figure {
    return equality("<>", this, Figure.of(other), false);
  }

  lt(other: Operand): Figure {
    return comparison("<", this, other, (order) => order < 0);
  }

  le(other: Operand): Figure {
    return comparison("<=", this, other, (order) => order <= 0);
  }

  gt(other: Operand): Figure {
    return comparison(">", this, other, (order) => order > 0);
  }

  ge(other: Operand): Figure {
    return comparison(">=", this, other, (order) => order >= 0);
  }

  /** The two values as one text. */
  concat(other: Figure): Figure {
    return operation("&", [this, other], firstUnknown([this, other]) ?? `${this}${other}`);
  }
}

const SMALL: readonly Figure[] = Array.from({ length: 13 }, (_, n) => new Figure(new Decimal(n)));
export const ZERO = Figure.of(0);
export const ONE = Figure.of(1);

/** The result of a primitive operation. `name` must be what a spreadsheet calls it. */
export function operation(name: string, args: readonly Argument[], value: Value): Figure {
  return new Figure(value, hasHistory(args) ? { kind: "operation", name, args } : undefined);
}

export function hasHistory(args: readonly Argument[]): boolean {
  return args.some(hasOrigin);
}

function hasOrigin(arg: Argument): boolean {
  return arg instanceof Figure ? arg.origin !== undefined : hasHistory(arg);
}

/** The first fault among the arguments, or else the first gap. */
export function firstUnknown(args: readonly Argument[]): Unknown | undefined {
  let gap: Unknown | undefined;
  for (const arg of args) {
    const value = arg instanceof Figure ? arg.value : firstUnknown(arg);
    if (!(value instanceof Unknown)) continue;
    if (value.kind === "fault") return value;
    gap ??= value;
  }
  return gap;
}

export function faultValue(reason: string): Unknown {
  return new Unknown("fault", () => reason);
}

/** The fault of finding `value` where another kind is needed. An unknown keeps its own reason. */
export function notA(kind: string, value: Value): Unknown {
  return value instanceof Unknown ? value : faultValue(`${describeValue(value)} is not a ${kind}`);
}

function bounded(result: Decimal): Value {
  return result.e > LIMITS.exponent ? TOO_LARGE : result;
}

/** A power is not computed if its logarithm shows that it is far too large, or too small to tell from zero. */
function withLogarithm(logarithm: number, compute: () => Decimal): Value {
  if (logarithm < -LARGEST_LOGARITHM) return ZERO.value;
  return logarithm > LARGEST_LOGARITHM ? TOO_LARGE : bounded(compute());
}

function unary(name: string, a: Figure, compute: (a: Decimal) => Value): Figure {
  const value = isDecimal(a.value) ? compute(a.value) : notA("number", a.value);
  return new Figure(value, a.origin && { kind: "operation", name, args: [a] });
}

function pair(name: string, a: Figure, b: Figure, value: Value): Figure {
  return new Figure(value, (a.origin ?? b.origin) && { kind: "operation", name, args: [a, b] });
}

function binary(name: string, a: Figure, other: Operand, compute: (a: Decimal, b: Decimal) => Value): Figure {
  const b = Figure.of(other);
  if (isDecimal(a.value) && isDecimal(b.value)) return pair(name, a, b, compute(a.value, b.value));
  return pair(name, a, b, firstUnknown([a, b]) ?? notA("number", isDecimal(a.value) ? b.value : a.value));
}

function equality(name: string, a: Figure, b: Figure, whenEqual: boolean): Figure {
  const known = a.isKnown && b.isKnown;
  return pair(name, a, b, (known ? undefined : firstUnknown([a, b])) ?? equalValues(a.value, b.value) === whenEqual);
}

function comparison(name: string, a: Figure, other: Operand, holds: (order: number) => boolean): Figure {
  const b = Figure.of(other);
  const order = compareValues(a.value, b.value);
  if (order !== undefined) return pair(name, a, b, holds(order));
  const mismatch = `cannot compare ${describeValue(a.value)} with ${describeValue(b.value)}`;
  return pair(name, a, b, firstUnknown([a, b]) ?? faultValue(mismatch));
}
