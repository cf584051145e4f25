section: Section D, trend

inputs:
  claim_severity:
    file: inputs/claim-severity.csv
    keys: [region, coverage, limit, period_end]
  claim_frequency:
    file: inputs/claim-frequency.csv
    keys: [region, coverage, period_end]
  expense_indices:
    file: inputs/expense-indices.csv
    keys: [index, month]
    columns: { month: period_end }

selections:
  severity_trend:
    by: [coverage, limit]
    value:
      BI: { basic: 2.0%, total: 3.5% }
      PD: { basic: 4.5%, total: 4.5% }
    why: Judgment, informed by the credibility-weighted 12-point and 24-point fits
    source: Section D, Exhibit 2
  frequency_trend:
    by: coverage
    value: { BI: 0.0%, PD: 0.0% }
    why: Judgment, informed by the year-on-year changes in claim frequency
    source: Section D, Exhibit 2
  trend_credibility:
    by: coverage
    value: { BI: 0.10, PD: 0.40 }
    why: The weight of the state's own claims against the multistate data
    remark: The counts behind it are not printed
    source: Section D, Exhibit 2
  expense_trend:
    value: 2.5%
    why: Judgment, informed by a blend of two price indices and the compensation index
    source: Section D, Exhibit 3
  expense_index_weight:
    by: index
    value: { cpi: 25%, cpi-less-energy: 25%, compensation: 50% }
    why: Half the weight goes to compensation, and the two price indices share the rest
    source: Section D, Exhibit 3
  index_points_per_year:
    by: index
    value: { cpi: 12, cpi-less-energy: 12, compensation: 4 }
    why: The price indices are monthly and the compensation index quarterly

assertions:
  The expense index weights sum to 1: sum(expense_index_weight) = 1

loss-trend:
  title: Selected annual loss trend
  label: Section D, Exhibit 2, Sheets 1-2
  keys: [coverage, limit]
  rows: claim_severity
  columns:
    severity_change:
      title: Severity
      formula: severity_trend
      unit: change
    frequency_change:
      title: Frequency
      formula: frequency_trend
      unit: change
    annual_trend:
      formula: compound(severity_change, frequency_change)
      round: 3
      unit: change

severity-trend:
  title: Annual change in claim cost
  label: Section D, Exhibit 2, Sheets 1-6
  note: Each change is the last fitted value over the fitted value four quarters before it.
  keys: [coverage, limit, points]
  rows: severity_trend_fits
  columns:
    state_change:
      title: State
      formula: latest(severity_trend_fits.fitted[region = "state"]) / earliest(severity_trend_fits.fitted[region = "state"], latest = 5) - 1
      round: 3
      unit: change
    multistate_change:
      title: Multistate
      formula: >
        latest(severity_trend_fits.fitted[region = "multistate"])
        / earliest(severity_trend_fits.fitted[region = "multistate"], latest = 5) - 1
      round: 3
      unit: change
    weighted_change:
      title: Credibility weighted
      formula: credibility_weighted(state_change, multistate_change, trend_credibility)
      round: 3
      unit: change
    loss_ratio_change:
      title: With frequency
      formula: compound(weighted_change, frequency_trend)
      round: 3
      unit: change

severity-trend-fits:
  title: Exponential fits to average paid claim cost
  label: Section D, Exhibit 2, Sheets 3-6
  note: The state data are North Carolina voluntary business.
  keys: [region, coverage, limit, points, period_end]
  rows:
    from: claim_severity
    each:
      points: [12, 24]
    where: recency(period_end) <= points
  split: [region, coverage, limit, points]
  columns:
    average_paid_claim:
      formula: average_paid_claim
      unit: dollars
    fitted:
      formula: exponential_fit(average_paid_claim, over = period_end, latest = points, intercept_places = 6)
      round: 2
      unit: dollars
  charts:
    fits:
      title: Average paid claim cost, with its fits
      x: period_end
      split: [region, coverage, limit]
      points: average_paid_claim
      lines: fitted

frequency-changes:
  title: Annual change in claim frequency
  label: Section D, Exhibit 2, Sheets 8-10
  keys: [region, coverage, period_end]
  rows: claim_frequency
  split: [region, coverage]
  columns:
    claim_frequency: claim_frequency
    annual_change:
      formula: claim_frequency / claim_frequency[period_end = end_of_month(add_months(period_end, -12))] - 1
      optional: yes
      round: 3
      unit: change

expense-trend-fits:
  title: Fits to the expense indices
  label: Section D, Exhibit 3, Sheets 2-4
  keys: [index, years]
  key_titles: { years: Years fitted }
  rows:
    from: expense_indices
    each:
      years: [4, 3, 2, 1]
  layout: lines
  split: [index]
  columns:
    points: years * index_points_per_year
    annual_rise:
      title: Annual rise of the straight line
      formula: index_points_per_year * slope(expense_indices.value, latest = points)
      says: The rise in one year of the least-squares straight line through the latest {points} values of the index
      show: 4
    linear_end_point_change:
      title: Straight line, change at the end point
      formula: annual_rise / latest(linear_fit(expense_indices.value, over = month, latest = points))
      says: "{annual_rise} / (the last point on the least-squares straight line through the latest {points} values of the index)"
      round: 4
      unit: change
    linear_mid_point_change:
      title: Straight line, change at the mid point
      formula: annual_rise / mean(expense_indices.value, latest = points)
      round: 4
      unit: change
    exponential_change:
      title: Exponential curve, annual change
      formula: exponential_trend(expense_indices.value, per_year = index_points_per_year, latest = points)
      says: The annual change along the exponential curve fitted to the latest {points} values of the index
      round: 4
      unit: change
    linear_correlation:
      title: Straight line, correlation
      formula: correlation(expense_indices.value, latest = points)
      round: 2
    exponential_correlation:
      title: Exponential curve, correlation
      formula: correlation(ln(expense_indices.value), latest = points)
      round: 2
  totals:
    row: { index: combined }
    formulas:
      exponential_change: weighted_mean(exponential_change, expense_index_weight)

expense-index-averages:
  title: Average expense indices and current cost factors
  label: Section D, Exhibit 3, Sheet 2
  keys: [index, period_end]
  rows:
    from: expense_indices
    each:
      last_month: max(expense_indices.month, over = [index, month])
      period_end: range(add_months(last_month, -30), last_month, 6)
  layout: lines
  split: [index]
  columns:
    average_index:
      formula: mean(expense_indices.value, where = month <= period_end, latest = index_points_per_year)
      says: The average of the index over the year that ends on this date
      round: 2
    current_cost_factor:
      formula: latest(expense_indices.value) / average_index
      round: 2
  totals:
    row: { index: combined }
    formulas:
      current_cost_factor: weighted_mean(current_cost_factor, expense_index_weight)
