import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { Decimal } from "../../src/figures/decimal.js";
import { writeFolder } from "../../src/render/disk/folder.js";
import { renderFiling } from "../../src/render/formats.js";
import { diffPassages } from "../../src/render/review/diff.js";
import { diffCsv } from "../../src/render/review/diff-records.js";
import { passagesMarkdown, passagesText } from "../../src/render/text/text-blocks.js";
import { ratemake, scratch } from "../support/cli.js";
import { bundled, inline } from "../support/filing.js";
import { changes, small } from "./support.js";

const pair = (old, next, options = {}) => changes({ "t.csv": old }, { "t.csv": next }, options);
const text = (diff, limit = undefined) => passagesText(diffPassages(diff, limit));

describe("saved files", () => {
  const tidy = "coverage,year,change,premium\nBI,2016,-0.168,1234.50\nPD,2016,0.134,0\n";

  test.each([
    ["percent and dollar signs", 'coverage,year,change,premium\nBI,2016,-16.8%,"$1,234.5"\nPD,2016,+13.4%,-\n'],
    ["the order of rows and columns", "premium,change,year,coverage\n0,0.134,2016,PD\n1234.5,(16.8%),2016,BI\n"],
    [
      "a title, capitals and CRLF",
      "\ufeffRates\r\n\r\nCoverage,Year,Change,Premium ($)\r\nbi,2016,-.168,1234.5\r\npd,2016,.134,0\r\n",
    ],
    ["decimal commas", "coverage;year;change;premium\nBI;2016;-16,8%;1.234,50\nPD;2016;0,134;0\n"],
  ])("%s make no difference", async (_, saved) => {
    expect(await pair(saved, tidy)).toMatchObject({ different: false, exhibits: [] });
  });

  test("a changed rate is given in points, with the unit that either side shows", async () => {
    const { exhibits, diff } = await pair("coverage,change\nBI,-16.8%\n", "coverage,change\nBI,-0.123\n");
    expect(exhibits[0].cells).toEqual([
      {
        keys: { coverage: "BI" },
        column: "change",
        old: "-0.168",
        new: "-0.123",
        difference: "0.045",
        unit: "percent",
      },
    ]);
    expect(text(diff)).toMatch(/BI +Change +-16\.8% +-12\.3% +\+4\.5 pts/);
  });

  test("a blank is not zero, and a long number keeps its last digit", async () => {
    const { exhibits } = await pair("k,a,b\nx,,12345678901234567890.1\n", "k,a,b\nx,0,12345678901234567890.2\n");
    expect(exhibits[0].cells).toMatchObject([{ column: "a", new: "0" }, { difference: "0.1" }]);
  });

  test("added and removed rows, columns and exhibits are told apart", async () => {
    const old = { "t.csv": "k,a,b\nx,1,2\ny,3,4\n", "gone.csv": "k,a\nx,1\n" };
    const { exhibits } = await changes(old, { "T.csv": "k,a,c\nx,1,2\nz,3,4\n", "fresh.csv": "k,a\nx,1\n" });
    expect(exhibits).toMatchObject([
      { cells: [], added_rows: [{ k: "z" }], removed_rows: [{ k: "y" }], added_columns: ["c"], removed_columns: ["b"] },
      { name: "fresh", status: "added" },
      { name: "gone", status: "removed" },
    ]);
  });

  test("a code that lost its zeros still matches, and 05 beside 5 stays apart", async () => {
    expect((await pair("class,rate\n5,1\n42,2\n", "class,rate\n0005,1\n0042,2\n")).different).toBe(false);
    expect((await pair("class,rate\n5,1\n05,2\n", "class,rate\n05,2\n5,1\n", { keys: ["class"] })).different).toBe(
      false,
    );
  });

  test("a spreadsheet's total row is compared, though it leaves a key blank", async () => {
    const { exhibits } = await pair(
      "coverage,year,n\nBI,2015,1\nBI,2016,2\nTotal,,3\n",
      "coverage,year,n\nBI,2015,1\nBI,2016,2\ntotal,total,4\n",
    );
    expect(exhibits[0].cells).toMatchObject([{ keys: { coverage: "total", year: "total" }, difference: "1" }]);
  });

  test.each([
    ["coverage, year", "coverage,year,claims\nBI,2015,7\nBI,2016,8\nPD,2015,9\n"],
    ["territory", "rate,territory\n100,11\n120,12\n"],
    ["segment, z", "segment,z,least\na,0.0,0\na,0.5,10\nb,0.0,1\nb,0.5,20\n"],
  ])("the keys %s are inferred", async (keys, file) => {
    expect((await pair(file, file.replace(/\n.*\n$/, "\n"))).notes).toEqual([`t: rows are matched by ${keys}`]);
  });

  test("a file of one row needs no key", async () => {
    expect((await pair("premium,change\n100,1%\n", "premium,change\n120,1%\n")).exhibits).toMatchObject([
      { cells: [{ column: "premium", difference: "20" }] },
    ]);
  });

  test("rows that no labels tell apart are refused, until keys are given", async () => {
    const file = "territory,weight,rate\n11,0.2,100\n11,0.8,120\n";
    await expect(pair(file, file)).rejects.toThrow(/t\.csv:3: this row and line 2 have the same territory.*--key/);
    expect((await pair(file, file, { keys: ["t=territory,weight"] })).different).toBe(false);
    await expect(pair("k,a\nx,1\n", "k,a\nx,1\n", { keys: ["kk"] })).rejects.toThrow(/--key: no pair of CSV files/);
  });

  test.each([
    [{ tolerance: new Decimal("0.002") }, ["b"]],
    [{ relativeTolerance: new Decimal("0.01") }, ["a"]],
    [{ tolerance: new Decimal("0.002"), relativeTolerance: new Decimal("0.01") }, []],
    [{ ignoreRounding: true }, ["b"]],
  ])("a tolerance lets pass what is just within it: %j", async (options, listed) => {
    const { exhibits } = await pair("k,a,b\nx,0.10,1000\n", "k,a,b\nx,0.102,1010\n", options);
    expect(exhibits.flatMap(({ cells }) => cells.map(({ column }) => column))).toEqual(listed);
  });

  test.each([
    ["year", ["2015", "2016", "2017"]],
    ["period_end", ["2016-02-29", "2016-05-31", "2016-08-31"]],
    ["origin", ["2016-07-01", "2016-10-01", "2017-01-01"]],
  ])("the latest %s can be set beside last year's latest", async (key, [a, b, c]) => {
    const [old, next] = [`${key},n\n${a},1\n${b},2\n`, `${key},n\n${b},1\n${c},5\n`];
    expect((await pair(old, next, { alignLatest: true })).exhibits).toMatchObject([
      { cells: [{ keys: { [key]: c }, old_keys: { [key]: b }, difference: "3" }], added_rows: [], removed_rows: [] },
    ]);
  });

  test("exhibits are chosen by name or pattern, and a wrong name is refused", async () => {
    const [old, next] = [1, 2].map((n) => ({ "ilf-a.csv": "k,v\nx,1\n", "rates.csv": `k,v\nx,${n}\n` }));
    expect((await changes(old, next, { exhibits: ["ilf-*"] })).different).toBe(false);
    await expect(changes(old, next, { exhibits: ["ratse"] })).rejects.toThrow('Did you mean "rates"?');
  });
});

