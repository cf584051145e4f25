/** Looks a column up by key name: each of its keys comes from the row at hand, unless brackets fix it. */

import { suggest } from "../../base/suggest.js";
import { Figure } from "../../figures/figure.js";
import { KeyFigure } from "../../figures/period-figures.js";
import { Unknown } from "../../figures/value.js";
import type { Keys } from "../tables/key-map.js";
import type { Table } from "../tables/table.js";
import { compile } from "./compile.js";
import { type Bound, type Compiled, type Context, hasKey, keysAt, type Scope, slotOf } from "./context.js";
import { periodsOfKey } from "./key-periods.js";
import { type Expression, namingKey, type Reference } from "./syntax.js";

export type KeyReader = (scope: Scope) => string | Unknown;

export function compileReference(node: Reference, context: Context, bound: Bound): Compiled {
  const target = context.resolve(node);
  if (target.kind === "key") return compileKey(target.key, context, bound, target.table);
  const locate = compileLocator(node, target.table, context, bound);
  const key = namingKey(target.column);
  const read = key ? compileNamedColumn(target.table, key, context, bound) : target.table.column(target.column);
  return (scope) => {
    const row = locate(scope);
    return typeof row === "number" ? read(row, scope) : new Figure(row);
  };
}

/** `table.{item}`: the column that the row's `item` names. */
function compileNamedColumn(
  table: Table,
  key: string,
  context: Context,
  bound: Bound,
): (row: number, scope: Scope) => Figure {
  const nameIn = compileKey(key, context, bound);
  const names = table.columnNames();
  // An input reads, checks and reports each column that is asked for, so it is asked only when a row names one.
  const columns = new Map(table.kind === "input" ? [] : names.map((name) => [name, table.column(name)]));
  return (row, scope) => {
    const name = nameIn(scope).toString();
    if (!columns.has(name) && names.includes(name)) columns.set(name, table.column(name));
    return columns.get(name)?.(row) ?? Figure.gap(`${table.shownAs} has no column "${name}". ${suggest(name, names)}`);
  };
}

/** Finds the row of `table` that a reference means. */
export function compileLocator(
  node: Reference,
  table: Table,
  context: Context,
  bound: Bound,
): (scope: Scope) => number | Unknown {
  const readers = compileKeys(node, table, context, bound);
  const missing = (keys: Keys): Unknown => new Unknown("gap", () => table.missing(keys));
  const slots = node.pins.length === 0 && table.keys.map((key) => slotOf(context.around, key));
  return (scope) => {
    const keys = slots ? keysAt(scope, slots) : readKeys(readers, scope);
    return keys instanceof Unknown ? keys : (table.find(keys) ?? missing(keys));
  };
}

/** A reader for each of the keys of `table`, as a reference means them. */
export function compileKeys(node: Reference, table: Table, context: Context, bound: Bound): KeyReader[] {
  return table.keys.map((key) => {
    const pin = node.pins.find(({ name }) => name === key);
    if (pin) return compilePin(pin.value, context, bound);
    if (hasKey(bound, key)) return slotReader(key, context);
    const name = node.table ? `${node.table}.${node.name}` : node.name;
    const remedy = `Add ${key} to the keys, fix it with ${name}[${key} = ...], or reduce it, as in sum(${name})`;
    return context.lacksKey(key, `${name} has a figure for each ${key}, but this row has no ${key}. ${remedy}`);
  });
}

export function readKeys(readers: readonly KeyReader[], scope: Scope): string[] | Unknown {
  const keys = new Array<string>(readers.length);
  for (let i = 0; i < keys.length; i++) {
    const key = readers[i]?.(scope) ?? "";
    if (typeof key !== "string") return key;
    keys[i] = key;
  }
  return keys;
}

export function slotReader(key: string, context: Context): KeyReader {
  const slot = slotOf(context.around, key);
  return (scope) => scope[slot] ?? "";
}

/** An expression whose value is used as a key. */
export function compilePin(node: Expression, context: Context, bound: Bound): KeyReader {
  const compiled = compile(node, context, bound);
  const target = node.kind === "reference" ? context.resolve(node) : undefined;
  if (target?.kind === "key") return slotReader(target.key, context);
  const { catalog } = context.around;
  return (scope) => {
    const figure = compiled(scope);
    catalog.noteShaping(figure);
    return figure.value instanceof Unknown ? figure.value : figure.toString();
  };
}

function compileKey(name: string, context: Context, bound: Bound, table?: Table): Compiled {
  if (!hasKey(bound, name)) context.fail(`this row has no ${name}. Add it to the keys, or reduce over it`);
  const slot = slotOf(context.around, name);
  const origin = context.around.catalog.history ? ({ kind: "key", name } as const) : undefined;
  const figures = context.isVariable(name) ? context.trials : new Map<string, Figure>();
  return (scope) => {
    const key = scope[slot] ?? "";
    let figure = figures.get(key);
    if (!figure) {
      figure = new KeyFigure(key, origin, () => periodsOfKey(name, key, context, table));
      figures.set(key, figure);
    }
    return figure;
  };
}
