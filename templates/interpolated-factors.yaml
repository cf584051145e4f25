about: >
  Factors to ultimate for amounts at ages that the triangle or an outside pattern does not have: part years, and
  valuations off the usual cycle.

parameters:
  rows: { about: The table that lists the origins or the ages, finds: experience }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  origin: { about: "The key that names a row: the origin period, or else an age", default: { if: $rows has key origin, then: origin, else: year } }
  valuation: { about: "The valuation date, from which each origin's age follows", kind: date, finds: selections.valuation_date, default: none }
  age:
    about: The age of each row in months, unless there is a selection valuation_date
    default: { if: $valuation, then: "age_at($origin, $valuation, year_end = $year_end)" }
  pattern: { about: The factors to ultimate by age_months, default: development_factors.ldf }
  interpolation: { about: How factors are interpolated, choices: [linear, exponential], default: none }
  part_year:
    about: Whether an accident period that has not ended is developed as a whole, or only as far as it has elapsed
    choices: [whole, elapsed]
    default: none
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  round: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  show: { about: Decimal places that factors show, default: { if: $round, then: $round, else: 4 } }

locals:
  at_age: interpolated_factor(age, age_months, $pattern, curve = $interpolation, over = age_months)

interpolated-factors:
  title: Interpolated factors to ultimate
  keys: [$by, $origin]
  rows: $rows
  split: [$by]
  columns:
    age: { title: Age in months, formula: $age, unit: plain }
    share_elapsed:
      only_if: $part_year = elapsed
      title: Share of the period that has elapsed
      says: "{age} divided by the months in the period, but at most 100%."
      formula: min(1, age / period_months($origin))
      unit: percent
      show: 3
    ldf:
      title: Factor to ultimate
      formula: { if: $part_year = elapsed, then: $at_age * share_elapsed, else: $at_age }
      round: $round
      show: $show

checked:
  unless: $pattern mentions development_factors
  use: pattern-checks
  with: { rows: interpolated-factors, by: $by, pattern: $pattern, oldest: max(interpolated_factors.age) }

checks:
  Each origin has begun by the valuation date:
    only_if: [$valuation, $age mentions age_at]
    level: error
    keys: [$by, $origin]
    rows: $rows
    holds: $valuation >= period_start($origin, year_end = $year_end)
    at: $valuation
    message: "{{ $origin }} begins after the valuation date of {{ $valuation }}. Correct the date, or leave that period out"
  A part year is developed as far as its premium goes:
    unless: $part_year
    rows: interpolated-factors
    holds: not(is_period($origin)) or interpolated_factors.age >= period_months($origin)
    message: >
      {{ $origin }} is only {{ interpolated_factors.age }} months old, and its factor gives the losses of the whole period. Write part_year: elapsed
      if its premium is for those months alone, or part_year: whole
  The pattern reaches each age:
    level: note
    rows: interpolated-factors
    holds: interpolated_factors.age <= max(age_months, where = known($pattern), over = age_months) or interpolated_factors.ldf = 1
    message: "{{ $origin }} is older than the pattern's last age, so it takes that age's factor of {{ interpolated_factors.ldf }}"
