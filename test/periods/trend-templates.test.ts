import { describe, expect, test } from "vitest";
import { expectFigures } from "../support/steps.js";
import { built, quarters } from "./support.js";

describe("fits", () => {
  // Flat through 2020, and then up 2% a quarter.
  const bent = quarters("quarter,cost,index", 12, (i) => [100 * 1.02 ** Math.max(i - 3, 0), 50 * 1.01 ** i]);
  const fits = (parameters, more = "", files = {}) =>
    built(
      `
inputs:
  trend_data: { file: data.csv, keys: [quarter] }
${more}
exhibits:
  fits: { use: trend-fits, with: { period: quarter, ${parameters} } }`,
      { "data.csv": bent, ...files },
    );

  test("each window of a table is fitted, for each of several series", async () => {
    const filing = await fits("series: [cost, index], windows: windows", "  windows: { file: w.csv, keys: [window] }", {
      "w.csv": "window,first,last\nearly,2020Q1,2020Q4\nlate,2021Q2,2022Q3\n",
    });
    expect(filing.column("trend", "points")).toEqual(["4", "6", "4", "6"]);
    expectFigures(filing.column("trend", "annual_change"), [0, 1.02 ** 4 - 1, 1.01 ** 4 - 1, 1.01 ** 4 - 1]);
    expect(filing.said).toBe("");
  });

  test("points count back from the last of the window", async () => {
    const filing = await fits("value: trend_data.cost, last: 2020, points: [3]");
    expect(filing.column("trend", "first_period")).toEqual(["2020-06-30"]);
    expectFigures(filing.column("trend", "annual_change"), [0]);
  });

  test("a point that is left out has no weight, and one that matches no row is refused", async () => {
    const without = (keys) =>
      fits("value: trend_data.cost", `selections:\n  excluded_point: { by: quarter, value: { ${keys} } }`);
    const filing = await without("2020Q1: yes, 2020Q2: yes, 2020Q3: yes");
    expectFigures(filing.column("trend", "annual_change"), [1.02 ** 4 - 1]);
    await expect(without("2019Q1: yes")).rejects.toThrow(/matches no row/);
  });

  test("a window with no points is refused", async () => {
    await expect(fits("value: trend_data.cost, first: 2030")).rejects.toThrow(/fewer than two points/);
  });
});

describe("the selection of loss trend", () => {
  const data = quarters("quarter,earned_exposure,claim_count,paid_losses", 8, (i) => [
    1000,
    50 * 0.99 ** i,
    50 * 0.99 ** i * 2000 * 1.02 ** i,
  ]);
  const selected = (selections) =>
    built(
      `
inputs:
  trend_data: { file: data.csv, keys: [quarter] }
  experience: { file: years.csv, keys: [year] }
selections: { effective_date: 2023-01-01, policy_term_months: 12, ${selections} }
exhibits:
  selection: { use: trend-selection, with: { points: [4, 8] } }
  factors: { use: projection-factors }`,
      { "data.csv": data, "years.csv": "year\n2021\n" },
    );

  test("the fits, last year's and this year's stand together, and the selection trends the losses", async () => {
    const filing = await selected("frequency_trend: -2%, severity_trend: 6%, prior_loss_trend: 5%");
    expect(filing.column("trend-selection", "points")).toEqual(["4", "8", "prior", "selected"]);
    const [fitted, chosen] = [(0.99 * 1.02) ** 4 - 1, 0.98 * 1.06];
    expectFigures(filing.column("trend-selection", "pure_premium"), [fitted, fitted, 0.05, chosen - 1]);
    expectFigures(filing.column("loss-trend-factors", "trend_factor"), [chosen ** 2.5]);
    expect(filing.said).toBe("");
  });

  test("the longest fit stands in for a part that is not selected", async () => {
    const filing = await selected("severity_trend: 6%");
    expectFigures(filing.column("loss-trend-factors", "trend_factor"), [(0.99 ** 4 * 1.06) ** 2.5]);
  });

  test("a selected pure premium trend is taken as it is", async () => {
    expectFigures((await selected("loss_trend: 3%")).column("loss-trend-factors", "trend_factor"), [1.03 ** 2.5]);
  });
});

describe("California's table", () => {
  const SEASONS = [1.3, 0.9, 0.8, 1];
  const header = "earned_exposure,on_level_premium,closed_claims,paid_losses";
  const table = (data) =>
    built(
      `
inputs: { trend_data: { file: data.csv, keys: [period], columns: { period: ${data.split(",")[0]} } } }
exhibits: { trend: { use: california-trend } }`,
      { "data.csv": data },
    );

  test("years that end in each of 24 quarters are fitted, whether the file has quarters or those years", async () => {
    // Severity grows 8% a year in even steps, and every year has the same seasons.
    const single = quarters(`quarter,${header}`, 27, (i) => [
      100,
      5e4 * 1.005 ** i,
      10 * SEASONS[i % 4],
      1e4 * 1.02 ** i,
    ]);
    const years = quarters(`year_ending,${header}`, 24, (i) => [400, 2e5 * 1.005 ** i, 40, 4e4 * 1.02 ** i]);
    for (const filing of [await table(single), await table(years)]) {
      expect(filing.column("california-trend", "points").slice(0, 5)).toEqual(["8", "12", "16", "20", "24"]);
      expectFigures(
        filing.column("california-trend", "annual_change"),
        [1.005, 1, 1.02].flatMap((step) => Array(5).fill(step ** 4 - 1)),
      );
    }
  });

  test("too few quarters are refused", async () => {
    await expect(table(quarters(`quarter,${header}`, 24, () => [1, 1, 1, 1]))).rejects.toThrow(
      /24 quarters give 21 rolling years/,
    );
  });
});

