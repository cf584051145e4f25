/** Sets a document as a PDF, with Typst. The engine is native code, and is loaded here and only here. */
import type { NodeCompiler, NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import { at, fail } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { sum } from "../fold.js";
import { shortened } from "../html/markup.js";
import type { Chapter, Element, PdfDocument } from "./document.js";
import { fitted, isWide, roomOn, textWidth } from "./fit.js";
import { TEMPLATE, TYPEFACE } from "./template.js";

/** A chapter, with the size of its type. */
interface Scaled {
  readonly chapter: Chapter;
  readonly landscape: boolean;
  readonly inSection: boolean;
  scale: number;
}

/** The pages that a chapter takes, and how far down the last one it ends. */
interface Extent {
  readonly first: number;
  readonly last: number;
  readonly filled: number;
}

/** A chapter's last page is stranded if it is filled less than this, and nothing else is on it. */
const STRANDED = 0.4;
/** Such a chapter is tried in smaller type, to save that page. */
const SCALES = [0.94, 0.88];
/** A chapter with more rows than this is not worth measuring to see whether it is short. */
const MOST_ROWS_IN_SHORT = 80;
const LONGEST_RUNNING = { title: 100, label: 50 } as const;
const WIDEST_LABEL = 17;

export async function pdfBytes({ title, cover, chapters }: PdfDocument): Promise<Uint8Array> {
  const compiler = await engine();
  const all = chapters.map((chapter, i): Scaled => {
    const inSection = chapter.label !== undefined && chapters.slice(0, i + 1).some(({ section }) => section);
    return { chapter, landscape: isWide(chapter.content), inSection, scale: 1 };
  });
  const labelWidth = Math.min(WIDEST_LABEL, Math.max(0, ...chapters.map(({ label = "" }) => textWidth(label))));
  const frame = { title, running: shortened(title, LONGEST_RUNNING.title), labelWidth };
  const whole = (): NodeTypstDocument => compiled(compiler, { ...frame, cover, chapters: all.map(chapterData), runs: runsOf(all) });
  const strandedAmong = (tried: readonly Scaled[], set: NodeTypstDocument): Scaled[] => {
    const [extents = []]: Extent[][] = compiler.query(set, { selector: "<extents>", field: "value" });
    return tried.filter((_, i) => {
      const { first, last, filled } = at(extents, i);
      return last > first && filled < STRANDED && extents[i + 1]?.first !== last;
    });
  };

  let set = whole();
  let stranded = strandedAmong(all, set);
  for (const scale of SCALES) {
    if (stranded.length === 0) break;
    for (const one of stranded) one.scale = scale;
    const runs = stranded.map((_, i) => [i, i + 1]);
    stranded = strandedAmong(stranded, compiled(compiler, { ...frame, chapters: stranded.map(chapterData), runs }));
  }
  for (const one of stranded) one.scale = 1;
  if (all.some(({ scale }) => scale !== 1)) set = whole();
  const bytes = compiler.pdf(set, { pdfTags: false });
  compiler.evictCache(0);
  return bytes;
}

function chapterData({ chapter, landscape, inSection, scale }: Scaled): object {
  const { label, title, content } = chapter;
  const rows = content.flatMap((element) => (element.kind === "tables" ? element.blocks.map(({ rows }) => rows.length) : []));
  return {
    ...chapter,
    landscape,
    inSection,
    scale,
    running: shortened(title, LONGEST_RUNNING.title),
    shortLabel: label && shortened(label, LONGEST_RUNNING.label),
    bookmark: label ? `${label}: ${title}` : title,
    mayBeShort: sum(rows) <= MOST_ROWS_IN_SHORT,
    content: content.map((element) => arranged(element, roomOn(landscape) / scale)),
  };
}

/** The start and end of each run of chapters that may share sheets: those of one section that lie the same way. */
function runsOf(all: readonly Scaled[]): number[][] {
  const starts = [...all.keys()].filter((i) => {
    const [before, { chapter, landscape, inSection }] = [all[i - 1], at(all, i)];
    return !before || chapter.section !== undefined || before.landscape !== landscape || before.inSection !== inSection;
  });
  return starts.map((start, i) => [start, starts[i + 1] ?? all.length]);
}

async function engine(): Promise<NodeCompiler> {
  try {
    return (await import("@myriaddreamin/typst-ts-node-compiler")).NodeCompiler.create();
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split("\n", 1);
    const remedy = "Install ratemake again with its optional dependencies, or use --format html and print that";
    return fail("usage", `the PDF engine cannot load on this machine (${reason}). ${remedy}`, { file: "--format" });
  }
}

function compiled(compiler: NodeCompiler, contents: object): NodeTypstDocument {
  const document = JSON.stringify(contents, (name, value) =>
    typeof value === "string" ? settable(name, value) : value,
  );
  const outcome = compiler.compile({ mainFileContent: TEMPLATE, inputs: { document } });
  if (outcome.result) return outcome.result;
  const messages = outcome.takeError()?.shortDiagnostics.map(({ message }) => message);
  throw new Error(`the PDF could not be set: ${messages?.join("; ")}`);
}

/** Text without control characters, and with places to break a word that is longer than any column. */
function settable(name: string, text: string): string {
  if (name === "svg") return text.replace(/Helvetica, ?Arial, ?sans-serif/g, TYPEFACE);
  if (name === "id" || name === "chapter" || name === "url") return text;
  return printable(text)
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/[^\s/-]{28,}/gu, (word) => word.replace(/.{6}/gu, "$&\u200b"));
}

function arranged(element: Element, room: number): object {
  const inner = (content: readonly Element[], columns = 1): object[] =>
    content.map((one) => arranged(one, room / columns));
  switch (element.kind) {
    case "tables":
      return { kind: "tables", rows: element.blocks.length ? fitted(element.blocks, room) : [] };
    case "small":
      return { ...element, content: inner(element.content, element.columns) };
    case "list":
      return { ...element, items: element.items.map(({ marker, content }) => ({ marker, content: inner(content) })) };
    default:
      return element;
  }
}
