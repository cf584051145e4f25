/** One side of a comparison: tables of shown values, whether they come from a filing or from saved files. */

import { groupBy } from "../../base/group.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { type Amount, shownAmount } from "./amount.js";
import { type ExhibitIndex, headlineIndex } from "./exhibit-index.js";

export interface SnapshotCell extends Amount {
  /** The text of a saved file that was read as a number or a date. */
  readonly written?: string;
}

export interface SnapshotRow {
  readonly keys: readonly string[];
  /** One for each of the table's columns; undefined is a blank. */
  readonly cells: readonly (SnapshotCell | undefined)[];
  /** Where it stands in a saved file. */
  readonly line?: number;
}

export interface SnapshotTable {
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  readonly columns: readonly string[];
  readonly rows: readonly SnapshotRow[];
}

export interface Snapshot {
  readonly tables: readonly SnapshotTable[];
  readonly headline: ExhibitIndex["headline"];
}

/** The columns that have a part in the headline, printed or not. */
export function headlineSnapshot(filing: Filing): Snapshot {
  const tables = [...groupBy(headlineOf(filing), ({ exhibit }) => exhibit)].map(([exhibit, excerpts]) =>
    snapshotTable(exhibit, [...new Set(excerpts.flatMap(({ columns }) => columns))]),
  );
  return { tables, headline: headlineIndex(filing) };
}

export function snapshotExhibit(exhibit: Exhibit): SnapshotTable {
  const printed = exhibit.printedColumns.map(({ name }) => name);
  return snapshotTable(exhibit, printed);
}

export function snapshotTable(table: Table, columns: readonly string[]): SnapshotTable {
  // An input reads its file again for each column that is new to it, unless all are asked for first.
  for (const column of columns) table.column(column);
  const rows = table.rows.map(({ keys }, row) => ({
    keys,
    cells: columns.map((column) => shownAmount(table, column, row)),
    line: table.kind === "input" ? table.placeOf(row)?.line : undefined,
  }));
  return { name: table.name, title: table.title, keys: table.keys, columns, rows };
}
