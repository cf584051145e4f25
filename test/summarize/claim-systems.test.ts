import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { summarize } from "../../src/steps/summarize.js";
import { scratch } from "../support/cli.js";
import { controls, csv, lines, refusal, said, summaryOf } from "./support.js";

const OF_2020 = { valuation: "2021-12-31", years: 2020 };
const triangle = async (file, options) => lines(await summaryOf(file, { ...OF_2020, ...options })).join("; ");
/** One claim of 2020. Each row gives the columns after its accident date. */
const claim = (header, ...rows) =>
  `claim_id,accident_date,${header}\n${rows.map((row) => `A,2020-03-01,${row}\n`).join("")}`;

describe("transaction types", () => {
  const typed = (...rows) => claim("transaction_date,Trans Type,amount", ...rows);
  const file = typed(
    "2020-03-05,Reserve,500",
    "2020-04-01,Loss Payment,100",
    "2021-02-01,Reserve,50",
    "2021-04-01,Salvage,40",
  );

  it.each([
    [{ reserves: "change" }, "2020 12 100 600 1; 2020 24 60 610 1"],
    [{ reserves: "balance" }, "2020 12 100 600 1; 2020 24 60 110 1"],
    [{ reserves: "eroded" }, "2020 12 100 500 1; 2020 24 60 510 1"],
    [{ reserves: "change", recoveries: "gross" }, "2020 12 100 600 1; 2020 24 100 650 1"],
    [{ reserves: "balance", limit: 80 }, "2020 12 100 600 80 80 1; 2020 24 60 110 60 80 1"],
    [{ types: "salvage=ignore,Reserve=ignore" }, "2020 12 100 1; 2020 24 100 1"],
  ])("give paid and incurred with %o", async (options, expected) => {
    expect(await triangle(file, options)).toBe(expected);
  });

  it("reconcile the column's own total to the triangle", async () => {
    expect(controls(await summaryOf(file, { valuation: "2021-12-31", reserves: "change" }))).toEqual({
      read: [4, "690", "690"],
      "left out: reserves": [undefined, "550", "0"],
      "left out: recoveries": [undefined, "40", "40"],
      "taken off: recoveries": [undefined, "40", "40"],
      "left out: after the valuation date": [0, "0", "0"],
      used: [4, "60", "610"],
    });
  });

  it("take recoveries off whichever sign they have, and put their reversals back", async () => {
    const rows = ["2020-04-01,PMT,100", "2020-05-01,Subro,-30", "2021-05-01,Subro,10", "2021-06-01,Salvage,5"];
    expect(await triangle(typed(...rows))).toBe("2020 12 70 1; 2020 24 75 1");
  });

  it("keep a balance for each kind of reserve, through a year with only payments", async () => {
    const rows = [
      "2020-04-01,Initial Reserve,90",
      "2020-04-02,Expense Reserve,7",
      "2020-05-01,Reserve,50",
      "2021-05-01,Payment,1",
    ];
    expect(await triangle(typed(...rows), { reserves: "balance" })).toBe("2020 12 0 57 1; 2020 24 1 58 1");
  });

  it.each(["07", "Void Payment", "Reinsurance Recovery", "Salvage Reserve", "Reserve Decrease"])(
    "ask what %s means",
    async (type) => {
      expect(await refusal(typed("2020-04-01,Payment,100", `2020-05-01,${type},30`))).toEqual([
        expect.stringContaining(`--types "${type}=`),
      ]);
    },
  );

  it("turn a sign when told to", async () => {
    expect(await triangle(typed("2020-04-01,01,100", "2021-05-01,09,30"), { types: "01=payment,09=-payment" })).toBe(
      "2020 12 100 1; 2020 24 70 1",
    );
  });

  it("warn of codes that are not known, where the column is named for payments", async () => {
    const summary = await summaryOf(claim("transaction_date,type,paid", "2020-04-01,P,100", "2020-12-01,R,30"));
    expect(said(summary.warnings)).toContain('"P", "R" are added to "paid"');
  });

  it("leave a row's payment alone where reserves have their own column", async () => {
    const wide = claim(
      "transaction_date,type,paid,reserve_change",
      "2020-04-01,Reserve,10,90",
      "2021-04-01,Recovery,4,0",
    );
    expect(await triangle(wide)).toBe("2020 12 10 100 1; 2020 24 6 96 1");
  });

  it("stand as they are when totaled by type", async () => {
    expect(await triangle(typed("2020-04-01,Recovery,40"), { by: "Trans Type", valuation: "2020-12-31" })).toBe(
      "Recovery 2020 12 40 1",
    );
  });
});

