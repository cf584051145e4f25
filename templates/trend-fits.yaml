about: Least-squares trend over the latest points of a series, for several windows at once, with R-squared and fitted values.

parameters:
  data: { about: "The table that lists the points, keyed by the segments and the period" }
  value: { about: The figure to fit }
  value_title: { about: What a reader calls it, default: Observed }
  value_places: { about: Decimal places that it shows, default: none }
  weight: { about: The weight of each point, default: none }
  by: { about: The keys that tell one series from another, default: [] }
  period: { about: "The key that names a point: a year, a date, 2016Q3, or a count", default: period }
  per_year: { about: "Points in a year, where they are numbered 1, 2, 3 and not dated", default: none }
  points: { about: "How many of the latest points each fit takes, as a list", default: [] }
  all_points: { about: Whether to fit all the points too, default: { if: $points, then: no, else: yes } }
  linear: { about: Whether to fit a straight line instead of an exponential curve, default: no }
  round: { about: Decimal places of the annual change, default: none }
  show: { about: Decimal places that it shows, default: { if: $round, then: $round, else: 4 } }
  keep_going: { about: Whether a fit that is undefined is left blank and reported, default: no }

trend-points:
  print: no
  keys: [$by, $period]
  rows: $data
  keep_going: $keep_going
  columns:
    years: years_elapsed($period, per_year = $per_year)
    recency: recency($period)
    step: { formula: "years - previous(years, over = $period)", optional: yes }

trend-fitted-values:
  title: Observed and fitted values
  keys: [$by, points, $period]
  rows:
    from: [trend, trend-points]
    where: trend_points.recency <= points
  split: [$by, points]
  keep_going: $keep_going
  columns:
    years:
      title: Years from the first point
      formula: trend_points.years
      show: 4
    observed: { title: $value_title, formula: $value, show: $value_places }
    weight: { only_if: $weight, formula: $weight }
    fitted:
      formula:
        if: $linear
        then: linear_fit(observed, years, weights = $weight, over = $period)
        else: exponential_fit(observed, years, weights = $weight, over = $period)
      show: if(abs(observed) < 10, 5, 2)
  charts:
    fits:
      title: { if: $linear, then: Linear trend, else: Exponential trend }
      x: $period
      split: [$by]
      points: observed
      lines: fitted

trend:
  title: { if: $linear, then: Linear trend, else: Exponential trend }
  keys: [$by, points]
  rows:
    - { only_if: $points, from: trend-points, each: { points: [$points] } }
    - { only_if: $all_points, from: trend-points, each: { points: "max(trend_points.recency, over = $period)" } }
  keep_going: $keep_going
  columns:
    first_period:
      title: From
      cases:
        count(trend_points.years) >= points: earliest(trend_fitted_values.$period)
        otherwise: refuse("the series has only " & count(trend_points.years) & " points. Fit fewer")
      unit: plain
    last_period:
      title: To
      formula: latest(trend_fitted_values.$period)
      unit: plain
    annual_amount:
      only_if: $linear
      title: Slope a year
      formula: slope(trend_fitted_values.observed, trend_fitted_values.years, weights = $weight, latest = points)
      show: 4
    annual_change:
      formula:
        if: $linear
        then: annual_amount / latest(trend_fitted_values.fitted)
        else: >
          exponential_trend(trend_fitted_values.observed, time = trend_fitted_values.years, weights = $weight, latest = points)
      unit: change
      round: $round
      show: $show
    r_squared:
      title: R-squared
      formula:
        if: $linear
        then: r_squared(trend_fitted_values.observed, trend_fitted_values.years, weights = $weight, latest = points)
        else: r_squared(ln(trend_fitted_values.observed), trend_fitted_values.years, weights = $weight, latest = points)
      optional: yes
      show: 4

assertions:
  The points are evenly spaced, with none missing:
    rows: { from: trend-points, where: known(trend_points.step) }
    holds: trend_points.step < 1.4 * min(trend_points.step, over = $period, where = known(trend_points.step))
