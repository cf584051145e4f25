/** A document of rate pages as Markdown and as HTML. The PDF is set from the same elements. */
import { type Content, html } from "../html/markup.js";
import { page, runningText } from "../html/page.js";
import { tables } from "../html/table.js";
import type { Chapter, Element, Run, StyledBlock, StyledCell, Text } from "../pdf/document.js";
import { document, escapeMarkdown, markdownTable, paragraph } from "../text/markdown-text.js";
import type { PagesDocument } from "./document.js";

/** Each style with its tag in HTML and its marks in Markdown. */
const STYLES = [
  ["bold", "strong", "**", "**"],
  ["italic", "em", "*", "*"],
  ["strike", "del", "~~", "~~"],
  ["underline", "ins", "<ins>", "</ins>"],
  ["code", "code", "<code>", "</code>"],
] as const;
const LINE_BREAK = "\u2028";
const STYLE = `del { color: #a3261c; } ins { color: #0b5d2e; }
.exhibit > p, .exhibit li { font-size: 1.1rem; } .exhibit h4 { font-size: 1rem; }
@media print { #part\\:letter { break-before: auto; } }
`;

function headingOf({ label, title }: Chapter): string {
  return label ? `${label}. ${title}` : title;
}

function stylesOf(run: Run): (typeof STYLES)[number][] {
  return STYLES.filter(([style]) => run[style]);
}

export function pagesMarkdown({ title, subtitle, chapters }: PagesDocument): string {
  const parts = chapters.flatMap((chapter) => [
    `## ${escapeMarkdown(headingOf(chapter))}`,
    ...chapter.content.map(elementMarkdown),
  ]);
  return document([`# ${escapeMarkdown(title)}`, paragraph(subtitle), ...parts]);
}

function elementMarkdown(element: Element): string {
  const all = (content: readonly Element[]): string => content.map(elementMarkdown).join("\n\n");
  switch (element.kind) {
    case "heading":
      return `${"#".repeat(Math.min(6, element.level + 2))} ${textMarkdown(element.text)}`;
    case "paragraph":
      return textMarkdown(element.text, paragraph);
    case "list":
      return element.items
        .map(
          ({ marker, content }) => `${/^\d/.test(marker) ? marker : "-"} ${all(content).replace(/\n(?=.)/g, "\n    ")}`,
        )
        .join("\n");
    case "tables":
      return element.blocks.map(blockMarkdown).join("\n\n");
    case "small":
      return all(element.content);
    case "pictures":
      return "";
  }
}

function blockMarkdown({ caption, header, rows, labels }: StyledBlock): string {
  const cells = rows.map((row) => row.cells.map(({ text, runs }) => textMarkdown(runs ?? [text])));
  const table = markdownTable(header.map(escapeMarkdown), cells, labels);
  return caption ? `**${escapeMarkdown(caption)}**\n\n${table}` : table;
}

/** `opening` escapes the first words, which must not start a list. Marks hug their words, so spaces stay outside them. */
function textMarkdown(text: Text, opening = escapeMarkdown): string {
  const written = text.map((piece, i) => {
    const run = typeof piece === "string" ? { text: piece } : piece;
    const [, before, words = "", after] = /^(\s*)(.*?)(\s*)$/s.exec(run.text) ?? [];
    const plain = words
      .split(LINE_BREAK)
      .map(i === 0 ? opening : escapeMarkdown)
      .join(LINE_BREAK);
    const marked = words && stylesOf(run).reduce((inner, [, , open, close]) => open + inner + close, plain);
    return `${before}${run.url ? `[${marked}](<${run.url.replace(/[<>\\\s]/g, encodeURIComponent)}>)` : marked}${after}`;
  });
  return written.join("").replaceAll(LINE_BREAK, "\\\n");
}

export function pagesHtml({ title, subtitle, chapters }: PagesDocument): string {
  const heads = chapters.map(
    (chapter, i) =>
      `@page rule-${i} { @top-right { content: ${runningText(`${headingOf(chapter)} · ${subtitle}`)}; } }\n`,
  );
  const entries = chapters.map(
    ({ id, label, title }) =>
      html`<li><a href="#${id}"><span>${title}</span> <span class="place">${label}</span></a></li>\n`,
  );
  const sections = chapters.map(
    (chapter, i) => html`<section class="exhibit" id="${chapter.id}" style="page: rule-${i}">
<h2>${headingOf(chapter)}</h2>\n${chapter.content.map(elementHtml)}</section>\n`,
  );
  const body = html`<main class="report">
<header class="front"><h1>${title}</h1><p>${subtitle}</p></header>
<nav><h2>Contents</h2><ul>\n${entries}</ul></nav>\n${sections}</main>\n`;
  return page(title, body, STYLE + heads.join(""));
}

function elementHtml(element: Element): Content {
  switch (element.kind) {
    case "heading":
      return html`<h4>${textHtml(element.text)}</h4>\n`;
    case "paragraph":
      return html`<p>${textHtml(element.text)}</p>\n`;
    case "list": {
      const items = element.items.map(({ content }) => html`<li>${content.map(elementHtml)}</li>`);
      const start = Number.parseInt(element.items[0]?.marker ?? "", 10);
      return Number.isNaN(start) ? html`<ul>${items}</ul>\n` : html`<ol start="${start}">${items}</ol>\n`;
    }
    case "tables":
      return tables(element.blocks, ({ runs }: StyledCell) => ({ content: runs && textHtml(runs) }));
    case "small":
      return html`<div class="notes">${element.content.map(elementHtml)}</div>\n`;
    case "pictures":
      return undefined;
  }
}

function textHtml(text: Text): Content {
  return text.map((run) => {
    if (typeof run === "string") return run;
    const lines: Content = run.text.split(LINE_BREAK).map((line, i) => [i > 0 && html`<br>`, line]);
    const styled = stylesOf(run).reduce<Content>((inner, [, tag]) => html`<${tag}>${inner}</${tag}>`, lines);
    return run.url ? html`<a href="${run.url}" rel="noreferrer">${styled}</a>` : styled;
  });
}
