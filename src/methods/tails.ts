/**
 * A tail factor from a curve through the link ratios f(k), k = 1, 2, ...: ln(f - 1) is fitted by least squares to k
 * (exponential decay) or to ln k (inverse power).
 * The cut-offs are those of chainladder-python.
 */
import { at } from "../base/errors.js";
import { Figure } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { product, type Series, sum } from "../figures/statistics.js";
import { fitLine } from "./trend.js";

export const TAIL_CURVES = ["exponential", "inverse_power"] as const;
export type TailCurve = (typeof TAIL_CURVES)[number];

/** Link ratios up to this are left out of the fit. */
const NO_DEVELOPMENT = Figure.of("1.00001");
const TAIL_PERIODS = 100;
export const MOST_TAIL_PERIODS = 1000;

/** The product of the next `periods` fitted ratios. A link ratio that is unknown is left out of the fit. */
export function fittedTail(linkRatios: Series, curve: TailCurve, periods = TAIL_PERIODS): Figure {
  const time = (k: number): Figure => (curve === "exponential" ? Figure.of(k) : Figure.of(k).ln());
  const points = linkRatios.flatMap((ratio, i) => (ratio.isKnown ? { ratio, time: time(i + 1) } : []));
  const weights = points.map(({ ratio }) => choose(ratio.gt(NO_DEVELOPMENT), 1, 0));
  const tail = (): Figure => {
    const logs = points.map(({ ratio }, i) => choose(at(weights, i).eq(1), () => ratio.minus(1).ln(), 0));
    const { slope, intercept } = fitLine(
      logs,
      points.map((point) => point.time),
      weights,
    );
    const fitted = (_: unknown, i: number): Figure =>
      intercept
        .plus(slope.times(time(linkRatios.length + i + 1)))
        .exp()
        .plus(1);
    return choose(
      slope.lt(0),
      () => product(Array.from({ length: periods }, fitted)),
      () => Figure.gap("the link ratios do not fall with age, so no tail curve fits. Select a tail factor"),
    );
  };
  return choose(sum(weights).ge(2), tail, () =>
    Figure.gap("a tail curve needs two link ratios above 1. Select a tail factor"),
  );
}
