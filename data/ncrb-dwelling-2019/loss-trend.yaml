section: Section D, loss trend

inputs:
  cost_index_monthly:
    title: Monthly cost indices
    file: inputs/cost-index-monthly.csv
    keys: [index, period_end]
  cost_index_annual:
    title: Annual cost indices of the earlier years
    file: inputs/cost-index-annual.csv
    keys: [index, year]
  noncatastrophe_losses:
    title: Losses without catastrophes
    file: inputs/noncatastrophe-losses.csv
    keys: [coverage, year]

selections:
  cost_index_weight:
    by: index
    value: { construction: 95%, modified_cpi: 5% }
    why: About the split of fire losses between buildings and contents
    source: Page D-14
  loss_trend_fit_quarters:
    title: Quarters fitted
    value: 12
    why: The latest three years of the index
    source: Page D-15
  loss_trend_adjustment:
    by: coverage
    value: { fire: -1.0%, ec: 0.0% }
    why: Judgment, from comparing the change in the index with the fitted change in pure premiums
    source: Page D-16

assertions:
  The cost index weights sum to 1: sum(cost_index_weight) = 1

trend-periods:
  title: Trend periods
  label: Page D-6
  note: Time is counted in months, and the 15th is half a month.
  layout: lines
  columns:
    latest_quarter:
      title: End of the latest quarter of the cost index
      formula: max(cost_index_quarters.period_end)
    cost_date:
      title: Current cost date
      says: The middle of that quarter
      formula: date(year_of(latest_quarter), month_of(latest_quarter) - 1, 15)
    months_to_writing:
      title: Months from the effective date to the average date of writing
      formula: rates_in_effect_months / 2
    months_to_loss:
      title: Months from the effective date to the average date of loss
      formula: months_to_writing + policy_term_months / 2
    premium_months:
      title: Months of premium projection
      formula: months_between(cost_date, trend_effective_date, "half") + months_to_writing
      show: 1
    loss_months:
      title: Months of loss projection
      formula: months_between(cost_date, trend_effective_date, "half") + months_to_loss
      show: 1

cost-index-months:
  title: Monthly current cost index
  label: Page D-14, part A
  page: Current cost index by month and quarter
  keys: [period_end]
  key_titles: { period_end: Month ending }
  rows: cost_index_monthly
  columns:
    construction:
      title: Residential construction costs
      formula: cost_index_monthly.value[index = "construction"]
      show: 1
    modified_cpi:
      title: Modified consumer prices
      formula: cost_index_monthly.value[index = "modified_cpi"]
      show: 1
    cost_index:
      title: Current cost index
      formula: sum_product(cost_index_monthly.value, cost_index_weight)
      round: 1

cost-index-quarters:
  title: Quarterly current cost index
  label: Page D-14, part A
  page: Current cost index by month and quarter
  keys: [period_end]
  key_titles: { period_end: Quarter ending }
  rows:
    from: cost_index_months
    where: mod(month_of(period_end), 3) = 0
  columns:
    first_month: cost_index_months.cost_index[period_end = end_of_month(add_months(period_end, -2))]
    second_month: cost_index_months.cost_index[period_end = end_of_month(add_months(period_end, -1))]
    third_month: cost_index_months.cost_index
    cost_index:
      title: Current cost index
      formula: mean(first_month, second_month, third_month)
      round: 1
  charts:
    fit:
      title: Current cost index, with its exponential fit
      x: period_end
      where: recency(period_end) <= loss_trend_fit_quarters
      points: cost_index
      lines:
        Fitted: exponential_fit(cost_index, over = period_end, latest = loss_trend_fit_quarters)

cost-index-years:
  title: Annual cost indices
  label: Page D-14, part B
  page: Annual cost indices and current cost factors
  keys: [index, year]
  rows:
    from: [cost_index_monthly, year_weights]
  layout: grid
  columns:
    value:
      title: Annual index
      formula: first_known(cost_index_annual.value, mean(cost_index_monthly.value, where = year_of(period_end) = year, latest = 12))
      round: 1

