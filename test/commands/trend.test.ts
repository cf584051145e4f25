import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inline, rowsOf } from "../support/filing.js";
import { csv, expectFigures, step } from "../support/steps.js";

const trend = (...args) => step("trend", ...args);
const changes = (run) => run.column("trend", "annual_change");
const GROWING = [1000, 1100, 1210, 1331];

describe("fits", () => {
  test.each([
    ["Accident Year", "2020 2021 2022 2023", 1],
    ["period_end", "2020-03-31 2020-06-30 2020-09-30 2020-12-31", 4],
    ["Month", "2020-01-15 2020-02-15 2020-03-15 2020-04-15", 12],
    ["date", "12/31/2019 1/31/2020 2/29/2020 3/31/2020", 12],
    ["quarter", "2019Q4 2020Q1 2020Q2 2020Q3", 4],
    ["Quarter", "Q4-2019 Q1-2020 Q2-2020 Q3-2020", 4],
    ["period", "2019H2 2020H1 2020H2 2021H1", 2],
    ["month", "201911 201912 202001 202002", 12],
    ["year", "2010-11 2011-12 2012-13 2013-14", 1],
    ["year", "2008-09 2009-10 2010-11 2011-12", 1],
    ["Fiscal Year", "FY98 FY99 FY00 FY01", 1],
    ["quarter", "2021-3 2021-4 2022-1 2022-2", 4],
    ["quarter", "202103 202104 202201 202202", 4],
    ["Half", "H2-2019 H1-2020 H2-2020 H1-2021", 2],
    ["quarter", "2021Q1 2021-06-30 2021Q3 12/31/2021", 4],
    ["quarter", "1 2 3 4", 4],
    ["Year,Quarter", "2019,4 2020,1 2020,2 2020,3", 4],
  ])("10%% a point is annualised from %s: %s", async (header, periods, perYear) => {
    const run = await trend(
      csv(
        `${header},severity`,
        periods.split(" ").map((period, i) => `${period},${GROWING[i]}`),
      ),
    );
    expectFigures(changes(run), [1.1 ** perYear - 1]);
    expect([run.column("trend", "points"), run.stderr]).toEqual([["4"], ""]);
  });

  test("each window takes the latest points", async () => {
    const run = await trend(csv("year,value", "2020,100", "2021,100", "2022,121"), "--points", "2,all");
    expectFigures(changes(run), [0.21, 0.1]);
    expectFigures(run.column("trend", "r_squared"), [1, 0.75]);
  });

  test("a window may lie anywhere, leave points out, and take several columns", async () => {
    const file = csv("year,a,b,memo", "2018,1,1,7", "2019,100,10,see below", "2020,5,5,", "2021,121,40,", "2022,1,1,");
    const run = await trend(file, "--value", "a,b", "--from", 2019, "--to", "12/31/2021", "--exclude", 2020);
    expect(run.column("trend", "series")).toEqual(["a", "b"]);
    expectFigures(changes(run), [0.1, 1]);
  });

  test("a month is left out by its label, though the file's are spelled as dates", async () => {
    const run = await trend(csv("month,value", "Jan-20,100", "Feb-20,1", "Mar-20,102.01"), "--exclude", "Feb-20");
    expectFigures(changes(run), [1.01 ** 12 - 1]);
  });

  test("rolling years take out the seasons, and are not rolled twice", async () => {
    const rows = [10, 40, 20, 30, 20, 51].map((losses, i) => `${2020 + (i >> 2)}Q${(i % 4) + 1},1,${losses}`);
    for (const flags of [[], ["--value", "losses"]]) {
      // The years add up to 100, 110 and 121.
      expectFigures(changes(await trend(csv("quarter,claims,losses", rows), "--rolling", 4, flags)), [0.4641]);
      const rolled = await trend(csv("year_ending,claims,losses", rows), "--rolling", 4, flags);
      expect(rolled.stderr).toMatch(/already covers 12 months/);
    }
  });

  test("a straight line gives its slope over the last fitted value", async () => {
    const run = await trend(csv("year,value", "2020,10", "2021,14", "2022,12"), "--fit", "linear");
    expectFigures(run.column("trend-fitted-values", "fitted"), [11, 12, 13]);
    expectFigures([...changes(run), ...run.column("trend", "r_squared")], [1 / 13, 0.25]);
  });

  test("a weight of 2 counts as the point twice", async () => {
    // (0, 10), (1, 14), (2, 12), (2, 12): Sxy = 2, Sxx = 2.75, Syy = 8.
    const run = await trend(
      csv("year,value,n", "2020,10,1", "2021,14,1", "2022,12,2"),
      "--fit",
      "linear",
      "--weight",
      "n",
    );
    expectFigures([...run.column("trend", "annual_amount"), ...run.column("trend", "r_squared")], [2 / 2.75, 4 / 22]);
  });

  test("a missing point is reported, and the rest keep their places in time", async () => {
    const run = await trend(csv("quarter,value", "2020Q1,1000", "2020Q2,1100", "2020Q4,1331"));
    expectFigures(changes(run), [0.4641]);
    expect(run.stderr).toMatch(/evenly spaced.*2020Q4/);
  });

  test("a flat series has no trend and no R-squared", async () => {
    const run = await trend(csv("year,value", "2020,7", "2021,7", "2022,7"));
    expectFigures([...changes(run), ...run.column("trend", "r_squared")], [0, undefined]);
  });

  test.each(["Claims", "Closed Claims"])("%s give frequency, severity and pure premium", async (claims) => {
    const run = await trend(csv(`Year,Exposures,${claims},Paid Losses`, "2020,1000,50,5000", "2021,2000,90,10800"));
    expect(run.column("trend", "measure")).toEqual(["frequency", "severity", "pure_premium"]);
    expectFigures(changes(run), [-0.1, 0.2, 0.08]);
  });

  test("a segment that cannot be fitted is reported, and the others are not stopped", async () => {
    const run = await trend(csv("line,year,value", "a,2020,0", "a,2021,5", "b,2020,4", "b,2021,5"), "--by", "line");
    expectFigures(changes(run), [undefined, 0.25]);
    expect(run.stderr).toMatch(/line=a.*above zero/);
  });

  test("a segment with too few points has no fit", async () => {
    const file = csv("line,year,value", "a,2020,4", "a,2021,5", "b,2019,1", "b,2020,2", "b,2021,4");
    expectFigures(changes(await trend(file, "--by", "line", "--points", 3)), [undefined, 1]);
  });

  test.each([
    [["year,value", "2020,5", "2021,6"], ["--points", 3], /has only 2 points. Fit fewer/],
    [["year,value", "2020,5", "2021,6"], ["--rolling", 2], /rolling 2 points leaves fewer than two/],
    [["year,claims,losses", "2020,1,5", "2021,1,6"], ["--rolling", 4], /rolling 4 points leaves fewer than two/],
    [["year,value", "2020,0", "2021,6"], [], /above zero/],
    [["year,value", "2020,5", "2021,", "2022,6"], [], /data.csv:3/],
    [["year,value", "2020,5"], [], /two different points/],
    [["period,value", "1,5", "2,6"], [], /--per-year/],
    [["year,value,n", "2020,5,-1", "2021,6,3"], ["--weight", "n"], /must not be negative/],
    [["year,value", "2020,5", "2021,6"], ["--term", 6], /--term is for trend periods/],
  ])("%j with %j is refused", async (lines, flags, message) => {
    await expect(trend(csv(lines), flags)).rejects.toThrow(message);
  });

  test("row order and other segments change nothing", async () => {
    const series = (name) =>
      fc
        .array(fc.integer({ min: 1, max: 999 }), { minLength: 3, maxLength: 6 })
        .map((values) => values.map((value, i) => `${name},${2010 + i},${value}`));
    const files = fc
      .tuple(series("a"), series("b"))
      .chain(([a, b]) =>
        fc.tuple(fc.constant(a), fc.shuffledSubarray([...a, ...b], { minLength: a.length + b.length })),
      );
    const results = async (rows) =>
      (await trend(csv("line,year,value", rows), "--by", "line", "--points", "3,all"))
        .table("trend")
        .filter(({ line }) => line === "a");
    await fc.assert(
      fc.asyncProperty(files, async ([alone, mixed]) => {
        expect(await results(mixed)).toEqual(await results(alone));
      }),
      { seed: 4, numRuns: 15 },
    );
  });
});

