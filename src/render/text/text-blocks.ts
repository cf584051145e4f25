/** A report as a list of headings, sentences and tables, all plain text. It is worded once, for every output. */

import { printable } from "../../base/printable.js";
import { document, escapeMarkdown, markdownTable, paragraph } from "./markdown-text.js";
import { paint, textTable } from "./terminal.js";

export type Passage =
  | { readonly kind: "heading"; readonly text: string; readonly level: 1 | 2 }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly ListItem[] }
  /** The first `labels` columns are set left, and the rest right. */
  | {
      readonly kind: "table";
      readonly header: readonly string[];
      readonly rows: readonly (readonly string[])[];
      readonly labels: number;
    };

export interface ListItem {
  readonly text: string;
  readonly details?: readonly string[];
}

export function heading(text: string, level: 1 | 2 = 2): Passage {
  return { kind: "heading", text, level };
}

export function sentence(text: string): Passage {
  return { kind: "text", text };
}

/** `1 row`, `2,048 rows` */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of a list, and how many more there are. */
export function firstFew(items: readonly string[], most: number, separator = ", "): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return `${items.slice(0, most).join(separator)}${more}`;
}

/** For a terminal, with no final newline. */
export function passagesText(passages: readonly Passage[]): string {
  const texts = passages.map((passage, i) => {
    const gap = i === 0 ? "" : passages[i - 1]?.kind === "heading" && passage.kind !== "heading" ? "\n" : "\n\n";
    return gap + passageText(passage);
  });
  return texts.join("");
}

function passageText(passage: Passage): string {
  switch (passage.kind) {
    case "heading":
      return (passage.level === 1 ? paint.bold.underline : paint.bold)(printable(passage.text));
    case "text":
      return printable(passage.text);
    case "list":
      return passage.items
        .flatMap(({ text, details = [] }) => [`- ${text}`, ...details.map((detail) => `    ${detail}`)])
        .map(printable)
        .join("\n");
    case "table": {
      const align = passage.header.map((_, i) => (i < passage.labels ? "left" : "right"));
      return textTable(passage.header, passage.rows, align);
    }
  }
}

export function passagesMarkdown(passages: readonly Passage[]): string {
  return document(passages.map(passageMarkdown));
}

function passageMarkdown(passage: Passage): string {
  switch (passage.kind) {
    case "heading":
      return `${"#".repeat(passage.level + 1)} ${escapeMarkdown(passage.text)}`;
    case "text":
      return paragraph(passage.text);
    case "list":
      return passage.items
        .flatMap(({ text, details = [] }) => [
          `- ${paragraph(text)}`,
          ...details.map((detail) => `  - ${paragraph(detail)}`),
        ])
        .join("\n");
    case "table": {
      const rows = passage.rows.map((row) => row.map(escapeMarkdown));
      return markdownTable(passage.header.map(escapeMarkdown), rows, passage.labels);
    }
  }
}
