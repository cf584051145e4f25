import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ratemake } from "../support/cli.js";
import { csv, expectFigures, step } from "../support/steps.js";

const HEADER = "territory,earned_premium,indicated_change";
const BOOK = [HEADER, "1,100,30%", "2,200,0%", "3,100,-10%"];
const CLASSES = [
  "class,earned_premium,earned_exposure,current_relativity,proposed_relativity",
  "A,300,3,1,1",
  "B,200,2,2,3",
];
const SEED = { seed: 20263, numRuns: 15 };

describe("cap", () => {
  test("holds changes within the limits, and shows the premium given up", async () => {
    const run = await step("cap", csv(BOOK), "--max", "15%", "--min", "-5%");
    expect(run.column("capped-changes", "filed_change")).toEqual(["0.15", "0", "-0.05"]);
    expect(run.column("capped-changes", "held_at")).toEqual(["ceiling", "", "floor"]);
    // 15 is given up at the ceiling, and 5 gained at the floor.
    expect(run.table("cap-summary")).toMatchObject([
      { indicated_change: "0.05", filed_change: "0.025", premium_given_up: "10" },
    ]);
  });

  test("redistributes with both limits", async () => {
    // The book needs 420. With 115 at the ceiling and 95 at the floor, territory 2 pays 210.
    const run = await step("cap", csv(BOOK), "--max", "0.15", "--min", "-0.05", "--redistribute");
    expect(run.column("capped-changes", "filed_change")).toEqual(["0.15", "0.05", "-0.05"]);
  });

  test("says that no solution exists, exits 2 and prints no table", () => {
    const { status, stdout, stderr } = ratemake(["cap", csv(BOOK), "--max", "4%", "--min", "-5%", "--redistribute"]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/no solution exists.*ceiling.* 4\.00%.* 5\.00%/);
  });

  test("reads the usual headers, keeps codes as they are, and warns of a bare 15", async () => {
    const run = await step(
      "cap",
      csv("Zone,Premium,Indication", "01,100,30%", "1-5,100,0%"),
      "--key",
      "Zone",
      "--max",
      15,
    );
    expect(run.column("capped-changes", "zone").sort()).toEqual(["01", "1-5"]);
    expect(run.stderr).toContain("If you meant 15%");
  });

  test("a flag is not mistaken for a column of the same name", async () => {
    const run = await step("cap", csv(`${HEADER},maximum_change`, "1,100,30%,20%"), "--max", "15%");
    expect(run.column("capped-changes", "filed_change")).toEqual(["0.15"]);
  });

  test.each([
    [[], /give a ceiling, a floor or both/],
    [["--max", "5%", "--min", "10%"], /floor of 10% is above the ceiling of 5%/],
  ])("refuses the limits %j", (flags, message) => expect(step("cap", csv(BOOK), flags)).rejects.toThrow(message));

  test("redistribution balances and respects the caps, whatever the row order and the other segments", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -40, max: 40 })), {
          minLength: 2,
          maxLength: 8,
        }),
        async (rows) => {
          const overall = rows.reduce((sum, [p, c]) => sum + p * c, 0) / rows.reduce((sum, [p]) => sum + p, 0);
          const [floor, ceiling] = [Math.floor(overall) - 6, Math.ceil(overall) + 4];
          const flags = ["--min", `${floor}%`, "--max", `${ceiling}%`, "--redistribute"];
          const lines = rows.map(([premium, change], i) => `${i + 1},${premium},${change}%`);
          const filed = (await step("cap", csv(HEADER, lines), flags)).column("capped-changes", "filed_change");
          expect(filed.filter((change) => change < floor / 100 || change > ceiling / 100)).toEqual([]);
          expect(rows.reduce((sum, [p, c], i) => sum + p * (filed[i] - c / 100), 0)).toBeCloseTo(0, 8);

          const mixed = csv(
            `line,${HEADER}`,
            `B,1,500,${floor + 1}%`,
            lines.toReversed().map((line) => `A,${line}`),
          );
          const together = (await step("cap", mixed, flags, "--by", "line")).table("capped-changes");
          expect(together.filter(({ line }) => line === "A").map((row) => row.filed_change)).toEqual(filed);
        },
      ),
      SEED,
    ));
});

describe("offbalance", () => {
  test("weights by premium at the base level, and meets a target", async () => {
    // Base premiums are 300 and 100, so the averages are 1.25 and 1.5.
    const run = await step("offbalance", csv(CLASSES), "--target", "8%", "--base-rate", 100);
    expect(run.table("off-balance")).toMatchObject([{ base_rate_factor: "0.9", proposed_base_rate: "90" }]);
    expect(run.column("balanced-changes", "indicated_change")).toEqual(["-0.1", "0.35"]);
    expect(run.column("balanced-changes", "proposed_rate")).toEqual(["90", "270"]);
  });

  test("weights by exposure when asked", async () => {
    const run = await step("offbalance", csv(CLASSES), "--weight", "exposure");
    expectFigures(run.column("off-balance", "off_balance_factor"), [(3 + 2 * 2) / (3 + 2 * 3)]);
  });

  test("refuses a relativity in force of zero", () =>
    expect(step("offbalance", csv(CLASSES, "C,1,1,0,1"))).rejects.toThrow(
      /current_relativity: this is 0, but a factor above zero/,
    ));

  test("is revenue neutral, whatever the row order and the other segments", () => {
    const relativity = fc.integer({ min: 30, max: 400 }).map((n) => n / 100);
    const header = "class,earned_premium,current_relativity,proposed_relativity";
    return fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 9999 }), relativity, relativity), { minLength: 1, maxLength: 8 }),
        async (rows) => {
          const lines = rows.map((row, i) => `${i + 1},${row}`);
          const [factor] = (await step("offbalance", csv(header, lines))).column("off-balance", "off_balance_factor");
          const gained = rows.reduce(
            (sum, [premium, current, proposed]) => sum + premium * ((factor * proposed) / current - 1),
            0,
          );
          expect(gained).toBeCloseTo(0, 7);

          const mixed = csv(
            `line,${header}`,
            lines.toReversed().map((line) => `A,${line}`),
            "B,1,500,1,2",
          );
          expect((await step("offbalance", mixed, "--by", "line")).column("off-balance", "off_balance_factor")).toEqual(
            [factor, "0.5"],
          );
        },
      ),
      SEED,
    );
  });
});
