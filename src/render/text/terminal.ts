/** Tables for a terminal. Colour is used only where the terminal takes it, and never under NO_COLOR. */
import { Chalk, supportsColor } from "chalk";
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { printable } from "../../base/printable.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { foldedColumns, sum } from "../fold.js";
import { type Block, blocksOf } from "../layout.js";
import { legendOf } from "../marks.js";
import { pageWith, partsOf } from "../page.js";

export type Alignment = "left" | "right";

export const paint = new Chalk({ level: process.env.NO_COLOR || !supportsColor ? 0 : 1 });

const GAP = "  ";
/** In a table wider than this, or than the terminal, headings take several lines. */
const USUAL_WIDTH = 100;
/** A heading is wrapped rather than make its column wider than this. */
const HEADING_WIDTH = 12;
/** Words are wrapped to this before a table is cut into parts, and to the least only if its labels leave no room. */
const WORDS_WIDTH = { usual: 24, least: 8 } as const;

/** In a pipe there is no limit, so the bytes do not depend on any terminal. */
function terminalWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || Number.POSITIVE_INFINITY;
}

/** A word longer than the width is broken only if `hard`. */
function wrapped(text: string, width: number, hard = false): string[] {
  if (text.length <= width) return [text];
  const lines: string[] = [];
  const words = text
    .split(" ")
    .flatMap((word) => (hard ? (word.match(new RegExp(`.{1,${width}}`, "gu")) ?? "") : word));
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Columns are set right unless `align` says otherwise. The result has no final newline. */
export function textTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  align: readonly Alignment[] = [],
  width = terminalWidth(),
): string {
  const body = rows.map((row) => row.map(printable));
  const filled = header.map((_, i) => body.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0));
  const room = width + GAP.length;
  const spaced = (widths: readonly number[]): number[] => widths.map((own) => own + GAP.length);
  const fits =
    sum(spaced(header.map((text, i) => Math.max(text.length, at(filled, i))))) <= Math.min(USUAL_WIDTH, room);
  const natural = header.map((text, i) => {
    const lines = wrapped(printable(text), fits ? Infinity : Math.max(HEADING_WIDTH, at(filled, i)));
    return Math.max(at(filled, i), ...lines.map(({ length }) => length));
  });

  // A figure is never wrapped.
  const hasWords = (i: number): boolean => align[i] === "left" || body.some((row) => /\p{L}| /u.test(row[i] ?? ""));
  const floors = natural.map((own, i) =>
    own > WORDS_WIDTH.least && room < Infinity && hasWords(i) ? 0 : at(filled, i),
  );
  const capped = (most: number): number[] => natural.map((own, i) => Math.max(at(floors, i), Math.min(own, most)));
  const labels = Math.max(
    0,
    header.findIndex((_, i) => align[i] !== "left"),
  );
  const partsOf = (widths: readonly number[]): number[][] => foldedColumns(spaced(widths), labels, room);
  const overflows = (widths: readonly number[]): boolean =>
    partsOf(widths).some((part) => sum(spaced(part.map((i) => at(widths, i)))) > room);
  let most = Math.min(width, Math.max(0, ...natural));
  while (most > WORDS_WIDTH.usual && sum(spaced(capped(most))) > room) most--;
  while (most > WORDS_WIDTH.least && overflows(capped(most))) most--;
  const widths = capped(most);

  const parts = partsOf(widths).map((columns, part) => {
    const line = (cell: (column: number) => string): string =>
      columns
        .map((i) => (align[i] === "left" ? cell(i).padEnd(at(widths, i)) : cell(i).padStart(at(widths, i))))
        .join(GAP)
        .trimEnd();
    const lines = (cells: readonly string[], atBottom = false): string[] => {
      const broken = widths.map((own, i) => (columns.includes(i) ? wrapped(cells[i] ?? "", own, true) : []));
      const depth = Math.max(...broken.map(({ length }) => length));
      return Array.from({ length: depth }, (_, n) =>
        line((i) => at(broken, i)[atBottom ? n - depth + at(broken, i).length : n] ?? ""),
      );
    };
    const shown = part === 0 ? body : body.filter((row) => columns.slice(labels).some((i) => row[i]));
    return [
      ...lines(header.map(printable), true).map((text) => paint.bold(text)),
      paint.dim(line((i) => "-".repeat(at(widths, i)))),
      ...shown.flatMap((row) => (room === Infinity ? line((i) => row[i] ?? "") : lines(row))),
    ].join("\n");
  });
  return parts.join("\n\n");
}

export function blockText(block: Block): string {
  const { heading, caption, header, labels, rows } = block;
  const legend = legendOf(block);
  const align = header.map((_, i): Alignment => (i < labels ? "left" : "right"));
  // Where some figures are marked, the others keep their digits in line with them.
  const blank = (i: number): string => (legend.length && i >= labels ? " " : "");
  const texts = rows.map(({ cells }) => cells.map(({ text, mark }, i) => text && text + (mark?.symbol ?? blank(i))));
  const titles = [heading, caption].flatMap((text) => (text ? paint.bold(printable(text)) : []));
  return [...titles, textTable(header, texts, align), ...legend.map(printable)].join("\n");
}

/** Exhibits as their pages have them, without the notes. Those that share a page are printed together. */
export function exhibitsText(filing: Filing, exhibits: readonly Exhibit[]): string {
  const pages = [...groupBy(exhibits, (exhibit) => pageWith(filing, exhibit))].flatMap(([page, shown]) => {
    const parts = partsOf(filing, { ...page, exhibits: shown }, (exhibit) => blocksOf(filing, exhibit, "terminal"));
    const tables = parts.flatMap(({ title, blocks }) => [
      ...(title ? [paint.bold(printable(title))] : []),
      ...blocks.map(blockText),
    ]);
    return [paint.bold.underline(printable(page.title)), ...tables];
  });
  return pages.join("\n\n");
}
