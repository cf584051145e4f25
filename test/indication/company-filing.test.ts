import { describe, expect, test } from "vitest";
import { open, rowsOf } from "../support/filing.js";
import { expectFigures } from "../support/steps.js";
import { filingOf, findings } from "./support.js";

const column = (filing, exhibit, name) => rowsOf(filing, exhibit, "full").map((row) => row[name]);

describe("the spread of the large loss ratios", () => {
  // Excess over capped losses is 10%, 20% and 60%, and the large claims are 1%, 2% and 3% of all.
  const lines = [
    "year,incurred_losses,claims,large,whole",
    "2022,11000,100,1,2000",
    "2023,12000,100,2,4000",
    "2024,16000,100,3,9000",
  ];
  const given = { claims: "experience", amount: "experience.whole", count: "experience.large", threshold: 1000 };
  const build = (more) =>
    open(
      filingOf({ experience: [["year"], lines] }, {}, { large: { use: "large-losses", with: { ...given, ...more } } }),
    );

  test.each([
    ["sample", 2],
    ["population", 3],
  ])("is given with a %s standard deviation", async (statistics, divisor) => {
    const filing = await build({ statistics, all_claims: "experience.claims" });
    const spread = (mean, squares) => {
      const deviation = Math.sqrt(squares / divisor);
      return [mean, deviation, deviation / mean, (1.959964 * deviation) / Math.sqrt(3)];
    };
    expectFigures(column(filing, "large-losses", "excess_ratio").slice(4), spread(0.3, 0.14), 6);
    expectFigures(column(filing, "large-losses", "claim_share").slice(4), spread(0.02, 0.0002), 6);
    expectFigures(column(filing, "large-loss-load", "factor"), [1.3]);
  });
});

describe("an expense history", () => {
  const lines = [
    "year,written_premium,earned_premium,commission,general,Premium Tax,Total,remark",
    "2023,1000,800,100,40,20,160,audited",
    "2024,3000,2000,360,140,90,590,",
  ];
  const build = (categories, left_out = []) =>
    open(
      filingOf(
        { expense_history: [["year"], lines] },
        {},
        { all: { use: "expense-history", with: { categories, left_out } } },
      ),
    );

  test("adds up the categories for each year and each average", async () => {
    const filing = await build(["commission", "general", "premium_tax"]);
    const totals = ["2023", "2024", "average", "weighted"].map((year) =>
      String(filing.figure("expense-ratios.ratio", { category: "total", year })),
    );
    expectFigures(totals, [0.17, 0.22, 0.195, 570 / 4000 + 180 / 2800]);
    expect(filing.warnings).toEqual([]);
  });

  test("warns of a category that is left out, unless that is meant", async () => {
    expect(await findings(build(["commission", "general"]))).toMatch(
      /warning: .*also has "Premium Tax", which the provisions leave out/,
    );
    expect(await findings(build(["commission", "general"], ["premium_tax"]))).toBe("");
  });
});

describe("the return on surplus from the annual statement", () => {
  const statement = [
    "year,invested_assets,realized_gains,earned_premium,unearned_premium,incurred_losses,unpaid_losses",
    "2022,1000,,,,,",
    "2023,1400,52,,400,,700",
    "2024,1400,-26,1000,600,600,1100",
  ];
  const income = ["asset,income,tax_rate", "bonds,50,20%", "municipals,10,0%"];
  const build = ({ lines = income, selections = {} } = {}) =>
    open(
      filingOf(
        { statement: [["year"], statement], investment_income: [["asset"], lines] },
        { profit: "5%", income_tax: "20%", investment_expense: 10, premium_to_surplus: 2, ...selections },
        {
          yield: { use: "statement-yield" },
          funds: {
            use: "investable-funds",
            with: { prepaid_expense: "16%", agents_balances: "10%", loss_ratio: "60%" },
          },
          return: { use: "return-on-surplus" },
        },
      ),
    );

  test("finds the yield and the funds, and taxes the yield once", async () => {
    const filing = await build();
    // (50 - 8) / 1400 + 0.8 x 26 / 2600, and (500 x 0.8 - 100 + 600 x 1.5) / 1000.
    expectFigures(column(filing, "return-on-surplus", "yield"), [0.038]);
    expectFigures(column(filing, "return-on-surplus", "funds"), [1.2]);
    expectFigures(column(filing, "return-on-surplus", "return_on_surplus"), [(0.04 + 0.038 * 1.2) * 2 + 0.038]);
    expect(filing.warnings).toEqual([]);
  });

  test.each([
    [{ lines: [income[0], "bonds,50,21"] }, /error: .*tax rate on bonds is 2100.00%/],
    [{ lines: [income[0], "bonds,50000,21%"] }, /warning: .*both are in the same units/],
    [{ selections: { investment_expense: -10 } }, /warning: .*below zero/],
  ])("is checked: %j", async (changes, finding) => expect(await findings(build(changes))).toMatch(finding));
});

