import { truncateSync } from "node:fs";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { RatemakeError } from "../../src/base/errors.js";
import { LIMITS } from "../../src/base/limits.js";
import { readSheet, sheetFromText } from "../../src/input/sheet.js";
import { readTable } from "../../src/input/table.js";
import { BY_YEAR, fileOf, read, readBytes, refusal, rowsOf, said } from "./support.js";

const CLEAN = "year,earned_premium\n2015,1200.5\n2016,1300\n";
const ROWS = ["2015|1200.5", "2016|1300"];
const BODY = "2015,1200.5\n2016,1300\n";
const NAMES = { keys: ["territory"], columns: {} };

afterEach(() => vi.restoreAllMocks());

describe("encodings", () => {
  const text = "territory,rate\nCôte – €,1\n";
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-8 with accents apart", Buffer.from(text.normalize("NFD"))],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16LE with no mark", Buffer.from(text, "utf16le")],
    ["UTF-16BE with no mark", Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", Buffer.from("territory,rate\nC\xf4te \x96 \x80,1\n", "latin1")],
  ])("%s gives the same text", async (_, bytes) => {
    const table = await readBytes(bytes, NAMES);
    expect([rowsOf(table), table.warnings]).toEqual([["Côte – €"], []]);
  });

  test("another code page is warned of, and read once it is named", async () => {
    const bytes = Buffer.from("territory,rate\n\xcc\xee\xf1\xea\xe2\xe0,1\n", "latin1");
    expect(said((await readBytes(bytes, NAMES)).warnings)).toEqual([expect.stringMatching(/^in.csv:2: .*--encoding/)]);
    expect(rowsOf(await readBytes(bytes, NAMES, { encoding: "windows-1251" }))).toEqual(["Москва"]);
  });

  test("a stray byte in UTF-8 is refused with its line", async () => {
    const bytes = Buffer.concat([Buffer.from("territory\nCôte\n"), Buffer.from("Caf\xe9\n", "latin1")]);
    await expect(readBytes(bytes, NAMES)).rejects.toThrow(/in.csv:3: this line is not UTF-8.*--encoding/);
  });

  test.each([
    [gzipSync(CLEAN), /gzip/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /not a workbook/],
    [Buffer.from("%PDF-1.7"), /PDF/],
    [Buffer.from("89504e470d0a1a0a0000000d49484452000001", "hex"), /not a text file/],
    [Buffer.from("PK\x03\x04 and no more"), /not a workbook/],
    ["", /empty/],
  ])("a file that is no table says what it is (%#)", async (bytes, message) => {
    await expect(readBytes(bytes)).rejects.toThrow(message);
  });

  test("an unknown encoding is refused", async () => {
    await expect(readBytes(CLEAN, BY_YEAR, { encoding: "klingon" })).rejects.toThrow(/"klingon" is not an encoding/);
  });
});

