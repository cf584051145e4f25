/** Matches a call's arguments to its function's parameters, and tells which keys an expression depends on. */
import { suggest } from "../../base/suggest.js";
import {
  type FunctionDefinition,
  isRelative,
  isSeriesKind,
  type ParameterKind,
  signatureOf,
} from "../functions/define.js";
import { FUNCTIONS } from "../functions/index.js";
import { adviceOnFunction } from "./advice.js";
import type { Context } from "./context.js";
import { bareName, type Call, children, descendants, type Expression, isNone, namingKey } from "./syntax.js";

/** Named arguments that every function of a series takes. */
const OPTIONS = ["over", "where", "latest", "latest_up_to", "rows"] as const;
type Option = (typeof OPTIONS)[number];

export interface Parameter {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly given: readonly Expression[];
}

export interface MatchedCall {
  readonly definition: FunctionDefinition;
  readonly parameters: readonly Parameter[];
  readonly options: Partial<Record<Option, Expression>>;
  /** The arguments that are computed for each member. Empty unless the function takes a series. */
  readonly series: readonly Expression[];
  /** The keys named by `over`, or by a key as the first series. */
  readonly over: readonly string[];
}

export function matchCall(call: Call, context: Context): MatchedCall {
  const positional = call.args.flatMap(({ name, value }) => (name ? [] : value));
  const found =
    FUNCTIONS.get(call.name) ?? context.fail(`there is no function "${call.name}". ${adviceOnFunction(call.name)}`);
  const definition = (positional.length > 1 && found.withSeveral) || found;
  const takesSeries = Object.values(definition.parameters).some(isSeriesKind);
  const allowed: readonly string[] = [...Object.keys(definition.parameters), ...(takesSeries ? OPTIONS : [])];
  const named = new Map(call.args.flatMap(({ name, value }) => (name ? [[name, value]] : [])));
  for (const name of named.keys()) {
    if (!allowed.includes(name))
      context.fail(`${call.name}() takes no "${name}". ${suggest(name, allowed)} To compare, write ==`);
  }

  const parameters = Object.entries(definition.parameters).map(([name, kind]): Parameter => {
    const byName = named.get(name);
    const given = byName ? [byName] : positional.splice(0, kind === "values" || kind === "branches" ? Infinity : 1);
    if (kind.endsWith("?") || kind === "position") return { name, kind, given: given.filter((node) => !isNone(node)) };
    if (given.length === 0) context.fail(`${call.name}() needs ${name}. Write ${signatureOf(definition)}`);
    return { name, kind, given };
  });
  if (positional.length > 0) {
    const note = takesSeries
      ? ", which runs down the rows of a column. Within one row, use arithmetic such as a + b"
      : "";
    context.fail(`${call.name}() is given too many arguments. Write ${signatureOf(definition)}${note}`);
  }

  const options: MatchedCall["options"] = {};
  for (const option of OPTIONS) {
    const value = named.get(option);
    if (value && !isNone(value) && !(option in definition.parameters)) options[option] = value;
  }
  const series = parameters.flatMap(({ kind, given }) => (isSeriesKind(kind) ? given : []));
  return { definition, parameters, options, series, over: overKeys(options.over, series[0], context) };
}

function overKeys(over: Expression | undefined, first: Expression | undefined, context: Context): string[] {
  if (!over) {
    const target = first?.kind === "reference" ? context.resolve(first) : undefined;
    return target?.kind === "key" ? [target.key] : [];
  }
  return (over.kind === "list" ? over.items : [over]).map((item) => {
    const name = bareName(item) ?? context.fail("over takes a key, or a list of keys: over = [territory, class]");
    const { keyNames } = context.around.catalog;
    return keyNames.has(name) ? name : context.fail(`there is no key "${name}". ${suggest(name, keyNames)}`);
  });
}

/**
 * The keys that an expression depends on. `required` are those that must have a value for it to be
 * computed; `possible` adds those that a reduction inside it would use if they had one.
 */
export function keysOf(node: Expression, context: Context, which: "required" | "possible"): string[] {
  const of = (nodes: readonly Expression[]): string[] => nodes.flatMap((child) => keysOf(child, context, which));
  if (node.kind === "reference") {
    const target = context.resolve(node);
    const own =
      target.kind === "key" && (which === "required" || !target.table) ? [target.key] : (target.table?.keys ?? []);
    return [
      ...own.filter((key) => !node.pins.some(({ name }) => name === key)),
      ...of(children(node)),
      ...[namingKey(node.name) ?? []].flat(),
    ];
  }
  if (node.kind !== "call") return of(children(node));

  const call = matchCall(node, context);
  const { latest, latest_up_to } = call.options;
  const outer = of([
    ...call.parameters.flatMap(({ kind, given }) => (isSeriesKind(kind) ? [] : given)),
    ...[latest ?? [], latest_up_to ?? []].flat(),
  ]);
  const variables = call.parameters.flatMap(({ kind, given }) => (kind === "variable" ? given.map(bareName) : []));
  const inner = which === "required" && !call.options.over ? [] : memberKeys(call, context, which);
  return [
    ...outer.filter((key) => !variables.includes(key)),
    ...inner.filter((key) => !call.over.includes(key)),
    ...(isRelative(call.definition) ? call.over : []),
  ];
}

/** The keys that the members of a call's series depend on. */
export function memberKeys(call: MatchedCall, context: Context, which: "required" | "possible"): string[] {
  const { series, options } = call;
  const keys = [...series, ...(options.where ? [options.where] : [])].flatMap((node) => keysOf(node, context, which));
  if (which === "required" || series.length === 0) return keys;
  if (options.rows) return [...keys, ...context.table(bareName(options.rows) ?? "").keys];
  // Where no table lists a key's values, the exhibit's own rows do, and those depend on all its keys.
  const listed = series.flatMap(descendants).flatMap((node) => {
    if (node.kind !== "reference") return [];
    return context.resolve(node).table?.keys.filter((key) => !node.pins.some(({ name }) => name === key)) ?? [];
  });
  const { exhibit, sources } = context.around;
  const unlisted = [...call.over, ...keys].some((key) => !listed.includes(key));
  return unlisted ? [...keys, ...[exhibit, ...sources].flatMap((table) => table.keys)] : keys;
}
