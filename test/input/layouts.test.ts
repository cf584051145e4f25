import { describe, expect, test } from "vitest";
import { sheetFromText } from "../../src/input/sheet.js";
import { readTable } from "../../src/input/table.js";
import { longTriangle } from "../../src/input/triangle.js";
import { BY_YEAR, read, refusal, rowsOf, said } from "./support.js";

const HEAD = "AY,12,24,36\n";
const BODY = "2021,100,150,180\n2022,110,170,\n2023,125,,\n";
const CELLS = ["2021|12|100", "2021|24|150", "2021|36|180", "2022|12|110", "2022|24|170", "2023|12|125"];

function triangle(text, options = {}, last = "age_months") {
  const sheet = longTriangle(sheetFromText(text, "in.csv", options), [], "paid");
  return readTable(sheet, { keys: ["origin", last], columns: { paid: "number" } });
}

test.each([
  ["a header of two lines", `Accident,Months of development,,\nYear,12,24,36\n${BODY}`],
  ["ages over their unit", `Accident,12,24,36\nYear,Months,Months,Months\n${BODY}`],
  ["a line of units", `${HEAD},($000),($000),($000)\n${BODY}`],
  ["averages beneath", `${HEAD}${BODY}\n,12-24,24-36,Tail\n3-yr avg,1.5,1.2\nSelected,1.5,1.2,1.0\n`],
  ["factors beneath, by any name", `${HEAD}${BODY}Total,335,320,180\nOur view,1.5,1.2,\n`],
  ["last year's factors beneath", `${HEAD}${BODY}Last 3,1.5,1.2,\n2022 study,1.4,1.2,\n`],
  ["sums beneath, with no name", `${HEAD}${BODY},335,320,180\n`],
  ["a new page", `Paid\n${HEAD}2021,100,150,180\n2022,110,170,\n${HEAD}2023,125,,\n`],
  ["ages down", ",2021,2022,2023\n12,100,110,125\n24,150,170\n36,180\n"],
  [
    "ages down, in words",
    "Age,2021,2022,2023,Average\n1 year,100,110,125,112\n2 years,150,170,,160\n3 years,180,,,180\n",
  ],
])("a triangle with %s", (_, text) => {
  const table = triangle(text);
  expect([rowsOf(table).sort(), table.warnings]).toEqual([CELLS, []]);
});

test("a mistyped last origin is not taken for a summary", () => {
  expect(refusal(() => triangle(`${HEAD}${BODY.replace("2023", "2O23")}`))[0]).toMatch(/"2O23" is not a number/);
});

test.each([
  ["zeros", "AY,2021,2022\n2021,100,150\n2022,0,110\n"],
  ["Schedule P's marks", "Years,2021,2022\n1. Prior,000,7\n2. 2021,100,150\n3. 2022,XXX,110\n"],
])("%s before an origin are no cells of the triangle", (_, text) => {
  const cells = ["2021|2021-12-31|100", "2021|2022-12-31|150", "2022|2022-12-31|110"];
  expect(rowsOf(triangle(text, {}, "valuation_date"))).toEqual(cells);
});

test("a first origin is not taken for the header", () => {
  expect(refusal(() => triangle(BODY))[0]).toMatch(/^in.csv:1: this line looks like the origin 2021/);
  expect(rowsOf(triangle(`2023,12,24,36\n${BODY}`))).toEqual(CELLS);
});

describe("several tables", () => {
  test.each([
    [`Paid\n${HEAD}${BODY}\nIncurred\n($000)\n${HEAD}${BODY}`, '"Paid" in A2:D5, "Incurred" in A9:D12'],
    [`${HEAD}${BODY}${HEAD}${BODY}`, "A1:D4, A5:D8"],
    [`${HEAD}${BODY}\nLink ratios\nAY,12-24,24-36\n2021,1.5,1.2\n2022,1.55\n`, 'A1:D4, "Link ratios" in A7:C9'],
    ["AY,12,24,,AY,Premium\n2021,1,2,,2021,5\n2022,1,,,2022,6\n", "A1:C3, E1:F3"],
    [",12,24,,,12,24\n2021,1,2,,2021,5,6\n2022,1,,,2022,6,\n", "A1:C3, E1:G3"],
    ["year,premium\n2021,5\n\nExpenses\nItem,Ratio\nTax,0.03\n", 'A1:B2, "Expenses" in A5:B6'],
  ])("are listed with their titles and ranges (%#)", (text, list) => {
    expect(refusal(() => sheetFromText(text, "in.csv"))[0]).toContain(`2 tables here: ${list}. Choose one`);
  });

  test("that may be one are listed only if the reading fails", () => {
    const text = "year,earned_premium,,Class,Factor\n2015,1,,A,1\n";
    expect(rowsOf(read(text))).toEqual(["2015|1"]);
    expect(refusal(() => read(`${text},,,B,2\n`)).at(-1)).toMatch(/seem to be 2 tables here: A1:B2, D1:E3/);
  });

  test("are not one table whose first column comes again, as in a query's result", () => {
    expect(rowsOf(read("id,year,earned_premium,id,name\n7,2015,1,7,x\n8,2016,2,8,y\n"))).toEqual(["2015|1", "2016|2"]);
    expect(refusal(() => read("year,earned_premium,year,paid\n2015,1,2016,5\n"))[0]).toMatch(/seem to be 2 tables/);
  });

  test("are not one table with a blank row and a blank column", () => {
    expect(rowsOf(read("year,,earned_premium\n2015,,1\n\n2016,,2\n2017,,3\n"))).toEqual(["2015|1", "2016|2", "2017|3"]);
  });
});