describe("periods and factors", () => {
  const factors = async (...flags) =>
    (await trend("--years", 2022, "--effective", "2025-01-01", ...flags)).table("trend-factors");

  test.each([
    ["", "2022-07-01", "2026-01-01", 3.5],
    ["--term 6 --in-effect 24", "2022-07-01", "2026-04-01", 3.75],
    ["--basis policy", "2023-01-01", "2026-01-01", 3],
    ["--measure premium", "2022-01-01", "2025-07-01", 3.5],
    ["--measure premium --basis policy", "2022-07-01", "2025-07-01", 3],
    ["--year-end 6", "2022-01-01", "2026-01-01", 4],
    ["--grain quarter", "2022-02-15", "2026-01-01", 3.875],
  ])("with '%s' trend runs from %s to %s", async (flags, from, to, years) => {
    const [row] = await factors(flags.split(" ").filter(Boolean));
    expect([row.experience_date, row.future_date, Number(row.trend_years)]).toEqual([from, to, years]);
  });

  test("one step compounds the annual trend, and two meet at the pivot date", async () => {
    const [[one], [two]] = [
      await factors("--annual", "4%"),
      await factors("--annual", "4%", "--past-annual", "-1%", "--pivot", "2024-07-01"),
    ];
    expectFigures([one.trend_factor, two.trend_factor], [1.04 ** 3.5, 0.99 ** 2 * 1.04 ** 1.5]);
  });

  test("a single fit stands as the trend", async () => {
    const [row] = await factors(csv("year,value", "2020,100", "2021,110"));
    expectFigures([row.trend_factor], [1.1 ** 3.5]);
  });

  test("a trend typed without its percent sign is refused", async () => {
    await expect(factors("--annual", 4)).rejects.toThrow(/as in 5% or 0.05/);
  });

  test("in a filing, the first step of premium trend can be a ratio of average premiums", async () => {
    const filing = await inline(
      `
inputs: { experience: { file: experience.csv, keys: [year] } }
exhibits:
  premium-trend:
    use: trend-factors
    with: { rows: experience, measure: premium, effective_date: 2025-01-01, trend: 2%, pivot_date: 2023-07-01, past_factor: 550 / experience.average }`,
      { "experience.csv": "year,average\n2022,500\n" },
    );
    expectFigures([rowsOf(filing, "trend-factors", "full")[0].trend_factor], [1.1 * 1.02 ** 2]);
  });
});
