import { rmSync } from "node:fs";
import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { edit, ratemake, readCsv, scratch } from "../support/cli.js";

const FILES = {
  "f/filing.yaml": `format: 1
title: Ratios
inputs:
  book: { file: book.csv, keys: [year] }
selections: { ceiling: 1 }
assertions:
  No ratio passes the ceiling: { rows: ratios, holds: ratio <= ceiling }
exhibits:
  ratios: { keys: [year], rows: book, columns: { ratio: { formula: losses / premium, show: 3 } } }
`,
  "f/book.csv": "year,premium,losses\n2015,300,200\n2016,400,100\n2017,100,50\n",
  "f/printed/ratios.csv": "year,ratio\n2015,66.7%\n2016,0.26\n2017,\n",
  "f/differences.csv": "table,key,column,printed,recomputed,reason\nratios,2016,ratio,0.26,0.25,A slip in the filing\n",
};

function checked(change = () => {}, ...args) {
  const cwd = scratch(FILES);
  ratemake(["build", "f"], { cwd });
  change((file) => join(cwd, file));
  return ratemake(["check", "f", ...args], { cwd });
}

test("figures match at their printed precision, and a known difference gives its reason", () => {
  const { status, stdout } = checked();
  expect(status).toBe(0);
  expect(stdout).toContain("1 of 2 printed figures match");
  expect(stdout).toMatch(/ratios 2016 ratio: printed 0.26, computed 0.25\n +A slip in the filing/);
  expect(stdout).toContain("is current");
});

test.each([
  [
    "an unlisted mismatch",
    (at) => edit(at("f/printed/ratios.csv"), "66.7%", "66.6%"),
    /ratios.csv:2, ratio: ratios.ratio for year=2015 is printed as 66.6%, and the filing gives 66.7%/,
  ],
  [
    "a missing row",
    (at) => edit(at("f/printed/ratios.csv"), "2017,", "2018,0.5"),
    /ratios.ratio for year=2018 is printed as 0.5, but is missing/,
  ],
  [
    "a missing column",
    (at) => edit(at("f/printed/ratios.csv"), "ratio\n", "ration\n"),
    /there is no such column. Did you mean "ratio"/,
  ],
  [
    "a difference that has gone",
    (at) => edit(at("f/printed/ratios.csv"), "0.26", "0.25"),
    /differences.csv:2: ratios.ratio for year=2016 is listed as a difference, but now matches/,
  ],
  [
    "a difference that has moved",
    (at) => edit(at("f/differences.csv"), "0.25", "0.24"),
    /differences.csv:2: .*listed as 0.26 against 0.24/,
  ],
  [
    "a difference that is not printed",
    (at) => edit(at("f/printed/ratios.csv"), "0.26", ""),
    /differences.csv:2: .*no such figure is printed/,
  ],
  [
    "a stale cell",
    (at) => edit(at("f/book.csv"), "100,50", "100,60"),
    /ratios.csv:4, ratio: .*year=2017.*0.500.*0.600/,
  ],
  ["a stale page", (at) => edit(at("exhibits/f/ratios.md"), "0.667", "0.668"), /ratios.md:\d+: out of date/],
  ["a deleted exhibit", (at) => rmSync(at("exhibits/f/ratios.csv")), /ratios.csv: this file is missing/],
  [
    "a failed assertion",
    (at) => edit(at("f/filing.yaml"), "ceiling: 1", "ceiling: 0.6"),
    /filing.yaml:7: "No ratio passes the ceiling" does not hold for year=2015/,
  ],
])("%s exits 1 and names the cell", (_, change, message) => {
  const { status, stdout } = checked(change);
  expect(stdout).toMatch(message);
  expect(status).toBe(1);
});

test("a filing ties out to a spreadsheet saved in another locale", () => {
  const old = scratch({ "Ratios.csv": "Year;Ratio\r\n2015;0,66667\r\n2016;25,0%\r\n" });
  expect(checked(undefined, "--against", old)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("2 of 2 printed figures match"),
  });
});

test("a spreadsheet in a doubtful encoding is warned of, beside the rows that it fails to match", () => {
  const old = scratch({ "ratios.csv": Buffer.from("year,ratio\n\xc8\xf2\xee\xe3\xee,0.5\n", "latin1") });
  expect(checked(undefined, "--against", old)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/ratios.csv:2: the file is not UTF-8/),
  });
});

describe("tying out to an old spreadsheet", () => {
  const CHAIN = {
    "f/filing.yaml": `format: 1
title: Chain
selections: { a: 1000 }
exhibits:
  first: { columns: { base: a, other: 7 } }
  second: { columns: { twice: first.base * 2, more: { title: With the fee, formula: twice + 5 } } }
`,
    "f/printed/first.csv": "base,other\n1001,7\n",
    "f/printed/second.csv": "twice,more\n2002,2007\n",
  };
  const check = (files, ...args) =>
    ratemake(["check", "f", ...args], { cwd: typeof files === "string" ? files : scratch(files) });

  test("gives each table's largest difference, and the figure that the others follow from", () => {
    const { status, stdout } = check(CHAIN);
    expect(status).toBe(1);
    expect(stdout).toMatch(/second +twice +2 of 2 +2002 +2000 +0.10%/);
    expect(stdout).toContain("first.base: printed 1001, computed 1000. It is upstream of 2 others");
  });

  test.each([
    ["1", 1, "1 within the tolerance; 2 differ"],
    ["0.05%,2", 0, "3 within the tolerance"],
    ["0.1%", 0, "3 within the tolerance"],
  ])("--tolerance %s", (tolerance, status, counts) => {
    expect(check(CHAIN, "--tolerance", tolerance)).toMatchObject({ status, stdout: expect.stringContaining(counts) });
  });

  test("--write-differences keeps the reasons already given, and --strict wants the rest", () => {
    const listed = "table,key,column,printed,recomputed,reason\nfirst,,base,1001,1000,A slip";
    const cwd = scratch({ ...CHAIN, "f/differences.csv": listed });
    expect(check(cwd, "--write-differences").status).toBe(0);
    expect(readCsv(join(cwd, "f/differences.csv")).map(({ column, reason }) => [column, reason])).toEqual([
      ["base", "A slip"],
      ["twice", "Not yet explained"],
      ["more", "Not yet explained"],
    ]);
    expect(check(cwd, "--strict").status).toBe(1);
  });

  test("the printed figures may be a range of the old workbook, with a line for each item", () => {
    const book = utils.book_new();
    const lines = [
      ["Old model"],
      [],
      ["Item", "Amount"],
      ["Doubled", 2000.0000000000002],
      ["(2) With the fee", 2005],
      ["Scratch", 1],
    ];
    utils.book_append_sheet(book, utils.aoa_to_sheet(lines), "Model");
    const printed =
      "printed:\n  second: { file: old.xlsx, sheet: Model, range: 'A3:B6', columns: { twice: Doubled } }\n";
    const result = check({
      "f/filing.yaml": CHAIN["f/filing.yaml"] + printed,
      "f/old.xlsx": write(book, { type: "buffer" }),
    });
    expect(result).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("2 of 2 printed figures match"),
      stderr: expect.stringContaining('"Scratch" is not compared'),
    });
  });
});
