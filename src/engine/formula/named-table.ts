/** A table that a function reads for itself, where a figure for each row would be too slow. It is named in quotes. */
import type { NamedTable } from "../functions/define.js";
import { type Bound, type Context, type Scope, slotOf } from "./context.js";
import type { Expression } from "./syntax.js";

export function compileNamedTable(argument: Expression, context: Context, bound: Bound): (scope: Scope) => NamedTable {
  if (argument.kind !== "literal" || typeof argument.value !== "string")
    return context.fail('name the table in quotes, as in "policies"');
  const table = context.table(argument.value);
  const slots = new Map([...bound.keys].map((key) => [key, slotOf(context.around, key)]));
  return (scope) => ({ table, key: (name) => scope[slots.get(name) ?? -1] });
}
