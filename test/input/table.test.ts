import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { addReadingFlags, readOptionsFrom } from "../../src/cli/flags/reading.js";
import { sheetFromText } from "../../src/input/sheet.js";
import { hasShared, SHARED } from "../support/cli.js";
import { BY_YEAR, read, refusal, rowsOf, said } from "./support.js";

const column = (cells, type = "auto", name = "x") => {
  const text = `n,${name}\n${cells.map((cell, i) => `${i},"${cell}"\n`).join("")}`;
  return read(text, { keys: ["n"], columns: { [name]: type } });
};
const keyed = (keys, name = "class") =>
  read(`${name},x\n${keys.map((key) => `"${key}",1\n`).join("")}`, { keys: [name], columns: {} });

describe("finding columns", () => {
  test("a missing column is refused with the nearest header", () => {
    expect(refusal(() => read("year,Earned Premum\n2016,1\n"))).toEqual([
      expect.stringMatching(
        /^in.csv:1: there is no column "earned_premium". Did you mean "Earned Premum"\?.*--column "earned_premium=Earned Premum"/,
      ),
    ]);
  });

  test("any header can be mapped, over one of the right name", () => {
    const options = { columns: { year: "Exercice", earned_premium: "prime acquise" } };
    expect(rowsOf(read("Exercice,earned_premium,Prime Acquise\n2016,1,2\n", BY_YEAR, options))).toEqual(["2016|2"]);
    expect(refusal(() => read("Exercise,Prime Acquise\n2016,2\n", BY_YEAR, options))[0]).toMatch(
      /Did you mean "Exercise"/,
    );
  });

  test("two candidates are refused", () => {
    expect(refusal(() => read("AY,PY,EP\n2016,2015,1\n"))[0]).toMatch(
      /"AY" \(column 1\) and "PY" \(column 2\) could each be year/,
    );
    expect(refusal(() => read("year,EP,EP\n2016,1,2\n"))[0]).toMatch(/Rename or remove one/);
  });

  test("a column wanted under its own name does not stand in for another", () => {
    const request = { keys: ["year"], columns: { premium: "number", earned_premium: "number" } };
    expect(refusal(() => read("year,premium\n2016,1\n", request))[0]).toMatch(/no column "earned_premium"/);
  });

  test("an optional column or key may be absent", () => {
    const request = { keys: ["state", "year"], columns: { fee: "number" }, optional: ["state", "fee"] };
    const table = read("year,x\n2016,1\n", request);
    expect([table.keys, table.columns.size]).toEqual([["year"], 0]);
  });

  test("the flags become options", () => {
    const flags = "--column year=Yr --column ep=A=B --date-order dmy --header-line 3 --totals keep".split(" ");
    const command = addReadingFlags(new Command()).parse(flags, { from: "user" });
    expect(readOptionsFrom(command.opts())).toEqual({
      columns: { year: "Yr", ep: "A=B" },
      dateOrder: "dmy",
      headerLine: 3,
      totals: "keep",
    });
  });
});

