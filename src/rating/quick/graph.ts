/** Builds nodes from the operations of figures. What is the same for every risk is worked once, and so is what two formulas share. */
import { at } from "../../base/errors.js";
import { isDecimal, type RoundingMode } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { all, choose } from "../../figures/logic.js";
import { Unknown } from "../../figures/value.js";
import { type Symbols, UNWORKED } from "./column.js";
import * as kernels from "./kernels.js";
import { Keys } from "./memo.js";
import { attempt, Node, type Operation } from "./node.js";

type Given = Term | Figure | number;
type Method = "plus" | "minus" | "times" | "div" | "pow" | "eq" | "ne" | "lt" | "le" | "gt" | "ge" | "concat";

const { plus, minus, times, div } = kernels;
const ARITHMETIC: Partial<Record<Method, kernels.Kernel>> = {
  plus,
  minus,
  times,
  div,
  pow: kernels.monotone(Math.pow, 0),
};
const SIGNS: Partial<Record<Method, number[]>> = { eq: [0], ne: [-1, 1], lt: [-1], le: [-1, 0], gt: [1], ge: [0, 1] };

const isGap = ({ value }: Figure): boolean => value instanceof Unknown && value.kind === "gap";

/** A node as an operand. It has the methods of a figure, so that a formula in code reads the same for both. */
export class Term {
  constructor(
    readonly graph: Graph,
    readonly node: Node,
    readonly mayBeGap: boolean,
  ) {}

  get constant(): Figure | undefined {
    return this.node.constant;
  }

  plus(other: Given): Term {
    return this.binary("plus", other);
  }

  minus(other: Given): Term {
    return this.binary("minus", other);
  }

  times(other: Given): Term {
    return this.binary("times", other);
  }

  div(other: Given): Term {
    return this.binary("div", other);
  }

  eq(other: Given): Term {
    return this.binary("eq", other);
  }

  ne(other: Given): Term {
    return this.binary("ne", other);
  }

  lt(other: Given): Term {
    return this.binary("lt", other);
  }

  gt(other: Given): Term {
    return this.binary("gt", other);
  }

  /** The figure's method of this name. */
  binary(name: Method, other: Given): Term {
    const signs = SIGNS[name];
    // No kernel would fill a cell beside a word.
    const isWord = [this, this.graph.of(other)].some(({ constant }) => typeof constant?.value === "string");
    const operation: Operation = {
      name,
      exact: (figures) => at(figures, 0)[name](at(figures, 1)),
      kernel: isWord ? undefined : signs ? kernels.comparison(...signs) : ARITHMETIC[name],
      makesNoGaps: true,
      isCondition: signs !== undefined,
    };
    return this.graph.apply(operation, this, other);
  }

  round(places: Given, mode: Exclude<RoundingMode, "floor"> = "nearest"): Term {
    const { value } = this.graph.of(places).constant ?? {};
    if (isDecimal(value) && value.isInteger() && value.lt(0) && value.gt(-15)) {
      const unit = 10 ** -value.toNumber();
      return this.div(unit).round(0, mode).times(unit);
    }
    const exact = (figures: readonly Figure[]): Figure => at(figures, 0).round(at(figures, 1), mode);
    return this.graph.apply({ name: mode, exact, kernel: kernels.rounding(mode), makesNoGaps: true }, this, places);
  }

  /** As a step is rounded: only if it is a number, and `places` is no gap. */
  roundedTo(places: Term): Term {
    const exact = ([figure = UNWORKED, to]: readonly Figure[]): Figure =>
      isDecimal(figure.value) ? figure.round(to) : figure;
    const rounded = this.graph.apply(
      { name: "roundedTo", exact, kernel: kernels.rounding("nearest"), makesNoGaps: true },
      this,
      places,
    );
    return places.isKnown().choose(rounded, this);
  }

  /** Yes or no, from those words too. */
  asCondition(): Term {
    if (this.node.operation?.isCondition) return this;
    return this.graph.apply({ name: "asCondition", exact: all, makesNoGaps: true, isCondition: true }, this);
  }

  choose(whenTrue: Given, whenFalse: Given): Term {
    const { graph } = this;
    const [test, branches] = [this.asCondition(), [graph.of(whenTrue), graph.of(whenFalse)]];
    const known = test.constant?.value;
    if (known !== undefined) return typeof known === "boolean" ? at(branches, known ? 0 : 1) : test;
    const operation: Operation = {
      name: "choose",
      exact: (figures) => choose(at(figures, 0), at(figures, 1), at(figures, 2)),
      kernel: kernels.choice,
      makesNoGaps: true,
      isCondition: branches.every(
        ({ node }) => node.operation?.isCondition || typeof node.constant?.value === "boolean",
      ),
    };
    return graph.apply(operation, test, ...branches);
  }

