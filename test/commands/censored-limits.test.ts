import { describe, expect, test } from "vitest";
import { hasShared, readCsv } from "../support/cli.js";
import { csv, expectFigures, referenceFile, step } from "../support/steps.js";

const CENSORED = ["losses,policy_limit", "10000,25000", "25000,25000", "10000,100000", "80000,100000"];
const means = async (lines, limits, ...flags) =>
  (await step("limits", csv(lines), "--limits", limits, flags)).column("increased-limits", "limited_average_severity");

test("Kaplan-Meier gives a claim at its policy limit the fate of the larger ones", async () => {
  // Half of the claims are 10,000, and the curve stays at a half until 80,000.
  expectFigures(
    await means(CENSORED, "unlimited,25000,100000", "--policy-limit", "policy_limit"),
    [17500, 45000, 45000],
  );
});

test("a layer is averaged over the policies that cover it", async () => {
  // Above 25,000 only the last two claims count: (0 + 55,000) / 2.
  expectFigures(
    await means(CENSORED, "25000,100000", "--policy-limit", "policy_limit", "--model", "layers"),
    [17500, 45000],
  );
});

test("the data say nothing above a largest claim that is cut off", () =>
  expect(means(CENSORED.slice(0, 3), "25000,50000", "--policy-limit", "policy_limit")).rejects.toThrow(
    "cut off at 25000",
  ));

test("a policy limit that is not read draws a warning, and a note that names the flag", async () => {
  const { stderr } = await step("limits", csv(CENSORED), "--limits", "25000,100000");
  expect(stderr).toMatch(/--policy-limit[\s\S]*warning: .*taken as whole/);
});

test("one exponential has the losses over the whole claims as its mean", async () => {
  const mean = 125000 / 3;
  const found = await means(
    CENSORED,
    "25000,unlimited",
    "--policy-limit",
    "policy_limit",
    "--model",
    "mixed-exponential",
    "--components",
    1,
  );
  expectFigures(found, [mean * (1 - Math.exp(-25000 / mean)), mean], 5);
});

test("a lognormal curve of whole claims has the mean and spread of their logarithms", async () => {
  // mu = ln 100 and sigma = ln 10. At the median, the limited mean is the mean × Φ(-sigma) + 50, and Φ(-2.302585) = 0.0106511.
  const mean = 100 * Math.exp(Math.LN10 ** 2 / 2);
  expectFigures(
    await means(["losses", "10", "1000"], "100,unlimited", "--model", "lognormal"),
    [mean * 0.0106511 + 50, mean],
    3,
  );
});

test("a Pareto curve meets its likelihood equations, and light-tailed claims have none", async () => {
  const sizes = [1, 3, 10, 30, 100, 3000];
  const run = await step("limits", csv("losses", sizes), "--limits", 100, "--model", "pareto");
  const [alpha, theta] = ["alpha", "theta"].map((name) => Number(run.column("severity-curve", name)));
  const average = (of) => sizes.reduce((total, x) => total + of(x), 0) / sizes.length;
  expect(average((x) => Math.log(1 + x / theta))).toBeCloseTo(1 / alpha, 9);
  expect(average((x) => theta / (x + theta))).toBeCloseTo(alpha / (alpha + 1), 9);
  await expect(means(["losses", "9", "10", "11"], "100", "--model", "pareto")).rejects.toThrow("too light");
});

describe("rows that are not one claim each", () => {
  const rows = ["1,2020-01-01,80000", "1,2020-06-01,80000", "2,2020-02-01,40000"];
  test("payments are added by claim", async () => {
    expectFigures(await means(["claim_id,transaction_date,losses", ...rows], "100000,300000"), [70000, 100000]);
  });
  test("valuations are refused", () =>
    expect(means(["claim_id,valuation_date,losses", ...rows], "100000")).rejects.toThrow(
      "Keep only the latest valuation",
    ));
});

describe.skipIf(!hasShared)("1,500 liability claims, against scipy and R's survival package", () => {
  test.each([
    ["ignoring_censoring", []],
    ["kaplan_meier", ["--policy-limit", "policy_limit"]],
    ...Object.entries({
      by_layer: "layers",
      lognormal: "lognormal",
      pareto: "pareto",
      mixed_exponential_3: "mixed-exponential",
    }).map(([name, model]) => [name, ["--policy-limit", "policy_limit", "--model", model]]),
  ])("%s", async (model, flags) => {
    const limits = "25000,50000,100000,300000,500000,1000000";
    const run = await step("limits", referenceFile("liability-censored", "claims.csv"), "--limits", limits, flags);
    const expected = readCsv(referenceFile("liability-censored", "expected.csv")).filter((row) => row.model === model);
    expect(expected.length).toBeGreaterThanOrEqual(12);
    for (const { term, quantity, value } of expected) {
      const [name, index] = term.split(/[=_]/);
      const column = { limited_mean: "limited_average_severity", factor: "increased_limit_factor" }[quantity];
      const actual = column
        ? run.table("increased-limits").find(({ limit }) => limit === index)[column]
        : run.column(index ? "severity-components" : "severity-curve", name || quantity)[(index ?? 1) - 1];
      expect(actual / value, `${term} ${quantity}`).toBeCloseTo(1, 9);
    }
  });
});
