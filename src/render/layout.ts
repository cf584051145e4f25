/** An exhibit arranged as tables of text, the same for Markdown, the terminal and the report. */
import { at, fail } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { suggest } from "../base/suggest.js";
import type { ColumnDefinition } from "../engine/definition.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import { compareKeys, joinKeys } from "../figures/keys.js";
import type { Filing } from "../filing/filing.js";
import type { Excerpt } from "../filing/headline.js";
import { outlineOf } from "../filing/pages/outline.js";
import { type Mark, type Marker, markerOf } from "./marks.js";
import { type RowSource, TableRow } from "./table-row.js";
import { shownTexts } from "./words/cell-texts.js";
import { lowered } from "./words/english.js";
import { cellText, keyLabel, keyTitle, pageKey } from "./words/spelling.js";

export { cellText, keyLabel, keyTitle };

export interface BlockCell {
  readonly text: string;
  /** The exhibit's cell that this shows; absent for headings and keys. */
  readonly exhibit?: Exhibit;
  readonly column?: string;
  readonly row?: number;
  readonly mark?: Mark;
  /** Beside the title of a line: its formula, if that is short. */
  readonly formula?: string;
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
  /** Under each heading: its formula, if that is short. */
  readonly formulas?: readonly (string | undefined)[];
  /** How many of the leading columns are labels rather than figures. */
  readonly labels: number;
  readonly rows: readonly BlockRow[];
}

/** Beyond this many rows, a `lines` layout turns into a table to stay on the page. */
const MOST_ACROSS = 20;

/**
 * A workbook keeps the unused columns, so that a figure can be typed into them. Only a page respells keys and dates,
 * since a terminal's are typed back into commands and a workbook's are values.
 */
export type Medium = "workbook" | "terminal" | "page";

/** The rows that share the values of the keys at `positions`, in the order in which they come. */
export function groupRows(exhibit: Exhibit, rows: readonly number[], positions: readonly number[]): number[][] {
  if (positions.length === 0) return rows.length > 0 ? [[...rows]] : [];
  const groups = groupBy(rows, (row) => joinKeys(positions.map((position) => at(exhibit.rows, row).keys[position])));
  return [...groups.values()];
}

/** How the tables of one exhibit are worded. */
interface Setting {
  readonly filing: Filing;
  readonly exhibit: Exhibit;
  readonly medium: Medium;
  readonly marker?: Marker;
  readonly formulaOf?: (column: string) => string | undefined;
}

/** The rows and columns of one table, with the wording of their keys. */
class Arrangement {
  private readonly filing: Filing;
  private readonly exhibit: Exhibit;

  constructor(
    private readonly setting: Setting,
    private readonly rows: readonly number[],
    /** Positions of the keys that tell these rows apart. */
    private readonly keys: readonly number[],
  ) {
    ({ filing: this.filing, exhibit: this.exhibit } = setting);
  }

  label(row: number, position: number): string {
    const { keys, open } = at(this.exhibit.rows, row);
    const label = this.setting.medium === "page" ? pageKey : keyLabel;
    return label(this.filing, at(this.exhibit.keys, position), at(keys, position), open?.includes(position));
  }

  title(position: number): string {
    return keyTitle(this.filing, this.exhibit, at(this.exhibit.keys, position));
  }

  table(columns: readonly ColumnDefinition[], numbered = true): Block {
    const labels = this.keys.map((position) => this.labelMaker(position));
    const source: RowSource = {
      cells: [
        ...labels.map((textOf) => (row: number) => ({ text: textOf(row) })),
        ...columns.map(({ name }) => this.cellMaker(name)),
      ],
      texts: this.setting.marker ? undefined : [...labels, ...columns.map(({ name }) => this.textMaker(name))],
    };
    return {
      header: [
        ...this.keys.map((position) => this.title(position)),
        ...columns.map((column) => (numbered ? this.numbered(column) : column.title)),
      ],
      formulas: [...this.keys.map(() => undefined), ...columns.map(({ name }) => this.setting.formulaOf?.(name))],
      labels: this.keys.length,
      rows: this.rows.map((row) => new TableRow(source, row, this.isTotal(row, this.keys))),
    };
  }

