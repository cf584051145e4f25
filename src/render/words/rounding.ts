/** What a reader with a calculator must know about rounding. It is said once for a page, and in a footnote only where that differs. */
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Rule } from "../../engine/tables/rule.js";
import { isPercent, type Table } from "../../engine/tables/table.js";
import { isDecimal, settle } from "../../figures/decimal.js";
import { listed } from "./english.js";
import { pageFormat, typedNumber } from "./spelling.js";

export function placesText(places: number, unit?: string): string {
  if (isPercent(unit)) return places > 2 ? `0.${"0".repeat(places - 3)}1%` : `${10 ** (2 - places)}%`;
  if (places < 0) return `the nearest ${typedNumber(String(10 ** -places), 4)}`;
  if (unit === "dollars" && (places === 0 || places === 2)) return places ? "the cent" : "the dollar";
  return places === 0 ? "a whole number" : `${places} decimal${places === 1 ? "" : "s"}`;
}

/** Some of these cells have more decimals than a page shows. */
export function hidesDecimals(table: Table, column: string, rows: Iterable<number>): boolean {
  const read = table.column(column);
  for (const row of rows) {
    const { value } = read(row);
    const decimals = isDecimal(value) ? settle(value).decimalPlaces() : 0;
    if (decimals > 0 && decimals > pageFormat(table, column, row).places) return true;
  }
  return false;
}

/** `, rounded to 2 decimals`, unless the rule rounds these rows just as they are `shown`. */
export function ownRounding(
  exhibit: Exhibit,
  column: string,
  rule: Rule,
  rows: readonly number[],
  shown: boolean,
): string {
  const { round, show } = rule.definition;
  if (!round) return "";
  const wordings = new Set<string>();
  const isUniform = round.expression.kind === "literal" && (show?.expression.kind ?? "literal") === "literal";
  for (const row of isUniform ? rows.slice(0, 1) : rows) {
    const keys = exhibit.rows[row]?.keys ?? [];
    const places = rule.round(keys);
    if (places === undefined || (shown && places >= 0 && places === pageFormat(exhibit, column, row).places)) continue;
    wordings.add(placesText(places, rule.unit(keys)));
  }
  return wordings.size ? `, rounded to ${listed([...wordings], "or")}` : "";
}

/** `lines` and `borrowed` figures hide decimals. `rounds` is whether any other line is rounded. */
export function roundingSentence(lines: readonly string[], borrowed: readonly string[], rounds: boolean): string[] {
  const unrounded = [
    ...(lines.length ? [`in ${listed(lines)}`] : []),
    ...(borrowed.length ? [`for ${listed(borrowed)}`] : []),
  ];
  if (unrounded.length === 0)
    return rounds ? ["Figures are rounded as shown, and later lines use the rounded figures."] : [];
  const hidden = `Figures ${listed(unrounded)} are carried unrounded, with more decimals than are shown, so a calculator may differ slightly.`;
  return [rounds ? `${hidden} The others are rounded as shown.` : hidden];
}
