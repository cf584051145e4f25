/**
 * A pick is a keyed selection that a formula reads with something to fall back on: `first_known(selected, average)`.
 * Its history names the keys that were asked for, even where nothing is selected, so that a workbook can offer a cell to type in.
 */
import { at } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import { Unknown } from "../../figures/value.js";
import { FUNCTIONS } from "../functions/index.js";
import type { Table } from "../tables/table.js";
import { compile } from "./compile.js";
import type { Bound, Compiled, Context } from "./context.js";
import { compileKeys, readKeys } from "./reference.js";
import type { Call, Expression, Reference } from "./syntax.js";

/** The references in a call that have something after them to fall back on. */
export function withFallback(node: Expression): Reference[] {
  if (node.kind !== "call" || !FUNCTIONS.get(node.name)?.fallsBack || node.args.some(({ name }) => name)) return [];
  return node.args.slice(0, -1).flatMap(({ value }) => (value.kind === "reference" ? value : []));
}

/** Nothing, unless the call is a pick and the figures keep their history. The value is always that of `first_known`. */
export function compilePick(node: Call, context: Context, bound: Bound): Compiled | undefined {
  if (!context.around.catalog.history) return undefined;
  const selectionOf = (reference: Reference): Table | undefined => {
    const { kind, table } = context.resolve(reference);
    return kind === "column" && table.kind === "selection" && table.keys.length > 0 ? table : undefined;
  };
  const reference = withFallback(node).find(selectionOf);
  const selection = reference && selectionOf(reference);
  if (!reference || !selection) return undefined;

  const position = node.args.findIndex(({ value }) => value === reference);
  const from = (start: number): Call => ({ ...node, args: node.args.slice(start) });
  if (position > 0)
    return compile({ ...node, args: [...node.args.slice(0, position), { value: from(position) }] }, context, bound);

  const readers = compileKeys(reference, selection, context, bound);
  const otherwise = compile(node.args.length > 2 ? from(1) : at(node.args, 1).value, context, bound);
  return (scope) => {
    const keys = readKeys(readers, scope);
    if (keys instanceof Unknown) return keys.kind === "gap" ? otherwise(scope) : new Figure(keys);
    const row = selection.find(keys);
    const taken = row === undefined ? otherwise(scope) : selection.column("value")(row);
    const fallback = (): Figure => (row === undefined ? taken : otherwise(scope));
    return new Figure(taken.value, { kind: "pick", selection: selection.name, keys, taken, fallback });
  };
}
