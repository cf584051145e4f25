/** The spread of a book's changes, as bars of text. */
import { stripVTControlCharacters } from "node:util";
import type { Decimal } from "../../figures/decimal.js";
import type { Band } from "../../rating/impact.js";
import { shownText } from "../words/numbers.js";
import { textTable } from "./terminal.js";

const LONGEST_BAR = 30;

/** A line for each band: its name, and then a count and a bar, again after the cap if there is one. It has no colour. */
export function histogramText(bands: readonly Band[], capped: boolean): string {
  const most = Math.max(...bands.flatMap(({ risks, risksAfterCap }) => [risks, risksAfterCap]));
  const counted = (risks: number): string[] => [withCommas(risks), "#".repeat(Math.ceil((risks / most) * LONGEST_BAR))];
  const header = ["Change", "Risks", "", ...(capped ? ["After the cap", ""] : [])];
  const rows = bands.map((band) => [
    bandName(band),
    ...counted(band.risks),
    ...(capped ? counted(band.risksAfterCap) : []),
  ]);
  return stripVTControlCharacters(textTable(header, rows, ["left", "right", "left", "right", "left"]));
}

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function bandName({ from, to }: Band): string {
  const [low, high] = [from, to].map((end) => end && percent(end));
  if (low === high) return "no change";
  return low && high ? `${low} to ${high}` : low ? `above ${low}` : `below ${high}`;
}

export function percent(change: Decimal): string {
  return shownText(change, { places: Math.max(2, change.decimalPlaces()), unit: "change" });
}