describe("trend periods", () => {
  const build = (date, given = {}, selections = {}) =>
    open(
      filingOf(
        {},
        { effective_date: "2026-01-01", average_accident_date: { by: "year", value: { 2023: date } }, ...selections },
        { trend: { use: "trend-factors", with: { years: [2023, 2024], trend: "5%", ...given } } },
      ),
    );

  test("start from a selected average date", async () => {
    expectFigures(column(await build("2023-10-01"), "trend-factors", "trend_years"), [3.25, 2.5]);
  });

  test("may be counted in days, in both steps", async () => {
    const filing = await build(
      "2023-10-01",
      { pivot_date: "2025-01-01", past_trend: "2%" },
      { trend_days_in_year: 365 },
    );
    expectFigures(column(filing, "trend-factors", "past_years"), [458 / 365, 184 / 365]);
    expectFigures(column(filing, "trend-factors", "future_years"), [2, 2]);
  });

  test("warn of an average date in another year", async () => {
    expect(await findings(build("2022-10-01"))).toMatch(/warning: .*average date of 2023 .*far from the usual/);
  });
});

test("writings give an average price, a frequency per 100 units, and the step to the current price", async () => {
  const lines = ["quarter,written_premium,written_exposure,claims", "2024Q1,8000,80,1", "2024Q2,9600,80,6"];
  const filing = await open(
    filingOf(
      { written: [["quarter"], lines] },
      { current_average_premium: 128 },
      {
        earning: { use: "earned-from-written", with: { new_book: "yes" } },
        levels: { use: "average-premium-levels", with: { rows: "earned-premium", year: "quarter" } },
        fits: {
          use: "loss-trend-fits",
          with: {
            data: "written",
            period: "quarter",
            claims: "written.claims",
            exposure: "earned_premium.earned_exposure",
            frequency_per: 100,
          },
        },
      },
    ),
  );
  // The quarters earn 10 and 30 units, and premium of 1,000 and 3,200.
  expectFigures(column(filing, "earned-premium", "average_written_premium"), [100, 120]);
  expectFigures(column(filing, "loss-measures", "frequency"), [10, 20]);
  expectFigures(column(filing, "on-level-factors", "change"), [undefined, 1 / 15, 0.2]);
  expectFigures(column(filing, "on-level-factors", "on_level_factor"), [1.28, 1.2, 1]);
});

test("Cape Cod shows each year's own loss rate, and the projection finds ultimates that are selected by year", async () => {
  const lines = [
    "year,earned_premium,paid,incurred_losses,ldf,trend",
    "2023,1000,400,500,1.25,1.2",
    "2024,1000,100,300,2,1",
  ];
  const years = { rows: "experience", origin: "year" };
  const [incurred, ldf] = ["experience.incurred_losses", "experience.ldf"];
  const filing = await open(
    filingOf(
      { experience: [["year"], lines] },
      { method_weight: { by: "method", value: { paid: "100%" } } },
      {
        cod: { use: "cape-cod", with: { ...years, amount: incurred, ldf, trend_factor: "experience.trend" } },
        chosen: {
          use: "selected-ultimates",
          with: { ...years, paid: "experience.paid", incurred, paid_ldf: 2.5, incurred_ldf: ldf },
        },
        projection: { use: "projected-experience", with: { loss_trend_factor: 1 } },
      },
    ),
  );
  expectFigures(column(filing, "cape-cod", "own_loss_rate"), [600 / 800, 300 / 500, 900 / 1300]);
  expectFigures(column(filing, "projected-experience", "projected_losses"), [1000, 250, 1250], 6);
});
