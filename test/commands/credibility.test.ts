import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Figure } from "../../src/figures/figure.js";
import { normalQuantile } from "../../src/figures/normal.js";
import { csv, expectFigures, step } from "../support/steps.js";

const credibility = (...args) => step("credibility", ...args);
const z = (run) => run.column("credibility", "credibility");
const RISKS = csv("Territory,Claims,Loss Ratio,prior", "a,0,,0.6", "b,96,80%,0.6", "c,100,50%,0.7", "d,900,70%,0.6");

describe("standards", () => {
  test("normal quantiles agree with the published constants", () => {
    const quantile = (p) => normalQuantile(Figure.of(p)).decimal.toFixed(15);
    expect(["0.5", "0.95", "0.975", "0.025"].map(quantile)).toEqual([
      "0.000000000000000",
      "1.644853626951473",
      "1.959963984540054",
      "-1.959963984540054",
    ]);
  });

  test("claim sizes that vary raise the standard, and a frequency turns it into exposure", async () => {
    const run = await credibility("--z", 2, "--error", "10%", "--cv", 2, "--frequency", "5%");
    expect(run.table("full-credibility")).toMatchObject([{ claims: "2000", exposure: "40000" }]);
  });
});

describe("rules", () => {
  test.each([
    ["--standard 400", [0, Math.sqrt(0.24), 0.5, 1]],
    ["--z 2 --error 10%", [0, Math.sqrt(0.24), 0.5, 1]],
    ["--standard 400 --step 0.1", [0, 0.4, 0.5, 1]],
    ["--standard 385 --bands 10%", [0, 0.5, 0.5, 1]],
    ["--k 100", [0, 96 / 196, 0.5, 0.9]],
  ])("%s", async (flags, expected) => {
    expectFigures(z(await credibility(RISKS, flags.split(" "))), expected);
  });

  test("a table of the user's own", async () => {
    const table = csv("min_claims,credibility", "0,0", "100,40%", "500,100%");
    expectFigures(z(await credibility(RISKS, "--table", table)), [0, 0, 0.4, 1]);
  });

  const mean = (96 * 0.8 + 50 + 630) / 1096;
  test.each([
    ["65%", [0.65, 0.575]],
    ["prior", [0.6, 0.6]],
    ["mean", [mean, (0.5 + mean) / 2]],
  ])("the complement may be %s, and is all that a risk without experience has", async (complement, expected) => {
    const run = await credibility(RISKS, "--k", 100, "--value", "loss_ratio", "--complement", complement);
    const [a, , c] = run.column("credibility", "estimate");
    expectFigures([a, c], expected);
  });

  test.each([
    ["--value loss_ratio", /state the --complement/],
    ["--k 5 --standard 9", /--standard is for the square-root rule/],
    ["--k 5 --step 0.1", /only one of/],
    ["--probability 90", /between 0 and 1/],
    ["--probability 90%,95%", /needs one standard/],
    ["--step 0.3", /a step that divides 1/],
  ])("%s is refused", async (flags, message) => {
    await expect(credibility(RISKS, flags.split(" "))).rejects.toThrow(message);
  });

  test.each([
    ["--k", 5],
    ["--standard", 5],
  ])("a negative volume is refused with %s", async (...flags) => {
    await expect(credibility(csv("risk,claims", "a,-1"), flags)).rejects.toThrow(/risk=a.*negative/);
  });

  test("a table that gives credibility above 1 is refused", async () => {
    await expect(credibility(RISKS, "--table", csv("min_claims,credibility", "0,0", "100,40"))).rejects.toThrow(
      /from 0 to 1/,
    );
  });
});

