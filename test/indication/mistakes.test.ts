import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { INDICATE } from "../../src/steps/indicate/indicate.js";
import { asFunction } from "../../src/steps/step.js";
import { copyOf, edit, ROOT, scratch } from "../support/cli.js";
import { open, shown } from "../support/filing.js";
import { csv } from "../support/steps.js";
import { findings } from "./support.js";

const FLAT = { effective: "2024-01-01", lossTrend: "0%", premiumTrend: "0%", variableExpense: "40%", profit: "0%" };
const indicate = (lines, options) => asFunction(INDICATE)(csv(...lines), { ...FLAT, ...options });
const change = async (building) => shown(await building, "indication.indicated_change");

const HEADER = "year,earned_premium,incurred_losses";
const LEVEL = ["2021,1000,600", "2022,1000,600", "2023,1000,600"];
const HALF_YEAR = [HEADER, "2021,3650,2190", "2022,3650,2190", "2023,1810,1086"];
const MID_YEAR = [
  "origin,age_months,paid",
  "2021,6,1086",
  "2021,18,2190",
  "2021,30,2190",
  "2022,6,1086",
  "2022,18,2190",
  "2023,6,1086",
];
const triangle = (header = "origin,age_months,incurred_losses") =>
  csv(header, "2021,12,400", "2021,24,600", "2021,36,600", "2022,12,400", "2022,24,600", "2023,12,400");
const REPORTED = ["2021,1000,600", "2022,1000,600", "2023,1000,400"];
const history = () => csv("effective_date,change", "2021-07-01,10%");

describe("indicate works out", () => {
  test("a part year whose end is given", async () => {
    const building = indicate(HALF_YEAR, { triangle: csv(MID_YEAR), experienceEnd: "2023-06-30" });
    expect([await change(building), (await building).warnings]).toEqual(["0.0000", []]);
  });

  test("two steps of trend with the pivot inside the experience", async () => {
    const steps = { pivot: "2022-01-01", pastLossTrend: "0%", lossTrend: "20%", pastPremiumTrend: "0%" };
    // The years are trended at 20% for 3, 2.5 and 1.5 years.
    expect(await change(indicate([HEADER, LEVEL], steps))).toBe("0.5400");
  });

  test("policy years, from their header", async () => {
    const lines = ["Policy Year,earned_premium,incurred_losses", LEVEL.slice(0, 2)];
    expect(await change(indicate(lines, { rateChanges: history(), lossTrend: "10%" }))).toBe("0.2410");
  });

  test("which losses to read: incurred before paid, unless the triangle is paid", async () => {
    const lines = [
      "Year,Earned Premium,Paid Losses,Incurred Losses & ALAE",
      "2021,1000,600,720",
      "2022,1000,600,720",
      "2023,1000,400,720",
    ];
    expect(await change(indicate(lines))).toBe("0.2000");
    expect(await change(indicate(lines, { triangle: triangle("origin,age_months,paid") }))).toBe("0.0000");
  });

  test("that ultimate losses and on-level premium need none of the factors beside them", async () => {
    expect(await change(indicate(["year,on_level_premium,olf,ultimate_losses,ldf", "2023,1000,1.1,600,1.5"]))).toBe(
      "0.0000",
    );
  });

  test("losses in dollars with a triangle in thousands, and draws no warning", async () => {
    const building = indicate([HEADER, "2021,1000000,600200", "2022,1000000,599800", "2023,1000000,400000"], {
      triangle: triangle(),
    });
    expect([await change(building), (await building).warnings]).toEqual(["0.0000", []]);
  });

  test("a given permissible ratio", async () => {
    expect(
      await change(
        indicate([HEADER, LEVEL], { variableExpense: undefined, profit: undefined, permissibleRatio: "50%" }),
      ),
    ).toBe("0.2000");
  });
});

