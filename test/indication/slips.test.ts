import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { copyOf, edit } from "../support/cli.js";
import { open } from "../support/filing.js";
import { csv, step } from "../support/steps.js";
import { filingOf, findings } from "./support.js";

/** What a starter has to say after some edits, each a file, what it has, and what takes its place. */
function afterEdits(starter, ...edits) {
  const folder = copyOf(`templates/starters/${starter}`);
  writeFileSync(join(folder, "memorandum.md"), "A memorandum.\n");
  for (const [file, from, to] of edits) edit(join(folder, file.endsWith(".csv") ? `inputs/${file}` : file), from, to);
  return findings(open(folder));
}

function expectAll(said, ...patterns) {
  for (const pattern of patterns) expect(said).toMatch(pattern);
}

describe("a starter", () => {
  test("says which default it takes for a selection that is gone", async () => {
    const gone = (name) => ["filing.yaml", new RegExp(`^  ${name}:.*\n`, "m"), ""];
    expectAll(
      await afterEdits("loss-ratio", gone("tail_factor"), gone("policy_term_months"), gone("ulae_ratio")),
      /note: there is no selection ulae_ratio, so it is taken as 0\./,
      /note: there is no selection tail_factor, so it is taken as 1\./,
      /note: there is no selection policy_term_months, so it is taken as 12\./,
    );
  });

  test("names the selection that a misnamed one was meant to be", async () => {
    expectAll(
      await afterEdits(
        "loss-ratio",
        ["filing.yaml", "ulae_ratio", "ulae"],
        ["filing.yaml", "tail_factor", "tial_factor"],
      ),
      /warning: no formula uses the selection ulae\. Did you mean ulae_ratio,/,
      /warning: no formula uses the selection tial_factor\. Did you mean tail_factor,/,
    );
  });

  test("names a column or a result that loses to another", async () => {
    expect(await afterEdits("loss-ratio", ["experience.csv", "earned_exposure", "ldf"])).toMatch(
      /note: experience\.ldf is not used, since ldf is taken from ultimates\.ldf/,
    );
    expect(
      await afterEdits("personal-auto", ["filing.yaml", "  profit:", "  variable_expense: 25%\n  profit:"]),
    ).toMatch(
      /note: expense_provisions\.variable_expense.* is not used, since variable_expense is taken from selections\./,
    );
  });

  test.each([
    [
      "half a year's premium",
      "loss-ratio",
      ["experience.csv", "6403380", "3201690"],
      /warning: the premium of 2024 falls to 3201690/,
    ],
    ["a stale triangle", "loss-ratio", ["triangle.csv", /^2024.*\n/m, ""], /^error: the triangle has no origin 2024/],
    [
      "a list by year",
      "loss-ratio",
      ["filing.yaml", "by: recency", "by: year"],
      /^error: year_weight is a list.*by: recency/,
    ],
    [
      "a misspelled selection that is needed",
      "loss-ratio",
      ["filing.yaml", "  profit:", "  proffit:"],
      /error: .*Did you mean profit,/,
    ],
    [
      "an input without its template",
      "workers-comp",
      ["indication.yaml", /^benefits:\n.*\n.*\n/m, ""],
      /warning: no exhibit uses the input benefit_changes/,
    ],
    [
      "a segment without experience",
      "workers-comp",
      ["experience.csv", /^medical.*\n/gm, ""],
      /note: benefit=medical is not in/,
    ],
    [
      "a trend that is left to the fit",
      "personal-auto",
      ["filing.yaml", ", COLL: 4.0%", ""],
      /note: for coverage=COLL, no severity trend is selected/,
    ],
    [
      "one expense in thousands",
      "personal-auto",
      ["expenses.csv", "4018680", "4019"],
      /warning: commission is 0.01% of premium in 2024/,
    ],
    [
      "a stale list of claims",
      "homeowners",
      ["large-claims.csv", /^202.*\n/gm, ""],
      /warning: .*the latest five have none/,
    ],
  ])("names %s", async (_, starter, change, expected) => {
    expect(await afterEdits(starter, change)).toMatch(expected);
  });

  test("warns of dates that cannot all be right", async () => {
    const said = await afterEdits(
      "loss-ratio",
      ["filing.yaml", "2026-01-01", "2024-03-01"],
      ["rate-changes.csv", "2022-07-01,6.0%", "2022-07-01,6.0%\n2022-07-02,6.0%"],
    );
    expectAll(
      said,
      /warning: the new rates take effect on 2024-03-01, before 2024 has ended/,
      /warning: the rate change of 2024-04-01 is counted in the current rates/,
      /warning: the change of \+6.0% on 2022-07-02 repeats that of 2022-07-01/,
    );
  });

  test("warns of territories and expenses that do not fit the experience", async () => {
    const said = await afterEdits(
      "loss-ratio",
      ["territories.csv", /^104.*\n/m, ""],
      ["territories.csv", "2266000", "2266"],
      ["filing.yaml", "18.0%", "0.18%"],
    );
    expectAll(
      said,
      /note: the exposure by territory comes to 46175/,
      /warning: the average claim of territory 103 is 5,/,
      /warning: the variable expense is only 0.18%/,
    );
  });

  test("matches the segments of its files", async () => {
    const said = await afterEdits(
      "personal-auto",
      ["rate-changes.csv", "PD,2023", "P.D.,2023"],
      ["territories.csv", /^COLL.*\n/gm, ""],
    );
    expectAll(
      said,
      /warning: coverage=P\.D\. is not in .*Did you mean "PD"/,
      /note: for coverage=COLL, there is an indicated/,
    );
    expectAll(
      await afterEdits(
        "workers-comp",
        ["benefit-changes.csv", "indemnity,2023", "indem,2023"],
        ["benefit-changes.csv", "2024-04", "2042-04"],
      ),
      /warning: benefit=indem is not in .*Did you mean "indemnity"/,
      /warning: .*the benefit change of 2042-04-01 is applied in full/,
    );
    expect(await afterEdits("workers-comp", ["benefit-changes.csv", /^medical.*\n/gm, ""])).toMatch(
      /^error: for benefit=medical, the benefit history has no row/,
    );
  });

  test("warns of paid and incurred losses that have changed places", async () => {
    expect(
      await afterEdits("personal-auto", ["triangle.csv", "paid_losses,incurred_losses", "incurred_losses,paid_losses"]),
    ).toMatch(/warning: for coverage=BI, the paid losses of the triangle are well above its incurred/);
  });

  test("warns of catastrophe figures in other units", async () => {
    const said = await afterEdits(
      "homeowners",
      ["catastrophe-models.csv", "2140000", "2140"],
      ["filing.yaml", "19250", "92730"],
      ["loss-history.csv", /\d{3}$/gm, ""],
    );
    expectAll(said, /model A gives 2140, and another gives 2610000/, /in force is 92730/, /wind is less than 0.2%/);
  });
});

