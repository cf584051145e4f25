section: Section D, expense trend

inputs:
  expense_indices:
    file: inputs/expense-indices.csv
    keys: [index, month]
    columns: { month: period_end }

selections:
  expense_trend:
    title: Annual expense trend
    value: 2.0%
    why: Judgment, informed by a blend of two price indices and the compensation index
    source: Page D-24, line 7
  expense_index_weight:
    by: index
    value: { cpi_all_items: 25%, cpi_less_energy: 25%, compensation: 50% }
    why: Half the weight goes to compensation, and the two price indices share the rest
    source: Page D-24, note d
  index_points_per_year:
    by: index
    value: { cpi_all_items: 12, cpi_less_energy: 12, compensation: 4 }
    why: The price indices are monthly and the compensation index quarterly
    source: Page D-23

assertions:
  The expense index weights sum to 1: sum(expense_index_weight) = 1

expense-trend-fits:
  title: Exponential fits to the expense indices
  label: Page D-24, lines 1-4
  note: Support for the expense trend.
  keys: [index, months]
  key_titles: { months: Months fitted }
  rows:
    from: expense_indices
    each:
      months: [48, 36, 24, 12]
  layout: grid
  columns:
    annual_change:
      formula: exponential_trend(expense_indices.value, per_year = index_points_per_year, latest = index_points_per_year * months / 12)
      says: The annual change along the exponential curve fitted to the index over the latest months, as many as are shown
      show: 4
      unit: change
  totals:
    row: { index: combined }
    formulas:
      annual_change: weighted_mean(annual_change, expense_index_weight)

expense-index-factors:
  title: Average expense indices and current cost factors
  label: Page D-24, lines 5-6
  keys: [index, period_end]
  key_titles: { period_end: Year ending }
  rows:
    from: expense_indices
    each:
      last_month: max(expense_indices.month, over = [index, month])
      period_end: range(add_months(last_month, -30), last_month, 6)
  layout: grid
  columns:
    average_index:
      formula: mean(expense_indices.value, where = month <= period_end, latest = index_points_per_year)
      says: The average of the index over the year that ends on this date
      show: 2
    current_cost_factor:
      formula: latest(expense_indices.value) / average_index
      show: 3
  totals:
    row: { index: combined }
    formulas:
      current_cost_factor: weighted_mean(current_cost_factor, expense_index_weight)
