/**
 * The places in a report that a link can reach. An exhibit's id is its name; a footnote adds its column, and a cell its
 * row. The ids of everything else have a colon, which no name has.
 */
import { at } from "../../base/errors.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Cell } from "../../engine/tables/rule.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Filing } from "../../filing/filing.js";
import { columnNumber } from "../layout.js";

export function partId(name: string): string {
  return `part:${name.toLowerCase()}`;
}

export function selectionId(name: string): string {
  return `selection:${name}`;
}

export function methodId(name: string): string {
  return `method:${name}`;
}

/** A printed column's footnote, or else its exhibit. */
export function columnId(exhibit: Exhibit, column?: string): string | undefined {
  if (!exhibit.definition.printed) return undefined;
  return column && columnNumber(exhibit, column) ? `${exhibit.name}.${column}` : exhibit.name;
}

/** Gives an id only to the cells that a link reaches. Links from outside the exhibits are made before those are written. */
export class Anchors {
  private readonly reached = new Set<string>();

  constructor(filing: Filing) {
    for (const exhibit of filing.printedExhibits)
      for (const { name } of exhibit.printedColumns)
        for (const row of exhibit.rows.keys()) this.sourceOf(exhibit, name, row);
  }

  /** Where a link to this figure leads: its cell, or the nearest thing that is printed. */
  to({ table, column, row }: Cell): string | undefined {
    if (table instanceof Selection) return selectionId(table.name);
    if (!(table instanceof Exhibit)) return undefined;
    const id = columnId(table, column);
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
