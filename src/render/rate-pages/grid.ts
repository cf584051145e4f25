/** Which of a rate table's keys run down the page, which runs across, and which head tables of their own. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { compareKeys, joinKeys } from "../../figures/keys.js";
import { foldKey } from "../../figures/value.js";
import { ANY } from "../../rating/manual/rate-table.js";
import { mustBeAmong } from "../../rating/pages/plan.js";
import type { PageTable } from "../../rating/pages/rate-pages.js";
import type { RevisedRow } from "../../rating/pages/revision.js";

/** Each key is given by its position. */
export interface Grid {
  readonly split: readonly number[];
  readonly down: readonly number[];
  /** One key, or none. */
  readonly across: readonly number[];
}

const MOST_ACROSS = 10;
/** A key goes across only if this share of the grid's cells would have a figure. */
const LEAST_FILLED = 0.6;
/** A table is split by its first keys while it has more lines than this, and more than two keys down. */
const MOST_LINES = 40;
/** It is not split into tables of fewer lines than this. */
const LEAST_LINES = 6;

export function gridOf({ keys, rows, columns, scale, source }: PageTable): Grid {
  const stated = (field: string, among: readonly number[]): number[] | undefined => {
    const names = among.map((key) => at(keys, key));
    const items = source.get(field)?.items.filter(({ text }) => text !== "none");
    return items?.map(({ text, place }) => keys.indexOf(mustBeAmong(text, names, `key for ${field} named`, place)));
  };
  const count = (positions: readonly number[]): number => groupBy(rows, (row) => identity(row, positions)).size;
  const all = [...keys.keys()];
  const asked = stated("split", all);
  const free = without(all, asked ?? []);
  const fits = (key: number): boolean =>
    count([key]) > 1 &&
    count([key]) <= MOST_ACROSS &&
    !(scale === "interpolate" && key === keys.length - 1) &&
    rows.length >= LEAST_FILLED * count([key]) * count(without(all, [key]));
  // Of the keys that fit, the last is the one that a file's own order keeps together.
  const across = stated("across", free) ?? (columns.length === 1 && free.length > 1 ? free.filter(fits).slice(-1) : []);
  const down = without(free, across);
  const split = asked ?? [];
  const lines = count(without(all, across));
  while (!asked && down.length > 2 && lines / count(split) > MOST_LINES) {
    if (lines / count([...split, at(down, 0)]) < LEAST_LINES) break;
    split.push(...down.splice(0, 1));
  }
  return { split, down, across };
}

/** Gives the rows that share some keys, in the order of those keys: numbers by size, and words as the file has them. */
export type Grouper = (some: readonly RevisedRow[], by: readonly number[]) => RevisedRow[][];

export function grouper({ keys, rows }: PageTable): Grouper {
  const ranks = keys.map((_, key) => {
    const firsts = [...groupBy(rows, (row) => identity(row, [key])).values()].map((alike) => at(alike, 0));
    const [open, named] = [true, false].map((is) =>
      firsts.filter((row) => (foldKey(at(row.keys, key)) === ANY) === is),
    );
    if (named?.every((row) => /^-?\d/.test(at(row.keys, key))))
      named.sort((a, b) => compareKeys(at(a.keys, key), at(b.keys, key)) || Number(!b.now) - Number(!a.now));
    return new Map([named ?? [], open ?? []].flat().map((row, rank) => [identity(row, [key]), rank]));
  });
  const rankOf = (alike: readonly RevisedRow[], key: number): number =>
    at(ranks, key).get(identity(at(alike, 0), [key])) ?? 0;
  return (some, by) =>
    [...groupBy(some, (row) => identity(row, by)).values()].sort((a, b) =>
      by.reduce((order, key) => order || rankOf(a, key) - rankOf(b, key), 0),
    );
}

/** What the rows have in common that share these keys. A band is known by both its ends. */
export function identity({ keys, end }: RevisedRow, positions: readonly number[]): string {
  return joinKeys(positions.flatMap((key) => [at(keys, key), key === keys.length - 1 ? end : undefined]));
}

function without(all: readonly number[], some: readonly number[]): number[] {
  return all.filter((key) => !some.includes(key));
}
