import { expect, test } from "vitest";
import { readSheet } from "../../src/input/sheet.js";
import { streamSheets } from "../../src/input/stream.js";
import { readTable } from "../../src/input/table.js";
import { fileOf, rowsOf } from "./support.js";

async function batches(path, size) {
  const sheets = [];
  for await (const sheet of streamSheets(path, {}, size)) sheets.push(sheet);
  return sheets;
}

async function streamed(content, columns, size) {
  const request = { keys: [], columns, numbered: "n", lenient: true };
  return (await batches(fileOf(content), size)).flatMap((sheet) => rowsOf(readTable(sheet, request)));
}

// Long enough for chunks of the file to end inside characters, quoted cells and line endings.
const NOTE = `"${"é\r\n".repeat(150)}x"`;
const LONG = `Book of policies\r\n\r\nid;note\r\n${Array.from({ length: 2500 }, (_, i) => `${i};${NOTE}\r\n`).join("")}`;

test.each([
  ["UTF-8", Buffer.from(LONG)],
  ["UTF-16", Buffer.from(`\ufeff${LONG}`, "utf16le")],
  ["Windows-1252 with CR", Buffer.from(LONG.replaceAll("\n", ""), "latin1")],
])("batches hold the rows and lines that reading whole gives: %s", async (_, bytes) => {
  const path = fileOf(bytes);
  const sheets = await batches(path, 1000);
  expect(sheets.map(({ rows }) => rows.length)).toEqual([1000, 1000, 500]);
  expect(sheets[2].rows.at(-1)).toEqual({ line: 4 + 2499 * 151, cells: ["2499", `${"é\n".repeat(150)}x`] });
  expect(sheets.flatMap(({ rows }) => rows)).toEqual((await readSheet(path)).rows);
});

test("Windows-1252 is found though the first megabyte is plain", async () => {
  const sheets = await batches(
    fileOf(Buffer.from(`id,name\n${`1,${"a".repeat(999)}\n`.repeat(1100)}2,Café\n`, "latin1")),
    5000,
  );
  expect(sheets[0].rows.at(-1).cells).toEqual(["2", "Café"]);
});

test("the decimal mark, the date order and a column's type hold across batches", async () => {
  const text = "amount;day;class\n1,5;25/3/2016;0005\n1.234;1/2/2016;8810\n2.5;3/25/2016;0042\n";
  expect(await streamed(text, { amount: "number", day: "date", class: "auto" }, 1)).toEqual([
    "1|1.5|2016-03-25|0005",
    "2|1234|2016-02-01|8810",
    "3|?|?|0042",
  ]);
});

test("a header alone gives one empty batch", async () => {
  expect((await batches(fileOf("id,amount\n"), 10)).map(({ headers, rows }) => [headers, rows])).toEqual([
    [["id", "amount"], []],
  ]);
});

test("an open quotation mark, an empty file and a missing file are refused", async () => {
  await expect(batches(fileOf('id,name\n1,a\n2,"b\n3,c\n'), 10)).rejects.toThrow(/:3: a quotation mark/);
  await expect(batches(fileOf(""), 10)).rejects.toThrow(/empty/);
  await expect(batches("nowhere.csv", 10)).rejects.toThrow("nowhere.csv: there is no such file");
});

test("text that is garbled as Windows-1252 is warned of once, with its line", async () => {
  const [plain, cyrillic] = [`1,${"a".repeat(999)}\n`.repeat(1100), "2,\xcc\xee\xf1\xea\xe2\xe0\n"];
  const sheets = await batches(fileOf(Buffer.from(`id,name\n${plain}${cyrillic}${plain}${cyrillic}`, "latin1")), 100);
  expect(sheets.flatMap(({ warnings }) => warnings)).toMatchObject([
    { place: { line: 1102 }, message: expect.stringContaining("read as Windows-1252") },
  ]);
});
