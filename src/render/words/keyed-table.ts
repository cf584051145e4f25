/** A few figures and their keys as a small table: a selection, or what a page borrows from others. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { joinKeys } from "../../figures/keys.js";
import type { Block } from "../layout.js";
import { lowered } from "./english.js";

export interface KeyedColumn {
  readonly title: string;
  /** Each with its keys as a reader sees them. */
  readonly cells: readonly { readonly keys: readonly string[]; readonly text: string }[];
}

/** Up to so many values of a key stand side by side, if no cell has more characters than this. */
const MOST_ACROSS = 10;
const LONGEST_ACROSS = 14;

export function keyedBlock(keyTitles: readonly string[], columns: readonly KeyedColumn[]): Block {
  const cells = columns.flatMap(({ title, cells }) => cells.map((cell) => ({ ...cell, title })));
  const mayTurn =
    cells.every(({ text }) => text.length <= LONGEST_ACROSS) && (keyTitles.length === 1 || columns.length === 1);
  // The last key that has few values runs across. If it is the only key, the columns become rows.
  const turned = mayTurn
    ? keyTitles.findLastIndex((_, i) => new Set(cells.map(({ keys }) => keys[i])).size <= MOST_ACROSS)
    : -1;
  const placed = cells.map(({ keys, title, text }) =>
    turned < 0
      ? { down: keys, across: title, text }
      : { down: keys.length > 1 ? keys.toSpliced(turned, 1) : [title], across: at(keys, turned), text },
  );
  const heads = [...new Set(placed.map(({ across }) => across))];
  const rows = [...groupBy(placed, ({ down }) => joinKeys(down)).values()].map((row) => {
    const texts = heads.map((head) => row.findLast(({ across }) => across === head)?.text ?? "");
    return { cells: [...at(row, 0).down, ...texts].map((text) => ({ text })), total: false };
  });
  const isGrid = turned >= 0 && keyTitles.length > 1;
  const labels = isGrid ? keyTitles.toSpliced(turned, 1) : keyTitles;
  const caption = isGrid ? `${at(columns, 0).title}, by ${lowered(at(keyTitles, turned))}` : undefined;
  return { caption, header: [...labels, ...heads], labels: labels.length, rows };
}
