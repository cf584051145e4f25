import excel from "exceljs";
import { expect, test } from "vitest";
import { BY_YEAR, readBytes, rowsOf, said } from "./support.js";

async function workbook(sheets, adjust = () => {}) {
  const book = new excel.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  adjust(book.worksheets[0], book);
  return Buffer.from(await book.xlsx.writeBuffer());
}
const HEADER = ["Accident Year", "Earned Premium"];

test("a sheet gives its stored values, below a merged title and without its total", async () => {
  const rows = [
    ["Exhibit 1"],
    [],
    HEADER,
    [2013, { formula: "0.1+0.2", result: 0.1 + 0.2 }],
    [2014, { formula: "1-1", result: 0 }],
    [2015, { formula: 'IF(A1>0,"",1)', result: "" }],
    ["2016", { richText: [{ text: "$1," }, { text: "300" }] }],
    ["Total", { formula: "SUM(B4:B7)", result: 1300.3 }],
  ];
  const table = await readBytes(await workbook({ Data: rows, Empty: [] }, (sheet) => sheet.mergeCells("A1:B1")));
  expect(rowsOf(table)).toEqual(["2013|0.3", "2014|0", "2015|?", "2016|1300"]);
  expect([table.rows[0].line, table.warnings]).toEqual([4, []]);
});

test("dates, percents, codes and keys merged downwards keep their meaning", async () => {
  const rows = [
    ["coverage", "class", "date", "change"],
    ["BI", 5, new Date("2016-02-01"), 0.05],
    [null, 8810, new Date("2016-03-01"), -0.01234],
  ];
  const bytes = await workbook({ Data: rows }, (sheet) => {
    sheet.mergeCells("A2:A3");
    sheet.getColumn(2).numFmt = "0000";
    sheet.getColumn(4).numFmt = "0.0%";
  });
  const table = await readBytes(bytes, { keys: ["coverage", "class"], columns: { date: "date", change: "number" } });
  expect(rowsOf(table)).toEqual(["BI|0005|2016-02-01|0.05", "BI|8810|2016-03-01|-0.01234"]);
  expect(table.columns.get("change").percent).toBe(true);
});

test("a sheet of notes is passed over", async () => {
  const bytes = await workbook({ "Read me": [["Valued", new Date("2016-12-31")]], Data: [HEADER, [2016, 1]] });
  expect(rowsOf(await readBytes(bytes))).toEqual(["2016|1"]);
});

test("one of several sheets must be named", async () => {
  const bytes = await workbook({ Auto: [HEADER, [2016, 1]], Home: [HEADER, [2016, 2]] });
  await expect(readBytes(bytes)).rejects.toThrow(/sheets "Auto", "Home". Choose one with --sheet/);
  await expect(readBytes(bytes, BY_YEAR, { sheet: "Hone" })).rejects.toThrow(/Did you mean "Home"/);
  expect(rowsOf(await readBytes(bytes, BY_YEAR, { sheet: "home" }))).toEqual(["2016|2"]);
});

test("an error, or a formula with no result, is refused", async () => {
  const bytes = await workbook({
    Data: [HEADER, [2015, { formula: "1/0", result: { error: "#DIV/0!" } }], [2016, { formula: "B2" }]],
  });
  await expect(readBytes(bytes)).rejects.toThrow(/:2, Earned Premium: "#DIV\/0!".*\n.*:3, .*without its result/);
});

test("hidden rows are read, with a note", async () => {
  const bytes = await workbook({ Data: [HEADER, [2015, 1], [2016, 2]] }, (sheet) => {
    sheet.getRow(2).hidden = true;
  });
  const table = await readBytes(bytes);
  expect([table.rows.length, said(table.notes)]).toEqual([2, [expect.stringMatching(/^in.csv:2: hidden rows/)]]);
});
