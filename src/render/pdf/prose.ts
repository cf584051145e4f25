/** A filing's narrative, and the plain passages of a report, as elements of a PDF. */
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { outlineOf } from "../../filing/pages/outline.js";
import { excerptBlock, textBlock } from "../layout.js";
import type { Inline, Prose } from "../narrative/prose.js";
import type { Passage } from "../text/text-blocks.js";
import { type Element, heading, paragraph, type Run, tables } from "./document.js";

const STYLES = { strong: { bold: true }, em: { italic: true }, del: { strike: true } } as const;
/** The named characters that a memorandum is likely to have. Any other stays as it was written. */
const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00a0",
  ndash: "–",
  mdash: "—",
  hellip: "…",
  sect: "§",
  para: "¶",
  times: "×",
  divide: "÷",
  plusmn: "±",
  minus: "−",
  le: "≤",
  ge: "≥",
  deg: "°",
  cent: "¢",
  copy: "©",
  reg: "®",
  lsquo: "‘",
  rsquo: "’",
  ldquo: "“",
  rdquo: "”",
};

/** The id of the chapter that has an exhibit. */
export function chapterOf(filing: Filing, exhibit: Exhibit | undefined): string | undefined {
  return exhibit && outlineOf(filing).pageOf(exhibit)?.exhibits[0]?.name;
}

export function proseElements(filing: Filing, narrative: readonly Prose[]): Element[] {
  const runs = (content: readonly Inline[], style: Partial<Run> = {}): Run[] =>
    content.flatMap((piece): Run | Run[] => {
      switch (piece.kind) {
        case "text":
        case "figure":
          return { ...style, text: piece.text };
        case "entity":
          return { ...style, text: character(piece.text) };
        case "code":
          return { ...style, text: piece.text, code: true };
        case "break":
          return { text: "\u2028" };
        case "link": {
          const { to } = piece;
          const chapter = "exhibit" in to ? chapterOf(filing, filing.exhibit(to.exhibit)) : undefined;
          return runs(piece.content, { ...style, chapter, url: "url" in to ? to.url : undefined });
        }
        default:
          return runs(piece.content, { ...style, ...STYLES[piece.kind] });
      }
    });
  const plain = (content: readonly Inline[]): string => runs(content).reduce((all, { text }) => all + text, "");
  return narrative.flatMap((prose): Element | Element[] => {
    switch (prose.kind) {
      case "heading":
        return { kind: "heading", level: prose.level - 1, text: runs(prose.content) };
      case "paragraph":
        return paragraph(...runs(prose.content));
      case "quotation":
        return { kind: "list", items: [{ marker: " ", content: proseElements(filing, prose.content) }] };
      case "list": {
        const marker = (i: number): string => (prose.start === undefined ? "•" : `${prose.start + i}.`);
        return {
          kind: "list",
          items: prose.items.map((item, i) => ({ marker: marker(i), content: proseElements(filing, item) })),
        };
      }
      case "listing":
        return paragraph({ text: prose.lines.join("\u2028"), code: true });
      case "table": {
        const rows = prose.rows.map((row) => ({
          total: false,
          cells: row.map((cell) => ({ text: plain(cell), runs: runs(cell) })),
        }));
        const labels = prose.align.includes("right") ? prose.align.indexOf("right") : prose.header.length;
        return tables([{ header: prose.header.map(plain), labels, rows }]);
      }
      case "excerpt":
        return tables([excerptBlock(filing, prose.excerpt, "page")]);
      default:
        return [];
    }
  });
}

export function passageElement(passage: Passage): Element {
  switch (passage.kind) {
    case "heading":
      return heading(passage.text);
    case "text":
      return paragraph(passage.text);
    case "list": {
      const items = passage.items.map(({ text, details = [] }) => ({
        marker: "•",
        content: [text, ...details].map((line) => paragraph(line)),
      }));
      return { kind: "list", items };
    }
    case "table":
      return tables([textBlock(passage.header, passage.rows, passage.labels)]);
  }
}

function character(entity: string): string {
  const name = entity.slice(1, -1);
  const code = Number(name.replace(/^#x/i, "0x").replace("#", ""));
  if (name.startsWith("#")) return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  return Object.hasOwn(ENTITIES, name) ? String(ENTITIES[name]) : entity;
}