describe("trend factors", () => {
  const factors = (use, selections, experience = "year\n2021\n2022\n2023\n", more = "", files = {}) =>
    built(
      `
inputs:
  experience: { file: years.csv, keys: [year] }
${more}
selections: { effective_date: 2024-01-01, policy_term_months: 12, ${selections} }
exhibits: { ${use} }`,
      { "years.csv": experience, ...files },
    );
  const projection = "factors: { use: projection-factors }";

  test("a year after the pivot date takes only the second step", async () => {
    const steps =
      "pivot_date: 2022-01-01, past_loss_trend: 5%, loss_trend: 20%, past_premium_trend: 0%, premium_trend: 2%";
    const filing = await factors(projection, steps);
    expectFigures(filing.column("loss-trend-factors", "trend_factor"), [
      1.05 ** 0.5 * 1.2 ** 3,
      1.2 ** 2.5,
      1.2 ** 1.5,
    ]);
    expectFigures(filing.column("premium-trend-factors", "trend_factor"), [1.02 ** 2.5, 1.02 ** 2.5, 1.02 ** 1.5]);
    expect(filing.said).toBe("");
  });

  test.each([
    ["loss_trend: 4%", "year\n2023\n2026\n", /a trend period is negative/],
    ["loss_trend: 4%", "year\n2003\n", /over ten years/],
    ["loss_trend: 4%, past_loss_trend: 1%, pivot_date: 2032-01-01", undefined, /no time to run/],
    ["loss_trend: 1.04", undefined, /If it is a factor, write 4%/],
  ])("%s with %j draws a warning", async (selections, experience, message) => {
    expect((await factors(projection, selections, experience)).said).toMatch(message);
  });

  test("policy years are told from their header, and a basis that goes against it draws a warning", async () => {
    const told = await factors(projection, "loss_trend: 10%", "Policy Year\n2022\n");
    expectFigures(told.column("loss-trend-factors", "trend_years"), [2]);
    expect(told.said).toMatch(/headed as policy years, and are taken as such/);
    const use = "factors: { use: projection-factors, with: { basis: accident } }";
    const given = await factors(use, "loss_trend: 10%", "Policy Year\n2022\n");
    expectFigures(given.column("loss-trend-factors", "trend_years"), [2.5]);
    expect(given.said).toMatch(/but the basis is accident/);
  });

  test("a part year is trended from its own middle", async () => {
    const filing = await factors(projection, "loss_trend: 10%, experience_end: 2023-06-30");
    expect(filing.column("loss-trend-factors", "experience_date")).toEqual(["2021-07-01", "2022-07-01", "2023-04-01"]);
    await expect(factors(projection, "loss_trend: 1%, experience_end: 2022-06-30")).rejects.toThrow(
      /2023 begins after/,
    );
  });

  test("premium goes to the latest average written premium, and on from its date", async () => {
    const filing = await factors(
      `fits: { use: premium-trend-fits, with: { period: period_end, two_step: yes } }, ${projection}`,
      "premium_trend: 2%",
      "year,earned_premium,earned_exposure\n2022,5000,10\n",
      "  premium_trend_data: { file: written.csv, keys: [period_end] }",
      {
        "written.csv":
          "year_ending,written_premium_current_level,written_exposure\n2023-03-31,5400,10\n2023-06-30,5500,10\n",
      },
    );
    expect(filing.column("latest-average-premium", "average_date")).toEqual(["2023-01-01"]);
    expectFigures(filing.column("premium-trend-fits", "annual_change"), [(55 / 54) ** 4 - 1]);
    expectFigures(filing.column("premium-trend-factors", "trend_factor"), [1.1 * 1.02 ** 1.5]);
  });

  test.each([
    ["level: experience.wage", "year,wage\n2021,800\n2022,840\n2023,924\n", [1.155, 1.1, 1]],
    ["change: experience.wage", "year,wage\n2021,\n2022,5%\n2023,10%\n", [1.155, 1.1, 1]],
    ["by: []", undefined, [1.03 ** 2, 1.03, 1]],
  ])("wages with %s reach the latest level, and grow from there", async (history, experience, toLatest) => {
    const filing = await factors(
      `wages: { use: exposure-trend, with: { of: Wage, ${history} } }`,
      "wage_trend: 3%",
      experience,
    );
    expectFigures(
      filing.column("exposure-trend-factors", "trend_factor"),
      toLatest.map((factor) => factor * 1.03 ** 1.5),
    );
    expect([filing.title("exposure-trend-factors"), filing.said]).toEqual(["Wage trend factors", ""]);
  });
});
