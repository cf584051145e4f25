about: >
  The page on which loss trend is chosen: frequency, severity and pure premium side by side, each window's fit, the charts,
  last year's selection and this year's. The selected pure premium trend is the loss trend that projection-factors finds.

parameters:
  data: { about: "The table that lists the points, keyed by the segments and the period", finds: trend_data }
  exposure:
    about: The earned exposure
    default: { if: $data has column earned_exposure, then: $data.earned_exposure, else: none }
  claims:
    about: The number of claims
    default:
      if: $data has column claim_count
      then: $data.claim_count
      else: { if: $data has column closed_claim_count, then: $data.closed_claim_count, else: none }
  losses:
    about: The amount of losses
    default:
      if: $data has column losses
      then: $data.losses
      else: { if: $data has column paid_losses, then: $data.paid_losses, else: $data.incurred_losses }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  period:
    about: "The key that names a point: a year, a date, 2016Q3, or a count"
    default: { if: $data has key quarter, then: quarter, else: { if: $data has key period_end, then: period_end, else: period } }
  points: { about: "How many of the latest points each fit takes, as a list", default: [] }
  all_points: { about: Whether to fit all the points too, default: { if: $points, then: no, else: yes } }
  windows: { about: "Or else a table with the key window and the columns first and last, each row of which is a fit", default: none }
  fitting:
    about: "Further parameters of loss-trend-fits, such as { rolling: 4, weight: trend_data.claim_count }"
    default: {}
  frequency_trend:
    about: The selected annual trend in frequency. Where it has no value, the longest fit stands
    kind: change
    range: [-25%, 30%]
    pick: yes
    finds: selections.frequency_trend
    default: none
  severity_trend:
    about: The same for severity
    kind: change
    range: [-25%, 30%]
    pick: yes
    finds: selections.severity_trend
    default: none
  loss_trend:
    about: The same for pure premium. Where it has no value, the other two are combined
    kind: change
    range: [-25%, 30%]
    pick: yes
    finds: selections.loss_trend
    default: none
  prior_frequency_trend:
    about: Last year's selection for frequency
    kind: change
    prior_of: { exhibit: trend-selection, column: frequency, total: selected }
    finds: selections.prior_frequency_trend
    default: none
  prior_severity_trend:
    about: The same for severity
    kind: change
    prior_of: { exhibit: trend-selection, column: severity, total: selected }
    finds: selections.prior_severity_trend
    default: none
  prior_loss_trend:
    about: The same for pure premium
    kind: change
    prior_of: { exhibit: trend-selection, column: pure_premium, total: selected }
    finds: selections.prior_loss_trend
    default: none
  round: { about: Decimal places of the annual changes, finds: defaults.round.ratios, default: none }
  keep_going: { about: Whether a fit that is undefined is left blank and reported, default: no }

locals:
  fit: { if: $windows, then: window, else: points }
  show: { if: $round, then: $round, else: 4 }
  has_frequency: { if: [$claims, $exposure], then: yes, else: no }
  has_severity: { if: [$losses, $claims], then: yes, else: no }
  has_pure_premium: { if: [$losses, $exposure], then: yes, else: no }
  selects_parts: { if: $frequency_trend, then: yes, else: $severity_trend }
  frequency_selected: { if: $frequency_trend, then: known($frequency_trend), else: no }
  severity_selected: { if: $severity_trend, then: known($severity_trend), else: no }
  selects: { if: $loss_trend, then: yes, else: $selects_parts }
  has_prior: { if: $prior_loss_trend, then: yes, else: { if: $prior_frequency_trend, then: yes, else: $prior_severity_trend } }
  longest: { if: $windows, then: latest(trend.window), else: max(trend.points) } # of windows, the last
  combined: (1 + frequency) * (1 + severity) - 1
  fitted_frequency: frequency[$fit = $longest]
  fitted_severity: severity[$fit = $longest]
  unselected: { if: $selects_parts, then: $combined, else: "pure_premium[$fit = $longest]" }

