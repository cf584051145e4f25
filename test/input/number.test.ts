import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { valueText } from "../../src/figures/value.js";
import { guardText, unguardText } from "../../src/input/guard.js";
import { parseNumber } from "../../src/input/number.js";
import { parseTyped } from "../../src/input/typed.js";

const SEEDED = { seed: 5, numRuns: 1000 };

describe("parseNumber", () => {
  test.each([
    ["$1,234,567", "1234567", 0],
    ["(1,234)", "-1234", 0],
    ["($1,234.50)", "-1234.5", 2],
    ["$ (1,234)", "-1234", 0],
    ["-$5", "-5", 0],
    ["$-5", "-5", 0],
    ["1234-", "-1234", 0],
    ["+5.0%", "0.05", 3],
    ["(2.5%)", "-0.025", 3],
    ["5 %", "0.05", 2],
    ["\u22120.168", "-0.168", 3],
    ["\u20133", "-3", 0],
    ["1.2E+06", "1200000", 0],
    ["1.5e-3", "0.0015", 4],
    [".5", "0.5", 1],
    ["5.", "5", 0],
    ["1\u00a0234\u202f567", "1234567", 0],
    ["1'234.5", "1234.5", 1],
    ["-", "0", 0],
    [" $ -   ", "0", 0],
    ["\u2014", "0", 0],
    ["1.000", "1", 3],
    ["0.12345678901234567890123", "0.12345678901234567890123", 23],
    ["9007199254740993", "9007199254740993", 0],
  ])("%s is %s", (text, value, places) => {
    const number = parseNumber(text);
    expect([number.value.toFixed(), number.places, number.percent]).toEqual([value, places, text.includes("%")]);
  });

  test.each([
    ["1.234,5", "1234.5"],
    ["-0,168", "-0.168"],
    ["1 234,50 €", "1234.5"],
    ["2,5 %", "0.025"],
    ["1,2E+06", "1200000"],
  ])("with a decimal comma, %s is %s", (text, value) => {
    expect(parseNumber(text, "comma").value.toFixed()).toBe(value);
  });

  const notNumbers =
    `12,5O0|12,50|1,2345|0,123|1,234 567|1.2.3|1 2|(5|5)|(-5)|--5|-5-|$5%|5%%|1e|e5|0x10|1_000|Infinity|NaN
    |.|$|%||5k|100²|($000)|30/60|1e101|1e-101|1e999999999999|1${"0".repeat(101)}`.split("|");
  test.each(notNumbers)("%j is not a number", (text) => {
    expect(parseNumber(text)).toBeUndefined();
  });

  test("there is no negative zero", () => {
    expect(["-0", "-0.0%", "(0)"].map((text) => parseNumber(text).value.isNegative())).toEqual([false, false, false]);
  });

  test("whatever Intl writes for a locale is read back exactly", () => {
    const locales = { "en-US": "point", "de-CH": "point", "de-DE": "comma", "fr-FR": "comma", "sv-SE": "comma" };
    const formats = Object.entries(locales).flatMap(([locale, mark]) => {
      const styles = [{}, { style: "percent" }, { signDisplay: "always" }, { notation: "scientific" }];
      if (locale === "en-US") styles.push({ style: "currency", currency: "USD", currencySign: "accounting" });
      if (locale === "sv-SE") styles.pop();
      return styles.map((style) => [new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 20 }), mark]);
    });
    const units = fc.bigInt({ min: -(10n ** 18n), max: 10n ** 18n });
    const property = fc.property(units, fc.nat(6), fc.constantFrom(...formats), (count, places, [format, mark]) => {
      const exact = `${count}e-${places}`;
      return parseNumber(format.format(exact), mark).value.eq(exact);
    });
    fc.assert(property, SEEDED);
  });

  test("whatever is accepted is finite, and keeps its digits in order", () => {
    const text = fc.string({ unit: fc.constantFrom(..."0123456789,.-+()$% "), maxLength: 9 });
    const significant = (digits) => digits.replace(/\D/g, "").replace(/^0+|0+$/g, "");
    const property = fc.property(text, fc.constantFrom("point", "comma"), (cell, mark) => {
      const value = parseNumber(cell, mark)?.value;
      return value === undefined || (value.isFinite() && significant(value.toFixed()) === significant(cell));
    });
    fc.assert(property, { ...SEEDED, numRuns: 5000 });
  });
});

test.each([
  ["5%", "0.05", "object"],
  ["-0.05", "-0.05", "object"],
  ["$1,000", "1000", "object"],
  ["0", "0", "object"],
  ["2019-04-01", "2019-04-01", "object"],
  ["0005", "0005", "string"],
  ["30/60", "30/60", "string"],
  ["-", "-", "string"],
])("typed, %s is %s", (text, shown, type) => {
  const { value } = parseTyped(text);
  expect([valueText(value), typeof value]).toEqual([shown, type]);
});

describe("guardText", () => {
  test.each(["=1+1", "+x", "-x", "@x", "\tx", " =1", "-1+1", "'=1"])("%j is guarded", (text) => {
    expect(guardText(text)).toBe(`'${text}`);
  });

  test.each(["-0.168", "-5", "North", "'tis", "a=b", ""])("%j is left alone", (text) => {
    expect([guardText(text), unguardText(text)]).toEqual([text, text]);
  });

  test("is undone exactly", () => {
    const text = fc.string({ unit: fc.constantFrom(..."'=+-@\t 1.x"), maxLength: 5 });
    fc.assert(
      fc.property(text, (cell) => unguardText(guardText(cell)) === cell),
      SEEDED,
    );
  });
});
