/** Prints what a page borrows: a few figures in the footnote that uses them, and more in a table below. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import type { Block } from "../layout.js";
import { capitalized, isPlural, listed } from "./english.js";
import { type KeyedColumn, keyedBlock } from "./keyed-table.js";
import type { Names } from "./names.js";
import { quietly } from "./probe.js";
import { hidesDecimals } from "./rounding.js";
import { entryText } from "./selections.js";
import { cellText, keyPhrase, keyTitle, pageKey, spelled } from "./spelling.js";
import type { Borrowing, Pieces } from "./words.js";

/** So many figures fit in a sentence, and so many in a table. Of more, the footnote says only where they are. */
const MOST_IN_SENTENCE = 4;
const MOST_IN_TABLE = 150;

export class Borrowed {
  /** The terms whose figures have more decimals than are printed. */
  readonly unrounded = new Set<string>();
  private readonly tabled = new Map<string, KeyedColumn & { readonly keyTitles: readonly string[] }>();

  constructor(
    private readonly filing: Filing,
    private readonly names: Names,
  ) {}

  /** `The loss trend is 2.0% for BI and 4.5% for PD, from Exhibit D-2, line (3).` */
  sentence(borrowing: Borrowing): Pieces {
    const { term } = borrowing;
    const origin = this.names.origin(borrowing.table, borrowing.column);
    const figures = quietly(this.filing, () => this.figures(borrowing));
    if (!figures && !origin) return [];
    const from = origin ? [figures ? ", from " : "from ", origin] : [];
    return [` The ${term} ${isPlural(term) ? "are" : "is"} ${figures ?? ""}`, ...from, "."];
  }

  /** Figures that have the same keys share a table. */
  tables(): Block[] {
    const groups = groupBy([...this.tabled.values()], ({ keyTitles }) => keyTitles.join());
    return [...groups.values()].map((columns) => keyedBlock(at(columns, 0).keyTitles, columns));
  }

  private figures({ term, table, column, rows: used }: Borrowing): string | undefined {
    const isSelection = table instanceof Selection;
    const rows = used && used.length <= MOST_IN_TABLE ? used.filter((row) => table.column(column)(row).isKnown) : [];
    const text = (row: number): string =>
      isSelection ? entryText(at(table.definition.entries, row)) : spelled(cellText(table, column, row));
    if (rows.length === 0) return isSelection && table.rows.length ? "as selected below" : undefined;
    if (!isSelection && hidesDecimals(table, column, rows)) this.unrounded.add(`the ${term}`);
    const texts = rows.map(text);
    if (new Set(texts).size === 1) return texts[0];

    const positions = [...table.keys.keys()].filter(
      (i) => new Set(rows.map((row) => at(table.rows, row).keys[i])).size > 1,
    );
    if (rows.length <= MOST_IN_SENTENCE && (positions.length === 1 || rows.length === 2)) {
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
    const keyTitles = positions.map((key) => keyTitle(this.filing, table, at(table.keys, key)));
    const id = `${term} ${keyTitles}`;
    this.tabled.set(id, {
      title: capitalized(term),
      keyTitles,
      cells: [...(this.tabled.get(id)?.cells ?? []), ...cells],
    });
    return "shown below";
  }

  private where(table: Table, row: number, positions: readonly number[]): string {
    const { keys, open } = at(table.rows, row);
    const named = positions.flatMap((i) => {
      if (!open?.includes(i)) return keyPhrase(this.filing, table, at(table.keys, i), at(keys, i));
      return table.kind === "selection" ? [] : `the ${spelled(at(keys, i))}`;
    });
    return named.length ? `for ${named.join(", ")}` : "otherwise";
  }
}
