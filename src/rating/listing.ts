/** A batch of risks as rows: `id`, some figures and `error`. It holds only until the next batch is priced. */
import { type CellWriter, numberText, tenTo } from "./quick/column.js";

export interface Listing {
  /** A later batch may have more. */
  readonly columns: readonly string[];
  readonly size: number;
  /** Gives the writer each cell of a row in turn. */
  write(row: number, writer: CellWriter): void;
}

/** The first rows as text, by the names of the columns. */
export function listedRows({ columns, size, write }: Listing, most = size): Record<string, string>[] {
  return Array.from({ length: Math.min(size, most) }, (_, row) => {
    const cells: string[] = [];
    write(row, {
      text: (text) => cells.push(text),
      number: (units, places, shown) => cells.push(numberText(units / tenTo(places), shown)),
    });
    return Object.fromEntries(columns.map((name, i) => [name, cells[i] ?? ""]));
  });
}