describe("a column of recoveries", () => {
  const file = claim("transaction_date,paid,Salvage,Subro", "2020-04-01,100,0,0", "2021-04-01,0,15,-25");

  it("is not passed over in silence", async () => {
    const { warnings } = await summaryOf(file, OF_2020);
    expect(said(warnings)).toContain('"Salvage", "Subro" are not read');
    expect((await summaryOf(file, { ...OF_2020, recoveries: "gross" })).warnings).toEqual([]);
  });

  it("comes off when asked", async () => {
    expect(await triangle(file, { recoveries: "net" })).toBe("2020 12 100 1; 2020 24 60 1");
  });

  it.each([
    ["net", "2020 24 70 120 1"],
    ["gross", "2020 24 100 150 1"],
  ])("gives %s losses from a loss run whose incurred is net", async (recoveries, expected) => {
    expect(
      await triangle(claim("Total Paid,Total Reserve,Recoveries,Total Incurred", "100,50,30,120"), { recoveries }),
    ).toBe(expected);
  });
});

describe("closed claims", () => {
  const closed = async (file) =>
    (await summaryOf(file, { valuation: "2022-12-31", years: 2020 })).rows.map(({ values }) => values.at(-1)).join();

  it.each([
    [
      "a status that changes",
      "1,0,1",
      "transaction_date,paid,status",
      "2020-04-01,1,Open",
      "2020-05-01,1,Closed",
      "2021-05-01,1,Reopened",
      "2022-05-01,1,Closed",
    ],
    [
      "today's status on every row",
      "0,1,1",
      "transaction_date,paid,status",
      "2020-04-01,1,Closed",
      "2021-05-01,1,Closed",
    ],
    [
      "types",
      "1,0,0",
      "transaction_date,amount,type",
      "2020-04-01,1,Payment",
      "2020-04-01,0,Close",
      "2021-05-01,0,Reopen",
    ],
    [
      "a date of reopening",
      "1,1,0",
      "transaction_date,paid,close_date,reopen_date",
      "2020-04-01,1,2020-06-01,2022-02-01",
    ],
    [
      "one date, with a late payment",
      "1,1,1",
      "transaction_date,paid,close_date",
      "2020-04-01,1,2020-06-01",
      "2021-04-01,1,2020-06-01",
    ],
    [
      "snapshots",
      "1,0,0",
      "valuation_date,paid,close_date,reopen_date",
      ...[2020, 2021, 2022].map((year) => `${year}-12-31,1,2020-06-01,2021-02-01`),
    ],
  ])("follow %s", async (_, expected, header, ...rows) => {
    expect(await closed(claim(header, ...rows))).toBe(expected);
  });

  it("warn of void rows, and of a column that marks them", async () => {
    const { warnings } = await summaryOf(claim("transaction_date,paid,status,Reversal Flag", "2020-12-01,1,Void,Y"));
    expect(said(warnings)).toMatch(/"Reversal Flag" is not read.*\n.*status "Void"/);
  });
});

describe("dates", () => {
  const snapshots = csv`
    claim_id,accident_date,valuation_date,paid
    A,2021-03-01,2021-12-30,10
    A,2021-03-01,2022-12-30,20
    A,2021-03-01,2023-12-29,30`;

  it.each([undefined, "2023-12-29", "2023-12-31"])(
    "on the last business day are month ends, valued at %s",
    async (valuation) => {
      expect(await triangle(snapshots, { valuation, years: 2021 })).toBe("2021 12 10 1; 2021 24 20 1; 2021 36 30 1");
    },
  );

  it("of snapshots stamped on the first are month ends, where a loss falls later in the month", async () => {
    const file = "claim_id,accident_date,valuation_date,paid\nA,2020-12-20,2020-12-01,5\n";
    expect(await triangle(file, { valuation: undefined })).toBe("2020 12 5 1");
  });

  it.each([
    ["accident_month,transaction_date", "2020-03,2020-03-10"],
    ["accident_date,Accounting Period", "2020-03-15,202003"],
  ])("may be months, as in %s", async (header, row) => {
    expect(await triangle(`${header},paid\n${row},5\n`, { valuation: "2020-12-31" })).toBe("2020 12 5");
  });

  it.each([
    ["directly", "5"],
    ["row by row", "5e0"],
  ])("with a zone are the day written, unless a zone is given, read %s", async (_, paid) => {
    const file = claim("transaction_date,paid", `2021-01-01T03:30:00.5Z,${paid}`, "2020-12-31 23:30:00-05:00,1");
    expect(await triangle(file)).toBe("2020 12 1 1; 2020 24 6 1");
    expect(await triangle(file, { timeZone: "America/Chicago" })).toBe("2020 12 6 1; 2020 24 6 1");
  });

  it("in a sparse column take their order from the other columns", async () => {
    const file = "claim_id,accident_date,transaction_date,close_date,paid\nA,3/15/2020,4/1/2020,1/2/2021,5\n";
    expect(await triangle(file, { valuation: "2021-01-31", ageStep: 12 })).toBe("2020 1 0 0 0; 2020 13 5 1 1");
  });
});

