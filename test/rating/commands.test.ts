import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { policies, writeRecords } from "../../bench/support/synthetic.js";
import { ratemake, readCsv, scratch } from "../support/cli.js";
import { bookOf, manualOf } from "./support.js";

const [AUTO, CARS] = ["examples/rating/auto", "examples/rating/cars.csv"];
const DWELLING = "data/manuals/ncrb-dwelling";
const DWELLINGS = `${DWELLING}/examples/dwellings.csv`;

describe("rate", () => {
  it("writes every risk in order, lists the refused, and exits 1", () => {
    const out = scratch();
    const { status, stderr } = ratemake(["rate", DWELLING, DWELLINGS, "--out", out]);
    const [given, rated] = [readCsv(DWELLINGS), readCsv(join(out, "premiums.csv"))];
    const results = Object.keys(given[0]).flatMap((name) => /^expected_(.*)/.exec(name)?.[1] ?? []);
    expect(Object.keys(rated[0])).toEqual(["id", ...results]);
    expect(rated.map((row) => [row.id, row.total, !row.error])).toEqual(
      given.map((row) => [row.id, row.expected_total, !row.expected_error]),
    );
    const total = given.reduce((sum, row) => sum + Number(row.expected_total), 0);
    expect(readCsv(join(out, "premium-totals.csv")).at(-1)).toMatchObject({ risks: "35", premium: String(total) });
    expect(status).toBe(1);
    expect(stderr).toContain("dwellings.csv:37: dwellings_036: DP3 is not written on a mobile home");
    expect(stderr).toContain("3 of 38 risks could not be rated");
  });

  it("adds the columns of a calculation that first comes late in a piped book, with no progress in the pipe", () => {
    const rows = Array.from({ length: 2500 }, (_, i) => `=${i},nonownership,5,`);
    const input = `id,calculation,employees,base_rate\n${rows.join("\n")}\nlast,liability,,500\nodd,garage,,\n`;
    const { stdout, stderr } = ratemake(["rate", "data/manuals/caarp-auto", "-", "--csv"], { input });
    const lines = stdout.trimEnd().split("\n");
    expect(lines.slice(0, 2)).toEqual(["id,bi,pd,total,premium,error", "'=0,227,29,256,,"]);
    expect(lines.slice(-2)).toEqual(["last,,,,500,", expect.stringMatching(/^odd,,,,,.*no calculation ""garage/)]);
    expect(stderr).not.toMatch(/Rated|\r/);
  });

  it("earns a premium exactly as summarize does", () => {
    const folder = scratch();
    const book = join(folder, "policies.csv");
    writeRecords(book, policies({ rows: 1500, firstYear: 2019, lastYear: 2021 }));
    const asWritten = manualOf(`
calculations:
  c: { inputs: { written_premium: number }, steps: { x: written_premium }, results: [x], premium: x }`);
    const flags = ["--by", "coverage,territory", "--grain", "quarter", "--valuation", "2021-11-15", "--out", folder];
    expect(ratemake(["rate", asWritten, book, ...flags]).status).toBe(0);
    expect(ratemake(["summarize", book, ...flags]).status).toBe(0);
    const figures = (file) =>
      readCsv(join(folder, file)).map((row) => [
        row.coverage,
        row.territory,
        row.origin,
        +row.written_premium,
        +row.earned_premium,
      ]);
    expect(figures("premium-by-period.csv")).toHaveLength(2 * 5 * 12);
    expect(figures("premium-by-period.csv")).toEqual(figures("premium.csv"));
  });

  it("leaves the earlier output whole, and no temporary file, when a book fails part way", () => {
    const [out, TMPDIR] = [scratch(), scratch()];
    ratemake(["rate", AUTO, CARS, "--out", out]);
    const contents = () => readdirSync(out).map((name) => readFileSync(join(out, name), "utf8"));
    const before = contents();
    const rows = [...Array.from({ length: 4500 }, (_, i) => `P${i}`), "P0"].map((id) => `${id},01,40`);
    const book = bookOf(`policy_id,territory,driver_age\n${rows.join("\n")}`);
    const args = ["rate", AUTO, book, "--calculation", "policy", "--edition", "present", "--out", out];
    expect(ratemake(args, { env: { TMPDIR } }).status).toBe(2);
    expect(contents()).toEqual(before);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  it("will not write over its book", () => {
    const out = scratch({ "premiums.csv": readFileSync(CARS, "utf8") });
    const { status, stderr } = ratemake(["rate", AUTO, join(out, "premiums.csv"), "--out", out]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("would replace one of the inputs")]);
  });

  it("warns of a column that is nearly an input's name, and stops at a missing one", () => {
    const rate = (text) => ratemake(["rate", AUTO, bookOf(text), "--edition", "present"]);
    expect(rate("territory,driver_age,limits\n01,40,100000").stderr).toMatch(/warning: .*"limits" is not read/);
    for (const header of ["Limit ($000)", "BI Limit", "Bus Use"])
      expect(rate(`territory,driver_age,${header}\n01,40,100`).stderr).toContain(`"${header}" is not read`);
    expect(rate("territory,driver_age,limit\n01,40,NULL").stderr).toMatch(
      /warning: .*:2, limit: "NULL" is read as empty/,
    );
    expect(rate("territory,driver\n01,40")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no column "driver_age"'),
    });
  });

  it("says that it does not convert a book's units", () => {
    const rate = (text, ...flags) => ratemake(["rate", AUTO, bookOf(text), "--edition", "present", ...flags]);
    const book = ["territory,driver_age,Limit ($000)\n01,40,100", "--column", "limit=Limit ($000)"];
    expect(rate(...book).stderr).toMatch(/warning: .*in thousands, but a book's numbers are never converted/);
    expect(rate("In force ($000)\nterritory,driver_age,limit\n01,40,100").stderr).toMatch(/warning: .*never converted/);
    expect(rate(...book, "--units", "convert").stderr).toMatch(/^error: .*never converted/);
    expect(rate(...book, "--units", "as-written").stderr).not.toMatch(/never converted/);
  });
});

describe("impact", () => {
  it("compares the examples' present and filed premiums", () => {
    const given = readCsv(DWELLINGS);
    const [present, filed] = ["2019_present", "2020_filed"].map((edition) =>
      given.filter((row) => row.edition === edition && !row.expected_error).map((row) => Number(row.expected_total)),
    );
    const lines = readFileSync(DWELLINGS, "utf8")
      .split("\n")
      .filter((line) => !/,(2012|2020_filed),/.test(line));
    const out = scratch();
    const { status, stdout } = ratemake([
      "impact",
      DWELLING,
      bookOf(lines.join("\n")),
      "--by",
      "form",
      "--cap",
      "20%",
      "--out",
      out,
    ]);
    const sum = (amounts) => amounts.reduce((a, b) => a + b);
    const capped = filed.map((premium, i) => Math.min(premium, Math.floor((present[i] * 6) / 5)));
    expect(readCsv(join(out, "overall-impact.csv"))[0]).toMatchObject({
      risks: "15",
      risks_refused: "3",
      current_premium: String(sum(present)),
      proposed_premium: String(sum(filed)),
      change: (sum(filed) / sum(present) - 1).toFixed(4),
      capped_premium: String(sum(capped)),
    });
    expect(readCsv(join(out, "premium-changes.csv")).flatMap((row) => (row.error ? [] : +row.capped_premium))).toEqual(
      capped,
    );
    // DP2: (368 + 1431 + 403) / (286 + 1263 + 374)
    expect(readCsv(join(out, "impact-by-segment.csv"))[1]).toMatchObject({ form: "DP2", off_balance_factor: "1.1451" });
    expect(readCsv(join(out, "largest-increases.csv"))[0].id).toBe("dwellings_001"); // 79 to 106
    expect(stdout).toMatch(/no change +1 +#+/);
    expect(status).toBe(1);
  });

  it.each([
    [["--cap", "15"], /5% or 0.05/],
    [["--cap", "5%", "--floor", "6%"], /floor is above the cap/],
    [["--to", "earlier"], /no edition comes before/],
    [["--by", "premium"], /column premium of their own/],
    [["--format", "doc"], /no format "doc"/],
    [["--by", "county"], /no column "county"/],
  ])("refuses %s", (flags, message) => {
    expect(ratemake(["impact", AUTO, CARS, ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe("explain", () => {
  it("lists a risk's steps with their figures and the rows that they read", () => {
    const { stdout } = ratemake(["explain", AUTO, "id=car4", "--book", CARS, "--edition", "earlier"]);
    expect(stdout).toMatch(/class_premium +483 .*tables\/base_rates.csv:4/); // 420 x 1.15
    expect(stdout).toMatch(/business_use +no +by default/);
  });

  it("lists the items that a policy adds up", () => {
    const { stdout } = ratemake(["explain", AUTO, "id=P1", "--book", CARS, "--calculation", "policy"]);
    expect(stdout).toMatch(/cars \[2\].*cars.csv:3\n +premium +630\n/); // 300 x 2.10
  });

  it("shows how far a refused risk got", () => {
    const { status, stdout, stderr } = ratemake(["explain", DWELLING, "id=dwellings_038", "--book", DWELLINGS]);
    expect(stdout).toMatch(/wind_deductible_dollars +900 /);
    expect([status, stderr]).toEqual([1, expect.stringContaining("must exceed the all-perils deductible")]);
  });
});
