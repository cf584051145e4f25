/** The printed figures that a filing is known not to give, each with what it gives instead and why. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fail, type Place } from "../../base/errors.js";
import { valueText } from "../../figures/value.js";
import { readSheet } from "../../input/sheet.js";
import { readTable } from "../../input/table.js";

export interface KnownDifference {
  readonly table: string;
  /** The row's keys, joined by slashes. */
  readonly key: string;
  readonly column: string;
  readonly printed: string;
  readonly recomputed: string;
  readonly reason: string;
  readonly place: Place;
}

/** The reason that a difference has until someone gives it one. */
export const UNEXPLAINED = "Not yet explained";
export const FIELDS = ["table", "key", "column", "printed", "recomputed", "reason"] as const;

export function isDifferencesFile(name: string): boolean {
  return /(^|-)differences\.csv$/.test(name);
}

/** From `differences.csv`, and each `<part>-differences.csv`, in a folder. */
export async function readKnownDifferences(folder: string): Promise<KnownDifference[]> {
  const differences: KnownDifference[] = [];
  for (const name of readdirSync(folder).filter(isDifferencesFile).sort()) {
    const file = join(folder, name);
    const sheet = await readSheet(file, { totals: "keep" }, file);
    if (sheet.rows.length === 0) continue;
    const { rows, columns } = readTable(sheet, {
      keys: [],
      numbered: "row",
      columns: Object.fromEntries(FIELDS.map((field) => [field, "text"])),
    });
    for (const [row, { line }] of rows.entries()) {
      const [table = "", key = "", column = "", printed = "", recomputed = "", reason = ""] = FIELDS.map((field) =>
        valueText(columns.get(field)?.values[row] ?? ""),
      );
      if (!reason)
        fail("input", "a known difference needs its reason. Say why the figures differ", {
          file,
          line,
          column: "reason",
        });
      differences.push({ table, key, column, printed, recomputed, reason, place: { file, line } });
    }
  }
  return differences;
}
