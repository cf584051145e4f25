import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edit, ratemake, scratch } from "../support/cli.js";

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
