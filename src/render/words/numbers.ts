/** A figure as text: plainly for a CSV, or with its unit for a reader. */

import type { Format } from "../../engine/tables/table.js";
import { type Decimal, decimalText, isDecimal } from "../../figures/decimal.js";
import { type Value, valueText } from "../../figures/value.js";

/** `-0.168`, `1.000`. Without a format, all digits. */
export function plainText(value: Value, format?: Format): string {
  return isDecimal(value) ? decimalText(value, format?.places) : valueText(value);
}

/** `-16.8%`, `$1,234`. */
export function shownText(value: Value, { places, unit }: Format): string {
  if (!isDecimal(value)) return valueText(value);
  const percent = unit === "percent" || unit === "change";
  const text = percent ? percentText(value, places) : decimalText(value, places);
  if (unit === "plain") return text;
  const unsigned = text.startsWith("-") ? text.slice(1) : text;
  const point = unsigned.indexOf(".");
  let digits = unsigned;
  for (let end = (point < 0 ? unsigned.length : point) - 3; end > 0; end -= 3)
    digits = `${digits.slice(0, end)},${digits.slice(end)}`;
  const sign = text.startsWith("-") ? "-" : unit === "change" && /[1-9]/.test(text) ? "+" : "";
  return `${sign}${unit === "dollars" ? "$" : ""}${digits}${percent ? "%" : ""}`;
}

/** Moving the point is much quicker than multiplying. */
function percentText(value: Decimal, places: number): string {
  if (places < 2) return decimalText(value.times(100), places - 2);
  const [whole, decimals = ""] = decimalText(value, places).split(".");
  const units = `${whole}${decimals.slice(0, 2)}`.replace(/^(-?)0+(?=\d)/, "$1");
  return places > 2 ? `${units}.${decimals.slice(2)}` : units;
}
