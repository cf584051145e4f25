section: Section D, expenses

inputs:
  underwriting_expenses:
    file: inputs/underwriting-expenses.csv
    keys: [coverage, year]
  loss_adjustment_expenses:
    file: inputs/loss-adjustment-expenses.csv
    keys: [coverage, year]
  dividends_paid:
    file: inputs/dividends.csv
    keys: [coverage, year]
  deviation_premiums:
    title: Manual and written premium
    file: inputs/deviation-premiums.csv
    keys: [coverage, year]

selections:
  expense_years:
    title: Years of underwriting expenses averaged
    value: 3
    why: Trend runs from the middle year
    source: Pages D-25 and D-27
  lae_years:
    title: Years of LAE averaged
    value: 5
    why: Trend runs from the middle year
    source: Pages D-26 and D-28
  dividend_provision:
    by: coverage
    value: { fire: 0.4%, ec: 0.8% }
    why: Judgment, informed by the average ratio of dividends to premium
    source: Pages D-25 and D-27
  contingency_provision:
    by: coverage
    value: { fire: 1.0%, ec: 1.0% }
    why: Judgment
    remark: No calculation is printed
    source: Pages D-25 and D-27
  profit_provision:
    title: Underwriting profit provision
    by: coverage
    value: { fire: 8.5%, ec: 8.5% }
    why: Selected by the bureau, and tested against the cost of equity in the profit testimony
    source: Pages D-25 and D-27

expense-ratios:
  title: Underwriting expense ratios
  label: Pages D-25 and D-27
  page: Expenses and dividends
  note: The averages are of the rounded ratios.
  keys: [coverage, year]
  rows:
    from: underwriting_expenses
    where: recency(year) <= expense_years
  layout: lines
  split: [coverage]
  columns:
    written_premium:
      formula: written_premium
      unit: dollars
    earned_premium_current_level:
      title: Earned premium at current level
      formula: earned_premium_current_level
      unit: dollars
    commission_paid:
      title: Commission and brokerage
      formula: underwriting_expenses.commission
      unit: dollars
    other_acquisition_paid:
      title: Other acquisition expense
      formula: underwriting_expenses.other_acquisition
      unit: dollars
    general_paid:
      title: General expense
      formula: underwriting_expenses.general
      unit: dollars
    taxes_paid:
      title: Taxes, licenses and fees
      formula: underwriting_expenses.taxes
      unit: dollars
    commission:
      title: Commission ratio
      formula: commission_paid / written_premium
      round: 3
    other_acquisition:
      title: Other acquisition ratio
      formula: other_acquisition_paid / earned_premium_current_level
      round: 3
    general:
      title: General expense ratio
      formula: general_paid / earned_premium_current_level
      round: 3
    taxes:
      title: Tax ratio
      formula: taxes_paid / written_premium
      round: 3
  totals:
    - row: { year: average }
      formulas:
        commission: mean(commission)
        other_acquisition: mean(other_acquisition)
        general: mean(general)
        taxes: mean(taxes)
    - row: { year: selected }
      formulas:
        commission: commission[year = "average"]
        other_acquisition: other_acquisition[year = "average"]
        general: general[year = "average"]
        taxes: taxes[year = "average"]

dividend-ratios:
  title: Dividend ratios
  label: Pages D-25 and D-27
  page: Expenses and dividends
  note: Support for the dividend provision.
  keys: [coverage, year]
  rows: dividends_paid
  split: [coverage]
  columns:
    written_premium:
      formula: written_premium
      unit: dollars
    dividends:
      formula: dividends_paid.dividends
      unit: dollars
    dividend_ratio:
      formula: dividends / written_premium
      show: 4
      unit: percent
  totals:
    row: { year: average }
    formulas:
      dividend_ratio: mean(dividend_ratio)

variable-expense-provisions:
  title: Expected loss and fixed expense ratio
  label: Pages D-25 and D-27
  page: Expenses and dividends
  keys: [coverage]
  rows: experience
  layout: lines
  columns:
    commission:
      title: Commission and brokerage
      formula: expense_ratios.commission[year = "selected"]
      unit: percent
    taxes:
      title: Taxes, licenses and fees
      formula: expense_ratios.taxes[year = "selected"]
      unit: percent
    commission_and_taxes:
      formula: commission + taxes
      show: 3
      unit: percent
    dividends: { formula: dividend_provision, show: 3, unit: percent }
    contingencies: { formula: contingency_provision, show: 3, unit: percent }
    profit: { formula: profit_provision, show: 3, unit: percent }
    total_variable:
      title: Total variable provisions
      formula: commission_and_taxes + dividends + contingencies + profit
      show: 3
      unit: percent
    expected_loss_and_fixed_expense_ratio:
      formula: 1 - total_variable
      show: 3
      unit: percent

