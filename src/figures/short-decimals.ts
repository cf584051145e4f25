/** Quicker ways to decimal.js's own results, for the short numbers that files hold. */
import { Decimal, isSmallCount, TENS } from "./decimal.js";
import { fromWords, topOf, WORD, WORD_DIGITS, wordAt } from "./words.js";

/** A sum below this has room for another short number, and for what its fractions carry. */
const LARGEST_SUM = 2 ** 52;

/** At most fourteen digits before the point, and seven after. */
function isShort(value: Decimal): boolean {
  const top = topOf(value);
  return top <= 1 && value.d.length <= top + 2;
}

/** From a whole part and ten-millionths, which may differ in sign and be more than one word. */
function fromParts(whole: number, fraction: number): Decimal {
  const sign = whole + Math.floor(fraction / WORD) < 0 ? -1 : 1;
  const carry = Math.floor((sign * fraction) / WORD);
  const units = sign * whole + carry;
  const high = Math.floor(units / WORD);
  const words = [(high / WORD) | 0, (high % WORD) | 0, (units % WORD) | 0, (sign * fraction - carry * WORD) | 0];
  return fromWords(sign, 2, words);
}

/** `fromText`, for plain digits such as -1234.50. */
export function fromPlainText(text: string): Decimal {
  const point = text.indexOf(".");
  const places = point < 0 ? 0 : text.length - point - 1;
  const scale = TENS[WORD_DIGITS - places];
  if (scale === undefined || text.length > 2 * WORD_DIGITS) return fromText(text);
  const unit = TENS[places] as number;
  const units = Math.round(Number(text) * unit);
  const whole = Math.trunc(units / unit);
  return fromParts(whole, (units - whole * unit) * scale);
}

/** Digits, perhaps with an exponent. There is no negative zero. */
export function fromText(text: string): Decimal {
  // Parsing leaves room for many more digits than there are. A copy has none, and takes half the memory.
  const value = new Decimal(new Decimal(text));
  return value.isZero() ? value.abs() : value;
}

/** `value.toNumber()` */
export function nearestNumber(value: Decimal): number {
  if (value.e >= WORD_DIGITS || !isShort(value)) return value.toNumber();
  return (value.s * (wordAt(value, 0) * WORD + wordAt(value, -1))) / WORD;
}

/** `a.plus(b)`, which is several times quicker where both are whole dollars. */
export function added(a: Decimal, b: Decimal): Decimal {
  if (!isSmallCount(a) || !isSmallCount(b)) return a.plus(b);
  return b.isZero() ? a : new Decimal((a.d[0] ?? 0) + (b.d[0] ?? 0));
}

/** A sum, without a new decimal for each short number. */
export function total(numbers: readonly Decimal[]): Decimal {
  let whole = 0;
  let fraction = 0;
  let rest: Decimal | undefined;
  for (const number of numbers) {
    if (isShort(number) && Math.abs(whole) < LARGEST_SUM) {
      whole += number.s * (wordAt(number, 1) * WORD + wordAt(number, 0));
      fraction += number.s * wordAt(number, -1);
    } else rest = rest?.plus(number) ?? number;
  }
  if (rest && whole === 0 && fraction === 0) return rest;
  const short = fromParts(whole, fraction);
  return rest?.plus(short) ?? short;
}

/** `a.cmp(b)`, without its copy of `b`. */
export function compared(a: Decimal, b: Decimal): number {
  const left = a.d[0] === 0 ? 0 : a.s;
  const right = b.d[0] === 0 ? 0 : b.s;
  if (left !== right || left === 0) return Math.sign(left - right);
  let difference = a.e - b.e;
  for (let i = 0; difference === 0 && i < a.d.length && i < b.d.length; i++)
    difference = (a.d[i] as number) - (b.d[i] as number);
  return Math.sign(left * (difference || a.d.length - b.d.length)) || 0;
}

/** Lists of numbers as whole multiples of one power of ten, which has about as few `places` as they need. Digits past `most` places may be cut. */
export function wholeUnits(
  lists: readonly (readonly Decimal[])[],
  most: number,
): { places: number; lists: bigint[][] } {
  let words = 0;
  for (const list of lists) for (const value of list) words = Math.max(words, value.d.length - 1 - topOf(value));
  words = Math.min(words, Math.ceil(most / WORD_DIGITS));
  const unitsOf = (value: Decimal): bigint => {
    const top = Math.max(topOf(value), 1 - words);
    let units = BigInt(wordAt(value, top) * WORD + wordAt(value, top - 1));
    for (let power = top - 2; power >= -words; power--) units = units * BigInt(WORD) + BigInt(wordAt(value, power));
    return value.s < 0 ? -units : units;
  };
  return { places: words * WORD_DIGITS, lists: lists.map((list) => list.map(unitsOf)) };
}
