/** Amounts and their differences as text. */
import { isDecimal } from "../../figures/decimal.js";
import { type Amount, isRate } from "../../review/diff/amount.js";
import { plainText, shownText } from "../words/numbers.js";

export function amountText(amount: Amount | undefined): string {
  return amount ? shownText(amount.value, amount.format) : "blank";
}

/** As in an exhibit's CSV. */
export function plainAmount(amount: Amount | undefined): string | undefined {
  return amount && plainText(amount.value, amount.format);
}

/** With its sign; a rate's in points, without the percent sign: `+2.1`, `-$14`. */
export function signedText({ value, format }: Amount): string {
  const text = shownText(value, format).replace(/^\+|%$/g, "");
  return isDecimal(value) && value.gt(0) ? `+${text}` : text;
}

/** `+2.1 pts`, `-$14` */
export function differenceText(difference: Amount | undefined): string {
  return difference ? `${signedText(difference)}${isRate(difference.format) ? " pts" : ""}` : "";
}
