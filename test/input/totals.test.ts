import { describe, expect, test } from "vitest";
import { BY_YEAR, read, refusal, rowsOf, said } from "./support.js";

const YEARS = "year,earned_premium,ratio\n2015,100,0.6\n2016,200,0.7\n";
const DETAIL = ["2015|100", "2016|200"];
const by = (...keys) => ({ keys, columns: { losses: "number" } });

describe("a row that adds up the others is set aside, with a note", () => {
  test.each(["Total", "total", "TOTALS:", "Grand Total", "Total (all years)", "All years", "Sum"])("%s", (label) => {
    const table = read(`${YEARS}${label},300,0.667\n`);
    expect([rowsOf(table), table.warnings]).toEqual([DETAIL, []]);
    expect(said(table.notes)).toEqual([expect.stringMatching(/^in.csv:4: set aside the .* row, which adds up/)]);
  });

  test("though its parts were rounded", () => {
    expect(rowsOf(read(`${YEARS}Total,301,\n`))).toEqual(DETAIL);
  });

  test("though only a ratio is read", () => {
    const table = read(`${YEARS}Total,300,0.667\n`, { keys: ["year"], columns: { ratio: "number" } });
    expect(rowsOf(table)).toEqual(["2015|0.6", "2016|0.7"]);
  });

  test("among names, and at the top", () => {
    expect(rowsOf(read("territory,losses\nStatewide,30\nEast,10\nWest,20\n", by("territory")))).toEqual([
      "East|10",
      "West|20",
    ]);
  });

  test("in a file with no keys", () => {
    expect(rowsOf(read("name,losses\na,10\nb,20\nTotal,30\n", { ...by(), numbered: "n" }))).toEqual(["1|10", "2|20"]);
  });

  test.each([
    ["BI,Total", "PD,Total"],
    ["BI Total,", "PD Total,"],
  ])("with subtotals written %s", (bi, pd) => {
    const text = `coverage,year,losses\nBI,2015,1\nBI,2016,2\n${bi},3\nPD,2015,10\nPD,2016,20\n${pd},30\nGrand Total,,33\n`;
    expect(rowsOf(read(text, by("coverage", "year")))).toEqual(["BI|2015|1", "BI|2016|2", "PD|2015|10", "PD|2016|20"]);
  });
});

describe("total is data", () => {
  const limits = (label) =>
    `limit,year,losses\nbasic,2015,7\nexcess,2015,3\n${label},2015,10\nbasic,2016,8\nexcess,2016,4\n${label},2016,12\n`;

  test("where it is crossed with the other keys, even if it adds up", () => {
    const table = read(limits("total"), by("limit", "year"));
    expect([table.rows.length, table.notes, table.warnings]).toEqual([6, [], []]);
  });

  test("though with a warning if it is written as a pasted row would be", () => {
    const table = read(limits("Total"), by("limit", "year"));
    expect([table.rows.length, said(table.warnings)]).toEqual([
      6,
      [expect.stringMatching(/read as data.*--totals drop/)],
    ]);
  });

  test("where total limits happen to equal basic limits", () => {
    expect(rowsOf(read("limit,losses\nBasic,7\nTotal,7\n", by("limit")))).toEqual(["Basic|7", "Total|7"]);
  });

  test("where it begins a name", () => {
    const table = read("insured,losses\nAcme,7\nTotal Logistics,90\nZed,1\n", by("insured"));
    expect([table.rows.length, table.warnings]).toEqual([3, []]);
  });

  test("when told to keep it", () => {
    expect(rowsOf(read(`${YEARS}Total,300,\n`, BY_YEAR, { totals: "keep" }))).toEqual([...DETAIL, "Total|300"]);
  });
});

test("an average is no year, and no part of the total", () => {
  expect(refusal(() => read(`${YEARS}Total,300,\nAverage,150,\n`))).toEqual([
    expect.stringMatching(/^in.csv:5, year: the "Average" row/),
  ]);
  expect(rowsOf(read("class,losses\nGood,1\nAverage,2\nPoor,3\n", by("class")))).toHaveLength(3);
});

test("a level named Average is a part of the total", () => {
  expect(rowsOf(read("class,losses\nGood,1\nAverage,2\nPoor,3\nTotal,6\n", by("class")))).toEqual([
    "Good|1",
    "Average|2",
    "Poor|3",
  ]);
});

