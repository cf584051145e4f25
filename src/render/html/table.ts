/** Tables of figures. A table's title stands in its head, so that it repeats on each printed page. */
import { captioned, columnWidths, folded, numberAndTitle, setLeft, sum, wraps } from "../fold.js";
import type { Block, BlockCell } from "../layout.js";
import { legendOf } from "../marks.js";
import { attribute, type Content, html, linkTo } from "./markup.js";

/** The id that a cell has, if a link leads to it, and the id that its own text links to. `content` stands in place of that text. */
export type Linker = (cell: BlockCell) => {
  readonly id?: string;
  readonly target?: string;
  readonly content?: Content;
};

/** In ems: 7.3 inches of 8-point type, less a margin for error. */
const PAGE_WIDTH = 64;
/** A table of no more rows than this is not broken over two pages. */
const KEPT_WHOLE = 36;
/** Tables that need no more than this stand two abreast. */
const HALF_WIDTH = PAGE_WIDTH / 2 - 4;
/** The rows that two tables abreast can have and still fit one page. */
const MOST_ABREAST = 40;
/** Past this width a table takes the whole page's. */
const FULL_WIDTH = PAGE_WIDTH / 3;

export function tables(blocks: readonly Block[], link: Linker = () => ({})): Content {
  const all = captioned(blocks);
  const isSmall = (block: Block): boolean => block.rows.length <= MOST_ABREAST && widthOf(block) <= HALF_WIDTH;
  if (all.length > 1 && all.every(isSmall))
    return html`<div class="abreast">${all.map((block) => part(block, true, link))}</div>\n`;
  const full = all.some((block) => widthOf(block) > FULL_WIDTH);
  return all.map((block) => folded(block, columnWidths(block), PAGE_WIDTH).map((piece) => part(piece, full, link)));
}

function widthOf(block: Block): number {
  return sum(columnWidths(block));
}

function part(block: Block, full: boolean, link: Linker): Content {
  const { caption, header, formulas = [], labels, rows } = block;
  // With many long labels even one column of figures may not fit, and then any label may break.
  const classes = [full && "full", rows.length <= KEPT_WHOLE && "whole", widthOf(block) > PAGE_WIDTH && "crowded"];
  const left = setLeft(block);
  const headings = header.map((text, i) => (i < labels ? ([undefined, text] as const) : numberAndTitle(text)));
  const side = (i: number): Content => attribute("class", left[i] && "label");
  const worked = (formula?: string): Content => formula && html` <span class="formula">${formula}</span>`;
  const numbers = headings.map(([text], i) => html`<td${side(i)}>${text && linkTo(link({ text }).target, text)}</td>`);
  const titles = headings.map(([, text], i) => {
    const words = text.split(" ").some(wraps) ? html`<span class="long">${text}</span>` : text;
    return html`<th${side(i)}>${words}${worked(formulas[i])}</th>`;
  });
  const head = [
    caption && html`<tr><th class="title" colspan="${header.length}">${caption}</th></tr>`,
    headings.some(([number]) => number) && html`<tr class="numbers">${numbers}</tr>`,
    html`<tr>${titles}</tr>`,
  ];
  const body = rows.map(({ cells, total }) => {
    const row = cells.map((cell, i) => {
      const { text, mark, formula } = cell;
      const { id, target, content } = link(cell);
      const kinds = [left[i] && "label", wraps(`${text}${formula ?? ""}`) && "long"].filter(Boolean).join(" ");
      const figure = content ?? (text && linkTo(target, mark?.strike ? html`<s>${text}</s>` : text));
      return html`<td${attribute("class", kinds)}${attribute("id", id)}>${figure}${mark?.symbol}${worked(formula)}</td>`;
    });
    return html`<tr${attribute("class", total && "total")}>${row}</tr>\n`;
  });
  return html`<div class="${["table", ...classes].filter(Boolean).join(" ")}"><table>
<thead>${head}</thead>
<tbody>
${body}</tbody></table>${legendOf(block).map((line) => html`<p class="remark">${line}</p>`)}</div>\n`;
}
