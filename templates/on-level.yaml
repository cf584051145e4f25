about: >
  On-level factors by the exact parallelogram method: the rate level after the last change, over each period's average
  rate level. Policies are written evenly.

parameters:
  rate_changes:
    about: The input that holds the rate history, keyed by its segments and effective_date
  change:
    about: The size of each change
    default: $rate_changes.change
  law_changes:
    about: Whether the history has the further key applies_to, which is in_force for a law change and otherwise written
    default: no
  rows:
    about: The table that lists the segments and years, such as the experience
    default: $rate_changes
  years:
    about: Or else the years, as a list or as range(2010, 2014). Halves, quarters and months are 2016H1, 2016Q3 and 2016-07
    default: none
  by:
    about: The keys of the segments
    default: []
  changes_by:
    about: Those of them by which the rate history differs
    default: $by
  year:
    about: The key that names the period
    default: year
  term:
    about: The policy term in months
    default: 12
  basis:
    about: The word calendar, for premium earned in each period, or policy, for the policies written in it
    default: calendar
  day_count:
    about: The word months, for twelve equal months a year, or actual, for actual days
    default: months
  year_end:
    about: The month in which a year ends, if not December. A fiscal year is named for the year in which it ends
    default: none
  period_months:
    about: The months in a period that is named by a date, if not 12
    default: none
  premium:
    about: Premium to bring to the current level
    default: none
  round:
    about: Decimal places of the rate levels, at each step, and of the factors
    default: none
  show:
    about: Decimal places that they show
    default: { if: $round, then: $round, else: 4 }
  change_keys:
    about: The keys that tell a segment's changes apart. They follow from law_changes
    default: { if: $law_changes, then: [effective_date, applies_to], else: [effective_date] }
  applies_to:
    about: What each change applies to. It follows from law_changes
    default: { if: $law_changes, then: applies_to, else: none }

rate-levels:
  title: Rate history
  keys: [$changes_by, $change_keys]
  rows: $rate_changes
  split: [$changes_by]
  columns:
    change:
      formula: $change
      unit: change
    rate_level:
      formula: rate_level(effective_date, change, applies_to = $applies_to, round_each = $round, over = [$change_keys])
      show: $show

rate-change-shares:
  title: Share of each period's premium that a change reaches
  keys: [$by, $change_keys, $year]
  rows: [{ from: [on-level-factors, rate-levels] }]
  layout: grid
  split: [$by]
  columns:
    share:
      formula: >
        share_reached(effective_date, on_level_factors.start, on_level_factors.months, $term, "$basis", "$day_count",
        applies_to = $applies_to)
      unit: percent
      show: 5

on-level-factors:
  title: On-level factors
  keys: [$by, $year]
  rows:
    from: [$rows]
    each: { only_if: $years, $year: $years }
  split: [$by]
  columns:
    start:
      title: From
      formula: period_start($year, year_end = $year_end, months = $period_months)
    months:
      print: no
      formula: period_months($year, year_end = $year_end, months = $period_months)
    average_rate_level:
      note: The exhibit of shares gives the part of each period that each change reaches.
      formula: >
        average_rate_level(rate_levels.effective_date, rate_levels.change, start, months, $term, "$basis", "$day_count",
        applies_to = $applies_to, round_each = $round, over = [$change_keys])
      round: $round
      show: $show
    current_rate_level:
      formula: >
        current_rate_level(rate_levels.effective_date, rate_levels.change,
        applies_to = $applies_to, round_each = $round, over = [$change_keys])
      show: $show
    on_level_factor:
      title: On-level factor
      formula: current_rate_level / average_rate_level
      round: $round
      show: $show
    premium:
      only_if: $premium
      formula: $premium
    on_level_premium:
      only_if: $premium
      title: On-level premium
      formula: premium * on_level_factor
      show: 0
