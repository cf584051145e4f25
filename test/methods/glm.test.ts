import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Figure } from "../../src/figures/figure.js";
import { fitGlm, GLM_FAMILIES, glmRelativity } from "../../src/methods/glm.js";

/** Rows of [level of a, level of b, observed, weight]. */
function cellsOf(rows, origin = undefined) {
  const figure = (number) => new Figure(Figure.of(String(number)).value, origin);
  return rows.map(([a, b, observed, weight]) => ({
    name: `a=${a}, b=${b}`,
    levels: new Map([
      ["a", `${a}`],
      ["b", `${b}`],
    ]),
    observed: figure(observed),
    weight: figure(weight),
  }));
}
const relativity = (fit, variable, level, base) => glmRelativity(fit, variable, `${level}`, new Figure(`${base}`));

describe.each(GLM_FAMILIES)("a %s model", (family) => {
  test("gives back exactly the relativities that made the data, so that a tie rounds as a tie", () => {
    const rows = [
      ["x", "p", 200, 7],
      ["y", "p", 246.9, 3],
      ["x", "q", 160, 1],
      ["y", "q", 197.52, 11],
    ];
    const fit = fitGlm(cellsOf(rows), family);
    expect([relativity(fit, "a", "y", "x"), relativity(fit, "b", "q", "p")].map(String)).toEqual(["1.2345", "0.8"]);
    expect(`${relativity(fit, "a", "y", "x").round(3)}`).toBe("1.235");
  });

  test("meets its likelihood equations, in any order of the cells", () => {
    const power = { normal: 0, poisson: 1, gamma: 2 }[family];
    const cell = fc.tuple(fc.integer({ min: 50, max: 900 }), fc.integer({ min: 1, max: 500 }));
    fc.assert(
      fc.property(fc.array(cell, { minLength: 12, maxLength: 12 }), (values) => {
        const rows = values.map(([observed, weight], i) => [i % 4, Math.floor(i / 4), observed, weight]);
        const [fit, reversed] = [rows, rows.toReversed()].map((ordered) => fitGlm(cellsOf(ordered), family));
        expect(`${relativity(reversed, "a", 3, 0)}`).toBe(`${relativity(fit, "a", 3, 0)}`);
        // Each level on its own implies the same base value.
        const implied = (within) => {
          const terms = rows.filter(within).map(([a, b, y, w]) => {
            const r = relativity(fit, "a", a, 0)
              .times(relativity(fit, "b", b, 0))
              .toNumber();
            return [w * y * r ** (1 - power), w * r ** (2 - power)];
          });
          return terms.reduce((sum, [top]) => sum + top, 0) / terms.reduce((sum, [, bottom]) => sum + bottom, 0);
        };
        for (const [a, b] of rows.slice(0, 4).map(([a], i) => [a, i % 3])) {
          expect(implied((row) => row[0] === a)).toBeCloseTo(
            implied(() => true),
            8,
          );
          expect(implied((row) => row[1] === b)).toBeCloseTo(
            implied(() => true),
            8,
          );
        }
      }),
      { seed: 20262, numRuns: 40 },
    );
  });

  test("copes with levels that differ a millionfold", () => {
    const rows = [
      ["x", "p", 0.001, 1e6],
      ["y", "p", 1000, 2],
      ["x", "q", 0.003, 50],
      ["y", "q", 3000, 1],
    ];
    expect(`${relativity(fitGlm(cellsOf(rows), family), "a", "y", "x")}`).toBe("1000000");
  });
});

test("a Poisson model of a full table with equal weights has the ratios of the margins", () => {
  const fit = fitGlm(
    cellsOf([
      ["x", "p", 10, 1],
      ["y", "p", 20, 1],
      ["x", "q", 30, 1],
      ["y", "q", 80, 1],
    ]),
    "poisson",
  );
  expect(`${relativity(fit, "a", "y", "x")}`).toBe("2.5");
});

test("with history, each factor carries a check that holds for the data", () => {
  const rows = [
    ["x", "p", 10, 1],
    ["y", "p", 20, 4],
    ["x", "q", 30, 2],
    ["y", "q", 80, 1],
  ];
  const factors = [...fitGlm(cellsOf(rows, { kind: "literal" }), "gamma").values()].flatMap((levels) => [
    ...levels.values(),
  ]);
  expect(factors.map(({ origin }) => [origin.kind, origin.check().value])).toEqual(Array(4).fill(["iteration", true]));
});

test.each([
  [
    "variables that go together",
    "poisson",
    [
      ["x", "p", 1, 1],
      ["y", "q", 2, 1],
    ],
    /aliased.*b=q/,
  ],
  [
    "a level without losses",
    "poisson",
    [
      ["x", "p", 1, 1],
      ["y", "p", 0, 1],
      ["x", "q", 2, 1],
    ],
    /a=y has no losses/,
  ],
  [
    "a zero that only an infinite factor fits",
    "poisson",
    [
      ["x", "p", 1, 1],
      ["y", "q", 2, 1],
      ["x", "q", 0, 1],
    ],
    /does not converge/,
  ],
  [
    "a zero in a gamma model",
    "gamma",
    [
      ["x", "p", 1, 1],
      ["y", "p", 0, 1],
    ],
    /gamma model needs values above zero, and a=y, b=p has 0/,
  ],
  [
    "a negative weight",
    "normal",
    [
      ["x", "p", 1, 1],
      ["y", "p", 1, -1],
    ],
    /a=y, b=p has a weight of -1/,
  ],
])("%s is refused", (_, family, rows, message) => {
  expect(() => fitGlm(cellsOf(rows), family)).toThrow(message);
});
