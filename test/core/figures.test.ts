import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RatemakeError } from "../../src/base/errors.js";
import { CalendarDate } from "../../src/figures/calendar.js";
import { monthsBetween } from "../../src/figures/dates.js";
import { Decimal, decimalText } from "../../src/figures/decimal.js";
import { Figure } from "../../src/figures/figure.js";
import { compareKeys } from "../../src/figures/keys.js";
import { exp, ln, power, squareRoot } from "../../src/figures/powers.js";
import { weightedMean } from "../../src/methods/averages.js";
import { balancedMultiplier, scaleExcess } from "../../src/methods/increased-limits.js";

const n = Figure.of;
const date = (iso) => new Figure(CalendarDate.fromIso(iso));
const SEEDED = { seed: 2018, numRuns: 200 };

describe("rounding", () => {
  test("a tie goes away from zero", () => {
    expect(`${n("1.1").times(n("1.1")).times(n("1.05")).round(3)}`).toBe("1.271");
    expect(`${n("-0.0625").round(3)}`).toBe("-0.063");
  });

  test("a tie reached through a repeating quotient is still a tie", () => {
    expect(`${n(1).div(3).times(n("1.5")).round()}`).toBe("1");
    expect(`${n("3.0015").div(7).times(7).div(3).minus(1).round(3)}`).toBe("0.001");
  });

  test("so is one whose last digits were lost below it", () => {
    // Each of these is 0.4999... to 40 digits, and would round to 0.
    const short = [n(1).div(3).times(3).div(2), n(1).div(3).plus(n(1).div(3)).plus(n(1).div(3)).minus(n("0.5"))];
    const typed = n("0.499999999999999999999999999999999999999");
    expect([...short, typed].map((figure) => `${figure.round()}`)).toEqual(["1", "1", "1"]);
    expect([typed, typed.neg()].map(({ decimal }) => decimalText(decimal, 0))).toEqual(["1", "-1"]);
    expect(`${n("0.4999999999").round()}`).toBe("0");
  });

  test("an exact root is not cut down to the step below", () => {
    expect(`${n(2).sqrt().pow(2).round(0, "down")}`).toBe("2");
    expect(n(1).div(3).times(3).eq(1).value).toBe(true);
  });

  test("the digits shown are those of the rounded figure", () => {
    const digits = fc.stringMatching(/^-?[0-9]{1,12}\.[0459]{1,12}$/);
    const property = fc.property(digits, fc.integer({ min: 0, max: 8 }), (text, places) => {
      expect(decimalText(new Decimal(text), places)).toBe(
        new Decimal(text).toFixed(places).replace(/^-(?=[0.]*$)/, ""),
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 5000 });
  });

  test("a small negative number does not print as minus zero", () => {
    expect(decimalText(new Decimal("-0.0004"), 3)).toBe("0.000");
  });
});

describe("logarithms and powers agree with decimal.js to 36 digits", () => {
  const positive = fc
    .tuple(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: -15, max: 8 }))
    .map(([m, e]) => new Decimal(`${m}e${e}`));
  const moderate = fc.integer({ min: -2e6, max: 2e6 }).map((m) => new Decimal(m).div(1e6 - 1));
  const close = (a, b) => a.minus(b).abs().lte(b.abs().times("1e-36"));

  test("ln", () =>
    fc.assert(
      fc.property(positive, (x) => close(ln(x), x.ln())),
      SEEDED,
    ));
  test("square root", () =>
    fc.assert(
      fc.property(positive, (x) => close(squareRoot(x), x.sqrt()) && squareRoot(x.times(x)).eq(x)),
      SEEDED,
    ));
  test("exp", () =>
    fc.assert(
      fc.property(moderate, (x) => close(exp(x.times(40)), x.times(40).exp())),
      SEEDED,
    ));
  test("power", () =>
    fc.assert(
      fc.property(positive, moderate, (x, y) => close(power(x, y), x.pow(y))),
      SEEDED,
    ));
  test("and are exact where the answer is", () => {
    expect([n(1).ln(), n(0).exp(), n("1.21").pow(n("0.5")), n(1).pow(n("3.75"))].map(String)).toEqual([
      "0",
      "1",
      "1.1",
      "1",
    ]);
  });
});

test.each([
  ["2018-11-15", "2021-07-01", "half", "31.5"],
  ["2015-03-01", "2019-04-01", "whole", "49"],
  ["2015-03-20", "2015-05-01", "whole", "1"],
  ["2015-05-01", "2015-03-20", "whole", "-1"],
  ["2020-04-16", "2020-06-01", "exact", "1.5"],
])("from %s to %s, counting %s months, is %s", (from, to, count, months) => {
  expect(`${monthsBetween(date(from), date(to), count)}`).toBe(months);
});

test("keys sort as a reader expects", () => {
  expect(["100/300", "30/60", "50/100"].sort(compareKeys)).toEqual(["30/60", "50/100", "100/300"]);
  expect(["0.5", "-2", "0.25", "10"].sort(compareKeys)).toEqual(["-2", "0.25", "0.5", "10"]);
});

test("the balancing search finds what trying every multiplier finds", () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: 100, max: 400 }), fc.integer({ min: 1, max: 50 })), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.property(rows, fc.integer({ min: -40, max: 40 }), (table, offset) => {
    const [factors, weights] = [table.map(([factor]) => n(factor).div(100)), table.map(([, weight]) => n(weight))];
    const grid = { start: n("1.2"), step: n("0.001"), range: n("0.021") };
    const average = (k) =>
      weightedMean(
        factors.map((factor) => scaleExcess(factor, k).round(2)),
        weights,
      );
    const target = average(grid.start).plus(n(offset).div(1000)).round(3);
    const nearestFirst = Array.from({ length: 43 }, (_, i) =>
      grid.start.plus(grid.step.times(Math.ceil(i / 2) * (i % 2 ? 1 : -1))),
    );
    const miss = (k) => average(k).minus(target).abs();
    const best = nearestFirst.reduce((a, b) => (miss(b).lt(miss(a)).value ? b : a));
    expect(`${balancedMultiplier(factors, weights, target, n(2), grid)}`).toBe(`${best}`);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});

test.each(["1,05", "", "5%", "NaN", "Infinity", "0x10", null, undefined, {}])("%j is refused as a number", (text) => {
  expect(() => n(text)).toThrow(RatemakeError);
});

test("a power too small to tell from zero is zero, and one too large is refused", () => {
  expect([n("0.5").pow(1000), n(2).pow(-1000), n(-1000).exp()].map(String)).toEqual(["0", "0", "0"]);
  expect(n(2).pow(1000).value.reason()).toMatch(/beyond 1e100/);
});
