/** Changes, and bands of them, in words. */
import { type Decimal, decimalText } from "../figures/decimal.js";
import type { Band } from "./impact.js";

export function bandName({ from, to }: Band): string {
  const [low, high] = [from, to].map((end) => end && percent(end));
  if (low === high) return "no change";
  return low && high ? `${low} to ${high}` : low ? `above ${low}` : `below ${high}`;
}

export function percent(change: Decimal): string {
  const [whole = "", ...decimals] = decimalText(change.times(100)).split(".");
  return `${change.gt(0) ? "+" : ""}${[withCommas(whole), ...decimals].join(".")}%`;
}

export function withCommas(count: number | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
