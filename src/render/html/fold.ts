/**
 * Fits a table to the width of a letter page. One that is too wide is cut into parts that each repeat the labels, as in
 * a printed filing, so nothing is shrunk or cut off. Widths are in ems of the tables' typeface, and are estimates.
 */
import { at } from "../../base/errors.js";

/** 7.3 inches of 8-point type, less a margin for error. */
export const PAGE_WIDTH = 64;
const PADDING = 1.1;
/** Text longer than this wraps. */
const LONGEST_LINE = 14;
const NARROW = /[ .,:;()/|'!ijltfrI-]/;
const BROAD = /[%mwA-Z&@]/;

export interface Sized {
  readonly header: readonly string[];
  readonly labels: number;
  readonly rows: readonly (readonly string[])[];
}

/** Of bold type, which is the wider. */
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

/** The least that each column needs: a heading breaks between its words. */
export function columnWidths({ header, rows }: Sized): number[] {
  return header.map((title, i) => {
    const texts = [...title.split(" "), ...rows.map((row) => row[i] ?? "")];
    return (
      PADDING +
      Math.min(
        LONGEST_LINE,
        texts.reduce((most, text) => Math.max(most, textWidth(text)), 0),
      )
    );
  });
}

export function sum(widths: readonly number[]): number {
  return widths.reduce((total, width) => total + width, 0);
}

/** The columns of each part, by index. The parts are as few as fit, and about equally wide. */
export function foldedColumns(table: Sized): number[][] {
  const widths = columnWidths(table);
  const all = [...widths.keys()];
  const [labels, figures] = [all.slice(0, table.labels), all.slice(table.labels)];
  if (sum(widths) <= PAGE_WIDTH || figures.length < 2) return [all];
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
  let room = Math.max(PAGE_WIDTH / 4, PAGE_WIDTH - sum(widths.slice(0, table.labels)));
  const fewest = cut(room).length;
  while (room > 1 && cut(room - 1).length === fewest) room--;
  return cut(room).map((part) => [...labels, ...part]);
}
