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
  if (cells.varies(table)) return stepAt(found(table, keys, site, "", Figure.of), table, column, site);
  const read = table.column(column);
  if (!(table instanceof RateTable && table.scale)) return found(table, keys, site, column, read);

  const point = asKey(at(keys, -1));
  const among = keys.with(-1, standInFor(point, table.edges(), table.name));
  if (table.scale === "band") return found(table, among, site, column, read);
  const ends = (name: string, of: (row: number) => Figure): [Term, Term] => {
    const end = (side: number): Term =>
      found(table, among, site, `${name} ${side}`, (row) => of(table.rowBeside(row, side)));
    return [end(0), end(1)];
  };
  const [points, results] = [ends("", (row) => table.startOf(row)), ends(column, read)];
  return points[0].eq(points[1]).choose(results[0], onLine(point, points, results));
}

/** What `read` gives for the row with these keys. `name` tells it from other readings of the table. */
function found(table: Table, keys: readonly Term[], site: Site, name: string, read: (row: number) => Figure): Term {
  const exact = (figures: readonly Figure[]): Figure => {
    const unknown = firstUnknown(figures);
    if (unknown) return new Figure(unknown);
    const row = table.find(figures.map(String));
    return row === undefined ? BLANK : read(row);
  };
  return site.cells.graph.apply({ name: `${table.kind} ${table.name}.${name}`, exact }, ...keys);
}

/** If the row differs from risk to risk, the step is chosen from among all the rows. */
function stepAt(row: Term, table: Table, column: string, { cells }: Site): Term {
  if (row.constant) return row.constant.isKnown ? cells.cell(table, column, row.constant.toNumber()) : row;
  return table.rows.reduce((others, _, n) => row.eq(n).choose(cells.cell(table, column, n), others), row);
}

/** The value as a table reads it from a key: text that spells a number is that number. */
function asKey(term: Term): Term {
  const exact = ([key = UNWORKED]: readonly Figure[]): Figure => (key.isKnown ? new Figure(keyValue(`${key}`)) : key);
  return term.graph.apply({ name: "asKey", exact, kernel: numbersOnly, makesNoGaps: true }, term);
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
  return graph.apply({ name: `among ${name}`, exact: (figures) => at(figures, 0), kernel, makesNoGaps: true }, point);
}
