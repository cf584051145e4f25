/** A figure as text: plainly for a CSV, or with its unit for a reader. */

import type { Format } from "../../engine/tables/table.js";
import { decimalText, isDecimal } from "../../figures/decimal.js";
import { type Value, valueText } from "../../figures/value.js";

/** `-0.168`, `1.000`. Without a format, all digits. */
export function plainText(value: Value, format?: Format): string {
  return isDecimal(value) ? decimalText(value, format?.places) : valueText(value);
}

/** `-16.8%`, `$1,234`. */
export function shownText(value: Value, { places, unit }: Format): string {
  if (!isDecimal(value)) return valueText(value);
  const percent = unit === "percent" || unit === "change";
  const text = percent ? decimalText(value.times(100), places - 2) : decimalText(value, places);
  if (unit === "plain") return text;
  const unsigned = text.startsWith("-") ? text.slice(1) : text;
  const point = unsigned.indexOf(".");
  let digits = unsigned;
  for (let end = (point < 0 ? unsigned.length : point) - 3; end > 0; end -= 3)
    digits = `${digits.slice(0, end)},${digits.slice(end)}`;
  const sign = text.startsWith("-") ? "-" : unit === "change" && /[1-9]/.test(text) ? "+" : "";
  return `${sign}${unit === "dollars" ? "$" : ""}${digits}${percent ? "%" : ""}`;
}
