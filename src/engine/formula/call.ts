/** Calls a function. What a call over a series gathers and computes is kept, so a group is worked out once for all its rows. */
import { at, RatemakeError } from "../../base/errors.js";
import { Figure, firstUnknown, hasHistory } from "../../figures/figure.js";
import type { Argument } from "../../figures/origin.js";
import { Unknown } from "../../figures/value.js";
import {
  type FunctionDefinition,
  isRelative,
  isSeriesKind,
  type ParameterKind,
  type ParameterTypes,
} from "../functions/define.js";
import { KeyMap } from "../tables/key-map.js";
import { keysOf, type MatchedCall, matchCall, memberKeys, type Parameter } from "./arguments.js";
import { compile } from "./compile.js";
import {
  type Bound,
  binding,
  type Compiled,
  type Context,
  hasKey,
  keysAt,
  type Scope,
  slotOf,
  withKey,
} from "./context.js";
import { compileHeader } from "./header.js";
import { positionsInTime } from "./key-periods.js";
import { compileMembers, type Members } from "./members.js";
import { compileNamedTable } from "./named-table.js";
import { bareName, type Call } from "./syntax.js";

type Given = ParameterTypes[ParameterKind];
type Reader = (scope: Scope) => Given;

/** The members of one series, with what has been worked out from them. */
interface Group {
  readonly members: readonly Scope[];
  series?: Record<string, Given>;
  unknown?: Unknown;
  positions?: KeyMap<number>;
}

export function compileCall(node: Call, context: Context, bound: Bound): Compiled {
  const call = matchCall(node, context);
  if (call.series.length > 0) return compileSeriesCall(call, context, bound);
  const read = compileValues(call, context, bound);
  return (scope) => applied(call.definition, read(scope)) as Figure;
}

/** Reads the arguments that are not series, by parameter name. */
function compileValues(call: MatchedCall, context: Context, bound: Bound): (scope: Scope) => Record<string, Given> {
  const readers = call.parameters.flatMap((parameter) =>
    isSeriesKind(parameter.kind) ? [] : { name: parameter.name, read: compileValue(parameter, call, context, bound) },
  );
  return (scope) => {
    const args: Record<string, Given> = {};
    for (let i = 0; i < readers.length; i++) {
      const { name, read } = readers[i] as (typeof readers)[number];
      args[name] = read(scope);
    }
    return args;
  };
}

function compileValue({ kind, given }: Parameter, call: MatchedCall, context: Context, bound: Bound): Reader {
  if (kind === "variable") return () => undefined;
  if (kind === "header") return compileHeader(at(given, 0), context);
  if (given[0] && (kind === "table" || kind === "table?")) return compileNamedTable(given[0], context, bound);
  if (kind === "trial") {
    const [named] = call.parameters.find((parameter) => parameter.kind === "variable")?.given ?? [];
    const variable =
      (named && bareName(named)) ?? context.fail(`${call.definition.name}() starts with a name for the unknown`);
    const slot = slotOf(context.around, variable);
    const trial = compile(at(given, 0), context, binding(bound, [variable]));
    return (scope) => (figure: Figure) => {
      // A result is told apart from the trial of the same value, so that its history is its own.
      const text = figure.origin?.kind === "iteration" ? `${figure} #${context.trials.size}` : figure.toString();
      context.trials.set(text, figure);
      return trial(withKey(scope, slot, text));
    };
  }
  const compiled = given.map((argument) => compile(argument, context, bound));
  if (kind === "values") return (scope) => compiled.map((value) => value(scope));
  if (kind === "branches") return (scope) => compiled.map((branch) => () => branch(scope));
  return compiled[0] ?? ((): undefined => undefined);
}

