import { describe, expect, test } from "vitest";
import { hasShared, readCsv } from "../support/cli.js";
import { inline, rowsOf } from "../support/filing.js";
import { expectReference, referenceFile, step } from "../support/steps.js";

const auto = (file) => referenceFile("wm-auto-indication", file);
const home = (file) => referenceFile("wm-homeowners-indication", file);
const assumptionsIn = (file) => Object.fromEntries(readCsv(file).map(({ name, value }) => [name, value]));
const input = (file, keys) => JSON.stringify({ file, keys });
/** The middle of the latest year of trend data. */
const PIVOT = "2015-07-01";

/** The appendix, from its raw inputs, with its roundings or with none. */
function autoFiling(book) {
  const places = (n) => (book ? n : "none");
  const rounded = (formula, n) => (book ? `round(${formula}, ${n})` : formula);
  return inline(`
inputs:
  experience: ${input(auto("experience.csv"), ["year"])}
  triangle: ${input(auto("triangle.csv"), ["origin", "age_months"])}
  rate_changes: ${input(auto("rate-changes.csv"), ["effective_date"])}
  expenses: ${input(auto("expenses.csv"), ["category"])}
  premium_data: ${input(auto("premium-trend.csv"), ["year_ending"])}
  loss_data: ${input(auto("loss-trend.csv"), ["year_ending"])}
selections: ${JSON.stringify(assumptionsIn(auto("assumptions.csv")))}
exhibits:
  development:
    use: development
    with: { triangle: triangle, amount: reported_loss_alae, average: simple, drop_high_low: yes, tail: tail_factor, round: ${places(4)}, round_ratios: ${places(4)} }
  all-ratios:
    use: development
    prefix: all-
    with: { triangle: triangle, amount: reported_loss_alae, average: simple, round: ${places(4)}, round_ratios: ${places(4)} }
  on-level:
    use: on-level
    with: { rate_changes: rate_changes, rows: experience, term: policy_term_months, round: ${places(4)} }
  average-premium:
    keys: [year_ending]
    rows: premium_data
    columns:
      average: { formula: written_premium_current_level / written_exposure, round: ${places(2)} }
  premium-fits:
    use: trend-fits
    prefix: premium-
    with: { data: average-premium, value: average_premium.average, period: year_ending, points: [20, 16, 12, 8, 6, 4] }
  loss-fits:
    use: loss-trend-fits
    with:
      data: loss_data
      period: year_ending
      exposure: loss_data.earned_exposure
      claims: loss_data.closed_claims
      losses: loss_data.paid_loss
      points: [20, 16, 12, 8, 6, 4]
      round_frequency: ${places(4)}
      round_amounts: ${places(2)}
  trend:
    use: projection-factors
    with:
      rows: experience
      effective_date: effective_date
      term: policy_term_months
      months_in_effect: months_in_effect
      pivot_date: ${PIVOT}
      past_loss_trend: current_loss_trend
      loss_trend: projected_loss_trend
      premium_trend: projected_premium_trend
      past_premium_factor: latest(average_premium.average) / ${rounded("experience.earned_premium * on_level_factors.on_level_factor / experience.earned_exposure", 2)}
      round: ${places(4)}
  projection:
    use: projected-experience
    with:
      rows: experience
      premium: experience.earned_premium
      on_level_factor: on_level_factors.on_level_factor
      premium_trend_factor: premium_trend_factors.trend_factor
      losses: experience.reported_loss_alae
      ldf: ultimates.ldf[origin = year]
      loss_trend_factor: loss_trend_factors.trend_factor
      ulae: selections.ulae_factor - 1
      round_amounts: ${places(0)}
      round: ${places(3)}
  expenses:
    use: expense-provisions
    with: { rows: expenses, round: ${places(3)} }
  indication:
    use: loss-ratio-indication
    with:
      fixed_expense: expense_provisions.fixed_expense[category = "total"]
      variable_expense: expense_provisions.variable_expense[category = "total"]
      profit: profit
      claims: claim_count
      standard: full_credibility_claims
      complement_change: >
        trended_present_rates(prior_indicated_change, prior_implemented_change, projected_loss_trend,
        projected_premium_trend, complement_trend_years)
      round: ${places(3)}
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
      const fits = rowsOf(filings[option], measure === "premium" ? "premium-trend" : "trend", "full");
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
    const filing = await inline(`
inputs:
  experience: ${input(home("experience.csv"), ["year"])}
selections: ${JSON.stringify(assumptionsIn(home("assumptions.csv")))}
exhibits:
  projection:
    use: projected-experience
    with:
      rows: experience
      exposure: experience.earned_exposure
      losses: experience.non_cat_loss_alae
      ldf: experience.cdf
      loss_trend_factor: experience.loss_trend_factor
      ulae: selections.ulae_factor - 1
      round_amounts: 0
      round: 2
  indication:
    use: pure-premium-indication
    with:
      claims: claim_count
      standard: full_credibility_claims
      complement: complement_pure_premium
      catastrophe: non_modelled_cat_per_exposure + modelled_cat_per_exposure
      reinsurance: net_reinsurance_per_exposure
      fixed_expense: fixed_expense_per_exposure
      variable_expense: variable_expense_ratio
      profit: profit
      round_amounts: 2
      round: 3
`);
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
