/** A bounded search, for inverting a formula. */
import { Figure } from "../../figures/figure.js";
import { all, iterated, not, truthOf } from "../../figures/logic.js";
import { Unknown } from "../../figures/value.js";

/**
 * The largest of low, low + step, ... up to high at which `holds` is true, by bisection. The condition must
 * hold up to some point and fail beyond it. There is no result if it fails at `low`, or still holds at `high`.
 */
export function largestWhere(holds: (x: Figure) => Figure, low: Figure, high: Figure, step: Figure): Figure {
  if (!step.decimal.gt(0)) return Figure.fault("the step of a search must be above zero");
  const point = (steps: bigint): Figure => Figure.of(low.decimal.plus(step.decimal.times(steps.toString())));
  const test = (steps: bigint): boolean | Unknown => truthOf(holds(point(steps)).value);
  let [good, bad] = [0n, BigInt(high.minus(low).div(step).floor().toString())];
  for (const [end, expected, failure] of [
    [good, true, "fails already"],
    [bad, false, "still holds"],
  ] as const) {
    const truth = test(end);
    if (truth instanceof Unknown) return new Figure(truth);
    if (truth !== expected) return Figure.gap(`the condition ${failure} at ${point(end)}. Widen the search`);
  }
  while (bad - good > 1n) {
    const middle = (good + bad) / 2n;
    const truth = test(middle);
    if (truth instanceof Unknown) return new Figure(truth);
    if (truth) good = middle;
    else bad = middle;
  }
  if (!holds(point(good)).origin) return point(good);
  return iterated(point(good).decimal, "the largest value at which a condition holds, found by bisection", (x) =>
    all([holds(x), not(holds(x.plus(step)))]),
  );
}
