/** Draws tables of keys and figures on a sheet. */
import { at } from "../../base/errors.js";
import type { Table } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import { keyValue } from "../../figures/keys.js";
import type { Block, BlockCell } from "../layout.js";
import { addressOf, type Cell, type Content, type Places, type Position, type Sheet } from "./sheet.js";
import type { StyleName } from "./styles.js";

/** A double holds 15 digits, so a longer code stays text. */
const LONGEST_NUMBER = 15;
const LABEL_WIDTH = 46;
export const REASON = "Reason";

/** What goes in the cell for one of the table's figures; nothing for a blank. */
export type Filler = (column: string, row: number, isTotal: boolean) => Content | undefined;

export interface GridCell extends BlockCell {
  /** For a cell that is none of the table's figures. `drawn` is told where it went. */
  readonly content?: Content;
  readonly drawn?: (cell: Cell) => void;
}

/** One of a page's tables, to which the workbook may add cells of its own. */
export interface Grid extends Omit<Block, "rows"> {
  readonly rows: readonly { readonly cells: readonly GridCell[]; readonly total: boolean }[];
}

/** A key that is a number or a date is stored as one, so that formulas can use it. */
export function labelOf(text: string, style: StyleName = "label"): Content {
  const value = text.length > LONGEST_NUMBER ? text : keyValue(text);
  const format = isDecimal(value) ? { places: text.split(".")[1]?.length ?? 0, unit: "plain" as const } : undefined;
  return { style, value, format, wrapAt: LABEL_WIDTH };
}

/** The first `labels` headings stand over text, and the rest over figures. */
export function headerOf(headings: readonly string[], labels: number): Content[] {
  return headings.map((text, i) =>
    labelOf(text.replace(/^(\(\d+\)) /, "$1\n"), i < labels || text === REASON ? "labelHeader" : "header"),
  );
}

/** Draws the blocks one under another, and notes in `place` where the figures went. Tables with one header share it. */
export function drawBlocks(
  sheet: Sheet,
  blocks: readonly Grid[],
  fill: Filler,
  place?: { places: Places; table: Table },
): void {
  const [first] = blocks;
  if (!first) return;
  const isFirstTable = sheet.frozen.rows === 0 && sheet.kind !== "contents";
  const shared =
    isFirstTable &&
    (blocks.length === 1 || blocks.every(({ header, caption }) => !caption && header.join() === first.header.join()));
  const top = sheet.lines.length;
  if (shared) sheet.paragraph(first.caption, "caption");
  let header = shared ? sheet.add(headerOf(first.header, first.labels)) : [];
  if (isFirstTable) sheet.frozen = { rows: shared ? sheet.lines.length : top, columns: first.labels };

  for (const block of blocks) {
    if (block !== first) sheet.add();
    sheet.paragraph(block.heading, "heading");
    if (!shared) {
      sheet.paragraph(block.caption, "caption");
      header = sheet.add(headerOf(block.header, block.labels));
    }
    for (const { cells, total } of block.rows) {
      const drawn = sheet.add(
        cells.map(({ text, column, row, content: own }, i) => {
          if (own) return own;
          if (i < block.labels) return labelOf(text, total ? "totalLabel" : "label");
          const content = column === undefined || row === undefined ? undefined : fill(column, row, total);
          return content ?? (total ? { style: "total" } : undefined);
        }),
      );
      for (const [i, { column, row, drawn: tell }] of cells.entries()) {
        const cell = drawn[i];
        if (cell) tell?.(cell);
        if (!place || cell?.value === undefined || column === undefined || row === undefined) continue;
        const { keys } = at(place.table.rows, row);
        const isKey = (label: Cell | undefined, text = ""): Cell[] => (label && keys.includes(text) ? [label] : []);
        const beside = drawn.slice(0, block.labels).flatMap((label, n) => isKey(label, cells[n]?.text));
        cell.keys = [...beside, ...isKey(header[i], block.header[i])];
        place.places.set(place.table, column, row, cell);
      }
    }
  }
}

/** Some rows and columns of a table, a row each, with its keys as the filing spells them. */
export function plainBlock(table: Table, columns: readonly string[], rows: readonly number[]): Block {
  return {
    header: [...table.keys, ...columns],
    labels: table.keys.length,
    rows: rows.map((row) => ({
      cells: [
        ...at(table.rows, row).keys.map((text) => ({ text })),
        ...columns.map((column) => ({ text: "", column, row })),
      ],
      total: false,
    })),
  };
}

export function linkTo(target: Position, value: string): Content {
  return { style: "link", value, formula: `HYPERLINK("#${addressOf(target, target, undefined)}","${value}")` };
}
