/** An exhibit arranged as tables of text, the same for Markdown, the terminal and the report. */
import { at } from "../base/errors.js";
import { type ColumnDefinition, titleOf } from "../engine/definition.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import { isDecimal } from "../figures/decimal.js";
import { compareKeys, joinKeys, keyValue } from "../figures/keys.js";
import type { Filing } from "../filing/filing.js";
import type { Excerpt } from "../filing/headline.js";
import { plainText, shownText } from "./words/numbers.js";

export interface BlockCell {
  readonly text: string;
  /** The exhibit's cell that this shows; absent for headings and keys. */
  readonly column?: string;
  readonly row?: number;
}

export interface BlockRow {
  readonly cells: readonly BlockCell[];
  readonly total: boolean;
}

/** One table on a page. */
export interface Block {
  /** The keys that all its rows share. */
  readonly heading?: string;
  /** In a grid, the one column that it shows. */
  readonly caption?: string;
  readonly header: readonly string[];
  /** How many of the leading columns are labels rather than figures. */
  readonly labels: number;
  readonly rows: readonly BlockRow[];
}

/** Beyond this many rows, a `lines` layout turns into a table to stay on the page. */
const MOST_ACROSS = 20;

/** `(3)`: a printed column's number, by which footnotes name it. */
export function columnNumber(exhibit: Exhibit, column: string): string | undefined {
  const index = exhibit.printedColumns.findIndex(({ name }) => name === column);
  return index < 0 ? undefined : `(${index + 1})`;
}

export function keyTitle(filing: Filing, exhibit: Exhibit, key: string): string {
  return exhibit.definition.keyTitles.get(key) ?? filing.definition.keys.get(key)?.title ?? titleOf(key);
}

/** A key's value as a reader should see it. */
export function keyLabel(filing: Filing, key: string, value: string, isTotal = false): string {
  const { labels, unit } = filing.definition.keys.get(key) ?? {};
  const label = labels?.get(value) ?? (isTotal ? titleOf(value) : undefined);
  if (label !== undefined || !unit) return label ?? value;
  const least = unit === "percent" || unit === "change" ? 2 : 0;
  return shownText(keyValue(value), { unit, places: Math.max(least, value.split(".")[1]?.length ?? 0) });
}

export function cellText(exhibit: Exhibit, column: string, row: number): string {
  const { value } = exhibit.cell(column, row);
  return isDecimal(value) ? shownText(value, exhibit.format(column, row)) : plainText(value);
}

/** The rows that share the values of the keys at `positions`, in the order in which they come. */
export function groupRows(exhibit: Exhibit, rows: readonly number[], positions: readonly number[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const { keys } = at(exhibit.rows, row);
    const id = joinKeys(positions.map((position) => keys[position]));
    const group = groups.get(id) ?? [];
    groups.set(id, group);
    group.push(row);
  }
  return [...groups.values()];
}

/** The rows and columns of one table, with the wording of their keys. */
class Arrangement {
  constructor(
    private readonly filing: Filing,
    private readonly exhibit: Exhibit,
    private readonly rows: readonly number[],
    /** Positions of the keys that tell these rows apart. */
    private readonly keys: readonly number[],
  ) {}

  label(row: number, position: number): string {
    const { keys, open } = at(this.exhibit.rows, row);
    return keyLabel(this.filing, at(this.exhibit.keys, position), at(keys, position), open?.includes(position));
  }

  title(position: number): string {
    return keyTitle(this.filing, this.exhibit, at(this.exhibit.keys, position));
  }

  table(columns: readonly ColumnDefinition[], numbered = true): Block {
    return {
      header: [
        ...this.keys.map((position) => this.title(position)),
        ...columns.map((column) => (numbered ? this.numbered(column) : column.title)),
      ],
      labels: this.keys.length,
      rows: this.rows.map((row) => ({
        cells: [...this.labels(row, this.keys), ...columns.map(({ name }) => this.cell(name, row))],
        total: this.isTotal(row, this.keys),
      })),
    };
  }

