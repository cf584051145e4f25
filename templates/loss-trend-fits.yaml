about: Frequency, severity and pure premium from raw counts and amounts, and the trend of each. The fits have the key measure.

parameters:
  data: { about: "The table that lists the points, keyed by the segments and the period" }
  exposure: { about: The earned exposure, default: none }
  claims: { about: The number of claims, default: none }
  losses: { about: The amount of losses, default: none }
  measures: { about: The measures to fit, default: [frequency, severity, pure_premium] }
  weight: { about: The weight of each point, default: none }
  by: { about: The keys that tell one series from another, default: [] }
  period: { about: "The key that names a point: a year, a date, 2016Q3, or a count", default: period }
  per_year: { about: "Points in a year, where they are numbered 1, 2, 3 and not dated", default: none }
  points: { about: "How many of the latest points each fit takes, as a list", default: [] }
  all_points: { about: Whether to fit all the points too, default: { if: $points, then: no, else: yes } }
  linear: { about: Whether to fit a straight line instead of an exponential curve, default: no }
  round: { about: Decimal places of the annual changes, default: none }
  round_frequency: { about: Decimal places of the frequencies that are fitted, default: none }
  round_amounts: { about: Decimal places of the severities and pure premiums that are fitted, default: none }
  keep_going: { about: Whether a fit that is undefined is left blank and reported, default: no }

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
    frequency:
      only_if: [$claims, $exposure]
      formula: claim_count / earned_exposure
      round: $round_frequency
      show: { if: $round_frequency, then: $round_frequency, else: 5 }
    severity:
      only_if: [$losses, $claims]
      formula: losses / claim_count
      round: $round_amounts
      show: { if: $round_amounts, then: $round_amounts, else: 2 }
    pure_premium:
      only_if: [$losses, $exposure]
      formula: losses / earned_exposure
      round: $round_amounts
      show: { if: $round_amounts, then: $round_amounts, else: 2 }

measured-points:
  print: no
  keys: [$by, measure, $period]
  rows: { from: loss-measures, each: { measure: [$measures] } }
  keep_going: $keep_going
  columns:
    observed: loss_measures.{measure}

fits:
  use: trend-fits
  with:
    data: measured-points
    value: loss_measures.{measure}
    weight: $weight
    by: [$by, measure]
    period: $period
    per_year: $per_year
    points: $points
    all_points: $all_points
    linear: $linear
    round: $round
    keep_going: $keep_going
