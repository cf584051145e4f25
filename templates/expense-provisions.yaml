about: Expense ratios to premium, each split into a fixed and a variable part. The totals are at category = "total".

parameters:
  rows: { about: "The table that lists the expenses, keyed by the segments and the category", finds: expenses }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  category: { about: The key that names an expense, default: category }
  ratio: { about: Its ratio to premium, kind: ratio, range: [-10%, 50%], default: $rows.ratio }
  fixed_share: { about: The share of it that does not vary with premium, kind: share, default: $rows.fixed_share }
  round: { about: Decimal places of each part, finds: defaults.round.ratios, default: none }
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

checks:
  Profit is not among the expenses:
    level: note
    rows: expense-provisions
    holds: not(mentions($category, "profit", "contingency", "contingencies"))
    at: $ratio
    message: '"{{ $category }}" is counted as an expense, so leave it out of the profit provision'
