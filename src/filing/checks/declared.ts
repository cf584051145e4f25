/** Runs the `checks` that a filing and its templates declare. */

import { at, RatemakeError } from "../../base/errors.js";
import type { CheckDefinition } from "../../engine/definition.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { whereGiven } from "../../engine/tables/given.js";
import { decimalText, isDecimal } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import { truthOf } from "../../figures/logic.js";
import { valueText } from "../../figures/value.js";
import { andMore } from "../../input/reading.js";
import type { Finding } from "./findings.js";

const MOST_PLACES = 4;

export interface Check {
  readonly definition: CheckDefinition;
  readonly exhibit: Exhibit;
}

/** One finding for a check that fails, from the first row in which it does. */
export function runCheck({ definition, exhibit }: Check): Finding[] {
  try {
    const holds = exhibit.column("holds");
    const failing = [...exhibit.rows.keys()].filter((row) => truthOf(holds(row).value) === false);
    const [row] = failing;
    if (row === undefined) return [];
    const words = definition.message.map((piece, i) => (i % 2 ? figureText(exhibit, piece, row) : piece));
    const place = (exhibit.has("at") ? whereGiven(exhibit, "at", row) : undefined) ?? exhibit.definition.place;
    const more = variesByRow(exhibit, definition, failing) ? andMore(failing.length) : "";
    const message = `${segmentOf(exhibit, row)}${words.join("")}${more}`;
    return [{ level: definition.level, place, message, about: exhibit.has("at") ? undefined : message }];
  } catch (error) {
    // A figure that cannot be computed is reported by the exhibit that it belongs to.
    if (error instanceof RatemakeError && error.code === "calculation") return [];
    throw error;
  }
}

/** A template cannot know the filing's segments by name, so its message starts with those of the row. */
function segmentOf(exhibit: Exhibit, row: number): string {
  const by = exhibit.definition.use?.by ?? [];
  const segment = describeKeys(
    exhibit.keys,
    at(exhibit.rows, row).keys.map((key, i) => (by.includes(at(exhibit.keys, i)) ? key : undefined)),
  );
  return segment && `for ${segment}, `;
}

function variesByRow(exhibit: Exhibit, { message }: CheckDefinition, rows: readonly number[]): boolean {
  const columns = message.filter((_, i) => i % 2);
  return columns.some((column) => new Set(rows.map((row) => exhibit.cell(column, row).toString())).size > 1);
}

/** As the column that it repeats shows it. */
function figureText(exhibit: Exhibit, column: string, row: number): string {
  const { value } = exhibit.cell(column, row);
  if (!isDecimal(value)) return valueText(value);
  const { places, unit } = exhibit.format(column, row);
  const shown = Math.min(places, MOST_PLACES);
  if (unit !== "percent" && unit !== "change") return decimalText(value, Math.min(shown, value.decimalPlaces()));
  return `${unit === "change" && value.gt(0) ? "+" : ""}${decimalText(value.times(100), Math.max(0, shown - 2))}%`;
}
