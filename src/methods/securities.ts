/**
 * What the price of a share or a bond says about the return that its buyers expect.
 * The share model is the discounted cash flow (DCF) model with constant growth and quarterly dividends.
 */
import { Decimal } from "../figures/decimal.js";
import { Figure, ONE } from "../figures/figure.js";
import { all, choose, iterated } from "../figures/logic.js";

/** Far below any printed digit, and far above the rounding error of a spreadsheet. */
const TOLERANCE = Figure.of("1e-10");

/**
 * The cost of equity k that solves k = d x ((1+k)^0.75 + (1+k)^0.5 + (1+k)^0.25 + 1) / price + growth.
 * d = dividend x (1 + growth) is each of the next four dividends, and each earns k until the year ends.
 */
export function quarterlyDcf(dividend: Figure, price: Figure, growth: Figure): Figure {
  const sensible = all([dividend.ge(0), price.gt(0), growth.gt(-1)]);
  const solved = (): Figure => {
    const quarterlyYield = dividend.times(ONE.plus(growth)).div(price);
    const cost = quarterlyFactor(quarterlyYield.decimal, growth.decimal).pow(4).minus(1);
    if (!quarterlyYield.origin) return Figure.of(cost);
    return iterated(
      cost,
      "the cost of equity that solves the quarterly DCF equation, found by Newton's method",
      (k) => {
        const yearEndValue = [0.75, 0.5, 0.25].reduce((total, years) => total.plus(ONE.plus(k).pow(years)), ONE);
        return quarterlyYield.times(yearEndValue).plus(growth).minus(k).abs().lt(TOLERANCE);
      },
    );
  };
  return choose(sensible, solved, () =>
    Figure.fault(
      `a dividend of ${dividend}, a price of ${price} and growth of ${growth} give no cost of equity. The dividend cannot be negative, the price must be above zero, and growth must be above -100%`,
    ),
  );
}

/**
 * With q = (1 + k)^0.25 the equation is q^4 - y x (q^3 + q^2 + q + 1) - (1 + g) = 0, which has one positive root.
 * Newton's steps fall toward it from any point above, so the first step that does not fall ends the search.
 */
function quarterlyFactor(y: Decimal, g: Decimal): Decimal {
  let q = y.plus(1).plus(Decimal.max(g, 0));
  for (;;) {
    const value = q.minus(y).times(q).minus(y).times(q).minus(y).times(q).minus(y).minus(g).minus(1);
    const slope = q.times(4).minus(y.times(3)).times(q).minus(y.times(2)).times(q).minus(y);
    const next = q.minus(value.div(slope));
    if (!next.lt(q)) return q;
    q = next;
  }
}

/** The price per 100 of face value of a bond with yearly coupons: coupon x (1 - v) / rate + 100 x v, with v = (1 + rate)^-years. */
export function bondValue(coupon: Figure, rate: Figure, years: Figure): Figure {
  const discounted = (): Figure => {
    const v = ONE.plus(rate).pow(years.neg());
    return coupon.times(ONE.minus(v)).div(rate).plus(v.times(100));
  };
  return choose(
    rate.gt(-1),
    () => choose(rate.eq(0), () => coupon.times(years).plus(100), discounted),
    () => Figure.fault(`a bond has no price at a yield of ${rate}. Give a yield above -100%`),
  );
}
