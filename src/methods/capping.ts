/** Capping rate changes, and balancing them to an overall change. */
import type { Figure } from "../figures/figure.js";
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
