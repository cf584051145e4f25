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

export function isDecimal(value: unknown): value is Decimal {
  return value instanceof Decimal;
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

/** Plain digits with no exponent and no negative zero: `places` decimals, or all trusted ones. */
export function decimalText(value: Decimal, places?: number): string {
  if (places === undefined) return settle(value).toFixed();
  const digits = roundDecimal(value, places).toFixed();
  const point = digits.indexOf(".");
  if (places <= 0) return digits;
  return point < 0 ? `${digits}.${"0".repeat(places)}` : digits.padEnd(point + 1 + places, "0");
}