describe("a range", () => {
  const text = "Premium,,,Other\nyear,earned_premium,,year,earned_premium\n2015,1,,2015,7\n2016,2,,2016,8\n";

  test.each(["D2:E4", "$d$2:$e$4", "D:E", "D2:E", "E4:D1"])("%s reads its cells, which keep their lines", (range) => {
    const table = read(text, BY_YEAR, { range });
    expect([rowsOf(table), table.rows[0].line]).toEqual([["2015|7", "2016|8"], 3]);
  });

  test.each([
    ["G1:H9", /is empty/],
    ["Paid", /only a workbook has named ranges/],
    ["A1:E4", /2 tables/],
  ])("%s is refused", (range, message) => {
    expect(refusal(() => read(text, BY_YEAR, { range }))[0]).toMatch(message);
  });

  test("that cuts a table short draws a warning", () => {
    expect(said(read(text, BY_YEAR, { range: "A2:B3" }).warnings)).toEqual([
      expect.stringMatching(/^in.csv:4: .*goes on/),
    ]);
  });
});

describe("a header of two lines", () => {
  const headers = (text) => sheetFromText(text, "in.csv").headers;

  test("is joined, so that written premium is not taken for earned", () => {
    const text = ",Written,Incurred\nYear,Premium,Losses\n2015,1,2\n";
    expect(headers(text)).toEqual(["Year", "Written Premium", "Incurred Losses"]);
    expect(refusal(() => read(text))[0]).toMatch(/no column "earned_premium"/);
  });

  test("spreads a word over the names that repeat", () => {
    const text = ",Paid,,Incurred,\nYear,Losses,Claims,Losses,Claims\n2015,1,2,3,4\n";
    expect(headers(text)).toEqual(["Year", "Paid Losses", "Paid Claims", "Incurred Losses", "Incurred Claims"]);
  });

  test("still answers to its lower line", () => {
    const request = { keys: ["year"], columns: { losses: "number" } };
    expect(rowsOf(read(",Earned,Incurred\nYear,Premium,Losses\n2015,1,2\n", request))).toEqual(["2015|2"]);
  });

  test("is not a title, nor a first row of words", () => {
    expect(headers("Acme Mutual,,\nyear,a,b\n2015,1,2\n")).toEqual(["year", "a", "b"]);
    expect(headers("class,a,b\nFrame,Refer,Refer\nBrick,1,2\n")).toEqual(["class", "a", "b"]);
  });
});

describe("a row that adds up the others", () => {
  const totals = (rows, options) =>
    read(
      `territory,losses,claims\n${rows.replaceAll(" ", "\n")}\n`,
      { keys: ["territory"], columns: { losses: "number" } },
      options,
    );

  test.each([
    "101,10,1 102,20,1 State,30,9",
    "101,10,1 102,20,1 ,30,9",
    "Countrywide,30,9 East,10,1 West,20,1",
    "East,1234,1 West,2000,4 North,700,3 Texas,3934,8",
  ])("is set aside where that is plain: %s", (rows) => {
    const table = totals(rows);
    expect([table.rows.length, table.warnings]).toEqual([rows.split(" ").length - 1, []]);
    expect(said(table.notes)).toEqual([expect.stringMatching(/set aside .* adds up the others/)]);
  });

  test("may be a subtotal", () => {
    const table = totals("101,10,1 102,20,1 North,30,2 103,5,1 104,6,1 South,11,2 105,1,1 State,42,5");
    expect(table.rows.map(({ keys }) => keys[0])).toEqual(["101", "102", "103", "104", "105"]);
  });

  test("draws a warning where it may be chance", () => {
    const rows = "East,10,1 West,20,1 North,40,1 Texas,70,1";
    expect(said(totals(rows).warnings)).toEqual([
      expect.stringMatching(/"Texas" row adds up the others, but is read as data/),
    ]);
    expect(["drop", "keep"].map((choice) => totals(rows, { totals: choice }).rows.length)).toEqual([3, 4]);
  });

  test.each(["A,10,1 B,20,1 C,30,1", "101,10,1 102,20,2 103,30,3 104,60,6"])(
    "is not one more row like the others: %s",
    (rows) => {
      const table = totals(rows);
      expect([table.rows.length, table.notes, table.warnings]).toEqual([rows.split(" ").length, [], []]);
    },
  );
});
