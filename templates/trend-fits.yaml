about: >
  Least-squares trend of a series, or of several, with R-squared and fitted values. Each fit takes the latest points, or
  any window from one period to another.

parameters:
  data: { about: "The table that lists the points, keyed by the segments and the period", finds: trend_data }
  value: { about: The figure to fit, default: { if: $series, then: "$data.{series}" } }
  series: { about: "Or else several columns of the data, as a list. The fits then have the key series", default: [] }
  value_title: { about: What a reader calls it, default: Observed }
  value_places: { about: Decimal places that it shows, default: none }
  weight: { about: The weight of each point, default: none }
  by: { about: The keys that tell one series from another, finds: defaults.by, default: [] }
  period:
    about: "The key that names a point: a year, a date, 2016Q3, or a count"
    default: { if: $data has key quarter, then: { if: $data has key period, then: period, else: quarter }, else: period }
  per_year: { about: "Points in a year, where they are numbered 1, 2, 3 and the header does not say", kind: count, default: none }
  rolling: { about: "Fit the mean of each run of this many points, such as 4 quarters, to take out seasons", kind: count, default: none }
  points: { about: "How many of the latest points each fit takes, as a list", default: [] }
  all_points: { about: Whether to fit all the points too, kind: switch, default: { if: $points, then: no, else: yes } }
  windows: { about: "Or else a table with the key window and the columns first and last, each row of which is a fit", default: none }
  first: { about: The first period that a fit may take, default: { if: $windows, then: $windows.first, else: none } }
  last: { about: The last period that it may take, default: { if: $windows, then: $windows.last, else: none } }
  excluded: { about: A selection by the period that is yes for a point to leave out, pick: yes, finds: selections.excluded_point, default: none }
  linear: { about: Whether to fit a straight line instead of an exponential curve, kind: switch, default: no }
  round: { about: Decimal places of the annual change, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that it shows, default: { if: $round, then: $round, else: 4 } }
  round_fit:
    about: Decimal places of R-squared. If it is given, an exponential curve's fitted values are also rounded as shown
    finds: defaults.round.factors
    default: none
  keep_going: { about: Whether a fit that is undefined is left blank and reported, kind: switch, default: no }

locals:
  is_left_out: { if: $fit_weight, then: trend_fitted_values.weight = 0, else: no }
  keys: [$by, { if: $series, then: series }]
  fit: { if: $windows, then: window, else: points } # the key that tells a series' fits apart
  curve: { if: $linear, then: Linear trend, else: Exponential trend }
  in_window: in_window($period, $first, $last)
  bounded: { if: $first, then: yes, else: { if: $last, then: yes, else: no } }
  count: { if: $windows, then: none, else: points } # a series with fewer points has no fit
  fitted_places: if(abs(observed) < 10, 5, 2)
  given_weight: { if: $weight, then: $weight, else: 1 }
  fit_weight: { if: $excluded, then: "if(first_known($excluded, no), 0, $given_weight)", else: $weight }
  own_weights: { if: $fit_weight, then: weight, else: none }
  weights: { if: $fit_weight, then: trend_fitted_values.weight, else: none }
  observed: { if: $rolling, then: rolling_points.mean, else: $value }
  listed: { if: $rolling, then: rolling-points, else: $data }

rolling-points:
  only_if: $rolling
  title: Rolling means
  keys: [$keys, $period]
  rows: { from: $data, each: { only_if: $series, series: [$series] } }
  split: [$keys]
  keep_going: $keep_going
  columns:
    value: { title: $value_title, formula: $value, show: $value_places }
    mean:
      title: Mean of $rolling points
      formula: rolling_sum(value, $rolling, over = $period) / $rolling
      optional: yes
      show: if(abs(value) < 10, 5, 2)

trend-points:
  print: no
  keys: [$keys, $period]
  rows:
    from: $listed
    each: { only_if: $series, unless: $rolling, series: [$series] }
    where:
      if: $windows
      then: { if: $rolling, then: position(rolling_points.$period) >= $rolling }
      else:
        if: $rolling
        then: position(rolling_points.$period) >= $rolling and $in_window
        else: { if: $bounded, then: $in_window }
  keep_going: $keep_going
  columns:
    years: { title: Years from the first point, formula: "years_elapsed($period, per_year = $per_year)" }
    recency: recency($period)
    step: { formula: "years - previous(years, over = $period)", optional: yes }

