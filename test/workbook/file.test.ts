import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "@e965/xlsx";
import { afterEach, expect, test, vi } from "vitest";
import { Filing } from "../../src/filing/filing.js";
import { loadFiling } from "../../src/filing/load.js";
import { workbookBytes } from "../../src/render/xlsx/workbook.js";
import { ratemake, scratch } from "../support/cli.js";
import { inline } from "../support/filing.js";
import { bookOf, dataFile, overData } from "./samples.js";
import { Spreadsheet } from "./spreadsheet.js";

const DATA = dataFile("a", ["1234.5", "-0.25"]);

afterEach(() => vi.useRealTimers());

test("the bytes do not depend on the clock", async () => {
  const bytesAt = async (now) => {
    vi.useFakeTimers({ now: new Date(now), toFake: ["Date"] });
    return Buffer.from(await workbookBytes(await inline(overData({ x: "a" }), DATA, { history: true })));
  };
  expect((await bytesAt("2021-03-04T05:06:07Z")).equals(await bytesAt("2035-11-12T13:14:16Z"))).toBe(true);
});

test("a filing without history is refused, not written as constants", async () => {
  await expect(workbookBytes(await inline(overData({ x: "a" }), DATA))).rejects.toThrow(/history/);
});

test("text that looks like a formula or a number stays text", async () => {
  const book = await bookOf(overData({ x: "name" }), dataFile("name", ["=1+1", "0005", "@SUM(A1)"]));
  expect([1, 2, 3].map((row) => book.cell("data.name", row).value)).toEqual(["=1+1", "0005", "@SUM(A1)"]);
  expect(book.cell("out.x", 1)).toMatchObject({ formula: "'data'!B5", result: "=1+1" });
});

test("sheet names are legal, and differ by more than letter case", async () => {
  const long = "territory-relativities-and-rates";
  const names = ["contents", "history", `${long}-fire`, `${long}-wind`];
  const book = await bookOf(`exhibits:\n${names.map((name) => `  ${name}: { columns: { x: 1 } }`).join("\n")}`);
  expect(book.file.SheetNames).toEqual([
    "Contents",
    "contents~2",
    "history~2",
    "territory-relativities-and-rate",
    "territory-relativities-and-ra~2",
    "ratemake-record",
  ]);
});

test("figures carry their units and places as number formats", async () => {
  const as = (unit, show) => ({ formula: "a", unit, show });
  const columns = {
    n: as("number", 1),
    p: as("plain", 0),
    d: as("dollars", 2),
    s: as("percent", 3),
    c: as("change", 4),
  };
  const book = await bookOf(overData(columns), DATA);
  expect(Object.keys(columns).map((name) => book.cell(`out.${name}`, 1).numberFormat)).toEqual([
    "#,##0.0",
    "0",
    '"$"#,##0.00;-"$"#,##0.00',
    "#,##0.0%",
    "+#,##0.00%;-#,##0.00%;#,##0.00%",
  ]);
});

test("inputs, selections that fix the layout, iterated constants and formulas each look different", async () => {
  const columns = { x: "mean(a, over = k, latest = years) * load", most: "solve(e, e <= abs(a), 0, 9999, 1)" };
  const book = await bookOf(overData(columns, "selections: { years: 2, load: { value: 1.1, why: A reason } }"), DATA);
  const cells = [["data.a", 1], ["years"], ["out.most", 1], ["out.x", 1], ["load"]].map((where) => book.cell(...where));
  const { Sheets } = read(book.saved, { cellStyles: true });
  const fills = cells.map(({ sheet, address }) => Sheets[sheet][address].s.fgColor?.rgb);
  expect(new Set(fills.slice(0, 4)).size).toBe(4);
  expect(fills[4]).toBe(fills[0]);
  expect(book.rows("Selections").find((row) => row.includes(1.1))).toContain("A reason");
});

test("a triangle is laid out as one, and an exhibit has frozen headers, footnotes and a print set-up", async () => {
  const yaml = `inputs:
  paid: { file: paid.csv, keys: [origin, age_months] }
exhibits:
  latest: { keys: [origin], rows: paid, columns: { amount: latest(paid.amount) } }`;
  const book = await bookOf(yaml, { "paid.csv": "origin,age_months,amount\n2021,12,7\n2020,24,9\n2020,12,5\n" });
  expect(book.rows("paid").slice(-3)).toEqual([
    ["origin", 12, 24],
    [2020, 5, 9],
    [2021, 7],
  ]);
  expect(book.rows("latest").flat()).toContainEqual(expect.stringMatching(/^\(1\) = .*latest/i));
  expect(book.sheetXml("latest")).toMatch(
    /fitToPage="1".*<pane xSplit="1" ySplit="4" .*state="frozen".*fitToWidth="1"/s,
  );
  expect(book.file.Workbook.Names).toContainEqual({ Name: "_xlnm.Print_Titles", Sheet: 1, Ref: "latest!$1:$4" });
});

test("build --format xlsx writes the workbook, named for the filing", async () => {
  const folder = scratch({
    "rates/filing.yaml": `format: 1\ntitle: Test\n${overData({ x: "a * 2" })}`,
    "rates/data.csv": DATA["data.csv"],
  });
  expect(ratemake(["build", "rates", "--format", "xlsx", "--out", "out"], { cwd: folder }).status).toBe(0);
  const file = new Spreadsheet(readFileSync(join(folder, "out/rates.xlsx")));
  expect(file.cellAt("out", "B5")).toMatchObject({ formula: "'data'!B5*2", result: 2469 });
});

test("an exhibit with no rows, and a cell that could not be computed, are left empty", async () => {
  const yaml = `${overData({ x: "1 / (a + 0.25)" })}    keep_going: yes
  none-left: { keys: [k], rows: { from: data, where: a > 9999 }, columns: { x: a } }`;
  const book = await bookOf(yaml, DATA);
  expect(book.differences()).toEqual([]);
  expect(() => book.cell("out.x", 2)).toThrow(/no cell/);
  expect(book.cellAt("none-left", "A1").value).toBe("None left");
});

test("a workbook that would be too large is refused before any figure is computed", async () => {
  // 2,000 rows that each run over 2,000 others. Computing any of them would stop at the division by zero.
  const yaml = `inputs: { data: { file: data.csv, keys: [k] }, other: { file: data.csv, keys: [j], columns: { j: k } } }
exhibits: { out: { keys: [k], rows: data, columns: { x: "sum(other.a / (data.a - 1), over = j)" } } }`;
  const folder = scratch({ "filing.yaml": `format: 1\ntitle: Test\n${yaml}`, ...dataFile("a", Array(2000).fill(1)) });
  const filing = new Filing(await loadFiling(folder), { history: true });
  await expect(workbookBytes(filing)).rejects.toThrow(/1,500,000 steps.* about 4,000,000, and out has the most/);
});
