/**
 * The places in a report that a link can reach. An exhibit's id is its name; a footnote adds its column, and a cell its
 * row. The ids of everything else have a colon, which no name has.
 */
import { at } from "../../base/errors.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Cell } from "../../engine/tables/rule.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import { type Outline, outlineOf } from "../../filing/pages/outline.js";

export function partId(name: string): string {
  return `part:${name.toLowerCase().replaceAll(" ", "-")}`;
}

export function selectionId(name: string): string {
  return `selection:${name}`;
}

/** Gives an id only to the cells that a link reaches. Links from outside the exhibits are made before those are written. */
export class Anchors {
  private readonly reached = new Set<string>();
  private readonly outline: Outline;

  constructor(filing: Filing) {
    this.outline = outlineOf(filing);
    for (const exhibit of filing.printedExhibits)
      for (const { name } of this.outline.columnsOf(exhibit))
        for (const row of exhibit.rows.keys()) this.sourceOf(exhibit, name, row);
  }

  /** A numbered column's footnote, or else its exhibit. */
  columnId(exhibit: Exhibit, column?: string): string | undefined {
    if (!this.outline.pageOf(exhibit)) return undefined;
    return column && this.outline.numberOf(exhibit, column) ? `${exhibit.name}.${column}` : exhibit.name;
  }

  /** A selection in which nothing is selected is not listed. */
  toSelection(table: Table): string | undefined {
    return table instanceof Selection && table.rows.length > 0 ? selectionId(table.name) : undefined;
  }

  /** Where a link to this figure leads: its cell, or the nearest thing that is printed. */
  to({ table, column, row }: Cell): string | undefined {
    if (!(table instanceof Exhibit)) return this.toSelection(table);
    const id = this.columnId(table, column);
    if (id === undefined || id === table.name || !isShown(table, column, row)) return id;
    this.reached.add(`${id}.${row}`);
    return `${id}.${row}`;
  }

  /** For a cell that only repeats a figure of another exhibit or a selection: where that stands. */
  sourceOf(exhibit: Exhibit, column: string, row: number): string | undefined {
    const { keys, total } = at(exhibit.rows, row);
    const source = isShown(exhibit, column, row) ? exhibit.rule(column, total)?.repeated(keys) : undefined;
    return source && source.table !== exhibit ? this.to(source) : undefined;
  }

  idOf(exhibit: Exhibit, column: string, row: number): string | undefined {
    const id = `${exhibit.name}.${column}.${row}`;
    return this.reached.has(id) ? id : undefined;
  }
}

function isShown(exhibit: Exhibit, column: string, row: number): boolean {
  const figure = exhibit.cell(column, row);
  return figure.isKnown && figure.value !== "";
}