trend-fitted-values:
  title: Observed and fitted values
  keys: [$keys, $fit, $period]
  rows:
    from: [trend, trend-points]
    where: { if: $windows, then: $in_window, else: trend_points.recency <= points }
  split: [$keys, $fit]
  keep_going: $keep_going
  columns:
    years: { title: Years from the first point, formula: trend_points.years, show: 4 }
    observed:
      title: $value_title
      formula: $observed
      show: $value_places
      mark: { only_if: $excluded, where: "first_known($excluded, no)", says: Left out of the fit, strike: yes }
    weight: { only_if: $fit_weight, formula: $fit_weight }
    fitted:
      formula:
        if: $linear
        then: linear_fit(observed, years, weights = $own_weights, over = $period)
        else: exponential_fit(observed, years, weights = $own_weights, over = $period)
      round: { if: $linear, then: none, else: { if: $round_fit, then: $fitted_places } }
      show: $fitted_places
  charts:
    fits: { title: $curve, x: $period, split: [$keys], points: observed, lines: fitted }

trend:
  title: $curve
  keys: [$keys, $fit]
  rows:
    - { only_if: $windows, from: [trend-points, $windows] }
    - { unless: $windows, only_if: $points, from: trend-points, each: { points: [$points] } }
    - { unless: $windows, only_if: $all_points, from: trend-points, each: { points: "max(trend_points.recency, over = $period)" } }
  keep_going: $keep_going
  columns:
    points:
      only_if: $windows
      cases:
        count(trend_fitted_values.years) > 1: count(trend_fitted_values.years)
        otherwise: refuse("fewer than two points lie from " & $first & " to " & $last & ". Check the window")
    first_period:
      title: From
      cases:
        count(trend_points.years) >= points: earliest(trend_fitted_values.$period)
        otherwise: refuse("the series has only " & count(trend_points.years) & " points. Fit fewer")
      says: The first point of the fit
      unit: plain
    last_period: { title: To, formula: latest(trend_fitted_values.$period), says: The last point of the fit, unit: plain }
    annual_amount:
      only_if: $linear
      title: Slope a year
      formula: slope(trend_fitted_values.observed, trend_fitted_values.years, weights = $weights, latest = $count)
      show: 4
    annual_change:
      formula:
        if: $linear
        then: annual_amount / latest(trend_fitted_values.fitted)
        else: exponential_trend(trend_fitted_values.observed, time = trend_fitted_values.years, weights = $weights, latest = $count)
      unit: change
      round: $round
      show: $show
    r_squared:
      title: R-squared
      formula:
        if: $linear
        then: r_squared(trend_fitted_values.observed, trend_fitted_values.years, weights = $weights, latest = $count)
        else: r_squared(ln(trend_fitted_values.observed), trend_fitted_values.years, weights = $weights, latest = $count)
      optional: yes
      round: $round_fit
      show: { if: $round_fit, then: $round_fit, else: 4 }

assertions:
  The points are evenly spaced, with none missing:
    rows: { from: trend-points, where: known(trend_points.step) }
    holds: trend_points.step < 1.4 * min(trend_points.step, over = $period, where = known(trend_points.step))

checks:
  The window has points to fit:
    only_if: $bounded
    unless: $windows
    level: error
    holds: count($data.$period, where = $in_window) > 1
    message: fewer than two points lie in the window. Check its first and last periods
  Years that end in each quarter are not added up again:
    only_if: $rolling
    rows: { from: trend-points, where: is_period($period) }
    holds: trend_points.step * 12 > period_months($period) - 1
    at: $rolling
    message: each point already covers {{ period_months($period) }} months, so rolling sums count months more than once. Leave rolling out
  There are enough points to roll:
    only_if: $rolling
    level: error
    holds: count($data.$period) > $rolling
    at: $rolling
    message: rolling {{ $rolling }} points leaves fewer than two to fit. Give more data, or roll fewer
  The latest point is in line with the others:
    rows: { from: trend-fitted-values, where: "recency(trend_fitted_values.$period) = 1" }
    holds: $is_left_out or trend_fitted_values.observed >= 75% * min(trend_fitted_values.observed, over = $period, where = recency(trend_fitted_values.$period) > 1) or count(trend_fitted_values.observed, over = $period) < 4
    message: the latest point, {{ $period }}, is far below all the others. If it is a part period, or its losses are not developed, correct it or leave it out
