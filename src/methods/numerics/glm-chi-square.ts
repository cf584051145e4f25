/** The upper tail of the chi-square distribution, for a whole number of degrees of freedom. */
import { gammaln } from "simple-statistics";

const MOST_TERMS = 100_000;
const NEGLIGIBLE = 1e-16;

/** It is the incomplete gamma function Q(a, x): by its series below the mean, and by its continued fraction above. */
export function chiSquareTail(statistic: number, degrees: number): number {
  const [a, x] = [degrees / 2, statistic / 2];
  if (!(x > 0)) return 1;
  const front = Math.exp(a * Math.log(x) - x - gammaln(a));
  if (x < a + 1) {
    let [term, series] = [1 / a, 1 / a];
    for (let n = 1; term > series * NEGLIGIBLE; n++) {
      term *= x / (a + n);
      series += term;
    }
    return 1 - front * series;
  }
  let [c, d] = [Number.POSITIVE_INFINITY, 1 / (x + 1 - a)];
  let fraction = d;
  for (let n = 1; n < MOST_TERMS; n++) {
    const [top, bottom] = [n * (a - n), x + 1 - a + 2 * n];
    [c, d] = [bottom + top / c, 1 / (bottom + top * d)];
    fraction *= c * d;
    if (Math.abs(c * d - 1) < 4 * NEGLIGIBLE) break;
  }
  return front * fraction;
}