  lines(columns: readonly ColumnDefinition[]): Block {
    if (this.rows.length > MOST_ACROSS) return this.table(columns);
    const across = this.rows.map((row) => this.keys.map((position) => this.label(row, position)).join(", "));
    const rows = columns.map(({ name, title }) => ({
      cells: [
        { text: columnNumber(this.exhibit, name) ?? "" },
        { text: title },
        ...this.rows.map((row) => this.cell(name, row)),
      ],
      total: false,
    }));
    const keys = this.keys.map((position) => this.title(position)).join(", ");
    const filled = rows.filter(({ cells }) => cells.slice(2).some(({ text }) => text !== ""));
    return { header: ["Line", keys, ...across], labels: 2, rows: filled };
  }

  /** One column, with the last key across the page. Rows and columns with no figure are left out. */
  grid(column: ColumnDefinition): Block[] {
    const [down, across] = [this.keys.slice(0, -1), at(this.keys, -1)];
    const filled = this.rows.filter((row) => this.exhibit.cell(column.name, row).isKnown);
    const keyOf = (row: number): string => at(at(this.exhibit.rows, row).keys, across);
    const heads = groupRows(this.exhibit, filled, [across]).map((group) => at(group, 0));
    const rank = (row: number): number => Number(this.isTotal(row, [across]));
    const numeric = heads.every((row) => rank(row) || /^-?\d/.test(keyOf(row)));
    heads.sort((a, b) => rank(a) - rank(b) || (numeric && !rank(a) ? compareKeys(keyOf(a), keyOf(b)) : 0));
    const rows = groupRows(this.exhibit, filled, down).map((group) => {
      const byKey = new Map(group.map((row) => [keyOf(row), this.cell(column.name, row)]));
      const cells = heads.map((head) => byKey.get(keyOf(head)) ?? { text: "" });
      return { cells: [...this.labels(at(group, 0), down), ...cells], total: this.isTotal(at(group, 0), down) };
    });
    const header = [...down.map((position) => this.title(position)), ...heads.map((head) => this.label(head, across))];
    const caption = `${this.numbered(column)}, by ${this.title(across).replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
    return filled.length ? [{ caption, header, labels: down.length, rows }] : [];
  }

  private numbered({ name, title }: ColumnDefinition): string {
    return `${columnNumber(this.exhibit, name)} ${title}`;
  }

  private labels(row: number, positions: readonly number[]): BlockCell[] {
    return positions.map((position) => ({ text: this.label(row, position) }));
  }

  private cell(column: string, row: number): BlockCell {
    return { text: cellText(this.exhibit, column, row), column, row };
  }

  private isTotal(row: number, positions: readonly number[]): boolean {
    return at(this.exhibit.rows, row).open?.some((position) => positions.includes(position)) ?? false;
  }
}

export function blocksOf(filing: Filing, exhibit: Exhibit): Block[] {
  const { layout, split, across } = exhibit.definition;
  const shared = split.map((key) => exhibit.keys.indexOf(key));
  const rest = exhibit.keys.flatMap((key, position) => (split.includes(key) ? [] : position));
  rest.sort((a, b) => Number(exhibit.keys[a] === across) - Number(exhibit.keys[b] === across));
  const columns = exhibit.printedColumns;
  return groupRows(exhibit, [...exhibit.rows.keys()], shared).flatMap((rows) => {
    const arranged = new Arrangement(filing, exhibit, rows, rest);
    const blocks = layout === "grid" ? columns.flatMap((column) => arranged.grid(column)) : [arranged[layout](columns)];
    const heading = shared.map((position) => {
      const label = arranged.label(at(rows, 0), position);
      const worded = filing.definition.keys.get(at(exhibit.keys, position))?.labels.size;
      return worded ? label : `${arranged.title(position)} ${label}`;
    });
    return blocks.map((block, i) => (i === 0 && heading.length ? { ...block, heading: heading.join(", ") } : block));
  });
}

/** A part of the headline, as a table without line numbers. */
export function excerptBlock(filing: Filing, { exhibit, columns, rows }: Excerpt): Block {
  const chosen = columns.flatMap((name) => exhibit.definition.columns.find((column) => column.name === name) ?? []);
  const filled = rows.filter((row) => columns.some((column) => exhibit.cell(column, row).isKnown));
  return {
    ...new Arrangement(filing, exhibit, filled, [...exhibit.keys.keys()]).table(chosen, false),
    heading: exhibit.title,
  };
}
