/** One table of a manual as the numbered tables of a page. In a redline, what is new is underlined and what is gone is struck. */
import { at } from "../../base/errors.js";
import { foldKey } from "../../figures/value.js";
import { ANY } from "../../rating/manual/rate-table.js";
import type { PageTable } from "../../rating/pages/rate-pages.js";
import { comingOrGoing, isSame, type RevisedRow } from "../../rating/pages/revision.js";
import { columnWidths, folded } from "../fold.js";
import type { Run, StyledBlock, StyledCell } from "../pdf/document.js";
import { roomOn, textWidth } from "../pdf/fit.js";
import { type Grid, type Grouper, gridOf, grouper, identity } from "./grid.js";
import { entryText, headingOf, labelOf, namedLabelOf, type Words } from "./wording.js";

type Rows = readonly RevisedRow[];

/** Stands where the manual has no figure. */
const NONE = "—";

export function tableBlocks(words: Words, table: PageTable, redline: boolean): StyledBlock[] {
  const current = table.rows.flatMap((row) => (row.now ? { ...row, was: row.now } : []));
  const shown = redline ? table : { ...table, rows: current };
  // The new edition settles the layout and the numbers, so that the pages and the redline agree.
  const grid = gridOf(current.length > 0 ? { ...table, rows: current } : table);
  const grouped = grouper(shown);
  const isGone = (rows: Rows): number => Number(comingOrGoing(rows) === "withdrawn");
  const parts = grouped(shown.rows, grid.split).sort((a, b) => isGone(a) - isGone(b));
  const firsts = parts.map((rows) => at(rows, 0));
  return parts.flatMap((rows, i) => {
    const first = at(firsts, i);
    // An open key is named only where a table beside this one gives it a value.
    const named = grid.split.filter((key) => {
      const others = grid.split.filter((other) => other !== key);
      const isBeside = (row: RevisedRow): boolean => identity(row, others) === identity(first, others);
      return !isOpen([first], key) || !isOpen(firsts.filter(isBeside), key);
    });
    const number = `Table ${table.number}${grid.split.length > 0 ? `.#${i + 1}` : ""}`;
    const subject = [
      table.title,
      ...named.map((key) => namedLabelOf(words, { ...table, rows: firsts }, first, key)),
    ].join(" – ");
    const status = comingOrGoing(rows);
    const block = {
      caption: `${number} ${subject}${status ? ` (${status})` : ""}`,
      ...cellsOf(words, { ...table, rows }, grid, grouped),
    };
    return folded(block, columnWidths(block, textWidth), roomOn(false));
  });
}

function cellsOf(words: Words, table: PageTable, { down, across }: Grid, grouped: Grouper): StyledBlock {
  const { rows, keys } = table;
  const sides = down.filter((key) => down.length === 1 || !isOpen(rows, key));
  const tops = across.filter((key) => !isOpen(rows, key));
  const columns = grouped(rows, across).flatMap((alike) => {
    const top = tops.map((key) => namedLabelOf(words, table, at(alike, 0), key));
    return table.columns.map((column) => {
      const titles = top.length > 0 && table.columns.length === 1 ? top : [...top, headingOf(words, column)];
      return { column, title: titles.join(" "), place: identity(at(alike, 0), across) };
    });
  });
  const lines = grouped(rows, down).map((line) => {
    const byPlace = new Map(line.map((row) => [identity(row, across), row]));
    const status = comingOrGoing(line);
    const style = { underline: status === "new", strike: status === "withdrawn" };
    const labels = sides.map((key) => cellOf([{ text: labelOf(words, table, at(line, 0), key), ...style }]));
    const figures = columns.map(({ column, place }) => figureCell(words, column, byPlace.get(place)));
    return { total: false, cells: [...labels, ...figures] };
  });
  const header = [...sides.map((key) => headingOf(words, at(keys, key))), ...columns.map(({ title }) => title)];
  return { header, labels: sides.length, rows: lines };
}

/** A key that none of these rows gives a value is not printed. */
function isOpen(rows: Rows, key: number): boolean {
  return rows.every(({ keys }) => foldKey(at(keys, key)) === ANY);
}

function figureCell(words: Words, column: string, row?: RevisedRow): StyledCell {
  const [was, now] = [row?.was, row?.now].map((side) => side?.entries.get(column));
  if (isSame(was, now)) return { text: now ? entryText(words, column, now) : NONE };
  return cellOf([
    ...(was ? [{ text: entryText(words, column, was), strike: true }] : []),
    ...(now ? [{ text: entryText(words, column, now), underline: true }] : []),
  ]);
}

function cellOf(runs: readonly Run[]): StyledCell {
  return { text: runs.map(({ text }) => text).join(" "), runs: runs.flatMap((run, i) => (i > 0 ? [" ", run] : run)) };
}
