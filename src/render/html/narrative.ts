/** A filing's narrative as HTML. */
import type { Filing } from "../../filing/filing.js";
import type { Inline, Prose } from "../narrative/prose.js";
import { type Anchors, partId } from "./anchors.js";
import { excerptTables } from "./exhibit.js";
import { attribute, type Content, html, linkTo, Markup } from "./markup.js";

export function narrativeContent(filing: Filing, narrative: readonly Prose[], anchors: Anchors): Content {
  const inline = (piece: Inline): Content => {
    switch (piece.kind) {
      case "text":
        return piece.text;
      case "entity":
        return new Markup(piece.text);
      case "code":
        return html`<code>${piece.text}</code>`;
      case "break":
        return html`<br>`;
      case "strong":
      case "em":
      case "del":
        return html`<${piece.kind}>${piece.content.map(inline)}</${piece.kind}>`;
      case "figure":
        return html`<span class="figure">${linkTo(piece.cell && anchors.to(piece.cell), piece.text)}</span>`;
      case "link": {
        const { to } = piece;
        const content = piece.content.map(inline);
        if ("url" in to) return html`<a href="${to.url}" rel="noreferrer">${content}</a>`;
        return linkTo("exhibit" in to ? anchors.columnId(filing.exhibit(to.exhibit)) : headingId(to.heading), content);
      }
    }
  };
  const block = (prose: Prose): Content => {
    switch (prose.kind) {
      case "heading":
        return html`<h${prose.level} id="${headingId(prose.slug)}">${prose.content.map(inline)}</h${prose.level}>\n`;
      case "paragraph":
        return html`<p>${prose.content.map(inline)}</p>\n`;
      case "quotation":
        return html`<blockquote>${prose.content.map(block)}</blockquote>\n`;
      case "list": {
        const items = prose.items.map((item) => html`<li>${item.map(block)}</li>`);
        return prose.start === undefined ? html`<ul>${items}</ul>\n` : html`<ol start="${prose.start}">${items}</ol>\n`;
      }
      case "listing":
        return html`<pre>${prose.lines.map((line) => html`${line}\n`)}</pre>\n`;
      case "rule":
        return html`<hr>\n`;
      case "table": {
        const row = (tag: string, cells: readonly (readonly Inline[])[]): Content =>
          html`<tr>${cells.map((cell, i) => html`<${tag}${attribute("class", prose.align[i])}>${cell.map(inline)}</${tag}>`)}</tr>\n`;
        return html`<table class="words"><thead>${row("th", prose.header)}</thead><tbody>${prose.rows.map((cells) => row("td", cells))}</tbody></table>\n`;
      }
      case "excerpt":
        return excerptTables(filing, [prose.excerpt], anchors);
    }
  };
  return narrative.map(block);
}

function headingId(slug: string): string {
  return partId(`narrative:${slug}`);
}
