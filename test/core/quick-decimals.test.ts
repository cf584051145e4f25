// Each shortcut must give the very digits that decimal.js gives.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Decimal, decimalText, roundDecimal } from "../../src/figures/decimal.js";
import { divided, multiplied } from "../../src/figures/long-decimals.js";
import { compared, fromPlainText, nearestNumber, total, wholeUnits } from "../../src/figures/short-decimals.js";

const SEEDED = { seed: 2018, numRuns: 10_000 };

/** Long runs of one digit make the carries and ties that random digits never do. */
const runs = (most) =>
  fc
    .array(fc.tuple(fc.constantFrom(..."0099945123678"), fc.constantFrom(1, 1, 1, 1, 2, 6, 7, 13, 21, 39)), {
      minLength: 1,
      maxLength: 30,
    })
    .map((parts) =>
      parts
        .map(([digit, count]) => digit.repeat(count))
        .join("")
        .slice(0, most),
    );
const digits = (most) =>
  fc.oneof(
    runs(most),
    fc.integer({ min: 1, max: most }).chain((n) => fc.bigInt(0n, 10n ** BigInt(n) - 1n).map(String)),
  );
const decimal = (most, least, greatest) =>
  fc
    .tuple(fc.constantFrom("", "", "-"), digits(most), fc.integer({ min: least, max: greatest }))
    .map(([sign, text, exponent]) => new Decimal(`${sign}0.${text}e${exponent}`));
const ANY = fc.oneof(decimal(4, -3, 5), decimal(14, -8, 16), decimal(41, -20, 20), decimal(55, -20, 20));

const parts = ({ s, e, d }) => `${d[0] === 0 ? 0 : s} ${e} ${d}`;
const holds = (...args) => fc.assert(fc.property(...args), SEEDED);

describe("long decimals", () => {
  test("products", () => {
    holds(ANY, ANY, (a, b) => parts(multiplied(a, b)) === parts(a.times(b)));
  });

  test("quotients", () => {
    holds(ANY, ANY, (a, b) => b.isZero() || parts(divided(a, b)) === parts(a.div(b)));
  });

  test("quotients that end, or end in a tie at the forty-first digit", () => {
    const Wide = Decimal.clone({ precision: 100 });
    holds(digits(40), fc.constantFrom("", "5"), decimal(7, -7, 7), (text, tie, b) => {
      const a = new Decimal(new Wide(`1${text.slice(1).padEnd(39, "0")}${tie}`).times(b));
      return b.isZero() || parts(divided(a, b)) === parts(a.div(b));
    });
  });

  test("a product that rounds up to a new word", () => {
    const nearlyOne = new Decimal(`0.${"9".repeat(49)}`);
    expect(parts(multiplied(nearlyOne, nearlyOne))).toBe(parts(new Decimal(1)));
  });
});

describe("short decimals", () => {
  test("are read from plain text", () => {
    const plain = fc.tuple(fc.constantFrom("", "-"), digits(15), fc.option(digits(9), { nil: undefined }));
    holds(plain, ([sign, whole, fraction]) => {
      const text = `${sign}${whole}${fraction ? `.${fraction}` : ""}`;
      return parts(fromPlainText(text)) === parts(new Decimal(text));
    });
    expect(fromPlainText("-0.00").isNegative()).toBe(false);
  });

  test("add up", () => {
    const amounts = fc.array(fc.oneof(decimal(3, -7, 3), decimal(14, 7, 14), decimal(20, 0, 16)), { maxLength: 12 });
    holds(amounts, (list) => parts(total(list)) === parts(list.reduce((a, b) => a.plus(b), new Decimal(0))));
  });

  test("add up past the largest whole JavaScript number", () => {
    const list = Array.from({ length: 1000 }, () => new Decimal("99999999999999.9999999"));
    expect(total(list).toFixed()).toBe("99999999999999999.9999");
  });

  test("compare", () => {
    holds(ANY, ANY, (a, b) => compared(a, b) === a.cmp(b) && compared(a, a) === 0);
    holds(ANY, ANY, (a, b) => compared(a, a.plus(b)) === a.cmp(a.plus(b)));
  });

  test("become the nearest JavaScript number", () => {
    holds(ANY, (a) => nearestNumber(a) === a.toNumber());
  });

  test("become whole units", () => {
    holds(fc.array(ANY, { maxLength: 4 }), (list) => {
      const { places, lists } = wholeUnits([list], 140);
      return list.every((value, i) => value.eq(`${lists[0][i]}e-${places}`));
    });
  });
});

test("a figure is spelled as it rounds", () => {
  holds(ANY, fc.integer({ min: 0, max: 12 }), (a, places) => {
    return (
      decimalText(a, places) ===
      roundDecimal(a, places)
        .toFixed(places)
        .replace(/^-(?=[0.]*$)/, "")
    );
  });
});
