// What a file says beyond the cells that are read. Commands and filings go through the same checks.
import { describe, expect, test } from "vitest";
import { Filing } from "../../src/filing/filing.js";
import { loadFiling } from "../../src/filing/load.js";
import { scratch } from "../support/cli.js";
import { csv, step } from "../support/steps.js";
import { INDICATE, said, ultimate } from "./support.js";

const lines = (text) => text.split(" ");

/** A filing that adds up the named columns of each file. */
async function filingOver(...inputs) {
  const files = Object.fromEntries(inputs.map(({ rows }, i) => [`in${i}.csv`, `${rows.join("\n")}\n`]));
  const sums = inputs.flatMap(({ reads }, i) =>
    reads.map((name) => [`${name}_${i}`, { formula: `sum(in${i}.${name})`, show: 0 }]),
  );
  const yaml = JSON.stringify({
    format: 1,
    title: "Test",
    inputs: Object.fromEntries(
      inputs.map(({ rows, reads, ...entry }, i) => [`in${i}`, { file: `in${i}.csv`, ...entry }]),
    ),
    exhibits: { sums: { columns: Object.fromEntries(sums) } },
  });
  return new Filing(await loadFiling(scratch({ ...files, "filing.yaml": yaml })));
}
const warningsOver = async (...inputs) => said((await filingOver(...inputs)).evaluate());

describe("a triangle", () => {
  const LONG = "origin,age_months,paid 2020,12,100 2020,24,150 2020,36,165 2021,12,100";

  test.each([
    ["zeros for the future", `${LONG} 2021,24,150 2021,36,0 2022,12,100`, /:7, paid: the triangle ends in zeros/],
    [
      "dashes for the future",
      "AY,12,24,36 2020,100,150,165 2021,100,150,- 2022,100,-,-",
      /:3.*ends in zeros or dashes/,
    ],
    ["increments", "AY,12,24,36 2020,100,50,15 2021,100,50, 2022,100,,", /increments.*--incremental.*incremental: yes/],
    ["a zero for an unknown", `${LONG} 2021,24,0 2022,12,100`, /:6, paid: .*falls to zero/],
    ["an origin short of the diagonal", `${LONG} 2022,12,100`, /:5, paid: .*stops short.*2021/],
  ])("with %s draws one warning, from a command as from a filing", async (_, text, message) => {
    const input = { rows: lines(text), reads: ["paid"], keys: ["origin", "age_months"], wide: "paid" };
    expect(await warningsOver(input)).toEqual([expect.stringMatching(message)]);
    expect((await step("develop", csv(lines(text)))).stderr).toMatch(message);
  });

  test.each([
    ["an origin with no losses yet", "AY,12,24,36 2020,100,150,165 2021,0,0, 2022,100,,", "paid"],
    ["old origins cut off at one age", "AY,12,24,36 2018,1,2, 2019,1,2, 2020,1,2,3 2021,1,2, 2022,1,,", "paid"],
    ["quarters valued once a year", "AY,12,24 2020Q3,1,2 2020Q4,1, 2021Q1,1, 2021Q2,1, 2021Q3,1,", "paid"],
    ["years valued monthly", "AY,1,2,13,14 2020,1,2,3,4 2021,1,2,,", "paid"],
    ["reserves that run off", "AY,12,24,36 2020,100,50,0 2021,100,40, 2022,100,,", "case_reserves"],
  ])("with %s draws none", async (_, text, wide) => {
    expect(await warningsOver({ rows: lines(text), reads: [wide], keys: ["origin", "age_months"], wide })).toEqual([]);
  });

  test("of increments draws none once they are added up", async () => {
    const run = await step(
      "develop",
      csv(lines("AY,12,24,36 2020,100,50,15 2021,100,50, 2022,100,,")),
      "--incremental",
    );
    expect([ultimate(run), run.stderr]).toEqual([3 * 165, ""]);
  });

  test("by calendar year may have zeros before each origin", async () => {
    const run = await step("develop", csv(lines("AY,2020,2021,2022 2020,100,150,165 2021,0,100,150 2022,0,0,100")));
    expect([ultimate(run), run.stderr]).toEqual([3 * 165, ""]);
  });
});

