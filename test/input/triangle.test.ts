import { expect, test } from "vitest";
import { sheetFromText } from "../../src/input/sheet.js";
import { readTable } from "../../src/input/table.js";
import { longTriangle } from "../../src/input/triangle.js";
import { refusal, rowsOf, said } from "./support.js";

const BODY = "2014,100,150,180\n2015,110,170,\n2016,125,,\n";
const CELLS = ["2014|12|100", "2014|24|150", "2014|36|180", "2015|12|110", "2015|24|170", "2016|12|125"];

function wide(text, by = [], across = "age_months") {
  const sheet = longTriangle(sheetFromText(text, "in.csv"), by, "paid");
  return readTable(sheet, { keys: [...by, "origin", across], columns: { paid: "number" } });
}

test.each([
  ["plain", `origin,12,24,36\n${BODY}`],
  ["ages with units", `Accident Year,12 months,24 Mos.,36m\n${BODY}`],
  ["ages in years", `AY,1 year,2 years,3 years\n${BODY}`],
  ["R's names", `origin,X12,X24,X36\n${BODY}`],
  ["a blank corner", `,12,24,36\n${BODY}`],
  ["any corner", `Months,12,24,36\n${BODY}`],
  ["titles", `Paid losses,,,\nCompany:,Acme,,\n,Age in months,,\nAY,12,24,36\n${BODY}`],
  ["rows cut at the diagonal", "AY,12,24,36\n2014,100,150,180\n2015,110,170\n2016,125\n"],
  ["N/A below the diagonal", "AY,12,24,36\n2014,100,150,180\n2015,110,170,NA\n2016,125,N/A,#N/A\n"],
  ["a total row", `AY,12,24,36\n${BODY}Total,335,320,180\n`],
  ["decimal commas", "AY;12;24;36\n2014;100,0;150,0;180,0\n2015;110,0;170,0;\n2016;125,0;;\n"],
])("a wide triangle becomes long: %s", (_, text) => {
  const table = wide(text);
  expect([rowsOf(table), table.warnings]).toEqual([CELLS, []]);
});

test("cells keep their lines, and segments their keys", () => {
  const table = wide("Line,AY,12,24\nauto,2015,1,2\n\nhome,2015,3,\n", ["line"]);
  expect(rowsOf(table)).toEqual(["auto|2015|12|1", "auto|2015|24|2", "home|2015|12|3"]);
  expect(table.rows.map(({ line }) => line)).toEqual([2, 2, 4]);
});

test.each(["12/31/2015,12/31/2016", "Dec-15,Dec-16", "2015,2016"])("valuation dates may run across: %s", (dates) => {
  const table = wide(`AY,${dates}\n2015,1,2\n2016,,3\n`, [], "valuation_date");
  expect(rowsOf(table)).toEqual(["2015|2015-12-31|1", "2015|2016-12-31|2", "2016|2016-12-31|3"]);
});

test("a long file is not wide", () => {
  expect(longTriangle(sheetFromText("origin,age_months,paid\n2015,12,1\n", "in.csv"), [], "paid")).toBeUndefined();
});

test("a bad cell is named by its age", () => {
  expect(refusal(() => wide("AY,12,24\n2015,1,x2\n"))).toEqual(['in.csv:2, 24: "x2" is not a number']);
});

test.each(["AY,l2,24,36", "AY,12,two,36", "AY,12,24,#REF!", "AY,12,24,", "AY,,24,36"])(
  "a column is never lost to a bad header: %s",
  (header) => {
    expect(refusal(() => wide(`${header}\n${BODY}`))[0]).toMatch(/^in.csv:1: column \d.* holds amounts/);
  },
);

test("a column beside the triangle is left out, with a note", () => {
  const table = wide("AY,Premium,12,24\n2015,900,1,2\n");
  expect([table.rows.length, said(table.notes)]).toEqual([
    2,
    ['in.csv:1: column 2, "Premium", is not read as part of the triangle'],
  ]);
});
