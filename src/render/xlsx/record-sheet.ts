/** The hidden sheet on which a workbook records how it was built, so that `pull` can tell what has been typed since. */
import { at } from "../../base/errors.js";
import { ONE } from "../../figures/figure.js";
import type { Filing } from "../../filing/filing.js";
import {
  type BuildRecord,
  type CellPrint,
  formulaPrint,
  isLabel,
  labelPrint,
  packed,
  type Spot,
  sampleOf,
} from "../../review/pull/record.js";
import { addressOf, type Cell, type Position, Sheet } from "./sheet.js";
import { stored } from "./syntax.js";

/** `files` gives the file that each input's sheet comes from. */
export function recordSheet(
  name: string,
  filing: Filing,
  sheets: readonly Sheet[],
  files: ReadonlyMap<Sheet, string>,
): Sheet {
  const anchors: Position[] = [];
  const spotOf = (position: Position, labels: readonly string[] = []): Spot => {
    const { sheet, row, column } = position;
    return { sheet: sheet.name, row, column, anchor: anchors.push(position), labels };
  };
  const values: BuildRecord["values"][number][] = [];
  const reasons: BuildRecord["reasons"][number][] = [];
  const described = sheets.map((sheet) => {
    const rows = sheet.lines.map(({ cells }) => {
      const prints = cells.map(printOf);
      const labels = prints.filter(isLabel);
      for (const cell of cells) {
        const built = stored(cell?.value ?? "") ?? "";
        if (cell?.selects) values.push({ ...cell.selects, built, spot: spotOf(cell, labels) });
        if (cell?.explains) reasons.push({ ...cell.explains, built: `${built}`, spot: spotOf(cell, labels) });
      }
      return prints;
    });
    const column = rows.reduce((most, { length }) => Math.max(most, length), 1);
    return { corner: spotOf({ sheet, row: rows.length, column }), file: files.get(sheet), rows };
  });
  const pieces = packed({
    title: filing.definition.title,
    sample: sampleOf(filing),
    sheets: described,
    values,
    reasons,
  });

  const sheet = new Sheet(name, "How the workbook was built", "record");
  for (let i = 0; i < Math.max(pieces.length, anchors.length); i++) {
    const anchor = i < anchors.length ? at(anchors, i) : undefined;
    sheet.add([
      { style: "figure", value: pieces[i] },
      anchor && { style: "figure", value: ONE.value, formula: `ROWS(${addressOf(anchor, anchor, sheet)})` },
    ]);
  }
  return sheet;
}

function printOf(cell: Cell | undefined): CellPrint {
  const pick = cell?.decidedBy;
  if (cell?.selects || cell?.explains) return null;
  if (cell?.formula !== undefined)
    return formulaPrint(cell.formula) + (pick ? ` ${addressOf(pick, pick, cell.sheet)}` : "");
  const value = stored(cell?.value ?? "") ?? "";
  if (cell?.style === "given" || cell?.style === "fixed") return [value];
  // The words beside the workings are many, and nothing depends on them.
  return cell?.sheet.kind === "working" && typeof value === "string" ? null : labelPrint(value);
}
