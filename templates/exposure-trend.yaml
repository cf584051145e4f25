about: >
  Trend in an exposure that grows with prices, such as payroll, sales or amount of insurance. Its history brings each year
  to the latest level, and a selected annual trend goes on from there. Without a history, that trend is the only step.

parameters:
  of: { about: "What is trended, for the titles, such as Wage or Amount of insurance", default: Exposure }
  trend:
    about: The annual trend from the latest level on
    finds: [selections.exposure_trend, selections.wage_trend, selections.amount_of_insurance_trend]
  level: { about: "Each year's average, such as the average weekly wage, or an index", kind: factor, range: [0.25, none], default: none }
  change: { about: Or else each year's change from the year before, kind: change, range: [-25%, 30%], default: none }
  rows: { about: "The table that lists the experience, keyed by the segments and the year", finds: experience }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  history: { about: "The table that lists the levels, which may run later than the experience", default: $rows }
  history_by: { about: The keys by which the levels differ, default: $by }
  year: { about: The key that names the period in both, default: year }
  effective_date:
    about: The day on which the new rates take effect
    finds: [defaults.effective_date, selections.effective_date]
  term: { about: The policy term in months, finds: [defaults.term, selections.policy_term_months], default: 12 }
  months_in_effect:
    about: How long the new rates will be used
    finds: [defaults.months_in_effect, selections.months_in_effect]
    default: 12
  basis: { about: "The word calendar or policy. By default the header of the years decides", finds: defaults.basis, default: none }
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  round: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }

locals:
  has_history: { if: $level, then: yes, else: $change }
  kind_of_year: { if: $basis, then: '"$basis"', else: 'period_basis($year, "calendar")' }
  show: { if: $round, then: $round, else: 4 }

exposure-levels:
  only_if: $has_history
  title: $of levels
  keys: [$history_by, $year]
  rows: $history
  split: [$history_by]
  columns:
    average_date:
      formula: >
        months_after(period_start($year, year_end = $year_end),
        months_to_average_date(period_months($year, year_end = $year_end), $term, "loss", $kind_of_year))
      says: The middle of the year, or half a policy term later if it is a policy year
    change: { unless: $level, title: Change from the year before, formula: $change, when: position($year) > 1, unit: change }
    level:
      title: $of level
      formula: { if: $level, then: $level, else: "if(position($year) = 1, 1, level[$year = $year - 1] * (1 + change))" }
      round: { if: $level, then: none, else: $round }
      show: { if: $level, then: none, else: $show }
    to_latest: { title: Factor to the latest level, formula: "latest(level, over = $year) / level", round: $round, show: $show }

factors:
  use: trend-factors
  prefix: exposure-
  with:
    rows: $rows
    by: $by
    year: $year
    effective_date: $effective_date
    term: $term
    months_in_effect: $months_in_effect
    basis: $basis
    year_end: $year_end
    round: $round
    trend: $trend
    past_factor: { if: $has_history, then: exposure_levels.to_latest }
    pivot_date: { if: $has_history, then: "latest(exposure_levels.average_date, over = $year)" }
  exhibits:
    trend-factors: { title: $of trend factors }
