/** All that stands on one page of a filing. Markdown, the report and the PDF only set it in their own type. */
import { at } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import type { Filing } from "../filing/filing.js";
import { outlineOf, type Page } from "../filing/pages/outline.js";
import { type Block, blocksOf } from "./layout.js";
import { type Notes, notesOf } from "./words/footnotes.js";

/** The tables of one exhibit, or of several that have the same rows. */
export interface PagePart {
  readonly exhibits: readonly Exhibit[];
  /** Set on a page that has several parts. */
  readonly title?: string;
  readonly paragraphs: readonly string[];
  readonly blocks: readonly Block[];
}

export interface PageContent extends Page {
  readonly parts: readonly PagePart[];
  readonly notes: Notes;
}

/** The headings of what follows the footnotes, the same in every format. */
export const HEADINGS = {
  borrowed: "Figures used from elsewhere",
  selections: "Selections",
  methods: "Methods",
  sources: "Data",
  remarks: "Remarks by the preparer, not the filer",
} as const;

const contents = new WeakMap<Page, PageContent>();

export function pagesOf(filing: Filing): PageContent[] {
  return outlineOf(filing).pages.map((page) => contentOf(filing, page));
}

/** The page that an exhibit is on. One that is on none of the filing's pages is set as a workpaper. */
export function pageWith(filing: Filing, exhibit: Exhibit): Page {
  const outline = outlineOf(filing);
  return outline.pageOf(exhibit) ?? { label: "Workpaper", title: outline.titleOf(exhibit), exhibits: [exhibit] };
}

export function contentOf(filing: Filing, page: Page): PageContent {
  const content = contents.get(page) ?? compose(filing, page);
  contents.set(page, content);
  return content;
}

/** `Exhibit 2: Development factors` */
export function headingOf({ label, title }: Page): string {
  return `${label}: ${title}`;
}

function compose(filing: Filing, page: Page): PageContent {
  const notes = notesOf(filing, page);
  const parts = partsOf(filing, page, (exhibit) =>
    blocksOf(
      filing,
      exhibit,
      "page",
      (column) => notes.footnotes.find((one) => one.exhibit === exhibit && one.column === column)?.short,
    ),
  );
  return { ...page, parts, notes };
}

export function partsOf(filing: Filing, page: Page, blocksIn: (exhibit: Exhibit) => Block[]): PagePart[] {
  const parts: PagePart[] = [];
  for (const exhibit of page.exhibits) {
    const title = outlineOf(filing).titleOf(exhibit);
    const part = {
      exhibits: [exhibit],
      title,
      paragraphs: [exhibit.definition.note ?? [], exhibit.rows.length ? [] : "This exhibit has no rows."].flat(),
      blocks: blocksIn(exhibit),
    };
    const both = parts.length > 0 ? joinedParts(at(parts, -1), part) : undefined;
    parts.splice(both ? -1 : parts.length, 1, both ?? part);
  }
  const splits = new Set(page.exhibits.map(({ definition }) => definition.split.join()));
  if (parts.length > 1 && splits.size === 1 && !splits.has("")) return [bySegment(parts)];
  return parts.map((part, i) =>
    i > 0 || (parts.length > 1 && part.title !== page.title) ? part : { ...part, title: undefined },
  );
}

/** All the tables of one segment, and then all those of the next. */
function bySegment(parts: readonly PagePart[]): PagePart {
  let segment: string | undefined;
  const placed = parts.flatMap(({ title, blocks }) =>
    blocks.map((block) => {
      segment = block.heading ?? segment;
      return { ...block, heading: segment, caption: block.caption ?? title };
    }),
  );
  const blocks = [...groupBy(placed, ({ heading }) => heading).values()].flatMap((own) =>
    own.map((block, i) => (i ? { ...block, heading: undefined } : block)),
  );
  return {
    exhibits: parts.flatMap(({ exhibits }) => exhibits),
    paragraphs: parts.flatMap(({ paragraphs }) => paragraphs),
    blocks,
  };
}

/** Two exhibits make one run of tables if each table of the second goes on where that of the first stops. */
function joinedParts(first: PagePart, second: PagePart): PagePart | undefined {
  const blocks = first.blocks.flatMap((block, i) => joinedBlocks(block, second.blocks[i]) ?? []);
  if (blocks.length !== first.blocks.length || blocks.length !== second.blocks.length) return undefined;
  const paragraphs = [...first.paragraphs, ...second.paragraphs];
  return { exhibits: [...first.exhibits, ...second.exhibits], title: first.title, paragraphs, blocks };
}

function joinedBlocks(first: Block, second: Block | undefined): Block | undefined {
  if (!second || first.caption || second.caption || first.heading !== second.heading) return undefined;
  if (first.header.join() === second.header.join()) return { ...first, rows: [...first.rows, ...second.rows] };
  const labelsOf = ({ header, labels, rows }: Block): string =>
    JSON.stringify([
      header.slice(0, labels),
      ...rows.map(({ cells }) => cells.slice(0, labels).map(({ text }) => text)),
    ]);
  if (labelsOf(first) !== labelsOf(second)) return undefined;
  const { labels } = second;
  return {
    ...first,
    header: [...first.header, ...second.header.slice(labels)],
    formulas: [...(first.formulas ?? []), ...(second.formulas?.slice(labels) ?? [])],
    rows: first.rows.map((row, i) => ({ ...row, cells: [...row.cells, ...at(second.rows, i).cells.slice(labels)] })),
  };
}

/** The title of the section that a page opens, if it opens one. */
export function openedSection(pages: readonly Page[], index: number): string | undefined {
  const { section } = at(pages, index);
  return index === 0 || section !== pages[index - 1]?.section ? (section ?? "Exhibits") : undefined;
}
