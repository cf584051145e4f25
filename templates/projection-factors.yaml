about: >
  The trend factors of an indication: loss-trend-factors and premium-trend-factors, each from a year of experience to
  the policies to be written at the new rates. A trend with a past rate has two steps, which meet at the pivot date.

parameters:
  rows: { about: "The table that lists the experience, keyed by the segments and the year", finds: experience }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  year: { about: The key that names the period, default: year }
  effective_date:
    about: The day on which the new rates take effect
    finds: [defaults.effective_date, selections.effective_date]
  term: { about: The policy term in months, finds: [defaults.term, selections.policy_term_months], expected: yes, default: 12 }
  months_in_effect:
    about: How long the new rates will be used
    finds: [defaults.months_in_effect, selections.months_in_effect]
    default: 12
  basis:
    about: The word accident, for accident year losses and calendar year premium, or policy. By default the header of the years decides
    finds: defaults.basis
    default: none
  loss_trend:
    about: The annual trend in losses for each exposure. With none, there are no loss trend factors
    finds: [selected_trend.loss_trend, selections.loss_trend]
    default: none
  premium_trend:
    about: The annual trend in average premium at current rates. With none, there are no premium trend factors
    finds: selections.premium_trend
    default: none
  pivot_date:
    about: The date at which a first step ends, such as the middle of the latest trend data
    finds: selections.pivot_date
    default: none
  past_loss_trend: { about: The annual loss trend up to that date, finds: selections.past_loss_trend, default: none }
  past_premium_trend: { about: The annual premium trend up to that date, finds: selections.past_premium_trend, default: none }
  latest_average_premium:
    about: Or else the latest average written premium at current rates, to which the first step brings each year's average
    kind: amount
    finds: [selections.latest_average_premium, latest_average_premium.average_premium]
    default: none
  premium_pivot_date:
    about: The average written date of that latest premium, if it is not the pivot date
    finds: [selections.premium_pivot_date, latest_average_premium.average_date]
    default: $pivot_date
  premium: { about: "The earned premium of each year, for its average", default: $rows.earned_premium }
  on_level_factor: { about: The factor that brings it to current rates, finds: on_level_factors.on_level_factor, default: 1 }
  exposure: { about: The earned exposure of each year, default: $rows.earned_exposure }
  past_premium_factor:
    about: Or else the factor of the first step of premium trend
    default: { if: $latest_average_premium, then: $latest_average_premium / $average_premium, else: none }
  month_count: { about: "How part of a month counts: exact (by its days), half or whole", default: exact }
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  period_months: { about: "The months in a period that is named by a date, where the column does not show them", default: none }
  experience_end:
    about: The last day of the experience, at which a period that runs past it is cut
    finds: selections.experience_end
    default: none
  round: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  round_years: { about: Decimal places of the years of trend, finds: defaults.round.years, default: none }
  round_averages: { about: Decimal places of each year's average premium, default: none }

locals:
  unrounded_average: $premium * $on_level_factor / $exposure
  average_premium: { if: $round_averages, then: "round($unrounded_average, $round_averages)", else: $unrounded_average }
  last_change: max(rate_levels.effective_date, where = rate_levels.change <> 0)
  common: # what the two exhibits share
    rows: $rows
    by: $by
    year: $year
    effective_date: $effective_date
    term: $term
    months_in_effect: $months_in_effect
    basis: $basis
    month_count: $month_count
    year_end: $year_end
    period_months: $period_months
    experience_end: $experience_end
    round: $round
    round_years: $round_years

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
    past_trend: $past_premium_trend
    past_factor: $past_premium_factor
    pivot_date: { if: $past_premium_factor, then: $premium_pivot_date, else: { if: $past_premium_trend, then: $pivot_date } }
  exhibits:
    trend-factors: { title: Premium trend factors }

checks:
  The new rates take effect after the latest period has ended:
    unless: $experience_end
    rows: $rows
    keys: [$year]
    holds: >
      $effective_date <= period_start($year, year_end = $year_end, months = $period_months)
      or $effective_date >= period_last_day($year, year_end = $year_end, months = $period_months)
    at: $effective_date
    message: >
      the new rates take effect on {{ $effective_date }}, before {{ $year }} has ended. Check the date. If that is a part year, give its last
      day as --experience-end or the selection experience_end
  The rate history ends before the new rates:
    optional: yes
    rows: $rows
    keys: [$by]
    holds: $last_change < $effective_date
    at: $effective_date
    message: >
      the rate change of {{ $last_change }} is counted in the current rates, but the new rates take effect on {{ $effective_date }}.
      Check both dates, and leave the proposed change out of the history
  No benefit change lies beyond the new rates:
    optional: yes
    rows: $rows
    keys: [$by]
    holds: months_between($effective_date, max(benefit_levels.effective_date)) < $months_in_effect + $term
    message: >
      the benefit change of {{ max(benefit_levels.effective_date) }} is applied in full, but the policies written at the new rates will
      have expired by then. Check its date
