about: >
  Trend periods and factors, from each period's average date to that of the policies to be written at the new rates:
  accident dates for losses, written dates for premium. With a pivot date, the trend has two steps.

parameters:
  effective_date:
    about: The day on which the new rates take effect
    kind: date
    finds: [defaults.effective_date, selections.effective_date]
  trend:
    about: The annual trend; of two steps, the second. With none, only the periods are computed
    kind: change
    range: [-25%, 30%]
    default: { if: $fit, then: "latest($fit.annual_change, over = points)" }
  fit: { about: "Or else the exhibit of trend-fits, whose longest fit is then the trend", default: none }
  rows:
    about: The table that lists the segments and years, such as the experience
    finds: $usual_rows
    default: []
  years: { about: "Or else the years, as a list or as range(2010, 2014)", default: none }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  year: { about: The key that names the period, default: year }
  measure: { about: What is trended, choices: [loss, premium], default: loss }
  basis:
    about: >
      The kind of year: accident, calendar or report, for losses incurred and premium earned in each period, or policy or
      written, for the policies written in it. By default the header of the years decides
    choices: [accident, calendar, report, policy, written]
    finds: defaults.basis
    default: none
  term:
    about: The policy term in months
    kind: months
    range: [1, 60]
    finds: [defaults.term, selections.policy_term_months]
    default: 12
  months_in_effect:
    about: How long the new rates will be used
    kind: months
    finds: [defaults.months_in_effect, selections.months_in_effect]
    default: 12
  pivot_date:
    about: For two steps, the date at which the first ends, such as the middle of the latest trend data
    kind: date
    default: none
  past_trend: { about: The annual trend of the first step, kind: change, range: [-25%, 30%], default: none }
  past_factor:
    about: Or else the factor of the first step, such as the latest average premium over the year's
    kind: factor
    range: [0.33, 5]
    default: none
  month_count:
    about: Whether part of a month counts by its days, to the nearest half, or not at all
    choices: [exact, half, whole]
    default: exact
  days_in_year:
    about: Or else count the days between the two average dates, and divide by this, such as 365
    kind: count
    range: [365, 366]
    finds: selections.trend_days_in_year
    default: none
  average_date:
    about: A selection by year that replaces the average date of the experience, as for a book's first, growing year
    kind: date
    pick: yes
    finds: $usual_date
    default: none
  year_end:
    about: The month in which a year ends, if not December. A fiscal year is named for the year in which it ends
    finds: defaults.year_end
    default: none
  period_months:
    about: The months in a period that is named by a date, where its header and the spacing of the dates do not show them
    kind: months
    range: [1, 12]
    default: none
  experience_end:
    about: The last day of the experience, at which a period that runs past it is cut
    kind: date
    finds: selections.experience_end
    default: none
  round: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }
  round_years: { about: Decimal places of the years of trend, finds: defaults.round.years, default: none }

locals:
  usual_rows: { if: $years, then: none, else: experience }
  kind_of_year: { if: $basis, then: $basis, else: 'period_basis($year, "accident")' }
  show_years: { if: $round_years, then: $round_years, else: 4 }
  first_step: { if: $past_factor, then: $past_factor, else: { if: $past_trend, then: "trend_factor($past_trend, past_years)" } }
  part_months:
    if: $month_count = exact
    then: The middle of a month counts as a half, and other parts of a month count by their days
    else: { if: $month_count = half, then: Part of a month counts to the nearest half, else: The days left over after whole months do not count }
  usual_date: { if: $measure = loss, then: selections.average_accident_date, else: selections.average_written_date }
  even_lag: >
    months_to_average_date(period_months($year, year_end = $year_end, months = $period_months, until = $experience_end),
    $term, $measure, $kind_of_year)
  even_date_words:
    if: $measure = loss
    then: The average accident date, which is the middle of the period, or half a policy term later if it is a policy period
    else: The average written date, which is half a policy term before the middle of the period, or the middle if it is a policy period
  to_pivot:
    if: $days_in_year
    then: ($pivot_date - experience_date) / $days_in_year
    else: (months_between(start, $pivot_date, $month_count) - experience_lag) / 12
  to_pivot_words:
    if: $days_in_year
    then: The days from {experience_date} to {$pivot_date}, over the days in a year ({$days_in_year})
    else: The months from {experience_date} to {$pivot_date}, over 12

