/** One risk of a book, and the tables through which formulas see the risk at hand. */
import { at, type Place } from "../base/errors.js";
import { titleOf } from "../engine/definition.js";
import type { Keys } from "../engine/tables/key-map.js";
import { type Format, type Row, Table } from "../engine/tables/table.js";
import { Figure } from "../figures/figure.js";
import { type Calculation, ITEM } from "./manual/definition.js";

/** Some figures, and the line of the book that they came from. */
export interface Item {
  readonly line: number;
  readonly figures: readonly Figure[];
}

/** Its figures are those of the calculation's inputs, in their order. */
export interface Risk extends Item {
  readonly id: string;
  readonly file: string;
  /** Absent if the row names one that the manual lacks. */
  readonly calculation?: Calculation;
  readonly edition: Figure;
  /** For each of the calculation's lists. A list of risks is empty here, and has its risks in `members`. */
  readonly lists: readonly (readonly Item[])[];
  readonly members: readonly Risk[];
  /** The figures of columns that the caller asked for beside the inputs: segments and dates. */
  readonly carried: readonly Figure[];
  /** Why the row cannot be rated, if its cells already show that. */
  readonly problem?: string;
}

const ONE_ROW: readonly Row[] = [{ keys: [] }];

/** Holds the items of the risk at hand, which `show` replaces. */
abstract class Changing extends Table {
  readonly kind = "input";
  readonly title: string;
  /** The columns that formulas use, in the order in which they first asked. */
  readonly wanted: string[] = [];
  protected items: readonly Item[] = [];
  private file = "";

  constructor(
    readonly name: string,
    private readonly names: readonly string[],
    private readonly history: boolean,
  ) {
    super();
    this.title = titleOf(name);
  }

  show(file: string, items: readonly Item[]): void {
    this.file = file;
    this.items = items;
  }

  columnNames(): readonly string[] {
    return this.names;
  }

  format(column: string, row: number): Format {
    const figure = this.column(column)(row);
    const places = /\.(\d+)$/.exec(figure.toString())?.[1]?.length ?? 0;
    return { places, unit: "number" };
  }

  placeOf(row: number): Place {
    return { file: this.file, line: this.items[row]?.line };
  }

  column(column: string): (row: number) => Figure {
    if (!this.wanted.includes(column)) this.wanted.push(column);
    const position = this.names.indexOf(column);
    const read = (row: number): Figure => at(at(this.items, row).figures, position);
    if (!this.history) return read;
    return (row) =>
      new Figure(read(row).value, {
        kind: "input",
        table: this.name,
        column,
        row,
        place: { ...this.placeOf(row), column },
      });
  }
}

/** The inputs of the risk at hand, as a table of one row. */
export class RiskTable extends Changing {
  readonly keys = [];
  readonly rows = ONE_ROW;
  readonly shownAs = "the book";

  override find(): number {
    return 0;
  }
}

/** One of its lists, with a row for each item. */
export class ListTable extends Changing {
  readonly keys = [ITEM];

  get shownAs(): string {
    return `the list ${this.name}`;
  }

  get rows(): readonly Row[] {
    return this.items.map((_, i) => ({ keys: [String(i + 1)] }));
  }

  override find([item]: Keys): number | undefined {
    return this.items[Number(item) - 1] && Number(item) - 1;
  }

  override selector(positions: readonly number[]): (keys: Keys) => readonly Row[] {
    return ([item]) => this.rows.filter(({ keys }) => positions.length === 0 || keys[0] === item);
  }

  override missing([item]: Keys): string {
    return item === undefined ? `${this.name} is not given` : `${this.name} has no item ${item}`;
  }
}
