/** The figures of the manual that a filing revises, under the keys by which its exhibits know them. */
import { at, fail, type Place } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { type Decimal, isDecimal } from "../../figures/decimal.js";
import { foldKey, Unknown } from "../../figures/value.js";
import { ANY } from "../manual/rate-table.js";
import type { Cell, NewEdition } from "./edition.js";

export const COVERAGE = "coverage";

export interface KeyedCell {
  readonly cell: Cell;
  readonly keys: readonly string[];
  readonly value: Decimal;
  /** The decimals that its column has in the manual. */
  readonly places: number;
  readonly line: number;
  /** The least value of a relativity's level, if that is a band. */
  readonly bandStart?: string;
}

export interface Cells {
  readonly keys: readonly string[];
  readonly rows: readonly KeyedCell[];
}

/** Keyed as their table is. Where each coverage names its own column, the coverage comes first. */
export function baseRateCells(edition: NewEdition, named: SourceNode): Cells {
  if (!named.isMap) return cellsNamed(edition, named);
  const parts = [...named.fields].map(([coverage, node]) => ({ coverage, node, ...cellsNamed(edition, node) }));
  const { keys } = parts[0] ?? fail("filing", "name the manual's base rates, as table.column", named.place);
  const odd = parts.find((part) => part.keys.join() !== keys.join() || part.keys.includes(COVERAGE));
  if (odd) {
    const message = "each coverage's base rates need the same keys, and coverage cannot be one of them";
    fail("filing", `${message}. For a table that is keyed by coverage, give its table.column alone`, odd.node.place);
  }
  const rows = parts.flatMap((part) => part.rows.map((row) => ({ ...row, keys: [part.coverage, ...row.keys] })));
  return { keys: [COVERAGE, ...keys], rows };
}

/**
 * Keyed by variable and level, after the coverage if any of the tables has one. A table that has none then serves each
 * coverage, and so does a row for "any". The level is the table's other keys, joined by colons as in an interaction.
 */
export function relativityCells(edition: NewEdition, named: SourceNode | undefined): Cells {
  const parts = [...(named?.fields ?? [])].map(([variable, node]) => ({ variable, ...cellsNamed(edition, node) }));
  const coverages = [...new Set(parts.flatMap((part) => coveragesOf(part)))].filter((name) => !isOpen(name));
  const rows = parts.flatMap(({ variable, keys, rows: own }) =>
    own.flatMap((row) => {
      const position = keys.indexOf(COVERAGE);
      const levelOf = (one: KeyedCell): string => one.keys.filter((_, i) => i !== position).join(":") || "all";
      const level = levelOf(row);
      const bandStart = row.cell.table.hasBands && row.keys.at(-1) === level ? level : undefined;
      const hasOwn = (coverage: string): boolean =>
        position >= 0 && own.some((other) => other.keys[position] === coverage && levelOf(other) === level);
      const coverage = row.keys[position] ?? ANY;
      const served = isOpen(coverage) ? coverages.filter((name) => !hasOwn(name)) : [coverage];
      return (coverages.length > 0 ? served.map((name) => [name]) : [[]]).map((lead) => ({
        ...row,
        bandStart,
        keys: [...lead, variable, level],
      }));
    }),
  );
  return { keys: [...(coverages.length > 0 ? [COVERAGE] : []), "variable", "level"], rows };
}

function isOpen(key: string): boolean {
  return foldKey(key) === ANY;
}

export function coveragesOf({ keys, rows }: Cells): string[] {
  return [...new Set(rows.flatMap((row) => row.keys[keys.indexOf(COVERAGE)] ?? []))];
}

/** The cells of `table.column` that have a figure. In a table of names and values, it may be `table.name`. */
function cellsNamed(edition: NewEdition, { text, place }: SourceNode): Cells {
  const [, name = "", wanted = ""] =
    /^(\w+)\.(\w+)$/.exec(text) ??
    fail("filing", `write "${text}" as the manual's table and its column, such as base_rates.rate`, place);
  const table = edition.revise(name, place);
  const isConstant = table.keys.join() === "name" && table.columns.has("value") && wanted !== "value";
  const column = isConstant ? "value" : wanted;
  const { values, places } = table.columns.get(column) ?? noSuch(text, wanted, table.columns.keys(), place);
  const rows = table.current.flatMap(({ row: inFile, line, keys }, row) => {
    const value = at(values, inFile);
    if (value instanceof Unknown || (isConstant && foldKey(at(keys, 0)) !== foldKey(wanted))) return [];
    if (!isDecimal(value)) return table.refuseAsText(column);
    return { cell: { table, column, row }, keys: isConstant ? [] : keys, value, places, line };
  });
  if (rows.length === 0)
    fail("filing", `${text} has no figure in the edition ${edition.editions.current}. Check its name`, place);
  return { keys: isConstant ? [] : table.keys, rows };
}

function noSuch(text: string, column: string, columns: Iterable<string>, place?: Place): never {
  return fail("filing", `the manual has no ${text}. ${suggest(column, columns)}`, place);
}
