/** The quantile of the standard normal distribution, in decimals: the twin of a spreadsheet's NORMSINV. */
import { Decimal, isDecimal } from "./decimal.js";
import { type Figure, faultValue, notA, operation } from "./figure.js";
import { exp } from "./powers.js";

const ROOT_TWO_PI = new Decimal("2.506628274631000502415765284811045253007");
/** Nearer than this to 0 or 1, the series below loses too many digits. */
const EDGE = new Decimal("1e-9");
const CLOSE_ENOUGH = new Decimal("1e-20");

/** (Φ(x) - 1/2) / φ(x) = x + x³/3 + x⁵/(3·5) + ... */
function areaOverDensity(x: Decimal): Decimal {
  let total = x;
  for (let n = 3, term = x; ; n += 2) {
    term = term.times(x).times(x).div(n);
    if (total.plus(term).eq(total)) return total;
    total = total.plus(term);
  }
}

/** Newton's method from 0, which never overshoots. Each step doubles the digits, so the last one gives all of them. */
function quantile(probability: Decimal): Decimal {
  for (let x = new Decimal(0); ; ) {
    const density = exp(x.times(x).div(-2)).div(ROOT_TWO_PI);
    const step = probability.minus(0.5).div(density).minus(areaOverDensity(x));
    x = x.plus(step);
    if (step.abs().lt(CLOSE_ENOUGH)) return x;
  }
}

export function normalQuantile(probability: Figure): Figure {
  const { value } = probability;
  if (!isDecimal(value)) return operation("NORMSINV", [probability], notA("number", value));
  const inside = value.gte(EDGE) && value.plus(EDGE).lte(1);
  const outside = faultValue(`a probability must lie between 0 and 1, not at ${probability}`);
  return operation("NORMSINV", [probability], inside ? quantile(value) : outside);
}

/** Beyond this many standard deviations the probability is 0 or 1 to 30 places. */
const FAR = 12;

/** Φ(x), the twin of NORMSDIST. */
export function normalProbability(x: Figure): Figure {
  const { value } = x;
  if (!isDecimal(value)) return operation("NORMSDIST", [x], notA("number", value));
  if (value.abs().gt(FAR)) return operation("NORMSDIST", [x], new Decimal(value.isNegative() ? 0 : 1));
  const density = exp(value.times(value).div(-2)).div(ROOT_TWO_PI);
  return operation("NORMSDIST", [x], areaOverDensity(value).times(density).plus(0.5));
}
