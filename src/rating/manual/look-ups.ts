/**
 * In a manual, a look-up takes each key from the input or step of the same name. This writes those
 * keys into the formulas as brackets, so that the filing's engine can run them as they are.
 */

import type { ColumnDefinition, ExhibitDefinition } from "../../engine/definition.js";
import { descendants, type Expression, type Formula, type Reference } from "../../engine/formula/syntax.js";
import { findColumn } from "../../input/headers.js";
import type { Manual } from "./definition.js";

/** A table of constants has these two columns, and `constants.fee` is the value in the row named fee. */
const [CONSTANT_NAME, CONSTANT_VALUE] = ["name", "value"];

/** `names` are the inputs and steps that the exhibit's formulas can use. */
export function withLookUps(exhibit: ExhibitDefinition, names: ReadonlySet<string>, manual: Manual): ExhibitDefinition {
  const complete = (formula: Formula): Formula => {
    const references = descendants(formula.expression).filter((node) => node.kind === "reference");
    const pinned = (reference: Reference): Reference => {
      // A key that the formula reads from the table is one that it runs over.
      const isOpen = (key: string): boolean =>
        !reference.pins.some(({ name }) => name === key) &&
        !exhibit.keys.includes(key) &&
        !references.some(({ table, name }) => table && table === reference.table && name === key);
      const keys = keysOf(reference, names, manual).filter((key) => names.has(key) && isOpen(key));
      const pins = keys.map((name) => ({ name, value: { kind: "reference", name, pins: [] } as const }));
      return asConstant(reference, manual) ?? { ...reference, pins: [...reference.pins, ...pins] };
    };
    return { ...formula, expression: mapReferences(formula.expression, pinned) };
  };
  const columns = exhibit.columns.map(({ rule, ...column }): ColumnDefinition => {
    if (!rule) return column;
    const [when, round, show] = [rule.when, rule.round, rule.show].map((formula) => formula && complete(formula));
    return { ...column, rule: { ...rule, formula: complete(rule.formula), when, round, show } };
  });
  return { ...exhibit, columns };
}

/** Whether some formula of the exhibit uses this input or step by its bare name. */
export function uses({ columns }: ExhibitDefinition, name: string): boolean {
  return columns
    .flatMap(({ rule }) => [rule?.formula, rule?.when, rule?.round, rule?.show])
    .flatMap((formula) => (formula ? descendants(formula.expression) : []))
    .some((node) => node.kind === "reference" && node.table === undefined && node.name === name);
}

function keysOf({ table, name }: Reference, names: ReadonlySet<string>, manual: Manual): readonly string[] {
  if (table === "selections" || (table === undefined && !names.has(name)))
    return manual.filing.selections.find((selection) => selection.name === name)?.by ?? [];
  return manual.tables.find(({ input }) => input.name === table)?.keys ?? [];
}

function asConstant({ table, name, pins }: Reference, { tables }: Manual): Reference | undefined {
  const found = tables.find(({ input, keys }) => input.name === table && keys.join() === CONSTANT_NAME);
  const column = found && pins.length === 0 ? findColumn(found.input.sheet, CONSTANT_NAME) : undefined;
  if (column === undefined || !found?.input.sheet.rows.some(({ cells }) => cells[column] === name)) return undefined;
  const value = { kind: "literal", value: name, text: `"${name}"` } as const;
  return { kind: "reference", table, name: CONSTANT_VALUE, pins: [{ name: CONSTANT_NAME, value }] };
}

function mapReferences(node: Expression, change: (reference: Reference) => Reference): Expression {
  const mapped = mapChildren(node, (child) => mapReferences(child, change));
  return mapped.kind === "reference" ? change(mapped) : mapped;
}

/** `name` is that of the key or argument that the child is given for. */
export function mapChildren(node: Expression, map: (child: Expression, name?: string) => Expression): Expression {
  switch (node.kind) {
    case "literal":
    case "list":
      return node;
    case "reference":
      return { ...node, pins: node.pins.map((pin) => ({ ...pin, value: map(pin.value, pin.name) })) };
    case "call":
      return { ...node, args: node.args.map((arg) => ({ ...arg, value: map(arg.value, arg.name) })) };
    case "negation":
      return { ...node, operand: map(node.operand) };
    case "binary":
      return { ...node, left: map(node.left), right: map(node.right) };
  }
}
