import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { describe, expect, it } from "vitest";
import { summarizeRecords as summarize } from "../../src/records/summarize.js";
import { workbook } from "../input/support.js";
import { scratch } from "../support/cli.js";
import { lines, refusal, summaryOf } from "./support.js";

const HEADER = "claim_id,accident_date,transaction_date,paid\n";
const CLEAN = `${HEADER}A,2021-01-13,2021-12-20,1234.5\nB,2021-02-03,2021-03-04,-1000\n`;
const EXPECTED = ["2021 12 234.5 2"];
/** More rows than are looked at before DuckDB starts. */
const MANY = "A,2021-01-13,2021-12-20,0.00\n".repeat(2500);

describe("records as they are saved", () => {
  const US = `${HEADER}A,1/13/2021,12/20/2021,"$1,234.50"\nB,2/3/2021,3/4/2021,"(1,000)"\n`;
  it.each([
    ["with a byte-order mark and CR LF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, true],
    ["with titles", `Claims listing\n\nRun by "Actuarial"\n${CLEAN}`, true],
    ["with the usual names", CLEAN.replace(HEADER, "Claim No,Date of Loss,TransDate,Paid Loss\n"), true],
    ["with US dates and dollars", US, true],
    [
      "with day-first dates and decimal commas",
      `${HEADER.replaceAll(",", ";")}A;13.1.2021;20.12.2021;1.234,5\nB;3.2.2021;4.3.2021;-1.000\n`,
      true,
    ],
    ["with SAS dates", `${HEADER}A,13JAN2021,20DEC2021,1234.5\nB,03FEB2021,04MAR2021,-1000\n`, true],
    ["in UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le"), true],
    ["in Windows-1252", Buffer.from(CLEAN.replace("A,", "é,"), "latin1"), true],
    ["with two-digit years", US.replaceAll("2021", "21"), false],
    ["with empty rows and a true total", `${CLEAN},,,\nTotal,,,234.50\n`, false],
    [
      "with an exponent and a Unicode minus",
      CLEAN.replace("1234.5", "1.2345E+03").replace("-1000", "\u22121000"),
      false,
    ],
  ])("%s", async (_, content, direct) => {
    const steps = [];
    const summary = await summarize(join(scratch({ "r.csv": content }), "r.csv"), {
      onProgress: (doing) => steps.push(doing),
    });
    expect(lines(summary)).toEqual(EXPECTED);
    expect(steps.some((doing) => doing.includes("row by row"))).toBe(!direct);
  });

  it("in a workbook", async () => {
    const row = (id, accident, paidOn, paid) => [id, new Date(accident), new Date(paidOn), paid];
    const rows = [row("A", "2021-01-13", "2021-12-20", 1234.5), row("B", "2021-02-03", "2021-03-04", -1000)];
    expect(lines(await summaryOf(workbook({ Claims: [HEADER.trim().split(","), ...rows] })))).toEqual(EXPECTED);
  });

  it("with a claim number that is padded in one late row", async () => {
    expect(lines(await summaryOf(`${HEADER}${MANY}A\t,2021-01-13,2021-12-20,1.00\n`))).toEqual(["2021 12 1 1"]);
  });

  it.each([
    ["at once", 0],
    ["only after a megabyte", 40_000],
  ])("in Windows-1252 that shows in a column which is not read, %s", async (_, before) => {
    const row = (paid, name) => `x,y,A,2021-01-13,2021-12-20,${paid},${name}\n`;
    const text = `office,adjuster,${HEADER.trim()},claimant\n${row("0.00", "Ann").repeat(before)}${row("7.50", "José")}`;
    expect(lines(await summaryOf(Buffer.from(text, "latin1")))).toEqual(["2021 12 7.5 1"]);
  });

  it("with any other header, once it is named", async () => {
    expect(lines(await summaryOf(CLEAN.replace("paid", "Net Amt"), { column: "paid=Net Amt" }))).toEqual(EXPECTED);
  });

  it("under a name that looks like a pattern or holds a quote", async () => {
    const folder = scratch({ "o'b[1].csv": CLEAN, "o'b1.csv": HEADER + MANY });
    expect(lines(await summarize(join(folder, "o'b[1].csv")))).toEqual(EXPECTED);
  });

  it("with codes that stay text, and padding that does not", async () => {
    const file =
      "class,accident_date,transaction_date,paid\n005,2021-01-01,2021-12-01,1\n5,2021-01-01,2021-12-01,2\n 5 ,2021-01-01,2021-12-01,4\n";
    const summary = await summaryOf(file, { by: ["class"] });
    expect(lines(summary).sort()).toEqual(["005 2021 12 1", "5 2021 12 6"]);
    expect(summary.warnings[0].message).toContain("are totaled apart");
  });

  it("with a date order that only a late row shows", async () => {
    const file = `${HEADER}${"A,1/2/2021,2021-12-20,1\n".repeat(2500)}B,13/2/2021,2021-12-20,1\n`;
    expect(lines(await summaryOf(file, { grain: "month" }))[10]).toBe("2021-02 11 2501 2");
  });

  it("with more decimals in a late row, none of which is rounded", async () => {
    const file = `${HEADER}${MANY}A,2021-01-13,2021-12-20,0.123456789\nA,2021-01-13,2021-12-20,90071992547409.93\n`;
    expect(lines(await summaryOf(file))).toEqual(["2021 12 90071992547410.053456789 1"]);
  });

  it("with blank amounts, only if told that they mean none", async () => {
    const file = `${CLEAN}B,2021-02-03,2021-03-04,\n`;
    expect(await refusal(file)).toEqual([expect.stringMatching(/^4, paid: .*--blank-as-zero/)]);
    expect(lines(await summaryOf(file, { blankAsZero: true }))).toEqual(EXPECTED);
  });
});

