/**
 * Turns a step's formula into terms. Arithmetic and choices become operations with kernels. Any other part is run by
 * the filing's own engine, on figures put in place of its arguments, once for each combination of them.
 */
import { at } from "../../base/errors.js";
import { keysOf, matchCall } from "../../engine/formula/arguments.js";
import { compile } from "../../engine/formula/compile.js";
import { type Bound, Context, type Scope, slotOf, type Target } from "../../engine/formula/context.js";
import type { Call, Expression, Reference } from "../../engine/formula/syntax.js";
import { Table } from "../../engine/tables/table.js";
import { Figure } from "../../figures/figure.js";
import { BLANK, UNWORKED } from "./column.js";
import type { Graph, Term } from "./graph.js";
import * as kernels from "./kernels.js";
import { lookUp } from "./look-ups.js";
import type { Operation } from "./node.js";
import { overSeries } from "./series.js";

/** The terms of one risk's inputs and steps. */
export interface Cells {
  readonly graph: Graph;
  /** Whether the table's figures differ from risk to risk. */
  varies(table: Table): boolean;
  cell(table: Table, column: string, row: number): Term;
}

const [YES, NO] = [new Figure(true), new Figure(false)];

const METHODS = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "div",
  "^": "pow",
  "&": "concat",
  "=": "eq",
  "<>": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
} as const;

/** Functions that choose among their arguments, or that are methods of a term. */
const FORMS: Readonly<Record<string, (first: Term, rest: Term[]) => Term>> = {
  if: (first, rest) => (rest.length > 0 ? firstThatHolds(first, rest) : first.graph.of(UNWORKED)),
  first_known: (first, rest) => rest.reduce((known, next) => known.orElse(next), first),
  known: (value) => value.isKnown(),
  not: (test) => test.not(),
  round: (x, [places]) => x.round(places ?? 0),
  round_down: (x, [places]) => x.round(places ?? 0, "down"),
  round_up: (x, [places]) => x.round(places ?? 0, "up"),
  abs: (x) => x.lt(0).choose(x.times(-1), x),
};

/** Other functions that are often given a number that each risk has to itself. */
export const KERNELS: Readonly<Record<string, kernels.Kernel>> = {
  sum: kernels.folded(kernels.plus),
  product: kernels.folded(kernels.times),
  min: kernels.folded(kernels.extreme(-1)),
  max: kernels.folded(kernels.extreme(1)),
  floor: kernels.rounding("floor"),
  sqrt: kernels.monotone(Math.sqrt, 0),
  ln: kernels.monotone(Math.log, 0),
  exp: kernels.monotone(Math.exp),
};

function firstThatHolds(test: Term, [then, next, ...rest]: Term[]): Term {
  return then ? test.choose(then, next ? firstThatHolds(next, rest) : BLANK) : test;
}

/** Stands in a formula for parts of it that are terms. Its columns are numbered, and hold one risk's figures. */
export class Arguments extends Table {
  readonly kind = "input";
  /** No formula that a person writes can name it. */
  readonly name = "(arguments)";
  readonly title = "";
  readonly shownAs = "";
  readonly keys = [];
  readonly rows = [{ keys: [] }];
  readonly terms: Term[] = [];
  figures: readonly (Figure | undefined)[] = [];
  /** It has been asked for a figure that it lacks. */
  wasShort = false;

  standFor(term: Term): Reference {
    return { kind: "reference", table: this.name, name: String(this.terms.push(term) - 1), pins: [] };
  }

  column(name: string): () => Figure {
    const position = Number(name);
    return () => {
      this.wasShort ||= !this.figures[position];
      return this.figures[position] ?? UNWORKED;
    };
  }

  columnNames = (): string[] => [];
  format = (): ReturnType<Table["format"]> => ({ places: 0, unit: "number" });
  placeOf = (): undefined => undefined;
}

export class ArgumentsContext extends Context {
  readonly given = new Arguments();

  override resolve(reference: Reference): Target {
    if (reference.table !== this.given.name) return super.resolve(reference);
    return { kind: "column", table: this.given, column: reference.name };
  }
}

/** A formula, with a value for each key that is in force. */
export class Site {
  constructor(
    readonly cells: Cells,
    readonly context: Context,
    readonly bound: Bound,
    readonly scope: Scope,
  ) {}

  term(node: Expression): Term {
    const { graph } = this.cells;
    switch (node.kind) {
      case "literal":
        return graph.of(new Figure(node.value));
      case "reference":
        return lookUp(node, this);
      case "call":
        return this.call(node);
      case "negation":
        return this.term(node.operand).times(-1);
      case "binary": {
        const [left, right] = [this.term(node.left), this.term(node.right)];
        if (node.operator === "and") return left.choose(right.asCondition(), NO);
        if (node.operator === "or") return left.choose(YES, right.asCondition());
        return left.binary(METHODS[node.operator], right);
      }
      default:
        return graph.of(UNWORKED);
    }
  }

  keyText(key: string): string {
    return this.scope[slotOf(this.context.around, key)] ?? "";
  }

  withArguments(): ArgumentsContext {
    return new ArgumentsContext(this.context.formula, this.context.around);
  }

  /** Runs in the engine an expression in which all that differs from risk to risk is one of the context's arguments. */
  byEngine(expression: Expression, context: ArgumentsContext, traits: Partial<Operation> = {}): Term {
    const { given } = context;
    const compiled = compile(expression, context, this.bound);
    const keys = keysOf(expression, context, "possible").map((key) => [key, this.keyText(key)]);
    const { exhibit, defines } = context.around;
    const exact = (figures: readonly Figure[]): Figure => {
      given.figures = figures;
      return compiled(this.scope);
    };
    // A bare name may mean something else in another step.
    const name = JSON.stringify([exhibit.name, defines, expression, keys]);
    return this.cells.graph.apply({ ...traits, name, exact }, ...given.terms);
  }

  private call(node: Call): Term {
    const call = matchCall(node, this.context);
    if (call.series.length > 0) return overSeries(node, call, this);
    if (call.parameters.some(({ kind }) => kind === "trial")) return this.cells.graph.of(UNWORKED);
    const args = call.parameters.flatMap(({ given }) => given);
    const terms = args.map((arg) => this.term(arg));
    const form = FORMS[node.name];
    if (form) return form(at(terms, 0), terms.slice(1));
    const context = this.withArguments();
    const replaced = node.args.map(({ name, value }) => {
      const term = terms[args.indexOf(value)];
      return { name, value: term ? context.given.standFor(term) : value };
    });
    const kernel = KERNELS[node.name];
    return this.byEngine({ ...node, args: replaced }, context, kernel && { kernel, makesNoGaps: true });
  }
}