describe("values", () => {
  test("blank and N/A are unknown, with their place; a dash is zero", () => {
    const table = column(["", "N/A", "#N/A", "NA", ".", "-"], "number");
    expect(rowsOf(table)).toEqual(["0|?", "1|?", "2|?", "3|?", "4|?", "5|0"]);
    const [blank, na] = table.columns.get("x").values;
    expect([blank.kind, blank.reason(), na.reason()]).toEqual(["gap", "in.csv:2, x is blank", "in.csv:3, x is N/A"]);
  });

  test("a column knows how it was written", () => {
    expect(column(["5%", "2.5%"]).columns.get("x")).toMatchObject({ type: "number", places: 3, percent: true });
  });

  test.each([
    ["x", ["1", "$2"], "number"],
    ["x", ["0005", "8810"], "text"],
    ["x", ["30/60", "100"], "text"],
    ["x", ["frame", "-"], "text"],
    ["x", ["12/31/2016", ""], "date"],
    ["x", ["20161231"], "number"],
    ["billed_to_date", ["42000"], "number"],
  ])("%s of %j is %s", (name, cells, type) => {
    expect(column(cells, "auto", name).columns.get(name).type).toBe(type);
  });

  test("text in a number column is refused with file, line and column", () => {
    expect(refusal(() => column(["100", "12,5O0"]))).toEqual(['in.csv:3, x: "12,5O0" is not a number']);
    expect(refusal(() => column(["1", "#DIV/0!"]))[0]).toMatch(/spreadsheet's error/);
    expect(refusal(() => column(["1", "1e400"]))[0]).toMatch(/limit of 100 powers of ten/);
  });

  test("all of a file's problems come at once, in its order", () => {
    const request = { keys: ["year"], columns: { earned_premium: "number", losses: "number" } };
    const places = refusal(() => read("year,earned_premium\n2015,x\n2015,1\n,2\n", request)).map(
      (line) => line.split(": ")[0],
    );
    expect(places).toEqual(["in.csv:1", "in.csv:2, earned_premium", "in.csv:3, year", "in.csv:4, year"]);
  });

  test("past twenty, problems are counted", () => {
    const problems = refusal(() => column(Array(100).fill("1x"), "number"));
    expect([problems.length, problems.at(-1)]).toEqual([20, "in.csv: and 81 more problems"]);
  });

  test("a lenient reading makes a bad cell, or a row that has slid, a fault", () => {
    const table = read("year,earned_premium\n2014,x\n2015,1,200\n2016,3\n", { ...BY_YEAR, lenient: true });
    const [bad, slid] = table.columns.get("earned_premium").values;
    expect(rowsOf(table)).toEqual(["2014|?", "2015|?", "2016|3"]);
    expect([bad.kind, bad.reason()]).toEqual(["fault", 'in.csv:2, earned_premium: "x" is not a number']);
    expect(slid.reason()).toMatch(/^in.csv:3: this row has 3 cells/);
  });

  test("guarded text is read as it was", () => {
    expect(rowsOf(read("territory,x\n'=1+1,'@a\n", { keys: ["territory"], columns: { x: "text" } }))).toEqual([
      "=1+1|@a",
    ]);
  });
});

describe("the decimal mark", () => {
  test("is asked for where semicolons leave it open", () => {
    const text = "year;earned_premium\n2016;1.234\n";
    expect(refusal(() => read(text))[0]).toMatch(/:2, earned_premium: "1.234" could be 1.234 or 1234.*--decimal/);
    expect(rowsOf(read(text, BY_YEAR, { decimal: "comma" }))).toEqual(["2016|1234"]);
  });

  test("may be shown by a column that is not read", () => {
    expect(rowsOf(read("year;earned_premium;ratio\n2016;1.234;0,65\n"))).toEqual(["2016|1234"]);
    expect(rowsOf(read('year,earned_premium,ratio\n2016,"1,234","0,65"\n'))).toEqual(["2016|1.234"]);
    expect(rowsOf(read('year,earned_premium,zones\n2015,5,north\n2016,"1,234","0,6"\n'))).toEqual([
      "2015|5",
      "2016|1234",
    ]);
  });

  test("between tabs is the point, with a warning if nothing shows it", () => {
    const table = read("year\tearned_premium\n2016\t1,234\n");
    expect([rowsOf(table), said(table.warnings)]).toEqual([["2016|1234"], [expect.stringMatching(/--decimal comma/)]]);
    expect(read("year\tearned_premium\n2016\t$1,234\n").warnings).toEqual([]);
  });

  test.each([[["1,234", "12,50"]], [["1.025", "12,50", "13,75"]], [["1.5", "2,5"]]])(
    "is not changed by a slip, as in %j",
    (cells) => {
      expect(refusal(() => column(cells))[0]).toMatch(/^in.csv:3, x: .* not a number in a file with decimal points/);
    },
  );
});

describe("keys", () => {
  test.each([
    [
      ["0005", "8810", "30/60", "1E5", "2%"],
      ["0005", "8810", "30/60", "1E5", "2%"],
    ],
    [
      ["2015", "2016.0", "2,017"],
      ["2015", "2016", "2017"],
    ],
    [
      ["$25,000", "1E+06", "unlimited"],
      ["25000", "1000000", "unlimited"],
    ],
    [
      ["0.5", "1.0", "1.10"],
      ["0.5", "1.0", "1.10"],
    ],
    [['=""0005""'], ["0005"]],
  ])("%j are %j", (written, keys) => {
    expect(rowsOf(keyed(written))).toEqual(keys);
  });

  test("an age may carry its unit", () => {
    expect(rowsOf(keyed(["12 months", "24"], "age_months"))).toEqual(["12", "24"]);
  });

  test("a mistyped year is refused", () => {
    expect(refusal(() => keyed(["2015", "2O16"], "year"))).toEqual(['in.csv:3, year: "2O16" is not a number']);
  });

  test.each([
    ["n/a", "this key is n/a. Every row needs its origin"],
    ["NaN", "this key is NaN. Every row needs its origin"],
    ["２０１６", '"２０１６" is not a number'],
  ])("the origin %s is refused among years", (origin, message) => {
    expect(refusal(() => keyed(["2015", origin], "origin"))).toEqual([`in.csv:3, origin: ${message}`]);
  });

  test("another word among years draws a warning, unless it names a summary", () => {
    expect(keyed(["2015", "about 2016", "selected"], "origin").warnings).toMatchObject([
      { place: { line: 3 }, message: expect.stringContaining('"about 2016" is read as one more origin') },
    ]);
  });

  test("duplicates are refused with both lines, and the column that tells them apart", () => {
    expect(refusal(() => keyed(["a", "b", "a"]))[0]).toMatch(
      /^in.csv:4, class: duplicate key: class=a is also on line 2/,
    );
    expect(refusal(() => read("coverage,year,EP\nBI,2016,1\nPD,2016,2\n"))[0]).toMatch(/differ in "coverage".*--by/);
  });

  test("spellings that differ in case are one key, with a warning", () => {
    const table = read("coverage,year\nBI,2015\nbi,2016\n", { keys: ["coverage", "year"], columns: {} });
    expect(rowsOf(table)).toEqual(["BI|2015", "BI|2016"]);
    expect(said(table.warnings)).toEqual([
      expect.stringMatching(/^in.csv:3, coverage: "bi" is read as "BI" on line 2/),
    ]);
    expect(refusal(() => keyed(["BI", "bi"]))[0]).toMatch(/also on line 2, written "BI"/);
  });

  test("05 and 5 stay apart, with a warning", () => {
    const table = keyed(["05", "5"]);
    expect([rowsOf(table), said(table.warnings)]).toEqual([["05", "5"], [expect.stringMatching(/leading zeros/)]]);
  });

  test("a file with no keys has one row, or has its rows numbered", () => {
    const request = { keys: [], columns: { a: "number" } };
    expect(refusal(() => read("a,b\n1,2\n3,4\n", request))[0]).toMatch(/^in.csv:3: this file should have one row/);
    expect(rowsOf(read("a,b\n7,2\n7,2\n", { ...request, numbered: "n" }))).toEqual(["1|7", "2|7"]);
  });
});

describe("warnings", () => {
  test("negative premium", () => {
    expect(said(read("year,EP\n2014,(5)\n2015,6\n2016,-7\n").warnings)).toEqual([
      "in.csv:2, EP: premium is negative: -5 (and 1 more row)",
    ]);
    expect(column(["-5"], "number", "return_premium").warnings).toEqual([]);
  });

  test("a gap in the years, of the file or of one segment", () => {
    expect(said(keyed(["2011", "2013", "2017"], "year").warnings)).toEqual([
      "in.csv:3, year: there is a gap in the years: no row for 2012, 2014 to 2016. If that is meant, a filing can say gaps: expected",
    ]);
    const text = "coverage,year\nBI,2014\nBI,2015\nBI,2016\nPD,2014\nPD,2016\n";
    expect(said(read(text, { keys: ["coverage", "year"], columns: {} }).warnings)).toEqual([
      "in.csv:6, year: there is a gap in the years: no row for 2015 with coverage=PD. If that is meant, a filing can say gaps: expected",
    ]);
  });

  test("5 where 5% was meant", () => {
    expect(said(column(["0.02", "5", "150%"], "number", "loss_trend").warnings)).toEqual([
      'in.csv:3, loss_trend: "5" is read as 500%. If you mean 5%, write the percent sign',
    ]);
    expect(column(["1.05"], "number", "trend_factor").warnings).toEqual([]);
  });
});

test.skipIf(!hasShared)(
  "no guess changes a clean file: every shared CSV splits as csv-parse splits it",
  () => {
    const files = ["filings", "manuals", "reference"].flatMap((folder) =>
      readdirSync(join(SHARED, folder), { recursive: true }).map((name) => join(SHARED, folder, name)),
    );
    const tables = files.filter((file) => file.endsWith(".csv") && !file.endsWith("differences.csv"));
    expect(tables.length).toBeGreaterThan(100);
    for (const file of tables) {
      const text = readFileSync(file, "utf8");
      const { headers, rows } = sheetFromText(text, file);
      const expected = parse(text, { to: 50 });
      expect([headers, ...rows.slice(0, 49).map(({ cells }) => cells)], file).toEqual(expected);
    }
  },
  60_000,
);

test.each(["(1) Earned Premium", "Earned Premium (a)", "EP [2]"])(
  "the header %s is read without its mark",
  (header) => {
    expect(rowsOf(read(`Year,${header}\n2015,100\n`))).toEqual(["2015|100"]);
  },
);

test("a lettered footnote is set aside", () => {
  expect(rowsOf(read("Year,Earned Premium (a)\n2015,100\n(a) From Exhibit 3\n"))).toEqual(["2015|100"]);
});
