import { describe, expect, it } from "vitest";
import { lines, refusal, said, summaryOf } from "./support.js";

const VALUED = { valuation: "2022-12-31" };
const RUN = "Claim No,Date of Loss,Paid,Incurred\nA,3/15/2022,100,150\nB,4/15/2022,200,200\n";

describe("a loss run as a report prints it", () => {
  it.each([
    ["a footer below its total", "Total,,300,350\nReport generated 1/4/2023\n"],
    ["a total with no label", ",,300,350\n"],
  ])("may have %s", async (_, ending) => {
    expect(lines(await summaryOf(RUN + ending, VALUED))).toEqual(["2022 12 300 350 2"]);
  });

  it("says that its amounts are in thousands", async () => {
    expect(said((await summaryOf(`($000)\n${RUN}`, VALUED)).notes)).toMatch(/results are in thousands too/);
  });
});

describe("transactions", () => {
  const file = (header, ...rows) =>
    `Claim No,Date of Loss,Trans Date,${header}\n${rows.map((row) => `A,2022-03-01,2022-04-02,${row}\n`).join("")}`;

  it("draw a warning where a check's status is not read", async () => {
    const summary = await summaryOf(file("Paid,Check Status", "1000,Cleared", "300,Voided"), VALUED);
    expect(said(summary.warnings)).toMatch(/"Check Status" is not read/);
  });

  it("stay open where the close date is a placeholder", async () => {
    const summary = await summaryOf(file("Paid,Close Date", "1000,1900-01-01"), VALUED);
    expect([lines(summary), said(summary.warnings)]).toEqual([
      ["2022 12 1000 1 0"],
      expect.stringMatching(/placeholder/),
    ]);
  });

  it.each([
    ["Void Payment", "-payment"],
    ["Reserve Decrease", "-reserve"],
    ["Reinsurance Recovery", "ignore"],
  ])("of the type %s are offered the meaning %s", async (type, meaning) => {
    expect((await refusal(file("Trans Type,Amount", `${type},5`), VALUED))[0]).toContain(`"${type}=${meaning}"`);
  });
});
