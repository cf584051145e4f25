import { describe, expect, test } from "vitest";
import { inline } from "../support/filing.js";

const column = (formula) =>
  `exhibits:\n  trended-losses:\n    columns:\n      x: 1\n  e:\n    columns:\n      y: ${formula}\n`;

describe("a spreadsheet user's mistake is named in their terms", () => {
  test.each([
    ["Write mean(values)", "AVERAGE(1)"],
    ["table.column[key = value]", "VLOOKUP(1, 2)"],
    ['does not start with "="', "=1 + 2"],
    ["write trended_losses for trended-losses", "trended-losses.x"],
    ["such as a + b", "sum(1, 2)"],
    ["without thousands separators", "min(300000, 250,000)"],
    ["Put quotes around a formula", "{ formula: max(1, 2), show: 2 }"],
    ["without thousands separators", "{ formula: 25,000 }"],
    ["use sum()", Array(4900).fill(1).join("+")],
  ])("%s", async (advice, formula) => {
    await expect(inline(column(formula))).rejects.toThrow(advice);
  });

  const limits = (list) =>
    `exhibits:\n  e:\n    keys: [limit]\n    rows: { each: { limit: ${list} } }\n    columns: { y: limit }\n`;

  test.each(["[25,500, 50,250]", "[25,000]"])("the list %s is refused", async (list) => {
    await expect(inline(limits(list))).rejects.toThrow("filing.yaml:6: inside [ ] or { }");
  });

  test.each(["[100,250,500]", "[100, 250, 500]", "[001,002,003]"])("the list %s has three values", async (list) => {
    expect((await inline(limits(list))).exhibit("e").rows).toHaveLength(3);
  });

  test("a comma that may be a thousands separator draws a warning", async () => {
    const { warnings } = await inline(column("min(3000, 1,500)"));
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining("Write 1500 for one number")]);
  });

  test("a forgotten by is one error, which says to add it", async () => {
    const yaml = `inputs:\n  t: { file: t.csv, keys: [coverage, origin, age_months] }\nexhibits:\n  d:\n    use: development\n    with: { triangle: t, amount: paid }\n`;
    const files = { "t.csv": "coverage,origin,age_months,paid\nBI,2020,12,1\nBI,2020,24,2\nBI,2021,12,1\n" };
    const { problems } = await inline(yaml, files).catch((error) => error);
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('Add "by: [coverage]"')]);
  });
});

test("an entry that a sum uses is not reported as matching nothing", async () => {
  const { warnings } = await inline(`selections:
  share: { by: lag, value: { 0: 50%, 1: 30%, 2: 20% } }
exhibits:
  lags: { keys: [lag], rows: { each: { lag: [0, 1] } }, columns: { one: 1 } }
  total: { columns: { x: sum(share) } }
`);
  expect(warnings).toEqual([]);
});

test("an exhibit that would be too large is refused from its sizes", async () => {
  const yaml = `exhibits:\n  e:\n    keys: [a, b]\n    rows: { each: { a: "range(1, 3000)", b: "range(1, 3000)" } }\n    columns: { y: a }\n`;
  await expect(inline(yaml)).rejects.toThrow("e would have more than 2,000,000 cells");
});
