about: >
  The trend table that California asks for (Code of Regulations, title 10, section 2644.7): exponential fits to the latest
  8, 12, 16, 20 and 24 quarters of rolling years, for premium, frequency and severity. Leave catastrophes out of the data.

parameters:
  data: { about: "The table that lists the quarters, keyed by the segments and the period", finds: trend_data }
  by: { about: The keys that tell one series from another, finds: defaults.by, default: [] }
  period:
    about: The key that names a quarter
    default: { if: $data has key quarter, then: quarter, else: { if: $data has key period_end, then: period_end, else: period } }
  exposure: { about: The earned exposure, kind: amount, default: $data.earned_exposure }
  premium:
    about: Earned premium at current rates
    kind: amount
    default: { if: $data has column earned_premium_current_level, then: $data.earned_premium_current_level, else: none }
  closed_claims: { about: The number of claims closed, kind: count, default: $data.closed_claim_count }
  reported_claims:
    about: The number of claims reported
    kind: count
    default: { if: $data has column reported_claims, then: $data.reported_claims, else: none }
  paid_losses: { about: The losses paid, kind: amount, default: $data.paid_losses }
  total_paid_losses:
    about: All that was paid on the claims closed, payments in earlier periods included
    kind: amount
    default: { if: $data has column total_paid_losses, then: $data.total_paid_losses, else: none }
  points: { about: The numbers of quarters to fit, default: [8, 12, 16, 20, 24] }
  round: { about: Decimal places of the annual changes, finds: defaults.round.ratios, default: none }

locals:
  quarters: 12 / period_months($period) # 4 single quarters make a year; data for years ending are rolled already
  whole: position($data.$period) >= $quarters

rolling-years:
  title: Rolling calendar years
  keys: [$by, $period]
  rows: { from: $data, where: $whole }
  split: [$by]
  columns:
    earned_exposure: { formula: "rolling_sum($exposure, $quarters, over = $period, rows = $data)" }
    premium: { only_if: $premium, formula: "rolling_sum($premium, $quarters, over = $period, rows = $data)", unit: dollars }
    closed_claims: { formula: "rolling_sum($closed_claims, $quarters, over = $period, rows = $data)" }
    reported_claims: { only_if: $reported_claims, formula: "rolling_sum($reported_claims, $quarters, over = $period, rows = $data)" }
    paid_losses: { formula: "rolling_sum($paid_losses, $quarters, over = $period, rows = $data)", unit: dollars }
    total_paid_losses:
      only_if: $total_paid_losses
      formula: rolling_sum($total_paid_losses, $quarters, over = $period, rows = $data)
      unit: dollars
    average_premium: { only_if: $premium, formula: premium / earned_exposure, show: 2 }
    closed_frequency: { formula: closed_claims / earned_exposure, show: 5 }
    reported_frequency: { only_if: $reported_claims, formula: reported_claims / earned_exposure, show: 5 }
    paid_severity: { formula: paid_losses / closed_claims, show: 2 }
    total_paid_severity: { only_if: $total_paid_losses, formula: total_paid_losses / closed_claims, show: 2 }

fits:
  use: trend-fits
  prefix: california-
  with:
    data: rolling-years
    series:
      - { if: $premium, then: average_premium }
      - closed_frequency
      - { if: $reported_claims, then: reported_frequency }
      - paid_severity
      - { if: $total_paid_losses, then: total_paid_severity }
    by: $by
    period: $period
    points: $points
    excluded: none
    round: $round
  exhibits:
    trend:
      title: Annual trend over the latest quarters
      key_titles: { points: Quarters }
      layout: grid
      across: series
      split: [$by]
      columns: { first_period: { print: no }, last_period: { print: no } }

checks:
  There are quarters enough for the longest fit:
    level: error
    keys: [$by]
    rows: $data
    holds: count($data.$period, where = $whole) >= max(california_trend.points, over = [series, points])
    message: >
      the {{ count($data.$period) }} quarters give {{ count($data.$period, where = $whole) }} rolling years, too few for the longest
      fit. Add earlier quarters, or list shorter fits under points
