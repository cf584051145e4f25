/** What stands under a page's tables, as lines of plain text. */
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import type { Block } from "../layout.js";
import { contentOf, HEADINGS, pageWith } from "../page.js";
import { asSentence } from "../words/english.js";
import { textOf } from "../words/words.js";

/** The lines by their heading. Of a shared page's footnotes, only those of this exhibit and of working figures are given. */
export function noteLines(filing: Filing, exhibit: Exhibit): Map<string, readonly string[]> {
  const page = pageWith(filing, exhibit);
  const { footnotes, general, borrowed, selections, methods, sources, remarks } = contentOf(filing, page).notes;
  const own = footnotes.filter((footnote) => footnote.exhibit === exhibit || !page.exhibits.includes(footnote.exhibit));
  const notes = [...own.map(({ subject, pieces }) => `${subject} = ${textOf(pieces)}`), ...general.map(textOf)];
  const selected = selections.map(({ title, value, reason }) =>
    `${title}: ${typeof value === "string" ? value : rowTexts(value).join("; ")}. ${reason && asSentence(reason)}`.trim(),
  );
  const sections: [string, readonly string[]][] = [
    ["Notes", [...[exhibit.definition.note ?? []].flat(), ...notes]],
    [HEADINGS.borrowed, borrowed.flatMap(rowTexts)],
    [HEADINGS.selections, selected],
    [HEADINGS.methods, methods],
    [HEADINGS.sources, sources],
    [HEADINGS.remarks, remarks],
  ];
  return new Map(sections.filter(([, lines]) => lines.length > 0));
}

function rowTexts({ header, labels, rows }: Block): string[] {
  return rows.map(({ cells }) =>
    cells.flatMap(({ text }, i) => (i < labels ? text : text ? `${header[i]} ${text}` : [])).join(", "),
  );
}
