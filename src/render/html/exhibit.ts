/** One exhibit of the report: its charts, its tables and what stands under them. */

import type { Piece } from "../../engine/formula/print.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import type { Excerpt } from "../../filing/headline.js";
import type { Chart } from "../charts/index.js";
import { blocksOf, columnNumber, excerptBlock } from "../layout.js";
import { headingOf } from "../text/markdown.js";
import { type Footnote, type Mention, type Notes, type SelectionNote, sourceLetter } from "../words/notes.js";
import { type Anchors, columnId, methodId, selectionId } from "./anchors.js";
import { attribute, type Content, html, linkTo } from "./markup.js";
import { figures } from "./page.js";
import { type TableCell, type TableData, tables } from "./table.js";

export function exhibitContent(
  filing: Filing,
  exhibit: Exhibit,
  notes: Notes,
  charts: readonly Chart[],
  anchors: Anchors,
): Content {
  const { label, note } = exhibit.definition;
  const { footnotes, sources, selections } = notes;
  const sourceItems = [...sources].map(([table, columns], i) => {
    const name =
      table instanceof Exhibit ? linkTo(columnId(table), headingOf(table)) : `${table.title}, in ${table.shownAs}`;
    return html`<li><span class="mark">(${sourceLetter(i)})</span> ${name}: ${columns.join("; ")}</li>\n`;
  });
  const list = (title: string, items: readonly Content[]): Content =>
    items.length > 0 && html`<h4>${title}</h4>\n<ul>\n${items}</ul>\n`;
  const below = [
    list(
      "Notes",
      footnotes.map((footnote) => footnoteItem(exhibit, footnote, notes)),
    ),
    list("Sources", sourceItems),
    selections.length > 0 && html`<h4>Selections</h4>\n${selectionTable(selections)}`,
  ];
  return html`<header>${label && html`<p class="place">${label}</p>`}<h3>${exhibit.title}</h3>${note && html`<p>${note}</p>`}</header>
${figures(charts)}${tables(exhibitTables(filing, exhibit, anchors))}<div class="notes">\n${below}</div>\n`;
}

function exhibitTables(filing: Filing, exhibit: Exhibit, anchors: Anchors): TableData[] {
  const numbered = new Map(exhibit.printedColumns.map(({ name }) => [columnNumber(exhibit, name), name]));
  /** A column's number, at the head of its column or line, leads to its footnote. */
  const footnoted = (text: string): TableCell => {
    const column = numbered.get(text.split(" ", 1)[0]);
    return { text, target: column && columnId(exhibit, column) };
  };
  let segment: string | undefined;
  return blocksOf(filing, exhibit).map(({ heading, caption, header, labels, rows }) => {
    segment = heading ?? segment;
    return {
      title: [segment, caption].filter(Boolean).join(" · "),
      header: header.map(footnoted),
      labels,
      rows: rows.map(({ cells, total }) => ({
        total,
        cells: cells.map(({ text, column, row }, i) => {
          if (column === undefined || row === undefined)
            return i === 0 && numbered.has(text) ? footnoted(text) : { text };
          return { text, id: anchors.idOf(exhibit, column, row), target: anchors.sourceOf(exhibit, column, row) };
        }),
      })),
    };
  });
}

/** Some figures of an exhibit on the front page, each linked to its cell. */
export function excerptTable(filing: Filing, excerpt: Excerpt, anchors: Anchors): TableData {
  const { heading, header, labels, rows } = excerptBlock(filing, excerpt);
  const target = (column?: string, row?: number): string | undefined =>
    column === undefined || row === undefined ? undefined : anchors.to({ table: excerpt.exhibit, column, row });
  return {
    title: heading,
    header: header.map((text) => ({ text })),
    labels,
    rows: rows.map(({ cells, total }) => ({
      total,
      cells: cells.map(({ text, column, row }) => ({ text, target: target(column, row) })),
    })),
  };
}

function footnoteItem(exhibit: Exhibit, { column, pieces, note }: Footnote, { selections, methods }: Notes): Content {
  const [subject, ...formula] = pieces;
  const method = (word: string): Content =>
    linkTo(methods.some(({ signature }) => signature.startsWith(`${word}(`)) ? methodId(word) : undefined, word);
  const written = (piece: Piece<Mention> | undefined): Content => {
    if (typeof piece !== "object") return piece?.split(/(\w+(?=\())/).map(method);
    const { text, cite } = piece;
    if (piece.exhibit) return linkTo(columnId(piece.exhibit, piece.column), cite ? `${text} (${cite})` : text);
    const isSelection = piece !== subject && selections.some(({ name }) => name === text);
    return linkTo(isSelection ? selectionId(text) : undefined, html`<code>${text}</code>`);
  };
  // A working column's footnote opens with its name, and a printed column's with its number.
  const isPrinted = typeof subject === "string";
  const mark = isPrinted ? html`<span class="mark">${subject}</span>` : written(subject);
  return html`<li${attribute("id", isPrinted && columnId(exhibit, column))}>${mark}${formula.map(written)}${note && ` ${note}`}</li>\n`;
}

/** In the filing's full list, each selection's first row is `anchored`. */
export function selectionTable(notes: readonly SelectionNote[], anchored = false): Content {
  const rows = notes.map(({ name, title, values, reason }, i) => {
    const first = name !== notes[i - 1]?.name;
    const subject = first && html`${title} <code>${name}</code>`;
    return html`<tr${attribute("id", anchored && first && selectionId(name))}${attribute("class", !first && "more")}><td>${subject}</td><td>${values}</td><td>${reason}</td></tr>\n`;
  });
  return html`<table class="words selections"><thead><tr><th>Selection</th><th>Value</th><th>Reason</th></tr></thead>
<tbody>\n${rows}</tbody></table>\n`;
}

/** Each method that a footnote names, once and by name. */
export function methodList(all: readonly Notes[]): Content {
  const summaries = new Map(
    all.flatMap(({ methods }) => methods.map(({ signature, summary }) => [signature, summary])),
  );
  const items = [...summaries.keys()].sort().map((signature) => {
    const words = summaries
      .get(signature)
      ?.split("`")
      .map((text, i) => (i % 2 ? html`<code>${text}</code>` : text));
    return html`<li id="${methodId(signature.slice(0, signature.indexOf("(")))}"><code>${signature}</code>${words}</li>\n`;
  });
  return items.length > 0 && html`<ul class="methods">\n${items}</ul>\n`;
}
