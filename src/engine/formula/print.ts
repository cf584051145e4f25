/** An expression back to text, with only the parentheses that it needs. */
import { type Binding, type Expression, isNone, NEGATION_PRECEDENCE, PRECEDENCE, type Reference } from "./syntax.js";

const ATOM = 10;

/** Plain text, or whatever stands for a reference: a line number, a link, a figure. */
export type Piece<T> = string | T;

function precedenceOf(node: Expression): number {
  if (node.kind === "binary") return PRECEDENCE[node.operator];
  return node.kind === "negation" ? NEGATION_PRECEDENCE : ATOM;
}

/** Prints an expression, leaving the name of each reference to `name`. `times` is the sign for multiplication. */
export function printPieces<T>(root: Expression, name: (reference: Reference) => Piece<T>, times = "*"): Piece<T>[] {
  const within = (node: Expression, least: number): Piece<T>[] =>
    precedenceOf(node) < least ? ["(", ...print(node), ")"] : print(node);
  const list = (bindings: readonly Binding[]): Piece<T>[] =>
    bindings
      .filter((binding) => !(binding.name && isNone(binding.value)))
      .flatMap((binding, i) => [
        i ? ", " : "",
        ...(binding.name ? [`${binding.name} = `, ...within(binding.value, PRECEDENCE["&"])] : print(binding.value)),
      ]);

  function print(node: Expression): Piece<T>[] {
    switch (node.kind) {
      case "literal":
        return [node.text];
      case "reference":
        return node.pins.length ? [name(node), "[", ...list(node.pins), "]"] : [name(node)];
      case "call":
        return [`${node.name}(`, ...list(node.args), ")"];
      case "list":
        return ["[", ...list(node.items.map((value) => ({ value }))), "]"];
      case "negation":
        return ["-", ...within(node.operand, ATOM)];
      case "binary": {
        const own = PRECEDENCE[node.operator];
        const sign = node.operator === "*" ? times : node.operator;
        return [...within(node.left, node.operator === "^" ? ATOM : own), ` ${sign} `, ...within(node.right, own + 1)];
      }
    }
  }
  return print(root);
}

/** The formula in one standard spelling, whatever its spacing and parentheses were. */
export function printFormula(expression: Expression): string {
  return printPieces<string>(expression, ({ table, name }) => (table ? `${table}.${name}` : name)).join("");
}
