/** A filing as the document that is filed: a cover, the contents, the summary and narrative, and every page. */
import { at } from "../../base/errors.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import type { Chart } from "../charts/index.js";
import { coverOf } from "../cover.js";
import { excerptBlock } from "../layout.js";
import { narrativeOf } from "../narrative/read.js";
import { HEADINGS, openedSection, type PageContent, pagesOf } from "../page.js";
import { DATA_REVIEW_TITLE } from "../review/data-review.js";
import type { Passage } from "../text/text-blocks.js";
import { asSentence } from "../words/english.js";
import type { SelectionNote } from "../words/selections.js";
import type { Pieces } from "../words/words.js";
import { type Chapter, type Element, heading, paragraph, type Text, tables } from "./document.js";
import { chapterOf, passageElement, proseElements } from "./prose.js";
import { pdfBytes } from "./write.js";

/** A data review of more passages than this is set in two columns. */
const LONG_REVIEW = 16;

export function filingPdf(filing: Filing, charts: readonly Chart[], review: readonly Passage[]): Promise<Uint8Array> {
  const pages = pagesOf(filing);
  const exhibits = pages.map((page, i) => ({
    id: at(page.exhibits, 0).name,
    label: page.label,
    title: page.title,
    section: openedSection(pages, i),
    content: pageElements(filing, page, charts),
  }));
  const facts = coverOf(filing);
  // A filing that names no filer is a working paper, and needs no blanks to fill in.
  const cover = filing.definition.source.get("cover")
    ? [...facts, { title: "Signature" }, { title: "Date signed" }]
    : facts.filter(({ text }) => text);
  return pdfBytes({
    title: filing.definition.title,
    cover,
    chapters: [...summary(filing), ...exhibits, ...appendix(review)],
  });
}

function summary(filing: Filing): Chapter[] {
  const { about, narrative } = filing.definition;
  const headline = headlineOf(filing).map((excerpt) => tables([excerptBlock(filing, excerpt, "page")]));
  const content = [...(about ? [paragraph(about)] : []), ...headline, ...proseElements(filing, narrativeOf(filing))];
  return content.length
    ? [{ id: "part:summary", title: narrative ? "Summary and memorandum" : "Summary", content }]
    : [];
}

function appendix(review: readonly Passage[]): Chapter[] {
  const elements = review
    .map(passageElement)
    .map((element, i) => (review[i + 1]?.kind === "table" ? { ...element, leads: true } : element));
  const content: Element[] = [
    { kind: "small", columns: review.length > LONG_REVIEW ? 2 : undefined, content: elements },
  ];
  return review.length ? [{ id: "part:data-review", title: DATA_REVIEW_TITLE, content }] : [];
}

function pageElements(filing: Filing, { parts, notes }: PageContent, charts: readonly Chart[]): Element[] {
  const figures = parts.flatMap(({ title, paragraphs, blocks }): Element[] => [
    ...(title ? [heading(title)] : []),
    ...paragraphs.map((text): Element => ({ kind: "paragraph", text: [text], leads: true })),
    tables(blocks),
  ]);
  const own = charts.filter((chart) => parts.some(({ exhibits }) => exhibits.includes(chart.exhibit)));
  const said = (pieces: Pieces): Text =>
    pieces.map((piece) =>
      typeof piece === "string"
        ? piece
        : { text: piece.text, italic: Boolean(piece.borrows), chapter: chapterOf(filing, piece.exhibit) },
    );
  const footnotes = notes.footnotes.map(({ subject, pieces }) => {
    const isNumbered = subject.startsWith("(");
    const opening = isNumbered ? ["= "] : [{ text: subject, italic: true }, " = "];
    return { marker: isNumbered ? subject : " ", content: [paragraph(...opening, ...said(pieces))] };
  });
  const titled = (title: string, content: readonly Element[]): Element[] =>
    content.length ? [heading(title, 2), ...content] : [];
  const listed = (title: string, items: readonly string[]): Element[] =>
    items.length ? [paragraph({ text: `${title}. `, bold: true }, items.map(asSentence).join(" "))] : [];
  const below = [
    ...titled("Notes", [{ kind: "list", items: footnotes }]),
    ...(notes.general.length ? [paragraph(...notes.general.flatMap((pieces) => [...said(pieces), " "]))] : []),
    ...listed(HEADINGS.methods, notes.methods),
    ...listed(HEADINGS.sources, notes.sources),
    ...titled(
      HEADINGS.borrowed,
      notes.borrowed.map((block) => tables([block])),
    ),
    ...titled(HEADINGS.selections, selectionElements(notes.selections)),
    ...listed(HEADINGS.remarks, notes.remarks),
  ];
  return [
    ...figures,
    { kind: "small", content: below },
    ...(own.length ? [{ kind: "pictures", pictures: own.map(({ svg, wide }) => ({ svg, wide })) } as const] : []),
    ...own.flatMap(({ note }) => (note ? paragraph(note) : [])),
  ];
}

/** Those that are only a value share a paragraph. */
function selectionElements(notes: readonly SelectionNote[]): Element[] {
  const textOf = ({ title, value, reason }: SelectionNote): Text => [
    { text: title, italic: true },
    typeof value === "string" ? `: ${value}. ` : ". ",
    reason && asSentence(reason),
  ];
  const bare = notes.filter(({ value, reason }) => typeof value === "string" && !reason);
  const others = notes.flatMap((note): Element[] => {
    if (typeof note.value === "string") return note.reason ? [paragraph(...textOf(note))] : [];
    return [{ kind: "paragraph", text: textOf(note), leads: true }, tables([note.value])];
  });
  return [...(bare.length ? [paragraph(...bare.flatMap(textOf))] : []), ...others];
}
