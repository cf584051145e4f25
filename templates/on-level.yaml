about: >
  On-level factors by the exact parallelogram method: the rate level after the last change, over each period's average
  rate level. Policies are written evenly. The history may give changes, factors or levels.

parameters:
  rate_changes:
    about: The input that holds the rate history, keyed by its segments and effective_date
    finds: rate_changes
  change:
    about: The size of each change
    kind: change
    range: [-50%, 50%]
    default: { if: $factor, then: $factor - 1, else: { if: $level, then: $change_in_level, else: $rate_changes.change } }
  factor:
    about: Or else the factor of each change, such as 1.05. By default, a column change_factor
    kind: factor
    default: { if: [$rate_changes has column change_factor, $lacks_change], then: $rate_changes.change_factor, else: none }
  level:
    about: Or else the level after each change, as an index or a rate. By default, a column rate_level
    kind: factor
    range: [none, none]
    default: { if: [$rate_changes has column rate_level, $lacks_change], then: $rate_changes.rate_level, else: none }
  level_before:
    about: The level before the first row. By default it is 1, or the first row's own level if that is 2 or more
    default: if($first_level < 2, 1, $first_level)
  law_changes:
    about: Whether applies_to is a key of the history, so that a rate change and a law change can share a day
    kind: switch
    default: { if: $rate_changes has key applies_to, then: yes, else: no }
  rows:
    about: The table that lists the segments and years, such as the experience
    finds: $usual_rows
    default: $rate_changes
  years:
    about: Or else the years, as a list or as range(2010, 2014). Halves, quarters and months are 2016H1, 2016Q3 and 2016-07
    default: none
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  changes_by:
    about: Those of them by which the rate history differs. By default, those that it has
    default: { if: $by, then: { if: $rate_changes has key effective_date, then: { keep: $by, in: $rate_changes }, else: $by }, else: [] }
  year: { about: The key that names the period, default: year }
  term:
    about: The policy term in months
    kind: months
    range: [1, 60]
    finds: [defaults.term, selections.policy_term_months]
    expected: yes
    default: 12
  basis:
    about: >
      Which premium: calendar (or accident or report) for that earned in each period, and policy or written for that of the
      policies written in it. By default the header of the years decides, or premium that is named as written
    choices: [calendar, accident, report, policy, written]
    finds: defaults.basis
    default: none
  day_count: { about: "Twelve equal months a year, or actual days", choices: [months, actual], default: months }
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
  premium: { about: Premium to bring to the current level, kind: amount, default: none }
  round:
    about: Decimal places of the rate levels, at each step, and of the factors
    finds: defaults.round.factors
    default: none
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  what: rate # the template benefit-levels changes these four
  amount: premium
  usual_reach: none
  usual_basis: { if: $premium mentions written, then: '"written"', else: '"calendar"' }
  usual_rows: { if: $years, then: none, else: experience }
  lacks_change: { if: $rate_changes has column change, then: no, else: yes }
  from_levels: { if: [$change mentions previous, $level], then: yes, else: no }
  first_level: earliest($level, over = effective_date)
  change_in_level:
    if: $law_changes
    then: refuse("levels do not tell apart two changes of one day. Give changes, or take applies_to out of the keys")
    else: $level / first_known(previous($level, over = effective_date), $level_before) - 1
  change_keys: { if: $law_changes, then: [effective_date, applies_to], else: [effective_date] }
  marked: { if: $rate_changes has column applies_to, then: yes, else: no } # a column, and not a key
  unmarked: { if: $usual_reach, then: $usual_reach, else: '"written"' }
  applies_to:
    if: $law_changes
    then: applies_to
    else: { if: $marked, then: "first_known($rate_changes.applies_to, $unmarked)", else: $usual_reach }
  kind_of_year:
    if: $basis
    then: $basis
    else: { if: $usual_basis = written, then: $usual_basis, else: "period_basis($year, $usual_basis)" }
  # With one kind of change, the average level follows from the printed shares.
  from_shares: { if: $applies_to, then: no, else: { if: $reshaped, then: no, else: yes } }

