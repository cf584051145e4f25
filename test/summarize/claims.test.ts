import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { controls, lines, refusal, said, summaryOf } from "./support.js";

const HEADER = "claim_id,accident_date,transaction_date,paid,reserve_change\n";
const example = readFileSync("examples/records/claims.csv");

describe("transactions", () => {
  it("cap each claim's running total, and reconcile what is read to what is used", async () => {
    const summary = await summaryOf(example, { valuation: "2023-12-31", limit: 30000, by: ["coverage"] });
    // A101 has paid 8,000, 23,000 and 42,000, with 18,000, 15,000 and 0 in reserve. A103 adds 7,250 from 2022.
    expect(lines(summary).slice(0, 3)).toEqual([
      "BI 2021 12 8000 26000 8000 26000 1",
      "BI 2021 24 30250 45250 30250 37250 2",
      "BI 2021 36 49250 49250 37250 37250 2",
    ]);
    // Paid, claim by claim: 42,000 + 3,210.45 + 7,250 + 4,275.10 + 18,700 + 2,940 + 2,500. Reserves end at 18,200.
    expect(controls(summary)).toEqual({
      read: [16, "80875.55", "99075.55"],
      "left out: after the valuation date": [2, "8200", "3500"],
      used: [14, "72675.55", "95575.55"],
      "used, within the limit": [undefined, "60675.55", "83575.55"],
      "used, above the limit": [undefined, "12000", "12000"],
    });
  });

  it("take a recovery off the excess first", async () => {
    const rows = "1,2021-01-05,2021-02-01,150,0\n1,2021-01-05,2022-02-01,-30,0\n1,2021-01-05,2023-12-01,-30,0\n";
    const summary = await summaryOf(HEADER + rows, { limit: 100, years: "2021-2021" });
    expect(lines(summary)).toEqual(["2021 12 150 150 100 100 1", "2021 24 120 120 100 100 1", "2021 36 90 90 90 90 1"]);
  });

  it("keep an age with no payments and a year with no claims", async () => {
    const summary = await summaryOf(`${HEADER}1,2021-06-01,2021-07-01,10,0\n2,2023-06-01,2023-12-01,5,0\n`);
    expect(lines(summary).join("; ")).toBe(
      "2021 12 10 10 1; 2021 24 10 10 1; 2021 36 10 10 1; 2022 12 0 0 0; 2022 24 0 0 0; 2023 12 5 5 1",
    );
    expect(said(summary.warnings)).toContain("no records for 2022");
  });

  it("are valued at the end of the latest month unless told, and say so", async () => {
    const summary = await summaryOf(`${HEADER}1,2021-06-01,2022-03-07,10,0\n`);
    expect(lines(summary)).toEqual(["2021 3 0 0 0", "2021 15 10 10 1", "2022 3 0 0 0"]);
    expect(said(summary.notes)).toContain("2022-03-31");
  });

  it("include the valuation day and not the next, in the middle of a month", async () => {
    const rows = ["2021-06-15,1", "2021-06-16,2", "2022-06-15,4", "2022-06-16,8"].map((row) => `2021-01-01,${row}\n`);
    const summary = await summaryOf(`accident_date,transaction_date,paid\n${rows.join("")}`, {
      valuation: "2022-06-15",
    });
    expect(lines(summary)).toEqual(["2021 5.50 1", "2021 17.50 7", "2022 5.50 0"]);
  });

  it("name a fiscal year for the year in which it ends", async () => {
    const rows = "1,2021-06-30,2021-06-30,1,0\n2,2021-07-01,2021-07-01,2,0\n";
    const summary = await summaryOf(HEADER + rows, { yearEnd: 6, valuation: "2022-06-30" });
    expect(lines(summary)).toEqual(["2021 12 1 1 1", "2021 24 1 1 1", "2022 12 2 2 1"]);
  });

  it("account for the years left out", async () => {
    const summary = await summaryOf(example, { valuation: "2023-12-31", years: "2022-2022" });
    expect(lines(summary)).toEqual(["2022 12 6375.1 18375.1 2", "2022 24 14775.1 22275.1 2"]);
    expect(controls(summary)["left out: outside the years"]).toEqual([11, "57900.45", "76100.45"]);
  });

  it.each([{}, { limit: 99 }])("count a claim when it is reported and when it closes, with %o", async (request) => {
    const file = `claim_id,accident_date,report_date,close_date,transaction_date,paid
      1,2021-03-01,2021-12-30,2023-02-01,2022-01-04,5
      2,2021-04-01,2022-02-01,,2024-01-04,7\n`.replaceAll(" ", "");
    const summary = await summaryOf(file, { ...request, valuation: "2023-12-31" });
    expect(summary.rows.slice(0, 3).map(({ values }) => values.slice(-2).join())).toEqual(["1,0", "2,0", "2,1"]);
  });

  it("ask whether a reserve is a change or a balance", async () => {
    const file =
      "claim_id,accident_date,transaction_date,paid,Reserve\n1,2021-01-01,2021-12-01,0,90\n1,2021-01-01,2021-12-01,10,70\n";
    expect(await refusal(file)).toEqual([expect.stringMatching(/^1, Reserve: .*--reserves balance/)]);
    expect(lines(await summaryOf(file, { reserves: "balance" }))).toEqual(["2021 12 10 80 1"]);
    expect(lines(await summaryOf(file, { reserves: "change" }))).toEqual(["2021 12 10 170 1"]);
  });

  it.each([{}, { limit: 99 }])("refuse one claim in two accident years, with %o", async (request) => {
    expect(await refusal(`${HEADER}7,2021-01-01,2022-02-01,1,0\n7,2022-01-01,2022-02-01,1,0\n`, request)).toEqual([
      expect.stringMatching(/^3, accident_date: claim 7 has 2022-01-01 here but 2021-01-01 on line 2/),
    ]);
  });

  it("refuse a payment before the accident", async () => {
    expect(await refusal(`${HEADER}1,2021-05-01,2021-04-30,1,0\n`)).toEqual([
      expect.stringMatching(/^2, transaction_date: 2021-04-30 is before the accident date, 2021-05-01/),
    ]);
  });

  it("refuse the triangle that a placeholder date would make", async () => {
    expect(await refusal(`${HEADER}1,2021-05-01,9999-12-31,1,0\n`)).toEqual([expect.stringContaining("stray date")]);
  });
});

