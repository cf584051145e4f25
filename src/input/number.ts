/** Numbers as people write them: `$1,234,567`, `(1,234)`, `+5.0%`, `1.2E+06`, `1.234,5`, and a dash for zero. */

import { LIMITS } from "../base/limits.js";
import { Decimal } from "../figures/decimal.js";
import { fromPlainText, fromText } from "../figures/short-decimals.js";
import type { DecimalMark } from "./options.js";

export interface WrittenNumber {
  value: Decimal;
  /** Decimals written, as a fraction: 5.0% has 3. */
  places: number;
  percent: boolean;
}

const LONGEST = 3 * LIMITS.exponent;
/** Whole numbers this short are exact as JavaScript numbers, which decimal.js takes in without parsing. */
const SHORT_WHOLE = /^\d{1,7}$/;
const PLAIN = /^-?\d{1,30}(?:\.\d{1,30})?$/;
const DASHES = /[\u2010-\u2015\u2212]/g;
const ACCOUNTING_ZERO = /^[$€£¥]? ?--?(?: ?[$€£¥%])?$/;
/** What stands before the digits, the digits, the exponent, and what follows. */
const PARTS = /^([-+($€£¥ ]*)([\d.,](?:[\d.,'’ ]*[\d.,])?)(?:e([-+]?\d+))?([-)%$€£¥ ]*)$/i;
/** The ways that signs (n is the number, c a currency) may be arranged. */
const ARRANGEMENT = /^(?:[-+]?(?:c?n|nc|n%)|c[-+]n|c?n-|\((?:c?n|nc|n%)\)|c\(n\)|\(n\)[c%])$/;
/** Thousands come in threes with one separator throughout, so `12,50` is never taken for 1250. */
const DIGITS = {
  point: /^(\d*|[1-9]\d{0,2}([,'’ ])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.'’ ])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

/** Undefined for anything but one number, within the limit on its size. */
export function parseNumber(text: string, decimal: DecimalMark = "point"): WrittenNumber | undefined {
  if (SHORT_WHOLE.test(text)) return { value: new Decimal(Number(text)), places: 0, percent: false };
  if (decimal === "point" && PLAIN.test(text)) {
    const point = text.indexOf(".");
    return { value: fromPlainText(text), places: point < 0 ? 0 : text.length - point - 1, percent: false };
  }
  const written = parseFormatted(text, decimal);
  return written === "too large" ? undefined : written;
}

/** A number under either decimal mark. */
export function isNumber(text: string): boolean {
  return PLAIN.test(text) || (parseNumber(text, "point") ?? parseNumber(text, "comma")) !== undefined;
}

/** A number in form, but past the limit on powers of ten. */
export function isOutOfRange(text: string, decimal: DecimalMark): boolean {
  return parseFormatted(text, decimal) === "too large";
}

/** Digits that stand for a name: class 0005, limit 30/60. */
export function isCode(text: string): boolean {
  return /^(?:0\d+|\d+(?:\/\d+)+)$/.test(text);
}

function parseFormatted(text: string, decimal: DecimalMark): WrittenNumber | "too large" | undefined {
  if (text.length > LONGEST) return undefined;
  const tidy = text.replace(DASHES, "-").replace(/\s+/g, " ").trim();
  if (ACCOUNTING_ZERO.test(tidy)) return { value: new Decimal(0), places: 0, percent: tidy.endsWith("%") };
  const [, before = "", digits = "", exponent = "0", after = ""] = PARTS.exec(tidy) ?? [];
  const signs = `${before}n${after}`.replaceAll(" ", "").replace(/[$€£¥]/g, "c");
  const [, whole = "", , fraction = ""] = DIGITS[decimal].exec(digits) ?? [];
  if (whole + fraction === "" || !ARRANGEMENT.test(signs)) return undefined;
  // ($000) says that a column is in thousands.
  if (digits === "000" && signs !== "n") return undefined;
  if (Math.abs(Number(exponent)) > LIMITS.exponent) return "too large";

  const percent = signs.includes("%");
  const power = Number(exponent) - (percent ? 2 : 0);
  const value = fromText(`${/[-(]/.test(signs) ? "-" : ""}0${whole.replace(/\D/g, "")}.${fraction}0e${power}`);
  if (Math.abs(value.e) > LIMITS.exponent) return "too large";
  return { value, places: Math.max(0, fraction.length - power), percent };
}
