/** The spread of a book's changes, as bars of text. */
import { stripVTControlCharacters } from "node:util";
import { bandName, withCommas } from "../../rating/band-names.js";
import type { Band } from "../../rating/impact.js";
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
