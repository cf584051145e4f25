/** What a folder of CSVs cannot say about itself: which columns are keys, their units, and the headline. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { fail } from "../../base/errors.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { UNITS, type Unit } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";

export const INDEX_FILE = ".ratemake-index.json";

export interface ExhibitIndex {
  readonly format: 1;
  readonly title: string;
  /** In the filing's order. A column that is not in `units` holds plain numbers, text, or a mixture of units. */
  readonly exhibits: readonly {
    name: string;
    title: string;
    keys: readonly string[];
    units: Readonly<Record<string, Unit>>;
  }[];
  /** Each row is its `rowName`. */
  readonly headline: readonly { exhibit: string; columns: readonly string[]; rows: readonly string[] }[];
}

export function indexOf(filing: Filing): ExhibitIndex {
  return {
    format: 1,
    title: filing.definition.title,
    exhibits: filing.printedExhibits.map((exhibit) => ({
      name: exhibit.name,
      title: exhibit.title,
      keys: exhibit.keys,
      units: unitsOf(exhibit),
    })),
    headline: headlineIndex(filing),
  };
}

export function headlineIndex(filing: Filing): ExhibitIndex["headline"] {
  return headlineOf(filing).map(({ exhibit, columns, rows }) => ({
    exhibit: exhibit.name,
    columns,
    rows: rows.map((row) => rowName(exhibit.rows[row]?.keys ?? [])),
  }));
}

export function rowName(keys: readonly string[]): string {
  return keys.join(" / ");
}

/** Undefined for a folder that ratemake did not write. */
export function readIndex(folder: string): ExhibitIndex | undefined {
  const file = join(folder, INDEX_FILE);
  if (!existsSync(file)) return undefined;
  const [text, texts] = [z.string(), z.array(z.string())];
  const schema = z.object({
    format: z.literal(1),
    title: text,
    exhibits: z.array(z.object({ name: text, title: text, keys: texts, units: z.record(text, z.enum(UNITS)) })),
    headline: z.array(z.object({ exhibit: text, columns: texts, rows: texts })),
  });
  const json = readFileSync(file, "utf8").trim();
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    return fail("input", "this index is damaged. Build the exhibits again, or delete it", { file });
  }
}

function unitsOf(exhibit: Exhibit): Record<string, Unit> {
  const units = exhibit.printedColumns.flatMap(({ name }) => {
    const read = exhibit.column(name);
    const found = new Set<Unit>();
    for (const row of exhibit.rows.keys()) {
      if (isDecimal(read(row).value)) found.add(exhibit.format(name, row).unit);
      if (found.size > 0 && exhibit.hasOneFormat(name)) break;
    }
    const [unit = "number", other] = found;
    return unit === "number" || other ? [] : [[name, unit] as const];
  });
  return Object.fromEntries(units);
}
