about: >
  Average written premium at current rates, and its trend. With two_step, the latest average and its date also go to
  projection-factors, as the first step of premium trend.

parameters:
  data: { about: "The table that lists the points, keyed by the segments and the period", finds: premium_trend_data }
  premium:
    about: Written premium at current rates, so that rate changes are not counted as trend
    kind: amount
    default: $data.written_premium_current_level
  exposure: { about: The written exposure, kind: amount, default: $data.written_exposure }
  by: { about: The keys that tell one series from another, finds: defaults.by, default: [] }
  period:
    about: "The key that names a point: a year, a date or 2016Q3"
    default: { if: $data has key quarter, then: { if: $data has key period, then: period, else: quarter }, else: period }
  points: { about: "How many of the latest points each fit takes, as a list. By default, all", default: [] }
  two_step: { about: Whether premium is first trended to the latest average, kind: switch, default: no }
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  round: { about: Decimal places of the annual changes, finds: defaults.round.ratios, default: none }
  round_averages: { about: Decimal places of the average premiums, finds: defaults.round.per_exposure, default: none }

locals:
  show_averages: { if: $round_averages, then: $round_averages, else: 2 }

average-written-premium:
  title: Average written premium at current rates
  keys: [$by, $period]
  rows: $data
  split: [$by]
  columns:
    written_premium: { title: Written premium at current rates, formula: $premium, show: 0, unit: dollars }
    written_exposure: $exposure
    average_premium: { formula: written_premium / written_exposure, round: $round_averages, show: $show_averages }

fits:
  use: trend-fits
  prefix: premium-
  with:
    data: average-written-premium
    value: average_written_premium.average_premium
    value_title: Average premium
    by: $by
    period: $period
    points: $points
    excluded: none
    round: $round
  exhibits:
    trend: { name: premium-trend-fits, title: Exponential trend in average premium }

latest-average-premium:
  only_if: $two_step
  title: Latest average premium
  keys: [$by]
  rows: { if: $by, then: average-written-premium }
  layout: lines
  columns:
    average_premium: { title: Latest average premium, formula: latest(average_written_premium.average_premium), show: $show_averages }
    average_date:
      title: Its average written date
      formula: >
        latest(months_after(period_start(average_written_premium.$period, year_end = $year_end),
        period_months(average_written_premium.$period) / 2))
      says: The middle of the latest period
