/** The files of each output format. The workbook, the report, the PDF and the charts load their libraries only when asked for. */
import { fail, type Problem } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import type { Filing } from "../filing/filing.js";
import { INDEX_FILE, indexOf } from "../review/diff/exhibit-index.js";
import { contentOf, pageWith } from "./page.js";
import { dataReviewFile, dataReviewPassages } from "./review/data-review.js";
import { csvText, exhibitCsv, type Precision } from "./text/csv.js";
import { contentsMarkdown, pageMarkdown, reviewMarkdown } from "./text/markdown.js";

export const FORMATS = ["csv", "md", "svg", "html", "xlsx", "pdf"] as const;
export type OutputFormat = (typeof FORMATS)[number];
const PAGED: readonly OutputFormat[] = ["md", "html", "pdf"];
const DEFAULT_FORMATS: readonly OutputFormat[] = ["csv", "md"];

export interface RenderOptions {
  /** What the workbook, the report and the PDF are called. */
  readonly name: string;
  readonly formats?: readonly OutputFormat[];
  readonly precision?: Precision;
  /** Told when something is left out of the pages. */
  readonly note?: (problem: Problem) => void;
}

export function parseFormats(list: string): OutputFormat[] {
  return list.split(",").map((written) => {
    const name = written.trim().toLowerCase();
    return (
      FORMATS.find((format) => format === name) ??
      fail("usage", `there is no format "${name}". ${suggest(name, FORMATS)}`, { file: "--format" })
    );
  });
}

/** These formats are made from the figures' history, so the filing must keep it. */
export function needsHistory(formats: readonly OutputFormat[]): boolean {
  return formats.includes("xlsx");
}

export async function renderFiling(
  filing: Filing,
  { name, formats = DEFAULT_FORMATS, precision, note }: RenderOptions,
): Promise<Map<string, string | Uint8Array>> {
  if (needsHistory(formats) && !filing.history)
    fail("usage", "a workbook needs the figures' history. Build the filing with { history: true }");
  const files = new Map<string, string | Uint8Array>();
  const drawn = formats.some((format) => format === "svg" || format === "html" || format === "pdf");
  const charts = drawn ? await (await import("./charts/index.js")).chartsOf(filing, note) : [];
  const pictures = formats.includes("svg") ? charts : [];
  if (formats.includes("svg") && !filing.printedExhibits.some(({ definition }) => definition.source.get("charts")))
    note?.({ message: "no exhibit has a chart to draw. Declare one under charts" });
  for (const { file, svg } of pictures) files.set(file, svg);
  if (formats.includes("csv")) {
    for (const exhibit of filing.printedExhibits) files.set(`${exhibit.name}.csv`, exhibitCsv(exhibit, precision));
    for (const [file, content] of filing.derivations.flatMap((derivation) => [...derivation.files()]))
      files.set(file, content instanceof Uint8Array ? content : csvText(content));
    files.set(INDEX_FILE, `${JSON.stringify(indexOf(filing), undefined, 1)}\n`);
  }
  const review = formats.some((format) => PAGED.includes(format)) ? dataReviewPassages(filing) : [];
  if (formats.includes("md")) {
    for (const page of new Set(filing.printedExhibits.map((exhibit) => pageWith(filing, exhibit)))) {
      const text = pageMarkdown(filing, contentOf(filing, page), pictures);
      // A link to any of its exhibits leads to the whole page.
      for (const exhibit of page.exhibits) files.set(`${exhibit.name}.md`, text);
    }
    const narrative =
      filing.definition.narrative && (await import("./narrative/markdown.js")).narrativeMarkdown(filing);
    if (review.length > 0) files.set(dataReviewFile(filing), reviewMarkdown(filing, review));
    files.set("README.md", contentsMarkdown(filing, narrative, review.length > 0));
  }
  if (formats.includes("html"))
    files.set(`${name}.html`, (await import("./html/report.js")).reportHtml(filing, charts, review));
  if (formats.includes("pdf"))
    files.set(`${name}.pdf`, await (await import("./pdf/filing.js")).filingPdf(filing, charts, review));
  if (formats.includes("xlsx"))
    files.set(`${name}.xlsx`, await (await import("./xlsx/workbook.js")).workbookBytes(filing));
  return files;
}
