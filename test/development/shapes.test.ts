import { describe, expect, test } from "vitest";
import { csv, expectFigures } from "../support/steps.js";
import { build, COVERAGES, develop, lines } from "./support.js";

const selected = (run) => run.column("development-factors", "selected_link_ratio");
const ultimates = (run) => run.column("ultimates", "ultimate");

describe("ages", () => {
  const CELLS = [
    [2020, 1, 100],
    [2020, 2, 150],
    [2020, 3, 165],
    [2021, 1, 100],
    [2021, 2, 200],
    [2022, 1, 100],
  ];

  test.each([0, 1])("lags of years from %i are placed on the right diagonals", async (first) => {
    const file = csv(
      "AccidentYear,DevelopmentLag,Paid",
      CELLS.map(([year, lag, paid]) => `${year},${lag - 1 + first},${paid}`),
    );
    const run = await develop(file, "--no-detail", "--exclude-diagonal", 2021);
    expectFigures(selected(run), [2, 1.1, 1]);
    expect(run.stderr).toMatch(/note: .*count the origins' own periods/);
  });

  test("ages 1, 2, 3 are months where each year is twelve of them older than the next", async () => {
    const rows = [2020, 2021].flatMap((year) =>
      Array.from({ length: year === 2020 ? 14 : 2 }, (_, i) => `${year},${i + 1},${(i + 1) * 10 + year - 2020}`),
    );
    const run = await develop(csv("origin,age_months,paid", rows), "--no-detail", "--as-of", "2020-03-31");
    expectFigures(selected(run), [2, 1.5, 1]);
    expect(run.stderr).not.toMatch(/note/);
  });

  test("valuations in the middle of a month are half a month on", async () => {
    const run = await develop(
      csv("origin,valuation_date,paid", "2020,2020-07-15,100", "2020,2021-07-15,150", "2021,2021-07-15,120"),
    );
    expect(run.column("development-factors", "age_months")).toEqual(["6.5", "18.5"]);
    expectFigures(ultimates(run), [150, 180, 330]);
  });

  test("zeros before each origin of a triangle by calendar year are no amounts", async () => {
    const run = await develop(csv("AY,2020,2021,2022", "2020,100,150,165", "2021,0,100,150", "2022,0,0,100"));
    expectFigures(selected(run), [1.5, 1.1, 1]);
    expect(ultimates(run).at(-1)).toBe("495");
  });
});

describe("a latest diagonal in June", () => {
  const JUNE = [
    "origin,valuation_date,paid",
    ...["2020,2020-12-31,100", "2020,2021-12-31,150", "2020,2022-12-31,165", "2020,2023-06-30,168"],
    ...["2021,2021-12-31,100", "2021,2022-12-31,150", "2021,2023-06-30,160"],
    ...["2022,2022-12-31,100", "2022,2023-06-30,130", "2023,2023-06-30,40"],
  ];

  test("is reported with the option to give, by the command and by a filing", async () => {
    expect((await develop(csv(JUNE))).stderr).toMatch(/both 6 and 12 months.*--off-cycle/);
    const yaml = `
inputs: { triangle: { file: t.csv, keys: [origin, valuation_date] } }
exhibits: { development: { use: development, with: { amount: paid, valued_by: valuation_date } } }`;
    await expect(build(yaml, { "t.csv": lines(JUNE) })).rejects.toThrow(/off_cycle: yes/);
  });

  test("gives year-end link ratios, and ultimates from the shares emerged on either side", async () => {
    const run = await develop(csv(JUNE), "--off-cycle");
    expectFigures(selected(run), [1.5, 1.1, 168 / 165, 1]);
    const each = [168, 160 / (157.5 / 168), 130 / (125 / 168), 40 / (50 / 168)];
    expectFigures(ultimates(run), [...each, each.reduce((a, b) => a + b)]);
    expect(run.stderr).toMatch(/^warning: 2023 is only 6 months old.*whole period.*\n$/);
  });
});

describe("regrouping", () => {
  /** Each of six quarters from 2021Q1 has 10 × its number at three months, and 1 more at each later age. */
  const QUARTERS = [1, 2, 3, 4, 5, 6].flatMap((n) =>
    Array.from({ length: 7 - n }, (_, k) => `${n > 4 ? 2022 : 2021}Q${((n - 1) % 4) + 1},${3 * k + 3},${10 * n + k}`),
  );
  const cells = (run) =>
    run.table("link-ratios").map(({ origin, age_months, amount }) => `${origin} ${age_months} ${amount}`);

  test.each([
    [[], ["2021 6 31", "2021 18 114", "2022 6 111"]],
    [["--as-of", "2021-12-31"], ["2021 12 106"]],
  ])("quarters add into years at the latest valuation's month, with %j", async (flags, expected) => {
    expect(cells(await develop(csv("origin,age_months,paid", QUARTERS), "--annual", flags))).toEqual(expected);
  });

  test("a quarter that lacks an amount is not taken for zero", async () => {
    const holed = QUARTERS.filter((row) => !row.startsWith("2021Q2,15"));
    await expect(develop(csv("origin,age_months,paid", holed), "--annual")).rejects.toThrow(/2021Q2 lacks an amount/);
  });

  test("a triangle cut at an earlier valuation is the one that was seen then", async () => {
    const run = await develop(csv(COVERAGES), "--by", "coverage", "--as-of", "2022-12-31");
    expectFigures(ultimates(run), [200, 600, 800, 120, 480, 600]);
    expect((await develop(csv(COVERAGES), "--by", "coverage", "--as-of", "2023-06-30")).stderr).toMatch(
      /--as-of: the triangle has no valuation on 2023-06-30.*2022-12-31/,
    );
  });

  test("a cut before the first valuation is refused", () =>
    expect(develop(csv(COVERAGES), "--by", "coverage", "--as-of", "2001-12-31")).rejects.toThrow(
      /--as-of: .*first valuation is 2021-12-31/,
    ));

  test("pooled segments are added before their ratios are taken", async () => {
    expectFigures(selected(await develop(csv(COVERAGES), "--pool", "coverage")), [1210 / 900, 346 / 320, 1]);
    await expect(develop(csv(COVERAGES.replace("400,440", "400,")), "--pool", "coverage")).rejects.toThrow(
      /2022 lacks an amount/,
    );
  });
});

describe("amounts that are not what they seem", () => {
  test.each([
    [["AY,12,24,36", "2020,100,50,15", "2021,100,50,", "2022,100,,"], [], /--incremental/],
    [["AY,12,24,36", "2020,100,50,15", "2021,100,,", "2022,100,,"], ["--incremental"], /stops short.*origin=2021/],
    [["origin,age_months,paid", "2020,12,100", "2020,24,150", "2021,12,100", "2021,24,0"], [], /ends in zeros/],
    [["AY,12,24", "2020,100,150", "2021,100,"], ["--tail", "0.02"], /factor to ultimate at 12 months is 0.03/],
    [["AY,12,24", "2020,100,150000", "2021,100,"], [], /factor to ultimate at 12 months is 1,?500/],
    [["AY,12,24", "2020,100,150", "2021,100,"], ["--select", "12=15"], /--select: .* is 15, against an average of 1.5/],
  ])("%j with %j draws a warning", async (rows, flags, warning) => {
    expect((await develop(csv(rows), flags)).stderr).toMatch(warning);
  });

  test("a file without a header is refused", async () => {
    await expect(develop(csv("2020,100,150,165", "2021,110,170,", "2022,120,,"))).rejects.toThrow(/header/);
  });
});
