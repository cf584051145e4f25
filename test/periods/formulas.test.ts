import { describe, expect, test } from "vitest";
import { inline, rowsOf } from "../support/filing.js";
import { expectFigures } from "../support/steps.js";

/** One formula for each row of a file whose key is `period`, and whose column x holds these values. */
async function computed(header, labels, formula, { values = [1, 2, 3, 4], history = false } = {}) {
  const rows = labels.split("|").map((label, i) => `${label},${values[i]}`);
  const filing = await inline(
    `
inputs: { data: { file: data.csv, keys: [period], columns: { period: ${header} }, gaps: expected } }
exhibits:
  e:
    keys: [period]
    rows: data
    columns:
      copy: period
      result: { optional: yes, formula: '${formula}' }`,
    { "data.csv": `${header},x\n${rows.join("\n")}\n` },
    { history },
  );
  return rowsOf(filing, "e", "full").map(({ result }) => result);
}

describe.each([false, true])("with history %s", (history) => {
  test.each([
    ["quarter", "2023Q4|2024Q1|2024Q3"],
    ["quarter", "2023-4|2024-1|2024-3"],
    ["quarter", "2023-04|2024-01|2024-03"],
    ["month", "Dec-23|Jan-24|Mar-24"],
    ["period", "FY2021|FY2022|FY2024"],
    ["period", "2023H2|2024H1|2025H1"],
    ["year", "2008-09|2009-10|2011-12"],
    ["period_end", "2023-12-31|2024-03-31|2024-09-30"],
  ])("under %s, period - 1 is the period before: %s", async (header, labels) => {
    expect(await computed(header, labels, "data.x[period = copy - 1]", { history })).toEqual(["", "1", ""]);
  });

  test("a period is compared with a label, however the two are written", async () => {
    const formula = 'if(period = "Q1 2024", 0, period > "2024Q1", 1, -1)';
    expect(await computed("quarter", "2023Q4|2024Q1|2024Q2", formula, { history })).toEqual(["-1", "0", "1"]);
  });
});

test("a quarter is three months long, and still acts and is spelled as its last day", async () => {
  const formula = 'period & " " & period_start(period) & " " & period_months(period) & " " & day_of(period)';
  expect(await computed("quarter", "2024Q1", formula)).toEqual(["2024-03-31 2024-01-01 3 31"]);
});

test("a year end moves quarters that are labeled, and not those that are dated", async () => {
  const formula = "period_start(period, year_end = 6)";
  expect(await computed("quarter", "2024Q1", formula)).toEqual(["2023-07-01"]);
  expect(await computed("quarter", "2024-03-31", formula)).toEqual(["2024-01-01"]);
});

test("the date of an event is no period, so it cannot be moved by one", async () => {
  await expect(computed("effective_date", "2021-01-01|2022-01-01", "period - 1")).rejects.toThrow(/not a number/);
});

test.each(["FY2018|FY2019|FY2021|FY2022", "2018|2019|2021|2022", "2018Q1|2018Q2|2018Q4|2019Q1"])(
  "a fit spaces %s by time",
  async (labels) => {
    const values = [100, 110, 133.1, 146.41];
    const [change] = await computed("period", labels, "exponential_trend(data.x, over = period)", { values });
    expectFigures([change], [0.1]);
  },
);

test("the points of a fit that are no periods must be evenly spaced", async () => {
  await expect(computed("age", "12|24|48", "slope(data.x, over = period)")).rejects.toThrow(/jumps from 24 to 48/);
});

test("an origin's age gives its valuation date, and its header gives its basis", async () => {
  const formula = 'valuation_of(period, 18) & " " & period_basis(period, "accident")';
  expect(await computed("Policy Year", "2021", formula)).toEqual(["2022-06-30 policy"]);
});

test("a quarter typed as a label finds the row that is spelled as a date", async () => {
  expect(await computed("quarter", "2024Q1|2024Q2", 'data.x[period = "2024Q2"]')).toEqual(["2", "2"]);
});
