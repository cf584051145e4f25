/** One page of the report: its charts, its tables and what stands under them. */
import type { Filing } from "../../filing/filing.js";
import type { Excerpt } from "../../filing/headline.js";
import type { Chart } from "../charts/index.js";
import { excerptBlock } from "../layout.js";
import { HEADINGS, type PageContent } from "../page.js";
import { asSentence } from "../words/english.js";
import type { SelectionNote } from "../words/selections.js";
import type { Pieces } from "../words/words.js";
import { type Anchors, selectionId } from "./anchors.js";
import { attribute, type Content, html, linkTo } from "./markup.js";
import { figures } from "./page.js";
import { type Linker, tables } from "./table.js";

export function pageContent(page: PageContent, charts: readonly Chart[], anchors: Anchors): Content {
  const { footnotes, general, borrowed, selections, methods, sources, remarks } = page.notes;
  const link: Linker = ({ text, exhibit, column, row }) => {
    if (exhibit && column !== undefined && row !== undefined)
      return { id: anchors.idOf(exhibit, column, row), target: anchors.sourceOf(exhibit, column, row) };
    // A column's number, at the head of its column or line, leads to its footnote.
    const footnote = text.startsWith("(") && footnotes.find(({ subject }) => subject === text);
    return footnote ? { target: anchors.columnId(footnote.exhibit, footnote.column) } : {};
  };
  const parts = page.parts.map(({ exhibits, title, paragraphs, blocks }) => [
    exhibits.map((exhibit) => exhibit !== page.exhibits[0] && html`<span id="${exhibit.name}"></span>`),
    title && html`<h4>${title}</h4>\n`,
    paragraphs.map((text) => html`<p class="about">${text}</p>\n`),
    figures(charts.filter(({ exhibit }) => exhibits.includes(exhibit))),
    tables(blocks, link),
  ]);
  const notes = footnotes.map(({ exhibit, column, subject, pieces }) => {
    const id = subject.startsWith("(") && anchors.columnId(exhibit, column);
    return html`<li${attribute("id", id)}><span class="mark">${subject}</span> = ${linked(pieces, anchors)}</li>\n`;
  });
  const titled = (title: string, items: readonly unknown[], content: Content): Content =>
    items.length > 0 && html`<h4>${title}</h4>\n${content}`;
  const list = (title: string, items: readonly string[]): Content =>
    titled(
      title,
      items,
      items.map((item) => html`<p>${item}</p>\n`),
    );
  const below = [
    titled(
      "Notes",
      notes,
      html`<ul>\n${notes}</ul>\n${general.map((pieces) => html`<p>${linked(pieces, anchors)}</p>\n`)}`,
    ),
    titled(HEADINGS.borrowed, borrowed, tables(borrowed)),
    titled(HEADINGS.selections, selections, selectionTable(selections)),
    list(HEADINGS.methods, methods),
    list(HEADINGS.sources, sources),
    list(HEADINGS.remarks, remarks),
  ];
  return html`<header><p class="place">${page.label}</p><h3>${page.title}</h3></header>
${parts}<div class="notes">\n${below}</div>\n`;
}

/** Some figures of an exhibit on the front page, each linked to its cell. */
export function excerptTables(filing: Filing, excerpts: readonly Excerpt[], anchors: Anchors): Content {
  return tables(
    excerpts.map((excerpt) => excerptBlock(filing, excerpt, "page")),
    ({ exhibit: table, column, row }) =>
      table && column && row !== undefined ? { target: anchors.to({ table, column, row }) } : {},
  );
}

function linked(pieces: Pieces, anchors: Anchors): Content {
  return pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    const { text, exhibit, column, borrows } = piece;
    if (exhibit) return linkTo(anchors.columnId(exhibit, column), text);
    return text && html`<i>${linkTo(borrows && anchors.toSelection(borrows.table), text)}</i>`;
  });
}

/** In the filing's full list, each selection is `anchored`. */
export function selectionTable(notes: readonly SelectionNote[], anchored = false): Content {
  const id = (name: string): Content => attribute("id", anchored && selectionId(name));
  const rows = notes.flatMap(({ name, title, value, reason }) =>
    typeof value === "string" ? html`<tr${id(name)}><td>${title}</td><td>${value}</td><td>${reason}</td></tr>\n` : [],
  );
  const keyed = notes.map(
    ({ name, title, value, reason }) =>
      typeof value !== "string" &&
      html`<div class="keyed"${id(name)}><p><b>${asSentence(title)}</b> ${reason && asSentence(reason)}</p>${tables([value])}</div>\n`,
  );
  const single = html`<table class="words selections"><thead><tr><th>Selection</th><th>Value</th><th>Reason</th></tr></thead>
<tbody>\n${rows}</tbody></table>\n`;
  return [rows.length > 0 && single, keyed];
}