describe("Bühlmann-Straub", () => {
  const straub = (rows, ...flags) =>
    credibility(csv("line,risk,year,ratio,claims", rows), "--by", "line", "--buhlmann-straub", ...flags);
  const EVEN = ["x,a,2020,1,1", "x,a,2021,3,1", "x,b,2020,5,1", "x,b,2021,7,1"];

  // Within = 2, between = (2 x 4 + 2 x 4 - 2) / (4 - 2) = 7, so Z = 2 / (2 + 2 / 7).
  test.each(["unbiased", "iterative"])("with equal weights the %s estimator is Bühlmann's", async (estimator) => {
    const run = await straub([...EVEN, "x,c,2020,,0"], "--estimator", estimator);
    expectFigures(run.column("credibility-parameters", "between_variance"), [7]);
    expectFigures(z(run), [7 / 8, 7 / 8, 0]);
    expectFigures(run.column("credibility", "estimate"), [2.25, 5.75, 4]);
  });

  test("risks that differ less than chance would have no credibility", async () => {
    const run = await straub(["x,a,2020,1,1", "x,a,2021,9,1", "x,b,2020,2,1", "x,b,2021,10,1"]);
    expectFigures([...z(run), ...run.column("credibility", "estimate")], [0, 0, 5.5, 5.5]);
  });

  test("one risk, or one period, is refused", async () => {
    await expect(straub(EVEN.slice(0, 2))).rejects.toThrow(/needs two risks/);
    await expect(straub([EVEN[0], EVEN[2]])).rejects.toThrow(/two periods/);
  });

  test("credibility lies within 0 and 1, whatever the row order and the other segments", {
    timeout: 60_000,
  }, async () => {
    const cell = fc.tuple(fc.integer({ min: 0, max: 50 }), fc.integer({ min: 1, max: 500 }));
    const book = fc
      .array(cell, { minLength: 9, maxLength: 9 })
      .map((cells) => cells.map((pair, i) => `y,${i % 3},${2020 + Math.floor(i / 3)},${pair}`));
    const files = book.chain((rows) =>
      fc.tuple(fc.constant(rows), fc.shuffledSubarray([...rows, ...EVEN], { minLength: 13 })),
    );
    await fc.assert(
      fc.asyncProperty(files, fc.constantFrom("unbiased", "iterative"), async ([alone, mixed], estimator) => {
        const own = (await straub(alone, "--estimator", estimator)).table("credibility");
        for (const row of own) expect(Math.abs(row.credibility - 0.5)).toBeLessThanOrEqual(0.5);
        const among = (await straub(mixed, "--estimator", estimator))
          .table("credibility")
          .filter(({ line }) => line === "y");
        const estimates = Object.fromEntries(among.map(({ risk, estimate }) => [risk, estimate]));
        expectFigures(
          own.map(({ risk }) => estimates[risk]),
          own.map(({ estimate }) => Number(estimate)),
        );
      }),
      { seed: 4, numRuns: 20 },
    );
  });
});

test("under every rule, credibility lies within 0 and 1 and never falls as volume grows", {
  timeout: 60_000,
}, async () => {
  const rule = fc
    .integer({ min: 100, max: 5000 })
    .chain((n) =>
      fc.constantFrom(
        ["--k", n],
        ["--standard", n],
        ["--standard", n, "--step", 0.05],
        ["--standard", n, "--bands", 0.1],
      ),
    );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(8000), { minLength: 1 }), rule, async (volumes, flags) => {
      const rows = volumes.toSorted((a, b) => a - b).map((volume, i) => `${i},${volume}`);
      const bounded = [0, ...z(await credibility(csv("risk,claims", rows), flags)).map(Number), 1];
      expect(bounded).toEqual(bounded.toSorted((a, b) => a - b));
    }),
    { seed: 4, numRuns: 25 },
  );
});

test("a complement without its % sign is warned of", async () => {
  const risks = csv("risk,claim_count,loss_ratio", "A,100,60%", "B,400,72%");
  const warnings = async (complement) =>
    (await credibility(risks, ["--standard", 1082, "--value", "loss_ratio", "--complement", complement])).stderr;
  expect([await warnings("65"), await warnings("65%")]).toEqual([expect.stringMatching(/warning: .*% sign/), ""]);
});