describe("a bad row far down a file is refused with its line", () => {
  it.each([
    ["A,2021-01-13,2021-12-20,1_000", "paid"],
    ["A,2021-01-13,2021-12-20,12.5O", "paid"],
    ["A,2021-01-13,2021-12-20,5%", "paid"],
    ["A,2021-01-13,2021-12-20,N/A", "paid"],
    ['A,2021-01-13,2021-12-20,"12,50"', "paid"],
    ["A,2021-01-13,2021-12-20", "paid"],
    ["A,2021-01-13,2021-12-20,1,234.50", "undefined"],
    ["A,2021-01-13,2021-12-20,1,234,", "undefined"],
    ["A,2021-01-13xx,2021-12-20,1", "accident_date"],
    ["A,2021-02-30,2021-12-20,1", "accident_date"],
    ["A,epoch   ,2021-12-20,1", "accident_date"],
    ["A,2021-01-13,infinity,1", "transaction_date"],
    ["A,0021-01-13,2021-12-20,1", "accident_date"],
    [",2021-01-13,2021-12-20,1", "claim_id"],
    ['"A,2021-01-13,2021-12-20,1', "undefined"],
    ["Total,,,7", "paid"],
  ])("%s", async (row, column) => {
    expect(await refusal(`${HEADER}${MANY}${row}\n${MANY}`)).toEqual([expect.stringMatching(`^2502, ${column}: `)]);
  });

  it("when a number's comma pushes a blank last cell off the end", async () => {
    const file = `${HEADER.trim()},note\n${MANY.replaceAll("\n", ",\n")}A,2021-01-13,2021-12-20,1,234.50,\n`;
    expect(await refusal(file)).toEqual([expect.stringMatching(/^2502, .*has 6 cells/)]);
  });

  it("counting blank lines and line breaks within cells, and with the other faults", async () => {
    const file = `note,${HEADER}"two\nlines",A,2021-01-13,2021-12-20,1\n\n,A,2021-01-13,soon,1\n,A,2021-01-13,2021-12-20,x\n`;
    expect((await refusal(file)).map((problem) => problem.split(":")[0])).toEqual(["5, transaction_date", "6, paid"]);
  });
});

it("a date order that no row shows is refused, and the option settles it", async () => {
  const file = `${HEADER}A,1/2/2021,2021-12-20,1\n`;
  expect(await refusal(file)).toEqual([expect.stringMatching(/^2, accident_date: .*--date-order/)]);
  expect(lines(await summaryOf(file, { grain: "month", dateOrder: "dmy" }))[0]).toBe("2021-02 1 0 0");
});

describe("Parquet", () => {
  async function parquet(rows) {
    const path = join(scratch(), "claims.parquet");
    const instance = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
    const connection = await instance.connect();
    await connection.run(
      `COPY (FROM (VALUES ${rows}) AS t("Claim No", accident_date, transaction_date, paid)) TO '${path}'`,
    );
    connection.closeSync();
    instance.closeSync();
    return path;
  }

  it.each([
    "(1, DATE '2021-01-13', TIMESTAMP '2021-12-31 23:59:59', 1234.50), (2, DATE '2021-02-03', DATE '2021-03-04', -1000)",
    "(1, '1/13/21', '2021-12-20', '$1,234.50'), (2, '2/3/21', '2021-03-04', '1000-')",
    "(1, 20210113, 20211220, 234.2::DOUBLE), (2, 20210203, 20210304, 0.1::DOUBLE + 0.2::DOUBLE)",
  ])("reads %s", async (rows) => {
    expect(lines(await summarize(await parquet(rows)))).toEqual(EXPECTED);
  });

  it("names a bad row by its number", async () => {
    const path = await parquet("(1, DATE '2021-01-13', DATE '2021-12-20', 5), (2, NULL, DATE '2021-12-20', 5)");
    await expect(summarize(path)).rejects.toThrow(/claims.parquet:2, accident_date: this is blank/);
  });
});
