/** A filing as one HTML file: the headline, the narrative, the contents, every exhibit, the selections and the methods. */

import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import type { Chart } from "../charts/index.js";
import { narrativeOf } from "../narrative/read.js";
import { headingOf } from "../text/markdown.js";
import { notesOf, selectionNotes } from "../words/notes.js";
import { Anchors, partId } from "./anchors.js";
import { excerptTable, exhibitContent, methodList, selectionTable } from "./exhibit.js";
import { type Content, html } from "./markup.js";
import { narrativeContent } from "./narrative.js";
import { page, runningText } from "./page.js";
import { tables } from "./table.js";

interface Section {
  readonly title: string;
  readonly exhibits: Exhibit[];
}

export function reportHtml(filing: Filing, charts: readonly Chart[]): string {
  const { title, about } = filing.definition;
  const anchors = new Anchors(filing);
  const headline = tables(headlineOf(filing).map((excerpt) => excerptTable(filing, excerpt, anchors)));
  const narrative = narrativeContent(filing, narrativeOf(filing), anchors);
  const sections = sectionsOf(filing.printedExhibits);
  const notes = new Map(filing.printedExhibits.map((exhibit) => [exhibit, notesOf(filing, exhibit)]));
  const selections = filing.definition.selections.flatMap((selection) => selectionNotes(filing, selection));

  // Each exhibit has printed pages of its own, named so that they can carry its heading.
  const pageName = (exhibit: Exhibit): string => `exhibit-${filing.exhibits.indexOf(exhibit)}`;
  const runningHeads = filing.printedExhibits.map(
    (exhibit) => `@page ${pageName(exhibit)} { @top-right { content: ${runningText(headingOf(exhibit))}; } }\n`,
  );
  const exhibits = [...notes].map(([exhibit, notes]) => {
    const opened = sections.find(({ exhibits }) => exhibits[0] === exhibit);
    const own = charts.filter((chart) => chart.exhibit === exhibit);
    return html`<section class="exhibit" id="${exhibit.name}" style="page: ${pageName(exhibit)}">
${opened && html`<h2>${opened.title}</h2>`}${exhibitContent(filing, exhibit, notes, own, anchors)}</section>\n`;
  });
  const appendices = Object.entries({
    Selections: selections.length > 0 && selectionTable(selections, true),
    Methods: methodList([...notes.values()]),
  }).filter(([, content]) => content);
  const back = appendices.map(
    ([name, content]) =>
      html`<section class="exhibit appendix" id="${partId(name)}"><h2>${name}</h2>\n${content}</section>\n`,
  );
  const body = html`<main class="report">
<header class="front" id="${partId("headline")}"><h1>${title}</h1>${about && html`<p>${about}</p>`}</header>
<div class="headline">${headline}</div>
<div class="narrative">${narrative}</div>
${contents(
  sections,
  appendices.map(([name]) => name),
)}${exhibits}${back}</main>\n`;
  return page(title, body, runningHeads.join(""));
}

function sectionsOf(exhibits: readonly Exhibit[]): Section[] {
  const sections: Section[] = [];
  for (const exhibit of exhibits) {
    const title = exhibit.definition.section ?? "Exhibits";
    const last = sections.at(-1);
    if (last?.title === title) last.exhibits.push(exhibit);
    else sections.push({ title, exhibits: [exhibit] });
  }
  return sections;
}

function contents(sections: readonly Section[], appendices: readonly string[]): Content {
  const entry = ({ name, title, definition: { label } }: Exhibit): Content =>
    html`<li><a href="#${name}"><span>${title}</span> <span class="place">${label}</span></a></li>\n`;
  const lists = sections.map(({ title, exhibits }) => html`<h3>${title}</h3>\n<ul>\n${exhibits.map(entry)}</ul>\n`);
  return html`<nav><h2>Contents</h2>
<h3 class="top"><a href="#${partId("headline")}">Headline</a></h3>
${lists}${appendices.map((name) => html`<h3><a href="#${partId(name)}">${name}</a></h3>\n`)}</nav>\n`;
}
