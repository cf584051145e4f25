/** A filing's pages as Markdown, and the front page with the headline, contents and selections. */
import { at } from "../../base/errors.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { outlineOf } from "../../filing/pages/outline.js";
import { statedFacts } from "../cover.js";
import { type Block, excerptBlock } from "../layout.js";
import { legendOf } from "../marks.js";
import { HEADINGS, headingOf, type PageContent } from "../page.js";
import { DATA_REVIEW_TITLE, dataReviewFile } from "../review/data-review.js";
import { asSentence } from "../words/english.js";
import { allSelections, type SelectionNote } from "../words/selections.js";
import type { Pieces } from "../words/words.js";
import { blockTable, document, escapeMarkdown, markdownTable, paragraph } from "./markdown-text.js";
import { type Passage, passagesMarkdown } from "./text-blocks.js";

/** An image to show under an exhibit's tables. */
export interface Picture {
  readonly exhibit: Exhibit;
  readonly title: string;
  readonly file: string;
  /** A remark to follow it. */
  readonly note?: string;
}

export function pageMarkdown(filing: Filing, page: PageContent, pictures: readonly Picture[] = []): string {
  const { footnotes, general, borrowed, selections, methods, sources, remarks } = page.notes;
  const depth = page.parts.some(({ title }) => title) ? "###" : "##";
  const parts = page.parts.flatMap(({ exhibits, title, paragraphs, blocks }) => [
    title && `## ${escapeMarkdown(title)}`,
    ...paragraphs.map(paragraph),
    ...blocks.flatMap((block) => [block.heading && `${depth} ${escapeMarkdown(block.heading)}`, captioned(block)]),
    ...pictures
      .filter(({ exhibit }) => exhibits.includes(exhibit))
      .flatMap(({ title, file, note }) => [`![${escapeMarkdown(title)}](${encodeURI(file)})`, note && paragraph(note)]),
  ]);
  const notes = footnotes.map(({ subject, pieces }) => `- ${escapeMarkdown(subject)} = ${linked(pieces)}`);
  const list = (items: readonly string[]): string[] => [items.map((item) => `- ${paragraph(item)}`).join("\n")];
  return document([
    `# ${escapeMarkdown(page.title)}`,
    `**${escapeMarkdown(page.label)}** · ${homeLink(filing)}`,
    ...parts,
    section("Notes", [notes.join("\n"), general.map(linked).join(" ")]),
    section(HEADINGS.borrowed, borrowed.map(captioned)),
    section(HEADINGS.selections, selectionTables(selections)),
    section(HEADINGS.methods, list(methods)),
    section(HEADINGS.sources, list(sources)),
    section(HEADINGS.remarks, list(remarks)),
  ]);
}

export function reviewMarkdown(filing: Filing, review: readonly Passage[]): string {
  return document([`# ${DATA_REVIEW_TITLE}`, homeLink(filing), passagesMarkdown(review.map(raised)).trimEnd()]);
}

/** A passage's headings stand one level below a page's. */
function raised(passage: Passage): Passage {
  return passage.kind === "heading" ? { ...passage, level: 1 } : passage;
}

function homeLink(filing: Filing): string {
  return `[${escapeMarkdown(filing.definition.title)}](README.md)`;
}

export function contentsMarkdown(filing: Filing, narrative: string | undefined, reviewed: boolean): string {
  const { title, about } = filing.definition;
  const outline = outlineOf(filing);
  const contents = outline.pages.map((page, i) => {
    const opens = page.section && page.section !== outline.pages[i - 1]?.section;
    const heading = opens ? `${i ? "\n" : ""}### ${escapeMarkdown(page.section)}\n\n` : "";
    const parts =
      page.exhibits.length > 1
        ? page.exhibits.map((exhibit) => `\n  - ${link(outline.titleOf(exhibit), exhibit)}`)
        : [];
    return `${heading}- ${link(headingOf(page), at(page.exhibits, 0))}${parts.join("")}`;
  });
  const workpapers = filing.printedExhibits.flatMap((exhibit) =>
    outline.pageOf(exhibit) ? [] : link(outline.titleOf(exhibit), exhibit),
  );
  return document([
    `# ${escapeMarkdown(title)}`,
    statedFacts(filing)
      .map(({ title, text = "" }) => `- ${title}: ${escapeMarkdown(text)}`)
      .join("\n"),
    about && paragraph(about),
    ...headlineOf(filing).flatMap((excerpt) => {
      const { exhibit } = excerpt;
      const heading = outline.titleOf(exhibit);
      return [
        `## ${exhibit.definition.printed ? link(heading, exhibit) : escapeMarkdown(heading)}`,
        blockTable(excerptBlock(filing, excerpt, "page")),
      ];
    }),
    narrative,
    "## Contents",
    contents.join("\n"),
    workpapers.length > 0 && `Workpapers, which are not among these pages: ${workpapers.join("; ")}.`,
    reviewed &&
      `The [${DATA_REVIEW_TITLE.toLowerCase()}](${dataReviewFile(filing)}) lists the data used and the checks made.`,
    section(HEADINGS.selections, selectionTables(allSelections(filing))),
  ]);
}

function section(title: string, paragraphs: readonly string[]): string {
  const body = paragraphs.filter(Boolean).join("\n\n");
  return body && `## ${title}\n\n${body}`;
}

function captioned(block: Block): string {
  const caption = block.caption ? [`**${escapeMarkdown(block.caption)}**`] : [];
  return [...caption, blockTable(block), ...legendOf(block).map(paragraph)].join("\n\n");
}

function link(text: string, exhibit: Exhibit): string {
  return `[${escapeMarkdown(text)}](${exhibit.name}.md)`;
}

function linked(pieces: Pieces): string {
  let [done, plain] = ["", ""];
  for (const piece of pieces) {
    if (typeof piece === "string" || !piece.exhibit) plain += typeof piece === "string" ? piece : piece.text;
    else [done, plain] = [done + escapeMarkdown(plain) + link(piece.text, piece.exhibit), ""];
  }
  return done + escapeMarkdown(plain);
}

/** Those with one value share a table, and each of the others has its own. */
function selectionTables(notes: readonly SelectionNote[]): string[] {
  const rows = notes.flatMap(({ title, value, reason }) =>
    typeof value === "string" ? `| ${[title, value, reason].map(escapeMarkdown).join(" | ")} |` : [],
  );
  const keyed = notes.flatMap(({ title, value, reason }) => {
    if (typeof value === "string") return [];
    return [
      `**${escapeMarkdown(asSentence(title))}**${reason && ` ${escapeMarkdown(asSentence(reason))}`}`,
      captioned(value),
    ];
  });
  return [rows.length ? [markdownTable(["Selection", "Value", "Reason"], []), ...rows].join("\n") : "", ...keyed];
}