test.each([
  ["a part year", HALF_YEAR, () => ({ triangle: csv(MID_YEAR) }), /error: 2023 is a part year.*--experience-end/],
  [
    "a part year with a whole year's premium",
    HALF_YEAR.with(3, "2023,3650,1086"),
    () => ({ triangle: csv(MID_YEAR) }),
    /warning: 2023 is only 6 months old/,
  ],
  [
    "an end before the latest year",
    [HEADER, LEVEL],
    () => ({ experienceEnd: "2022-06-30" }),
    /error: .*before 2023 begins/,
  ],
  [
    "half-earned policy years",
    ["policy_year,earned_premium,incurred_losses", REPORTED.with(2, "2023,500,400")],
    () => ({ triangle: triangle() }),
    /warning: the policies of 2023 have not all expired/,
  ],
  [
    "a triangle of policy years",
    [HEADER, REPORTED],
    () => ({ triangle: triangle("policy_year,age_months,incurred_losses") }),
    /warning: the triangle is by policy year/,
  ],
  [
    "written premium",
    ["year,Written Premium,incurred_losses", LEVEL],
    () => ({ column: "earned_premium=Written Premium" }),
    /warning: "Written Premium" is written/,
  ],
  [
    "paid losses and an incurred triangle",
    ["year,earned_premium,paid_losses", REPORTED.with(2, "2023,1000,200")],
    () => ({ triangle: triangle() }),
    /warning: the losses of 2023 are 200.*paid/,
  ],
  [
    "the same, with ages",
    ["year,age,earned_premium,paid_losses", "2023,12,1000,200"],
    () => ({ triangle: triangle() }),
    /warning: .*a triangle of incurred losses/,
  ],
  [
    "paid losses left undeveloped",
    ["year,earned_premium,paid_losses", LEVEL],
    () => ({}),
    /warning: "paid_losses" is not developed/,
  ],
  [
    "ultimates developed twice",
    ["year,earned_premium,Ultimate Loss", LEVEL],
    () => ({ triangle: triangle(), value: "Ultimate Loss" }),
    /error: .*developed already/,
  ],
  [
    "the same, under another name",
    [HEADER, LEVEL],
    () => ({ triangle: triangle() }),
    /warning: the losses of 2023 are 600/,
  ],
  [
    "premium on-leveled twice",
    ["year,On-Level EP,incurred_losses", LEVEL],
    () => ({ rateChanges: history(), column: "earned_premium=On-Level EP" }),
    /error: .*at current rates already/,
  ],
  [
    "claim expense loaded twice",
    ["year,earned_premium,Loss & LAE", LEVEL],
    () => ({ value: "Loss & LAE", ulae: "9%" }),
    /warning: .*unallocated expense\s+already/,
  ],
  [
    "a triangle in thousands for the losses",
    ["year,earned_premium", "2022,1000000", "2023,1000000"],
    () => ({ triangle: triangle() }),
    /warning: the projected loss ratio is 0.06%/,
  ],
  [
    "one year in thousands",
    [HEADER, "2021,1000000,600000", "2022,1000000,600", "2023,1000000,600000"],
    () => ({}),
    /warning: the loss ratio of 2022 is 0.06%/,
  ],
  [
    "a permissible ratio near zero",
    [HEADER, LEVEL],
    () => ({ variableExpense: "60%", profit: "30%", residualMarket: "8%" }),
    /warning: .*leave 2.00% of premium/,
  ],
  ["weights in reverse", [HEADER, LEVEL], () => ({ weights: "50%,30%,20%" }), /warning: each year has less weight/],
  [
    "a ratio for an amount",
    ["year,earned_premium,incurred_losses,earned_exposure", "2023,1000,600,2"],
    () => ({ method: "pure-premium", fixedExpense: "0.07" }),
    /warning: .*a few cents/,
  ],
])("indicate finds %s", async (_, lines, options, finding) => {
  expect(await findings(indicate(lines, options()))).toMatch(finding);
});

