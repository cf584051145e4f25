about: Expense ratios to premium, each split into a fixed and a variable part. The totals are at category = "total".

parameters:
  rows: { about: "The table that lists the expenses, keyed by the segments and the category" }
  by: { about: The keys of the segments, default: [] }
  category: { about: The key that names an expense, default: category }
  ratio: { about: Its ratio to premium, default: $rows.ratio }
  fixed_share: { about: The share of it that does not vary with premium, default: $rows.fixed_share }
  round: { about: Decimal places of each part, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

expense-provisions:
  title: Expense provisions
  keys: [$by, $category]
  rows: $rows
  split: [$by]
  columns:
    ratio: { title: Ratio to premium, formula: $ratio, show: $show, unit: percent }
    fixed_share: { formula: $fixed_share, show: 3, unit: percent }
    fixed_expense: { formula: ratio * fixed_share, round: $round, show: $show, unit: percent }
    variable_expense: { formula: ratio * (1 - fixed_share), round: $round, show: $show, unit: percent }
  totals:
    row: { $category: total }
    sum: [ratio, fixed_expense, variable_expense]

assertions:
  Each expense ratio and fixed share is at most 100%, and no share is negative:
    rows: expense-provisions
    holds: expense_provisions.ratio < 1 and expense_provisions.fixed_share = cap(expense_provisions.fixed_share, 0, 1)
