import fc from "fast-check";
import { expect, test } from "vitest";
import { RatemakeError } from "../../src/base/errors.js";
import { parseFormula } from "../../src/engine/formula/parse.js";
import { printFormula } from "../../src/engine/formula/print.js";
import { PRECEDENCE } from "../../src/engine/formula/syntax.js";

const SEEDED = { seed: 2018, numRuns: 500 };
const parsed = (text) => parseFormula(text).expression;

test.each([
  ["a+b*c", "a + b * c"],
  ["(a+b)*c", "(a + b) * c"],
  ["a-(b-c)", "a - (b - c)"],
  ["((a))/(b*c)", "a / (b * c)"],
  ["-(a^2)", "-(a ^ 2)"],
  ['t.x[k=k-1,c="BI"]', 't.x[k = k - 1, c = "BI"]'],
  ["sum(x,over=[a,b],where=y==1 or z!=2)", "sum(x, over = [a, b], where = (y = 1 or z <> 2))"],
  ['if(c="BI" and order,5%,2019-04-01)', 'if(c = "BI" and order, 5%, 2019-04-01)'],
])("%s reads as %s", (text, standard) => {
  expect(printFormula(parsed(text))).toBe(standard);
});

test.each([
  ["a b", "an operator is missing"],
  ["max(a b)", 'expected an operator, "," or ")"'],
  ["(a + b", 'expected an operator or ")"'],
  ["a +", "expected expression after +"],
  ["a × b", '"×" is out of place'],
  ["1,000", "without thousands separators"],
  ["-a ^ 2", "ambiguous"],
  ["a ^ b ^ c", "ambiguous"],
  ['x["BI"]', "name each key in brackets"],
  ["2019-02-30", "there is no date"],
  ["1e999999999", "beyond 1e100"],
  ["a ? b : c", "an operator is missing"],
  ['"a".length', '"." is out of place'],
  ["", "a value is missing"],
  [`${"(".repeat(500)}1${")".repeat(500)}`, "levels deep"],
  [Array(500).fill("1").join("+"), "levels deep"],
])("%#: a formula that cannot be read says why", (text, reason) => {
  expect(() => parsed(text)).toThrow(reason);
});

test("printing an expression and reading it again gives the same expression", () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom("a", "t.b", "1.50", "5%", '"x y"', "2019-04-01", "t.c[k = 1]").map(parsed),
      fc.record({ kind: fc.constant("negation"), operand: tie("expression") }),
      fc.record({
        kind: fc.constant("binary"),
        operator: fc.constantFrom(...Object.keys(PRECEDENCE)),
        left: tie("expression"),
        right: tie("expression"),
      }),
      tie("expression").map((value) => ({ kind: "call", name: "not", args: [{ value }] })),
    ),
  }));
  fc.assert(
    fc.property(expression, (tree) => void expect(parsed(printFormula(tree))).toEqual(tree)),
    SEEDED,
  );
});

test("any text is either read or refused with a message", () => {
  const tokens = fc.array(fc.constantFrom(..."a1.,()[]{}+-*/^=<>&%\"' ;?:$!|", "and", "if(", "this", "null"), {
    maxLength: 14,
  });
  const property = fc.property(tokens, (parts) => {
    try {
      expect(printFormula(parsed(parts.join("")))).not.toBe("");
    } catch (error) {
      expect(error).toBeInstanceOf(RatemakeError);
      expect(error.message).not.toMatch(/undefined|not a function/);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});