function compileSeriesCall(call: MatchedCall, context: Context, bound: Bound): Compiled {
  const { definition, options } = call;
  const members = compileMembers(call, context, bound);
  const slotsOf = (keys: readonly string[]): number[] =>
    [...new Set(keys)].flatMap((key) => (hasKey(bound, key) ? slotOf(context.around, key) : []));
  const counts = [options.latest ?? [], options.latest_up_to ?? []].flat();
  const groupKeys = [
    ...memberKeys(call, context, "possible").filter((key) => !members.keys.includes(key)),
    ...counts.flatMap((count) => keysOf(count, context, "possible")),
  ];
  const valueKeys = call.parameters.flatMap(({ kind, given }) =>
    isSeriesKind(kind) ? [] : given.flatMap((node) => keysOf(node, context, "possible")),
  );
  const [groupSlots, resultSlots] = [slotsOf(groupKeys), slotsOf([...groupKeys, ...valueKeys])];
  const listGroup = (scope: Scope): Group | Unknown => {
    const listed = members.list(scope);
    if (!(listed instanceof Unknown)) return { members: listed };
    return definition.tolerant && listed.kind === "gap" ? { members: [] } : listed;
  };
  // A group is kept only if it gives more than one result.
  const reused = isRelative(definition) || resultSlots.length > groupSlots.length;
  const groupOf = reused ? remembered(context, groupSlots, listGroup) : listGroup;

  // A result that depends on every key in force is asked for only once.
  const once = <T>(slots: readonly number[], compute: (scope: Scope) => T): ((scope: Scope) => T) =>
    slots.length < bound.keys.size + bound.labels.size ? remembered(context, slots, compute) : compute;

  if ("pick" in definition || "shift" in definition) {
    const member = compile(at(call.series, 0), context, members.bound);
    const read: Compiled = (scope) => {
      const group = groupOf(scope);
      if (group instanceof Unknown) return new Figure(group);
      const index =
        "pick" in definition
          ? definition.pick(group.members.length)
          : positionIn(group, members, scope) + definition.shift;
      const found = group.members[index];
      return found ? member(found) : Figure.gap(`there is no ${definition.name} ${members.keys.join(", ")}`);
    };
    return reused ? read : once(groupSlots, read);
  }

  const gather = compileGathering(call, members, context);
  const readValues = compileValues(call, context, bound);
  const resultOf = once(resultSlots, (scope) => {
    const group = groupOf(scope);
    if (group instanceof Unknown) return new Figure(group);
    if (!group.series) gather(group);
    return applied(definition, readValues(scope), group);
  });
  return (scope) => {
    const result = resultOf(scope);
    if (result instanceof Figure) return result;
    const own = result[positionIn(groupOf(scope) as Group, members, scope)];
    return own ?? Figure.gap(`this ${members.keys.join(", ")} is not among those that ${definition.name}() runs over`);
  };
}

function compileGathering(call: MatchedCall, members: Members, context: Context): (group: Group) => void {
  const readers = call.parameters
    .filter(({ kind }) => isSeriesKind(kind))
    .map(({ name, kind, given: [node] }) => ({ name, kind, read: node && compile(node, context, members.bound) }));
  return (group) => {
    const series: Record<string, Figure[]> = {};
    for (const { name, kind, read } of readers) {
      if (read) series[name] = group.members.map(read);
      else if (kind === "position") {
        const keys = group.members.map((member) => member[at(members.slots, 0)] ?? "");
        series[name] = positionsInTime(at(members.keys, 0), keys, context);
      }
    }
    group.series = series;
    group.unknown ??= firstUnknown(Object.values(series));
  };
}

/** Where the row stands among the members; NaN if it is not one of them. */
function positionIn(group: Group, { slots }: Members, scope: Scope): number {
  if (!group.positions) {
    group.positions = new KeyMap();
    for (const [i, member] of group.members.entries()) group.positions.ensure(keysAt(member, slots), () => i);
  }
  return group.positions.get(keysAt(scope, slots)) ?? Number.NaN;
}

/** Computes once for each value of the keys in `slots`. */
function remembered<T>(context: Context, slots: readonly number[], compute: (scope: Scope) => T): (scope: Scope) => T {
  if (context.around.catalog.changing) return compute;
  const results = new KeyMap<T>();
  return (scope) => results.ensure(keysAt(scope, slots), () => compute(scope));
}

function isArgument(given: Given): given is Argument {
  return given instanceof Figure || (Array.isArray(given) && typeof given[0] !== "function");
}

function unknownAmong(values: Record<string, Given>): Unknown | undefined {
  // Nearly always there is none, and that is told without making a list.
  for (const name in values) {
    const given = values[name];
    if (given instanceof Figure ? !given.isKnown : isArgument(given))
      return firstUnknown(Object.values(values).filter(isArgument));
  }
  return undefined;
}

function applied(
  definition: FunctionDefinition,
  values: Record<string, Given>,
  group?: Group,
): Figure | readonly Figure[] {
  // A spreadsheet's own functions pass an unknown through by themselves, and so keep its history.
  if (!definition.tolerant && (group || !definition.familiar)) {
    const unknown = group?.unknown ?? unknownAmong(values);
    if (unknown) return new Figure(unknown);
  }
  const args = group ? Object.assign(values, group.series) : values;
  try {
    if (!("apply" in definition)) return appliedToEach(definition, args);
    const result = definition.apply(args);
    return definition.familiar || !result.origin ? result : named(definition, args, result);
  } catch (error) {
    if (error instanceof RatemakeError && error.code === "method")
      return Figure.fault(`${definition.name}(): ${error.message}`);
    throw error;
  }
}

function appliedToEach(definition: FunctionDefinition, args: Record<string, Given>): readonly Figure[] {
  const results = "applyToEach" in definition ? definition.applyToEach(args) : [];
  return results.map((result) => (result.origin ? named(definition, args, result) : result));
}

/** Puts the method's name and arguments into the result's history. */
function named({ name, parameters }: FunctionDefinition, args: Record<string, Given>, result: Figure): Figure {
  const given = Object.keys(parameters).flatMap((parameter) => {
    const argument = args[parameter];
    return isArgument(argument) ? [{ parameter, argument }] : [];
  });
  const shown = given.map(({ argument }) => argument);
  if (!hasHistory(shown)) return result;
  return new Figure(result.value, {
    kind: "method",
    name,
    args: shown,
    parameters: given.map(({ parameter }) => parameter),
    of: result,
  });
}
