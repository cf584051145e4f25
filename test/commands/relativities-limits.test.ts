import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csv, expectFigures, step } from "../support/steps.js";

const indicated = (run) => run.column("relativities", "indicated_relativity");

describe("one-way relativities", () => {
  const header = "territory,earned_exposure,earned_premium,incurred_losses,claim_count,current_relativity";
  const book = [header, "1,300,600,300,400,1", "2,100,200,300,25,2"];

  test("by pure premium, weighted against the current relativities and rebased", async () => {
    // Pure premiums 1 and 3 average 1.5; relativities 1 and 2 average 1.25. Credibility is 1 and 0.5.
    const run = await step("relativities", csv(book), "--standard", 100);
    expectFigures(indicated(run), [1, (0.5 * (3 / 1.5) + 0.5 * (2 / 1.25)) / (1 / 1.5)]);
  });

  test("by loss ratio, as a change to the current relativities", async () => {
    // Loss ratios 0.5 and 1.5 average 0.75, and the complement is no change.
    const run = await step("relativities", csv(book), "--method", "loss-ratio", "--standard", 100, "--base", 2);
    expectFigures(indicated(run), [0.5 / 0.75 / (2 * (0.5 * (1.5 / 0.75) + 0.5)), 1]);
  });

  test("a level without experience takes its complement", async () => {
    const run = await step("relativities", csv(book, "3,0,0,0,0,1.5"), "--standard", 100);
    expectFigures(indicated(run).slice(2), [1.5 / 1.25 / (1 / 1.5)]);
  });

  test("the years of a level are added together, and the largest level is the base", async () => {
    const run = await step("relativities", csv("Class,AY,Exposure,Loss", "A,2020,1,10", "A,2021,1,30", "B,2020,5,50"));
    expect(indicated(run)).toEqual(["2", "1"]);
    expect(run.stderr).toContain("rows with the same class are added together");
  });

  test.each([
    [
      [...book, "2,1,1,1,1,2"].map((line) => line.split(",").toSpliced(2, 1).toSpliced(3, 1).join()),
      [],
      /duplicate key: territory=2/,
    ],
    [[`year,${header}`, "2020,1,1,1,1,1,1", "2021,1,1,1,1,1,1.1"], [], /rows differ in the current relativity/],
    [book, ["--base", 7], /no row for territory=7/],
    [[header, "1,300,600,0,0,1", "2,100,200,300,25,2"], [], /base level has no losses/],
    [book, ["--family", "gamma", "--standard", 100], /--standard is for one variable/],
  ])("refuses case %#", (lines, flags, message) =>
    expect(step("relativities", csv(lines), flags)).rejects.toThrow(message),
  );
});

describe("relativities of several variables", () => {
  const header = "territory,weight,exposure,losses";
  const cells = ["1,light,90,9000", "1,heavy,10,1500", "2,light,10,2000", "2,heavy,30,9000"];

  test("a model undoes the double counting of one-way relativities", async () => {
    // The cells are 100 x 2 for territory 2 x 1.5 for heavy.
    const run = await step(
      "relativities",
      csv(header, cells, "3,light,0,0"),
      "--key",
      "territory,weight",
      "--base",
      "weight=heavy",
    );
    const rows = run.table("relativities");
    expectFigures(
      rows.map((row) => row.indicated_relativity),
      [1, 2, 1 / 1.5, 1],
    );
    expectFigures([rows[1].one_way_relativity], [275 / 105]);
    expect(run.column("glm-summary", "base_value")).toEqual(["150"]);
  });

  test.each([
    [[...cells, "3,light,0,5"], [], /territory=3.*losses but no weight/],
    [cells, ["--base", "light"], /VARIABLE=LEVEL/],
    [cells, ["--base", "teritory=1"], /Did you mean "territory"/],
    [cells, ["--base", "weight=hevy"], /Did you mean "heavy"/],
    [[cells[0], cells[3]], [], /aliased/],
  ])("refuses case %#", (lines, flags, message) =>
    expect(step("relativities", csv(header, lines), "--key", "territory,weight", flags)).rejects.toThrow(message),
  );

  test.each(["a", "a,b"])("row order and other segments change nothing in the relativities of %s", (key) => {
    const cell = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 999 }));
    const results = (run) =>
      run
        .table("relativities")
        .flatMap((row) => (row.line === "B" ? [] : `${row.a ?? row.level}: ${row.indicated_relativity}`));
    return fc.assert(
      fc.asyncProperty(fc.array(cell, { minLength: 6, maxLength: 6 }), async (values) => {
        const lines = values.map((pair, i) => `${"xyz"[i % 3]},${"pq"[i % 2]},${pair}`);
        const alone = await step("relativities", csv("a,b,exposure,losses", lines), "--key", key);
        const mixed = csv(
          "line,a,b,exposure,losses",
          "B,w,p,9,9",
          "B,x,p,1,5",
          lines.toReversed().map((line) => `A,${line}`),
        );
        expect(results(await step("relativities", mixed, "--key", key, "--by", "line")).sort()).toEqual(
          results(alone).sort(),
        );
      }),
      { seed: 20264, numRuns: 10 },
    );
  });
});

