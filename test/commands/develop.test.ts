import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/cli.js";
import { inline, rowsOf } from "../support/filing.js";
import { csv, expectFigures, step } from "../support/steps.js";

const develop = (...args) => step("develop", ...args);
const example = (name) => join(ROOT, "examples/develop", name);
const selected = (run) => run.column("development-factors", "selected_link_ratio");
const ultimates = (run) => run.column("ultimates", "ultimate");

/** Ratios from 12 months are 2, 1.5, 1.2 and 1.6; from 24, 1.1 and 1.2; from 36, 1.05. */
const ROWS = ["2019,100,200,220,231", "2020,200,300,360,", "2021,500,600,,", "2022,250,400,,", "2023,80,,,"];
const WIDE = csv("Accident Year,12,24,36,48", ROWS);
const F = [1500 / 1050, 580 / 500, 1.05];

describe("averages", () => {
  test.each([
    ["", 1500 / 1050, "2019 to 2022"],
    ["--average simple", (2 + 1.5 + 1.2 + 1.6) / 4, "2019 to 2022"],
    [
      "--average regression",
      (20_000 + 60_000 + 300_000 + 100_000) / (10_000 + 40_000 + 250_000 + 62_500),
      "2019 to 2022",
    ],
    ["--average geometric", (2 * 1.5 * 1.2 * 1.6) ** 0.25, "2019 to 2022"],
    ["--latest 2", 1000 / 750, "2021 to 2022"],
    ["--drop-high-low", 700 / 450, "2020, 2022"],
    ["--latest 3 --drop-high-low", 1.5, "2020"],
    ["--latest 2 --drop-high-low", 1000 / 750, "2021 to 2022"],
    ["--exclude 2021:12", 900 / 550, "2019 to 2020, 2022"],
    ["--exclude 2021 --latest 2", 700 / 450, "2020, 2022"],
    ["--exclude-diagonal 2021", 1200 / 850, "2019, 2021 to 2022"],
    ["--exclude-diagonal 2021-12-31 --exclude 2019:12", 1000 / 750, "2021 to 2022"],
    ["--round 1", 1.4, "2019 to 2022"],
  ])("with '%s' the first factor is %f, from %s", async (flags, factor, origins) => {
    const run = await develop(WIDE, flags.split(" ").filter(Boolean));
    expectFigures(selected(run).slice(0, 1), [factor]);
    expect(run.column("development-factors", "origins_used")[0]).toBe(origins);
  });

  test("of equal ratios, only one highest and one lowest are dropped", async () => {
    const run = await develop(csv("origin,12,24", "2019,10,20", "2020,20,40", "2021,30,60"), "--drop-high-low");
    expect(run.column("development-factors", "origins_used")[0]).toBe("2020");
  });

  test("ratios are rounded before they are averaged only on request", async () => {
    const file = csv("origin,12,24", "2019,1000,1004", "2020,1000,1004", "2021,1000,1009");
    expect(selected(await develop(file, "--average", "simple", "--round", 2))[0]).toBe("1.01");
    expect(selected(await develop(file, "--average", "simple", "--round", 2, "--round-ratios"))[0]).toBe("1");
  });

  test("the four averages stand side by side", async () => {
    const rows = (await develop(WIDE))
      .table("link-ratio-averages")
      .filter((row) => row.age_months === "24" && row.ratios === "all");
    expect(rows.map(({ average }) => average)).toEqual(["volume", "simple", "regression", "geometric"]);
    expectFigures(
      rows.map((row) => row.link_ratio),
      [1.16, 1.15, 152_000 / 130_000, Math.sqrt(1.32)],
    );
  });
});

