import { expect, test } from "vitest";
import { inline, rowsOf } from "../support/filing.js";
import { expectFigures } from "../support/steps.js";

async function computed(formula) {
  const filing = await inline(
    `
inputs: { data: { file: data.csv, keys: [quarter], gaps: expected } }
exhibits:
  e: { keys: [quarter], rows: data, columns: { result: { optional: yes, formula: '${formula}' } } }`,
    { "data.csv": "quarter,x\n2020Q1,9\n2020Q2,2\n2020Q3,4\n2021Q1,1\n2021Q2,5\n2021Q3,15\n" },
  );
  return rowsOf(filing, "e", "full").map(({ result }) => result);
}

// In order the values are 1, 2, 4, 5, 9, 15. Their mean is 6, and the squared deviations add up to 136.
test.each([
  ["median(data.x, over = quarter)", 4.5],
  ["median(data.x, over = quarter, latest = 3)", 5],
  ["percentile(data.x, 90%, over = quarter)", 12],
  ["percentile(data.x, 0, over = quarter)", 1],
  ["percentile(data.x, 1, over = quarter)", 15],
  ["standard_deviation(data.x, over = quarter)", Math.sqrt(136 / 5)],
  ['standard_deviation(data.x, "population", over = quarter)', Math.sqrt(136 / 6)],
  ["standard_deviation(data.x, over = quarter, latest = 1)", undefined],
])("%s is %s", async (formula, expected) => {
  expectFigures((await computed(formula)).slice(0, 1), [expected]);
});

test("a rolling sum does not reach across a missing quarter, or before the first unless told what was there", async () => {
  expect(await computed("rolling_sum(data.x, 2, over = quarter)")).toEqual(["", "11", "6", "", "6", "20"]);
  expect(await computed("rolling_sum(data.x, 3, before = 0, over = quarter)")).toEqual(["9", "11", "15", "", "", "21"]);
});

test.each([
  ["percentile(data.x, 90, over = quarter)", /90 is not a share from 0% to 100%/],
  ["rolling_sum(data.x, 0, over = quarter)", /whole number of points/],
])("%s is refused", async (formula, message) => {
  await expect(computed(formula)).rejects.toThrow(message);
});