describe("two filings", () => {
  test("selections come with their reasons, and the headline with its move", async () => {
    const result = await changes(await small(), await small([["10%, why: Fitted", "20%, why: Refitted"]]));
    expect(result.selections).toMatchObject([
      { name: "trend", old: "0.10", new: "0.20", old_reason: "Fitted", reason: "Refitted" },
    ]);
    // 600 x 1.2 / 1000 / 0.8 - 1
    expect(result.headline).toMatchObject([{ column: "change", old: "-0.175", new: "-0.100", difference: "0.075" }]);
  });

  test("respelling a selection or a formula is no change, but a new reason is", async () => {
    const respelt = [
      ["10%", "0.1"],
      ["(1 + trend)", "((1+trend))"],
    ];
    expect((await changes(await small(), await small(respelt))).different).toBe(false);
    expect(await changes(await small(), await small([["Fitted", "Judged"]]))).toMatchObject({
      different: true,
      selections: [{ change: "reason" }],
    });
  });

  test("a changed formula and a changed rounding are listed", async () => {
    const edits = [
      ["(1 + trend)", "(1 + trend) ^ 2"],
      ["round: 3, unit", "round: 2, unit"],
    ];
    expect((await changes(await small(), await small(edits))).formulas).toMatchObject([
      { column: "loss_ratio", part: "formula", new: "sum(losses.amount) * (1 + trend) ^ 2 / sum(premium.amount)" },
      { column: "change", part: "rounding", old: "3 places", new: "2 places" },
    ]);
  });

  test("restated history stands apart from new data", async () => {
    const { diff } = await changes(await small(), await small([], { "losses.csv": "year,amount\n2021,5\n2020,650\n" }));
    expect(text(diff)).toMatch(/Restated history: losses.csv\n.*\n.*\n2020 +Amount +600 +650 +\+50 \(\+8\.3%\) +3\n/);
    expect(text(diff)).toContain("Data added or removed\n- losses.csv: 1 row added: year=2021");
  });

  test("thousands of changes fit on a few screens, with the overall change first", async () => {
    const set = ["expense_trend=4%", "severity_trend=6%"];
    const { diff } = await changes(await bundled("ncrf-auto-2018"), await bundled("ncrf-auto-2018", { set }));
    const lines = text(diff).split("\n");
    expect(diff.exhibits.flatMap(({ cells }) => cells).length).toBeGreaterThan(2000);
    expect(lines.length).toBeLessThan(120);
    expect(lines[1]).toMatch(/^- Basic limits change, overall: \+3\.9% to /);
    expect(text(diff, Infinity).split("\n").length).toBeGreaterThan(2000);
  });
});

