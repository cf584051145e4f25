/** The pieces of Markdown: text that stays text, and tables. */

import { printable } from "../../base/printable.js";
import type { Block, BlockCell } from "../layout.js";
import { isBare } from "../table-row.js";

const FIGURE = /^[+-]?\$?[\d,.]*%?$/;

/** Escapes whatever Markdown or HTML would read as markup. An underscore inside a word is none. */
export function escapeMarkdown(text: string): string {
  if (FIGURE.test(text)) return text;
  if (/^[\w .,%()+:;=×^"'/-]*$/.test(text) && !/\b_|_\b|:\/|www\./.test(text)) return text;
  return printable(text)
    .replace(/[\\`*[\]|~#!]|\b_|_\b|:(?=\/\/)|(?<=www)\./g, "\\$&")
    .replace(/\$(?=.*\$)/g, "\\$")
    .replace(/&(?=[#\w\\]+;)/g, "&amp;")
    .replace(/<(?![ =>])/g, "&lt;");
}

/** A paragraph of the user's own, which must not start a list or a quotation either. */
export function paragraph(text: string): string {
  return escapeMarkdown(text).replace(/^(\d*)([-+>=]|(?<=\d)[.)](?= ))/, "$1\\$2");
}

/** A table of cells that are Markdown already. The first `labels` columns are set left, the rest right. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  labels = header.length,
): string {
  const widths = header.map(() => 3);
  for (const row of rows)
    for (let i = 0; i < row.length; i++) widths[i] = Math.max(widths[i] ?? 0, row[i]?.length ?? 0);
  const last = labels === header.length ? header.length - 1 : -1;
  const pad = (cell: string, i: number): string =>
    i < labels ? cell.padEnd(i === last ? 0 : (widths[i] ?? 0)) : cell.padStart(widths[i] ?? 0);
  const rule = widths.map((width, i) =>
    i < labels ? "-".repeat(i === last ? 3 : width) : `${"-".repeat(width - 1)}:`,
  );
  const line = (cells: readonly string[]): string => cells.map(pad).join(" | ");
  return `| ${[line(header), rule.join(" | "), ...rows.map(line)].join(" |\n| ")} |`;
}

export function blockTable({ header, formulas, rows, labels }: Block): string {
  const cells = rows.map((row) =>
    isBare(row) && !row.total ? row.texts().map(escapeMarkdown) : row.cells.map((cell) => written(cell, row.total)),
  );
  return markdownTable(
    header.map((text, i) => titled(text, formulas?.[i])),
    cells,
    labels,
  );
}

function titled(text: string, formula?: string): string {
  return escapeMarkdown(formula ? `${text} = ${formula}` : text);
}

function written({ text, formula, mark }: BlockCell, total: boolean): string {
  const plain = titled(text, formula);
  if (mark) return `${mark.strike ? `~~${plain}~~` : plain} ${escapeMarkdown(mark.symbol)}`;
  return total && text ? `**${plain}**` : plain;
}

/** Paragraphs as a file. */
export function document(parts: readonly (string | undefined | false)[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