describe("a total that does not add up", () => {
  test.each(["Total", "total"])("is refused among years, with both sums: %s", (label) => {
    expect(refusal(() => read(`${YEARS}${label},350,\n`))).toEqual([
      expect.stringMatching(/^in.csv:4, year: .* its earned_premium is 350, and they come to 300. Give --totals drop/),
    ]);
  });

  test("is refused among codes, and warned of among names", () => {
    expect(refusal(() => read("territory,losses\n11,1\n12,2\nTotal,9\n", by("territory")))[0]).toMatch(
      /does not add up/,
    );
    expect(said(read("territory,losses\nA,1\nB,2\nTotal,9\n", by("territory")).warnings)[0]).toMatch(/read as data/);
  });

  test("is set aside if another column adds up, whichever columns are read, with a warning", () => {
    const text = "territory,losses,claims\nA,1,4\nB,2,5\nTotal,30,9\n";
    const table = read(text, by("territory"));
    expect([table.rows.length, read(text, { keys: ["territory"], columns: {} }).rows.length]).toEqual([2, 2]);
    expect(said(table.warnings)).toEqual([
      'in.csv:4, losses: the "Total" row has 30, but the others come to 3. Check them',
    ]);
  });

  test("is dropped when told to", () => {
    expect(rowsOf(read(`${YEARS}Total,350,\n`, BY_YEAR, { totals: "drop" }))).toEqual(DETAIL);
  });
});

describe("subtotals among names", () => {
  const CHANGES = { keys: ["territory"], columns: { premium: "number", change: "number" } };
  const UP = "Albany,1003,0.10\nBronx,2300,0.30\nErie,1500,-0.08\n";
  const DOWN = "Kings,900,0.05\nNassau,1700,0.02\nQueens,650,0.12\n";
  const [up, down, all] = [",4803,0.140\n", ",3250,0.048\n", ",8053,0.103\n"];
  const table = (rows, options) => read(`territory,premium,change\n${rows}`, CHANGES, options);

  test.each([
    ["below their parts", `${UP}Upstate${up}${DOWN}Downstate${down}`],
    ["above them, after a grand total", `New York${all}Upstate${up}${UP}Downstate${down}${DOWN}`],
    ["before a grand total", `${UP}Region 1${up}${DOWN}Region 2${down}New York${all}`],
    ["alone in the middle", `${UP}Upstate${up}${DOWN}`],
    ["called totals", `${UP}Total Upstate${up}${DOWN}Total Downstate${down}Total${all}`],
    ["called Subtotal", `${UP}Subtotal${up}${DOWN}Subtotal${down}Total${all}`],
  ])("are set aside %s", (_, rows) => {
    expect([rowsOf(table(rows)), table(rows).warnings]).toEqual([rowsOf(table(UP + DOWN)), []]);
  });

  test("are data in format 1, with a warning, since a formula may ask for them", () => {
    const kept = table(`${UP}Upstate${up}${DOWN}`, { literal: true });
    expect([kept.rows.length, said(kept.warnings)]).toEqual([7, [expect.stringMatching(/"Upstate".*read as data/)]]);
  });

  test("are not seen in a chance sum of small numbers", () => {
    const clean = read("class,losses\nA,10\nB,20\nC,30\nD,5\nE,70\n", by("class"));
    expect([clean.rows.length, clean.warnings]).toEqual([5, []]);
  });

  test("are seldom suspected, and never set aside, in tables of random figures", () => {
    let seed = 1;
    const random = (most) => {
      seed = (seed * 48271) % 2147483647;
      return Math.ceil((most * seed) / 2147483647);
    };
    const tables = Array.from({ length: 300 }, () => {
      const rows = [..."ABCDEFGHIJ"].map(
        (name) => `${name},${random(3000)},${random(30)},${(90 + random(20)) / 100}\n`,
      );
      return read(`class,losses,n,relativity\n${rows.join("")}`, by("class"));
    });
    expect(tables.filter(({ rows }) => rows.length < 10)).toEqual([]);
    expect(tables.filter(({ warnings }) => warnings.length > 0).length).toBeLessThan(3);
  });

  test.each(["Average,1342,0.085", "Wtd Avg,,0.103"])("a closing %s draws a warning", (row) => {
    expect(said(table(`${UP}${DOWN}${row}\n`).warnings)).toEqual([expect.stringMatching(/averages the others/)]);
  });
});

test("a word among codes that is their sum by chance is kept", () => {
  expect(read("limit,losses\n25000,1.0\n50000,1.2\nCSL,2.2\n", by("limit")).rows).toHaveLength(3);
});

test("lines of dashes are passed over", () => {
  expect(rowsOf(read("year,earned_premium\n----,-----\n2015,100\n2016,200\n,=====\n,300\n"))).toEqual(DETAIL);
});
