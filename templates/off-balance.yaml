about: >
  The off-balance of a change in relativities: the factor on the base rate that makes the new relativities revenue
  neutral, or meet a target, and the change that each level then sees. Give premium or exposure.

parameters:
  rows: { about: "The table that lists the levels, keyed by the segments and the key" }
  key: { about: The key that names a level, default: class }
  by: { about: The keys of the segments. Each is balanced on its own, finds: defaults.by, default: [] }
  current: { about: The relativity in force, kind: factor, range: [0.02, 50], default: $rows.current_relativity }
  proposed: { about: The new relativity, kind: factor, range: [0.02, 50], default: $rows.proposed_relativity }
  premium: { about: "Premium at current rates, which reflects the other rating variables too", kind: amount, default: none }
  exposure: { about: "Or else exposure, which does not", default: none }
  target: { about: The overall change to meet, kind: change, default: 0 }
  base_rate: { about: The base rate in force, kind: amount, default: none }
  round: { about: Decimal places of the averages and factors, finds: defaults.round.factors, default: none }
  round_ratios: { about: Decimal places of the changes, finds: defaults.round.ratios, default: none }
  round_amounts: { about: Decimal places of the premium, finds: defaults.round.amounts, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  weight: { if: $premium, then: base_premium, else: earned_exposure } # the column that weights the relativities
  show_ratios: { if: $round_ratios, then: $round_ratios, else: $show }
  moved: balanced_changes.proposed_relativity / balanced_changes.current_relativity
  distance: max($moved, 1 / $moved) # of the move from none
  round_cents: { if: $round_amounts, then: 2, else: none }

balanced-changes:
  title: Changes after the off-balance
  keys: [$by, $key]
  rows: $rows
  split: [$by]
  columns:
    earned_premium: { only_if: $premium, title: Premium at current rates, formula: $premium, show: 0, unit: dollars }
    earned_exposure:
      unless: $premium
      formula: { if: $exposure, then: $exposure, else: 'refuse("give the template premium or exposure")' }
    current_relativity:
      formula: $current
      show: $show
    base_premium:
      only_if: $premium
      title: Premium at the base level
      formula: earned_premium / current_relativity
      round: $round_amounts
      show: 0
      unit: dollars
    proposed_relativity: { formula: $proposed, show: $show }
    indicated_change:
      title: Change in premium
      formula: proposed_relativity / current_relativity * off_balance.base_rate_factor - 1
      round: $round_ratios
      show: $show_ratios
      unit: change
    proposed_rate:
      only_if: $base_rate
      formula: off_balance.proposed_base_rate * proposed_relativity
      show: 2
      unit: dollars

off-balance:
  title: Off-balance
  keys: [$by]
  rows: { if: $by, then: balanced-changes }
  layout: lines
  columns:
    average_current_relativity:
      formula: weighted_mean(balanced_changes.current_relativity, balanced_changes.$weight)
      round: $round
      show: $show
    average_proposed_relativity:
      formula: weighted_mean(balanced_changes.proposed_relativity, balanced_changes.$weight)
      round: $round
      show: $show
    off_balance_factor:
      title: Off-balance factor on the base rate
      formula: average_current_relativity / average_proposed_relativity
      round: $round
      show: $show
    target_change: { title: Overall change, formula: $target, show: $show_ratios, unit: change }
    base_rate_factor:
      title: Factor on the base rate
      formula: off_balance_factor * (1 + target_change)
      round: $round
      show: $show
    current_base_rate: { only_if: $base_rate, formula: $base_rate, show: 2, unit: dollars }
    proposed_base_rate: { only_if: $base_rate, formula: current_base_rate * base_rate_factor, round: $round_cents, show: 2, unit: dollars }

assertions:
  Every proposed relativity is above zero, and no weight is negative:
    rows: balanced-changes
    holds: balanced_changes.proposed_relativity > 0 and balanced_changes.$weight >= 0

checks:
  No relativity moves out of all proportion to the others:
    rows: balanced-changes
    holds: max($moved, over = $key) < 8 * min($moved, over = $key) or $distance < max($distance, over = $key)
    at: $proposed
    message: >-
      the relativity of $key {{ $key }} goes from {{ balanced_changes.current_relativity }} to {{ balanced_changes.proposed_relativity }},
      which is out of all proportion to the others. Check its decimal point, and that it is a relativity and not a change
  The rows are the levels of one variable:
    only_if: $rows has column variable
    keys: [$by]
    rows: balanced-changes
    holds: all($rows.variable = earliest($rows.variable, over = $key))
    message: the rows belong to several variables, so the book is counted once for each. Balance each on its own, with --by variable (by in a filing)
