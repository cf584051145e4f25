/** One figure's derivation as a tree of plain data, read from the history of a filing that keeps it. */
import { at, type Place } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { identifierOf } from "../../engine/definition.js";
import { printPieces } from "../../engine/formula/print.js";
import type { Formula } from "../../engine/formula/syntax.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import type { Filing } from "../../filing/filing.js";
import { type Amount, AS_TEXT } from "../diff/amount.js";
import { type InputSource, inputSource, sourceText } from "../input-source.js";
import { columnTitle } from "./cell-choice.js";
import { type Cell, usedBy } from "./uses.js";
import { type Source, sourceOf, type Working, Writer } from "./working.js";

/** Arithmetic with its numbers. Each amount has all its digits. */
export type Sum = readonly (string | Amount)[];

/** How an exhibit's cell was computed. */
export interface Derivation {
  readonly formula: string;
  /** The formula with numbers; then, if it names a method, the method's own arithmetic. */
  readonly numbers: Sum;
  readonly arithmetic?: Sum;
  /** What decided each `if`, and each search. */
  readonly conditions: readonly { readonly test: Sum; readonly holds: boolean }[];
  readonly iterations: readonly string[];
  readonly unrounded: Amount;
  /** Absent where the column is not rounded. */
  readonly places?: number;
  readonly uses: readonly Explained[];
  /** Figures of a long series that are left out of `uses`. */
  readonly omitted: number;
}

export interface Explained {
  readonly kind: Table["kind"];
  readonly table: string;
  readonly column: string;
  readonly title: string;
  /** The keys that name it, and their values. */
  readonly by: readonly string[];
  readonly keys: readonly string[];
  readonly amount: Amount;
  /** The line of the input, of the selection or of the formula. */
  readonly place?: Place;
  /** A selection's reason, and where that is given. */
  readonly why?: string;
  readonly source?: string;
  /** Absent for a leaf, below the depth asked for, and where the figure is `explainedElsewhere` in the tree. */
  derivation?: Derivation;
  explainedElsewhere?: boolean;
}

export interface Explanation {
  readonly figure: Explained;
  /** Whether a greater depth would show more. */
  readonly cut: boolean;
  /** All that the figure rests on, at any depth. */
  readonly files: readonly (InputSource & { readonly lines: readonly number[] })[];
  readonly selections: readonly string[];
}

/** Short of the full depth, a cell shows no more than this many of one column's figures. */
const LONGEST_SERIES = 6;

/** `depth` counts levels of formulas. A cell that is used several times is explained once, where it is nearest the top. */
export function explain(filing: Filing, table: Table, column: string, row: number, depth: number): Explanation {
  const root = table.column(column)(row);
  const figure = describe(filing, root, { table: table.name, column, row, kind: table.kind });
  const explained = new Set<Figure>();
  let cut = false;
  let level = [{ cell: root, node: figure }];
  for (let n = 0; level.length > 0; n++) {
    level = level.flatMap(({ cell, node }) => {
      if (cell.origin?.kind !== "cell") return [];
      if (explained.has(cell)) node.explainedElsewhere = true;
      else if (n >= depth) cut = true;
      else {
        explained.add(cell);
        const all = usedBy(filing, cell.origin);
        const shown = Number.isFinite(depth) ? shortened(all) : all;
        const next = shown.map((used) => ({ cell: used, node: describeSource(filing, used) }));
        const uses = next.map((child) => child.node);
        node.derivation = { ...derive(filing, cell.origin), uses, omitted: all.length - shown.length };
        cut ||= shown.length < all.length;
        return next;
      }
      return [];
    });
  }
  return { figure, cut, ...foundationOf(filing, root) };
}

function shortened(figures: readonly Figure[]): Figure[] {
  const series = groupBy(figures, (figure) => `${sourceOf(figure)?.table}.${sourceOf(figure)?.column}`);
  const kept = new Set([...series.values()].flatMap((members) => members.slice(0, LONGEST_SERIES)));
  return figures.filter((figure) => kept.has(figure));
}

interface Located extends Pick<Source, "table" | "column" | "row"> {
  readonly kind: Source["kind"] | "exhibit";
}