describe("selections and tails", () => {
  test("typed ratios and the tail carry into the ultimates", async () => {
    const run = await develop(WIDE, "--select", "12=1.5,24=1.1", "--tail", "1.02");
    const each = [231 * 1.02, 360 * 1.071, 600 * 1.1781, 400 * 1.1781, 80 * 1.76715];
    expectFigures(ultimates(run), [...each, each.reduce((a, b) => a + b)]);
  });

  test("with --round, a typed tail is carried as it is shown", async () => {
    expect(selected(await develop(WIDE, "--tail", "1.0025", "--round", 3)).at(-1)).toBe("1.003");
  });

  test("an exponential tail carries on a decay that halves at each age", async () => {
    const run = await develop(
      csv("origin,12,24,36,48", "2020,1000,1400,1680,1848"),
      "--tail",
      "exponential",
      "--tail-periods",
      2,
    );
    expectFigures(selected(run), [1.4, 1.2, 1.1, 1.05 * 1.025]);
  });

  test("an inverse power tail carries on 1 + 1 / k^2, and passes over a ratio of 1", async () => {
    const run = await develop(
      csv("origin,12,24,36,48", "2020,100,200,250,250"),
      "--tail",
      "inverse-power",
      "--tail-periods",
      2,
    );
    expectFigures(selected(run).slice(-1), [(17 / 16) * (26 / 25)]);
  });

  test("ratios that rise with age give no tail, and say so", async () => {
    const run = await develop(csv("origin,12,24,36", "2020,100,110,150"), "--tail", "exponential");
    expect(ultimates(run)).toEqual(["", ""]);
    expect(run.stderr).toMatch(/do not fall with age/);
  });

  test("a filing takes typed ratios and exclusions with their reasons", async () => {
    const filing = await inline(
      `
inputs:
  losses: { file: losses.csv, keys: [year, age_months], wide: paid }
selections:
  picks: { by: age_months, cases: [{ age_months: 36, value: 1.01, why: One ratio }] }
  left_out: { by: [year, age_months], cases: [{ year: 2019, age_months: 12, value: yes, why: A large claim }] }
exhibits:
  development:
    use: development
    prefix: paid-
    with: { triangle: losses, amount: paid, origin: year, selected: picks, excluded: left_out, mack: yes, keep_going: yes }`,
      { "losses.csv": readFileSync(WIDE) },
    );
    expectFigures(
      rowsOf(filing, "paid-development-factors", "full").map((row) => row.selected_link_ratio),
      [1300 / 950, 1.16, 1.01, 1],
    );
    expect(filing.warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/stops short/)]);
  });
});

describe("zeros and undefined factors", () => {
  const ZEROS = csv("origin,12,24,36", "2020,0,50,60", "2021,100,150,", "2022,0,,");

  test("a zero is a value unless asked", async () => {
    expectFigures(selected(await develop(ZEROS)), [2, 1.2, 1]);
    expectFigures(selected(await develop(ZEROS, "--average", "simple")), [1.5, 1.2, 1]);
    expectFigures(selected(await develop(ZEROS, "--zeros", "missing")), [1.5, 1.2, 1]);
  });

  test("an undefined factor is blank and explained, and spoils only the origins that need it", async () => {
    const run = await develop(csv("origin,12,24,36", "2020,0,50,60", "2021,0,10,", "2022,7,,"));
    expectFigures(selected(run), [undefined, 1.2, 1]);
    expectFigures(ultimates(run), [60, 12, undefined, undefined]);
    expect(run.column("development-factors", "origins_used")[0]).toBe("none: the amounts at this age sum to zero");
    expect(run.stderr.trim().split("\n")).toEqual([expect.stringMatching(/age_months=12 is left blank/)]);
  });

  test("a typed ratio fills an undefined factor", async () => {
    const run = await develop(csv("origin,12,24", "2021,0,10", "2022,7,"), "--select", "12=2");
    expectFigures(ultimates(run), [10, 14, 24]);
    expect(run.stderr).toBe("");
  });

  test("a triangle of one age is reported", async () => {
    expect((await develop(csv("origin,age,paid", "2020,12,5", "2021,12,6"))).stderr).toMatch(/two ages or more/);
  });

  test("a filing stops at an undefined factor unless told to go on", async () => {
    const yaml = `
inputs: { losses: { file: losses.csv, keys: [origin, age_months], wide: paid } }
exhibits: { development: { use: development, with: { triangle: losses, amount: paid } } }`;
    await expect(inline(yaml, { "losses.csv": "origin,12,24\n2021,0,10\n" })).rejects.toThrow(/sum to zero/);
  });
});

