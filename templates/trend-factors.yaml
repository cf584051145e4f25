about: >
  Trend periods and factors, from each period's average date to that of the policies to be written at the new rates:
  accident dates for losses, written dates for premium. With a pivot date, the trend has two steps.

parameters:
  effective_date:
    about: The day on which the new rates take effect
  trend:
    about: The annual trend; of two steps, the second. With none, only the periods are computed
  rows:
    about: The table that lists the segments and years, such as the experience
    default: []
  years:
    about: Or else the years, as a list or as range(2010, 2014)
    default: none
  by:
    about: The keys of the segments
    default: []
  year:
    about: The key that names the period
    default: year
  measure:
    about: The word loss or premium
    default: loss
  basis:
    about: The word accident or calendar, for losses incurred and premium earned in each period, or policy
    default: accident
  term:
    about: The policy term in months
    default: 12
  months_in_effect:
    about: How long the new rates will be used
    default: 12
  pivot_date:
    about: For two steps, the date at which the first ends, such as the middle of the latest trend data
    default: none
  past_trend:
    about: The annual trend of the first step
    default: none
  past_factor:
    about: Or else the factor of the first step, such as the latest average premium over the year's
    default: { if: $past_trend, then: "trend_factor($past_trend, past_years)", else: none }
  month_count:
    about: How part of a month counts between dates. The word exact (by its days), half or whole
    default: exact
  year_end:
    about: The month in which a year ends, if not December. A fiscal year is named for the year in which it ends
    default: none
  period_months:
    about: The months in a period that is named by a date, if not 12
    default: none
  round:
    about: Decimal places of the factors
    default: none
  show:
    about: Decimal places that they show
    default: { if: $round, then: $round, else: 4 }

trend-factors:
  title: Trend periods and factors
  keys: [$by, $year]
  rows:
    from: [$rows]
    each: { only_if: $years, $year: $years }
  split: [$by]
  columns:
    start:
      print: no
      formula: period_start($year, year_end = $year_end, months = $period_months)
    experience_lag:
      print: no
      formula: >
        months_to_average_date(period_months($year, year_end = $year_end, months = $period_months), $term, "$measure", "$basis")
    future_lag:
      print: no
      formula: months_to_average_date($months_in_effect, $term, "$measure", "policy")
    experience_date:
      title: Average date of the experience
      formula: months_after(start, experience_lag)
    future_date:
      title: Average date under the new rates
      formula: months_after($effective_date, future_lag)
    trend_years:
      title: Years of trend
      formula: (months_between(start, $effective_date, "$month_count") + future_lag - experience_lag) / 12
      show: 4
    past_years:
      only_if: $pivot_date
      title: Years to the pivot date
      formula: (months_between(start, $pivot_date, "$month_count") - experience_lag) / 12
      show: 4
    future_years:
      only_if: $pivot_date
      title: Years from the pivot date
      formula: trend_years - past_years
      show: 4
    past_factor:
      only_if: [$pivot_date, $trend]
      title: First step
      formula: { if: $past_factor, then: $past_factor, else: 'refuse("two steps need past_trend or past_factor")' }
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
          if: $past_factor
          then: refuse("a first step of trend needs the pivot_date at which it ends")
          else: trend_factor($trend, trend_years)
      round: $round
      show: $show
