import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { diffPassages } from "../../src/render/review/diff.js";
import { rollPassages } from "../../src/render/review/roll.js";
import { Wording } from "../../src/render/review/wording.js";
import { passagesText } from "../../src/render/text/text-blocks.js";
import { diffOf } from "../../src/review/diff/diff.js";
import { roll } from "../../src/review/roll/roll.js";
import { edit, ROOT, scratch } from "../support/cli.js";
import { open, rowsOf, shown } from "../support/filing.js";

const TRIANGLE =
  "origin,age_months,paid\n2021,12,100\n2021,24,150\n2021,36,165\n2022,12,100\n2022,24,130\n2023,12,200\n";
const RESULT = "exhibits:\n  result: { columns: { one: 1 } }\n";

/** Rolls a filing that is given as the YAML after `format` and `title`. */
async function rolled(yaml, files = {}, options = {}, format = 1) {
  const folder = scratch({ "filing.yaml": `format: ${format}\ntitle: Test\n${yaml}`, ...files });
  const next = join(scratch(), "next");
  const result = await roll(folder, next, options);
  const text = (file = "filing.yaml") => readFileSync(join(next, file), "utf8");
  const carried = async () => (await open(next)).warnings.find(({ message }) => /carried/.test(message))?.message;
  return { ...result, folder, next, text, carried, said: passagesText(rollPassages(result, "old", "new")) };
}

describe("the effective date", () => {
  test.each([
    ["selections:\n  effective_date: 2026-01-01 # filed\n", 12, "effective_date: 2027-01-01 # filed"],
    [
      'selections:\n  effective_date: { value: "2026-08-31", why: 2026-08-31 }\n',
      6,
      '{ value: "2027-02-28", why: 2026-08-31 }',
    ],
    [
      "selections:\n  effective_date: { by: plan, value: { a: 2026-01-01, b: 2026-04-01 } }\n",
      12,
      "{ a: 2027-01-01, b: 2027-04-01 }",
    ],
    [
      "cover: { effective_date: start }\nselections: { start: 2026-01-01, end: 2026-01-01 }\n",
      12,
      "start: 2027-01-01, end: 2026-01-01",
    ],
    ["cover:\n  effective_date: April 1, 2026\n", 12, "effective_date: 2027-04-01"],
    ["defaults: { effective_date: 2026-01-01 }\n", 18, "defaults: { effective_date: 2027-07-01 }"],
    ["cover: { effective_date: &day 2026-01-01 }\nselections: { effective_date: *day }\n", 12, "&day 2027-01-01"],
    [
      "selections: { new_effective: 2026-01-01, prior_effective: 2025-01-01 }\n",
      12,
      "new_effective: 2027-01-01, prior_effective: 2025-01-01",
    ],
  ])("moves in %j", async (yaml, months, expected) => {
    const { text, warnings } = await rolled(yaml + RESULT, {}, { months }, 2);
    expect(text()).toContain(expected);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["", /found no effective date/],
    ["cover: { effective_date: Spring 2026 }\n", /under cover could not be rewritten/],
  ])("draws a warning in %j", async (yaml, message) => {
    expect((await rolled(yaml + RESULT)).warnings[0].message).toMatch(message);
  });
});

