/** A figure as text: plainly for a CSV, or with its unit for a reader. */

import { type Format, isPercent, type Unit } from "../../engine/tables/table.js";
import { type Decimal, decimalText, isDecimal } from "../../figures/decimal.js";
import { type Value, valueText } from "../../figures/value.js";

/** `-0.168`, `1.000`. Without a format, all digits. */
export function plainText(value: Value, format?: Format): string {
  return isDecimal(value) ? decimalText(value, format?.places) : valueText(value);
}

/** `-16.8%`, `$1,234`. */
export function shownText(value: Value, { places, unit }: Format): string {
  if (!isDecimal(value)) return valueText(value);
  return withUnit(isPercent(unit) ? percentText(value, places) : decimalText(value, places), unit);
}

/** Plain digits with their separators and signs. Those of a percentage are in hundredths already. */
export function withUnit(text: string, unit: Unit): string {
  const point = text.indexOf(".");
  const end = point < 0 ? text.length : point;
  if (unit === "plain" || (unit === "number" && end <= 3)) return text;
  const start = text.startsWith("-") ? 1 : 0;
  let digits = text.slice(start);
  for (let cut = end - start - 3; cut > 0; cut -= 3) digits = `${digits.slice(0, cut)},${digits.slice(cut)}`;
  const sign = start ? "-" : unit === "change" && /[1-9]/.test(text) ? "+" : "";
  return `${sign}${unit === "dollars" ? "$" : ""}${digits}${isPercent(unit) ? "%" : ""}`;
}

/** Moving the point is much quicker than multiplying. */
function percentText(value: Decimal, places: number): string {
  if (places < 2) return decimalText(value.times(100), places - 2);
  const [whole, decimals = ""] = decimalText(value, places).split(".");
  const units = `${whole}${decimals.slice(0, 2)}`.replace(/^(-?)0+(?=\d)/, "$1");
  return places > 2 ? `${units}.${decimals.slice(2)}` : units;
}
