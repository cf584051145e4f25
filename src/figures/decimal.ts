/**
 * Exact decimal arithmetic. Sums and products of filed figures are exact; quotients, roots and
 * logarithms keep 40 significant digits.
 */
import { Decimal as DecimalJs } from "decimal.js";

export const Decimal = DecimalJs.clone({
  precision: 40,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -200,
  toExpPos: 200,
});
export type Decimal = DecimalJs;

/** Digits that survive a chain of 40-digit operations. */
const TRUSTED_DIGITS = 30;
/** decimal.js stores seven digits a word; a number of fewer words than this was never cut short. */
const LONG = 5;
const GUARD_PLACES = 20;

export type RoundingMode = "nearest" | "down" | "up" | "floor";
const MODES = {
  nearest: Decimal.ROUND_HALF_UP,
  down: Decimal.ROUND_DOWN,
  up: Decimal.ROUND_UP,
  floor: Decimal.ROUND_FLOOR,
};

/** By the tag that decimal.js itself goes by, which is several times quicker than `instanceof`. */
export function isDecimal(value: unknown): value is Decimal {
  return typeof value === "object" && (value as { toStringTag?: string } | null)?.toStringTag === "[object Decimal]";
}

/** Drops the noise in the last digits of a long result, so that 1 / 3 x 3 is 1. */
export function settle(value: Decimal): Decimal {
  return value.d.length < LONG ? value : value.toSignificantDigits(TRUSTED_DIGITS);
}

/**
 * Rounds to `places` decimals (negative for tens, hundreds), half away from zero unless told otherwise.
 * A tie reached through a repeating quotient, such as 1 / 3 x 1.5, is still a tie.
 */
export function roundDecimal(value: Decimal, places: number, mode: RoundingMode = "nearest"): Decimal {
  if (places < 0) {
    const unit = new Decimal(10).pow(-places);
    return roundDecimal(value.div(unit), 0, mode).times(unit);
  }
  if (value.decimalPlaces() <= places) return value;
  const guarded = value.d.length < LONG - 1 ? value : value.toDecimalPlaces(places + GUARD_PLACES);
  return guarded.toDecimalPlaces(places, MODES[mode]);
}

/** A whole number from 0 to 9,999,999, as most keys and many amounts are. It is `d[0]`. */
export function isSmallCount({ d, e, s }: Decimal): boolean {
  return s > 0 && d.length === 1 && e >= 0 && e < 7;
}

/** The powers of ten that are exact as JavaScript numbers. */
export const TENS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Many times the relative error of a few operations in binary floating point. */
const BINARY_ERROR = 1e-14;

/** The usual case of `decimalText`, worked in binary. Undefined near a tie, and for very long or small numbers. */
function quickText({ d, e, s }: Decimal, places: number): string | undefined {
  const unit = TENS[places];
  const shift = places + 7 * Math.floor(e / 7);
  const scale = TENS[Math.abs(shift)];
  if (unit === undefined || scale === undefined) return undefined;
  let words = 0;
  for (let i = Math.min(d.length, 4) - 1; i >= 0; i--) words = words / 1e7 + (d[i] as number);
  const scaled = shift < 0 ? words / scale : words * scale;
  const units = Math.round(scaled);
  if (0.5 - Math.abs(scaled - units) <= scaled * BINARY_ERROR) return undefined;
  const whole = Math.floor(units / unit);
  const text = places === 0 ? String(whole) : whole + decimalsText(units - whole * unit, places);
  return s < 0 && units > 0 ? `-${text}` : text;
}

/** By their number of places. There are few of the usual ones, and spelling a number takes most of a cell's time. */
const DECIMALS = [0, 1, 2, 3, 4].map((places) => new Array<string | undefined>(10 ** places));

/** `.050` */
function decimalsText(units: number, places: number): string {
  const known = DECIMALS[places];
  const text = known?.[units] ?? `.${String(units).padStart(places, "0")}`;
  if (known) known[units] = text;
  return text;
}

/** Plain digits with no exponent and no negative zero: `places` decimals, or all trusted ones. */
export function decimalText(value: Decimal, places?: number): string {
  if (places === undefined) return isSmallCount(value) ? String(value.d[0]) : settle(value).toFixed();
  const quick = quickText(value, places);
  if (quick) return quick;
  const rounded = roundDecimal(value, places);
  return (rounded.isZero() ? rounded.abs() : rounded).toFixed(Math.max(places, 0));
}
