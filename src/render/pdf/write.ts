/** Sets a document as a PDF, with Typst. The engine is native code, and is loaded here and only here. */
import type { NodeCompiler, NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import { fail } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { textWidth } from "../fold.js";
import { shortened } from "../html/markup.js";
import type { Element, PdfDocument } from "./document.js";
import { fitted, isWide, roomOn } from "./fit.js";
import { TEMPLATE, TYPEFACE } from "./template.js";

interface ChapterEnd {
  readonly pages: number;
  /** How far down its last page the chapter ends. */
  readonly filled: number;
}

/** A last page that is filled less than this is stranded. */
const STRANDED = 0.3;
/** Such a chapter is tried in smaller type, and if that does not save the page, in larger type, which fills it. */
const SCALES = [0.94, 0.88, 1.06];
const LONGEST_RUNNING = 100;
const WIDEST_LABEL = 17;

export async function pdfBytes(document: PdfDocument): Promise<Uint8Array> {
  const compiler = await engine();
  const chapters = document.chapters.map((chapter, i) => {
    const landscape = isWide(chapter.content);
    return {
      ...chapter,
      landscape,
      scale: 1,
      running: shortened(chapter.title, LONGEST_RUNNING),
      bookmark: [chapter.label, chapter.title].filter(Boolean).join(": "),
      inSection: chapter.label !== undefined && document.chapters.slice(0, i + 1).some(({ section }) => section),
      content: chapter.content.map((element) => arranged(element, roomOn(landscape))),
    };
  });
  const labelWidth = Math.min(WIDEST_LABEL, Math.max(0, ...chapters.map(({ label = "" }) => 0.9 * textWidth(label))));
  const frame = { title: document.title, running: shortened(document.title, LONGEST_RUNNING), labelWidth };

  const typeset = (contents: object): NodeTypstDocument => compiled(compiler, { ...frame, ...contents });
  const strandedAmong = (tried: typeof chapters, set: NodeTypstDocument): typeof chapters => {
    const ends: ChapterEnd[] = compiler.query(set, { selector: "<chapter-end>", field: "value" });
    return tried.filter((_, i) => ends[i] && ends[i].pages > 1 && ends[i].filled < STRANDED);
  };
  const whole = (): NodeTypstDocument => typeset({ cover: document.cover, chapters });
  let set = whole();
  let stranded = strandedAmong(chapters, set);
  if (stranded.length > 0) {
    for (const scale of SCALES) {
      for (const chapter of stranded) chapter.scale = scale;
      if (stranded.length > 0) stranded = strandedAmong(stranded, typeset({ chapters: stranded }));
    }
    set = whole();
  }
  const bytes = compiler.pdf(set, { pdfTags: false });
  compiler.evictCache(0);
  return bytes;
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
