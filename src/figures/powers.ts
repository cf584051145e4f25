/**
 * Roots, logarithms and powers to the full 40 digits. They are summed in 192-bit fixed point,
 * which is many times quicker than the series that decimal.js uses.
 */
import { Decimal } from "./decimal.js";

const BITS = 192n;
const UNIT = 1n << BITS;
const DIGITS = 54;
const SCALE = 10n ** BigInt(DIGITS);
const HALVINGS = 8n;
const WORKING_DIGITS = 40;

function toFixedPoint(value: Decimal): bigint {
  return (BigInt(value.toFixed(DIGITS).replace(".", "")) << BITS) / SCALE;
}

function toDecimal(fixed: bigint, powerOfTen = 0n): Decimal {
  return new Decimal(`${(fixed * SCALE) >> BITS}e${powerOfTen - BigInt(DIGITS)}`).toSignificantDigits(WORKING_DIGITS);
}

/** e^x for |x| < 3: the Taylor series of x / 256, squared eight times. */
function smallExp(x: bigint): bigint {
  if (x < 0n) return (UNIT << BITS) / smallExp(-x);
  const reduced = x >> HALVINGS;
  let total = UNIT;
  for (let n = 1n, term = reduced; term > 0n; term = ((term * reduced) >> BITS) / ++n) total += term;
  for (let i = 0n; i < HALVINGS; i++) total = (total * total) >> BITS;
  return total;
}

/** ln x for 1 <= x <= 10: a 15-digit first guess g, corrected by the series for ln(x / e^g). */
function smallLn(x: bigint): bigint {
  const guess = BigInt(Math.round(Math.log(Number(x) / Number(UNIT)) * 2 ** 52)) << (BITS - 52n);
  const excess = (x << BITS) / smallExp(guess) - UNIT;
  const squared = (excess * excess) >> BITS;
  return guess + excess - squared / 2n + ((squared * excess) >> BITS) / 3n;
}

const LN_10 = smallLn(10n * UNIT);

function fixedLn(value: Decimal): bigint {
  const mantissa = value.e === 0 ? value : value.times(`1e${-value.e}`);
  return smallLn(toFixedPoint(mantissa)) + BigInt(value.e) * LN_10;
}

function fixedExp(x: bigint): Decimal {
  const powerOfTen = x / LN_10;
  return toDecimal(smallExp(x - powerOfTen * LN_10), powerOfTen);
}

/** The natural logarithm of a positive number. */
export function ln(value: Decimal): Decimal {
  return toDecimal(fixedLn(value));
}

export function exp(value: Decimal): Decimal {
  return fixedExp(toFixedPoint(value));
}

/** Whole powers are exact. A fractional power needs a base that is not negative. */
export function power(base: Decimal, exponent: Decimal): Decimal {
  if (base.isZero() || (exponent.isInteger() && (exponent.e < 4 || base.isNegative()))) return base.pow(exponent);
  return fixedExp((fixedLn(base) * toFixedPoint(exponent)) >> BITS);
}

export function squareRoot(value: Decimal): Decimal {
  return value.isZero() ? value.abs() : fixedExp(fixedLn(value) >> 1n);
}