  not(): Term {
    return this.choose(new Figure(false), new Figure(true));
  }

  isKnown(): Term {
    const exact = ([figure = UNWORKED]: readonly Figure[]): Figure =>
      figure.isKnown || isGap(figure) ? new Figure(figure.isKnown) : figure;
    const { node } = this.graph.apply({ name: "isKnown", exact, kernel: kernels.isKnown, isCondition: true }, this);
    return new Term(this.graph, node, false);
  }

  /** This, or the other where this is a gap. */
  orElse(other: Given): Term {
    if (!this.mayBeGap) return this;
    if (this.constant) return this.graph.of(other);
    const exact = (figures: readonly Figure[]): Figure => at(figures, isGap(at(figures, 0)) ? 1 : 0);
    const isCondition = other === UNWORKED && this.node.operation?.isCondition;
    const { node } = this.graph.apply({ name: "orElse", exact, kernel: kernels.unlessGap, isCondition }, this, other);
    return new Term(this.graph, node, this.graph.of(other).mayBeGap);
  }

  /** A gap becomes a fault. */
  required(): Term {
    return this.orElse(UNWORKED);
  }
}

export class Graph {
  /** In the order in which they were made, so each comes after its arguments. */
  private readonly nodes = new Map<string, Node>();
  private readonly keys = new Map<string, Keys>();

  constructor(readonly symbols: Symbols) {}

  /** A constant, unless it is a term already. */
  of(given: Given): Term {
    if (given instanceof Term) return given;
    const figure = Figure.of(given);
    const { value } = figure;
    const text = value instanceof Unknown ? value.kind : isDecimal(value) ? value.toFixed() : String(figure);
    const kind = isDecimal(value) ? "number" : value.constructor.name;
    const node = this.once(`${kind} ${text}`, (id) => new Node(id, this.symbols, [], undefined, figure));
    return new Term(this, node, isGap(figure));
  }

  input(name: string): Term {
    const node = this.once(`input ${name}`, (id) => new Node(id, this.symbols));
    return new Term(this, node, true);
  }

  apply(operation: Operation, ...given: Given[]): Term {
    const terms = given.map((arg) => this.of(arg));
    const args = terms.map(({ node }) => node);
    const constants = args.flatMap(({ constant }) => constant ?? []);
    // A fault may only mean that the figure is not worked out, so no function may make anything of it.
    if (!operation.kernel && constants.some((figure) => !figure.isKnown && !isGap(figure))) return this.of(UNWORKED);
    if (constants.length === args.length) return this.of(attempt(operation, constants));
    const name = `${operation.name}(${args.map(({ id }) => id)})`;
    const keys = operation.kernel ? undefined : this.keysOf(args.filter(({ constant }) => !constant));
    const node = this.once(name, (id) => new Node(id, this.symbols, args, operation, undefined, keys));
    return new Term(this, node, !operation.makesNoGaps || terms.some(({ mayBeGap }) => mayBeGap));
  }

  /** What these terms need, in the order in which to run it. */
  plan(wanted: readonly Term[]): (Node | Keys)[] {
    const needed = new Set(wanted.map(({ node }) => node));
    for (const node of needed) for (const arg of node.args) needed.add(arg);
    const chain = (keys?: Keys): Keys[] => (keys ? [...chain(keys.others), keys] : []);
    return [...new Set([...needed].sort((a, b) => a.id - b.id).flatMap((node) => [...chain(node.keys), node]))];
  }

  private keysOf(args: readonly Node[]): Keys | undefined {
    const sorted = [...new Set(args)].sort((a, b) => a.id - b.id);
    const last = sorted.at(-1);
    if (!last) return undefined;
    const name = sorted.map(({ id }) => id).join();
    const keys = this.keys.get(name) ?? new Keys(this.keysOf(sorted.slice(0, -1)), last);
    this.keys.set(name, keys);
    return keys;
  }

  private once(name: string, make: (id: number) => Node): Node {
    const node = this.nodes.get(name) ?? make(this.nodes.size);
    this.nodes.set(name, node);
    return node;
  }
}
