about: >
  On-level factors where there is no rate history, or where rates are set by judgment: the current average premium over
  each period's. The factors take in every drift in average premium to date, so premium needs no trend up to that date.

parameters:
  rows: { about: "The table that lists the segments and years, such as the experience", finds: experience }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  year: { about: The key that names the period, default: year }
  premium: { about: The premium of each period, kind: amount, default: $rows.earned_premium }
  exposure: { about: The exposure that goes with it, kind: amount, default: $rows.earned_exposure }
  current:
    about: The average premium at current rates. By default, the latest period's
    kind: amount
    finds: selections.current_average_premium
    default: none
  round_averages: { about: Decimal places of the average premiums, finds: defaults.round.per_exposure, default: none }
  round: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  at_current_rates: { if: $current, then: $current, else: "latest(average_premium, over = $year)" }

on-level-factors:
  title: On-level factors from average premium
  keys: [$by, $year]
  rows: $rows
  split: [$by]
  columns:
    premium: { formula: $premium, show: 0, unit: dollars }
    exposure: $exposure
    average_premium:
      formula: if(premium > 0 and exposure > 0, premium / exposure, refuse("an average needs premium and exposure above zero"))
      says: "{premium / exposure}"
      round: $round_averages
      show: { if: $round_averages, then: $round_averages, else: 2 }
    change: { formula: "average_premium / previous(average_premium, over = $year) - 1", optional: yes, unit: change, show: 3 }
    rate_level: { formula: "average_premium / earliest(average_premium, over = $year)", show: $show }
    current_average_premium: { formula: $at_current_rates, show: { if: $round_averages, then: $round_averages, else: 2 } }
    on_level_factor: { title: On-level factor, formula: current_average_premium / average_premium, round: $round, show: $show }
    on_level_premium: { title: On-level premium, formula: premium * on_level_factor, show: 0, unit: dollars }
  totals:
    - only_if: $current
      row: { $year: current }
      formulas:
        average_premium: latest(current_average_premium)
        change: latest(current_average_premium) / latest(average_premium) - 1
        rate_level: latest(current_average_premium) / earliest(average_premium)
        on_level_factor: 1

checks:
  The current average premium is like those of the experience:
    rows: on-level-factors
    holds: on_level_factors.on_level_factor > 1 / 3 and on_level_factors.on_level_factor < 3
    at: { if: $current, then: $current, else: $premium }
    message: >
      the average premium of {{ $year }} is {{ on_level_factors.average_premium }}, and the current one is
      {{ on_level_factors.current_average_premium }}. Check that the two are for the same unit of exposure and the same term
