/** The shape of a parsed formula. */
import type { Place } from "../../base/errors.js";
import type { Value } from "../../figures/value.js";

export const PRECEDENCE = {
  or: 1,
  and: 2,
  "=": 3,
  "<>": 3,
  "<": 3,
  "<=": 3,
  ">": 3,
  ">=": 3,
  "&": 4,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  "^": 8,
} as const;
export const NEGATION_PRECEDENCE = 7;
export type Operator = keyof typeof PRECEDENCE;

/** `name = value` inside brackets or a call; a positional argument has no name. */
export interface Binding {
  readonly name?: string;
  readonly value: Expression;
}

export interface Literal {
  readonly kind: "literal";
  readonly value: Value;
  /** As written: `5%`, `"BI"`, `none`. */
  readonly text: string;
}

/** `name`, `table.name`, or either with fixed keys: `table.name[year = year - 1]`. */
export interface Reference {
  readonly kind: "reference";
  readonly table?: string;
  readonly name: string;
  readonly pins: readonly Required<Binding>[];
}

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Binding[];
}

export type Expression =
  | Literal
  | Reference
  | Call
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  | { readonly kind: "negation"; readonly operand: Expression }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression };

export interface Formula {
  readonly text: string;
  readonly expression: Expression;
  readonly place?: Place;
}

export function children(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "literal":
      return [];
    case "reference":
      return node.pins.map(({ value }) => value);
    case "call":
      return node.args.map(({ value }) => value);
    case "list":
      return node.items;
    case "negation":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
  }
}

/** The node and everything below it. */
export function descendants(node: Expression): Expression[] {
  return [node, ...children(node).flatMap(descendants)];
}

/** The name, if the expression is nothing but one. */
export function bareName(node: Expression): string | undefined {
  return node.kind === "reference" && node.table === undefined && node.pins.length === 0 ? node.name : undefined;
}

export function isNone(node: Expression): boolean {
  return node.kind === "literal" && node.text === "none";
}

/** In `table.{item}`, the key whose value names the column. */
export function namingKey(column: string): string | undefined {
  return column.startsWith("{") ? column.slice(1, -1) : undefined;
}
