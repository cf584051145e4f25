/** Where texas.yaml has each figure that the Texas filing prints. */

/** A column, with the keys that the printed row lacks or words differently. */
const at = (column, keys = {}) => [column, keys];
const within = (exhibit, columns) =>
  Object.fromEntries(Object.entries(columns).map(([printed, column]) => [printed, at(`${exhibit}.${column}`)]));
const same = (exhibit, ...columns) => within(exhibit, Object.fromEntries(columns.map((name) => [name, name])));

const CAPPED = { threshold: 500000 };
const FREQUENCY = { measure: "frequency" };
const STATISTICS = { stdev: "standard_deviation", cv: "coefficient_of_variation", ci: "margin_of_error" };
const KEYS = ["basis", "year", "quarter", "age_months", "window", "cap", "threshold"];

const QUARTER_ENDS = ["03-31", "06-30", "09-30", "12-31"];

/** differences.csv names a quarter by its last day. */
const asListed = (key) => key.replace(/Q(\d)$/, (_, quarter) => `-${QUARTER_ENDS[quarter - 1]}`);

const withKeys = (keys, columns) =>
  Object.fromEntries(Object.entries(columns).map(([printed, [column]]) => [printed, at(column, keys)]));

/** For each printed table, from a row of it to the place of each of its figures. */
const TABLES = {
  "quarterly-price": () => ({
    ...within("earned-premium", { written_price: "average_written_premium", earned_autos: "earned_exposure" }),
    ...same("earned-premium", "earned_premium"),
    ...same("quarterly-on-level-factors", "change", "on_level_factor"),
    earned_price: at("quarterly-on-level-factors.average_premium"),
  }),
  "earning-pattern": () => same("earning-pattern", "share"),
  "rate-level": ({ year }) =>
    withKeys(
      { year: year === "prospective" ? "current" : year },
      {
        ...same("on-level-factors", "change", "rate_level", "on_level_factor"),
        earned_price: at("on-level-factors.average_premium"),
      },
    ),
  "link-ratios": () => same("link-ratios", "link_ratio"),
  "development-factors": () => ({
    ...same("development-factors", "average_link_ratio", "selected_link_ratio", "ldf"),
    straight_average: at("link-ratio-averages.link_ratio", { average: "simple", ratios: "all" }),
    latest_3_average: at("link-ratio-averages.link_ratio", { average: "simple", ratios: 3 }),
  }),
  "industry-factors": () => ({ cdf: at("development-factors.pattern_ldf") }),
  frequency: () => ({
    per_premium: at("premium-loss-measures.frequency"),
    rolling_per_premium: at("rolling-premium-loss-measures.frequency"),
    per_auto: at("auto-loss-measures.frequency"),
    rolling_per_auto: at("rolling-auto-loss-measures.frequency"),
  }),
  "frequency-trend": () => ({
    points: at("auto-trend.points", FREQUENCY),
    per_premium: at("premium-trend.annual_change", FREQUENCY),
    rolling_per_premium: at("rolling-premium-trend.annual_change", FREQUENCY),
    per_auto: at("auto-trend.annual_change", FREQUENCY),
    rolling_per_auto: at("rolling-auto-trend.annual_change", FREQUENCY),
  }),
  severity: () => ({ rolling_severity: at("rolling-severity-loss-measures.severity") }),
  "severity-trend": () => ({
    quarterly: at("severity-trend.annual_change"),
    rolling: at("rolling-severity-trend.annual_change", { measure: "severity" }),
  }),
  "large-losses": ({ year }) =>
    withKeys(
      { year: STATISTICS[year] ?? year },
      {
        ...same("large-losses", "claim_share", "excess_ratio"),
        ...within("large-losses", { large_claims: "claim_count", ground_up: "ground_up_losses" }),
        ...within("large-losses", { excess: "excess_losses", non_excess: "capped_losses" }),
      },
    ),
  "selected-factors": () => ({
    ...same("selected-factors", "frequency_trend", "severity_trend", "loss_trend", "a_priori"),
    large_loss_load: at("large-loss-load.factor", CAPPED),
  }),
  "trended-experience": () => ({
    ...within("projected-experience", { on_level_premium: "projected_premium", capped_incurred: "normal_losses" }),
    trend_factor: at("trend-factors.trend_factor"),
    trended_paid: at("cape-cod.trended_amount", { basis: "paid" }),
    trended_incurred: at("cape-cod.trended_amount", { basis: "incurred" }),
    ...same("other-ratios", "case_reserve", "trended_uncapped"),
    actual_loss_ratio: at("other-ratios.actual_ratio"),
    trended_loss_ratio: at("other-ratios.trended_ratio"),
    uncapped_loss_ratio: at("other-ratios.uncapped_ratio"),
  }),
  "a-priori": ({ basis }) => ({
    ...within("cape-cod", { ldf: "ldf", used_up_premium: "used_up", loss_ratio: "own_loss_rate" }),
    chain_ladder: at(`ultimates-by-method.${basis}`),
  }),
  "bornhuetter-ferguson": ({ basis }) =>
    within("ultimates-by-method", { ultimate: `${basis}_bf`, benktander: `${basis}_benktander` }),
  "selected-ultimates": () => ({
    ...within("ultimates-by-method", { case_cdf: "case_factor", case_ultimate: "case_outstanding" }),
    expected: at("ultimates-by-method.expected"),
    selected: at("selected-ultimates.ultimate"),
    ...same("other-ratios", "capped_ratio", "untrended", "untrended_ratio"),
    ...within("other-ratios", { loaded_untrended: "loaded", loaded_untrended_ratio: "loaded_ratio" }),
  }),
  "projected-experience": () => same("projected-experience", "projected_losses", "loss_ratio"),
  indication: () => same("indication", "loss_ratio", "permissible_ratio", "indicated_change"),
  "expense-ratios": () => ({
    commission: at("expense-ratios.ratio", { category: "commission" }),
    general: at("expense-ratios.ratio", { category: "general" }),
    taxes: at("expense-ratios.ratio", { category: "taxes" }),
    expenses: at("expense-ratios.ratio", { category: "total" }),
    aoe: at("lae-expense-ratios.ratio", { category: "aoe" }),
    dcce: at("lae-expense-ratios.ratio", { category: "dcce" }),
    lae: at("lae-expense-ratios.ratio", { category: "total" }),
  }),
  "loss-cost-multiplier": () => same("loss-cost-multiplier", "expected_loss_ratio", "multiplier", "net_of_risk_load"),
  "rate-of-return": () => ({
    after_tax_income: at("income-by-asset.after_tax_income", { asset: "total" }),
    ...same("statement-yield", "net_income", "income_yield", "yield"),
    average_assets: at("statement-yield.mean_assets"),
    ...within("statement-yield", { realized: "realized_yield", unrealized: "unrealized_yield" }),
    ...same("investable-funds", "prepaid", "expected_losses", "reserve_ratio", "funds"),
    ...within("investable-funds", {
      mean_unearned: "mean_unearned_premium",
      prepaid_share: "prepaid_expense",
      investable_unearned: "net_unearned_premium",
      delayed: "uncollected_premium",
      reserves: "expected_reserves",
    }),
    ...within("return-on-surplus", {
      leverage: "premium_to_surplus",
      earnings: "earnings",
      earnings_share: "investment_income",
      after_tax_profit: "underwriting_return",
      operating_return: "return_on_premium",
      total_return: "return_on_surplus",
    }),
  }),
};

/** The figures of a printed row, each with its key as differences.csv has it, and its column and keys in texas.yaml. */
export function figuresOf(table, row) {
  const places = TABLES[table](row);
  const key = Object.keys(row).flatMap((name) => (KEYS.includes(name) ? asListed(row[name]) : []));
  return Object.entries(row)
    .filter(([name, printed]) => printed !== "" && !KEYS.includes(name))
    .map(([name, printed]) => {
      const [column, keys] = places[name];
      return { id: [table, key.join("/"), name].join(" "), printed, column, keys: { ...row, ...keys } };
    });
}
