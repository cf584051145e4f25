/** Reads a column of plain lines without making a string or a decimal of each cell. */
import { TENS } from "../../figures/decimal.js";
import type { DecimalMark } from "../options.js";
import type { PlainLines } from "../plain-lines.js";

export interface PlainNumbers {
  /** Of the column in its file. */
  readonly index: number;
  readonly values: Float64Array;
  /** Each value exactly, as three whole numbers: units, billionths, and billionths of those. */
  readonly parts: Float64Array;
}

const [MINUS, ZERO] = [45, 48];
const MARKS = { point: 46, comma: 44 };
/** In one part, so that millions of parts add up exactly. */
const DIGITS = 9;
/** A whole number of this many digits is exact as a JavaScript number. */
const SAFE_DIGITS = 15;

/** Nothing, unless every cell is bare digits, perhaps with a minus sign and the decimal mark. */
export function plainNumbers(lines: PlainLines, index: number, mark?: DecimalMark): PlainNumbers | undefined {
  const { chars, size } = lines;
  const [values, parts] = [new Float64Array(size), new Float64Array(3 * size)];
  const markCode = mark ? MARKS[mark] : -1;
  for (let row = 0; row < size; row++) {
    const stop = lines.stop(row, index);
    const sign = chars[lines.start(row, index)] === MINUS ? -1 : 1;
    const start = lines.start(row, index) + (sign < 0 ? 1 : 0);
    let digits = 0;
    let places = -1;
    let whole = 0;
    for (let i = start; i < stop; i++) {
      const digit = (chars[i] as number) - ZERO;
      if (chars[i] === markCode && places < 0) {
        places = 0;
        continue;
      }
      if (digit < 0 || digit > 9 || places === 2 * DIGITS || (places < 0 && i - start === DIGITS)) return undefined;
      digits = 10 * digits + digit;
      if (places < 0) whole = digits;
      else {
        const part = 3 * row + (places < DIGITS ? 1 : 2);
        (parts[part] as number) += sign * digit * (TENS[DIGITS - 1 - (places++ % DIGITS)] as number);
      }
    }
    if (start === stop || places === 0) return undefined;
    parts[3 * row] = sign * whole;
    values[row] =
      stop - start <= SAFE_DIGITS
        ? (sign * digits) / (TENS[Math.max(places, 0)] as number)
        : Number(lines.simpleCell(row, index)?.replace(",", "."));
  }
  return { index, values, parts };
}