describe("a file saved another way gives the same rows, and no warning", () => {
  test.each([
    ["CR LF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["CR CR LF", CLEAN.replaceAll("\n", "\r\r\n")],
    ["mixed line ends", "year,earned_premium\r\n2015,1200.5\n2016,1300\r"],
    ["no last line end", CLEAN.trimEnd()],
    ["DOS end-of-file mark", `${CLEAN}\x1a`],
    ["semicolons", CLEAN.replaceAll(",", ";")],
    ["tabs", CLEAN.replaceAll(",", "\t")],
    ["pipes", CLEAN.replaceAll(",", "|")],
    ["a sep= line", `sep=^\n${CLEAN.replaceAll(",", "^")}`],
    ["decimal commas", "year;earned_premium\n2015;1200,5\n2016;1300,0\n"],
    ["decimal commas and thousands points", "year;earned_premium\n2015;1.200,5\n2016;1.300\n"],
    ["decimal commas between commas", 'year,earned_premium\n2015,"1.200,5"\n2016,"1.300"\n'],
    [
      "decimal commas under a title with commas",
      "Auto, all limits, 2017\nyear;earned_premium\n2015;1200,5\n2016;1300,0",
    ],
    ["every cell in quotes", '"year","earned_premium"\n"2015","1200.5"\n"2016","1300"\n'],
    ["padded cells", ' year , earned_premium\n2015 ,  "1,200.5" \n\u00a02016\u00a0,\t1300\0\0\n'],
    ["blank rows", "\n\nyear,earned_premium\n\n2015,1200.5\n , \n2016,1300\n,\n\n"],
    ["empty columns on both sides", ",year,earned_premium,,\n,2015,1200.5,,\n,2016,1300,,\n"],
    ["a delimiter after each data row", "year,earned_premium\n2015,1200.5,\n2016,1300,\n"],
    ["a note beside the table", "year,earned_premium,\n2015,1200.5,revised\n2016,1300,\n"],
    ["pandas' index", ",year,earned_premium\n0,2015,1200.5\n1,2016,1300\n"],
    ["a title", `Exhibit 1\n${CLEAN}`],
    ["titles as Excel pads them", `Exhibit 1,\n"Auto, all limits",\n,\n${CLEAN}`],
    ["a title with a comma", `Acme Mutual, Ohio\n\n${CLEAN}`],
    ["export details", `Company:,Acme\nValued:,12/31/2016\nBy:,pricing\n${CLEAN}`],
    ["comments", `# made by a script, nightly\n# do not edit\n${CLEAN}`],
    ["group names above the header", ",Amounts,\nyear,earned_premium,losses\n2015,1200.5,1\n2016,1300,2\n"],
    ["column numbers above the header", `(1),(2)\n${CLEAN}`],
    ["column numbers below the header", `year,earned_premium\n(1),(2)\n${BODY}`],
    ["a header on two lines of one cell", `"Accident\nYear","Earned\nPremium"\n${BODY}`],
    ["headers in capitals", `YEAR,EARNED PREMIUM\n${BODY}`],
    ["headers run together", `Year,EarnedPremium\n${BODY}`],
    ["SAS names", `AY,EARNEDPREMIUM\n${BODY}`],
    ["a unit in the header", `Accident Year,Earned Premium ($)\n${BODY}`],
    ["columns in another order", "earned_premium,other,year\n1200.5,x,2015\n1300,#REF!,2016\n"],
    ["a repeated header", "year,earned_premium\n2015,1200.5\nyear,earned_premium\n2016,1300\n"],
    ["notes below", `${CLEAN}\nValued at year end\nSource: annual statement, page 14\n`],
    ["a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ])("%s", (_, text) => {
    const table = read(text);
    expect([rowsOf(table), table.warnings]).toEqual([ROWS, []]);
  });

  test("standard input", async () => {
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(CLEAN)]));
    const sheet = await readSheet("-");
    expect([sheet.file, rowsOf(readTable(sheet, BY_YEAR))]).toEqual(["standard input", ROWS]);
  });

  test("one column of numbers is not split at their commas", () => {
    const request = { keys: [], columns: { loss: "number" }, numbered: "n" };
    expect(rowsOf(read("Large losses in 2016\n\nloss\n1,234.5\n20,000\n", request))).toEqual(["1|1234.5", "2|20000"]);
  });

  test("one column of codes keeps its first row", () => {
    expect(rowsOf(read("territory\nA\n5\n", NAMES))).toEqual(["A", "5"]);
  });

  test("semicolons inside cells do not make them the delimiter", () => {
    const table = read("id,claims\na,1;2;3\nb,4;5;6\n", { keys: ["id"], columns: { claims: "text" } });
    expect(rowsOf(table)).toEqual(["a|1;2;3", "b|4;5;6"]);
  });

  test("options name the header's line and the delimiter", () => {
    const text = `year:earned_premium\n1:2\n${CLEAN.replaceAll(",", ":")}`;
    expect(rowsOf(read(text, BY_YEAR, { headerLine: 3, delimiter: ":" }))).toEqual(ROWS);
    expect(refusal(() => read(CLEAN, BY_YEAR, { headerLine: 9 }))[0]).toMatch(/^in.csv:9: there is no header/);
  });

  test("cells written by a CSV library come back as they were", () => {
    const cell = fc.string({ unit: fc.constantFrom(..."ab1 ,;\t|\"\n'") }).map((text) => `x${text}x`);
    const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 5 });
    const property = fc.property(rows, fc.constantFrom(",", ";", "\t", "|"), (written, delimiter) => {
      const text = stringify([["year", "class", "note"], ...written], { delimiter });
      expect(sheetFromText(text, "in.csv").rows.map(({ cells }) => cells)).toEqual(written);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("lines", () => {
  test("are counted as an editor counts them", () => {
    const text = 'Title\r\n\r\nyear,note,earned_premium\r\n2015,"two\r\nlines",1\r\n\r\n2016,,2\r\n';
    expect(read(text).rows.map(({ line }) => line)).toEqual([4, 7]);
  });

  test.each([
    ['year,earned_premium\n2014,1\n2015,"2\n2016,3\n'],
    ['year,earned_premium\n2014,1\n2015,"2\n2016,"3\n2017,4\n'],
  ])("a quotation mark left open is refused where it opens", (text) => {
    expect(refusal(() => read(text))[0]).toMatch(/^in.csv:3: a quotation mark/);
  });

  test.each([["2016,1,300"], ["2016,1,300,"]])("a number split at its comma is refused: %s", (row) => {
    const text = row.endsWith(",")
      ? `year,earned_premium,note\n2015,5,\n${row}`
      : `year,earned_premium\n2015,5\n${row}`;
    expect(refusal(() => read(text))[0]).toMatch(/^in.csv:3: this row has \d cells.*"1,234"/);
  });

  test("a row cut short is warned of", () => {
    expect(said(read("year,earned_premium\n2015,5\n2016").warnings)[0]).toMatch(/^in.csv:3: this row has only 1/);
  });

  test("a row of words among the amounts is refused as such", () => {
    expect(refusal(() => read(`year,earned_premium\n,(net)\n${BODY}`))).toEqual([expect.stringMatching(/:2, .*units/)]);
  });

  test("any text gives a table or a message, never a crash", () => {
    const piece = fc.constantFrom(...',;\t"\n\r .-(', "year", "earned_premium", "Total", "2016", "1/2/16", "5", "sep=");
    const property = fc.property(fc.array(piece, { maxLength: 40 }), fc.boolean(), (pieces, headed) => {
      try {
        const table = read((headed ? "year,earned_premium\n" : "") + pieces.join(""));
        return table.rows.length === table.columns.get("earned_premium").values.length;
      } catch (error) {
        return error instanceof RatemakeError;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});

describe("files that cannot be read", () => {
  test("a missing file and a folder", async () => {
    await expect(readSheet("nowhere.csv")).rejects.toThrow("nowhere.csv: there is no such file");
    await expect(readSheet(dirname(fileOf("")))).rejects.toThrow("this is a folder");
  });

  test("a header with no rows", () => {
    expect(refusal(() => read("year,earned_premium\n"))).toEqual(["in.csv:1: there are no rows below the header"]);
  });

  test("too many bytes", async () => {
    const path = fileOf(CLEAN);
    truncateSync(path, LIMITS.fileBytes + 1);
    await expect(readSheet(path)).rejects.toThrow(/limit of \d+ MB/);
  });

  test.each([
    ["rows", () => `a,b\n${"1,2\n".repeat(LIMITS.inputRows + 1)}`],
    ["columns", () => `${"a,".repeat(LIMITS.inputColumns + 1)}\n1`],
    ["cells", () => `${"a,".repeat(1000)}\n${"1,2\n".repeat(25_001)}`],
    ["characters", () => ",".repeat(4_000_001)],
  ])("too many %s", (what, text) => {
    expect(refusal(() => read(text()))[0]).toMatch(new RegExp(`over the limit of \\d+ ${what}`));
  });
});
