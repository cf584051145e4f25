import { expect, test } from "vitest";
import { open } from "../support/filing.js";
import { csv, step } from "../support/steps.js";
import { filingOf, findings } from "./support.js";

const FLAGS = "--effective 2026-01-01 --loss-trend 0% --premium-trend 0% --variable-expense 30%".split(" ");
const indicate = async (rows, ...flags) =>
  (await step("indicate", csv("year,earned_premium,ultimate_losses", rows), FLAGS, flags)).stderr;
const years = (...figures) => figures.map((pair, i) => `${2020 + i},${pair}`);

test("fiscal years are asked for their year end, once", async () => {
  const rows = ["FY2023,1000,700", "FY2024,1000,700"];
  expect((await indicate(rows)).match(/warning: the years are fiscal/g)).toHaveLength(1);
  expect(await indicate(rows, "--year-end", "12")).not.toMatch(/warning/);
  const valued = ["FY2023,2023-06-30,40", "FY2023,2024-06-30,55", "FY2024,2024-06-30,40"];
  expect((await step("develop", csv("origin,valuation_date,paid", valued))).stderr).toMatch(/origins are fiscal/);
});

test("a book in run-off or a long tail draws no warning", async () => {
  expect(await indicate(years("3000,2100", "2000,1400", "1000,700", "450,500", "100,70"))).not.toMatch(/warning/);
  const triangle = csv("origin,12,24,36", "2022,8,90,1000", "2023,7,85,", "2024,9,,");
  expect((await step("develop", triangle)).stderr).not.toMatch(/warning/);
});

test("one year's premium far above the others draws a warning, and fast growth none", async () => {
  expect(await indicate(years("1000,700", "1000,700", "10000,700"))).toMatch(/premium of 2022 is 10000, far above/);
  expect(await indicate(years("100,70", "1000,700", "10000,6000"))).not.toMatch(/warning/);
});

test("stale expense years draw a warning", async () => {
  const endingIn = (year) => {
    const inputs = {
      experience: [["year"], ["year,earned_premium", "2024,1000"]],
      expense_history: [["year"], ["year,written_premium,earned_premium,commission", `${year},1000,1000,150`]],
    };
    const exhibits = { expenses: { use: "expense-history", with: { categories: ["commission"] } } };
    return findings(open(filingOf(inputs, {}, exhibits)));
  };
  expect(await endingIn(2019)).toMatch(/expense history ends on 2019-12-31, but the experience runs to 2024-12-31/);
  expect(await endingIn(2023)).not.toMatch(/expense history ends/);
});