lae-ratios:
  title: Loss adjustment expense ratios
  label: Pages D-26 and D-28
  keys: [coverage, year]
  rows:
    from: loss_adjustment_expenses
    where: recency(year) <= lae_years
  split: [coverage]
  columns:
    allocated_lae:
      title: Allocated LAE
      formula: allocated_lae
      unit: dollars
    unallocated_lae:
      title: Unallocated LAE
      formula: unallocated_lae
      unit: dollars
    total_lae:
      title: Total LAE
      formula: allocated_lae + unallocated_lae
      unit: dollars
    incurred_losses:
      formula: incurred_losses
      unit: dollars
    lae_ratio:
      title: LAE ratio
      formula: total_lae / incurred_losses
      round: 3
  totals:
    - row: { year: average }
      formulas:
        lae_ratio: mean(lae_ratio)
    - row: { year: average_excluding_high_low }
      formulas:
        lae_ratio: mean_without_extremes(lae_ratio)
    - row: { year: selected }
      formulas:
        lae_ratio: lae_ratio[year = "average_excluding_high_low"]

trended-expenses:
  title: Trended expense provisions
  label: Page D-29
  keys: [coverage]
  rows: experience
  layout: lines
  columns:
    lae_year:
      title: Middle year of the LAE data
      formula: mean(lae_ratios.year)
      unit: plain
    quarterly_slope:
      title: Quarterly slope of the logarithm of the cost index
      formula: slope(ln(cost_index_quarters.cost_index), latest = loss_trend_fit_quarters)
      round: 4
    projection_months:
      title: Months of loss projection
      formula: trend_periods.loss_months
    current_cost_factor:
      title: Current cost factor of that year
      formula: current_cost_factors.current_cost_factor[year = lae_year]
    loss_trend_factor:
      formula: exp(quarterly_slope * projection_months / 3) * trend_factor(loss_trend_adjustment, projection_months / 12) * current_cost_factor
      round: 3
      note: It is projected afresh here, with other rounding than in the loss projection factor.
    lae_trend_months:
      title: Months of LAE trend
      formula: months_between(date(lae_year, 7, 1), trend_effective_date, "half") + trend_periods.months_to_loss
    lae_trend_factor:
      title: LAE trend factor
      formula: trend_factor(expense_trend, lae_trend_months / 12)
      round: 3
    trended_lae_factor:
      title: Trended LAE factor
      formula: 1 + lae_ratios.lae_ratio[year = "selected"] * lae_trend_factor / loss_trend_factor
      round: 3
    expense_year:
      title: Middle year of the expense data
      formula: mean(expense_ratios.year)
      unit: plain
    premium_annual_factor:
      title: Annual premium trend factor
      formula: sum_product(1 + premium_trend.selected_change, premium_trend.premium_share)
      round: 3
    current_amount_factor:
      title: Current amount factor of that year
      formula: current_cost_amount_factors.current_amount_factor[year = expense_year]
    premium_trend_factor:
      formula: premium_annual_factor ^ (trend_periods.premium_months / 12) * current_amount_factor
      round: 3
      note: It is projected afresh here, with other rounding than in the premium projection factor.
    expense_trend_months:
      title: Months of expense trend
      formula: months_between(date(expense_year, 7, 1), trend_effective_date, "half") + trend_periods.months_to_writing
    expense_trend_factor:
      formula: trend_factor(expense_trend, expense_trend_months / 12)
      round: 3
    trended_general_ratio:
      title: Trended general expense ratio
      formula: expense_ratios.general[year = "selected"] * expense_trend_factor / premium_trend_factor
      round: 3
    trended_other_acquisition_ratio:
      formula: expense_ratios.other_acquisition[year = "selected"] * expense_trend_factor / premium_trend_factor
      round: 3
    trended_fixed_expense_ratio:
      formula: trended_general_ratio + trended_other_acquisition_ratio
      show: 3
    latest_base_rate:
      title: Latest year's average base rate
      formula: latest(average_base_rates.base_rate)
      show: 2
      unit: dollars
    fixed_expense:
      title: Fixed expense per policy
      formula: trended_fixed_expense_ratio * latest_base_rate
      round: 2
      unit: dollars

deviations:
  title: Average deviation from manual premium
  label: Page D-35
  note: Support for the selected deviation. The premiums add the FAIR Plan and the Beach Plan to the voluntary market.
  keys: [coverage, year]
  rows: deviation_premiums
  split: [coverage]
  columns:
    manual_premium:
      formula: residual_manual_premium + voluntary_manual_premium
      unit: dollars
    written_premium:
      formula: residual_written_premium + voluntary_written_premium
      unit: dollars
    deviation:
      formula: 1 - written_premium / manual_premium
      show: 4
      unit: percent
  totals:
    row: { year: average }
    formulas:
      deviation: mean(deviation)