current-cost-factors:
  title: Current cost factors
  label: Page D-14, part B
  page: Annual cost indices and current cost factors
  keys: [year]
  rows: year_weights
  columns:
    construction:
      title: Residential construction costs
      formula: cost_index_years.value[index = "construction"]
    modified_cpi:
      title: Modified consumer prices
      formula: cost_index_years.value[index = "modified_cpi"]
    cost_index:
      title: Current cost index
      formula: sum_product(cost_index_years.value, cost_index_weight)
      round: 1
    latest_index:
      title: Index of the latest quarter
      formula: latest(cost_index_quarters.cost_index)
      show: 1
    current_cost_factor:
      formula: latest_index / cost_index
      round: 3

loss-projection:
  title: Loss projection factor
  label: Page D-15
  keys: [coverage]
  rows: experience
  layout: lines
  columns:
    quarterly_change:
      title: Fitted quarterly change in the cost index
      formula: exponential_trend(cost_index_quarters.cost_index, latest = loss_trend_fit_quarters)
      round: 3
      unit: change
    annual_factor:
      formula: (1 + quarterly_change) ^ 4
      round: 3
    adjustment_factor:
      formula: 1 + loss_trend_adjustment
      show: 3
    adjusted_annual_factor:
      formula: annual_factor * adjustment_factor
      round: 3
    projection_months:
      title: Months of projection
      formula: trend_periods.loss_months
    loss_projection_factor:
      formula: adjusted_annual_factor ^ (projection_months / 12)
      round: 3

pure-premiums:
  title: Pure premiums
  label: Page D-16
  page: Pure premiums and their annual change
  note: Support for the loss trend adjustment.
  keys: [coverage, basis, year]
  rows:
    - from: year_weights
      each:
        basis: if(coverage = "ec", "excluding_hurricane", "all")
    - from: year_weights
      each:
        basis: [excluding_catastrophes]
      where: coverage = "ec"
  layout: lines
  split: [coverage, basis]
  columns:
    losses:
      formula: if(basis = "excluding_catastrophes", noncatastrophe_losses.incurred_losses, statewide_experience.adjusted_losses)
      unit: dollars
    earned_exposure:
      title: Earned house years
      formula: experience.earned_exposure
    loss_cost:
      title: Pure premium
      formula: losses / earned_exposure
      round: 2
      unit: dollars
  charts:
    fit:
      title: Pure premiums, with their exponential fit
      x: year
      points: loss_cost
      lines:
        Fitted: exponential_fit(loss_cost, over = year)

pure-premium-trend:
  title: Annual change in pure premiums and in the cost index
  label: Page D-16
  page: Pure premiums and their annual change
  keys: [coverage, basis]
  rows: pure_premiums
  columns:
    fitted_change:
      title: Pure premiums, fitted
      formula: exponential_trend(pure_premiums.loss_cost)
      show: 4
      unit: change
    index_change:
      title: Cost index
      formula: loss_projection.annual_factor - 1
      show: 4
      unit: change

trended-losses:
  title: Loss trend factors applied, and trended losses with LAE
  label: Page E-11
  note: Support only. Unlike the indication, this keeps the actual hurricane losses and has no excess factor.
  keys: [coverage, year]
  rows: year_weights
  split: [coverage]
  columns:
    incurred_losses: statewide_experience.incurred_losses
    lae_factor:
      title: Trended LAE factor
      formula: trended_expenses.trended_lae_factor
    trend_factor:
      formula: current_cost_factors.current_cost_factor * loss_projection.loss_projection_factor * first_dollar_factor
      round: 3
    trended_losses_with_lae:
      title: Trended losses with LAE
      formula: incurred_losses * lae_factor * trend_factor
      round: 0
      unit: dollars
