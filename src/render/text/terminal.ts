/** Tables for a terminal. Colour is used only where the terminal takes it, and never under NO_COLOR. */
import { Chalk, supportsColor } from "chalk";
import { printable } from "../../base/printable.js";
import type { Block } from "../layout.js";

export type Alignment = "left" | "right";

export const paint = new Chalk({ level: process.env.NO_COLOR || !supportsColor ? 0 : 1 });

/** A heading is folded onto several lines rather than make its column wider than this. */
const HEADING_WIDTH = 12;

function fold(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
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
): string {
  const body = rows.map((row) => row.map(printable));
  const filled = header.map((_, i) => body.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0));
  const fits = header.reduce((total, text, i) => total + Math.max(text.length, filled[i] ?? 0) + 2, 0) <= 100;
  const headings = header.map((text, i) =>
    fold(printable(text), fits ? Infinity : Math.max(HEADING_WIDTH, filled[i] ?? 0)),
  );
  const widths = headings.map((lines, i) => Math.max(filled[i] ?? 0, ...lines.map(({ length }) => length)));
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, i) => (align[i] === "left" ? cell.padEnd(widths[i] ?? 0) : cell.padStart(widths[i] ?? 0)))
      .join("  ")
      .trimEnd();
  const depth = Math.max(...headings.map(({ length }) => length));
  const top = Array.from({ length: depth }, (_, n) =>
    paint.bold(line(headings.map((lines) => lines[n - depth + lines.length] ?? ""))),
  );
  return [...top, paint.dim(line(widths.map((width) => "-".repeat(width)))), ...body.map(line)].join("\n");
}

export function blockText({ heading, caption, header, labels, rows }: Block): string {
  const align = header.map((_, i): Alignment => (i < labels ? "left" : "right"));
  const table = textTable(
    header,
    rows.map(({ cells }) => cells.map(({ text }) => text)),
    align,
  );
  return [...[heading, caption].flatMap((text) => (text ? paint.bold(printable(text)) : [])), table].join("\n");
}
