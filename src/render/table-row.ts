/** A row of an exhibit's table, whose cells are made only if they are asked for. */
import type { BlockCell, BlockRow } from "./layout.js";

/** What the rows of one table share: for each of its columns, how to show a row of the exhibit. */
export interface RowSource {
  readonly cells: readonly ((row: number) => BlockCell)[];
  /** The text of those cells, unless some may have a mark. */
  readonly texts?: readonly ((row: number) => string)[];
}

/** Whether a row is known to have no mark or formula, without making its cells. */
export function isBare(row: BlockRow): row is TableRow {
  return row instanceof TableRow && row.isBare;
}

/** Its own state is hidden, so that a copy such as `{ ...row, cells }` is a plain row. */
export class TableRow implements BlockRow {
  readonly #source: RowSource;
  readonly #row: number;
  #cells?: readonly BlockCell[];

  constructor(
    source: RowSource,
    row: number,
    readonly total: boolean,
  ) {
    this.#source = source;
    this.#row = row;
  }

  get cells(): readonly BlockCell[] {
    this.#cells ??= this.#source.cells.map((make) => make(this.#row));
    return this.#cells;
  }

  get isBare(): boolean {
    return this.#source.texts !== undefined;
  }

  /** All that its cells hold, if it is bare. A long table is quicker to write from these. */
  texts(): string[] {
    return this.#source.texts?.map((textOf) => textOf(this.#row)) ?? [];
  }
}
