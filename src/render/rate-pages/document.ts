/** The two documents of an edition: its rate pages, and the redline under its circular letter. */
import type { PageRule, PageTable, RatePages } from "../../rating/pages/rate-pages.js";
import { shortened } from "../html/markup.js";
import { type Chapter, type Element, type PdfDocument, paragraph, tables } from "../pdf/document.js";
import { asSentence } from "../words/english.js";
import { longDate } from "../words/spelling.js";
import { tableBlocks } from "./blocks.js";
import { editionLine, editionTitle, headingOf } from "./wording.js";

/** What the foot of a page has room for beside the edition. */
const LONGEST_TITLE = 70;

export interface PagesDocument extends PdfDocument {
  /** Stands under the title, and at the foot of each printed page. */
  readonly subtitle: string;
}

export function pagesDocument(pages: RatePages): PagesDocument {
  const { edition, effective, manual } = pages;
  const chapters = pages.rules.flatMap((rule) => {
    const own = rule.tables.filter(({ revision }) => revision.status !== "withdrawn");
    return own.length + rule.text.length > 0 ? ruleChapter(pages, rule, own, false) : [];
  });
  const cover = [
    { title: "Document", text: "Rate pages" },
    ...(edition ? [{ title: "Edition", text: editionTitle(edition) }] : []),
    { title: "Effective date", text: effective && longDate(effective) },
  ];
  return { ...frame(manual.filing.title, editionLine(pages)), cover, chapters };
}

/** It has only the tables that change. */
export function redlineDocument(pages: RatePages, letter: Chapter): PagesDocument {
  const chapters = pages.rules.flatMap((rule) => {
    const own = rule.tables.filter(({ revision }) => revision.status !== "unchanged");
    return own.length > 0 ? ruleChapter(pages, rule, own, true) : [];
  });
  const sections = chapters.map((chapter, i) => (i === 0 ? { ...chapter, section: "Revised pages" } : chapter));
  return { ...frame(pages.manual.filing.title, `Redline · ${editionLine(pages)}`), chapters: [letter, ...sections] };
}

function frame(title: string, subtitle: string): Omit<PagesDocument, "chapters"> {
  return { title, subtitle, foot: `${shortened(title, LONGEST_TITLE)} · ${subtitle}` };
}

function ruleChapter({ words }: RatePages, rule: PageRule, own: readonly PageTable[], redline: boolean): Chapter {
  const content = own.flatMap((table): Element[] => {
    const blocks = tableBlocks(words, table, redline);
    const between = table.scale === "interpolate" && headingOf(words, table.keys.at(-1) ?? "");
    const notes = [
      ...(between ? [`${between}: between those shown, interpolate on a straight line`] : []),
      ...table.source.textsOf("note"),
    ];
    const below = paragraph(`Table ${table.number}. `, notes.map(asSentence).join(" "));
    return [tables(blocks), ...(notes.length > 0 ? [{ kind: "small", content: [below] } as const] : [])];
  });
  return {
    id: `rule-${rule.number}`,
    label: `Rule ${rule.number}`,
    title: rule.title,
    content: [...rule.text.map((text) => paragraph(text)), ...content],
  };
}
