/** The sheets that a reader may type in: one for each input file, and one for the selections. */
import { at } from "../../base/errors.js";
import type { Input } from "../../engine/tables/input.js";
import { compareKeys, describeKeys, joinKeys } from "../../figures/keys.js";
import { isPrior } from "../../filing/carried-forward.js";
import type { Filing } from "../../filing/filing.js";
import type { Model } from "./model.js";
import { PICK } from "./picks.js";
import { type Cell, type Content, Names, type Places, type Sheet } from "./sheet.js";
import type { StyleName } from "./styles.js";
import { drawGrids, type Grid, headerOf, labelOf, linkTo, plainGrid, REASON } from "./tables.js";
import { givenCell, reasonCell, valueCell } from "./typed-cells.js";

/** An input whose last key is this is a triangle. */
const AGE = "age_months";
const LONGEST_CELL_NAME = 48;
const LABEL_WIDTH = 32;

/** The keys, and the columns that the filing uses. */
export function drawInput(sheet: Sheet, input: Input, model: Model, places: Places): void {
  const columns = [...input.table.columns.keys()];
  const rows = [...input.rows.keys()];
  const isTriangle = input.keys.length > 1 && input.keys.at(-1) === AGE && columns.length > 0;
  const grids = isTriangle ? triangles(input, columns) : [plainGrid(input, columns, rows)];
  drawGrids(sheet, grids, (table, column, row) => givenCell(table, column, row, model), places);
}

function triangles(input: Input, columns: readonly string[]): Grid[] {
  const { keys, rows } = input;
  const segments = new Map<string, Map<string, Map<string, number>>>();
  for (const [row, { keys: values }] of rows.entries()) {
    const [segment, origin] = [joinKeys(values.slice(0, -2)), at(values, -2)];
    const origins = segments.get(segment) ?? new Map<string, Map<string, number>>();
    const ages = origins.get(origin) ?? new Map<string, number>();
    segments.set(segment, origins.set(origin, ages.set(at(values, -1), row)));
  }

  return [...segments.values()].flatMap((origins) => {
    const ages = [...new Set([...origins.values()].flatMap((byAge) => [...byAge.keys()]))].sort(compareKeys);
    const [first = 0] = at([...origins.values()], 0).values();
    return columns.map((column, i) => ({
      heading: i === 0 ? describeKeys(keys.slice(0, -2), at(rows, first).keys) : undefined,
      caption: `${column}, by ${AGE}`,
      header: [at(keys, -2), ...ages],
      labels: 1,
      rows: [...origins]
        .sort(([a], [b]) => compareKeys(a, b))
        .map(([origin, byAge]) => ({
          cells: [{ text: origin }, ...ages.map((age) => ({ text: "", exhibit: input, column, row: byAge.get(age) }))],
          total: false,
        })),
    }));
  });
}

/**
 * A row for each value. Each has a defined name, so that formulas read `(1+expense_trend)^C12`.
 * Picks that are typed beside their figures have only a link to there.
 */
export function drawSelections(sheet: Sheet, filing: Filing, model: Model, places: Places): void {
  const names = new Names();
  const asides = ["Name in formulas", "Source"].map((text) => labelOf(text, "asideHeader"));
  sheet.add([...headerOf(["Selection", "Applies to", "Value", REASON], 2), ...asides]);
  sheet.frozen = { rows: sheet.lines.length, columns: 0 };
  const words = (style: StyleName, value = ""): Content => ({ style, value, wrapAt: LABEL_WIDTH });
  const firstPrior = filing.definition.selections.find(isPrior);
  for (const selection of filing.selections.values()) {
    if (selection.definition === firstPrior) sheet.section("Last year's selections. No result depends on them");
    const { title, by, entries, source } = selection.definition;
    const picks = model.translator.picks.get(selection);
    const page = picks && places.get(picks, PICK, 0);
    const picked = new Set(picks?.rows.map(({ entry }) => entry));
    const [heading, reason, cited] = [words("ruledLabel", title), reasonCell(selection), words("ruledAside", source)];
    if (by.length > 0) {
      const where = page ? linkTo(page, `Type on ${page.sheet.name}`) : words("ruledLabel");
      sheet.add([heading, where, words("ruledLabel"), reason, words("ruledAside"), cited]);
    }
    for (const [row, entry] of entries.entries()) {
      if (picked.has(row)) continue;
      const keyed = [selection.name, ...entry.keys.filter((key) => key !== undefined)].join("_");
      const name = names.forCell(keyed.length > LONGEST_CELL_NAME ? `${selection.name}_${row + 1}` : keyed);
      const value = { ...valueCell(selection, row, model), name };
      const keys = words("label", describeKeys(by, entry.keys) || "any other");
      const [, , cell] = sheet.add(
        by.length > 0
          ? [undefined, keys, value, reasonCell(selection, [entry]), words("aside", name)]
          : [heading, words("ruledLabel"), value, reason, words("ruledAside", name), cited],
      );
      places.set(selection, "value", row, cell as Cell);
    }
  }
}