trend-factors:
  title: Trend periods and factors
  keys: [$by, $year]
  rows:
    from: [$rows]
    each: { only_if: $years, $year: $years }
  split: [$by]
  columns:
    start:
      title: First day of the period
      print: no
      formula: period_start($year, year_end = $year_end, months = $period_months)
    experience_lag:
      title: Months to the period's average date
      print: no
      formula: { if: $average_date, then: "months_between(start, experience_date, $month_count)", else: $even_lag }
    future_lag:
      title: Months to the average date under the new rates
      print: no
      formula: months_to_average_date($months_in_effect, $term, $measure, "policy")
    experience_date:
      title: Average date of the experience
      formula: { if: $average_date, then: "first_known($average_date, months_after(start, $even_lag))", else: "months_after(start, experience_lag)" }
      says: { if: $average_date, then: "$even_date_words, unless a date is selected", else: $even_date_words }
    future_date:
      title: Average date under the new rates
      formula: months_after($effective_date, future_lag)
      says:
        if: $measure = loss
        then: "{$effective_date}, plus half the months in effect ({$months_in_effect}) and half the months of a policy ({$term})"
        else: "{$effective_date}, plus half the months in effect ({$months_in_effect})"
    trend_years:
      title: Years of trend
      formula:
        if: $days_in_year
        then: (future_date - experience_date) / $days_in_year
        else: (months_between(start, $effective_date, $month_count) + future_lag - experience_lag) / 12
      says:
        if: $days_in_year
        then: The days from {experience_date} to {future_date}, over the days in a year ({$days_in_year})
        else: The months from {experience_date} to {future_date}, over 12. $part_months
      round: $round_years
      show: $show_years
    past_years:
      only_if: $pivot_date
      title: Years to the pivot date
      # A factor takes any period to the pivot date. An annual trend holds only for the time that lies before it.
      formula: { if: $past_factor, then: $to_pivot, else: "max(min($to_pivot, trend_years), 0)" }
      says: { if: $past_factor, then: $to_pivot_words, else: "$to_pivot_words, but not below 0 or above {trend_years}" }
      round: $round_years
      show: $show_years
    future_years:
      only_if: $pivot_date
      title: Years from the pivot date
      formula: trend_years - past_years
      show: $show_years
    past_factor:
      only_if: [$pivot_date, $trend]
      title: First step
      formula: { if: $first_step, then: $first_step, else: 'refuse("two steps need past_trend or past_factor")' }
      round: $round
      show: $show
    future_factor:
      only_if: [$pivot_date, $trend]
      title: Second step
      formula: trend_factor($trend, future_years)
      round: $round
      show: $show
    trend_factor:
      only_if: $trend
      formula:
        if: $pivot_date
        then: past_factor * future_factor
        else:
          if: $first_step
          then: refuse("a first step of trend needs the pivot_date at which it ends")
          else: trend_factor($trend, trend_years)
      round: $round
      show: $show

periods:
  use: period-checks
  with: { rows: trend-factors, year: $year, basis: $basis, period_months: $period_months, year_end: $year_end }

checks:
  The new rates take effect after the experience:
    rows: trend-factors
    holds: $effective_date > trend_factors.start and trend_factors.trend_years > 0
    at: $effective_date
    message: >
      the new rates take effect on {{ $effective_date }}, but the experience runs to {{ latest(trend_factors.$year) }}, so
      {{ if(min(trend_factors.trend_years, over = $year) < 0, "a trend period is negative", "it is not past experience") }}. Check the date
  A selected average date is near its period:
    only_if: $average_date
    rows: trend-factors
    holds: abs(trend_factors.experience_lag - $even_lag) <= period_months($year, year_end = $year_end, months = $period_months) / 2
    at: $average_date
    message: the average date of {{ $year }} is given as {{ trend_factors.experience_date }}, which is far from the usual one. Check its year
  The latest experience is recent:
    rows: trend-factors
    holds: min(trend_factors.trend_years, over = $year) <= 10
    at: $effective_date
    message: the new rates take effect on {{ $effective_date }}, so even the latest experience is trended over ten years. Check the date
  The second step of trend runs forward:
    only_if: [$pivot_date, $trend]
    rows: trend-factors
    holds: $pivot_date < trend_factors.future_date or trend_factors.trend_years <= 0
    at: $pivot_date
    message: >
      the pivot date of {{ $pivot_date }} is not before the average date under the new rates, {{ trend_factors.future_date }},
      so the second step of trend has no time to run. Check the date
  The first step of trend is given once:
    only_if: [$past_factor, $past_trend]
    holds: "no"
    at: $past_trend
    message: the first step of trend is given as a factor too, so this trend has no effect. Remove one of the two