test("adding up one column of increments does not excuse another", async () => {
  const cells = [
    "2020,12,100,100",
    "2020,24,50,50",
    "2020,36,15,15",
    "2021,12,100,100",
    "2021,24,50,50",
    "2022,12,100,100",
  ];
  const folder = filingOf(
    {
      triangle: [
        ["origin", "age_months"],
        ["origin,age_months,paid_losses,incurred_losses", cells],
      ],
    },
    { paid_tail_factor: 1, incurred_tail_factor: 1 },
    {
      paid: { use: "development", prefix: "paid-", with: { losses: "paid", incremental: "yes" } },
      incurred: { use: "development", prefix: "incurred-", with: { losses: "incurred" } },
    },
  );
  const increments = (await open(folder)).warnings.filter(({ message }) => message.includes("they are increments"));
  expect(increments.map(({ place }) => place.column)).toEqual(["incurred_losses"]);
});

describe("a command warns of", () => {
  // The link ratios are 1.5, 1.2 and 1.1.
  const TRIANGLE = "AY,12,24,36,48 2020,100,150,180,198 2021,100,150,180, 2022,100,150,, 2023,100,,,";
  const CLASSES = "class,earned_premium,current_relativity,proposed_relativity";
  const run = async (command, file, flags) =>
    (await step(command, csv(file.split(" ")), flags.split(" ").filter(Boolean))).stderr;

  test.each([
    [
      "factors to ultimate as picks",
      "develop",
      TRIANGLE,
      "--select 12=1.98,24=1.32,36=1.1",
      /look like factors to ultimate/,
    ],
    [
      "picks named by their later age",
      "develop",
      TRIANGLE,
      "--select 24=1.5,36=1.2",
      /near the averages of the age before/,
    ],
    [
      "a part year as the last point",
      "trend",
      "year,losses 2020,100 2021,104 2022,108 2023,58",
      "",
      /2023, is far below/,
    ],
    ["cumulative amounts as increments", "develop", TRIANGLE, "--incremental", /cumulative already/],
    [
      "a misplaced decimal point",
      "offbalance",
      `${CLASSES} a,3,1,1 b,2,1.15,12 c,1,1.4,1.5`,
      "",
      /class b goes from 1.15 to 12/,
    ],
    ["changes as relativities", "offbalance", `${CLASSES} a,3,1,1 b,2,1.15,0.05 c,1,1.4,0.1`, "", /class b goes from/],
    [
      "two variables at once",
      "offbalance",
      `variable,${CLASSES} use,a,3,1,1 use,b,2,1.1,1.2 age,c,5,1,1`,
      "",
      /several variables/,
    ],
    [
      "a floor without its sign",
      "cap",
      "territory,earned_premium,indicated_change a,3,4% b,1,-9%",
      "--min 5%",
      /minus sign/,
    ],
    [
      "a missing band",
      "limits",
      "above,up_to,claim_count,losses 0,50,10,200 100,250,2,300",
      "",
      /no band from 50 to 100/,
    ],
    ["limits in thousands", "limits", "claim,losses a,1800 b,42000", "--limits 25,50", /above the highest limit of 50/],
    [
      "claims cut off",
      "limits",
      "claim,losses a,18 b,100 c,100 d,100 e,250",
      "--limits 50,100,250",
      /3 claims are exactly 100/,
    ],
    [
      "a change as the average",
      "limits",
      "limit,factor,weight 100,1,1 250,1.3,2 500,1.5,1",
      "--indicated-average 1.04",
      /give it as --change/,
    ],
  ])("%s", async (_, command, file, flags, expected) => {
    expect(await run(command, file, flags)).toMatch(expected);
  });

  test.each([
    ["picks a little above the averages", "develop", TRIANGLE, "--select 12=1.6,24=1.25,36=1.15"],
    ["a change of base class", "offbalance", `${CLASSES} a,3,1,0.1 b,2,10,1 c,1,5,0.55`, ""],
    ["bands that start a dollar on", "limits", "above,up_to,claim_count,losses 0,50,10,200 51,250,2,300", ""],
  ])("nothing in %s", async (_, command, file, flags) => {
    expect(await run(command, file, flags)).not.toMatch(/warning/);
  });
});

test.each([
  ["--tail", "Umbrella=1.05"],
  ["--latest", "Umbrella=3"],
  ["--drop-high-low-in", "Umbrella"],
  ["--exclude-diagonal", "Umbrella:2021"],
])("%s refuses a segment that the triangle lacks", async (flag, value) => {
  const triangle = csv("coverage,origin,age_months,paid", "BI,2020,12,100", "BI,2020,24,150", "BI,2021,12,100");
  await expect(step("develop", triangle, "--by", "coverage", flag, value)).rejects.toThrow(/Umbrella/);
});
