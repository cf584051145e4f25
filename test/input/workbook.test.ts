import { utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { BY_YEAR, readBytes, rowsOf, said, workbook } from "./support.js";

const merged = (cells) => ({ "!merges": [utils.decode_range(cells)] });
const formatted = (v, z) => ({ t: "n", v, z });
const HEADER = ["Accident Year", "Earned Premium"];

test("a sheet gives its stored values, below a merged title and without its total", async () => {
  const rows = [
    ["Exhibit 1"],
    [],
    HEADER,
    [2013, { t: "n", f: "0.1+0.2", v: 0.1 + 0.2 }],
    [2014, { t: "n", f: "1-1", v: 0 }],
    [2015, { t: "s", f: 'IF(A1>0,"",1)', v: "" }],
    ["2016", "$1,300"],
    ["Total", { t: "n", f: "SUM(B4:B7)", v: 1300.3 }],
  ];
  const table = await readBytes(workbook({ Data: rows, Empty: [] }, merged("A1:B1")));
  expect(rowsOf(table)).toEqual(["2013|0.3", "2014|0", "2015|?", "2016|1300"]);
  expect([table.rows[0].line, table.warnings]).toEqual([4, []]);
});

test("dates, percents, codes and keys merged downwards keep their meaning", async () => {
  const rows = [
    ["coverage", "class", "date", "change"],
    ["BI", formatted(5, "0000"), new Date("2016-02-01"), formatted(0.05, "0.0%")],
    [null, 8810, new Date("2016-03-01"), formatted(-0.01234, "0.0%")],
  ];
  const bytes = workbook({ Data: rows }, merged("A2:A3"));
  const table = await readBytes(bytes, { keys: ["coverage", "class"], columns: { date: "date", change: "number" } });
  expect(rowsOf(table)).toEqual(["BI|0005|2016-02-01|0.05", "BI|8810|2016-03-01|-0.01234"]);
  expect(table.columns.get("change").percent).toBe(true);
});

test("a sheet of notes is passed over", async () => {
  const bytes = workbook({ "Read me": [["Valued", new Date("2016-12-31")]], Data: [HEADER, [2016, 1]] });
  expect(rowsOf(await readBytes(bytes))).toEqual(["2016|1"]);
});

test("one of several sheets must be named", async () => {
  const bytes = workbook({ Auto: [HEADER, [2016, 1]], Home: [HEADER, [2016, 2]] });
  await expect(readBytes(bytes)).rejects.toThrow(/sheets "Auto", "Home". Choose one with --sheet/);
  await expect(readBytes(bytes, BY_YEAR, { sheet: "Hone" })).rejects.toThrow(/Did you mean "Home"/);
  expect(rowsOf(await readBytes(bytes, BY_YEAR, { sheet: "home" }))).toEqual(["2016|2"]);
});

test("an error, or a formula with no result, is refused", async () => {
  const bytes = workbook({
    Data: [HEADER, [2015, { t: "e", f: "1/0", v: 7 }], [2016, { t: "n", f: "B2" }]],
  });
  await expect(readBytes(bytes)).rejects.toThrow(/:2, Earned Premium: "#DIV\/0!".*\n.*:3, .*without its result/);
});

test("hidden rows are read, with a note", async () => {
  const bytes = workbook({ Data: [HEADER, [2015, 1], [2016, 2]] }, { "!rows": [{}, { hidden: true }] });
  const table = await readBytes(bytes);
  expect([table.rows.length, said(table.notes)]).toEqual([2, [expect.stringMatching(/^in.csv:2: hidden rows/)]]);
});
