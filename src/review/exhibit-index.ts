/** What a folder of CSVs cannot say about itself: which columns are keys, their units, and the headline. */
import { isDecimal } from "../figures/decimal.js";
import type { Filing } from "../filing/filing.js";
import { headlineOf } from "../filing/headline.js";
import type { Exhibit } from "../filing/tables/exhibit.js";
import type { Unit } from "../filing/tables/table.js";

export const INDEX_FILE = ".ratemake-index.json";

export interface ExhibitIndex {
  readonly format: 1;
  readonly title: string;
  /** In the filing's order. A column that is not in `units` holds plain numbers or text. */
  readonly exhibits: readonly {
    name: string;
    title: string;
    keys: readonly string[];
    units: Readonly<Record<string, Unit>>;
  }[];
  /** Each row is its keys, joined by " / ". */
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
    headline: headlineOf(filing).map(({ exhibit, columns, rows }) => ({
      exhibit: exhibit.name,
      columns,
      rows: rows.map((row) => exhibit.rows[row]?.keys.join(" / ") ?? ""),
    })),
  };
}

function unitsOf(exhibit: Exhibit): Record<string, Unit> {
  const units = exhibit.printedColumns.flatMap(({ name }) => {
    const row = exhibit.rows.findIndex((_, i) => isDecimal(exhibit.cell(name, i).value));
    const unit = row < 0 ? "number" : exhibit.format(name, row).unit;
    return unit === "number" ? [] : [[name, unit] as const];
  });
  return Object.fromEntries(units);
}
