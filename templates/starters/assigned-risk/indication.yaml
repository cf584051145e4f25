# yaml-language-server: $schema=schema/section.schema.json
section: Rate level indication

# `use` names a template that ships with ratemake. It finds the inputs, the selections and the results of other templates
# by their usual names. `with` gives it anything else: docs/template-reference.md lists what each one takes.
development:
  use: development
  with: { average: simple, latest: 5, drop_high_low: yes } # the middle three of the latest five ratios

trend-fits:
  use: loss-trend-fits
  with:
    data: trend_data
    period: period_end
    exposure: trend_data.earned_exposure
    claims: trend_data.claim_count
    losses: trend_data.paid_losses
    measures: [severity, frequency]
    points: [4, 8, 12, 24]
    round_frequency: 6

severity:
  use: trend-factors
  prefix: severity-
  with: { rows: experience, trend: severity_trend }
  exhibits:
    trend-factors: { title: Severity trend factors }

frequency: # two steps: the change observed up to the latest trend data, and the selected trend from there
  use: trend-factors
  prefix: frequency-
  with:
    rows: experience
    pivot_date: add_months(add_days(max(trend_data.period_end), 1), -6)
    past_factor: latest(loss_measures.frequency) / loss_measures.frequency[period_end = date(year, 12, 31)]
    trend: frequency_trend
  exhibits:
    trend-factors: { title: Frequency trend factors }

# An exhibit of your own: each column is a formula.
year-weights:
  title: Year weights
  keys: [coverage, year]
  rows: experience
  columns:
    latest_premium:
      formula: latest(experience.earned_premium, over = year)
      unit: dollars
    latest_weight:
      title: Weight of the latest year
      formula: band(latest_premium, premium_from, latest_year_weight)
      unit: percent
      show: 2
    weight:
      cases:
        recency(year) = 1: latest_weight
        recency(year) = 2: 1 - latest_weight
        otherwise: 0
      unit: percent
      show: 2

projection:
  use: projected-experience
  with:
    premium_title: Earned premium at current rates
    premium_trend_factor: 1.000 # the average premium is taken not to drift
    loss_trend_factor: severity_trend_factors.trend_factor * frequency_trend_factors.trend_factor
    weight: year_weights.weight
    weight_amounts: yes # premium and losses are each weighted, and then divided

indication:
  use: loss-ratio-indication
  with:
    variable_expense: sum(expense)
    profit: contingency + cost_of_capital
    complement_change: compound(severity_trend, frequency_trend)

final-changes:
  title: Indicated changes with insolvencies and fees
  keys: [coverage]
  rows: indication
  layout: lines
  columns:
    indicated_change: indication.indicated_change
    insolvency_load: insolvency_load
    fees:
      title: Fees as a share of premium
      formula: vehicle_fee * latest(experience.earned_exposure) / latest(experience.earned_premium)
      round: 4
      unit: percent
    basic_limits_change:
      formula: compound(indicated_change, insolvency_load) + fees
      round: 3
      unit: change
    total_limits_change:
      formula: compound(basic_limits_change, limits_averages.change)
      round: 3
      unit: change
