/** A filing's narrative as Markdown again, for the front page: its figures filled in, and its text escaped like any other. */

import { printable } from "../../base/printable.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { excerptBlock } from "../layout.js";
import { blockTable, escapeMarkdown, paragraph } from "../text/markdown-text.js";
import type { Destination, Inline, Prose } from "./prose.js";
import { narrativeOf } from "./read.js";

const EMPHASIS = { strong: "**", em: "*", del: "~~" } as const;
const ALIGNMENT = { left: ":--", center: ":-:", right: "--:" } as const;

export function narrativeMarkdown(filing: Filing): string {
  return blocks(filing, narrativeOf(filing));
}

function blocks(filing: Filing, all: readonly Prose[]): string {
  return all.map((prose) => block(filing, prose)).join("\n\n");
}

function block(filing: Filing, prose: Prose): string {
  switch (prose.kind) {
    case "heading":
      return `${"#".repeat(prose.level)} ${line(prose.content)}`;
    case "paragraph":
      return line(prose.content);
    case "quotation":
      return blocks(filing, prose.content).replace(/^/gm, "> ");
    case "list":
      return prose.items
        .map((item, i) => {
          const marker = prose.start === undefined ? "- " : `${prose.start + i}. `;
          return marker + blocks(filing, item).replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
        })
        .join("\n");
    case "listing": {
      const text = prose.lines.map(printable).join("\n");
      return [fence(text, 3), text, fence(text, 3)].join("\n");
    }
    case "rule":
      return "***";
    case "table": {
      const cell = (content: readonly Inline[]): string => line(content).replace(/(?<!\\)\|/g, "\\|");
      const rule = prose.align.map((side) => (side ? ALIGNMENT[side] : "---"));
      const rows = [prose.header.map(cell), rule, ...prose.rows.map((row) => row.map(cell))];
      return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
    }
    case "excerpt": {
      const { exhibit } = prose.excerpt;
      return `**${linked(exhibit.title, exhibit)}**\n\n${blockTable(excerptBlock(filing, prose.excerpt, "page"))}`;
    }
  }
}

function line(content: readonly Inline[]): string {
  const opensLine = (i: number): boolean => i === 0 || content[i - 1]?.kind === "break";
  return content
    .map((piece, i) => (piece.kind === "text" && opensLine(i) ? paragraph(piece.text) : inline(piece)))
    .join("");
}

function inline(piece: Inline): string {
  switch (piece.kind) {
    case "text":
      return escapeMarkdown(piece.text);
    case "entity":
      return piece.text;
    case "code": {
      const pad = piece.text.includes("`") ? " " : "";
      return fence(piece.text, 1) + pad + printable(piece.text) + pad + fence(piece.text, 1);
    }
    case "break":
      return "\\\n";
    case "strong":
    case "em":
    case "del":
      return EMPHASIS[piece.kind] + line(piece.content) + EMPHASIS[piece.kind];
    case "figure":
      return linked(piece.text, piece.cell?.table instanceof Exhibit ? piece.cell.table : undefined);
    case "link":
      return `[${line(piece.content)}](${address(piece.to)})`;
  }
}

function linked(text: string, exhibit?: Exhibit): string {
  return exhibit?.definition.printed ? `[${escapeMarkdown(text)}](${exhibit.name}.md)` : escapeMarkdown(text);
}

function address(to: Destination): string {
  if ("exhibit" in to) return `${to.exhibit}.md`;
  if ("heading" in to) return `#${to.heading}`;
  return to.url.replace(
    /[\p{Cc} <>()\\|"`]/gu,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** More backticks than the text has in a row. */
function fence(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
