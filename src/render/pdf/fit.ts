/** Fits a chapter's tables to the paper: which way it lies, how wide each column is, and what stands side by side. */
import { at } from "../../base/errors.js";
import { captioned, columnWidths, folded, numberAndTitle, setLeft, sum } from "../fold.js";
import { legendOf } from "../marks.js";
import type { Element, StyledBlock, StyledCell, Text } from "./document.js";

/** A table as the template takes it. Each width is a share of the room that the table has. */
export interface FittedTable {
  readonly caption?: string;
  readonly widths: readonly number[];
  readonly left: readonly boolean[];
  readonly numbers?: readonly string[];
  readonly titles: readonly string[];
  readonly formulas: readonly string[];
  readonly rows: readonly { readonly total: boolean; readonly cells: readonly (string | Text)[] }[];
  readonly legend: readonly string[];
  /** Short enough not to be broken over two pages. */
  readonly whole: boolean;
}

/** The width within the margins, in ems of the tables' usual type. */
const ROOM = { portrait: 58, landscape: 78.5 } as const;
/** The widths of the typeface's characters, in ems. Letters are measured bold, as headings are. */
const CHARACTERS: readonly (readonly [RegExp, number])[] = [
  [/[\d$]/, 0.48],
  [/[ .,:;'|!]/, 0.25],
  [/[ijlI()/-]/, 0.33],
  [/[ftrs]/, 0.41],
  [/[mwMW@]|[^\0-\u2e7f]/u, 0.95],
  [/[A-Z%&]/, 0.72],
];
const NARROWEST = 18;
const GUTTER = 2;
const MOST_ABREAST = 3;
/** A table of up to so many lines is not broken. The first must leave room for the title above it. */
const KEPT_WHOLE = { first: 20, later: 34 } as const;
/** A narrow table of more rows than this is set in several panels. */
const LONGEST_PANEL = 14;
/** A table that needs more than this share of the room takes all of it. */
const NEARLY_FULL = 0.6;

const measured = new Map<string, number>();

export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!measured.has(character))
      measured.set(character, CHARACTERS.find(([kind]) => kind.test(character))?.[1] ?? 0.54);
    width += measured.get(character) ?? 0;
  }
  return width;
}

export function roomOn(landscape: boolean): number {
  return landscape ? ROOM.landscape : ROOM.portrait;
}

/** The size of type, as a share of the usual, in which the widest table fits an upright page. */
export function uprightScale(content: readonly Element[]): number {
  const widths = content.flatMap((element) => (element.kind === "tables" ? element.blocks.map(widthOf) : []));
  return Math.floor((100 * ROOM.portrait) / widths.reduce((a, b) => Math.max(a, b), ROOM.portrait)) / 100;
}

/** Rows of tables, each of which shares the page's width equally among `across` places. */
export function fitted(blocks: readonly StyledBlock[], room: number): { across: number; tables: FittedTable[] }[] {
  const all: StyledBlock[] = captioned(blocks);
  const widest = Math.max(...all.map((block) => Math.max(widthOf(block), 0.7 * sum(easyWidths(block)))));
  const most = Math.max(1, Math.min(MOST_ABREAST, Math.floor((room + GUTTER) / (widest + GUTTER))));
  const [only] = all;
  const pieces: StyledBlock[] =
    only && all.length === 1 && most > 1
      ? panels(only, Math.min(most, Math.ceil(only.rows.length / LONGEST_PANEL)))
      : all.flatMap((block) => folded(block, columnWidths(block, textWidth), room));
  const across = Math.min(most, pieces.length === 4 ? 2 : pieces.length);
  const each = (room - GUTTER * (across - 1)) / across;
  const fills = across > 1 || pieces.some((block) => sum(easyWidths(block)) > NEARLY_FULL * room);
  return chunks(pieces, across).map((row, i) => ({
    across,
    tables: row.map((block) => fittedTable(block, each, fills, i === 0)),
  }));
}

function widthOf(block: StyledBlock): number {
  return sum(columnWidths(block, textWidth));
}

/** What each column would like: its cells on one line, and its heading on two. */
function easyWidths(block: StyledBlock): number[] {
  return columnWidths(block, textWidth).map((least, i) => {
    const cells = block.rows.map(({ cells }) => textWidth(`${cells[i]?.text}  ${cells[i]?.formula ?? ""}`));
    const head = Math.max(0.55 * textWidth(at(block.header, i)), textWidth(block.formulas?.[i] ?? ""));
    return Math.max(least, 0.8 + cells.reduce((a, b) => Math.max(a, b), head));
  });
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

function panels(block: StyledBlock, count: number): StyledBlock[] {
  if (count < 2) return [block];
  return chunks(block.rows, Math.ceil(block.rows.length / count)).map((rows, i) => ({
    ...block,
    caption: block.caption && (i ? `${block.caption} (continued)` : block.caption),
    rows,
  }));
}

function fittedTable(block: StyledBlock, room: number, fills: boolean, isFirst: boolean): FittedTable {
  const { caption, header, formulas, labels, rows } = block;
  const [least, easy] = [columnWidths(block, textWidth), easyWidths(block)];
  // Each column gets what it needs, then an equal share of what it would like, and then the figures spread out.
  const share = Math.max(0, Math.min(1, (room - sum(least)) / (sum(easy) - sum(least) || 1)));
  const widths = least.map((width, i) => width + share * (at(easy, i) - width));
  const left = setLeft(block);
  const figures = left.filter((isLeft) => !isLeft).length;
  const wanted = fills ? room : Math.max(sum(widths) + 1.5 * figures, NARROWEST, textWidth(caption ?? "") * 1.1);
  const spare = Math.max(0, Math.min(room, wanted) - sum(widths));
  const extra = (i: number): number => (figures ? (left[i] ? 0 : spare / figures) : spare / header.length);
  const linesOf = (texts: readonly string[]): number =>
    Math.max(...texts.map((text, i) => (text.length < 8 ? 1 : Math.ceil(textWidth(text) / (at(widths, i) - 1)))));
  const lines = sum([
    linesOf(header) / 2,
    ...rows.slice(0, KEPT_WHOLE.later + 1).map(({ cells }) => linesOf(cells.map(({ text }) => text))),
  ]);
  const headings = header.map((text, i) => (i < labels ? ([undefined, text] as const) : numberAndTitle(text)));
  return {
    caption,
    widths: widths.map((width, i) => Math.floor((1e4 * (width + extra(i))) / Math.max(room, sum(widths))) / 1e4),
    left,
    numbers: headings.some(([number]) => number) ? headings.map(([number]) => number ?? "") : undefined,
    titles: headings.map(([, title]) => title),
    formulas: header.map((_, i) => formulas?.[i] ?? ""),
    rows: rows.map(({ total, cells }) => ({ total, cells: cells.map(styled) })),
    legend: legendOf(block),
    whole: lines <= KEPT_WHOLE[isFirst ? "first" : "later"],
  };
}

function styled({ text, runs, mark, formula }: StyledCell): string | Text {
  if (mark) return [{ text, strike: mark.strike }, mark.symbol];
  return runs ?? (formula ? `${text},  ${formula.replaceAll(" ", "\u00a0")}` : text);
}