describe("a column that is not read", () => {
  const rates = (cells) => ({
    rows: lines(`effective_date,change,applies_to ${cells}`),
    reads: ["change"],
    keys: ["effective_date"],
  });
  const claims = (text) => ({ rows: lines(text), reads: ["losses"], numbered: "claim" });

  test.each([
    [rates("2021-01-01,2.5%,written 2022-07-01,-10%,in_force"), /:3, applies_to: .*not read/],
    [claims("losses,policy_limit 10000,25000 25000,25000"), /policy_limit: .*cut off at its limit/],
    [claims("losses,Deductible 10000,0 25000,500"), /:3, Deductible: .*ground up/],
    [claims("losses,Salvage 10000,70"), /Salvage: .*not reduced/],
    [claims("losses,Exclude 10000,no 500,yes"), /:3, Exclude: .*every row counts/],
  ])("draws a warning if it changes the meaning (%#)", async (input, message) => {
    expect(await warningsOver(input)).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    rates("2021-01-01,2.5%,written"),
    claims("losses,recovery 10000,0"),
    claims("losses,deductible,exposure 10000,500,3"),
    { ...claims("losses,recovery 10000,70"), reads: ["losses", "recovery"] },
  ])("draws none if it does not (%#)", async (input) => {
    expect(await warningsOver(input)).toEqual([]);
  });

  test("is listed for the data review, and named if it could have been the one", async () => {
    const rows = ["AY,Premium,Earned Premium Revised,Comment", "2020,1,2,x"];
    const filing = await filingOver({ rows, reads: ["earned_premium"], keys: ["year"] });
    const [input] = filing.inputs;
    expect(input.columnsRead).toEqual([
      { name: "year", header: "AY" },
      { name: "earned_premium", header: "Premium" },
    ]);
    expect(input.columnsNotRead).toEqual(["Earned Premium Revised", "Comment"]);
    expect(said(filing.notes)).toEqual([
      expect.stringMatching(/"Premium" is read as earned_premium, and not "Earned Premium Revised"/),
    ]);
  });
});

test.each(["Incurred Losses & ALAE", "Case Incurred Loss (net)"])("%s comes before paid losses", async (header) => {
  const rows = lines("2022,500,210,300 2023,540,260,350 2024,580,300,390");
  const { stdout, stderr } = await step("indicate", csv(`Year,Earned Premium,Paid Losses,${header}`, rows), INDICATE);
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("-10.45%"),
    expect.stringContaining('and not "Paid Losses"'),
  ]);
});

test("one file in thousands beside another that is not draws a warning", async () => {
  const premium = { rows: ["year,Premium ($000)", "2020,5"], reads: ["earned_premium"], keys: ["year"] };
  const losses = (title) => ({
    rows: [title, "year,incurred_losses", "2020,3"],
    reads: ["incurred_losses"],
    keys: ["year"],
  });
  expect(await warningsOver(premium, losses("Losses"))).toEqual([
    expect.stringMatching(/in thousands.*in1.csv is not marked so/),
  ]);
  expect(await warningsOver(premium, losses("Losses ($000)"))).toEqual([]);
  expect(await warningsOver({ ...premium, units: "convert" }, losses("Losses"))).toEqual([]);
});

test("a skipped period of any length draws a warning", async () => {
  const over = (text) => warningsOver({ rows: lines(`period,cost ${text}`), reads: ["cost"], keys: ["period"] });
  expect(await over("FY2018,1 FY2019,5 FY2021,9")).toEqual([expect.stringMatching(/no row for FY2020/)]);
  expect(await over("2020H1,1 2020H2,5 2021H2,9")).toEqual([expect.stringMatching(/no row for 2021H1/)]);
});
