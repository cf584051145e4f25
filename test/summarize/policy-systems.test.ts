import { describe, expect, it } from "vitest";
import { CalendarDate } from "../../src/figures/calendar.js";
import { Decimal } from "../../src/figures/decimal.js";
import { Figure } from "../../src/figures/figure.js";
import { PLAINLY, readValue } from "../../src/rating/book/cells.js";
import { Earning } from "../../src/rating/earning.js";
import { controls, lines, refusal, said, summaryOf } from "./support.js";

/** One policy, from 2022-10-01 to 2023-10-01: 92 days in 2022 and 273 in 2023. */
const policy = (header, ...rows) =>
  `policy_id,effective_date,expiration_date,${header}\n${rows.map((row) => `P,2022-10-01,2023-10-01,${row}\n`).join("")}`;

/** What `rate` earns, where the column `rated` stands for the manual's premium for a whole term. */
function rerated(file, { valuation, basis }) {
  const [header, ...rows] = file
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const earning = new Earning({ basis, valuation: valuation && CalendarDate.fromIso(valuation) });
  const columns = earning.columns({ file: "book.csv", headers: header, headerLine: 1, options: {} });
  for (const row of rows.toReversed()) {
    const cell = (name) => row[header.indexOf(name)];
    const term = earning.termOf(columns.map((rule) => new Figure(readValue(cell(rule.name), rule, PLAINLY))));
    earning.add([], term, new Decimal(cell("rated")), false);
  }
  return earning
    .rows()
    .map(([origin, ...amounts]) => [origin, ...amounts.map((amount) => amount.toDecimalPlaces(8))].join(" "));
}

describe("summarize and rate earn alike", () => {
  // At $2 a day. 2023-04-01 leaves 183 days.
  const CANCELED = "2022 730 184; 2023 -366 180";
  const ENDORSED = "2022 730 184; 2023 183 729";
  const AUDITED = "2022 730 184; 2023 0 546; 2024 70 70";
  const cases = [
    ["a cancellation row", CANCELED, policy("change_date,written_premium,rated", ",730,730", "2023-04-01,-366,730")],
    [
      "a cancellation dated by its booking",
      CANCELED,
      policy("transaction_date,written_premium,rated", "2022-10-09,730,730", "2023-04-01,-366,730"),
    ],
    [
      "a cancellation date on the row of the return",
      CANCELED,
      policy("cancellation_date,written_premium,rated", ",730,730", "2023-04-01,-366,730"),
    ],
    [
      "a cancellation date on every row",
      CANCELED,
      policy(
        "cancellation_date,transaction_date,written_premium,rated",
        "2023-04-01,2022-09-20,730,730",
        "2023-04-01,2023-04-12,-366,730",
      ),
    ],
    [
      "a cancellation date beside the whole term's premium",
      CANCELED,
      policy("cancellation_date,written_premium,rated", "2023-04-01,730,730"),
      { canceledPremium: "full" },
    ],
    [
      "a reinstatement",
      "2022 730 184; 2023 -60 486",
      policy(
        "transaction_type,change_date,written_premium,rated",
        "New,,730,730",
        "Cancel,2023-04-01,-366,730",
        "Reinstate,2023-05-01,306,730",
      ),
    ],
    ["an endorsement", ENDORSED, policy("change_date,written_premium,rated", ",730,730", "2023-04-01,183,1095")],
    [
      "an endorsement that returns premium",
      "2022 730 184; 2023 -183 363",
      policy("change_date,written_premium,rated", ",730,730", "2023-04-01,-183,365"),
    ],
    [
      "an endorsement as an offset and an onset",
      ENDORSED,
      policy("change_date,written_premium,rated", ",730,730", "2023-04-01,-366,730", "2023-04-01,549,1095"),
    ],
    [
      "an endorsement with its own effective date",
      ENDORSED,
      `${policy("transaction_type,transaction_date,written_premium,rated", "NB,2022-10-01,730,730")}P,2023-04-01,2023-10-01,Endorsement,2023-04-20,183,1095\n`,
    ],
    ["an audit", AUDITED, policy("change_date,written_premium,rated", ",730,730", "2024-01-15,70,800")],
    [
      "an audit that is effective from the first day",
      AUDITED,
      policy(
        "change_date,transaction_date,written_premium,rated",
        ",2022-10-01,730,730",
        "2022-10-01,2024-01-15,70,800",
      ),
    ],
    [
      "a term with no days",
      "2022 25 25",
      "effective_date,expiration_date,written_premium,rated\n2022-10-01,2022-10-01,25,25\n",
    ],
  ];

  it.each(cases)("%s", async (_, expected, file, options) => {
    const summary = await summaryOf(file, options);
    expect(lines(summary, 8).join("; ")).toBe(expected);
    expect(summary.warnings).toEqual([]);
    expect(rerated(file, {}).join("; ")).toBe(expected);
    const partWay = { basis: "policy", valuation: "2023-04-10" };
    expect(rerated(file, partWay)).toEqual(lines(await summaryOf(file, { ...options, ...partWay }), 8));
  });
});

