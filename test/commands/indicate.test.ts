import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csv, expectFigures, step } from "../support/steps.js";

const HEADER = "year,earned_premium,incurred_losses,claim_count,earned_exposure";
const EXPERIENCE = [HEADER, "2022,1000,500,100,10", "2023,3000,2100,300,10"];
const NO_TREND = ["--effective", "2025-01-01", "--loss-trend", 0, "--premium-trend", 0];
const COSTS = ["--variable-expense", "15%", "--profit", "5%"];
const indicate = (flags, lines = EXPERIENCE) => step("indicate", csv(...lines), NO_TREND, COSTS, flags.flat());
const change = async (...flags) => (await indicate(flags)).column("indication", "indicated_change");

describe("the loss ratio method", () => {
  test("loads the ratio of the totals for every cost", async () => {
    const flags = [
      ["--ulae", "10%", "--fixed-expense", "6%", "--catastrophe", "2%", "--catastrophe-load", "4%"],
      ["--reinsurance", "1%", "--investment-income", "3%", "--residual-market", "0.8%"],
    ];
    expectFigures(await change(...flags), [
      (0.65 * 1.1 * 1.04 + 0.02 + 0.01 + 0.06) / (1 - 0.15 - 0.008 - 0.05 + 0.03) - 1,
    ]);
  });

  test("weights the years, oldest first, and counts no claims from a year without weight", async () => {
    expectFigures(await change("--weights", "40%,60%"), [(0.4 * 0.5 + 0.6 * 0.7) / 0.8 - 1]);
    const run = await indicate(["--weights", "0,1", "--standard", 1200, "--complement-change", "0%"]);
    expect(run.column("indication", "credibility")).toEqual(["0.5"]);
  });

  test.each([
    [["--complement-change", "4%"], 0.5 * (0.65 / 0.8 - 1) + 0.5 * 0.04],
    [["--complement-loss-ratio", "75%"], 0.7 / 0.8 - 1],
    [
      ["--prior-indication", "10%", "--prior-change", "-2%", "--prior-years", 1],
      0.5 * (0.65 / 0.8 - 1) + 0.5 * (1.1 / 0.98 - 1),
    ],
  ])("weights by credibility against %j", async (complement, expected) => {
    expectFigures(await change("--standard", 1600, complement), [expected]);
  });

  test.each([
    // Accidents move from mid-2023 to the start of 2026, and written dates from the start of 2023 to mid-2025.
    [[], 2.5, 2.5],
    [["--term", 6], 2.25, 2.25],
    [["--in-effect", 24], 3, 3],
    [["--basis", "policy"], 2, 2],
    [["--year-end", 6], 3, 3],
  ])("trends to the policies of the new rates, given %j", async (flags, lossYears, premiumYears) => {
    const run = await indicate([flags, "--loss-trend", "6%", "--premium-trend", "-1%"]);
    const latest = run.table("projected-experience")[1];
    expectFigures([latest.loss_trend_factor, latest.premium_trend_factor], [1.06 ** lossYears, 0.99 ** premiumYears]);
  });

  test("develops the losses by a wide triangle, and brings premium to current rates", async () => {
    const triangle = csv("AY,12,24", "2022,400,500", "2023,2100,");
    const history = csv("Effective Date,Rate Change", "2023-01-01,10%");
    const run = await indicate(["--triangle", triangle, "--tail", 1.02, "--rate-changes", history]);
    // Half of 2023's earned premium was written before the change.
    const premium = 1000 * 1.1 + (3000 * 1.1) / 1.05;
    expectFigures(run.column("indication", "loss_ratio"), [((500 + 2100 * 1.25) * 1.02) / premium]);
    expect(run.stderr).toBe("");
  });

  test("warns where the losses are not the triangle's latest, unless the file gives their ages", async () => {
    const triangle = csv("origin,12,24", "2022,4000,5000", "2023,9000,");
    expect((await indicate(["--triangle", triangle])).stderr).toMatch(/losses of 2022 are 500, but the triangle/);
    const aged = await indicate(["--triangle", triangle], ["year,age,premium,losses", "2022,12,100,40"]);
    expect([aged.stderr.includes("warning"), ...aged.column("indication", "loss_ratio")]).toEqual([false, "0.5"]);
  });

  test("never develops ultimate losses again, or adjusts on-level premium again", async () => {
    const lines = ["year,on_level_premium,ultimate_losses", "2022,1000,999"];
    const run = await indicate(["--triangle", csv("origin,12,24", "2021,2,3", "2022,400,")], lines);
    expect(run.column("indication", "loss_ratio")).toEqual(["0.6"]);
    await expect(indicate(["--rate-changes", csv("effective_date,change", "2023-01-01,10%")], lines)).rejects.toThrow(
      /earned_premium/,
    );
  });

  test("takes factors from the file's own columns", async () => {
    const lines = [
      "year,premium,losses,ldf,on_level_factor,loss_trend_factor,premium_trend_factor",
      "2023,100,50,1.2,1.25,1.1,0.8",
    ];
    expect((await step("indicate", csv(lines), COSTS)).column("indication", "loss_ratio")).toEqual(["0.66"]);
  });

  test("splits a file of expenses into fixed and variable", async () => {
    const expenses = csv("category,ratio,fixed_share", "general,8%,75%", "commission,13%,0");
    const run = await step("indicate", csv(EXPERIENCE), NO_TREND, "--expenses", expenses, "--profit", "5%");
    expectFigures(run.column("indication", "indicated_change"), [(0.65 + 0.06) / 0.8 - 1]);
  });

  test("row order and other segments change nothing", () => {
    const year = fc.tuple(
      fc.integer({ min: 500, max: 9999 }),
      fc.integer({ min: 0, max: 9999 }),
      fc.integer({ min: 0, max: 500 }),
    );
    const history = csv("effective_date,change", "2021-04-01,7%");
    const flags = [
      "--loss-trend",
      "5%",
      "--rate-changes",
      history,
      "--weights",
      "20%,30%,50%",
      "--standard",
      1082,
      "--complement-change",
      "1%",
    ];
    return fc.assert(
      fc.asyncProperty(fc.array(year, { minLength: 3, maxLength: 3 }), async (years) => {
        const lines = years.map((figures, i) => `${2021 + i},${figures},1`);
        const [alone] = (await indicate(flags, [HEADER, lines])).table("indication");
        const mixed = [
          `line,${HEADER}`,
          lines.toReversed().flatMap((line) => [`A,${line}`, `B,${line.slice(0, 4)},9,9,9,9`]),
        ];
        expect((await indicate([flags, "--by", "line"], mixed)).table("indication")[0]).toEqual({
          line: "A",
          ...alone,
        });
      }),
      { seed: 20265, numRuns: 8 },
    );
  });
});