test.each([
  ["loss-ratio", "indication.yaml", "on-level:\n  use: on-level", "", /warning: the filing has a rate history/],
  [
    "loss-ratio",
    "indication.yaml",
    "use: development",
    "use: development\n  prefix: own-",
    /warning: the filing has a triangle/,
  ],
  ["loss-ratio", "filing.yaml", /premium_trend:.*/, "", /note: the premium is not trended/],
  ["homeowners", "indication.yaml", ", exposure_trend_factor: none", "", /warning: the exposure is trended/],
  ["homeowners", "inputs/loss-history.csv", /2024,.*/, "2024,1500000,300000", /warning: .*in the history from which/],
  [
    "personal-auto",
    "inputs/expenses.csv",
    /2024,(\d+),(\d+),.*/,
    "2024,$1,$2,4018,2031,2367,914",
    /warning: the expenses of 2024/,
  ],
])("the starter %s finds a change to %s: %s", async (name, file, before, after, finding) => {
  const folder = copyOf(`templates/starters/${name}`);
  edit(join(folder, file), before, after);
  expect(await findings(open(folder))).toMatch(finding);
});

describe("a starter that the first release wrote", () => {
  const release = scratch();
  execFileSync("tar", ["-xzf", join(ROOT, "test/releases/0.1.0.tar.gz"), "-C", release, "./templates/starters"]);
  const starter = (name = "loss-ratio") => {
    const folder = scratch();
    cpSync(join(release, "templates/starters", name), folder, { recursive: true });
    return folder;
  };
  const withInputs = (files) => {
    const folder = starter();
    for (const [name, lines] of Object.entries(files)) writeFileSync(join(folder, "inputs", name), lines.join("\n"));
    return folder;
  };

  test.each(["assigned-risk", "loss-cost-multiplier", "loss-ratio", "pure-premium"])(
    "%s draws no warning",
    async (name) => {
      expect((await open(starter(name))).warnings).toEqual([]);
    },
  );

  test.each([
    ["loss-ratio", "effective_date=2016-01-01", /warning: .*2016/],
    ["loss-ratio", "ulae_ratio=1.09", /warning: ulae_ratio is 1.09.*write 9%/],
    ["loss-ratio", "tail_factor=2%", /error: tail_factor is 2%/],
    ["pure-premium", "fixed_expense=7%", /error: fixed_expense is 7%/],
  ])("%s is checked at %s", async (name, setting, finding) => {
    expect(await findings(open(starter(name), { set: [setting] }))).toMatch(finding);
  });

  test("takes a US date, or names the selection and the form", async () => {
    const folder = starter();
    edit(join(folder, "filing.yaml"), "2026-01-01", "1/1/2026");
    const said = await findings(open(folder));
    if (said) expect(said).toMatch(/^error: effective_date .*2026-01-/);
    else expect(await change(open(folder))).toBe(await change(open(starter())));
  });

  test("applies a law change to the policies in force", async () => {
    const changes = ["effective_date,change,applies_to", "2021-01-01,2.5%,written", "2022-07-01,-10%,in_force"];
    expect(await change(open(withInputs({ "rate-changes.csv": changes })))).toBe("0.1751");
  });

  test("takes link ratios that are typed under 12-24", async () => {
    const folder = withInputs({ "picks.csv": ["age_months,pick", "12-24,1.40", "24-36,1.15", "36-48,1.07"] });
    edit(join(folder, "filing.yaml"), "inputs:", "inputs:\n  picks: { file: inputs/picks.csv, keys: [age_months] }");
    edit(join(folder, "indication.yaml"), "tail: tail_factor", "tail: tail_factor\n    selected: picks.pick");
    expect(await change(open(folder))).toBe("0.1020");
  });

  test("refuses a part year", async () => {
    const experience = HALF_YEAR.map((line, i) => `${line},${i ? 500 : "claim_count"}`);
    const folder = withInputs({
      "experience.csv": experience,
      "triangle.csv": MID_YEAR.with(0, "origin,age_months,incurred_losses"),
    });
    expect(await findings(open(folder))).toMatch(/error: 2023 is a part year/);
  });
});
