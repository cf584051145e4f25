import { utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { describeProblem } from "../../src/base/errors.js";
import { tieOutText } from "../../src/render/review/tie-out.js";
import { tieOut } from "../../src/review/tie-out/tie-out.js";
import { inline } from "../support/filing.js";

const TRIANGLE = `coverage,origin,age_months,paid
BI,2020,12,100000
BI,2020,24,150000
BI,2020,36,165000
BI,2021,12,100000
BI,2021,24,130000
BI,2022,12,200000
PD,2021,12,100000
PD,2021,24,110000
PD,2022,12,100000
`;

/** The tie-out of a development to one sheet of an old workbook. */
async function tiedTo(name, rows, fields = "") {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), "Old");
  const yaml = `keys:
  coverage: { labels: { BI: Bodily injury, PD: Property damage } }
inputs:
  triangle: { file: triangle.csv, keys: [coverage, origin, age_months] }
exhibits:
  development: { use: development, with: { triangle: triangle, amount: paid, by: [coverage] } }
printed:
  ${name}: { file: old.xlsx, sheet: Old${fields} }
`;
  return tieOut(await inline(yaml, { "triangle.csv": TRIANGLE, "old.xlsx": write(book, { type: "buffer" }) }));
}

test("keys may be written as the pages show them", async () => {
  const rows = [
    ["Coverage", "Age months", "LDF"],
    ["Bodily Injury", "12-24", 1.54],
    ["PD", 12, 1.1],
    ["Collision", 12, 1],
  ];
  const result = await tiedTo("development-factors", rows);
  expect(tieOutText(result, [])).toMatch(/2 of 3 printed figures match.*1 not in the filing/);
});

test("a triangle of link ratios may be for one coverage, with its ages as 12-24", async () => {
  const rows = [
    ["AY", "12-24", "24-36"],
    [2020, 1.5, 1.1],
    [2021, 1.03],
  ];
  const { matched, failures } = await tiedTo("link-ratios[coverage=BI]", rows, ", wide: link_ratio");
  expect(matched).toBe(2);
  expect(failures.map(describeProblem)).toEqual([
    expect.stringMatching(/^old.xlsx#Old:3.*coverage=BI, origin=2021, age_months=12 is printed as 1.03.*gives 1.30/),
  ]);
});

test("one coverage's table may have a line for each item", async () => {
  const rows = [
    ["Item", "12-24", "24-36"],
    ["Selected link ratio", 1.4, 1.1],
  ];
  expect(await tiedTo("development-factors[coverage=Bodily injury]", rows)).toMatchObject({ matched: 2, failures: [] });
});

test("a fixed key that the exhibit lacks is a failure", async () => {
  const { failures } = await tiedTo("ultimates[coverag=BI]", [["origin"], [2020]]);
  expect(failures[0].message).toMatch(/no key "coverag".*"coverage"/);
});

test("differences that are only a matter of rounding point to --tolerance", async () => {
  const rows = [
    ["Origin", "Ultimate"],
    [2020, 165000.3],
    [2021, 143000.4],
  ];
  expect(tieOutText(await tiedTo("ultimates[coverage=BI]", rows), [])).toContain("--tolerance 0.01% lets them pass");
});
