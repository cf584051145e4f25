section: Section D, amount of insurance trend

inputs:
  policy_size_relativities:
    file: inputs/policy-size-relativities.csv
    keys: [coverage, class, year]

selections:
  selected_amount_trend:
    title: Annual change selected in place of the fit
    by: [coverage, class]
    cases: []
    why: The fitted change is taken for every class
    source: Pages D-17 and D-20
  first_dollar_factor:
    title: Adjustment to trend from the first dollar of loss
    by: coverage
    value: { fire: 1.004, ec: 1.011 }
    why: It allows for the deductible
    remark: Taken as printed, since the losses below the deductible are not given
    source: Pages D-19 and D-22, line 7

assertions:
  The classes' shares of premium sum to 1, within their rounding:
    rows: composite_projection
    holds: abs(sum(premium_distribution.premium_share) - 1) <= 0.00005 * count(premium_distribution.premium_share)

premium-trend:
  title: Trend in amounts of insurance, and premium projection factors
  label: Pages D-17, D-18, D-20 and D-21
  keys: [coverage, class]
  rows: premium_distribution
  layout: lines
  split: [coverage]
  columns:
    fitted_change:
      title: Fitted annual change
      formula: exponential_trend(current_amount_factors.relativity)
      round: 3
      unit: change
    selected_change:
      title: Selected annual change
      formula: first_known(selected_amount_trend, fitted_change)
      show: 3
      unit: change
    projection_months:
      title: Months of projection
      formula: trend_periods.premium_months
    premium_projection_factor:
      formula: trend_factor(selected_change, projection_months / 12)
      round: 3
    latest_relativity:
      title: Latest year's policy size relativity
      formula: latest(current_amount_factors.relativity)
      show: 3
    current_relativity_months:
      title: Months from 1 January of that year to the current cost date
      formula: months_between(date(max(current_amount_factors.year), 1, 1), trend_periods.cost_date, "half")
      show: 1
    current_relativity:
      title: Relativity at the current cost date
      formula: latest_relativity * trend_factor(selected_change, current_relativity_months / 12)
      round: 3
    premium_share:
      title: Share of premium
      formula: premium_share
      show: 4
      unit: percent

current-amount-factors:
  title: Current amount factors by class
  label: Pages D-18 and D-21
  page: Current amount and cost/amount factors
  keys: [coverage, class, year]
  rows:
    from: [premium_distribution, year_weights]
  layout: lines
  split: [coverage, class]
  columns:
    relativity:
      title: Average policy size relativity
      formula: policy_size_relativities.relativity
      show: 3
    current_amount_factor:
      formula: premium_trend.current_relativity / relativity
      round: 3

current-cost-amount-factors:
  title: Current cost/amount factors
  label: Pages D-18 and D-21
  page: Current amount and cost/amount factors
  keys: [coverage, year]
  rows: year_weights
  split: [coverage]
  columns:
    current_amount_factor:
      formula: sum_product(current_amount_factors.current_amount_factor, premium_trend.premium_share)
      round: 3
    current_cost_factor: current_cost_factors.current_cost_factor
    current_cost_amount_factor:
      title: Current cost/amount factor
      formula: current_cost_factor / current_amount_factor
      round: 3

composite-projection:
  title: Composite projection factor
  label: Pages D-19 and D-22
  keys: [coverage]
  rows: experience
  layout: lines
  columns:
    premium_projection_factor:
      formula: sum_product(premium_trend.premium_projection_factor, premium_trend.premium_share)
      round: 3
    loss_projection_factor: loss_projection.loss_projection_factor
    first_dollar_factor:
      formula: first_dollar_factor
      show: 3
    composite_projection_factor:
      formula: loss_projection_factor * first_dollar_factor / premium_projection_factor
      round: 3
