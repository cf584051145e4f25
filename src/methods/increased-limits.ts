/**
 * Revising a table of increased limits factors to an indicated average. Only the excess, the part of a
 * factor above 1, is scaled: the basic limit keeps its factor of 1.
 */
import { Figure, ZERO } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { max, min, type Series } from "../figures/statistics.js";
import { weightedMean } from "./averages.js";

/** (indicated average - 1) / (present average - 1). */
export function excessMultiplier(indicatedAverage: Figure, presentAverage: Figure): Figure {
  return indicatedAverage.minus(1).div(presentAverage.minus(1));
}

/** 1 + (factor - 1) x multiplier. */
export function scaleExcess(factor: Figure, multiplier: Figure): Figure {
  return factor.minus(1).times(multiplier).plus(1);
}

export interface Grid {
  readonly start: Figure;
  readonly step: Figure;
  /** How far from the start to look, either way. */
  readonly range: Figure;
}

/**
 * The multiplier on the grid whose factors, once rounded to `places`, average nearest to the target; on a tie,
 * the one nearest the start. The average rises with the multiplier, so the grid is searched by halving, in a
 * fixed number of steps that a spreadsheet can repeat.
 */
export function balancedMultiplier(
  factors: Series,
  weights: Series,
  target: Figure,
  places: Figure,
  grid: Grid,
): Figure {
  if (!grid.step.decimal.gt(0)) return Figure.fault("the step of the search must be above zero");
  if (factors.some(({ decimal }) => decimal.lt(1)))
    return Figure.fault("a factor below 1 has no excess to scale. Leave its row out");
  const miss = (multiplier: Figure): Figure =>
    weightedMean(
      factors.map((factor) => scaleExcess(factor, multiplier).round(places)),
      weights,
    ).minus(target);
  const direction = choose(miss(grid.start).le(0), 1, -1);
  const multiplierAt = (steps: Figure): Figure => grid.start.plus(direction.times(steps).times(grid.step));
  /** Rises with each step, and is zero where the target is met. */
  const overshoot = (steps: Figure): Figure => direction.times(miss(multiplierAt(steps)));
  const last = grid.range.div(grid.step).floor();
  const widest = 2 ** Math.floor(Math.log2(Math.max(last.toNumber(), 1)));
  const firstReaching = (level: Figure): Figure => {
    let steps = ZERO;
    for (let stride = widest; stride >= 1; stride /= 2) {
      const further = min(steps.plus(stride), last);
      steps = choose(overshoot(further.minus(1)).lt(level), further, steps);
    }
    return steps;
  };
  const beyond = firstReaching(ZERO);
  const shortfall = overshoot(max(beyond.minus(1), ZERO));
  const nearest = choose(overshoot(beyond).abs().lt(shortfall.abs()), beyond, () => firstReaching(shortfall));
  // True as built. A finer step typed into a workbook would need more halvings than are laid out there.
  return choose(last.lt(2 * widest), multiplierAt(nearest), () => Figure.fault("the grid has outgrown the search"));
}
