/** Sets a document as a PDF, with Typst. The engine is native code, and is loaded here and only here. */
import type { NodeCompiler, NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import { at, fail } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { sum } from "../fold.js";
import { shortened } from "../html/markup.js";
import { counted } from "../text/text-blocks.js";
import type { Chapter, Element, PdfDocument } from "./document.js";
import { fitted, roomOn, textWidth, uprightScale } from "./fit.js";
import { TEMPLATE, TYPEFACE } from "./template.js";

/** A chapter, and how it is set. */
interface Placed {
  readonly chapter: Chapter;
  readonly landscape: boolean;
  readonly inSection: boolean;
  /** Of the size of its type. */
  readonly scale: number;
  /** It goes under the chapter before it: if it fits there `whole`, or else by `running` on to the next sheet. */
  readonly follows?: "whole" | "running";
}

/** Lengths are in pages. A last page that is filled less than this is stranded. */
const STRANDED = 0.35;
/** A chapter of up to this length never needs a page of its own. */
const SHORT = 0.55;
/** The space between two chapters on a sheet. */
const GAP = 0.05;
const SMALLEST_SCALE = 0.85;
/** A table that would need smaller type than this to stand upright is set in landscape. */
const SMALLEST_UPRIGHT = 0.9;
/** What is lost above tables that cannot be broken. */
const SLACK = 0.04;
const LONGEST_RUNNING = { title: 100, label: 50 } as const;
const WIDEST_LABEL = 17;
/** The engine holds every page in memory, at about 2 GiB for this many cells. */
const MOST_CELLS = 100_000;

/** The chapters are set twice: once to learn their lengths, and once so that no page is stranded. */
export async function pdfBytes({ title, foot, cover, chapters }: PdfDocument): Promise<Uint8Array> {
  checkSize(chapters);
  const compiler = await engine();
  const labelWidth = Math.min(WIDEST_LABEL, Math.max(0, ...chapters.map(({ label = "" }) => textWidth(label))));
  const frame = { title, running: foot ?? shortened(title, LONGEST_RUNNING.title), labelWidth };
  const apart = chapters.map((chapter, i): Placed => {
    const inSection = chapter.label !== undefined && chapters.slice(0, i + 1).some(({ section }) => section);
    const scale = uprightScale(chapter.content);
    const landscape = scale < SMALLEST_UPRIGHT;
    return { chapter, landscape, inSection, scale: landscape ? 1 : scale };
  });
  const trial = compiled(compiler, {
    ...frame,
    chapters: apart.map(chapterData),
    runs: apart.map((_, i) => [i, i + 1]),
  });
  const [lengths = []]: number[][] = compiler.query(trial, { selector: "<lengths>", field: "value" });
  compiler.evictCache(0);

  const placed = closedUp(apart, lengths);
  const set = compiled(compiler, { ...frame, cover, chapters: placed.map(chapterData), runs: runsOf(placed) });
  const bytes = compiler.pdf(set, { pdfTags: false });
  compiler.evictCache(0);
  return bytes;
}

function checkSize(chapters: readonly Chapter[]): void {
  const sizes = chapters.map(({ content }) =>
    sum(
      content.flatMap((element) =>
        element.kind === "tables" ? element.blocks.map(({ header, rows }) => header.length * rows.length) : [],
      ),
    ),
  );
  if (sum(sizes) <= MOST_CELLS) return;
  const { title } = at(chapters, sizes.indexOf(Math.max(...sizes)));
  const message = `a PDF holds ${counted(MOST_CELLS, "cell")} at most, and these tables have ${counted(sum(sizes), "cell")}`;
  fail("limit", `${message}. The largest is "${title}". Leave it out with "page: no", or use --format html`, {
    file: "--format",
  });
}

/** Each chapter goes under the one before if it is short, or if that would otherwise leave a sheet stranded. */
function closedUp(apart: readonly Placed[], lengths: readonly number[]): Placed[] {
  /** How much of the current sheet is used. */
  let used = 1;
  return apart.map((one, i) => {
    const [before, length] = [apart[i - 1], at(lengths, i)];
    const mayShare = before?.landscape === one.landscape && before.inSection === one.inSection && one.chapter.label;
    const start = used + GAP;
    const isStranded = used < STRANDED;
    // The size of type, as a share of its own, in which it fits on the rest of the sheet.
    const squeeze = Math.min(1, (1 - start) / length);
    const mayFit = squeeze === 1 || (one.scale * squeeze >= SMALLEST_SCALE && (isStranded || length < STRANDED));
    if (mayShare && mayFit && (isStranded || (length <= SHORT && !one.chapter.section))) {
      used = start + length * squeeze;
      return { ...one, scale: Math.floor(100 * one.scale * squeeze) / 100, follows: "whole" };
    }
    const scale = Math.max(SMALLEST_SCALE, one.scale * scaleFor(length));
    // One that can have a sheet to itself is never split.
    if (mayShare && isStranded && scale === one.scale && length > 1) {
      // Its tables break elsewhere now, so its end is not known well enough for another to run on from it.
      used = Math.max(STRANDED, (start + length) % 1);
      return { ...one, follows: "running" };
    }
    used = scale < one.scale ? 1 : length % 1;
    return { ...one, scale };
  });
}

/** Smaller type, if that saves a stranded page. */
function scaleFor(length: number): number {
  const pages = Math.floor(length);
  const scale = Math.floor(100 * (pages / length - SLACK)) / 100;
  // A long chapter is not made smaller throughout for the sake of a page that is fairly started.
  return length - pages < (pages > 2 ? STRANDED / 2 : STRANDED) && scale >= SMALLEST_SCALE - SLACK
    ? Math.max(scale, SMALLEST_SCALE)
    : 1;
}

function chapterData({ chapter, ...setting }: Placed): object {
  const { label, title, content } = chapter;
  return {
    ...chapter,
    ...setting,
    running: shortened(title, LONGEST_RUNNING.title),
    shortLabel: label && shortened(label, LONGEST_RUNNING.label),
    bookmark: label ? `${label}: ${title}` : title,
    content: content.map((element) => arranged(element, roomOn(setting.landscape) / setting.scale)),
  };
}

/** The start and end of each run of chapters that share sheets. */
function runsOf(all: readonly Placed[]): number[][] {
  const starts = [...all.keys()].filter((i) => !at(all, i).follows);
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
