/** Each risk's change from one premium to another: its size, its band, and its premium after a cap. */
import { at } from "../base/errors.js";
import type { Decimal } from "../figures/decimal.js";
import { Figure } from "../figures/figure.js";
import { BLANK, type Column, Symbols } from "./quick/column.js";
import { Graph, type Term } from "./quick/graph.js";
import type { Node } from "./quick/node.js";

export interface ChangeOptions {
  /** The greatest and least change that one risk may get. */
  readonly cap?: Decimal;
  readonly floor?: Decimal;
  /** The width of the bands in which changes are counted. */
  readonly band: Decimal;
  /** Asks for the size of each change too. */
  readonly listed?: "shown" | "full";
}

/** On each side of no change. All that lies beyond shares one more band. */
export const BANDS = 20;
const CHANGE_PLACES = 4;

/** The nodes hold the risks of the batch that was worked last. */
export class Changes {
  readonly capped: Node;
  readonly isCapped: Node;
  /** Before and after the cap. */
  readonly bands: readonly [Node, Node];
  /** A gap where there is no current premium, or if it was not asked for. */
  readonly change: Node;
  /** Those that it is rounded to. */
  readonly places?: number;
  private readonly premiums: readonly Node[];
  private readonly plan: ReturnType<Graph["plan"]>;

  constructor(options: ChangeOptions) {
    const graph = new Graph(new Symbols());
    const [current, proposed] = [graph.input("current"), graph.input("proposed")];
    const after = capped(current, proposed, options);
    const size = proposed.minus(current).div(divisor(current));
    this.places = options.listed === "full" ? undefined : CHANGE_PLACES;
    const shown = this.places === undefined ? size : size.round(this.places);
    const change = options.listed ? current.gt(0).choose(shown, BLANK) : graph.of(BLANK);
    const terms = [after, after.ne(proposed), change, ...[proposed, after].map((to) => band(current, to, options))];
    const node = (i: number): Node => at(terms, i).node;
    [this.capped, this.isCapped, this.change, this.bands] = [node(0), node(1), node(2), [node(3), node(4)]];
    this.premiums = [current.node, proposed.node];
    this.plan = graph.plan(terms);
  }

  /** From the current and the proposed premiums. */
  work(premiums: readonly Column[], size: number): void {
    for (const [i, { column }] of this.premiums.entries()) column.adoptAll(at(premiums, i));
    for (const part of this.plan) part.run(size);
  }
}

/** The current premium, where a change can be measured from it. Elsewhere the quotient is not used. */
function divisor(current: Term): Term {
  return current.gt(0).choose(current, 1);
}

/**
 * A premium that passes a bound is brought back within it, in the units of the premiums themselves:
 * whole dollars where both are whole, and otherwise cents. One that rises from nothing has no bound.
 */
function capped(current: Term, proposed: Term, { cap, floor }: ChangeOptions): Term {
  if (!cap && !floor) return proposed;
  const isWhole = (premium: Term): Term => premium.eq(premium.round(0));
  const places = isWhole(current).choose(isWhole(proposed).choose(0, 2), 2);
  const [most, least] = [cap, floor].map((change) => change && current.times(new Figure(change.plus(1))));
  const floored = least?.gt(proposed).choose(least.round(places, "up"), proposed) ?? proposed;
  const bounded = most?.lt(proposed).choose(most.round(places, "down"), floored) ?? floored;
  return current.gt(0).choose(bounded, proposed);
}

/** 1 is the first band of increases, and -1 of decreases. A band includes the end that is farther from zero. */
function band(current: Term, proposed: Term, options: ChangeOptions): Term {
  const rise = proposed.minus(current);
  const widths = rise.div(divisor(current).times(new Figure(options.band))).round(0, "up");
  const beyond = rise.gt(0).choose(BANDS + 1, rise.lt(0).choose(-BANDS - 1, 0));
  const within = widths.gt(BANDS).choose(beyond, widths.lt(-BANDS).choose(beyond, widths));
  return current.gt(0).choose(within, beyond);
}
