/** A few figures and their keys as a small table: a selection, or what a page borrows from others. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { joinKeys } from "../../figures/keys.js";
import type { Block } from "../layout.js";

export interface KeyedColumn {
  readonly title: string;
  /** Each with its keys as a reader sees them. */
  readonly cells: readonly { readonly keys: readonly string[]; readonly text: string }[];
}

/** Up to so many values of a key stand side by side. */
const MOST_ACROSS = 10;

export function keyedBlock(keyTitles: readonly string[], columns: readonly KeyedColumn[]): Block {
  const cells = columns.flatMap(({ title, cells }) => cells.map((cell) => ({ ...cell, title })));
  const lastKeys = new Set(cells.map(({ keys }) => keys.at(-1)));
  const isShort = cells.every(({ text }) => text.length <= 14);
  const turned = isShort && lastKeys.size <= MOST_ACROSS && (keyTitles.length === 1 || columns.length === 1);
  // Turned, the last key runs across. With one key, the columns then become rows.
  const placed = cells.map(({ keys, title, text }) =>
    turned
      ? { down: keys.length > 1 ? keys.slice(0, -1) : [title], across: at(keys, -1), text }
      : { down: keys, across: title, text },
  );
  const heads = [...new Set(placed.map(({ across }) => across))];
  const rows = [...groupBy(placed, ({ down }) => joinKeys(down)).values()].map((row) => {
    const texts = heads.map((head) => row.findLast(({ across }) => across === head)?.text ?? "");
    return { cells: [...at(row, 0).down, ...texts].map((text) => ({ text })), total: false };
  });
  const isGrid = turned && keyTitles.length > 1;
  const labels = isGrid ? keyTitles.slice(0, -1) : keyTitles;
  const caption = isGrid ? `${at(columns, 0).title}, by ${at(keyTitles, -1).toLowerCase()}` : undefined;
  return { caption, header: [...labels, ...heads], labels: labels.length, rows };
}
