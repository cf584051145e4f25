/** Traces an exhibit's figures back to the selections and input cells that gave them, so that a message can point there. */
import { at, type Place } from "../../base/errors.js";
import type { Formula } from "../formula/syntax.js";
import { Exhibit } from "./exhibit.js";
import type { Table } from "./table.js";

/** Where the figure that a cell repeats was given: the line of a selection or of an input. */
export function whereGiven(exhibit: Exhibit, column: string, row: number): Place | undefined {
  const { keys, total } = at(exhibit.rows, row);
  const cell = exhibit.rule(column, total)?.repeated(keys);
  if (cell?.table instanceof Exhibit) return whereGiven(cell.table, cell.column, cell.row);
  const place = cell?.table.placeOf(cell.row);
  return place && cell?.table.kind === "input" ? { ...place, column: cell.column } : place;
}

/** The selection or input column that a formula names in one of the exhibit's rules, if that is all that it does. */
export function givenSource(exhibit: Exhibit, { expression }: Formula): { table: Table; column: string } | undefined {
  if (expression.kind !== "reference") return undefined;
  for (const column of exhibit.columnNames())
    for (const total of [undefined, ...exhibit.definition.totals])
      for (const [{ table, name }, target] of exhibit.rule(column, total)?.targets ?? []) {
        const same = table === expression.table && name === expression.name;
        if (same && target.kind === "column" && target.table.kind !== "exhibit") return target;
      }
  return undefined;
}
