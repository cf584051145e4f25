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

/** A whole number from 0 to 9,999,999, as most keys and many amounts are. It is `d[0]`. */
export function isSmallCount({ d, e, s }: Decimal): boolean {
  return s > 0 && d.length === 1 && e >= 0 && e < 7;
}

/** Whole numbers of up to this many digits are exact as JavaScript numbers. */
const SAFE_DIGITS = 15;

/** The usual case of `decimalText`, read straight from the digits. Undefined near a tie, and for very long or small numbers. */
function quickText({ d, e, s }: Decimal, places: number): string | undefined {
  const kept = e + 1 + places;
  if (kept < 1 || kept > SAFE_DIGITS || places < 0) return undefined;
  let digits = String(d[0]);
  for (let i = 1; digits.length < kept + 2; i++) digits += String(d[i] ?? 0).padStart(7, "0");
  if (digits.startsWith("49", kept)) return undefined;
  const units = Number(digits.slice(0, kept)) + Number(digits.charAt(kept) >= "5");
  const text = String(units).padStart(places + 1, "0");
  return `${s < 0 && units > 0 ? "-" : ""}${places ? `${text.slice(0, -places)}.${text.slice(-places)}` : text}`;
}

/** Plain digits with no exponent and no negative zero: `places` decimals, or all trusted ones. */
export function decimalText(value: Decimal, places?: number): string {
  if (places === undefined) return isSmallCount(value) ? String(value.d[0]) : settle(value).toFixed();
  const quick = quickText(value, places);
  if (quick) return quick;
  const rounded = roundDecimal(value, places);
  return (rounded.isZero() ? rounded.abs() : rounded).toFixed(Math.max(places, 0));
}

/** `a.plus(b)`, which is several times quicker where both are whole dollars. */
export function added(a: Decimal, b: Decimal): Decimal {
  if (!isSmallCount(a) || !isSmallCount(b)) return a.plus(b);
  return b.isZero() ? a : new Decimal((a.d[0] ?? 0) + (b.d[0] ?? 0));
}
