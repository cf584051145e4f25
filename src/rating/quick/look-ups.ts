/** A reference as a term: another step, or a look-up in a table. */
import { at } from "../../base/errors.js";
import { compile } from "../../engine/formula/compile.js";
import { type Expression, namingKey, type Reference } from "../../engine/formula/syntax.js";
import type { Table } from "../../engine/tables/table.js";
import type { Decimal } from "../../figures/decimal.js";
import { Figure, firstUnknown } from "../../figures/figure.js";
import { keyValue } from "../../figures/keys.js";
import { onLine } from "../../methods/tables.js";
import { RateTable } from "../manual/rate-table.js";
import { BLANK, Column, UNWORKED } from "./column.js";
import type { Site } from "./formulas.js";
import type { Term } from "./graph.js";
import { numbersOnly, standIn } from "./kernels.js";
import { unlessPeriod } from "./node.js";

export function lookUp(node: Reference, site: Site): Term {
  const { cells, context } = site;
  const { graph } = cells;
  const target = context.resolve(node);
  if (target.kind === "key") return graph.of(unlessPeriod(compile(node, context, site.bound)(site.scope)));
  const { table } = target;
  const naming = namingKey(target.column);
  const column = naming ? String(new Figure(keyValue(site.keyText(naming)))) : target.column;
  if (naming && !table.columnNames().includes(column)) return graph.of(BLANK);

  // A key that is in force is looked up as it is spelled, and not as the value that it stands for.
  const spelled = (key: string): Term => graph.of(new Figure(site.keyText(key)));
  const pinned = (value: Expression): Term => {
    const source = value.kind === "reference" ? context.resolve(value) : undefined;
    return source?.kind === "key" ? spelled(source.key) : site.term(value);
  };
  const keys = table.keys.map((key) => {
    const pin = node.pins.find(({ name }) => name === key);
    return pin ? pinned(pin.value) : spelled(key);
  });
  if (cells.varies(table)) return stepAt(rowOf(table, keys, site), table, column, site);
  if (!(table instanceof RateTable && table.scale)) return cellAt(rowOf(table, keys, site), table, column);

  const point = asKey(at(keys, -1));
  const among = keys.with(-1, standInFor(point, table.edges(), table.name));
  if (table.scale === "band") return cellAt(rowOf(table, among, site), table, column);
  const end = (side: number): Term => rowOf(table, among, site, side);
  const [lower, upper] = [end(0), end(1)];
  const start = (row: Term): Term => ofRow(row, `${table.name} starts`, (n) => table.startOf(n));
  const [low, high] = [cellAt(lower, table, column), cellAt(upper, table, column)];
  return lower.eq(upper).choose(low, onLine(point, [start(lower), start(upper)], [low, high]));
}

/** The number of the row with these keys. Between two rows of a scale, `side` 0 is the lower and 1 the upper. */
function rowOf(table: Table, keys: readonly Term[], { cells }: Site, side?: number): Term {
  const exact = (figures: readonly Figure[]): Figure => {
    const unknown = firstUnknown(figures);
    if (unknown) return new Figure(unknown);
    const row = table.find(figures.map(String));
    if (row === undefined) return BLANK;
    return Figure.of(side !== undefined && table instanceof RateTable ? table.rowBeside(row, side) : row);
  };
  return cells.graph.apply({ name: `row ${table.kind} ${table.name} ${side}`, exact, passesGaps: true }, ...keys);
}

function cellAt(row: Term, table: Table, column: string): Term {
  return ofRow(row, `${table.kind} ${table.name}.${column}`, table.column(column));
}

function ofRow(row: Term, name: string, read: (row: number) => Figure): Term {
  const exact = ([n = UNWORKED]: readonly Figure[]): Figure => (n.isKnown ? read(n.toNumber()) : n);
  return row.graph.apply({ name, exact, passesGaps: true }, row);
}

/** If the row differs from risk to risk, the step is chosen from among all the rows. */
function stepAt(row: Term, table: Table, column: string, { cells }: Site): Term {
  if (row.constant) return row.constant.isKnown ? cells.cell(table, column, row.constant.toNumber()) : row;
  return table.rows.reduce((others, _, n) => row.eq(n).choose(cells.cell(table, column, n), others), row);
}

/** The value as a table reads it from a key: text that spells a number is that number. */
function asKey(term: Term): Term {
  const exact = ([key = UNWORKED]: readonly Figure[]): Figure => (key.isKnown ? new Figure(keyValue(`${key}`)) : key);
  return term.graph.apply({ name: "asKey", exact, kernel: numbersOnly, passesGaps: true }, term);
}

/** All points between two neighboring edges find the same rows, so one of them can stand in for the rest. */
function standInFor(point: Term, edges: readonly Decimal[], name: string): Term {
  const { graph } = point;
  const between = (edge: Decimal, i: number): Decimal => edges[i + 1]?.plus(edge).div(2) ?? edge.plus(1);
  const numbers = edges.flatMap((edge, i) => [...(i === 0 ? [edge.minus(1)] : []), edge, between(edge, i)]);
  const standIns = new Column(graph.symbols, numbers.length);
  for (const [row, number] of numbers.entries()) standIns.set(row, new Figure(number));
  if (numbers.length === 0 || standIns.kinds.some((kind) => kind < 0)) return point;
  const kernel = standIn(standIns, numbers.length);
  return graph.apply({ name: `among ${name}`, exact: (figures) => at(figures, 0), kernel, passesGaps: true }, point);
}
