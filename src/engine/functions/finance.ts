import { powerCurveMean } from "../../methods/risk-load.js";
import { bondValue, quarterlyDcf } from "../../methods/securities.js";
import { define } from "./define.js";

export const FINANCE = [
  define({
    name: "quarterly_dcf",
    summary:
      "The k that solves k = d × ((1 + k) ^ 0.75 + (1 + k) ^ 0.5 + (1 + k) ^ 0.25 + 1) / price + growth, where d = dividend × (1 + growth). To check it, put the result in on the right.",
    says: {
      words:
        "the quarterly discounted cash flow return on {price}, with a dividend of {dividend} that grows at {growth}",
      method:
        "The discounted cash flow return is the k that solves k = d × ((1 + k) ^ 0.75 + (1 + k) ^ 0.5 + (1 + k) ^ 0.25 + 1) / price + growth, where d = dividend × (1 + growth). To check it, put the result in on the right.",
    },
    parameters: { dividend: "value", price: "value", growth: "value" },
    apply: ({ dividend, price, growth }) => quarterlyDcf(dividend, price, growth),
  }),
  define({
    name: "bond_value",
    summary:
      "The price per 100 of face value of a bond with yearly coupons: coupon × (1 - v) / yield + 100 × v, where v = 1 / (1 + yield) ^ years.",
    says: "= coupon * (1 - 1 / (1 + yield) ^ years) / yield + 100 / (1 + yield) ^ years",
    parameters: { coupon: "value", yield: "value", years: "value" },
    apply: ({ coupon, yield: rate, years }) => bondValue(coupon, rate, years),
  }),
  define({
    name: "power_curve_mean",
    summary:
      "The mean of the curve c × p ^ n as p runs from a to b: c × (b ^ (n + 1) - a ^ (n + 1)) / ((n + 1) × (b - a)).",
    says: {
      words: "the average of c × p ^ n as p runs from {a} to {b}, where c is {c} and n is {n}",
      method:
        "The average of the curve c × p ^ n as p runs from a to b is c × (b ^ (n + 1) - a ^ (n + 1)) / ((n + 1) × (b - a)).",
    },
    parameters: { c: "value", n: "value", a: "value", b: "value" },
    apply: ({ c, n, a, b }) => powerCurveMean(c, n, a, b),
  }),
];