it("a float's residue in a CSV file is nothing", async () => {
  expect(
    await triangle(claim("transaction_date,paid", "2020-04-01,5.551115123125783e-17"), { valuation: "2020-12-31" }),
  ).toBe("2020 12 0 1");
});

it("a loss run without claim numbers has a claim in each row", async () => {
  const file = "Date of Loss,Incurred\n2020-02-01,90\n2020-02-01,30\n";
  expect(await triangle(file, { records: "loss-run", limit: 50 })).toBe("2020 24 120 80 2");
});

it("payments with a date of another name are not taken for a loss run", async () => {
  expect(await refusal(claim("Check Date,paid", "2022-04-01,5"), OF_2020)).toEqual([
    expect.stringContaining('no column "transaction_date"'),
  ]);
});

describe("the policy in force", () => {
  const policies = csv`
    Policy No,vehicle,territory,effective_date,expiration_date,change_date,Cancel Date,premium
    P1,1,north,2020-01-01,2020-07-01,,,100
    P1,1,south,2020-07-01,2021-07-01,,,100
    P1,1,south,2020-07-01,2021-07-01,2020-10-01,,-75
    P1,1,west,2020-07-01,2021-07-01,2020-10-01,,80
    P2,1,north,2020-01-01,2021-01-01,,2020-05-01,30
    P3,1,north,2020-01-01,2021-01-01,,,30
    P3,2,south,2020-01-01,2021-01-01,,,30`;
  const matched = (rows, options) => {
    const body = rows.map((row, i) => `C${i},${row},2020-12-31,${2 ** i},José\n`).join("");
    const claims = Buffer.from(
      `claim_id,policy_id,vehicle,accident_date,transaction_date,paid,name\n${body}`,
      "latin1",
    );
    const folder = scratch({ "p.csv": policies, "c.csv": claims });
    return summarize(join(folder, "c.csv"), { policies: join(folder, "p.csv"), by: "territory", ...options });
  };

  it("gives each claim its segment on the date of loss, and the unmatched are counted", async () => {
    const summary = await matched([
      "P1,1,2020-06-30",
      "P1,1,2020-07-01",
      "P1,1,2020-10-01",
      "P2,1,2020-04-30",
      "P2,1,2020-05-01",
      "P9,1,2020-05-01",
      ",1,2020-05-01",
    ]);
    expect(lines(summary)).toEqual([
      "(unmatched) 2020 12 112 3",
      "north 2020 12 9 2",
      "south 2020 12 2 1",
      "west 2020 12 4 1",
    ]);
    expect(controls(summary)["used, with no policy in force"]).toEqual([3, "112"]);
    expect(said(summary.warnings)).toContain("no policy in force for 3 claims");
  });

  it("leaves a type alone that stands where the policies have their segment", async () => {
    const claims = "policy_id,accident_date,type,transaction_date,amount\nP1,2020-02-01,Recovery,2020-12-31,5\n";
    const folder = scratch({ "p.csv": policies, "c.csv": claims });
    const summary = await summarize(join(folder, "c.csv"), { policies: join(folder, "p.csv"), by: "territory" });
    expect(lines(summary)).toEqual(["north 2020 12 -5"]);
  });

  it("is refused where two rows differ, until the match tells them apart", async () => {
    await expect(matched(["P3,2,2020-06-01"])).rejects.toThrow(/c.csv:2, policy_id: .* differ in territory.*--match/);
    expect(lines(await matched(["P3,2,2020-06-01"], { match: "policy_id,vehicle" }))).toEqual(["south 2020 12 1 1"]);
  });
});