describe("the pure premium method", () => {
  test("loads amounts for each exposure, and weights against a pure premium", async () => {
    const flags = ["--method", "pure-premium", "--fixed-expense", 12, "--catastrophe", 5, "--reinsurance", 3];
    const run = await indicate([flags, "--credibility", "60%", "--complement-pure-premium", 155]);
    // 0.6 x 130 + 0.4 x 155 is 140, and the average premium is 200.
    expect(run.table("indication")).toMatchObject([
      { indicated_rate: "200", current_rate: "200", indicated_change: "0" },
    ]);
  });

  test("agrees with the loss ratio method on the same data", async () => {
    const trends = ["--loss-trend", "5%", "--premium-trend", "2%", "--ulae", "8%"];
    expectFigures(await change("--method", "pure-premium", trends), (await change(trends)).map(Number));
  });
});

test("a rate typed as 5 is warned of", async () => {
  const { stderr } = await indicate(["--loss-trend", 5, "--ulae", 9, "--fixed-expense", 7]);
  expect(["5%", "9%", "7%"].filter((rate) => !stderr.includes(`If you meant ${rate}`))).toEqual([]);
});

test.each([
  [[...COSTS], /a loss trend must be given, even if it is zero/],
  [["--loss-trend", 0, ...COSTS], /a premium trend must be given/],
  [[...NO_TREND.slice(2), ...COSTS], /--effective 2026-01-01/],
  [[...NO_TREND], /expenses must be given/],
  [[...NO_TREND, "--variable-expense", "95%", "--profit", "5%"], /100.0% of premium, and leave nothing/],
  [[...NO_TREND, ...COSTS, "--standard", 1082], /needs one complement/],
  [[...NO_TREND, ...COSTS, "--complement-change", "1%"], /has no weight unless/],
  [[...NO_TREND, ...COSTS, "--weights", "1"], /1 weights for 2 years/],
  [[...NO_TREND, ...COSTS, "--past-loss-trend", "1%"], /needs the --pivot/],
  [[...NO_TREND, ...COSTS, "--latest", 3], /needs a --triangle/],
  [
    [...NO_TREND, ...COSTS, "--method", "pure-premium", "--fixed-expense", "7%"],
    /--fixed-expense: .* a percentage, but an amount/,
  ],
])("refuses %j", (flags, message) => expect(step("indicate", csv(EXPERIENCE), flags)).rejects.toThrow(message));
