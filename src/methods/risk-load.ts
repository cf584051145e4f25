/** The price of bearing a layer of catastrophe loss, from a curve of profit multiples fitted to catastrophe bonds. */
import { Figure } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { min } from "../figures/statistics.js";

/**
 * The mean of c x p^n as p runs from a to b: c x (b^(n+1) - a^(n+1)) / ((n + 1) x (b - a)).
 * Where that is 0 / 0 it takes its limit: c x a^n if a = b, and c x ln(b / a) / (b - a) if n = -1.
 */
export function powerCurveMean(c: Figure, n: Figure, a: Figure, b: Figure): Figure {
  const m = n.plus(1);
  const area = (): Figure =>
    choose(
      m.eq(0),
      () => b.div(a).ln(),
      () => b.pow(m).minus(a.pow(m)).div(m),
    );
  const height = (): Figure =>
    choose(
      a.eq(b),
      () => a.pow(n),
      () => area().div(b.minus(a)),
    );
  const least = min(a, b);
  return choose(
    choose(
      m.gt(0),
      () => least.ge(0),
      () => least.gt(0),
    ),
    () => c.times(height()),
    () => Figure.fault(`the curve has no mean from ${a} to ${b} with an exponent of ${n}. Give ends above zero`),
  );
}
