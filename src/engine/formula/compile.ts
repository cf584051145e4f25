/** Turns an expression into a function from a row's keys to a figure. Mistakes of naming and keys are found here, once. */
import { Figure } from "../../figures/figure.js";
import { all, any, choose, truthOf } from "../../figures/logic.js";
import { inTime, periodsOn } from "../../figures/period-figures.js";
import { compileCall } from "./call.js";
import type { Bound, Compiled, Context } from "./context.js";
import { compilePick } from "./pick.js";
import { compileReference } from "./reference.js";
import type { Expression, Operator } from "./syntax.js";

const YES = new Figure(true);
const NO = new Figure(false);

const OPERATIONS: Record<Exclude<Operator, "and" | "or">, (a: Figure, b: Figure) => Figure> = {
  "+": (a, b) => periodsOn(a, b, 1) ?? a.plus(b),
  "-": (a, b) => periodsOn(a, b, -1) ?? a.minus(b),
  "*": (a, b) => a.times(b),
  "/": (a, b) => a.div(b),
  "^": (a, b) => a.pow(b),
  "&": (a, b) => a.concat(b),
  "=": inTime((a, b) => a.eq(b)),
  "<>": inTime((a, b) => a.ne(b)),
  "<": inTime((a, b) => a.lt(b)),
  "<=": inTime((a, b) => a.le(b)),
  ">": inTime((a, b) => a.gt(b)),
  ">=": inTime((a, b) => a.ge(b)),
};

export function compile(node: Expression, context: Context, bound: Bound): Compiled {
  switch (node.kind) {
    case "literal": {
      const figure = new Figure(node.value, context.around.catalog.history ? { kind: "literal" } : undefined);
      return () => figure;
    }
    case "reference":
      return compileReference(node, context, bound);
    case "call":
      return compilePick(node, context, bound) ?? compileCall(node, context, bound);
    case "list":
      return context.fail("a list in brackets can only follow over =");
    case "negation": {
      const operand = compile(node.operand, context, bound);
      return (scope) => operand(scope).neg();
    }
    case "binary": {
      const [left, right] = [compile(node.left, context, bound), compile(node.right, context, bound)];
      if (node.operator === "and" || node.operator === "or") return shortCircuit(node.operator, left, right);
      const operate = OPERATIONS[node.operator];
      return (scope) => operate(left(scope), right(scope));
    }
  }
}

/** The right side is not computed when the left decides, so `known(x) and x > 0` is safe. */
function shortCircuit(operator: "and" | "or", left: Compiled, right: Compiled): Compiled {
  return (scope) => {
    const first = left(scope);
    if (truthOf(first.value) === (operator === "and")) return (operator === "and" ? all : any)([first, right(scope)]);
    return operator === "and" ? choose(first, () => right(scope), NO) : choose(first, YES, () => right(scope));
  };
}