describe("policy records", () => {
  it("earn what was kept by the cancellation date, endorsements too", async () => {
    const file = policy("change_date,cancellation_date,premium", ",2023-04-01,364", "2022-12-01,2023-04-01,121");
    expect(lines(await summaryOf(file), 8)).toEqual(["2022 485 215", "2023 0 270"]);
  });

  it("show the premium that is worked out as returned, to the cent", async () => {
    const summary = await summaryOf(policy("cancellation_date,premium", "2023-04-01,1000"), {
      canceledPremium: "full",
    });
    // 1,000 x 183 / 365 = 501.3699
    expect(controls(summary)).toMatchObject({
      read: [1, "1000"],
      "added: returned on cancellation": [undefined, "-501.37"],
      "used: earned": [undefined, "498.63"],
    });
  });

  it.each([
    ["Status,premium", "Cancelled,730", /nothing dates the cancellation/],
    ["Status,premium", "Quoted,730", /"Quoted" is counted like any other/],
    ["Trans Type,premium", "Endorsement,73", /has no date/],
    ["Trans Type,change_date,premium", "Cancellation,2023-04-01,366", /make it negative/],
    ["Trans Type,change_date,premium", "Return Premium,2023-04-01,366", /make it negative/],
    ["Cancel Date,premium", "2022-10-01,730", /canceled from its first day/],
    ["Termination Date,premium", "2023-04-01,730", /"Termination Date" is not read/],
    ["Return Premium,premium", "366,730", /"Return Premium" is not read/],
    ["transaction_date,premium", "2024-01-15,70", /booked long after/],
  ])("warn of %s with %s", async (header, row, warning) => {
    expect(said((await summaryOf(policy(header, row))).warnings)).toMatch(warning);
  });

  it("earn nothing for a flat cancellation, though it is booked months later", async () => {
    const file = policy(
      "transaction_date,transaction_type,written_premium,rated",
      "2022-10-01,New,730,730",
      "2023-04-01,Flat Cancel,-730,730",
    );
    const summary = await summaryOf(file);
    expect([lines(summary), summary.warnings, rerated(file, {})]).toEqual([["2022 0 0", "2023 0 0"], [], ["2022 0 0"]]);
  });

  it("draw no warning when clean", async () => {
    const file = policy(
      "Status,Type,Cancel Date,Cancel Reason,transaction_date,premium",
      "In Force,HO3,9999-12-31,,2022-10-20,730",
    );
    const summary = await summaryOf(file, { valuation: "2023-12-31" });
    expect([lines(summary), summary.warnings, summary.notes]).toEqual([["2022 730 184", "2023 0 546"], [], []]);
  });

  it.each([
    ["transaction_date", "TBD", /"TBD" is not a date.* read as blank/],
    ["transaction_date", "1900-01-01", /looks like a placeholder/],
    ["cancellation_date", "00/00/0000", /not a day in the calendar.* read as blank/],
    ["cancellation_date", "2019-05-01", /long before its term/],
    ["trans_date,accounting_date", "2022-10-01,2022-10-31", /could each be transaction_date.* neither is read/],
  ])("go on with a warning where %s holds %s", async (header, cell, warning) => {
    const file = policy(`${header},written_premium,rated`, `${cell},730,730`);
    const summary = await summaryOf(file);
    expect(said(summary.warnings)).toMatch(warning);
    expect([lines(summary), rerated(file, {})]).toEqual(Array(2).fill(["2022 730 184", "2023 0 546"]));
  });

  it("refuse a change that is dated long after its term", async () => {
    expect(await refusal(policy("change_date,cancellation_date,premium", "9999-12-31,,1"))).toEqual([
      expect.stringMatching(/^2, change_date: /),
    ]);
  });
});