describe("last year's judgments", () => {
  const YAML = `selections:
  effective_date: 2026-01-01
  trend: { by: coverage, value: { BI: 4.0%, PD: 2.0% }, why: Fitted }
  weight: [60%, 40%]
accepted:
  - { warning: no formula uses the selection, why: Kept for reference }
${RESULT}`;

  test("are carried forward until each has a new value or reason, or its line is deleted", async () => {
    const { next, carried } = await rolled(YAML);
    const file = join(next, "filing.yaml");
    expect(await carried()).toMatch(/^4 judgments .*: trend \(2 values\), weight, accepted warning \(no formula/);
    edit(file, "BI: 4.0%, PD: 2.0%", "BI: 4.5%, PD: 2%");
    edit(file, "[60%, 40%]", "[60%, 30%, 10%]");
    expect(await carried()).toMatch(/^2 judgments .*: trend \(PD\), accepted warning/);
    edit(file, "why: Fitted", "why: Fitted again");
    expect(await carried()).toMatch(/^1 judgment .*: accepted warning/);
    edit(join(next, "carried-forward.yaml"), /^accepted.*\n/m, "");
    expect(await carried()).toBeUndefined();
  });

  test("are all confirmed by emptying or deleting the list, but by no accepted warning", async () => {
    const { next, carried } = await rolled(YAML);
    edit(join(next, "filing.yaml"), "no formula uses the selection", "carried forward from last year");
    expect(await carried()).toMatch(/^3 judgments/);
    writeFileSync(join(next, "carried-forward.yaml"), "weight: confirmed\n");
    await expect(carried()).rejects.toThrow("carried-forward.yaml:1: this line is not as roll wrote it");
    writeFileSync(join(next, "carried-forward.yaml"), "# none left\n");
    expect(await carried()).toBeUndefined();
    rmSync(join(next, "carried-forward.yaml"));
    expect(await carried()).toBeUndefined();
  });

  test("include a figure typed into a template, and the Selected row stands beside next year's, year after year", async () => {
    const yaml = `inputs:
  triangle: { file: triangle.csv, keys: [origin, age_months] }
exhibits:
  paid:
    use: development
    prefix: paid-
    with: { triangle: triangle, amount: paid, tail: 1.05, round: 3 }
`;
    const { next, carried } = await rolled(yaml, { "triangle.csv": TRIANGLE });
    expect(await carried()).toMatch(/^1 judgment .*: tail in filing.yaml\./);
    const priors = async (folder) =>
      rowsOf(await open(folder), "paid-development-factors").map((row) => row.prior_selection);
    // (150 + 130) / 200, 165 / 150, and the tail
    expect(await priors(next)).toEqual(["1.400", "1.100", "1.050"]);
    edit(join(next, "filing.yaml"), "1.05", "1.02");
    expect(await carried()).toBeUndefined();
    const third = join(scratch(), "third");
    await roll(next, third);
    expect(await priors(third)).toEqual(["1.400", "1.100", "1.020"]);
  });
});

test.each([
  [
    "origin,age_months",
    TRIANGLE,
    12,
    [
      "origin 2024; age_months 12",
      "origin 2023; age_months 24",
      "origin 2022; age_months 36",
      "origin 2021; age_months 48",
    ],
  ],
  [
    "origin,age_months",
    `${TRIANGLE}2020,12,90\n2020,24,120\n2020,36,130\n`,
    12,
    ["age_months 24\n    origin 2022; age_months 36\n\n"],
  ],
  [
    "plan,year",
    "plan,year,x\na,2022,1\na,2023,2\nb,2022,4\nb,2023,8\nold,2019,3\nold,2020,9\n",
    24,
    ["year 2024, 2025; plan a, b\n"],
  ],
  ["quarter", "quarter,x\n2023Q3,1\n2023Q4,2\n", 6, ["quarter 2024Q1, 2024Q2\n"]],
  ["year", "year,x\n2022-23,1\n2023-24,2\n", 12, ["year 2024-25\n"]],
  ["year", "year,x\n2022,1\n2023,2\n", 6, ["no whole period has gone by"]],
  ["year,claim", "year,claim,x\n2022,a,1\n2023,b,2\n2023,c,5\n", 12, ["data.csv: year 2024\n"]],
  ["effective_date", "effective_date,x\n2022-01-01,1\n2023-07-01,2\n", 12, ["any after 2023-07-01"]],
  ["territory", "territory,x\n2001,1\n2002,2\n", 12, ["in place of last year's\n    data.csv"]],
])("the rows that an input by %s needs are listed", async (keys, csv, months, lines) => {
  const { said } = await rolled(
    `inputs:\n  data: { file: data.csv, keys: [${keys}] }\n${RESULT}`,
    { "data.csv": csv },
    { months },
  );
  for (const line of lines) expect(said).toContain(line);
});

describe("the new folder", () => {
  test("has all but last year's results, with its text as it was", async () => {
    const kept = "# Ours\r\nselections:\r\n  effective_date:   2026-01-01   # agreed\r\n";
    const files = [
      "notes/call.txt",
      "printed/result.csv",
      "differences.csv",
      "old.xlsx",
      "out/.ratemake-files",
      ".git/HEAD",
    ];
    const yaml = `${kept}printed:\r\n  result: { file: old.xlsx, range: "A1:A2" }\r\n${RESULT}`;
    const { next, text, left } = await rolled(yaml, Object.fromEntries(files.map((file) => [file, ""])));
    expect(readdirSync(next)).toEqual(["filing.yaml", "notes"]);
    expect(left).toEqual(["differences.csv", "old.xlsx", "out", "printed"]);
    expect(text()).toBe(`format: 1\ntitle: Test\n${kept.replace("2026", "2027")}${RESULT}`);
  });

  test("still finds a file outside the old one, and warns that the two share it", async () => {
    const yaml = `format: 1\ntitle: Test\ninputs:\n  data: { file: ../data.csv, keys: [year] }\n${RESULT}`;
    const root = scratch({ "a/filing.yaml": yaml, "data.csv": "year,x\n2022,1\n" });
    const { warnings } = await roll(join(root, "a"), join(root, "later/b"));
    expect(warnings.at(-1).message).toContain("both filings read ../../data.csv");
    expect((await open(join(root, "later/b"))).inputs[0].rows).toHaveLength(1);
  });

  test("overwrites nothing, and is not made from a broken filing or for impossible months", async () => {
    const { folder, next } = await rolled(RESULT);
    const other = join(scratch(), "other");
    await expect(roll(folder, next)).rejects.toThrow("already exists, and nothing was written");
    await expect(roll(folder, folder)).rejects.toThrow("already exists");
    await expect(roll(folder, join(next, "filing.yaml"))).rejects.toThrow("is a file");
    await expect(roll(folder, other, { months: 1.5 })).rejects.toThrow("whole number of months");
    edit(join(folder, "filing.yaml"), "one: 1", "one: two");
    await expect(roll(folder, other)).rejects.toThrow("two");
    expect(existsSync(other)).toBe(false);
  });
});

test.each(["pure-premium", "personal-auto"])("the %s starter rolls, and only its date has changed", async (name) => {
  const folder = join(scratch(), "next");
  const { old, warnings } = await roll(join(ROOT, "templates/starters", name), folder);
  const next = await open(folder);
  expect(warnings).toEqual([]);
  expect(next.warnings.map(({ place }) => place.file)).toEqual(["carried-forward.yaml"]);
  const text = passagesText(diffPassages((await diffOf(old, next)).diff, undefined, new Wording([next, old])));
  expect(text).toMatch(/Selections\n- Effective date: 01\/01\/2026 to 01\/01\/2027\n.*\n\nUnchanged: formulas, data/);
  if (name === "personal-auto") expect(shown(next, "trend-selection.severity", "BI", "prior")).toBe("0.0650");
});
