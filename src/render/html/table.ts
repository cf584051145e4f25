/** Tables of figures. A table's title stands in its head, so that it repeats on each printed page. */
import { at } from "../../base/errors.js";
import { columnWidths, foldedColumns, PAGE_WIDTH, type Sized, sum, wraps } from "./fold.js";
import { attribute, type Content, html, linkTo } from "./markup.js";

export interface TableCell {
  readonly text: string;
  /** Set where a link leads here. */
  readonly id?: string;
  /** The id that the text links to. */
  readonly target?: string;
}

export interface TableData {
  readonly title?: string;
  readonly header: readonly TableCell[];
  /** How many of the leading columns are labels rather than figures. */
  readonly labels: number;
  readonly rows: readonly { readonly cells: readonly TableCell[]; readonly total?: boolean }[];
}

/** A table of no more rows than this is not broken over two pages. */
const KEPT_WHOLE = 36;
/** Tables that need no more than this stand two abreast. */
const HALF_WIDTH = PAGE_WIDTH / 2 - 4;
/** The rows that two tables abreast can have and still fit one page. */
const MOST_ABREAST = 40;
/** Past this width a table takes the whole page's. */
const FULL_WIDTH = PAGE_WIDTH / 3;

export function tables(all: readonly TableData[]): Content {
  const isSmall = (data: TableData): boolean => data.rows.length <= MOST_ABREAST && widthOf(data) <= HALF_WIDTH;
  if (all.length > 1 && all.every(isSmall))
    return html`<div class="abreast">${all.map((data) => part(data, true))}</div>\n`;
  const full = all.some((data) => widthOf(data) > FULL_WIDTH);
  return all.map((data) => folded(data).map((piece) => part(piece, full)));
}

function sized({ header, labels, rows }: TableData): Sized {
  const texts = (cells: readonly TableCell[]): string[] => cells.map(({ text }) => text);
  return { header: texts(header), labels, rows: rows.map(({ cells }) => texts(cells)) };
}

function widthOf(data: TableData): number {
  return sum(columnWidths(sized(data)));
}

/** A later part leaves out the rows that have no figure in it, as the young years of a triangle have not. */
function folded(data: TableData): TableData[] {
  const { title, header, labels } = data;
  return foldedColumns(sized(data)).map((columns, i) => {
    const rows = data.rows
      .map(({ cells, total }) => ({ cells: columns.map((column) => at(cells, column)), total }))
      .filter(({ cells }) => i === 0 || cells.slice(labels).some(({ text }) => text !== ""));
    const continued = title ? `${title} (continued)` : "Continued";
    return { title: i ? continued : title, header: columns.map((column) => at(header, column)), labels, rows };
  });
}

function part(data: TableData, full: boolean): Content {
  const { title, header, labels, rows } = data;
  // With many long labels even one column of figures may not fit, and then any label may break.
  const classes = [full && "full", rows.length <= KEPT_WHOLE && "whole", widthOf(data) > PAGE_WIDTH && "crowded"];
  const left = header.map((_, i) => i < labels || isWords(rows.map(({ cells }) => at(cells, i).text)));
  const headings = header.map((cell, i) => (i < labels ? { ...cell, number: undefined } : numbered(cell)));
  const side = (i: number): Content => attribute("class", left[i] && "label");
  const numbers = headings.map(({ number, target }, i) => html`<td${side(i)}>${number && linkTo(target, number)}</td>`);
  const titles = headings.map(({ text }, i) => {
    const words = text.split(" ").some(wraps) ? html`<span class="long">${text}</span>` : text;
    return html`<th${side(i)}>${words}</th>`;
  });
  const head = [
    title && html`<tr><th class="title" colspan="${header.length}">${title}</th></tr>`,
    headings.some(({ number }) => number) && html`<tr class="numbers">${numbers}</tr>`,
    html`<tr>${titles}</tr>`,
  ];
  const body = rows.map(({ cells, total }) => {
    const row = cells.map(({ text, id, target }, i) => {
      const kinds = [left[i] && "label", wraps(text) && "long"].filter(Boolean).join(" ");
      return html`<td${attribute("class", kinds)}${attribute("id", id)}>${text && linkTo(target, text)}</td>`;
    });
    return html`<tr${attribute("class", total && "total")}>${row}</tr>\n`;
  });
  return html`<div class="${["table", ...classes].filter(Boolean).join(" ")}"><table>
<thead>${head}</thead>
<tbody>
${body}</tbody></table></div>\n`;
}

function isWords(texts: readonly string[]): boolean {
  return texts.some(Boolean) && texts.every((text) => /^(\p{L}|$)/u.test(text));
}

/** Takes a column's number from its heading, to stand in a row of its own. */
function numbered(cell: TableCell): TableCell & { readonly number?: string } {
  const [, number, text = cell.text] = /^(\(\d+\)) (.*)$/s.exec(cell.text) ?? [];
  return { ...cell, number, text };
}
