/** Exhibits as Markdown pages, and the front page with the headline, contents and selections. */

import type { Piece } from "../../engine/formula/print.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { blocksOf, excerptBlock } from "../layout.js";
import { type Mention, notesOf, type SelectionNote, selectionNotes, sourceLetter } from "../words/notes.js";
import { blockTable, document, escapeMarkdown, markdownTable, paragraph } from "./markdown-text.js";

/** An image to show under an exhibit's tables. */
export interface Picture {
  readonly title: string;
  readonly file: string;
  /** A remark to follow it. */
  readonly note?: string;
}

export function exhibitMarkdown(filing: Filing, exhibit: Exhibit, pictures: readonly Picture[] = []): string {
  const { label, note } = exhibit.definition;
  const { footnotes, sources, selections, methods } = notesOf(filing, exhibit);
  const sourceLines = [...sources].map(([table, columns], i) => {
    const name =
      table instanceof Exhibit
        ? link(headingOf(table), table)
        : `${escapeMarkdown(table.title)}, in ${escapeMarkdown(table.shownAs)}`;
    return `- (${sourceLetter(i)}) ${name}: ${escapeMarkdown(columns.join("; "))}`;
  });
  const section = (title: string, body: string): string => body && `## ${title}\n\n${body}`;
  return document([
    `# ${escapeMarkdown(exhibit.title)}`,
    [label && `**${escapeMarkdown(label)}**`, `[${escapeMarkdown(filing.definition.title)}](README.md)`]
      .filter(Boolean)
      .join(" · "),
    note && paragraph(note),
    ...blocksOf(filing, exhibit).flatMap((block) => [
      block.heading && `## ${escapeMarkdown(block.heading)}`,
      block.caption && `**${escapeMarkdown(block.caption)}**`,
      blockTable(block),
    ]),
    ...pictures.flatMap(({ title, file, note }) => [
      `![${escapeMarkdown(title)}](${encodeURI(file)})`,
      note && paragraph(note),
    ]),
    section(
      "Notes",
      footnotes
        .map(({ pieces, note }) => `- ${formulaText(pieces)}${note ? ` ${escapeMarkdown(note)}` : ""}`)
        .join("\n"),
    ),
    section("Selections", selectionTable(selections)),
    section("Methods", methods.map(({ signature, summary }) => `- \`${signature}\`: ${summary}`).join("\n")),
    section("Sources", sourceLines.join("\n")),
  ]);
}

export function contentsMarkdown(filing: Filing, narrative?: string): string {
  const { title, about, selections } = filing.definition;
  const exhibits = filing.printedExhibits;
  const contents = exhibits.map((exhibit, i) => {
    const { section } = exhibit.definition;
    const heading =
      section && section !== exhibits[i - 1]?.definition.section
        ? `${i ? "\n" : ""}### ${escapeMarkdown(section)}\n\n`
        : "";
    return `${heading}- ${link(headingOf(exhibit), exhibit)}`;
  });
  const notes = selections.flatMap((selection) => selectionNotes(filing, selection));
  return document([
    `# ${escapeMarkdown(title)}`,
    about && paragraph(about),
    ...headlineOf(filing).flatMap((excerpt) => {
      const { exhibit } = excerpt;
      return [
        `## ${exhibit.definition.printed ? link(exhibit.title, exhibit) : escapeMarkdown(exhibit.title)}`,
        blockTable(excerptBlock(filing, excerpt)),
      ];
    }),
    narrative,
    "## Contents",
    contents.join("\n"),
    notes.length > 0 && `## Selections\n\n${selectionTable(notes)}`,
  ]);
}

export function headingOf({ title, definition: { label } }: Exhibit): string {
  return label ? `${label}: ${title}` : title;
}

function link(text: string, exhibit: Exhibit): string {
  return `[${escapeMarkdown(text)}](${exhibit.name}.md)`;
}

function formulaText(pieces: readonly Piece<Mention>[]): string {
  const text = (piece: Piece<Mention>): string => {
    if (typeof piece === "string") return escapeMarkdown(piece);
    return piece.exhibit
      ? link(piece.cite ? `${piece.text} (${piece.cite})` : piece.text, piece.exhibit)
      : `\`${piece.text}\``;
  };
  return pieces.map(text).join("");
}

function selectionTable(notes: readonly SelectionNote[]): string {
  const rows = notes.map(
    ({ name, title, values, reason }) =>
      `| ${escapeMarkdown(title)} (\`${name}\`) | ${escapeMarkdown(values)} | ${escapeMarkdown(reason)} |`,
  );
  return notes.length ? [markdownTable(["Selection", "Value", "Reason"], []), ...rows].join("\n") : "";
}
