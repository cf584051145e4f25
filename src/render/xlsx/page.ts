/** Column widths, row heights and page breaks. A file has no way to say "fit the contents", so they are estimated. */
import { isDecimal } from "../../figures/decimal.js";
import { valueText } from "../../figures/value.js";
import { shownText } from "../words/numbers.js";
import type { Cell, Line, Sheet } from "./sheet.js";
import { FONT_SIZE, STYLES } from "./styles.js";

export interface Page {
  /** In characters. The last may be an empty column that only gives the text room. */
  readonly widths: readonly number[];
  /** In points. */
  readonly heights: readonly number[];
  readonly landscape: boolean;
  /** How many pages across. */
  readonly wide: number;
  /** The rows after which a page ends. */
  readonly breaks: readonly number[];
  /** The sheet's frozen headings, as far as they leave room to scroll. */
  readonly frozen: Sheet["frozen"];
}

const NARROWEST = 8;
const WIDEST = 60;
const PADDING = 2;
/** A heading may take this many lines before its column is widened. */
const HEADER_LINES = 4;
/** A column's width counts digits, and the letters of ordinary text are narrower. */
const LETTERS_PER_DIGIT = 1.12;
const TEXT_WIDTH = 90;
const WIDEST_FROZEN = 70;
const WIDEST_PORTRAIT = 115;
const WIDEST_LANDSCAPE = 210;
const POINTS_PER_CHARACTER = 5.6;
const LEADING = 1.32;
const TALLEST_ROW = 409;
/** Letter paper within its margins, in points. */
const PAPER = { portrait: { width: 540, height: 684 }, landscape: { width: 720, height: 504 } };
/** How much of a page is filled, leaving room for the estimates to be wrong. */
const FULL = 0.96;
/** Excel allows 1,026. */
const MOST_BREAKS = 1000;

export function pageOf(sheet: Sheet): Page {
  const widths: number[] = [];
  for (const { cells, spans } of sheet.lines) {
    for (const [i, cell] of (spans ? cells.slice(0, -1) : cells).entries())
      widths[i] = Math.max(widths[i] ?? NARROWEST, cell ? widthFor(cell) : 0);
  }
  const tableWidth = total(widths);
  if (tableWidth < TEXT_WIDTH - NARROWEST) widths.push(TEXT_WIDTH - tableWidth);
  const width = total(widths);
  const heights = sheet.lines.map((line) => heightOf(line, widths));
  const landscape = width > WIDEST_PORTRAIT;
  const wide = Math.ceil(width / WIDEST_LANDSCAPE);
  const paper = PAPER[landscape ? "landscape" : "portrait"];
  const scale = Math.min(1, (paper.width * wide) / (width * POINTS_PER_CHARACTER));
  const breaks = breaksOf(sheet, heights, (FULL * paper.height) / scale);
  const { rows, columns } = sheet.frozen;
  const frozen = { rows, columns: total(widths.slice(0, columns)) > WIDEST_FROZEN ? 0 : columns };
  return { widths, heights, landscape, wide, frozen, breaks: breaks.length > MOST_BREAKS ? [] : breaks };
}

/** The column in which text across the page ends, so that it can be read without scrolling. */
export function lastTextColumn(widths: readonly number[]): number {
  let width = 0;
  return (
    widths.findIndex((next) => {
      width += next;
      return width >= WIDEST_PORTRAIT;
    }) + 1 || widths.length
  );
}

function total(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}

function textOf({ value = "", format }: Cell): string {
  return isDecimal(value) && format ? shownText(value, format) : valueText(value);
}

function widthFor(cell: Cell): number {
  const text = textOf(cell);
  if (/header$/i.test(cell.style)) {
    let width = text.split(/\s/).reduce((most, word) => Math.max(most, word.length), 1);
    while (linesOf(text, width) > HEADER_LINES && width < WIDEST) width++;
    return Math.min(width, WIDEST) + PADDING + 1;
  }
  // A reason is usually blank as built, and needs room to be typed.
  if (cell.style === "reason") return cell.wrapAt ?? WIDEST;
  // A figure has room to gain a digit, since one that does not fit shows as ####.
  if (isDecimal(cell.value)) return Math.min(text.length, WIDEST) + PADDING + 1;
  return Math.min(text.length, cell.wrapAt ?? WIDEST) + PADDING;
}

function linesOf(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const { length } of paragraph.split(" ")) {
      const fits = used + 1 + length <= width;
      if (!fits) lines += Math.max(1, Math.ceil(length / width));
      used = fits ? used + 1 + length : length % width || width;
    }
  }
  return lines;
}

function heightOf({ cells, spans }: Line, widths: readonly number[]): number {
  const heights = cells.map((cell, i) => {
    if (!cell) return 0;
    const { size = FONT_SIZE, bold, wraps } = STYLES[cell.style];
    const room = spans && i === cells.length - 1 ? total(widths.slice(i, lastTextColumn(widths))) : (widths[i] ?? 0);
    const characters = Math.max(1, Math.floor(((room - 1) * FONT_SIZE * (bold ? 1 : LETTERS_PER_DIGIT)) / size));
    return (wraps && typeof cell.value === "string" ? linesOf(textOf(cell), characters) : 1) * size * LEADING;
  });
  return Math.min(TALLEST_ROW, Math.ceil(heights.reduce((a, b) => Math.max(a, b), FONT_SIZE * LEADING)));
}

/** A page ends at its last gap, unless that would leave most of it empty. */
function breaksOf({ lines, frozen }: Sheet, heights: readonly number[], pageHeight: number): number[] {
  const room = pageHeight - total(heights.slice(0, frozen.rows));
  const breaks: number[] = [];
  let [used, gap, usedAtGap] = [0, 0, 0];
  for (let i = frozen.rows; i < lines.length; i++) {
    used += heights[i] ?? 0;
    if (lines[i]?.cells.length === 0) [gap, usedAtGap] = [i + 1, used];
    if (used <= room) continue;
    const atGap = usedAtGap > room / 3;
    breaks.push(atGap ? gap : i);
    [used, usedAtGap] = [atGap ? used - usedAtGap : (heights[i] ?? 0), 0];
  }
  return breaks.filter((row) => row > 0 && row < lines.length);
}
