/** A table that comes from rating the book. Formulas read it as an input, but it is made only when a row is asked for. */
import type { InputDefinition } from "../../engine/definition.js";
import { Input } from "../../engine/tables/input.js";
import type { Row } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import type { Figure } from "../../figures/figure.js";
import { iterated } from "../../figures/logic.js";
import type { Sheet } from "../../input/sheet.js";

export interface Derived {
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  readonly columns: readonly string[];
  /** The book's file. */
  readonly file: string;
  /** Undefined if the table has no rows. */
  sheet(): Sheet | undefined;
  /** How its figures are found, and a condition that holds while what they were found from is unchanged. */
  readonly what: string;
  stillRight(): Figure;
}

export class DerivedInput extends Input {
  constructor(
    private readonly derived: Derived,
    private readonly history: boolean,
  ) {
    super(definitionOf(derived), {});
  }

  override get rows(): readonly Row[] {
    return this.derived.sheet() ? super.rows : [];
  }

  override get shownAs(): string {
    return this.derived.file;
  }

  override columnNames(): readonly string[] {
    return this.derived.columns;
  }

  override has(column: string): boolean {
    return this.derived.columns.includes(column);
  }

  /** No spreadsheet formula can rate the book, so a workbook holds these figures as the results of an iteration. */
  override column(name: string): (row: number) => Figure {
    const read = super.column(name);
    const { what, stillRight } = this.derived;
    return (row) => {
      const { value } = read(row);
      return this.history && isDecimal(value) ? iterated(value, what, stillRight) : read(row);
    };
  }
}

function definitionOf({ name, title, keys, columns, sheet }: Derived): InputDefinition {
  const types = [...keys, ...columns].map(
    (one) => [one, keys.includes(one) || one === "id" ? "text" : "number"] as const,
  );
  return {
    name,
    title,
    keys,
    types: new Map(types),
    optional: [],
    get sheet(): Sheet {
      return sheet() as Sheet;
    },
  };
}
