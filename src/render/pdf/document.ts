/** A document that can be set as a PDF: chapters of headings, prose and tables. All its text is data, never markup. */
import type { Block, BlockCell } from "../layout.js";

/** Some text in one style. */
export interface Run {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly code?: boolean;
  /** The `id` of the chapter, or the web address, that it links to. */
  readonly chapter?: string;
  readonly url?: string;
}

export type Text = readonly (string | Run)[];

/** `runs` style a cell, whose `text` then serves only to measure it. */
export interface StyledCell extends BlockCell {
  readonly runs?: Text;
}

export interface StyledBlock extends Block {
  readonly rows: readonly { readonly cells: readonly StyledCell[]; readonly total: boolean }[];
}

export type Element =
  /** Level 1 is the first below the chapter's title. */
  | { readonly kind: "heading"; readonly level: number; readonly text: Text }
  /** With `leads`, it stays on the same page as what follows. */
  | { readonly kind: "paragraph"; readonly text: Text; readonly leads?: boolean }
  /** Each item hangs from its marker: a bullet, a number or a line's number. */
  | {
      readonly kind: "list";
      readonly items: readonly { readonly marker: string; readonly content: readonly Element[] }[];
    }
  | { readonly kind: "tables"; readonly blocks: readonly StyledBlock[] }
  | { readonly kind: "pictures"; readonly pictures: readonly { readonly svg: string; readonly wide: boolean }[] }
  /** In the smaller type of footnotes, and perhaps in two columns. */
  | { readonly kind: "small"; readonly columns?: 2; readonly content: readonly Element[] };

/** It has an entry in the contents and the bookmarks. Unless it is short it starts a page, in landscape if its tables need that. */
export interface Chapter {
  readonly id: string;
  readonly label?: string;
  readonly title: string;
  /** The title of the section that it opens. */
  readonly section?: string;
  readonly content: readonly Element[];
}

export interface PdfDocument {
  readonly title: string;
  /** The foot of each page, if not the title. */
  readonly foot?: string;
  /** A document with a cover also has contents. A fact without text is a line to fill in by hand. */
  readonly cover?: readonly { readonly title: string; readonly text?: string }[];
  readonly chapters: readonly Chapter[];
}

export function paragraph(...text: Text): Element {
  return { kind: "paragraph", text };
}

export function heading(text: string, level = 1): Element {
  return { kind: "heading", level, text: [text] };
}

export function tables(blocks: readonly StyledBlock[]): Element {
  return { kind: "tables", blocks };
}