describe("users' text", () => {
  const rates = (rate) =>
    inline(
      "inputs:\n  r: { file: r.csv, keys: [territory] }\nexhibits:\n  rates: { keys: [territory], rows: r, columns: { rate: rate } }",
      {
        "r.csv": `territory,rate\n=1+1,${rate}\n<b>|*x*\u001b[2J,${rate}\n`,
      },
    );

  test("a territory named =1+1 survives a trip through its CSV file", async () => {
    const folder = join(scratch(), "out");
    writeFolder(folder, await renderFiling(await rates(1), { name: "" }));
    expect((await changes(folder, await rates(1))).different).toBe(false);
    const { exhibits, diff } = await changes(folder, await rates(2));
    expect(exhibits[0].cells.map(({ keys }) => keys.territory)).toContain("=1+1");
    expect(text(diff)).not.toContain("\u001b[2J");
    expect(passagesMarkdown(diffPassages(diff))).toContain("&lt;b>\\|\\*x\\*");
  });

  test("text that looks like a number, a date or a blank equals its own saved file", async () => {
    const filing = await inline(`
exhibits:
  odd:
    keys: [origin]
    rows: { each: { origin: [2016Q4, 2017Q1] } }
    columns: { share: '"5%"', edition_date: '"Jan 2019"', none_given: '"n/a"', code: '"NA"' }`);
    const folder = join(scratch(), "out");
    writeFolder(folder, await renderFiling(filing, { name: "" }));
    expect((await changes(folder, filing)).exhibits).toEqual([]);
  });

  test("a changed text cannot run in a spreadsheet", async () => {
    const { diff } = await pair("k,name\nx,plain\n", "k,name\nx,=1+1\n");
    expect(parse(diffCsv(diff), { columns: true })).toMatchObject([{ old: "plain", new: "'=1+1" }]);
  });
});

describe("the command", () => {
  const [old, next] = ["examples/review/last-year", "examples/review/this-year"];

  test.each([
    [0, [old, old], "No differences"],
    [1, [old, next, "--format", "json"], '"different": true'],
    [1, [old, "--set", "expense_ratio=25%"], "Expense ratio: 30.0% to 25% (-5.0 pts)"],
    [2, [old, "nowhere"], "there is no folder nowhere"],
    [2, [old], "name a second folder"],
    [2, ["examples/review/spreadsheet", old, "--attribute", "indication.loss_ratio"], "is not a filing's folder"],
  ])("exits %i for %j", (status, args, says) => {
    const result = ratemake(["diff", ...args]);
    expect(result.status).toBe(status);
    expect(status === 2 ? result.stderr : result.stdout).toContain(says);
  });
});

test("the largest moves are those behind the headline, and no remainder that changed sign", async () => {
  const years = Array.from({ length: 12 }, (_, i) => 2010 + i);
  const filing = (paid, ultimate) =>
    inline(
      `inputs:
  data: { file: data.csv, keys: [year] }
exhibits:
  losses:
    keys: [year]
    rows: data
    columns:
      reserve: { formula: data.ultimate - data.paid, unit: dollars }
      ultimate: { formula: data.paid + reserve, unit: dollars }
      aside: { formula: (data.ultimate - 999) * 7 }
  result:
    columns: { total: sum(losses.ultimate) }
headline: [result.total]
`,
      {
        "data.csv": `year,paid,ultimate\n${years.map((year) => `${year},${paid + year},${ultimate + year}\n`).join("")}`,
      },
    );
  const { diff } = await changes(await filing(1005, 1000), await filing(1095, 1100));
  const [, moves] = /Largest moves\n.*\n.*\n([\s\S]*?)\n\n/.exec(text(diff));
  expect(moves.split("\n").map((line) => line.split(/ +/)[1])).toEqual(["Ultimate", "Reserve"]);
});

test("files that a build set aside are no exhibits", async () => {
  const files = { "t.csv": "year,x\n2020,1\n" };
  const { different } = await changes(files, { ...files, "t.kept.csv": "a\n1\n", "t.kept-2.csv": "a\n2\n" });
  expect(different).toBe(false);
});
