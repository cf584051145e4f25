/** Finds the figures of a table that an edition does not rate with, because a step chooses something else in that edition. */
import type { Place } from "../../base/errors.js";
import { bareName, children, type Expression, type Reference } from "../../engine/formula/syntax.js";
import { truthOf } from "../../figures/logic.js";
import { foldKey, valueText } from "../../figures/value.js";
import { type Calculation, EDITION, type Manual } from "../manual/definition.js";
import { editionTable } from "./edition-tables.js";

export interface PassedOver {
  readonly table: string;
  readonly column: string;
  readonly step: string;
  readonly place?: Place;
}

export function passedOver(manual: Manual, edition: string): PassedOver[] {
  return [...manual.calculations.values()].flatMap((calculation) => {
    const truth = (node: Expression): boolean | undefined => truthIn({ manual, calculation, edition }, node);
    return stepsOf(calculation).flatMap(({ name: step, rule, place }) =>
      (rule ? untaken(rule.formula.expression, truth) : [])
        .flatMap((branch) => lookUps(branch, calculation))
        .map(({ table = "", name: column }) => ({ table, column, step, place })),
    );
  });
}

export function stepsOf({ exhibits }: Calculation): Calculation["exhibits"][number]["columns"] {
  return exhibits.flatMap(({ columns }) => columns);
}

/** The arguments of an `if` are conditions, each followed by its value, and last the value otherwise. */
function casesOf(node: Expression): { readonly test?: Expression; readonly value: Expression }[] {
  const parts = node.kind === "call" && node.name === "if" ? children(node) : [];
  return parts.flatMap((value, i) => (i % 2 ? { test: parts[i - 1], value } : i === parts.length - 1 ? { value } : []));
}

/** The values that no `if` in the expression can choose. */
function untaken(node: Expression, truth: (test: Expression) => boolean | undefined): Expression[] {
  const cases = casesOf(node);
  if (cases.length === 0) return children(node).flatMap((child) => untaken(child, truth));
  const truths = cases.map(({ test }) => test && truth(test));
  return cases.flatMap(({ value }, i) =>
    truths[i] === false || truths.slice(0, i).includes(true) ? value : untaken(value, truth),
  );
}

function formulasOf(calculation: Calculation, step?: string): Expression[] {
  return stepsOf(calculation).flatMap(({ name, rule }) => (name === step && rule ? rule.formula.expression : []));
}

/** The figures of tables that an expression gives as they stand, perhaps by way of a step that does no more. */
function lookUps(node: Expression, calculation?: Calculation): Reference[] {
  if (node.kind !== "reference") return casesOf(node).flatMap(({ value }) => lookUps(value, calculation));
  if (node.table) return [node];
  return calculation ? formulasOf(calculation, node.name).flatMap((formula) => lookUps(formula)) : [];
}

/** Whether a condition holds, if it is a test of the edition's name, a selection by edition, or a step that is either. */
function truthIn(
  scope: { readonly manual: Manual; readonly calculation?: Calculation; readonly edition: string },
  node: Expression,
): boolean | undefined {
  const { manual, calculation, edition } = scope;
  const [first, ...others] = children(node);
  const operation = node.kind === "call" ? node.name : node.kind === "binary" ? node.operator : "";
  if (first && operation === "not") {
    const truth = truthIn(scope, first);
    return truth === undefined ? truth : !truth;
  }
  if (first && bareName(first) === EDITION && ["=", "<>", "one_of"].includes(operation)) {
    const names = others.flatMap((other) => (other.kind === "literal" ? foldKey(valueText(other.value)) : []));
    return names.length < others.length ? undefined : names.includes(foldKey(edition)) === (operation !== "<>");
  }
  const [formula] = calculation ? formulasOf(calculation, bareName(node)) : [];
  if (formula) return truthIn({ manual, edition }, formula);
  if (node.kind !== "reference" || node.table || node.pins.some(({ value }) => bareName(value) !== EDITION))
    return undefined;
  const selection = manual.filing.selections.find(({ name, by }) => name === node.name && by.join() === EDITION);
  const entry = selection && editionTable(manual, selection.name).rowsIn(edition)[0]?.entries.get("value");
  const truth = entry && truthOf(entry.value);
  return typeof truth === "boolean" ? truth : undefined;
}