describe("snapshots", () => {
  const SNAPSHOT = "claim_id,accident_date,valuation_date,paid\n";

  it("take the latest balance, and count closed claims by status", async () => {
    const summary = await summaryOf(readFileSync("examples/records/snapshots.csv"));
    expect(lines(summary)).toEqual([
      "2021 12 11210.45 29210.45 2 1",
      "2021 24 33460.45 48460.45 3 2",
      "2022 12 1500 13500 1 0",
    ]);
    expect(controls(summary)["replaced by later balances"]).toEqual([undefined, "11210.45", "29210.45"]);
  });

  it("read the column that is named, before one with a usual name", async () => {
    const file = "claim_id,accident_date,valuation_date,Total Paid,Net\n1,2021-01-01,2021-12-31,10,7\n";
    expect(lines(await summaryOf(file, { column: "paid=Net" }))).toEqual(["2021 12 7 1"]);
  });

  it("carry forward a claim that drops out", async () => {
    const summary = await summaryOf(`${SNAPSHOT}1,2021-01-01,2021-12-31,10\n2,2021-01-01,2022-12-31,5\n`);
    expect(lines(summary).slice(0, 2)).toEqual(["2021 12 10 1", "2021 24 15 2"]);
    expect(said(summary.notes)).toContain("keep their last amounts: 1 in all");
  });

  it("leave out the ages at which none was taken, rather than call them zero", async () => {
    const summary = await summaryOf(`${SNAPSHOT}1,2020-01-01,2021-12-31,10\n1,2020-01-01,2022-12-31,15\n`);
    expect(lines(summary).slice(0, 2)).toEqual(["2020 24 10 1", "2020 36 15 1"]);
    expect(said(summary.warnings)).toContain("no snapshot at 2020-12-31");
  });

  it("refuse a valuation date with no snapshot", async () => {
    expect(await refusal(`${SNAPSHOT}1,2021-01-01,2021-06-30,10\n`, { valuation: "2021-12-31" })).toEqual([
      expect.stringContaining("such as 2021-06-30"),
    ]);
  });

  it("refuse a claim valued twice on one date", async () => {
    expect(await refusal(`${SNAPSHOT}1,2021-01-01,2021-12-31,10\n1,2021-01-01,2021-12-31,15\n`)).toEqual([
      expect.stringMatching(/^3, valuation_date: claim 1 is already valued at 2021-12-31 on line 2/),
    ]);
  });

  it("warn of a claim that moves between segments", async () => {
    const file = `zone,${SNAPSHOT}a,1,2021-01-01,2021-12-31,10\nb,1,2021-01-01,2022-12-31,15\n`;
    expect(said((await summaryOf(file, { by: ["zone"] })).warnings)).toContain("claim 1 leaves one segment");
  });
});
