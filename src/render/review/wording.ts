/** What a reader calls the things that a review names: the titles and labels of the printed pages. */
import { RatemakeError } from "../../base/errors.js";
import { identifierOf, titleOf } from "../../engine/definition.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import { type Outline, outlineOf } from "../../filing/pages/outline.js";
import { isTotalLabel } from "../../input/totals.js";
import { columnTitle } from "../../review/explain/cell-choice.js";
import { keyPhrase, keyTitle, pageKey } from "../words/spelling.js";

/** A table as a diff knows it, which may be only a saved file. */
export interface Named {
  readonly name: string;
  readonly title?: string;
}

/** The first of the filings that has a thing names it. Saved files go by their own names. */
export class Wording {
  constructor(private readonly filings: readonly Filing[] = []) {}

  /** `Exhibit 3: Rate level indication` */
  table(table: Named): string {
    const [label, title] = [this.label(table.name), this.title(table)];
    return label ? `${label}: ${title}` : title;
  }

  title({ name, title = titleOf(name) }: Named): string {
    return this.onPage(name, (outline, exhibit) => outline.titleOf(exhibit)) ?? this.find(name)?.table.title ?? title;
  }

  label(table: string): string | undefined {
    return this.onPage(table, (outline, exhibit) => outline.pageOf(exhibit)?.label);
  }

  column(table: string, column: string): string {
    const found = this.find(table, column)?.table;
    return found ? columnTitle(found, column) : titleOf(column);
  }

  /** `(12) Indicated change` */
  numbered(table: string, column: string): string {
    const number = this.onPage(
      table,
      (outline, exhibit) => outline.pageOf(exhibit) && outline.numberOf(exhibit, column),
      column,
    );
    return [number ?? [], this.column(table, column)].flat().join(" ");
  }

  /** `Page C-2, line (12)`, if the column is on a page. */
  cite(table: string, column: string): string | undefined {
    return this.onPage(table, (outline, exhibit) => outline.cite(exhibit, column), column);
  }

  /** The title of an input or a selection. */
  given(name: string): string {
    return this.selection(name)?.table.title ?? this.title({ name });
  }

  keyTitles(table: string, keys: readonly string[]): string[] {
    const found = this.find(table);
    return keys.map((key) => (found ? keyTitle(found.filing, found.table, key) : titleOf(key)));
  }

  /** A key's value in a table's cell. */
  keyCell(key: string, value: string): string {
    const [filing] = this.filings;
    return filing ? pageKey(filing, key, value, value === "total") : value;
  }

  /** `Bodily injury, territory 19`. Keys without a value are left out. */
  row(table: string, keys: readonly string[], values: readonly (string | undefined)[]): string {
    const found = this.find(table) ?? this.selection(table);
    const phrases = keys.flatMap((key, i) => {
      const value = values[i];
      if (value === undefined) return [];
      if (isTotalLabel(value)) return this.keyCell(key, value);
      return found ? keyPhrase(found.filing, found.table, key, value) : `${key} ${value}`;
    });
    return [...new Set(phrases)].join(", ");
  }

  private find(name: string, column?: string): { filing: Filing; table: Table } | undefined {
    return this.first((filing) => {
      const table = filing.tables.get(identifierOf(name));
      return column === undefined || table?.has(column) ? table : undefined;
    });
  }

  private selection(name: string): { filing: Filing; table: Table } | undefined {
    return this.first((filing) => filing.selections.get(name));
  }

  private first(tableIn: (filing: Filing) => Table | undefined): { filing: Filing; table: Table } | undefined {
    return this.filings.flatMap((filing) => {
      const table = tableIn(filing);
      return table ? { filing, table } : [];
    })[0];
  }

  private onPage(
    name: string,
    read: (outline: Outline, exhibit: Exhibit) => string | undefined,
    column?: string,
  ): string | undefined {
    const found = this.find(name, column);
    try {
      return found?.table instanceof Exhibit ? read(outlineOf(found.filing), found.table) : undefined;
    } catch (error) {
      // Numbering a page computes it, and one figure can be explained while another on its page fails.
      if (error instanceof RatemakeError) return undefined;
      throw error;
    }
  }
}
