/** One rule of a column, compiled: its formula, its condition, its rounding and its format. */

import { fail } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { suggest } from "../../base/suggest.js";
import { isDecimal } from "../../figures/decimal.js";
import { nearestNumber } from "../../figures/short-decimals.js";
import { Unknown } from "../../figures/value.js";
import type { RuleDefinition } from "../definition.js";
import { keysOf } from "../formula/arguments.js";
import { compile } from "../formula/compile.js";
import {
  type Bound,
  type Compiled,
  Context,
  type Scope,
  type Surroundings,
  slotOf,
  type Target,
} from "../formula/context.js";
import { compileLocator } from "../formula/reference.js";
import { bareName, type Formula, namingKey, type Reference } from "../formula/syntax.js";
import { type Table, UNITS, type Unit } from "./table.js";

export interface Cell {
  readonly table: Table;
  readonly column: string;
  readonly row: number;
}

export interface Rule {
  readonly definition: RuleDefinition;
  /** What each reference in the formula and its condition stands for. */
  readonly targets: ReadonlyMap<Reference, Target>;
  readonly formula: Compiled;
  readonly when?: Compiled;
  round(scope: Scope): number | undefined;
  show(scope: Scope): number | undefined;
  unit(scope: Scope): Unit | undefined;
  /** Its places and its unit, and the column that it may repeat, are the same whatever the keys. */
  readonly looksAlike: boolean;
  /** The cell that the formula only repeats. */
  repeated(scope: Scope): Cell | undefined;
}

export function compileRule(definition: RuleDefinition, around: Surroundings, bound: Bound): Rule {
  const context = new Context(definition.formula, around);
  const condition = definition.when && new Context(definition.when, around);
  const formula = compile(definition.formula.expression, context, bound);
  const when = condition && compile(condition.formula.expression, condition, bound);
  return {
    definition,
    targets: new Map([...context.targets, ...(condition?.targets ?? [])]),
    formula,
    when,
    round: compilePlaces(definition.round, around, bound),
    show: compilePlaces(definition.show, around, bound),
    unit: compileUnit(definition.unit, around, bound),
    looksAlike: looksAlike(definition, around),
    repeated: compileRepetition(context, bound),
  };
}

function looksAlike({ formula: { expression }, round, show, unit }: RuleDefinition, around: Surroundings): boolean {
  if (around.catalog.changing || (expression.kind === "reference" && namingKey(expression.name))) return false;
  return [round, show, unit].every(
    (one) => typeof one !== "object" || keysOf(one.expression, new Context(one, around), "possible").length === 0,
  );
}

function compilePlaces(formula: Formula | undefined, around: Surroundings, bound: Bound): Rule["round"] {
  if (!formula) return () => undefined;
  const compiled = compile(formula.expression, new Context(formula, around), bound);
  const places: Rule["round"] = (scope) => {
    const figure = compiled(scope);
    const { value } = figure;
    around.catalog.noteShaping(figure);
    if (value === "none" || (value instanceof Unknown && value.kind === "gap")) return undefined;
    const count = isDecimal(value) && value.isInteger() ? nearestNumber(value) : Number.NaN;
    if (Math.abs(count) <= LIMITS.decimalPlaces) return count;
    const found = value instanceof Unknown ? value.reason() : `not ${figure}`;
    return fail(
      "filing",
      `decimal places must be a whole number up to ${LIMITS.decimalPlaces}, or none: ${found}`,
      formula.place,
    );
  };
  if (formula.expression.kind !== "literal") return places;
  const constant = places([]);
  return () => constant;
}

function compileUnit(unit: RuleDefinition["unit"], around: Surroundings, bound: Bound): Rule["unit"] {
  if (typeof unit !== "object") return () => unit;
  const refuse = (text: string): never =>
    fail("filing", `there is no unit "${text}". ${suggest(text, UNITS)}`, unit.place);
  const word = bareName(unit.expression);
  if (word && !around.catalog.selections.has(word) && !around.exhibit.has(word)) refuse(word);
  const compiled = compile(unit.expression, new Context(unit, around), bound);
  return (scope) => {
    const text = compiled(scope).toString();
    return UNITS.find((known) => known === text) ?? refuse(text);
  };
}

function compileRepetition(context: Context, bound: Bound): Rule["repeated"] {
  const { expression } = context.formula;
  if (expression.kind !== "reference") return () => undefined;
  const target = context.resolve(expression);
  if (target.kind === "key") return () => undefined;
  const key = namingKey(target.column);
  const named = key === undefined ? undefined : slotOf(context.around, key);
  const locate = compileLocator(expression, target.table, context, bound);
  return (scope) => {
    const row = locate(scope);
    const column = named === undefined ? target.column : (scope[named] ?? "");
    return typeof row === "number" && target.table.has(column) ? { table: target.table, column, row } : undefined;
  };
}
