import { describe, expect, test } from "vitest";
import { hasShared, readCsv, scratch } from "../support/cli.js";
import { open, rowsOf } from "../support/filing.js";
import { expectReference, referenceFile, step } from "../support/steps.js";

const auto = (file) => referenceFile("wm-auto-indication", file);
const home = (file) => referenceFile("wm-homeowners-indication", file);
const assumptionsIn = (file) => Object.fromEntries(readCsv(file).map(({ name, value }) => [name, value]));
const input = (file, keys) => JSON.stringify({ file, keys });
/** The middle of the latest year of trend data. */
const PIVOT = "2015-07-01";

/** The appendices' names for their assumptions, where the templates look for others. */
const USUAL_NAMES = {
  projected_premium_trend: "premium_trend",
  current_loss_trend: "past_loss_trend",
  projected_loss_trend: "loss_trend",
  prior_indicated_change: "prior_indication",
  prior_implemented_change: "prior_change",
  complement_trend_years: "prior_years",
  non_modelled_cat_per_exposure: "catastrophe",
  modelled_cat_per_exposure: "modeled_catastrophe",
  net_reinsurance_per_exposure: "reinsurance",
  fixed_expense_per_exposure: "fixed_expense",
  variable_expense_ratio: "variable_expense",
};
const selectionsOf = (assumptions) =>
  JSON.stringify(
    Object.fromEntries(Object.entries(assumptions).map(([name, value]) => [USUAL_NAMES[name] ?? name, value])),
  );
const filingOf = (yaml) => open(scratch({ "filing.yaml": `format: 2\ntitle: Test\n${yaml}` }));

/** The appendix, from its raw inputs and with no formula, with its roundings or with none. */
function autoFiling(book) {
  const places = (n) => (book ? n : "none");
  const { ulae_factor: _, ...assumptions } = assumptionsIn(auto("assumptions.csv"));
  const points = "period: year_ending, points: [20, 16, 12, 8, 6, 4], round: none";
  const chainLadder = `amount: reported_loss_alae, average: simple, round_ratios: ${places(4)}`;
  return filingOf(`
defaults:
  round: { factors: ${places(4)}, ratios: ${places(3)}, amounts: ${places(0)} }
inputs:
  experience: ${input(auto("experience.csv"), ["year"])}
  triangle: ${input(auto("triangle.csv"), ["origin", "age_months"])}
  rate_changes: ${input(auto("rate-changes.csv"), ["effective_date"])}
  expenses: ${input(auto("expenses.csv"), ["category"])}
  ulae_history: ${input(auto("ulae.csv"), ["year"])}
  premium_trend_data: ${input(auto("premium-trend.csv"), ["year_ending"])}
  loss_data: ${input(auto("loss-trend.csv"), ["year_ending"])}
selections: ${selectionsOf({ ...assumptions, pivot_date: PIVOT })}
exhibits:
  development: { use: development, with: { ${chainLadder}, drop_high_low: yes } }
  all-ratios: { use: development, prefix: all-, with: { ${chainLadder} } }
  on-level: { use: on-level }
  premium-fits: { use: premium-trend-fits, with: { ${points}, two_step: yes, round_averages: ${places(2)} } }
  loss-fits:
    use: loss-trend-fits
    with: {
      data: loss_data, ${points}, round_frequency: ${places(4)}, round_amounts: ${places(2)},
      exposure: loss_data.earned_exposure, claims: loss_data.closed_claims, losses: loss_data.paid_loss }
  trend: { use: projection-factors, with: { round_averages: ${places(2)} } }
  ulae: { use: ulae-provision, with: { round: 3 } }
  projection: { use: projected-experience, with: { losses: experience.reported_loss_alae } }
  provisions: { use: expense-provisions }
  indication: { use: loss-ratio-indication }
`);
}

/** From a quantity of expected.csv to its exhibit, its column and the key that the row's `key` gives. */
const AUTO_CELLS = {
  average_rate_level: ["on-level-factors", "average_rate_level", "year"],
  current_rate_level: ["on-level-factors", "current_rate_level"],
  on_level_factor: ["on-level-factors", "on_level_factor", "year"],
  premium_trend_factor: ["premium-trend-factors", "trend_factor", "year"],
  ldf_simple: ["all-development-factors", "selected_link_ratio", "age_months"],
  ldf_simple_ex_high_low: ["development-factors", "selected_link_ratio", "age_months"],
  cdf: ["development-factors", "ldf", "age_months"],
  loss_trend_factor: ["loss-trend-factors", "trend_factor", "year"],
  projected_premium: ["projected-experience", "projected_premium", "year"],
  projected_loss_lae: ["projected-experience", "projected_losses", "year"],
  loss_ratio: ["projected-experience", "loss_ratio", "year"],
  fixed_expense_ratio: ["indication", "fixed_expense"],
  variable_expense_ratio: ["indication", "variable_expense"],
  variable_permissible_loss_ratio: ["indication", "permissible_ratio"],
  indicated_change: ["indication", "experience_change"],
  credibility: ["indication", "credibility"],
  complement: ["indication", "complement_change"],
  credibility_weighted_change: ["indication", "indicated_change"],
};

