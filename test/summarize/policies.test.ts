import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CalendarDate } from "../../src/figures/calendar.js";
import { Periods } from "../../src/figures/period.js";
import { controls, lines, refusal, summaryOf } from "./support.js";

const HEADER = "effective_date,expiration_date,premium\n";
const example = readFileSync("examples/records/policies.csv");

describe("policies", () => {
  it("earn by the day, and a cancellation takes back the days after it", async () => {
    const summary = await summaryOf(example, { valuation: "2023-12-31" });
    // Daily premiums are $2, $4, $2, $3 and $2. 2021: 730 + 4 x 92. 2022: 4 x 273 + 366 + 3 x 184. 2023: 3 x 108 + 2 x 122.
    expect(summary.rows.map(({ values }) => values.slice(2).join())).toEqual(["2190,1098", "1461,2010", "513,568"]);
    expect(controls(summary)["unearned at the valuation date"]).toEqual([undefined, "0.66666667", "488"]);
  });

  it("keep a change with its policy on a policy-year basis", async () => {
    const summary = await summaryOf(example, { basis: "policy" });
    expect(summary.rows.map(({ values }) => values.slice(2).join())).toEqual(["2190,2190", "1242,1242", "732,732"]);
  });

  it("earn in the chosen years what was written before them", async () => {
    const summary = await summaryOf(`${HEADER}2021-10-01,2022-10-01,365\n`, { years: "2022-2023" });
    expect(lines(summary)).toEqual(["2022 0 273", "2023 0 0"]);
    expect(controls(summary)["earned outside the years"]).toEqual([undefined, "92"]);
  });

  it("take the term from a flag, and count a leap day", async () => {
    const summary = await summaryOf("effective_date,premium\n2023-12-01,183\n", { term: 6, grain: "quarter" });
    expect(lines(summary)).toEqual(["2023Q4 183 31", "2024Q1 0 91", "2024Q2 0 61"]);
  });

  it("ask about an expiration date that looks like the last day of cover", async () => {
    const file = `${HEADER}2021-07-01,2022-06-30,365\n`;
    expect((await summaryOf(file)).warnings[0].message).toContain("--inclusive-expiration");
    expect(lines(await summaryOf(file, { inclusiveExpiration: true }))).toEqual(["2021 365 184", "2022 0 181"]);
  });

  it("refuse a term that runs backward, and a term with no end", async () => {
    const rows = "2021-01-01,2021-01-01,0\n2021-01-01,2020-01-01,5\n2021-01-01,9999-12-31,5\n";
    expect(await refusal(HEADER + rows)).toEqual([
      expect.stringMatching(/^3, expiration_date: .* ends before it starts/),
      expect.stringMatching(/^4, expiration_date: 9999-12-31 is more than 50 years on/),
    ]);
  });

  it("refuse a flag that is for claims", async () => {
    expect(await refusal(example, { limit: 100 })).toEqual([expect.stringContaining("--limit is for transactions")]);
  });
});

it("a term's days are split among fiscal quarters", () => {
  const periods = new Periods("quarter", 6);
  const parts = periods.daysCovered(CalendarDate.of(2023, 6, 21), CalendarDate.of(2023, 10, 3));
  expect(parts.map(({ index, days }) => `${periods.label(index)} ${days}`)).toEqual([
    "2023Q4 10",
    "2024Q1 92",
    "2024Q2 2",
  ]);
});
