import { describe, expect, test } from "vitest";
import { open, rowsOf } from "../support/filing.js";
import { expectFigures } from "../support/steps.js";
import { filingOf, findings } from "./support.js";

const column = (filing, exhibit, name) => rowsOf(filing, exhibit, "full").map((row) => row[name]);
const PRICED = { projection: { use: "projected-experience", with: { loss_trend_factor: 1 } } };

describe("large losses", () => {
  const experience = [
    "year,on_level_premium,earned_premium,incurred_losses",
    "2022,1,2000000,1000000",
    "2023,1,2000000,1600000",
    "2024,1,2000000,1100000",
  ];
  const claims = ["year,claim,incurred_losses", "2022,a,90000", "2023,b,600000", "2023,c,150000", "2024,d,250000"];
  const build = ({ lines = claims, keys = ["year", "claim"], given = {}, selections = {} } = {}) =>
    open(
      filingOf(
        { experience: [["year"], experience], large_claims: [keys, lines] },
        { large_loss_threshold: 100000, ...selections },
        { large: { use: "large-losses", with: given }, ...PRICED },
      ),
    );

  test("are capped, and the load spreads their excess over all years", async () => {
    const filing = await build();
    expectFigures(column(filing, "large-losses", "excess_losses"), [0, 550000, 150000, 700000]);
    expectFigures(column(filing, "large-loss-load", "factor"), [37 / 30]);
    const loaded = [1000000, 1050000, 950000].map((capped) => (capped * 37) / 30);
    expectFigures(column(filing, "projected-experience", "projected_losses"), [...loaded, 3700000], 6);
    expect(filing.warnings).toEqual([]);
  });

  test("may be given as totals by year, and a year may be left out of the load", async () => {
    const lines = ["year,claim_count,incurred_losses", "2023,2,750000", "2024,1,250000"];
    const selections = { excluded_large_loss_year: { by: "year", value: { 2024: "yes" } } };
    const filing = await build({ lines, keys: ["year"], given: { count: "large_claims.claim_count" }, selections });
    expectFigures(column(filing, "large-loss-load", "factor"), [1 + 550 / 2050]);
  });

  test.each([
    [[...claims, "2019,e,400000"], /warning: .*is for 2019, which has no losses/],
    [["year,claim,incurred_losses", "2023,b,600"], /warning: .*no claim is above the threshold/],
    [[...claims, "2022,e,1400000"], /error: .*more than all its losses/],
  ])("are checked: %j", async (lines, finding) => expect(await findings(build({ lines }))).toMatch(finding));
});

describe("excess wind", () => {
  const wind = [20, 20, 10, 30, 20, 100, 20, 10, 40, 20];
  const history = [
    "year,incurred_losses,wind_losses",
    ...wind.map((amount, i) => `${2015 + i},${100 + amount},${amount}`),
  ];
  const build = (lines) => open(filingOf({ loss_history: [["year"], lines] }, {}, { wind: { use: "excess-wind" } }));

  test("brings the years above 1.5 times the median down to it, and its factor restores the long-term total", async () => {
    const filing = await build(history);
    expectFigures(column(filing, "excess-wind-years", "excess_losses"), [0, 0, 0, 0, 0, 80, 0, 0, 20, 0, undefined]);
    expectFigures(column(filing, "excess-wind", "factor"), [1290 / 1190]);
    expect(filing.warnings).toEqual([]);
  });

  test.each([
    [history.slice(0, 6), /warning: .*only 5 years/],
    [[...history, "2025,50,80"], /error: .*wind losses of 2025 are not less/],
  ])("is checked: %j", async (lines, finding) => expect(await findings(build(lines))).toMatch(finding));
});

describe("modeled catastrophes", () => {
  const build = (selections, lines = ["model,modeled_losses", "A,1000", "B,2000"], more = {}) =>
    open(
      filingOf(
        { catastrophe_models: [["model"], lines] },
        { catastrophe_lae_ratio: "10%", ...selections },
        { modeled: { use: "modeled-catastrophes" }, ...more },
      ),
    );

  test("are blended, loaded and trended to the middle of the future accidents", async () => {
    const filing = await build({
      model_weight: { by: "model", value: { A: "75%", B: "25%" } },
      exposure_in_force: 50,
      amount_of_insurance_trend: "4%",
      in_force_date: "2025-01-01",
      effective_date: "2026-01-01",
    });
    expectFigures(column(filing, "modeled-catastrophes", "provision"), [(1250 * 1.1 * 1.04 ** 2) / 50]);
  });

  test("enter a loss ratio indication as a ratio to premium", async () => {
    const indication = { use: "loss-ratio-indication", with: { loss_ratio: "60%", permissible_ratio: "70%" } };
    const filing = await build({ premium_in_force: 16500 }, undefined, { indication });
    expectFigures(column(filing, "indication", "indicated_change"), [0]);
  });

  test("are not averaged over perils in silence", async () => {
    const perils = ["model,modeled_losses", "Hurricane,1000", "Earthquake,2000"];
    expect(await findings(build({ exposure_in_force: 50 }, perils))).toMatch(/warning: .*looks like a peril/);
  });
});

test("expense provisions average each year's ratios, to written premium or for general expense to earned", async () => {
  const history = [
    "year,written_premium,earned_premium,commission,general",
    "2023,1000,800,100,40",
    "2024,3000,2000,360,140",
  ];
  const build = (given, selections) =>
    open(
      filingOf(
        { expense_history: [["year"], history] },
        { fixed_share: { by: "category", value: { commission: 0, general: "50%" } }, ...selections },
        { expenses: { use: "expense-history", with: { categories: ["commission", "general"], ...given } } },
      ),
    );
  const simple = await build();
  expectFigures(column(simple, "expense-provisions", "fixed_expense"), [0, 0.03, 0.03]);
  expectFigures(column(simple, "expense-provisions", "variable_expense"), [0.11, 0.03, 0.14]);
  const picked = await build(
    { average: "weighted" },
    { selected_expense_ratio: { by: "category", value: { general: "6.5%" } } },
  );
  expectFigures(column(picked, "expense-provisions", "ratio"), [0.115, 0.065, 0.18]);
});

test("the return on surplus of a profit provision, and the provision that meets that return", async () => {
  const given = { income_tax: "20%", investment_yield: "5%", policyholder_funds: "75%", premium_to_surplus: 2 };
  const build = (selections) =>
    open(filingOf({}, { ...given, ...selections }, { return: { use: "return-on-surplus" } }));
  // (5% x 0.8 + 4% x 0.75) x 2 + 4% is 18%.
  expectFigures(column(await build({ profit: "5%" }), "return-on-surplus", "return_on_surplus"), [0.18]);
  expectFigures(column(await build({ target_return: "18%" }), "return-on-surplus", "indicated_profit"), [0.05]);
});

test("the overall change weights each coverage by its latest premium at current rates", async () => {
  const lines = [
    "coverage,year,earned_premium,incurred_losses,on_level_factor",
    "BI,2023,50,42,1.2",
    "BI,2024,200,210,1.5",
    "PD,2024,100,42,1",
  ];
  const exhibits = { ...PRICED, indication: { use: "loss-ratio-indication" }, all: { use: "overall-indication" } };
  const filing = await open(
    filingOf({ experience: [["coverage", "year"], lines] }, { permissible_ratio: "60%" }, exhibits, {
      by: ["coverage"],
    }),
  );
  expectFigures(column(filing, "overall-indication", "indicated_change"), [
    (300 * (0.7 / 0.6) + 100 * (0.42 / 0.6)) / 400 - 1,
  ]);
});
