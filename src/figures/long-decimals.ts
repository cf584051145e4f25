/**
 * Quicker ways to decimal.js's own products and quotients of 40 digits. Its time goes to carrying after each word, which
 * here is done once, at the end. What these cannot be sure of is left to it.
 */
import { Decimal, isSmallCount, TENS } from "./decimal.js";
import { digitsIn, fromWords, topOf, WORD, WORD_DIGITS } from "./words.js";

/** Forty digits lie in at most this many words. */
const MOST_WORDS = 7;
/** A quotient may open with a zero and then one digit. This many words leave at least nine digits beyond the fortieth. */
const QUOTIENT_WORDS = 9;
/** A quotient's last word is out by less than this. */
const SLACK = 4;

const sums = new Float64Array(2 * MOST_WORDS + 1);
const left = new Float64Array(QUOTIENT_WORDS + MOST_WORDS + 1);
const words = Array.from(sums, () => 0);

function suits({ d }: Decimal): boolean {
  return d.length <= MOST_WORDS && d[0] !== 0;
}

/** `a.times(b)` */
export function multiplied(a: Decimal, b: Decimal): Decimal {
  if (!suits(a) || !suits(b)) return a.times(b);
  if (isSmallCount(b) && b.d[0] === 1 && a.d.length < MOST_WORDS - 1) return a;
  // Two words come first: one for what the product carries, and one for what rounding it may.
  const count = a.d.length + b.d.length + 1;
  for (let i = 0; i < count; i++) sums[i] = 0;
  for (let i = 0; i < a.d.length; i++)
    for (let j = 0; j < b.d.length; j++) (sums[i + j + 2] as number) += (a.d[i] as number) * (b.d[j] as number);
  return rounded(a.s * b.s, topOf(a) + topOf(b) + 2, count, 0) ?? a.times(b);
}

/**
 * `a.div(b)`, by long division. Each word of the quotient is estimated in binary, and may be out by one. What is `left` of
 * the dividend stays exact, so the next word makes up for that.
 */
export function divided(a: Decimal, b: Decimal): Decimal {
  if (a.d[0] === 0 && b.d[0] !== 0 && b.s > 0) return a;
  if (!suits(a) || !suits(b)) return a.div(b);
  const { d } = b;
  for (let i = 0; i < left.length; i++) left[i] = i < a.d.length ? (a.d[i] as number) : 0;
  let divisor = 0;
  for (let j = d.length - 1; j >= 0; j--) divisor = divisor / WORD + (d[j] as number);
  sums[0] = 0;
  for (let i = 0; i < QUOTIENT_WORDS; i++) {
    const next = (left[i + 1] as number) + ((left[i + 2] as number) + (left[i + 3] as number) / WORD) / WORD;
    const word = Math.round(((left[i] as number) + next / WORD) / divisor);
    for (let j = 0; j < d.length; j++) (left[i + j] as number) -= word * (d[j] as number);
    (left[i + 1] as number) += (left[i] as number) * WORD;
    sums[i + 1] = word;
  }
  return rounded(a.s * b.s, topOf(a) - topOf(b) + 1, QUOTIENT_WORDS + 1, SLACK) ?? a.div(b);
}

/** The first `count` of the sums, to 40 digits. Undefined if an error of `slack` in the last could put them across a tie. */
function rounded(sign: number, top: number, count: number, slack: number): Decimal | undefined {
  carry(count);
  let first = 0;
  while (words[first] === 0) first++;
  const wanted = Decimal.precision + WORD_DIGITS - digitsIn(words[first] as number);
  const cut = first + Math.floor(wanted / WORD_DIGITS);
  if (cut >= count) return fromWords(sign, top, words, count);
  const unit = TENS[WORD_DIGITS - (wanted % WORD_DIGITS)] as number;
  const dropped = (words[cut] as number) - Math.floor((words[cut] as number) / unit) * unit;
  if (slack && Math.abs((dropped - unit / 2) * WORD + (words[cut + 1] as number)) <= slack) return undefined;
  (sums[cut] as number) += dropped < unit / 2 ? -dropped : unit - dropped;
  carry(cut + 1);
  return fromWords(sign, top, words, cut + 1);
}

/** Turns the sums into words, in both lists. */
function carry(count: number): void {
  let carried = 0;
  for (let i = count - 1; i >= 0; i--) {
    const sum = (sums[i] as number) + carried;
    carried = Math.floor(sum / WORD);
    sums[i] = sum - carried * WORD;
    words[i] = (sum - carried * WORD) | 0;
  }
}
