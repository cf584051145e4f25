/** The files of a manual's rate pages. The PDF engine is loaded only when it is asked for. */
import { fail, RatemakeError } from "../../base/errors.js";
import { PAGES_FILE } from "../../rating/pages/plan.js";
import type { RatePages } from "../../rating/pages/rate-pages.js";
import { type PagesDocument, pagesDocument, redlineDocument } from "./document.js";
import { type LetterOptions, letterChapter } from "./letter.js";
import { pagesHtml, pagesMarkdown } from "./markup.js";

export const PAGE_FORMATS = ["md", "html", "pdf"] as const;
export type PageFormat = (typeof PAGE_FORMATS)[number];

const WRITERS: Record<PageFormat, (document: PagesDocument) => string | Promise<Uint8Array>> = {
  md: pagesMarkdown,
  html: pagesHtml,
  pdf: pagesPdf,
};

async function pagesPdf(document: PagesDocument): Promise<Uint8Array> {
  try {
    return await (await import("../pdf/write.js")).pdfBytes(document);
  } catch (error) {
    if (!(error instanceof RatemakeError && error.code === "limit")) throw error;
    const remedy = `Use --format md,html, or list the longest table under omit in ${PAGES_FILE}`;
    return fail("limit", `these pages have too many figures for one PDF. ${remedy}`, { file: "--format" });
  }
}

/** `rate-pages.*`, and `redline.*` if the pages are set against an earlier edition. */
export async function renderRatePages(
  pages: RatePages,
  { formats = PAGE_FORMATS, ...letter }: LetterOptions & { readonly formats?: readonly PageFormat[] } = {},
): Promise<Map<string, string | Uint8Array>> {
  const { edition, against } = pages;
  const documents = new Map([["rate-pages", pagesDocument(pages)]]);
  if (edition && against)
    documents.set("redline", redlineDocument(pages, letterChapter({ ...pages, edition, against }, letter)));
  const files = new Map<string, string | Uint8Array>();
  for (const [name, document] of documents)
    for (const format of formats) files.set(`${name}.${format}`, await WRITERS[format](document));
  return files;
}
