/** Capping rate changes, and balancing them to an overall change. */
import { at } from "../base/errors.js";
import type { Figure } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import type { Series } from "../figures/statistics.js";
import { max, min } from "../figures/statistics.js";

/** The value held between a floor and a ceiling, either of which may be absent. */
export function cap(value: Figure, floor?: Figure, ceiling?: Figure): Figure {
  const raised = floor ? max(value, floor) : value;
  return ceiling ? min(raised, ceiling) : raised;
}

/** Scales a factor so that factors whose average is `average` come to average `target`. */
export function balance(factor: Figure, average: Figure, target: Figure): Figure {
  return factor.div(average).times(target);
}

/** Caps in tiers: the ceiling of the highest tier whose start the change reaches, or `below` if it reaches none. */
export function tieredCeiling(change: Figure, starts: Series, ceilings: Series, below: Figure): Figure {
  const tiers = starts.map((start, i) => ({ start, ceiling: at(ceilings, i) }));
  return tiers
    .toSorted((a, b) => a.start.decimal.cmp(b.start.decimal))
    .reduce((lower, { start, ceiling }) => choose(change.ge(start), ceiling, lower), below);
}