rate-levels:
  title: Rate history
  keys: [$changes_by, $change_keys]
  rows: $rate_changes
  split: [$changes_by]
  columns:
    change:
      formula: $change
      says: { if: $from_levels, then: "The level that the history gives for this date, over the level before it, less 1" }
      unit: change
    reaches: { only_if: $marked, title: Applies to, formula: $applies_to }
    ${what}_level:
      formula: rate_level(effective_date, change, applies_to = $applies_to, round_each = $round, over = [$change_keys])
      show: $show
    rise:
      only_if: $from_shares
      title: Rise in the level
      formula: ${what}_level - first_known(previous(${what}_level, over = effective_date), 1)
      says: "{${what}_level} less the level before it, which is 1 before the first change"
      show: $show

rate-change-shares:
  title: Share of each period's $amount that a change reaches
  keys: [$by, $change_keys, $year]
  rows: [{ from: [on-level-factors, rate-levels] }]
  layout: grid
  split: [$by]
  columns:
    share:
      title: Share reached
      formula: >
        share_reached(effective_date, on_level_factors.start, on_level_factors.months, $term, $kind_of_year, $day_count,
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
      formula: period_months($year, year_end = $year_end, months = $period_months, until = $experience_end)
    average_${what}_level:
      formula:
        if: $from_shares
        then: 1 + sum_product(rate_levels.rise, rate_change_shares.share, over = effective_date)
        else: >
          average_rate_level(rate_levels.effective_date, rate_levels.change, start, months, $term, $kind_of_year, $day_count,
          applies_to = $applies_to, round_each = $round, over = [$change_keys])
      says:
        if: $from_shares
        then: 1 plus the sum, over the changes, of {rate_levels.rise} times {rate_change_shares.share}
      round: $round
      show: $show
    current_${what}_level:
      formula:
        if: $from_shares
        then: latest(rate_levels.${what}_level, over = effective_date)
        else: >
          current_rate_level(rate_levels.effective_date, rate_levels.change,
          applies_to = $applies_to, round_each = $round, over = [$change_keys])
      show: $show
    on_level_factor:
      title: On-level factor
      formula: current_${what}_level / average_${what}_level
      round: $round
      show: $show
    $amount: { only_if: $premium, formula: $premium }
    on_level_$amount:
      only_if: $premium
      title: On-level $amount
      formula: $amount * on_level_factor
      show: 0

periods:
  use: period-checks
  with: { rows: on-level-factors, year: $year, basis: $basis, period_months: $period_months, year_end: $year_end }

checks:
  Written premium is put on level by when it was written:
    only_if: $usual_basis = written
    level: { if: $basis, then: warning, else: note }
    holds: { if: $basis, then: $basis = "written" or $basis = "policy", else: "no" }
    message:
      if: $basis
      then: the premium is named as written, but the basis $basis is for earned premium. Leave the basis out, or give written
      else: >
        the premium is named as written, so each change reaches what is written from its date on. For earned premium, give
        --basis calendar (basis: calendar in a filing)
  The levels reach back over the experience:
    only_if: $from_levels
    rows: on-level-factors
    holds: >
      $first_level = 1 or $first_level = 100 or share_reached(earliest($rate_changes.effective_date), on_level_factors.start,
      on_level_factors.months, $term, $kind_of_year) = 1
    message: >
      {{ $year }} has policies from before the first level of the history, which are taken to be at {{ $level_before }}.
      Add a row for the earlier level
  No $what change is listed twice:
    unless: $law_changes
    rows: rate-levels
    holds: >
      rate_levels.change = 0 or rate_levels.change <> previous(rate_levels.change, over = effective_date)
      or effective_date - previous(effective_date) > 20
    at: $change
    message: the change of {{ rate_levels.change }} on {{ effective_date }} repeats that of {{ previous(effective_date) }}. If they are one change, remove a row
  Each segment has a $what history:
    only_if: $changes_by
    level: error
    keys: [$changes_by]
    rows: on-level-factors
    holds: count(rate_levels.change) > 0
    message: the $what history has no row. Check how the segment is spelled there. If it has had no change, give it a row with 0%