describe("limits", () => {
  const bands = ["From,To,Claims,Losses", "0,100,6,240", "100,200,3,420", "200,,1,900"];
  const table = ["limit,factor,basic_limits_premium", "25/50,1.00,2", "50/100,1.30,1", "100/300,1.50,1"];

  test("from bands, each claim above a limit counts as the limit", async () => {
    const run = await step("limits", csv(bands));
    expect(run.column("increased-limits", "limited_average_severity")).toEqual(["64", "86"]);
    expectFigures(run.column("increased-limits", "increased_limit_factor"), [1, 86 / 64]);
  });

  test("from single claims, by segment, with the basic limit added to the list", async () => {
    const claims = csv("line,amount", "A,50", "A,50", "A,300", "B,150");
    const run = await step("limits", claims, "--by", "line", "--limits", "200,1000", "--basic", 100);
    expect(run.column("increased-limits", "increased_limit_factor")).toEqual(["1", "1.5", "2", "1", "1.5", "1.5"]);
  });

  test("warns of bands that overlap, or whose average claim lies outside them", async () => {
    const run = await step("limits", csv(bands[0], "0,100,1,240", "90,200,3,420"), "--limits", 200);
    expect(run.stderr).toMatch(/lies within it" does not hold for above=0[\s\S]*do not overlap/);
  });

  test("a table is revised by scaling each factor's part above 1", async () => {
    // The average of 1.2 goes to 1.26, so the excess grows by 0.26 / 0.2.
    for (const flags of [
      ["--indicated-average", 1.26],
      ["--change", "5%"],
    ]) {
      const run = await step("limits", csv(table), flags);
      expect(run.column("revised-limits", "revised_factor")).toEqual(["1", "1.39", "1.65"]);
    }
  });

  test("balancing brings the rounded factors nearer the target", async () => {
    // The average of 1.225 needs a multiplier of 1.04, and 1.312 and 1.624 both round down. At 1.0417 the second is 1.63.
    const average = async (...flags) => {
      const run = await step(
        "limits",
        csv(table.slice(0, 3), "100/300,1.60,1"),
        "--indicated-average",
        1.234,
        "--round",
        2,
        flags,
      );
      return run.column("limits-averages", "revised_average");
    };
    expect([await average(), await average("--balance")]).toEqual([["1.2325"], ["1.235"]]);
  });

  test.each([
    [bands, ["--limits", 150], /150 lies inside the band above 100 and up to 200/],
    [bands, ["--limits", 500], /500 lies inside the band above 200\./],
    [bands, ["--limits", "100,000"], /without commas/],
    [[bands[0], "n/a,100,6,240"], [], /data.csv:2, From: "n\/a" is not a number/],
    [["amount", "5"], [], /give the limits/],
    [table, [], /Give --indicated-average or --change/],
    [table, ["--change", "-20%"], /higher limits would cost less/],
    [table.slice(0, 2), ["--change", "5%"], /no excess to scale/],
  ])("refuses case %#", (lines, flags, message) => expect(step("limits", csv(lines), flags)).rejects.toThrow(message));
});
