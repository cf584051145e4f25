import { describe, expect, test } from "vitest";
import { expectFigures } from "../support/steps.js";
import { built, quarters } from "./support.js";

const YEARS = "year,earned_premium,written_premium\n2020,100,100\n2021,100,100\n";

describe("on-level, in a filing as the first release wrote it", () => {
  const onLevel = (history, { experience = YEARS, keys = "effective_date", year = "year", parameters = "" } = {}) =>
    built(
      `
inputs:
  experience: { file: experience.csv, keys: [${year}] }
  rate_changes: { file: changes.csv, keys: [${keys}] }
exhibits:
  on-level:
    use: on-level
    with: { rate_changes: rate_changes, rows: experience, year: ${year}, ${parameters} }`,
      { "changes.csv": `effective_date,${history.replaceAll("|", "\n")}\n`, "experience.csv": experience },
      1,
    );
  const averages = (filing) => filing.column("on-level-factors", "average_rate_level");

  test.each([
    "change|2020-01-01,10%|2021-01-01,-5%",
    "change_factor|2020-01-01,1.1|2021-01-01,0.95",
    "rate_level|2020-01-01,1.1|2021-01-01,1.045",
    "rate_level|2015-01-01,400|2020-01-01,440|2021-01-01,418",
  ])("the history %s gives the same levels", async (history) => {
    expectFigures(averages(await onLevel(history)), [1.05, (1.1 + 1.045) / 2]);
  });

  test("levels that start within the experience draw a warning, and so do factors given as changes", async () => {
    expect((await onLevel("rate_level|2020-07-01,440|2021-01-01,418")).said).toMatch(/taken to be at 440/);
    expect((await onLevel("rate_level|2015-01-01,400|2020-07-01,440")).said).toBe("");
    expect((await onLevel("change|2020-07-01,0.95")).said).toMatch(/factor.*-5%/);
  });

  test.each(["effective_date", "effective_date, applies_to"])("applies_to is obeyed with the keys %s", async (keys) => {
    const filing = await onLevel("change,applies_to|2020-01-01,10%,written|2021-07-01,-10%,in_force", { keys });
    expectFigures(averages(filing), [1.05, 1.1 * 0.95]);
    expect(filing.said).toBe("");
  });

  test("a quarter is three months long", async () => {
    const filing = await onLevel("change|2020-01-01,20%", {
      experience: quarters("quarter", 2, () => []),
      year: "quarter",
    });
    expectFigures(averages(filing), [1.025, 1.075]);
  });

  test.each([
    ["period_end", "", 1.025, /3 months apart/],
    ["quarter_end", "", 1.025, /^(?!.*apart)/s],
    ["year_ending", "", 1.00625, /^(?!.*apart)/s],
    ["period_end", "period_months: 12", 1.00625, /^$/],
  ])("quarterly dates under %s with '%s' have the level %d", async (header, parameters, level, said) => {
    const experience = `${header}\n2020-03-31\n2020-06-30\n`;
    const filing = await onLevel("change|2020-01-01,20%", { experience, year: "period_end", parameters });
    expectFigures(averages(filing).slice(0, 1), [level]);
    expect(filing.said).toMatch(said);
  });

  test("a part year has the level of its own months", async () => {
    const filing = await onLevel("change|2021-01-01,20%", { parameters: "experience_end: 2021-06-30" });
    expectFigures(averages(filing), [1, 1.05]);
  });

  test.each([
    [{ experience: "Policy Year\n2020\n2021\n" }, /headed as policy years/],
    [{ parameters: "premium: experience.written_premium" }, /named as written/],
  ])("with %j, a change reaches all that is written after it", async (options, note) => {
    const filing = await onLevel("change|2020-07-01,10%", options);
    expectFigures(averages(filing), [1.05, 1.1]);
    expect(filing.said).toMatch(note);
  });

  test("the exhibit of shares can still be taken away", async () => {
    const filing = await onLevel("change|2020-01-01,10%", {
      parameters: "}\n    exhibits: { rate-change-shares: none",
    });
    expectFigures(averages(filing), [1.05, 1.1]);
  });
});

test.each([
  ["", [1.05, 1.1]],
  [",written", [1.0125, 1.0875]],
])("a benefit change of 10%% at midyear%s raises the average level of accident years", async (appliesTo, levels) => {
  const filing = await built(
    `
inputs:
  experience: { file: experience.csv, keys: [year] }
  benefit_changes: { file: changes.csv, keys: [effective_date] }
exhibits: { benefits: { use: benefit-levels, with: { losses: experience.losses } } }`,
    {
      "experience.csv": "year,losses\n2020,1000\n2021,1000\n",
      "changes.csv": `effective_date,change${appliesTo && ",applies_to"}\n2020-07-01,10%${appliesTo}\n`,
    },
  );
  expectFigures(filing.column("benefit-level-factors", "average_benefit_level"), levels);
  expectFigures(
    filing.column("benefit-level-factors", "on_level_losses"),
    levels.map((level) => 1100 / level),
  );
  expect([filing.title("benefit-levels"), filing.said]).toEqual(["Benefit and law changes", ""]);
});

test.each([
  ["", [1.25, 1]],
  ["current_average_premium: 550", [1.375, 1.1, 1]],
])("by average premium, with '%s', each year goes to the current average", async (selection, factors) => {
  const filing = await built(
    `
inputs: { experience: { file: experience.csv, keys: [year] } }
selections: { ${selection} }
exhibits: { levels: { use: average-premium-levels } }`,
    { "experience.csv": "year,earned_premium,earned_exposure\n2020,4000,10\n2021,10000,20\n" },
  );
  expectFigures(filing.column("on-level-factors", "on_level_factor"), factors);
});

test.each([
  ["new_book: yes", [100, 400, 600, 600, 500, 200]],
  ["new_book: no", [undefined, undefined, undefined, undefined, 500, 200]],
  ["new_book: yes, term: 6", [200, 800, 1000, 400, 0, 0]],
])("800 and then 1,600 written in two quarters earn evenly, with %s", async (parameters, earned) => {
  const filing = await built(
    `
inputs: { written: { file: written.csv, keys: [quarter] } }
exhibits: { earning: { use: earned-from-written, with: { period: quarter, ${parameters} } } }`,
    { "written.csv": quarters("quarter,written_premium", 6, (i) => [[800, 1600][i] ?? 0]) },
  );
  expectFigures(filing.column("earned-premium", "earned_premium"), earned);
});
