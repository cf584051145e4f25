about: Frequency, severity and pure premium from raw counts and amounts, and the trend of each. The fits have the key measure.

parameters:
  data: { about: "The table that lists the points, keyed by the segments and the period", finds: trend_data }
  exposure: { about: The earned exposure, kind: amount, default: none }
  claims: { about: The number of claims, kind: count, default: none }
  losses: { about: The amount of losses, kind: amount, default: none }
  frequency_per: { about: "The units of exposure that a frequency is stated for, such as 100", kind: count, range: [1, none], default: none }
  measures:
    about: The measures to fit. By default, those of frequency, severity and pure_premium that the data allow
    default:
      - { if: [$claims, $exposure], then: frequency }
      - { if: [$losses, $claims], then: severity }
      - { if: [$losses, $exposure], then: pure_premium }
  weight: { about: The weight of each point, default: none }
  by: { about: The keys that tell one series from another, finds: defaults.by, default: [] }
  period:
    about: "The key that names a point: a year, a date, 2016Q3, or a count"
    default: { if: $data has key quarter, then: { if: $data has key period, then: period, else: quarter }, else: period }
  per_year: { about: "Points in a year, where they are numbered 1, 2, 3 and the header does not say", default: none }
  rolling: { about: "Add up each run of this many points, such as 4 quarters, before dividing", kind: count, default: none }
  new_book:
    about: Whether there was nothing before the first point, so that the first rolling sums are whole as they stand
    kind: switch
    default: no
  points: { about: "How many of the latest points each fit takes, as a list", default: [] }
  all_points: { about: Whether to fit all the points too, default: { if: $points, then: no, else: yes } }
  windows: { about: "Or else a table with the key window and the columns first and last, each row of which is a fit", default: none }
  first: { about: The first period that a fit may take, default: { if: $windows, then: $windows.first, else: none } }
  last: { about: The last period that it may take, default: { if: $windows, then: $windows.last, else: none } }
  excluded: { about: A selection by the period that is yes for a point to leave out, finds: selections.excluded_point, default: none }
  linear: { about: Whether to fit a straight line instead of an exponential curve, default: no }
  round: { about: Decimal places of the annual changes, finds: defaults.round.ratios, default: none }
  round_frequency: { about: Decimal places of the frequencies that are fitted, default: none }
  round_amounts: { about: Decimal places of the severities and pure premiums that are fitted, finds: defaults.round.per_exposure, default: none }
  keep_going: { about: Whether a fit that is undefined is left blank and reported, default: no }

locals:
  volume: { if: $rolling, then: rolling_earned_exposure, else: earned_exposure } # the columns that are divided
  count: { if: $rolling, then: rolling_claim_count, else: claim_count }
  amount: { if: $rolling, then: rolling_losses, else: losses }
  rolled: { if: $rolling, then: yes, else: no } # the first points then have no sums
  before: { if: $new_book, then: 0, else: none }
  whole: { if: $rolling, then: { if: $new_book, then: none, else: "position(loss_measures.$period) >= $rolling" } }
  show_amounts: { if: $round_amounts, then: $round_amounts, else: 2 }

loss-measures:
  title: Frequency, severity and pure premium
  keys: [$by, $period]
  rows: $data
  split: [$by]
  keep_going: $keep_going
  columns:
    earned_exposure: { only_if: $exposure, formula: $exposure }
    claim_count: { only_if: $claims, formula: $claims }
    losses: { only_if: $losses, formula: $losses }
    rolling_earned_exposure:
      only_if: [$rolling, $exposure]
      title: Rolling exposure
      formula: rolling_sum(earned_exposure, $rolling, before = $before, over = $period)
      optional: $rolled
    rolling_claim_count:
      only_if: [$rolling, $claims]
      formula: rolling_sum(claim_count, $rolling, before = $before, over = $period)
      optional: $rolled
    rolling_losses:
      only_if: [$rolling, $losses]
      formula: rolling_sum(losses, $rolling, before = $before, over = $period)
      optional: $rolled
    frequency:
      only_if: [$claims, $exposure]
      formula: { if: $frequency_per, then: $count / $volume * $frequency_per, else: $count / $volume }
      optional: $rolled
      round: $round_frequency
      show: { if: $round_frequency, then: $round_frequency, else: 5 }
    severity: { only_if: [$losses, $claims], formula: $amount / $count, optional: $rolled, round: $round_amounts, show: $show_amounts }
    pure_premium: { only_if: [$losses, $exposure], formula: $amount / $volume, optional: $rolled, round: $round_amounts, show: $show_amounts }

measured-points:
  print: no
  keys: [$by, measure, $period]
  rows: { from: loss-measures, each: { measure: [$measures] }, where: $whole }
  keep_going: $keep_going
  columns:
    observed: loss_measures.{measure}

fits:
  use: trend-fits
  with:
    data: measured-points
    value: loss_measures.{measure}
    value_title: Observed value
    weight: $weight
    by: [$by, measure]
    period: $period
    per_year: $per_year
    points: $points
    all_points: $all_points
    windows: $windows
    first: $first
    last: $last
    excluded: $excluded
    linear: $linear
    round: $round
    keep_going: $keep_going

checks:
  Years that end in each quarter are not added up again:
    only_if: $rolling
    rows: { from: trend-points, where: is_period($period) }
    holds: trend_points.step * 12 > period_months($period) - 1
    at: $rolling
    message: each point already covers {{ period_months($period) }} months, so rolling sums count months more than once. Leave rolling out
  There are enough points to roll:
    only_if: $rolling
    unless: $new_book
    level: error
    holds: count($data.$period) > $rolling
    at: $rolling
    message: rolling {{ $rolling }} points leaves fewer than two to fit. Give more data, or roll fewer
