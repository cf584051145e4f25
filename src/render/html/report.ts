/** A filing as one HTML file: the headline, the narrative, the contents, every page and the selections. */
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import type { Page } from "../../filing/pages/outline.js";
import type { Chart } from "../charts/index.js";
import { statedFacts } from "../cover.js";
import { narrativeOf } from "../narrative/read.js";
import { HEADINGS, headingOf, openedSection, pagesOf } from "../page.js";
import { DATA_REVIEW_TITLE } from "../review/data-review.js";
import type { Passage } from "../text/text-blocks.js";
import { allSelections } from "../words/selections.js";
import { Anchors, partId } from "./anchors.js";
import { excerptTables, pageContent, selectionTable } from "./exhibit.js";
import { type Content, html } from "./markup.js";
import { narrativeContent } from "./narrative.js";
import { page, runningText } from "./page.js";
import { passageContent } from "./passages.js";

export function reportHtml(filing: Filing, charts: readonly Chart[], review: readonly Passage[]): string {
  const { title, about } = filing.definition;
  const anchors = new Anchors(filing);
  const headline = excerptTables(filing, headlineOf(filing), anchors);
  const narrative = narrativeContent(filing, narrativeOf(filing), anchors);
  const pages = pagesOf(filing);
  const selections = allSelections(filing);

  // Each exhibit has printed pages of its own, named so that they can carry its heading.
  const runningHeads = pages.map(
    (one, i) => `@page exhibit-${i} { @top-right { content: ${runningText(headingOf(one))}; } }\n`,
  );
  const exhibits = pages.map((one, i) => {
    const opened = openedSection(pages, i);
    return html`<section class="exhibit" id="${idOf(one)}" style="page: exhibit-${i}">
${opened && html`<h2>${opened}</h2>`}${pageContent(one, charts, anchors)}</section>\n`;
  });
  const appendices = Object.entries({
    [DATA_REVIEW_TITLE]: review.length > 0 && review.map((passage) => passageContent(passage, 2)),
    [HEADINGS.selections]: selections.length > 0 && selectionTable(selections, true),
  }).filter(([, content]) => content);
  const back = appendices.map(
    ([name, content]) =>
      html`<section class="exhibit appendix" id="${partId(name)}"><h2>${name}</h2>\n${content}</section>\n`,
  );
  const facts = statedFacts(filing).map(
    ({ title, text }) => html`<li><span class="place">${title}</span> ${text}</li>`,
  );
  const body = html`<main class="report">
<header class="front" id="${partId("headline")}"><h1>${title}</h1>${facts.length > 0 && html`<ul>${facts}</ul>`}${about && html`<p>${about}</p>`}</header>
<div class="headline">${headline}</div>
<div class="narrative">${narrative}</div>
${contents(
  pages,
  appendices.map(([name]) => name),
)}${exhibits}${back}</main>\n`;
  return page(title, body, runningHeads.join(""));
}

function idOf({ exhibits }: Page): string | undefined {
  return exhibits[0]?.name;
}

function contents(pages: readonly Page[], appendices: readonly string[]): Content {
  const sections: { title: string; entries: Content[] }[] = [];
  for (const [i, one] of pages.entries()) {
    const title = openedSection(pages, i);
    if (title) sections.push({ title, entries: [] });
    const entry = html`<li><a href="#${idOf(one)}"><span>${one.title}</span> <span class="place">${one.label}</span></a></li>\n`;
    sections.at(-1)?.entries.push(entry);
  }
  const lists = sections.map(({ title, entries }) => html`<h3>${title}</h3>\n<ul>\n${entries}</ul>\n`);
  return html`<nav><h2>Contents</h2>
<h3 class="top"><a href="#${partId("headline")}">Headline</a></h3>
${lists}${appendices.map((name) => html`<h3><a href="#${partId(name)}">${name}</a></h3>\n`)}</nav>\n`;
}
