/** What `{{ ... }}` stands for: a figure exactly as its exhibit shows it, or a table of several. */
import { at, fail, type Place } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { identifierOf } from "../../engine/definition.js";
import { parseFormula } from "../../engine/formula/parse.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Cell } from "../../engine/tables/rule.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Unknown } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { type Excerpt, excerptOf } from "../../filing/headline.js";
import { exhibitAside } from "../../filing/scratch-exhibit.js";
import { cellText, longDate, spelled } from "../words/spelling.js";

export interface Quoted {
  readonly text: string;
  readonly cell?: Cell;
}

/** Only a reference that stands `alone` in its paragraph may name several figures. */
export function quoted(filing: Filing, written: string, place: Place, alone: boolean): Quoted | Excerpt {
  // Exhibits are named with hyphens everywhere but in formulas, so a writer will use either.
  const text = written.trim().replace(/^[a-z][\w-]*(?=\.)/i, identifierOf);
  const formula = parseFormula(text, place);
  const { expression } = formula;
  if (expression.kind !== "reference")
    fail("filing", `{{ ${text} }} names no figure. Compute it in an exhibit, and write {{ exhibit.column }}`, place);
  const table = expression.table;
  if (table === undefined || table === "selections" || filing.tables.get(table)?.kind === "input")
    return given(filing, text, place);

  const excerpt = excerptOf(formula, filing);
  const { exhibit, rows } = excerpt;
  if (rows.length > 1) {
    if (alone) return excerpt;
    const first = at(exhibit.rows, at(rows, 0)).keys;
    const open = exhibit.keys.flatMap((key, i) =>
      rows.some((row) => at(exhibit.rows, row).keys[i] !== first[i]) ? `${key} = "${first[i]}"` : [],
    );
    const remedy = `Fix its keys, as in [${open.join(", ")}], or give it a paragraph of its own to show them as a table`;
    fail("filing", `{{ ${text} }} names ${rows.length} figures. ${remedy}`, place);
  }
  const [column, row] = [expression.name, at(rows, 0)];
  if (exhibit.cell(column, row).value instanceof Unknown)
    fail("filing", `${exhibit.describe(column, row)} is blank. Name a cell that has a figure`, place);
  return { text: proseText(exhibit, column, row), cell: { table: exhibit, column, row } };
}

/** A selection, or a cell of an input. */
function given(filing: Filing, text: string, place: Place): Quoted {
  const exhibit = exhibitAside(filing, "the narrative", SourceNode.of({ columns: { _figure: text } }, place));
  return { text: proseText(exhibit, "_figure", 0), cell: exhibit.rule("_figure")?.repeated([]) };
}

function proseText(exhibit: Exhibit, column: string, row: number): string {
  const { value } = exhibit.cell(column, row);
  return value instanceof CalendarDate ? longDate(value) : spelled(cellText(exhibit, column, row));
}
