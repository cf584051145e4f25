/** Reads a figure's history as far as the next cells: the arithmetic with its numbers, and the figures that it uses. */
import { at } from "../../base/errors.js";
import { NEGATION_PRECEDENCE, type Operator, PRECEDENCE } from "../../engine/formula/syntax.js";
import { Figure } from "../../figures/figure.js";
import type { Argument, Origin } from "../../figures/origin.js";

/** Arithmetic as text, with the figures left for the reader's side to show. */
export type Working = readonly (string | Figure)[];

/** A cell of an exhibit, an input or a selection. */
export type Source = Extract<Origin, { table: string }>;

const ATOM = 10;
/** A longer list shows its ends. */
const LONGEST_LIST = 12;
/** History can nest without limit; past this many figures, a part is shown by its result. */
const MOST_FIGURES = 200;
/** Where a spreadsheet's name for an operation is not the formula's. */
const NAMES: Readonly<Record<string, string>> = {
  AVERAGE: "mean",
  SUMPRODUCT: "sum_product",
  ROUNDDOWN: "round_down",
  ROUNDUP: "round_up",
  INT: "floor",
  CORREL: "correlation",
  EDATE: "add_months",
  EOMONTH: "end_of_month",
};

export function sourceOf({ origin }: Figure): Source | undefined {
  return origin && "table" in origin ? origin : undefined;
}

/** The cells that a result draws on directly, each once, in the order of the formula. */
export function sourcesOf(result: Figure): Figure[] {
  const found: Figure[] = [];
  const seen = new Set<Argument>();
  const waiting: Argument[] = [result];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    if (next instanceof Figure && sourceOf(next)) found.push(next);
    else for (const part of partsOf(next).toReversed()) waiting.push(part);
  }
  return found;
}

function partsOf(argument: Argument): readonly Argument[] {
  if (!(argument instanceof Figure)) return argument;
  const { origin } = argument;
  switch (origin?.kind) {
    case "operation":
      return origin.args;
    case "method":
      return [origin.of];
    case "choice":
      return [origin.condition, origin.taken];
    case "pick":
      return [origin.taken];
    case "iteration":
      return [origin.check()];
    default:
      return [];
  }
}

/** Writes out one result. Of a choice it writes the branch taken, and keeps the condition for a line of its own. */
export class Writer {
  readonly conditions = new Set<Figure>();
  /** The named methods that it has met. */
  readonly methods = new Set<string>();
  readonly iterations = new Set<string>();
  private figures = 0;

  /** With `opening`, a named method gives way to its arithmetic. */
  constructor(private readonly opening = false) {}

  write(figure: Figure, least = 0): Working {
    const { origin } = figure;
    if (++this.figures > MOST_FIGURES) return [figure];
    switch (origin?.kind) {
      case "operation":
        return this.operation(origin.name, origin.args, least);
      case "method":
        this.methods.add(origin.name);
        return this.opening ? this.write(origin.of, least) : this.call(origin.name, origin.args);
      case "choice":
        this.conditions.add(origin.condition);
        return this.write(origin.taken, least);
      case "pick":
        return this.write(origin.taken, least);
      case "iteration":
        this.iterations.add(origin.what);
        return [figure];
      default:
        // -2 ^ 2 and 1 - -2 are hard to read, and the first can be read two ways.
        return least > PRECEDENCE["+"] && figure.toString().startsWith("-") ? ["(", figure, ")"] : [figure];
    }
  }

  private operation(name: string, args: readonly Argument[], least: number): Working {
    const [left, right] = args;
    const within = (own: number, pieces: Working): Working => (own < least ? ["(", ...pieces, ")"] : pieces);
    if (name === "neg" && left instanceof Figure) return within(NEGATION_PRECEDENCE, ["-", ...this.write(left, ATOM)]);
    if (!(Object.hasOwn(PRECEDENCE, name) && left instanceof Figure && right instanceof Figure))
      return this.call(NAMES[name] ?? name.toLowerCase(), args);
    const own = PRECEDENCE[name as Operator];
    const sign = name === "*" ? " × " : ` ${name} `;
    return within(own, [...this.write(left, name === "^" ? ATOM : own), sign, ...this.write(right, own + 1)]);
  }

  private call(name: string, args: readonly Argument[]): Working {
    const written = args.map((argument) => {
      if (argument instanceof Figure) return this.write(argument);
      return args.length === 1 ? this.list(argument) : ["[", ...this.list(argument), "]"];
    });
    return [`${name}(`, ...joined(written), ")"];
  }

  private list(figures: readonly Figure[]): Working {
    if (figures.length <= LONGEST_LIST) return joined(figures.map((figure) => this.write(figure)));
    const first = figures.slice(0, 3).map((figure) => this.write(figure));
    return joined([...first, [`... ${figures.length - 4} more`], this.write(at(figures, -1))]);
  }
}

function joined(items: readonly Working[]): Working {
  return items.flatMap((item, i) => (i ? [", ", ...item] : item));
}
