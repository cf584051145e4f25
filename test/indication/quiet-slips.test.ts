import { describe, expect, test } from "vitest";
import { open } from "../support/filing.js";
import { csv, step } from "../support/steps.js";
import { filingOf, findings } from "./support.js";

const PROVISIONS = "--effective 2026-01-01 --premium-trend 0% --variable-expense 25% --profit 5%".split(" ");
const HEADER = "earned_premium,ultimate_losses,on_level_factor";
const YEARS = ["2022,1000,700,1", "2023,1000,700,1", "2024,1000,700,1"];
const indicate = (lines, ...flags) => step("indicate", csv(lines), PROVISIONS, flags);
const said = async (...flags) => (await indicate([`year,${HEADER}`, ...YEARS], ...flags)).stderr;

test("a fraction with a percent sign draws a warning, and a small rate none", async () => {
  const slipped = await said("--loss-trend", "0.04%", "--ulae", "0.12%");
  expect(slipped).toMatch(/loss_trend is only 0\.04%\. If you meant 4%/);
  expect(slipped).toMatch(/ulae_ratio is only 0\.12%/);
  expect(await said("--loss-trend", "0.1%", "--ulae", "0.5%")).not.toMatch(/warning/);
});

describe("the policy term", () => {
  const inputs = {
    experience: [["year"], [`year,${HEADER}`, ...YEARS]],
    rate_changes: [["effective_date"], ["effective_date,change", "2023-01-01,5%"]],
  };
  const selections = { effective_date: "2026-01-01", loss_trend: "4%", policy_term_months: 12 };
  const withTerm = (term, more) => {
    const exhibits = { level: { use: "on-level", with: { term } }, trend: { use: "projection-factors" } };
    return findings(open(filingOf(inputs, { ...selections, ...more }, exhibits)));
  };

  test("of 1 is questioned", async () => {
    expect(await said("--loss-trend", "4%", "--term", "1")).toMatch(/--term: the policy term is 1 month/);
  });

  test("differs between templates only by a selection", async () => {
    expect(await withTerm(6)).toMatch(/warning: the policy term is 6 months here, but 12 in loss-trend-factors/);
    expect(await withTerm("past_term", { past_term: 6 })).toBe("");
  });
});

test("a list is refused only if none of it is taken", async () => {
  const listed = (levels) => {
    const exhibits = { picks: { keys: ["level"], rows: "levels", columns: { factor: "step" } } };
    const step = { by: "level", value: [1, 2, 3], default: 0 };
    return findings(open(filingOf({ levels: [["level"], ["level", ...levels]] }, { step }, exhibits)));
  };
  expect(await listed([2, 3])).toMatch(/^warning: step is given for level=1/);
  expect(await listed([12, 24])).toMatch(/^error: step is a list/);
});

test("a missing column is reported once", async () => {
  const inputs = { experience: [["year"], ["year,exposure,other,incurred_losses", "2024,1,1000,700"]] };
  const exhibits = { projection: { use: "projected-experience", with: { loss_trend_factor: 1 } } };
  expect((await findings(open(filingOf(inputs, {}, exhibits)))).match(/has no column/g)).toHaveLength(1);
});

test("a triangle's cell that has lost a digit draws a warning, and a late large claim or a small year none", async () => {
  const develop = async (row) =>
    (await step("develop", csv("origin,12,24", "2020,500,750", row, "2022,520,800", "2023,560,810", "2024,600,")))
      .stderr;
  expect(await develop("2021,51,770")).toMatch(/origin=2021, age_months=12 is far below .* 15\.10/);
  expect(await develop("2021,510,7700")).not.toMatch(/warning/);
  expect(await develop("2021,20,200")).not.toMatch(/warning/);
});

test("a list of claims may skip a year", async () => {
  const inputs = {
    claims: [
      ["year", "claim"],
      ["year,claim,amount", "2020,a,100", "2021,b,300", "2024,c,200"],
    ],
  };
  const exhibits = { listed: { keys: ["year", "claim"], rows: "claims", columns: { amount: "amount" } } };
  expect(await findings(open(filingOf(inputs, {}, exhibits)))).toBe("");
});

test("year-to-date amounts draw a warning, and seasons none", async () => {
  const trend = async (...amounts) => {
    const rows = [2022, 2023, 2024].flatMap((year) => amounts.map((amount, i) => `${year}Q${i + 1},${amount}`));
    return (await step("trend", csv("quarter,paid_losses", rows))).stderr;
  };
  expect(await trend(100, 190, 310, 400)).toMatch(/as year-to-date amounts do/);
  expect(await trend(100, 120, 150, 190)).not.toMatch(/warning/);
  expect(await trend(100, 110, 130, 900)).not.toMatch(/warning/);
});

test("one year's exposure out of line with its premium draws a warning", async () => {
  const lines = ["year,earned_premium,earned_exposure", "2022,1000,10", "2023,1000,100", "2024,1000,10"];
  const exhibits = { average: { use: "projected-average-premium" } };
  expect(await findings(open(filingOf({ experience: [["year"], lines] }, {}, exhibits)))).toMatch(
    /warning: the average premium of 2023 is 10,/,
  );
});

describe("a year and its quarter in two columns", () => {
  test("are one period in an indication", async () => {
    const rows = [`Year,Qtr,${HEADER}`, "2024,1,1000,700,1", "2024,2,1000,700,1"];
    const { column } = await indicate(rows, "--loss-trend", "4%");
    // From the middle of each quarter to January 1, 2027.
    expect(column("loss-trend-factors", "trend_years").map(Number)).toEqual([2.875, 2.625]);
  });

  test("are one period in on-leveling", async () => {
    const premium = csv("Year,Qtr,written_premium", "2024,1,100", "2024,2,100", "Total,3,200");
    const { column } = await step("onlevel", csv("effective_date,change", "2024-04-01,10%"), "--premium", premium);
    expect(column("on-level-factors", "on_level_factor").slice(0, 2).map(Number)).toEqual([1.1, 1]);
  });
});