function tableOf(filing: Filing, { kind, table }: Located): Table {
  const found = kind === "selection" ? filing.selections.get(table) : filing.tables.get(identifierOf(table));
  return found ?? filing.exhibit(table);
}

function describeSource(filing: Filing, figure: Figure): Explained {
  const source = sourceOf(figure);
  if (!source) throw new RangeError("the figure is no cell");
  return describe(filing, figure, source);
}

function describe(filing: Filing, figure: Figure, located: Located): Explained {
  const { column, row } = located;
  const table = tableOf(filing, located);
  const { keys, open } = at(table.rows, row);
  const named = (_: string, i: number): boolean => !(table instanceof Selection && open?.includes(i));
  const common = {
    kind: table.kind,
    table: table.name,
    column,
    title: table.title,
    by: table.keys.filter(named),
    keys: keys.filter(named),
    amount: amountOf(filing, figure),
    place: table.placeOf(row),
  };
  if (table instanceof Selection) {
    const { entries, why, source } = table.definition;
    const entry = at(entries, row);
    return { ...common, why: entry.why ?? why, source: entry.place.line === undefined ? undefined : source };
  }
  if (!(table instanceof Exhibit)) return common;
  return { ...common, title: columnTitle(table, column), place: formulaOf(table, column, row)?.place };
}

function formulaOf(exhibit: Exhibit, column: string, row: number): Formula | undefined {
  return exhibit.rule(column, at(exhibit.rows, row).total)?.definition.formula;
}

function amountOf(filing: Filing, figure: Figure): Amount {
  const { value } = figure;
  const source = sourceOf(figure);
  if (!source || !isDecimal(value)) return { value, format: AS_TEXT };
  return { value, format: tableOf(filing, source).format(source.column, source.row) };
}

function derive(filing: Filing, cell: Cell): Omit<Derivation, "uses" | "omitted"> {
  const { table, column, row, of, places } = cell;
  const exhibit = filing.exhibit(table);
  const sum = (working: Working): Sum =>
    working.map((piece) => (piece instanceof Figure ? amountOf(filing, piece) : piece));
  const writer = new Writer();
  const numbers = sum(writer.write(of));
  // Writing a condition may meet further ones, which the set then yields too.
  const conditions = [];
  for (const condition of writer.conditions) {
    const source = sourceOf(condition);
    const name = source && (source.kind === "selection" ? source.table : source.column);
    conditions.push({ test: name ? [name] : sum(writer.write(condition)), holds: condition.value === true });
  }
  const opened = new Writer(true);
  const arithmetic = writer.methods.size > 0 ? sum(opened.write(of)) : undefined;
  const expression = formulaOf(exhibit, column, row)?.expression;
  const pieces = expression && printPieces(expression, (name) => [name.table ?? [], name.name].flat().join("."), "×");
  return {
    formula: pieces?.join("") ?? "",
    numbers,
    arithmetic,
    conditions,
    iterations: [...new Set([...writer.iterations, ...opened.iterations])],
    unrounded: { value: of.value, format: isDecimal(of.value) ? exhibit.format(column, row) : AS_TEXT },
    places,
  };
}

function foundationOf(filing: Filing, root: Figure): Pick<Explanation, "files" | "selections"> {
  const reached = new Set([root]);
  const places: (Place & InputSource)[] = [];
  const sources = new Map(filing.inputs.map((input) => [input.name, inputSource(input)]));
  const selections = new Set<string>();
  for (const { origin } of reached) {
    if (origin?.kind === "cell") for (const used of usedBy(filing, origin)) reached.add(used);
    else if (origin?.kind === "input") places.push({ ...sources.get(origin.table), ...origin.place });
    else if (origin?.kind === "selection") selections.add(origin.table);
  }
  const files = [...groupBy(places, sourceText).values()].map((own) => ({
    file: at(own, 0).file,
    sheet: at(own, 0).sheet,
    lines: [...new Set(own.flatMap(({ line }) => line ?? []))].sort((a, b) => a - b),
  }));
  return { files: files.sort((a, b) => (sourceText(a) < sourceText(b) ? -1 : 1)), selections: [...selections].sort() };
}
