/** Which periods a key's values name. An input's column says, and an exhibit follows the table that its rows come from. */
import { at } from "../../base/errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Figure } from "../../figures/figure.js";
import { monthIndex } from "../../figures/period.js";
import { type PeriodColumn, readPeriods } from "../../figures/period-column.js";
import { periodsIn } from "../../input/key-column.js";
import type { Exhibit } from "../tables/exhibit.js";
import type { Input } from "../tables/input.js";
import type { Table } from "../tables/table.js";
import { type Catalog, type Context, findTable } from "./context.js";

interface Listed {
  readonly values: ReadonlySet<string>;
  readonly column: PeriodColumn;
}

const listings = new WeakMap<Table["rows"], Map<string, Listed>>();

function listedIn(table: Table, name: string): Listed {
  const { rows, keys } = table;
  const byKey = listings.get(rows) ?? new Map<string, Listed>();
  listings.set(rows, byKey);
  const listed = byKey.get(name) ?? {
    values: new Set(rows.map((row) => at(row.keys, keys.indexOf(name)))),
    column: periodsIn(table, name, table.kind === "input" ? (table as Input).definition.sheet : undefined),
  };
  byKey.set(name, listed);
  return listed;
}

/** The column of the first table that has this value of the key, looking behind an exhibit before looking at it. */
function firstListing(tables: readonly Table[], name: string, key: string, catalog: Catalog): PeriodColumn | undefined {
  for (const table of tables) {
    if (!table.keys.includes(name)) continue;
    const { rows = [], aliases = new Map() } = table.kind === "exhibit" ? (table as Exhibit).definition : {};
    const sources = rows.flatMap(({ from }) => from.flatMap((source) => findTable({ catalog, aliases }, source) ?? []));
    const inherited = firstListing(sources, name, key, catalog);
    if (inherited) return inherited;
    const { values, column } = listedIn(table, name);
    if (values.has(key)) return column;
  }
  return undefined;
}

/** `table` is the one that the formula names with the key, as in `experience.year`. */
export function periodsOfKey(name: string, key: string, context: Context, table?: Table): PeriodColumn | undefined {
  const { catalog, exhibit, sources, choosingRows } = context.around;
  const named = [...context.targets.values()].flatMap((target) => target.table ?? []);
  const tables = [...(table ? [table] : []), ...sources, ...(choosingRows ? [] : [exhibit]), ...named];
  return firstListing(tables, name, key, catalog);
}

/**
 * Where the points of a fit stand, from 1. Evenly spaced points are numbered 1, 2, 3. Where a period is missing, the others
 * keep their places in time. Other keys have no such places, so they must be evenly spaced.
 */
export function positionsInTime(name: string, keys: readonly string[], context: Context): Figure[] {
  const column = periodsOfKey(name, keys[0] ?? "", context) ?? readPeriods(keys, name);
  const dated = keys.every((key) => column.period(key));
  const times = keys.map((key) => {
    const date = CalendarDate.fromIso(key);
    return (dated ? column.period(key)?.firstMonth : date && monthIndex(date)) ?? Number(key);
  });
  const steps = times.slice(1).map((time, i) => time - at(times, i));
  const least = steps.reduce((a, b) => Math.min(a, b), Infinity);
  const gap = steps.findIndex((step) => step - least > 1e-9);
  if (gap < 0) return keys.map((_, i) => Figure.of(i + 1));
  if (dated && steps.every((step) => step > 0 && step % column.step === 0))
    return times.map((time) => Figure.of((time - at(times, 0)) / column.step + 1));
  const uneven = `${name} is not evenly spaced: it jumps from ${keys[gap]} to ${keys[gap + 1]}. Add the missing row`;
  return keys.map(() => Figure.fault(uneven));
}
