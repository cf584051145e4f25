/** Totals kept for each segment of a book, and their way into a filing as an input. */
import { at, fail } from "../base/errors.js";
import { KeyMap } from "../engine/tables/key-map.js";
import type { Figure } from "../figures/figure.js";
import { compareKeys } from "../figures/keys.js";
import { foldKey } from "../figures/value.js";
import { guardText } from "../input/guard.js";
import { findColumn, snakeCase } from "../input/headers.js";
import { type Sheet, sheetOf } from "../input/sheet.js";
import type { Carried } from "./book/row-reader.js";

const BLANK = "(blank)";
/** Segments are by this column where a book has it and no others are asked for. */
const USUAL_SEGMENT = "territory";
const TOTALS_COLUMNS = /^(?:risks|origin|change|(?:(?:current|proposed|written|earned|average)_)?premium)$/;

/** This bounds the memory: at each multiple of it, the combinations so far are forgotten. */
const MOST_COMBINATIONS = 100_000;

interface Branch<T> {
  next?: Map<Figure | undefined, Branch<T>>;
  kept?: T;
}

/** The columns that name segments. `none` asks for no segments. */
export function segmentColumns(by: readonly string[] | undefined, header: Sheet): Carried[] {
  const names =
    by?.filter((name) => name !== "none") ?? [USUAL_SEGMENT].filter((name) => findColumn(header, name) !== undefined);
  const taken = names.find((name) => TOTALS_COLUMNS.test(snakeCase(name)));
  if (taken)
    fail("usage", `the totals have a column ${taken} of their own. Give this one another name with --column`, {
      file: "--by",
    });
  return [...new Set(names)].map((name) => ({
    rule: { name, type: "any", required: true },
    index: findColumn(header, name),
  }));
}

/** Something kept for each combination of figures in a row. A book gives the same Figure for equal cells. */
export class Combinations<T> {
  private root: Branch<T> = {};
  private count = 0;

  at(columns: readonly (readonly Figure[])[], row: number, make: (figures: readonly Figure[]) => T): T {
    let branch = this.root;
    for (let i = 0; i < columns.length; i++) {
      const figure = columns[i]?.[row];
      branch.next ??= new Map();
      const next = branch.next.get(figure) ?? {};
      if (!(next.next ?? next.kept)) branch.next.set(figure, next);
      branch = next;
    }
    if (branch.kept) return branch.kept;
    if (++this.count % MOST_COMBINATIONS === 0) this.root = {};
    branch.kept = make(columns.map((column) => at(column, row)));
    return branch.kept;
  }
}

/** Spellings that a rate table takes for one key, such as 07 and 7, are one segment. */
export class Segments<T> {
  private readonly found: { readonly keys: readonly string[]; readonly totals: T }[] = [];
  private readonly byKeys = new KeyMap<T>();
  private readonly folded = new WeakMap<Figure, string>();
  private readonly seen = new Combinations<T>();
  private readonly ofRow = (figures: readonly Figure[]): T => this.of(figures);

  constructor(private readonly start: () => T) {}

  of(figures: readonly Figure[]): T {
    return this.byKeys.ensure(
      figures.map((figure) => this.keyOf(figure)),
      () => {
        const totals = this.start();
        this.found.push({ keys: figures.map((figure) => figure.toString() || BLANK), totals });
        return totals;
      },
    );
  }

  /** Those of one row of some columns. */
  at(columns: readonly (readonly Figure[])[], row: number): T {
    return this.seen.at(columns, row, this.ofRow);
  }

  /** In the order of their keys, so that the order of the book makes no difference. */
  list(): { readonly keys: readonly string[]; readonly totals: T }[] {
    return this.found.toSorted((a, b) =>
      a.keys.reduce((order, key, i) => order || compareKeys(key, b.keys[i] ?? ""), 0),
    );
  }

  private keyOf(figure: Figure): string {
    let key = this.folded.get(figure);
    if (key === undefined) {
      key = foldKey(figure.toString());
      this.folded.set(figure, key);
    }
    return key;
  }
}

type Rows = readonly (readonly unknown[])[];

/** Figures that a command has added up, as if they had been read from files. A table with no rows is left out. */
export function totalsSheets(tables: Readonly<Record<string, [headers: string[], rows: Rows]>>): Record<string, Sheet> {
  const filled = Object.entries(tables).filter(([, [, rows]]) => rows.length > 0);
  return Object.fromEntries(filled.map(([name, [headers, rows]]) => [name, totalsSheet(headers, rows)]));
}

export function totalsSheet(headers: readonly string[], rows: Rows, file = "the rated book"): Sheet {
  const lines = rows.map((cells, i) => ({ line: i + 2, cells: cells.map((cell) => guardText(String(cell ?? ""))) }));
  return {
    ...sheetOf({ line: 1, cells: headers }, [], file, { totals: "keep", decimal: "point", computed: true }),
    rows: lines,
  };
}
