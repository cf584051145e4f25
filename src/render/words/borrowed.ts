/** Prints what a page borrows: a few figures in the footnote that uses them, and more in a table below. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import type { Page } from "../../filing/pages/outline.js";
import type { Block } from "../layout.js";
import { capitalized, isPlural, listed } from "./english.js";
import { type KeyedColumn, keyedBlock } from "./keyed-table.js";
import type { Names } from "./names.js";
import { quietly } from "./probe.js";
import { hidesDecimals } from "./rounding.js";
import { entryText } from "./selections.js";
import { cellText, keyPhrase, keyWords, pageKey, spelled } from "./spelling.js";
import type { Borrowing, Pieces } from "./words.js";

/** So many figures fit in a sentence, and so many in a table. Of more, the footnote says only where they are. */
const MOST_IN_SENTENCE = 4;
const MOST_IN_TABLE = 150;
const SHOWN_BELOW = "shown below";

export class Borrowed {
  /** The terms whose figures have more decimals than are printed. */
  readonly unrounded = new Set<string>();
  private readonly tabled = new Map<string, KeyedColumn & { readonly keyTitles: readonly string[] }>();

  constructor(
    private readonly filing: Filing,
    private readonly page: Page,
    private readonly names: Names,
  ) {}

  /** `The loss trend is 2.0% for BI and 4.5% for PD, from Exhibit D-2, line (3).` Terms found in one place share a sentence. */
  sentences(borrowings: readonly Borrowing[]): Pieces {
    const told = borrowings.flatMap((borrowing) => {
      const origin = this.names.origin(borrowing.table, borrowing.column);
      const figures = quietly(this.filing, () => this.figures(borrowing));
      return figures || origin ? { term: borrowing.term, origin, figures } : [];
    });
    const alike = groupBy(told, ({ term, origin, figures }) =>
      !figures || figures === SHOWN_BELOW ? `${figures} ${origin?.text}` : term,
    );
    return [...alike.values()].flatMap((group) => {
      const { term, origin, figures } = at(group, 0);
      const from = origin ? [figures ? ", from " : "from ", origin] : [];
      const subject = capitalized(listed(group.map((one) => `the ${one.term}`)));
      return [` ${subject} ${group.length > 1 || isPlural(term) ? "are" : "is"} ${figures ?? ""}`, ...from, "."];
    });
  }

  /** Figures that have the same keys share a table. */
  tables(): Block[] {
    const groups = groupBy([...this.tabled.values()], ({ keyTitles }) => keyTitles.join());
    return [...groups.values()].map((columns) => keyedBlock(at(columns, 0).keyTitles, columns));
  }

  private figures({ term, table, column, rows: used, gathered }: Borrowing): string | undefined {
    const isSelection = table instanceof Selection;
    const rows = used && used.length <= MOST_IN_TABLE ? used.filter((row) => table.column(column)(row).isKnown) : [];
    const text = (row: number): string =>
      isSelection ? entryText(at(table.definition.entries, row)) : spelled(cellText(table, column, row));
    if (rows.length === 0) return isSelection && table.rows.length ? "as selected below" : undefined;
    if (!isSelection && hidesDecimals(table, column, rows)) this.unrounded.add(`the ${term}`);
    const texts = rows.map(text);
    const positions = [...table.keys.keys()].filter((i) => {
      if (new Set(rows.map((row) => at(table.rows, row).keys[i])).size > 1) return true;
      // A selection may hold for only some of the page's rows.
      const { keys, open } = at(table.rows, at(rows, 0));
      if (!isSelection || open?.includes(i) || term.includes(this.phrase(table, i, keys))) return false;
      return this.varies(at(table.keys, i));
    });
    const isForSome = isSelection && positions.length > (rows.length > 1 ? 1 : 0);
    if (new Set(texts).size === 1 && !isForSome)
      return `${texts[0]}${gathered && rows.length > 1 ? " throughout" : ""}`;

    // Data that a series runs over read best side by side.
    if (!gathered && rows.length <= MOST_IN_SENTENCE && (positions.length === 1 || rows.length <= 2)) {
      const said = rows.map((row, i) => `${texts[i]} ${this.where(table, row, positions)}`);
      return listed([
        ...said.filter((one) => !one.endsWith("otherwise")),
        ...said.filter((one) => one.endsWith("otherwise")),
      ]);
    }
    if (isSelection) return "as selected below";
    const cells = rows.map((row, i) => {
      const { keys, open } = at(table.rows, row);
      const labels = positions.map((key) =>
        pageKey(this.filing, at(table.keys, key), at(keys, key), open?.includes(key)),
      );
      return { keys: labels, text: at(texts, i) };
    });
    const keyTitles = positions.map((key) => capitalized(keyWords(this.filing, table, at(table.keys, key))));
    const id = `${term} ${keyTitles}`;
    this.tabled.set(id, {
      title: capitalized(term),
      keyTitles,
      cells: [...(this.tabled.get(id)?.cells ?? []), ...cells],
    });
    return SHOWN_BELOW;
  }

  private varies(key: string): boolean {
    return this.page.exhibits.some(({ keys, rows }) => {
      const position = keys.indexOf(key);
      return position >= 0 && rows.some((row) => row.keys[position] !== at(rows, 0).keys[position]);
    });
  }

  private phrase(table: Table, position: number, keys: readonly string[]): string {
    return keyPhrase(this.filing, table, at(table.keys, position), at(keys, position));
  }

  private where(table: Table, row: number, positions: readonly number[]): string {
    const { keys, open } = at(table.rows, row);
    const named = positions.flatMap((i) => {
      if (!open?.includes(i)) return this.phrase(table, i, keys);
      return table.kind === "selection" ? [] : `the ${spelled(at(keys, i))}`;
    });
    return named.length ? `for ${named.join(", ")}` : "otherwise";
  }
}
