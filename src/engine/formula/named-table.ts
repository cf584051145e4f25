/** A table that a function reads for itself, where a figure for each row would be too slow. It is named in quotes. */
import type { NamedTable } from "../functions/define.js";
import type { Table } from "../tables/table.js";
import { type Bound, type Context, keysAt, type Scope, slotOf } from "./context.js";
import type { Expression } from "./syntax.js";

export function compileNamedTable(argument: Expression, context: Context, bound: Bound): (scope: Scope) => NamedTable {
  if (argument.kind !== "literal" || typeof argument.value !== "string")
    return context.fail('name the table in quotes, as in "policies"');
  const table = context.table(argument.value);
  const slots = new Map([...bound.keys].map((key) => [key, slotOf(context.around, key)]));
  const shared = table.keys.flatMap((key, position) => (slots.has(key) ? position : []));
  const site: Site = { table, slots, shared, sharedSlots: table.keys.flatMap((key) => slots.get(key) ?? []) };
  return (scope) => new TableAtHand(site, scope);
}

/** What is known of a named table once its formula is compiled. */
interface Site {
  readonly table: Table;
  readonly slots: ReadonlyMap<string, number>;
  /** The positions of the table's keys that the row at hand has too, and their slots. */
  readonly shared: readonly number[];
  readonly sharedSlots: readonly number[];
}

class TableAtHand implements NamedTable {
  constructor(
    private readonly site: Site,
    private readonly scope: Scope,
  ) {}

  get table(): Table {
    return this.site.table;
  }

  key(name: string): string | undefined {
    const slot = this.site.slots.get(name);
    return slot === undefined ? undefined : this.scope[slot];
  }

  rows(): number[] {
    const { table, shared, sharedSlots } = this.site;
    if (shared.length === 0) return [...table.rows.keys()].filter((row) => !table.rows[row]?.open?.length);
    const keys = keysAt(this.scope, sharedSlots);
    if (shared.length < table.keys.length || table.kind === "selection")
      return table
        .selector(shared)(keys)
        .map((row) => table.find(row.keys) as number);
    const row = table.find(keys);
    return row === undefined ? [] : [row];
  }
}
