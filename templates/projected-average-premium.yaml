about: >
  The average premium that today's rates would bring in the future period: each year's premium at current rates and
  trended, over its exposure. The pure premium method compares its indicated rate with the total row.

parameters:
  rows: { about: "The table that lists the experience, keyed by the segments and the year", finds: experience }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  year: { about: The key that names the period, default: year }
  premium: { about: Earned premium, kind: amount, default: $rows.earned_premium }
  on_level_factor:
    about: The factor that brings it to current rates
    kind: factor
    range: [0.25, 5]
    finds: [on_level_factors.on_level_factor, { if: $rows has column on_level_factor, then: $rows.on_level_factor }]
    default: 1
  exposure_trend_factor:
    about: The factor for growth in the amount of insurance or in wages
    kind: factor
    finds: exposure_trend_factors.trend_factor
    default: none
  premium_trend_factor:
    about: The factor for any other trend in premium
    kind: factor
    finds: [premium_trend_factors.trend_factor, { if: $rows has column premium_trend_factor, then: $rows.premium_trend_factor }]
    default: 1
  exposure:
    about: The exposure that the pure premium is for
    kind: amount
    finds: [projected_experience.projected_exposure, projected_experience.earned_exposure]
    default: $rows.earned_exposure
  weight: { about: "The weight of each year. With none, the total is the ratio of the sums", finds: projected_experience.weight, default: none }
  round_factors: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  round_amounts: { about: Decimal places of the projected premium, finds: defaults.round.amounts, default: none }
  round: { about: Decimal places of the averages, finds: defaults.round.per_exposure, default: none }

locals:
  factor: { round: $round_factors, show: { if: $round_factors, then: $round_factors, else: 4 }, unused: 1 }

projected-average-premium:
  title: Projected average premium at current rates
  keys: [$by, $year]
  rows: $rows
  layout: lines
  split: [$by]
  columns:
    earned_premium: { formula: $premium, show: 0, unit: dollars }
    on_level_factor: { title: On-level factor, formula: $on_level_factor, $factor: }
    exposure_trend_factor: { only_if: $exposure_trend_factor, formula: $exposure_trend_factor, $factor: }
    premium_trend_factor: { formula: $premium_trend_factor, $factor: }
    projected_premium:
      title: Earned premium, projected
      formula:
        if: $exposure_trend_factor
        then: earned_premium * on_level_factor * exposure_trend_factor * premium_trend_factor
        else: earned_premium * on_level_factor * premium_trend_factor
      round: $round_amounts
      show: 0
      unit: dollars
    earned_exposure: $exposure
    average_premium: { formula: projected_premium / earned_exposure, when: earned_exposure <> 0, round: $round, show: 2, unit: dollars }
    weight: { only_if: $weight, title: Year weight, formula: $weight }
  totals:
    row: { $year: total }
    sum: [earned_premium, projected_premium, earned_exposure]
    formulas:
      average_premium: { if: $weight, then: "weighted_mean(average_premium, weight)", else: projected_premium / earned_exposure }

premium-checks:
  use: premium-checks
  with: { rows: projected-average-premium, premium: $premium, on_level_factor: $on_level_factor }

checks:
  Each year's exposure is in line with its premium:
    rows: projected-average-premium
    holds: >
      projected_average_premium.average_premium > median(projected_average_premium.average_premium, over = $year) / 3
      and projected_average_premium.average_premium < median(projected_average_premium.average_premium, over = $year) * 3
    at: $exposure
    message: >-
      the average premium of {{ $year }} is {{ projected_average_premium.average_premium }}, far from the other years'. Check that year's
      exposure and premium