  lines(columns: readonly ColumnDefinition[]): Block {
    if (this.rows.length > MOST_ACROSS) return this.table(columns);
    const across = this.rows.map(
      (row) => this.head(row) || this.keys.map((position) => this.label(row, position)).join(", "),
    );
    const rows = columns.map(({ name, title }) => ({
      cells: [
        { text: this.number(name) },
        { text: title, formula: this.setting.formulaOf?.(name) },
        ...this.rows.map(this.cellMaker(name)),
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
    const cellOf = this.cellMaker(column.name);
    const rows = groupRows(this.exhibit, filled, down).map((group) => {
      const byKey = new Map(group.map((row) => [keyOf(row), cellOf(row)]));
      const cells = heads.map((head) => byKey.get(keyOf(head)) ?? { text: "" });
      return { cells: [...this.labels(at(group, 0), down), ...cells], total: this.isTotal(at(group, 0), down) };
    });
    const header = [
      ...down.map((position) => this.title(position)),
      ...heads.map((head) => this.head(head, column) || this.label(head, across)),
    ];
    const caption = `${this.numbered(column)}, by ${lowered(this.title(across))}`;
    return filled.length ? [{ caption, header, labels: down.length, rows }] : [];
  }

  /** What `heads` puts over a row's figures in place of its key. */
  private head(row: number, column?: ColumnDefinition): string | undefined {
    const named = column?.source?.get("heads") ?? this.exhibit.definition.source.get("heads");
    if (named && !this.exhibit.has(named.text))
      fail(
        "filing",
        `heads takes a column of ${this.exhibit.name}. ${suggest(named.text, this.exhibit.columnNames())}`,
        named.place,
      );
    return named && this.cellMaker(named.text)(row).text;
  }

  private numbered({ name, title }: ColumnDefinition): string {
    return `${this.number(name)} ${title}`.trimStart();
  }

  private number(column: string): string {
    return outlineOf(this.filing).numberOf(this.exhibit, column) ?? "";
  }

  private labels(row: number, positions: readonly number[]): BlockCell[] {
    return positions.map((position) => ({ text: this.label(row, position) }));
  }

  /** Keys repeat down a long table, and each is worded once. */
  private labelMaker(position: number): (row: number) => string {
    const [{ rows }, known] = [this.exhibit, new Map<string | undefined, string>()];
    return (row) => {
      const { keys, open } = at(rows, row);
      let text = open ? this.label(row, position) : known.get(keys[position]);
      if (text === undefined) {
        text = this.label(row, position);
        known.set(keys[position], text);
      }
      return text;
    };
  }

  private textMaker(column: string): (row: number) => string {
    return shownTexts(this.exhibit, column, this.setting.medium === "page");
  }

  private cellMaker(column: string): (row: number) => BlockCell {
    const { exhibit, marker } = this.setting;
    const textOf = this.textMaker(column);
    return (row) => {
      const text = textOf(row);
      return { text, exhibit, column, row, mark: text === "" ? undefined : marker?.(column, row) };
    };
  }

  private isTotal(row: number, positions: readonly number[]): boolean {
    return at(this.exhibit.rows, row).open?.some((position) => positions.includes(position)) ?? false;
  }
}

export function blocksOf(
  filing: Filing,
  exhibit: Exhibit,
  medium: Medium = "workbook",
  formulaOf?: Setting["formulaOf"],
): Block[] {
  const { layout, split, across } = exhibit.definition;
  const shared = split.map((key) => exhibit.keys.indexOf(key));
  const rest = exhibit.keys.flatMap((key, position) => (split.includes(key) ? [] : position));
  rest.sort((a, b) => Number(exhibit.keys[a] === across) - Number(exhibit.keys[b] === across));
  const columns = medium === "workbook" ? exhibit.printedColumns : outlineOf(filing).columnsOf(exhibit);
  const setting = { filing, exhibit, medium, formulaOf, marker: markerOf(filing, exhibit) };
  return groupRows(exhibit, [...exhibit.rows.keys()], shared).flatMap((rows) => {
    const arranged = new Arrangement(setting, rows, rest);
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
export function excerptBlock(filing: Filing, { exhibit, columns, rows }: Excerpt, medium: Medium = "terminal"): Block {
  const chosen = columns.flatMap((name) => exhibit.definition.columns.find((column) => column.name === name) ?? []);
  const filled = rows.filter((row) => columns.some((column) => exhibit.cell(column, row).isKnown));
  return {
    ...new Arrangement({ filing, exhibit, medium }, filled, [...exhibit.keys.keys()]).table(chosen, false),
    heading: outlineOf(filing).titleOf(exhibit),
  };
}

/** A table that is only text. */
export function textBlock(header: readonly string[], rows: readonly (readonly string[])[], labels: number): Block {
  return {
    header,
    labels,
    rows: rows.map((row) => ({ cells: header.map((_, i) => ({ text: row[i] ?? "" })), total: false })),
  };
}
