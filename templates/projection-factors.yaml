about: >
  The trend factors of an indication: loss-trend-factors and premium-trend-factors, each from a year of experience to
  the policies to be written at the new rates. A trend with a past rate has two steps, which meet at the pivot date.

parameters:
  rows: { about: "The table that lists the experience, keyed by the segments and the year" }
  by: { about: The keys of the segments, default: [] }
  year: { about: The key that names the period, default: year }
  effective_date: { about: The day on which the new rates take effect }
  term: { about: The policy term in months, default: 12 }
  months_in_effect: { about: How long the new rates will be used, default: 12 }
  basis: { about: "The word accident, for accident year losses and calendar year premium, or policy", default: accident }
  loss_trend: { about: "The annual trend in losses for each exposure. With none, there are no loss trend factors", default: none }
  premium_trend: { about: "The annual trend in average premium at current rates. With none, there are no premium trend factors", default: none }
  pivot_date: { about: "The date at which a first step ends, such as the middle of the latest trend data", default: none }
  past_loss_trend: { about: The annual loss trend up to that date, default: none }
  past_premium_trend: { about: The annual premium trend up to that date, default: none }
  past_premium_factor:
    about: Or else the factor of that step, such as the latest average premium over the year's
    default: { if: $past_premium_trend, then: "trend_factor($past_premium_trend, past_years)", else: none }
  year_end: { about: "The month in which a year ends, if not December", default: none }
  period_months: { about: "The months in a period that is named by a date, if not 12", default: none }
  round: { about: Decimal places of the factors, default: none }
  common:
    about: What the two exhibits share. It follows from the parameters above
    default:
      rows: $rows
      by: $by
      year: $year
      effective_date: $effective_date
      term: $term
      months_in_effect: $months_in_effect
      basis: $basis
      year_end: $year_end
      period_months: $period_months
      round: $round

losses:
  only_if: $loss_trend
  use: trend-factors
  prefix: loss-
  with:
    $common:
    trend: $loss_trend
    past_trend: $past_loss_trend
    pivot_date: { if: $past_loss_trend, then: $pivot_date }
  exhibits:
    trend-factors: { title: Loss trend factors }

premium:
  only_if: $premium_trend
  use: trend-factors
  prefix: premium-
  with:
    $common:
    measure: premium
    trend: $premium_trend
    past_factor: $past_premium_factor
    pivot_date: { if: $past_premium_factor, then: $pivot_date }
  exhibits:
    trend-factors: { title: Premium trend factors }