trend-selection:
  title: Fitted and selected annual trend
  note: { if: $selects, then: "Where no trend is selected, the last of the fits stands." }
  page: Loss trend
  keys: [$by, $fit]
  rows: trend
  split: [$by]
  keep_going: $keep_going
  columns:
    first_period: { title: From, formula: "earliest(trend.first_period, over = measure)", says: The first point of the fit, unit: plain }
    last_period: { title: To, formula: "earliest(trend.last_period, over = measure)", says: The last point of the fit, unit: plain }
    frequency: { only_if: $has_frequency, formula: 'trend.annual_change[measure = "frequency"]', unit: change, show: $show }
    frequency_r_squared: { only_if: $has_frequency, title: R-squared, formula: 'trend.r_squared[measure = "frequency"]', optional: yes }
    severity: { only_if: $has_severity, formula: 'trend.annual_change[measure = "severity"]', unit: change, show: $show }
    severity_r_squared: { only_if: $has_severity, title: R-squared, formula: 'trend.r_squared[measure = "severity"]', optional: yes }
    pure_premium: { only_if: $has_pure_premium, formula: 'trend.annual_change[measure = "pure_premium"]', unit: change, show: $show }
    pure_premium_r_squared:
      only_if: $has_pure_premium
      title: R-squared
      formula: trend.r_squared[measure = "pure_premium"]
      optional: yes
  totals:
    - only_if: $has_prior
      row: { $fit: prior }
      formulas:
        frequency: { only_if: [$has_frequency, $prior_frequency_trend], formula: $prior_frequency_trend, optional: yes }
        severity: { only_if: [$has_severity, $prior_severity_trend], formula: $prior_severity_trend, optional: yes }
        pure_premium:
          only_if: $has_pure_premium
          formula: { if: $prior_loss_trend, then: $prior_loss_trend, else: $combined }
          optional: yes
    - only_if: $selects
      row: { $fit: selected }
      formulas:
        frequency:
          only_if: [$has_frequency, $selects_parts]
          formula: { if: $frequency_trend, then: "first_known($frequency_trend, $fitted_frequency)", else: $fitted_frequency }
        severity:
          only_if: [$has_severity, $selects_parts]
          formula: { if: $severity_trend, then: "first_known($severity_trend, $fitted_severity)", else: $fitted_severity }
        pure_premium:
          only_if: $has_pure_premium
          formula: { if: $loss_trend, then: "first_known($loss_trend, $unselected)", else: $unselected }
          round: $round

fits:
  use: loss-trend-fits
  with:
    data: $data
    exposure: $exposure
    claims: $claims
    losses: $losses
    by: $by
    period: $period
    points: $points
    all_points: $all_points
    windows: $windows
    round: $round
    keep_going: $keep_going
    $fitting:
  exhibits:
    loss-measures:
      page: Loss trend
      charts:
        frequency:
          only_if: $has_frequency
          title: Frequency
          x: $period
          points: frequency
          lines: { Fitted: 'trend_fitted_values.fitted[measure = "frequency", $fit = $longest]' }
        severity:
          only_if: $has_severity
          title: Severity
          x: $period
          points: severity
          lines: { Fitted: 'trend_fitted_values.fitted[measure = "severity", $fit = $longest]' }
        pure-premium:
          only_if: $has_pure_premium
          title: Pure premium
          x: $period
          points: pure_premium
          lines: { Fitted: 'trend_fitted_values.fitted[measure = "pure_premium", $fit = $longest]' }

selected-trend:
  only_if: [$selects, $has_pure_premium]
  print: no
  keys: [$by]
  rows: { if: $by, then: trend-selection }
  columns:
    loss_trend: { title: Selected loss trend, formula: 'trend_selection.pure_premium[$fit = "selected"]' }

checks:
  The selected loss trend agrees with its parts:
    only_if: [$loss_trend, $frequency_trend, $severity_trend]
    keys: [$by]
    rows: trend-selection
    holds: abs((1 + $frequency_trend) * (1 + $severity_trend) - 1 - $loss_trend) <= 0.5%
    at: $loss_trend
    message: >
      the loss trend of {{ $loss_trend }} is used in place of the frequency trend of {{ $frequency_trend }} and the
      severity trend of {{ $severity_trend }}. Remove one or the other
  Both parts of the loss trend are selected:
    only_if: [$selects_parts, $has_frequency, $has_severity]
    unless: $loss_trend
    level: note
    keys: [$by]
    rows: trend-selection
    holds: $frequency_selected and $severity_selected
    message: no {{ if($frequency_selected, "severity", "frequency") }} trend is selected, so the last of the fits stands
