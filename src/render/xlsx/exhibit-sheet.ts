/** An exhibit's sheet: its tables as they are printed, the working columns that they need, and its footnotes. */

import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { blocksOf, columnNumber } from "../layout.js";
import { type Footnote, notesOf } from "../words/notes.js";
import type { Model } from "./model.js";
import type { PickGrids } from "./pick-grids.js";
import type { Places, Sheet } from "./sheet.js";
import { drawBlocks, type Filler, plainBlock } from "./tables.js";
import type { Reference } from "./term.js";
import { methodText, naturalFormat } from "./workings.js";

/** `needed` are the exhibit's cells that the workbook computes. */
export function drawExhibit(
  sheet: Sheet,
  exhibit: Exhibit,
  needed: readonly Reference[],
  filing: Filing,
  model: Model,
  places: Places,
  picks: PickGrids,
): void {
  const { printed, note, columns } = exhibit.definition;
  const fill: Filler = (column, row, isTotal) => {
    const cell = model.translator.pool.knownReference(exhibit, column, row);
    const term = cell && model.formulas.get(cell);
    if (!term || places.get(exhibit, column, row)) return undefined;
    const shown = printed && columnNumber(exhibit, column) !== undefined;
    // The format of a working column is not asked for, since that would compute the rows that nothing needs.
    const format = shown ? exhibit.format(column, row) : naturalFormat(term.value);
    const style = term.kind === "iteration" ? "iteration" : isTotal ? "total" : "figure";
    return { style, value: term.value, format, term };
  };
  const place = { places, table: exhibit };
  if (printed) {
    const grids = blocksOf(filing, exhibit).flatMap((block) => picks.around(block, exhibit));
    drawBlocks(sheet, [...grids, ...picks.rest([exhibit])], fill, place);
  }

  const rest = needed.filter(({ column, row }) => !places.get(exhibit, column, row));
  if (rest.length > 0) {
    const wanted = new Set(rest.map(({ column }) => column));
    const names = columns.map(({ name }) => name).filter((name) => wanted.has(name));
    const rows = [...new Set(rest.map(({ row }) => row))].sort((a, b) => a - b);
    if (printed) sheet.section("Working columns");
    drawBlocks(sheet, [plainBlock(exhibit, names, rows)], fill, place);
  }
  if (!printed) return;

  const { footnotes, selections, methods, sources } = notesOf(filing, exhibit);
  const list = (heading: string, lines: readonly string[]): void => {
    if (lines.length > 0) sheet.section(heading);
    for (const line of lines) sheet.paragraph(line);
  };
  list("Notes", [...(note ? [note] : []), ...footnotes.map(footnoteText)]);
  list(
    "Selections",
    selections.map(({ name, values, reason }) => `${name}, as built: ${values}.${reason && ` ${reason}`}`),
  );
  list(
    "Methods",
    methods.map(({ signature, summary }) => methodText(signature, summary)),
  );
  list(
    "Sources",
    [...sources].map(([table, used]) => {
      const label = table instanceof Exhibit ? table.definition.label : table.shownAs;
      return `${table.title} (${[label, `sheet ${table.name}`].filter(Boolean).join("; ")}): ${used.join("; ")}`;
    }),
  );
}

function footnoteText({ pieces, note }: Footnote): string {
  const formula = pieces.map((piece) =>
    typeof piece === "string" ? piece : piece.exhibit ? `[${piece.text}]` : piece.text,
  );
  return `${formula.join("")}${note ? ` ${note}` : ""}`;
}
