/**
 * Fits a table to a width. One that is too wide is cut into parts that each repeat the labels, as in a printed filing,
 * so nothing is shrunk or cut off.
 */
import { at } from "../base/errors.js";
import type { Block } from "./layout.js";

/** Printed widths are estimates, in ems. */
const PADDING = 1.1;
/** Text longer than this wraps. */
const LONGEST_LINE = 14;
const NARROW = /[ .,:;()/|'!ijltfrI-]/;
const BROAD = /[%mwA-Z&@]/;

/** Of bold sans-serif type, which is the widest. */
function textWidth(text: string): number {
  let width = 0;
  for (const character of text)
    width += NARROW.test(character) ? 0.33 : BROAD.test(character) ? 0.85 : character > "\u2e7f" ? 1 : 0.58;
  return width;
}

/** Whether a cell's text is too long to keep on one line. */
export function wraps(text: string): boolean {
  return text.length > LONGEST_LINE && textWidth(text) > LONGEST_LINE;
}

/** The least that each printed column needs: a heading breaks between its words. */
export function columnWidths({ header, rows }: Block, widthOf = textWidth): number[] {
  return header.map((title, i) => {
    const texts = [...title.split(" "), ...rows.map(({ cells }) => `${cells[i]?.text}${cells[i]?.mark?.symbol ?? ""}`)];
    return (
      PADDING +
      Math.min(
        LONGEST_LINE,
        texts.reduce((most, text) => Math.max(most, widthOf(text)), 0),
      )
    );
  });
}

export function sum(widths: readonly number[]): number {
  return widths.reduce((total, width) => total + width, 0);
}

/** The columns of each part, by index. The parts are as few as fit, and about equally wide. */
export function foldedColumns(widths: readonly number[], labelCount: number, width: number): number[][] {
  const all = [...widths.keys()];
  const [labels, figures] = [all.slice(0, labelCount), all.slice(labelCount)];
  if (sum(widths) <= width || figures.length < 2) return [all];
  const cut = (room: number): number[][] => {
    const parts: number[][] = [];
    let used = Number.POSITIVE_INFINITY;
    for (const column of figures) {
      if (used + at(widths, column) > room) {
        parts.push([]);
        used = 0;
      }
      at(parts, -1).push(column);
      used += at(widths, column);
    }
    return parts;
  };
  let room = width - sum(widths.slice(0, labelCount));
  const fewest = cut(room).length;
  while (room > 1 && cut(room - 1).length === fewest) room--;
  return cut(room).map((part) => [...labels, ...part]);
}

/** A later part leaves out the rows that have no figure in it, as the young years of a triangle have not. */
export function folded(block: Block, widths: readonly number[], width: number): Block[] {
  const { caption, header, formulas, labels } = block;
  return foldedColumns(widths, labels, width).map((columns, i) => {
    const rows = block.rows
      .map((row) => ({ ...row, cells: columns.map((column) => at(row.cells, column)) }))
      .filter(({ cells }) => i === 0 || cells.slice(labels).some(({ text }) => text !== ""));
    return {
      caption: i === 0 ? caption : caption ? `${caption} (continued)` : "Continued",
      header: columns.map((column) => at(header, column)),
      formulas: formulas && columns.map((column) => formulas[column]),
      labels,
      rows,
    };
  });
}

/** Each table with its segment in its caption, so that it can stand alone at the top of a printed page. */
export function captioned(blocks: readonly Block[]): Block[] {
  let segment: string | undefined;
  return blocks.map(({ heading, ...block }) => {
    segment = heading ?? segment;
    return { ...block, caption: [segment, block.caption].filter(Boolean).join(" · ") || undefined };
  });
}

/** Which columns are set left: the labels, and any that hold words. */
export function setLeft({ header, labels, rows }: Block): boolean[] {
  return header.map((_, i) => {
    const texts = rows.map(({ cells }) => at(cells, i).text);
    return i < labels || (texts.some(Boolean) && texts.every((text) => /^(\p{L}|$)/u.test(text)));
  });
}

/** `(3) Loss ratio` as its number and its title. */
export function numberAndTitle(heading: string): [string | undefined, string] {
  const [, number, title = heading] = /^(\(\d+[a-z]?\)) (.*)$/s.exec(heading) ?? [];
  return [number, title];
}