describe("shapes of triangle", () => {
  test("long, wide, and increments by valuation date agree", async () => {
    const long = (value) => develop(example("triangle.csv"), "--value", value).then((run) => run.table("ultimates"));
    expect((await develop(example("wide.csv"))).table("ultimates")).toEqual(await long("incurred"));
    expect((await develop(example("payments.csv"), "--incremental")).table("ultimates")).toEqual(await long("paid"));
  });

  test.each([
    ["quarters", "origin,valuation_date", "2020Q1,2020-03-31 2020Q1,2020-06-30 2020Q2,2020-06-30", [], ["3", "6"]],
    ["halves", "origin,valuation_date", "2020H1,2020-06-30 2020H1,2020-12-31 2020H2,2020-12-31", [], ["6", "12"]],
    ["last days", "origin,as_of", "2020-03-31,2020-03-31 2020-03-31,2020-06-30 2020-06-30,2020-06-30", [], ["3", "6"]],
    [
      "fiscal years",
      "year,valuation",
      "2020,2020-06-30 2020,2021-06-30 2021,2021-06-30",
      ["--year-end", 6],
      ["12", "24"],
    ],
    ["valuation years", "origin,development", "2020,2020 2020,2021 2021,2021", [], ["12", "24"]],
    ["lags", "AccidentYear,DevelopmentLag", "2020,1 2020,2 2021,1", [], ["1", "2"]],
  ])("%s", async (_, header, cells, flags, ages) => {
    const run = await develop(
      csv(
        `${header},Paid Loss ($)`,
        cells.split(" ").map((keys, i) => `${keys},${[10, 15, 20][i]}`),
      ),
      flags,
    );
    expect(run.column("development-factors", "age_months")).toEqual(ages);
    expectFigures(ultimates(run), [15, 30, 45]);
  });

  test("holes, a missing year and rows of blanks are passed over", async () => {
    const run = await develop(
      csv(
        "origin,age_months,paid",
        "2018,12,10",
        "2018,24,",
        "2018,36,30",
        "2018,48,",
        "2019,12,10",
        "2019,24,20",
        "2019,36,22",
        "2021,12,5",
        "2021,24,",
      ),
    );
    expectFigures(selected(run), [2, 1.1, 1]);
    expectFigures(ultimates(run), [30, 22, 11, 63]);
  });

  test("a hole among increments is not taken for zero", async () => {
    await expect(develop(csv("origin,12,24,36", "2020,5,,1", "2021,4,2,"), "--incremental")).rejects.toThrow(
      /origin=2020.*no increment at age 24/,
    );
  });
});

describe("expected losses and standard errors", () => {
  const SMALL = csv("origin,12,24", "2020,50,100", "2022,40,");
  const PREMIUM = csv("Year,Earned Premium", "2020,125", "2022,200");

  test("Bornhuetter-Ferguson adds the expected losses that have yet to emerge", async () => {
    const run = await develop(SMALL, "--premium", PREMIUM, "--elr", "60%");
    expectFigures(run.column("bornhuetter-ferguson", "ultimate"), [100, 40 + 120 / 2, 200]);
  });

  test("Cape Cod trends and decays by years, not by rows", async () => {
    const run = await develop(SMALL, "--premium", PREMIUM, "--cape-cod", "--trend", "10%", "--decay", 0.5);
    const rate = (121 * 0.25 + 40) / (125 * 0.25 + 100);
    expectFigures(run.column("cape-cod", "ultimate"), [100, 40 + rate * 100, 140 + rate * 100]);
  });

  test("Mack's error of the youngest origin follows the paper's formula, whatever is selected", async () => {
    const [x, y] = [
      [100, 200, 500, 250],
      [200, 300, 600, 400],
    ];
    const first = x.reduce((total, a, i) => total + a * (y[i] / a - F[0]) ** 2, 0) / 3;
    const second = 200 * (1.1 - F[1]) ** 2 + 300 * (1.2 - F[1]) ** 2;
    const variances = [first, second, Math.min(second ** 2 / first, first, second)];
    const projected = [80, 80 * F[0], 80 * F[0] * F[1]];
    const relative = variances.map(
      (variance, k) => (variance / F[k] ** 2) * (1 / projected[k] + 1 / [1050, 500, 220][k]),
    );
    const error = projected[2] * F[2] * Math.sqrt(relative.reduce((a, b) => a + b));
    for (const flags of [[], ["--average", "simple", "--tail", 1.3, "--select", "24=2"]])
      expectFigures([(await develop(WIDE, "--mack", flags)).column("mack-errors", "standard_error")[4]], [error]);
  });
});

