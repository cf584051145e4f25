/** Draws tables of keys and figures on a sheet. */
import { at } from "../../base/errors.js";
import type { Table } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import { keyValue } from "../../figures/keys.js";
import { numberAndTitle } from "../fold.js";
import type { Block, BlockCell } from "../layout.js";
import { addressOf, type Cell, type Content, type Places, type Position, type Sheet } from "./sheet.js";
import type { StyleName } from "./styles.js";

/** A double holds 15 digits, so a longer code stays text. */
const LONGEST_NUMBER = 15;
const LABEL_WIDTH = 46;
export const REASON = "Reason";

/** What goes in the cell for one of a table's figures; nothing for a blank. */
export type Filler = (table: Table, column: string, row: number, isTotal: boolean) => Content | undefined;

export interface GridCell extends Omit<BlockCell, "exhibit"> {
  /** The table whose figure it shows, which here may be an input. */
  readonly exhibit?: Table;
  /** For a cell that shows no table's figure. `drawn` is told where it went. */
  readonly content?: Content;
  readonly drawn?: (cell: Cell) => void;
}

export interface GridRow {
  readonly cells: readonly GridCell[];
  readonly total: boolean;
}

/** One of a page's tables, to which the workbook may add cells of its own. */
export interface Grid extends Omit<Block, "rows"> {
  readonly rows: readonly GridRow[];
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
    labelOf(
      numberAndTitle(text).filter(Boolean).join("\n"),
      i < labels ? "labelHeader" : isReason(text) ? "asideHeader" : "header",
    ),
  );
}

function isReason(heading: string): boolean {
  return heading.split(":")[0] === REASON;
}

/** The tables of one sheet, padded so that their figures start in one column, and their reasons stand clear of all figures. */
export function aligned(grids: readonly Grid[]): Grid[] {
  const figuresIn = ({ header, labels }: Grid): number => header.slice(labels).filter((text) => !isReason(text)).length;
  const most = (size: (grid: Grid) => number): number => grids.reduce((n, grid) => Math.max(n, size(grid)), 0);
  const [labels, figures] = [most((grid) => grid.labels), most(figuresIn)];
  return grids.map((grid) => {
    const end = grid.labels + figuresIn(grid);
    const gap = end < grid.header.length ? figures - figuresIn(grid) : 0;
    const padded = <T>(items: readonly T[], blank: T): T[] => [
      ...Array(labels - grid.labels).fill(blank),
      ...items.toSpliced(end, 0, ...Array(gap).fill(blank)),
    ];
    const rows = grid.rows.map((row) => ({ ...row, cells: padded(row.cells, { text: "" }) }));
    return { ...grid, labels, header: padded(grid.header, ""), rows };
  });
}

/** Draws the tables one under another, and notes in `places` where the figures went. Tables with one header share it. */
export function drawGrids(sheet: Sheet, grids: readonly Grid[], fill: Filler, places?: Places): void {
  const [first] = grids;
  if (!first) return;
  const isFirstTable = sheet.frozen.rows === 0 && sheet.kind !== "contents";
  const shared =
    isFirstTable &&
    (grids.length === 1 || grids.every(({ header, caption }) => !caption && header.join() === first.header.join()));
  const top = sheet.lines.length;
  if (shared) sheet.paragraph(first.caption, "caption");
  let header = shared ? sheet.add(headerOf(first.header, first.labels)) : [];
  if (isFirstTable) sheet.frozen = { rows: shared ? sheet.lines.length : top, columns: first.labels };

  for (const grid of grids) {
    if (grid !== first) sheet.add();
    sheet.paragraph(grid.heading, "heading");
    if (!shared) {
      sheet.paragraph(grid.caption, "caption");
      header = sheet.add(headerOf(grid.header, grid.labels));
    }
    for (const row of grid.rows) {
      const drawn = sheet.add(row.cells.map((cell, i) => contentOf(cell, i < grid.labels, row.total, fill)));
      if (places) notePlaces(places, grid, row, header, drawn);
    }
    const marks = new Set(grid.rows.flatMap(({ cells }) => cells.flatMap(({ mark }) => mark ?? [])));
    for (const { symbol, says } of marks) sheet.paragraph(`${symbol} ${says}`);
  }
}

function contentOf(cell: GridCell, isLabel: boolean, isTotal: boolean, fill: Filler): Content | undefined {
  const { text, exhibit, column, row, mark, content } = cell;
  if (isLabel) return labelOf(text, isTotal ? "totalLabel" : "label");
  const figure = exhibit && column !== undefined && row !== undefined ? fill(exhibit, column, row, isTotal) : content;
  return figure && mark ? { ...figure, symbol: mark.symbol } : (figure ?? (isTotal ? { style: "total" } : undefined));
}

type Drawn = readonly (Cell | undefined)[];

function notePlaces(places: Places, grid: Grid, { cells }: GridRow, header: Drawn, drawn: Drawn): void {
  for (const [i, { exhibit, column, row, drawn: tell }] of cells.entries()) {
    const cell = drawn[i];
    if (cell) tell?.(cell);
    if (cell?.value === undefined || !exhibit || column === undefined || row === undefined) continue;
    const { keys } = at(exhibit.rows, row);
    const isKey = (label: Cell | undefined, text = ""): Cell[] => (label && keys.includes(text) ? [label] : []);
    const beside = drawn.slice(0, grid.labels).flatMap((label, n) => isKey(label, cells[n]?.text));
    cell.keys = [...beside, ...isKey(header[i], grid.header[i])];
    places.set(exhibit, column, row, cell);
  }
}

/** Some rows and columns of a table, a row each, with its keys as the filing spells them. */
export function plainGrid(table: Table, columns: readonly string[], rows: readonly number[]): Grid {
  return {
    header: [...table.keys, ...columns],
    labels: table.keys.length,
    rows: rows.map((row) => ({
      cells: [
        ...at(table.rows, row).keys.map((text) => ({ text })),
        ...columns.map((column) => ({ text: "", exhibit: table, column, row })),
      ],
      total: false,
    })),
  };
}

export function linkTo(target: Position, value: string): Content {
  return { style: "link", value, formula: `HYPERLINK("#${addressOf(target, target, undefined)}","${value}")` };
}