const HOME_CELLS = {
  projected_loss_lae: ["projected-experience", "projected_losses", "year"],
  pure_premium: ["projected-experience", "pure_premium", "year"],
  credibility: ["indication", "credibility"],
  credibility_weighted_pure_premium: ["indication", "weighted_pure_premium"],
  total_pure_premium: ["indication", "total_pure_premium"],
  indicated_rate: ["indication", "indicated_rate"],
};

function cellOf(filing, [exhibit, column, keyName], key) {
  return rowsOf(filing, exhibit, "full").find((row) => !keyName || row[keyName] === key)[column];
}

describe.skipIf(!hasShared)("against Werner and Modlin's appendices", { timeout: 60_000 }, () => {
  test("the templates give every figure of the auto indication, from its raw inputs", async () => {
    const filings = { book_rounding: await autoFiling(true), unrounded: await autoFiling(false) };
    expect(filings.book_rounding.warnings).toEqual([]);
    await expectReference("wm-auto-indication", 88, ({ quantity, option, key }) => {
      const measure = /^(.*)_trend_percent$/.exec(quantity)?.[1];
      if (!measure) return cellOf(filings[option], AUTO_CELLS[quantity], key);
      const fits = rowsOf(filings[option], measure === "premium" ? "premium-trend-fits" : "trend", "full");
      return 100 * fits.find((fit) => fit.points === key && (fit.measure ?? "premium") === measure).annual_change;
    });
  });

  test.each([[[]], [["--round", 4]]])(
    "the command reaches the auto indication of -6.2%, given %j",
    async (rounding) => {
      const given = assumptionsIn(auto("assumptions.csv"));
      const latest = readCsv(auto("premium-trend.csv")).at(-1);
      const run = await step(
        "indicate",
        [auto("experience.csv"), "--rate-changes", auto("rate-changes.csv"), "--expenses", auto("expenses.csv")],
        ["--triangle", auto("triangle.csv"), "--average", "simple", "--drop-high-low", "--tail", given.tail_factor],
        [
          "--effective",
          given.effective_date,
          "--term",
          given.policy_term_months,
          "--in-effect",
          given.months_in_effect,
        ],
        ["--pivot", PIVOT, "--past-loss-trend", given.current_loss_trend, "--loss-trend", given.projected_loss_trend],
        ["--latest-average-premium", (latest.written_premium_current_level / latest.written_exposure).toFixed(2)],
        ["--premium-trend", given.projected_premium_trend, "--ulae", (given.ulae_factor - 1).toFixed(3)],
        ["--profit", given.profit, "--standard", given.full_credibility_claims, "--claims", given.claim_count],
        ["--prior-indication", given.prior_indicated_change, "--prior-change", given.prior_implemented_change],
        ["--prior-years", given.complement_trend_years, ...rounding],
      );
      const [result] = run.table("indication");
      expect([result.indicated_change, result.complement_change].map((x) => Number(x).toFixed(3))).toEqual([
        "-0.062",
        "0.062",
      ]);
      expect(run.stderr).toBe("");
    },
  );

  test("the templates give every figure of the homeowners indication", async () => {
    const filing = await filingOf(`
defaults:
  round: { ratios: 3, amounts: 0, per_exposure: 2 }
inputs:
  experience: ${input(home("experience.csv"), ["year"])}
selections: ${selectionsOf(assumptionsIn(home("assumptions.csv")))}
exhibits:
  projection:
    use: projected-experience
    with: { exposure: experience.earned_exposure, losses: experience.non_cat_loss_alae }
  indication: { use: pure-premium-indication }
`);
    expect(filing.warnings).toEqual([]);
    await expectReference("wm-homeowners-indication", 16, ({ quantity, key }) =>
      cellOf(filing, HOME_CELLS[quantity], key),
    );
  });

  test("the command reaches the homeowners rate of $850.76", async () => {
    const run = await step(
      "indicate",
      [home("experience.csv"), "--method", "pure-premium", "--value", "non_cat_loss_alae", "--ulae", "1.2%"],
      ["--standard", 1082, "--claims", 683, "--complement-pure-premium", 585.75, "--catastrophe", 103.68],
      ["--reinsurance", 15.68, "--fixed-expense", 77.83, "--variable-expense", "13.8%", "--profit", "5%", "--round", 3],
    );
    expect(run.column("indication", "indicated_rate")).toEqual(["850.76"]);
  });
});
