import { describe, expect, test } from "vitest";
import { detectLayout } from "../../src/input/layout.js";
import { sheetOfLayout } from "../../src/input/sheet.js";
import { unitIn } from "../../src/input/units.js";
import { inline, shown } from "../support/filing.js";
import { read, readBytes, rowsOf, said, workbook } from "./support.js";

test.each([
  [
    "thousands",
    ["($000)", "Premium ($000s)", "Losses (000's)", "Paid $000", "(000 omitted)", "Dollars in thousands", "EP ($K)"],
  ],
  ["thousands", ["Premium x1000", "Premium ($ thous)", "Premium ($1,000s)", "Premium (k$)"]],
  ["millions", ["($ millions)", "Premium in millions", "Paid ($MM)"]],
  ["percent", ["Change (%)", "% Change", "Percent of premium", "change_pct"]],
  [
    undefined,
    [
      "Limit $100,000",
      "Losses (over 25,000)",
      "Class 000",
      "Rate per thousand",
      "5% deductible",
      "Percentile",
      "Rate per $1,000",
      "Deductible ($1,000)",
      "Max 1000",
    ],
  ],
])("%s is told from how it is written", (unit, texts) => {
  expect(texts.map(unitIn)).toEqual(texts.map(() => unit));
});

describe("amounts", () => {
  const BOTH = { keys: ["year"], columns: { earned_premium: "number", incurred_losses: "number" } };
  const HEAD = "Year,Earned Premium,Incurred Losses\n";

  test.each([
    ["in the header", "Year,Earned Premium ($000),Incurred Losses\n2022,500.5,300000\n"],
    ["above it", `,($000),\n${HEAD}2022,500.5,300000\n`],
    ["below it", `${HEAD},($ millions),($000)\n2022,0.5005,300\n`],
    ["in a title", `Premium in thousands\n${HEAD}2022,500.5,300000\n`],
    ["in one clause of a title", `"Premium in thousands; losses in dollars"\n${HEAD}2022,500.5,300000\n`],
    ["in a footnote", `${HEAD}2022,500500,300\n\nNote: losses are in thousands\n`],
  ])("are read in full where a unit %s sets columns apart", (_, text) => {
    const table = read(text, BOTH);
    expect([rowsOf(table), table.warnings]).toEqual([["2022|500500|300000"], []]);
    expect(said(table.notes).join()).toMatch(/are read in full/);
  });

  test("are not multiplied where a workbook's format only shows them in thousands", async () => {
    const rows = [
      ["Year", "Earned Premium ($000)", "Incurred Losses"],
      [2022, { t: "n", v: 500500, z: "#,##0,_);(#,##0,)" }, 300000],
    ];
    expect(rowsOf(await readBytes(workbook({ rows }), BOTH))).toEqual(["2022|500500|300000"]);
  });

  test("do not lose the unit above a range", () => {
    expect(rowsOf(read(`,($000),\n${HEAD}2022,500,300000\n`, BOTH, { range: "A2:C3" }))).toEqual([
      "2022|500000|300000",
    ]);
  });

  test.each([
    ["a title", `Experience ($000)\n${HEAD}2022,500,300\n`],
    ["one mark over the middle", `,($000),\n${HEAD}2022,500,300\n`],
    ["each header", "Year,Earned Premium ($000),Incurred Losses ($000)\n2022,500,300\n"],
  ])("are left as written where %s gives one unit to all, unless told", (_, text) => {
    const table = read(text, BOTH);
    expect([rowsOf(table), said(table.notes)]).toEqual([
      ["2022|500|300"],
      [expect.stringMatching(/results are in thousands too/)],
    ]);
    expect(rowsOf(read(text, BOTH, { units: "convert" }))).toEqual(["2022|500000|300000"]);
  });

  test("are left as written for whoever names the unit", () => {
    const text = "Year,Premium ($000),Incurred Losses\n2022,500,300000\n";
    expect(rowsOf(read(text, { keys: ["year"], columns: { premium_000: "number" } }))).toEqual(["2022|500"]);
    const mapped = read(text, BOTH, { columns: { earned_premium: "Premium ($000)" } });
    expect([rowsOf(mapped), said(mapped.warnings)]).toEqual([
      ["2022|500|300000"],
      [expect.stringMatching(/--units convert/)],
    ]);
  });
});

describe("under (%)", () => {
  const changes = (cells, options = {}, header = "Rate Change (%)") => {
    const text = `id,${header}\n${cells.map((cell, i) => `${i},${cell}`).join("\n")}\n`;
    const table = read(text, { keys: ["id"], columns: { change: "number" } }, options);
    return [table.columns.get("change").values.map(String), said(table.warnings)];
  };

  test("a number is so many percent, with or without its sign", () => {
    expect(changes(["0.5", "-0.8"])).toEqual([["0.005", "-0.008"], []]);
    expect(changes(["5", "7.5%"])).toEqual([["0.05", "0.075"], []]);
  });

  test("fractions are left as they are with a warning, unless told", () => {
    expect(changes(["0.05", "-0.025"])).toEqual([["0.05", "-0.025"], [expect.stringMatching(/looks like fractions/)]]);
    expect(changes(["0.05"], { units: "convert" })).toEqual([["0.0005"], []]);
    expect(changes(["0.5"], { units: "as-written" })).toEqual([["0.5"], []]);
  });

  test("a change that has lost its sign among others draws a warning", () => {
    expect(changes(["3.0%", "0.5", "0.06"], {}, "change")[1]).toEqual([
      expect.stringMatching(/"0.5" is read as 50%\./),
    ]);
  });

  test("and without it, changes near 1 are suspected of being factors", () => {
    expect(changes(["0.95", "0.97"], {}, "change")[1]).toEqual([expect.stringMatching(/looks like a factor.*-5%/)]);
  });
});

test("the first batch of a stream has the unit above its header", () => {
  const text = ",($000),\nid,paid,incurred\nA,5,9000\n";
  const sheet = sheetOfLayout(detectLayout(text, "in.csv"), [{ line: 3, cells: ["A", "5", "9000"] }], "in.csv", {});
  expect(sheet.units.columns).toEqual([undefined, "thousands", undefined]);
});

describe("a filing of format 1 does its own scaling", () => {
  const yaml = (formula, units = "") =>
    `inputs:\n  d: { file: d.csv, keys: [year]${units} }\nexhibits:\n  e: { keys: [year], rows: d, columns: { v: { formula: ${formula}, show: 2 } } }\n`;

  test.each([
    ["year,Credit (%)\n2022,5\n", "credit / 100", "0.05"],
    ["Premium in thousands\nyear,premium,losses\n2022,5,4000\n", "premium * 1000", "5000.00"],
  ])("of %j, with a warning that units: ends", async (text, formula, expected) => {
    const warnings = (filing) => said(filing.inputs[0].table.warnings);
    const [left, told] = await Promise.all(
      ["", ", units: as-written"].map((units) => inline(yaml(formula, units), { "d.csv": text })),
    );
    expect([shown(left, "e.v", 2022), warnings(left)]).toEqual([expected, [expect.stringMatching(/"units: convert"/)]]);
    expect([shown(told, "e.v", 2022), warnings(told)]).toEqual([expected, []]);
  });

  test("and one of format 2 does not", async () => {
    const files = { "filing.yaml": `format: 2\ntitle: T\n${yaml("credit")}`, "d.csv": "year,Credit (%)\n2022,5\n" };
    expect(shown(await inline("", files), "e.v", 2022)).toBe("0.05");
  });
});
