about: >
  Expense provisions from several years of expenses and premium, as in the Insurance Expense Exhibit: each year's ratio,
  the averages, and the selected ratio split into a fixed and a variable part.

parameters:
  rows: { about: "The table that lists the years, with a column of amounts for each category", finds: expense_history }
  by: { about: The keys by which the history differs, default: [] }
  year: { about: The key that names the period, default: year }
  categories: { about: "Those columns, as a list" }
  left_out: { about: "The other columns of numbers, which are not to count. One that is in neither list draws a warning", default: [] }
  on_earned: { about: "The categories that are ratios to earned premium. The others are ratios to written premium", default: [general] }
  written_premium: { about: The written premium of a year, kind: amount, default: $rows.written_premium }
  earned_premium: { about: Its earned premium, kind: amount, default: $rows.earned_premium }
  average: { about: The average of the years' ratios that is selected, choices: [simple, weighted], default: simple }
  selected: { about: A selection by category that replaces the average, kind: ratio, range: [0%, 50%], pick: yes, finds: selections.selected_expense_ratio, default: none }
  fixed_share: { about: The share of a category that does not vary with premium, kind: share, pick: yes, finds: selections.fixed_share, default: 0 }
  round: { about: Decimal places of the ratios, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  unlisted: other_amounts("$rows", "$categories", "$left_out", header_of($written_premium), header_of($earned_premium))
  usual: median(expense_ratios.ratio, over = $year)
  history_ends: max(period_last_day($rows.$year), rows = $rows)
  experience_ends: max(period_last_day(experience.year), rows = experience)
  averaged: { if: $average = weighted, then: 'expense_ratios.ratio[$year = "weighted"]', else: 'expense_ratios.ratio[$year = "average"]' }

expense-bases:
  print: no
  keys: [earned_category]
  rows: { each: { earned_category: [none of them, $on_earned] } }
  columns: { listed: yes }

expense-ratios:
  title: Expenses by year
  keys: [$by, category, $year]
  rows: { from: $rows, each: { category: [$categories] } }
  layout: grid
  split: [$by]
  columns:
    amount: { title: Expense, formula: "$rows.{category}", says: "The amount of each category, from the expense history", show: 0, unit: dollars }
    premium:
      title: Premium that it is measured against
      formula: if(known(expense_bases.listed[earned_category = category]), $earned_premium, $written_premium)
      says: { if: $on_earned, then: "Earned premium for $on_earned; written premium for the others", else: Written premium }
      show: 0
      unit: dollars
    ratio: { title: Ratio to premium, formula: amount / premium, round: $round, show: $show, unit: percent }
  totals:
    - { row: { $year: average }, formulas: { ratio: mean(ratio) } }
    - { row: { $year: weighted }, formulas: { ratio: sum(amount) / sum(premium) } }
    - { row: { category: total }, sum: [amount, ratio] }
    - { row: { category: total, $year: average }, formulas: { ratio: 'sum(ratio[$year = "average"])' } }
    - { row: { category: total, $year: weighted }, formulas: { ratio: 'sum(ratio[$year = "weighted"])' } }

provisions:
  use: expense-provisions
  with:
    rows: expense-ratios
    by: $by
    ratio: { if: $selected, then: "first_known($selected, $averaged)", else: $averaged }
    fixed_share: $fixed_share
    round: $round
    show: $show

checks:
  No column of expenses is left out:
    holds: $unlisted = ""
    message: >-
      the expense history also has {{ $unlisted }}, which the provisions leave out. List each under categories, or under left_out if that
      is meant
  The expenses are a usual share of premium:
    keys: [$by, $year]
    rows: expense-ratios
    holds: sum(expense_ratios.ratio) >= 3% and sum(expense_ratios.ratio) <= 75%
    at: $written_premium
    message: the expenses of {{ $year }} are {{ sum(expense_ratios.ratio) }} of premium. They are usually 3% to 75%. Check that both are in the same units
  No year's expense is out of all proportion to the others:
    rows: expense-ratios
    holds: $usual < 1% or expense_ratios.ratio > $usual / 10 and expense_ratios.ratio < $usual * 10
    at: expense_ratios.amount
    message: '{{ category }} is {{ expense_ratios.ratio }} of premium in {{ $year }}, far from the other years. Check that amount and its units'
  The expenses are about as recent as the experience:
    optional: yes
    holds: months_between($history_ends, $experience_ends) < 30
    message: the expense history ends on {{ $history_ends }}, but the experience runs to {{ $experience_ends }}. Add the later years