test.each([
  ["--select 18=1.2", /--select: .*age_months=18 matches no row.*12, 24, 36, 48/],
  ["--select 12-36=1.2", /--select: .*12-36, but the triangle goes from 12 to 24/],
  ["--select 12-Ult=1.9", /goes from 12 to 24/],
  ["--select 12=0", /--select: .*a factor above zero/],
  ["--select BI:12=1.5", /BI names no segment/],
  ["--average median", /volume/],
  ["--select 12=1.2,12=1.3", /--select: 12 is given twice/],
  ["--select 12", /AGE=RATIO/],
  ["--exclude 2023:12", /--exclude: .*origin=2023, age_months=12 matches no row/],
  ["--exclude-diagonal 2030", /--exclude-diagonal: no link ratio ends at 2030/],
  ["--tail 5%", /--tail: .*5%, a percentage, but a factor/],
  ["--latest 0", /whole number from 1/],
  ["--elr 65%", /--elr needs a file of --premium/],
  ["--decay 0.5", /--decay is for --cape-cod/],
  ["--by line", /no column "line"/],
])("%s is refused", async (flags, message) => {
  await expect(develop(WIDE, flags.split(" "))).rejects.toThrow(message);
});

test.each([
  [["2019,12,5", "2019,24,6", "2020,12,5", "n/a,12,7"], [], /data.csv:5, origin: this key is n\/a/],
  [["2019,12,", "2019,24,"], ["--value", "paid"], /none meets the condition known\(triangle.paid\)/],
  [["99,12,5", "99,24,6", "00,12,5"], ["--latest", 1], /"00" does not show which origins are the latest/],
])("%j is refused", async (rows, flags, message) => {
  await expect(develop(csv("origin,age,paid", rows), flags)).rejects.toThrow(message);
});

test("two columns of amounts need --value", async () => {
  await expect(develop(example("triangle.csv"))).rejects.toThrow(
    /"paid", "incurred" all hold numbers. Name the one to use with --value/,
  );
});

test("row order and other segments, degenerate or not, change nothing", { timeout: 60_000 }, async () => {
  const cells = [0, 1, 2, 3].flatMap((i) => [1, 2, 3, 4].slice(0, 4 - i).map((k) => `${2020 + i},${12 * k}`));
  const triangle = (name) =>
    fc
      .array(fc.oneof(fc.constant(0), fc.integer({ min: -20, max: 900 })), { minLength: 10, maxLength: 10 })
      .map((amounts) => cells.map((cell, i) => `${name},${cell},${amounts[i]}`));
  const files = fc
    .tuple(triangle("a"), triangle("b"))
    .chain(([a, b]) => fc.tuple(fc.constant(a), fc.shuffledSubarray([...a, ...b], { minLength: 20 })));
  const flags = fc.subarray([
    ["--latest", 2],
    ["--drop-high-low"],
    ["--average", "simple"],
    ["--zeros", "missing"],
    ["--tail", "exponential"],
  ]);
  const results = async (rows, chosen) => {
    const run = await develop(csv("line,origin,age_months,paid", rows), "--by", "line", ...chosen);
    return ["development-factors", "ultimates"].map((name) => run.table(name).filter(({ line }) => line === "a"));
  };
  await fc.assert(
    fc.asyncProperty(files, flags, async ([alone, mixed], chosen) => {
      expect(await results(mixed, chosen)).toEqual(await results(alone, chosen));
    }),
    { seed: 4, numRuns: 20 },
  );
});

test("a run of many triangles leaves out their link ratios unless asked", async () => {
  const file = csv(
    "line,origin,12,24",
    Array.from({ length: 21 }, (_, i) => [`${i},2020,10,15`, `${i},2021,20,`]).flat(),
  );
  const run = await develop(file, "--by", "line");
  expect([run.wrote("link-ratios"), run.table("development-factors")[0].origins_used]).toEqual([false, "all"]);
  expect(run.stdout).toMatch(/^20 +Total +35 +45$/m);
  expect((await develop(file, "--by", "line", "--detail")).wrote("link-ratios")).toBe(true);
});
