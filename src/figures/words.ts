/**
 * The digits of a decimal, which decimal.js keeps in `d` as words of seven, with the point between two words. Sums and
 * products of a few words are exact as JavaScript numbers, since they stay below 2^53.
 */
import { Decimal } from "./decimal.js";

export const WORD_DIGITS = 7;
export const WORD = 1e7;

/** The power of 10,000,000 that the first word counts. */
export function topOf({ e }: Decimal): number {
  return Math.floor(e / WORD_DIGITS);
}

/** The word that counts this power of 10,000,000. */
export function wordAt({ d, e }: Decimal, power: number): number {
  const index = Math.floor(e / WORD_DIGITS) - power;
  return index >= 0 && index < d.length ? (d[index] as number) : 0;
}

export function digitsIn(word: number): number {
  let digits = 1;
  for (let bound = 10; word >= bound; bound *= 10) digits++;
  return digits;
}

/** The first of the words counts the power `top`. */
export function fromWords(sign: number, top: number, words: readonly number[], count = words.length): Decimal {
  const value = new Decimal(0);
  let first = 0;
  let end = count;
  while (end > 0 && words[end - 1] === 0) end--;
  if (end === 0) return value;
  while (words[first] === 0) first++;
  const parts: { d: number[]; e: number; s: number } = value;
  parts.d = words.slice(first, end);
  parts.e = (WORD_DIGITS * (top - first) + digitsIn(words[first] as number) - 1) | 0;
  parts.s = sign;
  return value;
}
