about: >
  The chain ladder: link ratios and their averages, selected factors with a tail, and ultimates. Each link ratio runs
  from one age of the triangle to the next. A cell without a row, or with a blank, is unknown. Any choice can be a
  selection that differs by segment.

parameters:
  # The triangle
  triangle:
    about: The table that holds the triangle, keyed by the segments, the origin and age_months
    finds: [$own_triangle, triangle]
  losses:
    about: >
      A word such as paid or incurred, where the template is used twice. With paid, the amounts are paid_losses, and
      each selection that it finds has paid_ before its name
    default: none
  amount:
    about: Its column of amounts
    default: { if: $losses, then: "${losses}_losses", else: incurred_losses }
  amount_title:
    about: What a reader calls the amounts
    default: { if: $losses, then: Cumulative $losses losses, else: Cumulative amount }
  by: { about: The keys that tell one triangle from another, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: { if: $triangle has key year, then: $year_or_origin, else: origin } }
  valued_by: { about: "The key that holds valuation dates, if the triangle has them in place of age_months", default: none }
  incremental: { about: Whether the amounts are increments and not cumulative, kind: switch, default: no }
  as_of: { about: A valuation date after which the triangle is cut off, default: none }
  pool: { about: Further keys of the triangle. Their segments are added together, default: [] }
  annual: { about: "Whether to add quarters or months into years, at ages twelve months apart", kind: switch, default: no }
  off_cycle:
    about: Whether the latest diagonal falls between the usual ages. It then gives no link ratios, and its factors are interpolated
    kind: switch
    default: no
  interpolation: { about: How factors are interpolated, choices: [linear, exponential], default: none }
  zeros_missing: { about: Whether an amount of zero counts as a blank cell, choices: [yes, no], default: none }
  blanks:
    about: Whether the triangle may have rows whose amount is blank. It is quicker to say no where it has none
    kind: switch
    default: yes
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  origin_months: { about: "The months in an origin period that is named by its last day, if its column does not show them", default: none }

  # The selection
  average:
    about: The kind of average
    choices: [volume, simple, regression, geometric]
    finds: $usual_average
    pick: yes
    default: volume
  latest: { about: "How many of the newest ratios to average at each age, or all", default: none }
  drop_high_low: { about: "Whether to leave out one highest and one lowest ratio, where there are three", default: none }
  excluded:
    about: A selection by origin and age_months, or a condition, that is yes where the ratio from that age is left out
    pick: yes
    finds: $usual_excluded
    default: none
  excluded_diagonals:
    about: A selection by diagonal (a year, a quarter or a valuation date) that is yes where the ratios ending there are left out
    finds: $usual_diagonals
    default: none
  selected:
    about: A selection by age_months (12, or 12-24) that replaces the average, or at the last age the tail
    kind: factor
    range: [0.5, 25]
    pick: yes
    finds: $usual_selected
    default: none
  prior:
    about: Last year's selected link ratios by age_months, to show beside this year's
    prior_of: { exhibit: development-factors, column: selected_link_ratio }
    finds: $usual_prior
    default: none
  tail: { about: The factor from the last age to ultimate, kind: factor, range: [0.8, 3], finds: $usual_tail, expected: yes, default: 1 }
  tail_curve:
    about: A curve to fit to the selected link ratios, for the tail. By segment, none keeps the factor
    choices: [exponential, inverse_power]
    pick: yes
    default: none
  tail_periods: { about: "How many fitted link ratios make up that tail, if not 100", default: none }
  pattern:
    about: Factors to ultimate from outside, by age_months, such as industry.ldf. They give the tail, and may be at other ages
    kind: factor
    range: [0.5, 1000]
    default: none
  pattern_link_ratios: { about: "Or else that pattern as link ratios, of which the last is its tail", kind: factor, range: [0.5, 25], default: none }
  pattern_from: { about: The age from which the pattern's link ratios also replace the averages, default: none }
  round:
    about: Decimal places of the averages, selections and factors. Factors to ultimate are rounded once, at the end
    finds: defaults.round.factors
    default: none
  round_ratios:
    about: Decimal places of each origin's link ratio, before it is ranked or enters a simple or geometric average
    finds: defaults.round.factors
    default: none
  round_amounts: { about: Decimal places of the ultimates, finds: defaults.round.amounts, default: none }

  # The pages
  averages:
    about: The averages that the page sets side by side, each named in words; [] for none
    default: ["Volume-weighted, all", "Volume-weighted, latest 3", "Simple, all", "Simple, latest 5 without high and low"]
  compare:
    about: The windows over which all four kinds of average are written to a file of their own; [] for no averages at all
    default: [all, 5, 3]
  show: { about: Decimal places that factors show, default: { if: $round, then: $round, else: 4 } }
  amount_places: { about: Decimal places that the ultimates show, default: { if: $round_amounts, then: $round_amounts, else: 0 } }
  detail:
    about: Whether to print the triangles of amounts and link ratios, and the columns that the results can be read without
    kind: switch
    default: yes
  mack: { about: Whether to add Mack's standard errors, kind: switch, default: no }
  split: { about: The keys that head separate tables on the page, default: $by }
  keep_going:
    about: Whether a factor that is undefined is left blank and reported, instead of stopping the build
    kind: switch
    default: no

locals:
  year_or_origin: { if: $triangle has key origin, then: origin, else: year }
  incurred: { if: $triangle has column reported_losses, then: reported_losses, else: incurred_losses }
  own_triangle: { if: $losses, then: "${losses}_triangle", else: triangle }
  usual_average: { if: $losses, then: "selections.${losses}_link_ratio_average", else: selections.link_ratio_average }
  usual_excluded: { if: $losses, then: "selections.${losses}_excluded_link_ratio", else: selections.excluded_link_ratio }
  usual_diagonals: { if: $losses, then: "selections.${losses}_excluded_diagonal", else: selections.excluded_diagonal }
  usual_selected: { if: $losses, then: "selections.${losses}_link_ratio", else: selections.selected_link_ratio }
  usual_prior: { if: $losses, then: "selections.prior_${losses}_link_ratio", else: selections.prior_link_ratio }
  usual_tail: { if: $losses, then: "selections.${losses}_tail_factor", else: selections.tail_factor }

  # The table and its column after each stage of preparation
  by_age: { if: $valued_by, then: triangle_by_age, else: $triangle }
  by_age_column: { if: $valued_by, then: amount, else: $amount }
  cumulative: { if: $incremental, then: cumulative_triangle, else: $by_age }
  cumulative_column: { if: $incremental, then: amount, else: $by_age_column }
  regrouped: [{ if: $as_of, then: yes }, { if: $pool, then: yes }, { if: $annual, then: yes }]
  cells: { if: $regrouped, then: regrouped_triangle, else: $cumulative }
  column: { if: $regrouped, then: amount, else: $cumulative_column }
  earlier: $cells.$column
  later: $cells.$column[age_months = development_factors.next_age]

  has_ratio: known($earlier) and known($later)
  ends_on_diagonal: valued_in($origin, development_factors.next_months, diagonal, year_end = $year_end, months = $origin_months)
  on_diagonal: first_known(any($excluded_diagonals and $ends_on_diagonal, over = diagonal), no)
  idle_diagonal: >
    earliest(diagonal, over = diagonal, where = $excluded_diagonals
    and not(any($has_ratio and $ends_on_diagonal, over = [$by, $origin, age_months], rows = $cells)))
  picked_out: $has_ratio and first_known($excluded, no)
  left_out:
    if: $excluded_diagonals
    then: { if: $excluded, then: $picked_out or $on_diagonal, else: $on_diagonal }
    else: { if: $excluded, then: $picked_out }
  # Lists of arguments
  usable: [zeros_missing = $zeros_missing, excluded = $left_out, round_ratios = $round_ratios, rows = $cells]
  averaged: [latest = $latest, drop_high_low = $drop_high_low, $usable]
  whole_triangle: ["over = [$origin, age_months]", rows = $cells]

  outside: { if: $pattern_link_ratios, then: "factor_to_ultimate($pattern_link_ratios, over = age_months)", else: $pattern }
  pattern_begins: min(age_months, where = known($outside), over = age_months)
  one_curve: [{ if: $tail_curve = exponential, then: yes }, { if: $tail_curve = inverse_power, then: yes }]
  beyond:
    if: $tail_curve
    then: { if: $one_curve, then: fitted_tail, else: 'if($tail_curve = "none", $tail, fitted_tail)' }
    else: { if: $outside, then: pattern_link_ratio, else: $tail }
  measured: { if: $pattern_from, then: "if(age_months < $pattern_from, average_link_ratio, pattern_link_ratio)", else: average_link_ratio }
  list_origins: [{ if: $detail, then: yes }, { if: $latest, then: yes }, { if: $drop_high_low, then: yes },
    { if: $zeros_missing, then: yes }, { if: $left_out, then: yes }]
  is_typed: { if: $selected, then: known($selected), else: no }
  # For the checks: the link ratios selected at an age and at the next, and how far each lies above its average.
  pick: development_factors.selected_link_ratio
  next_pick: development_factors.selected_link_ratio[age_months = development_factors.next_age]
  above: $pick - development_factors.average_link_ratio
  next_above: $next_pick - development_factors.average_link_ratio[age_months = development_factors.next_age]
  like_ultimate: count($pick, where = first_known($above > 0.02 and abs($pick / $next_pick - development_factors.average_link_ratio) < $above / 4, no))
  like_later: count($pick, where = first_known($next_above > 0.04 and abs($next_pick - development_factors.average_link_ratio) < $next_above / 4, no))
  page: { if: $losses, then: Development of $losses losses, else: Development }
  average_name:
    - { if: $average = volume, then: volume-weighted }
    - { if: $average = simple, then: simple }
    - { if: $average = regression, then: regression }
    - { if: $average = geometric, then: geometric }
  selected_words:
    if: $pattern_from
    then: "{average_link_ratio} at ages below {$pattern_from}, and from there {pattern_link_ratio}"
    else: "{average_link_ratio}, and at the last age {$beyond}"

by-age:
  only_if: $valued_by
  use: triangle-by-age
  with: { triangle: $triangle, amount: $amount, by: [$by, $pool], origin: $origin, valuation: $valued_by, year_end: $year_end, origin_months: $origin_months }

added-up:
  only_if: $incremental
  use: cumulative-triangle
  with: { triangle: $by_age, amount: $by_age_column, by: [$by, $pool], origin: $origin }

regrouping:
  only_if: $regrouped
  use: regrouped-triangle
  with:
    { triangle: $cumulative, amount: $cumulative_column, by: $by, origin: $origin, as_of: $as_of, pool: $pool, annual: $annual,
      year_end: $year_end, origin_months: $origin_months }

link-ratios:
  only_if: $detail
  title: Triangle and link ratios
  page: $page
  keys: [$by, $origin, age_months]
  key_titles: { age_months: Age in months }
  rows: $cells
  layout: grid
  split: [$by]
  keep_going: $keep_going
  columns:
    amount: { title: $amount_title, formula: $earlier, optional: yes }
    interval: { print: no, formula: development_factors.interval, optional: yes }
    link_ratio:
      title: Link ratio
      says: The amount at the later age, divided by the amount at the earlier one.
      heads: interval
      formula: amount[age_months = development_factors.next_age] / amount
      when: known(amount) and amount <> 0
      optional: yes
      round: $round_ratios
      show: { if: $round_ratios, then: $round_ratios, else: $show }
      mark: { only_if: $left_out, where: $left_out, says: Left out of the averages, strike: yes }
  charts:
    by-age:
      title: Link ratios by age, with the selection
      x: age_months
      where: known(link_ratio)
      points: link_ratio
      lines: development_factors.selected_link_ratio

compared-averages:
  only_if: [$compare, $averages]
  title: Averages of the link ratios
  page: $page
  keys: [$by, average, age_months]
  key_titles: { age_months: Age in months }
  rows:
    from: development-factors
    each: { average: [$averages] }
    where: known(development_factors.next_age)
  layout: grid
  heads: interval
  split: [$by]
  keep_going: $keep_going
  columns:
    interval: { print: no, formula: development_factors.interval }
    link_ratio:
      title: Averages to compare
      says: The average that each row names, of the link ratios that are not left out.
      formula: named_average($earlier, $later, average, $usable)
      optional: yes
      round: $round
      show: $show

link-ratio-averages:
  only_if: $compare
  title: All averages of the link ratios
  page: none
  keys: [$by, average, ratios, age_months]
  key_titles: { ratios: Latest ratios, age_months: Age in months }
  rows:
    from: development-factors
    each:
      average: [volume, simple, regression, geometric]
      ratios: [$compare]
    where: known(development_factors.next_age)
  layout: grid
  split: [$by]
  keep_going: $keep_going
  columns:
    link_ratio:
      title: Average link ratio to the next age
      formula: average_link_ratio($earlier, $later, average, latest = ratios, drop_high_low = $drop_high_low, $usable)
      optional: yes
      round: $round
      show: $show

development-factors:
  title: Development factors
  note: The selected link ratio at the last age is the tail.
  page: { if: $detail, then: $page }
  keys: [$by, age_months]
  key_titles: { age_months: Age in months }
  rows:
    from: $cells
    where:
      if: $off_cycle
      then: >
        known($earlier) and (age_months < latest($cells.age_months, where = known($earlier))
        or age_months = max($cells.age_months, where = known($earlier), $whole_triangle))
      else: { if: $blanks, then: known($earlier) }
  layout: { if: $detail, then: lines }
  heads: { if: $detail, then: interval }
  split: [$split]
  keep_going: $keep_going
  columns:
    next_age: { title: Next age, print: $detail, unused: always, formula: next(age_months), optional: yes, unit: plain, show: 0 }
    next_months:
      only_if: $excluded_diagonals
      print: no
      formula: age_in_months(next_age, $origin, age_months, months = $origin_months, $whole_triangle)
      optional: yes
    interval: { print: no, formula: 'age_months & "-" & first_known(next_age, "Ult")' }
    origins_used:
      title: Origins averaged
      unused: { if: $detail, then: always }
      cases:
        known(average_link_ratio):
          if: $list_origins
          then: origins_averaged($cells.$origin, $earlier, $later, $average, $averaged)
          else: '"all"'
        otherwise: '"none: " & why_blank(average_link_ratio)'
      when: known(next_age)
    average_link_ratio:
      title: { if: $average_name, then: Chosen average ($average_name), else: Chosen average }
      print: $detail
      formula: average_link_ratio($earlier, $later, $average, $averaged)
      when: known(next_age)
      optional: yes
      round: $round
      show: $show
    pattern_ldf:
      only_if: $outside
      title: Outside factor to ultimate
      formula: interpolated_factor(age_months, age_months, $outside, curve = $interpolation, over = age_months)
      show: $show
    pattern_link_ratio:
      only_if: $outside
      title: Outside link ratio
      formula: if(known(next_age), pattern_ldf / pattern_ldf[age_months = next_age], pattern_ldf)
      round: $round
      show: $show
    fitted_tail:
      only_if: $tail_curve
      formula: >
        fitted_tail(selected_link_ratio, age_months, $tail_curve, periods = $tail_periods,
        over = age_months, where = known(next_age))
      when: { if: $one_curve, then: not(known(next_age)), else: not(known(next_age)) and $tail_curve <> "none" }
      optional: yes
      round: $round
      show: $show
    prior_selection: { only_if: $prior, title: Last year's selection, formula: $prior, optional: yes, show: $show }
    selected_link_ratio:
      says: { if: $detail, then: { if: $selected, then: "{$selected} where there is one; otherwise $selected_words.", else: $selected_words. } }
      formula:
        if: $selected
        then: first_known($selected, if(known(next_age), $measured, $beyond))
        else: if(known(next_age), $measured, $beyond)
      round: $round
      show: $show
    ldf:
      title: Factor to ultimate
      formula: factor_to_ultimate(selected_link_ratio, over = age_months)
      round: $round
      show: $show

ultimates:
  title: { if: $losses, then: Chain ladder ultimates of $losses losses, else: Chain ladder ultimates }
  keys: [$by, $origin]
  rows: $cells
  split: [$split]
  keep_going: $keep_going
  columns:
    latest_age:
      title: Age in months
      print: $detail
      formula:
        if: $zeros_missing
        then: >
          first_known(latest($cells.age_months, where = known($earlier) and not($zeros_missing and $earlier = 0)),
          refuse("it has only zeros, which count as missing"))
        else: { if: $blanks, then: "latest($cells.age_months, where = known($earlier))", else: latest($cells.age_months) }
      unit: plain
      show: 0
    months_old: # the latest age in months, also where the ages are lags
      print: no
      formula: age_in_months(latest_age, $origin, age_months, months = $origin_months, $whole_triangle)
    latest_amount:
      formula: $cells.$column[age_months = latest_age]
      show: $amount_places
    ldf:
      title: Factor to ultimate
      formula:
        if: $off_cycle
        then: interpolated_factor(latest_age, development_factors.age_months, development_factors.ldf, curve = $interpolation)
        else: development_factors.ldf[age_months = latest_age]
      round: { if: $off_cycle, then: $round }
      show: $show
    ultimate:
      formula: latest_amount * ldf
      round: $round_amounts
      show: $amount_places
    reserve:
      title: Still to emerge
      print: $detail
      formula: ultimate - latest_amount
      show: $amount_places
  totals:
    row: { $origin: total }
    sum: [latest_amount, ultimate, reserve]

mack:
  only_if: $mack
  use: mack
  with:
    { triangle: $cells, amount: $column, by: $by, origin: $origin, latest: $latest, drop_high_low: $drop_high_low,
      zeros_missing: $zeros_missing, excluded: $left_out, amount_places: $amount_places, split: $split, keep_going: $keep_going }

outside-pattern:
  only_if: $outside
  use: pattern-checks
  with:
    { rows: development-factors, by: $by, pattern: $outside, link_ratios: $pattern_link_ratios, oldest: max(development_factors.age_months) }

assertions:
  A triangle has two ages or more, so that development can be measured:
    keys: [$by]
    rows: development-factors
    holds: count(development_factors.age_months) > 1

checks:
  The latest diagonal falls on the triangle's usual ages:
    unless: [$off_cycle, $pattern_from]
    level: { if: $keep_going, then: warning, else: error }
    keys: [$by, age_months]
    rows: { if: $selected, then: $cells, else: development-factors } # a pick may have the name of a column there
    holds: >
      known(development_factors.average_link_ratio) or not(known(development_factors.next_age)) or $is_typed
      or any($has_ratio, rows = $cells)
    message: >
      no origin has amounts at both {{ age_months }} and {{ development_factors.next_age }} months. If the latest diagonal falls between the
      usual ages, give --off-cycle (off_cycle: yes in a filing), which interpolates its factors
  The pattern begins by the triangle's last age:
    only_if: $outside
    keys: [$by]
    rows: development-factors
    holds: $pattern_begins <= max(development_factors.age_months)
    message: >
      the pattern begins at {{ $pattern_begins }} months, after the triangle's last age of {{ max(development_factors.age_months) }}, so the
      tail is a rough guess. Give the pattern from that age on, and the ages of both in months
  The pattern takes over at an age in months:
    only_if: $pattern_from
    holds: $pattern_from <= 1 or $pattern_from >= min(development_factors.age_months)
    message: >
      pattern_from is {{ $pattern_from }} months, before the triangle's first age, so the pattern replaces every average. Give it in
      months, such as 36
  Each origin with an interpolated factor has ended:
    only_if: $off_cycle
    rows: ultimates
    holds: not(is_period($origin)) or ultimates.latest_age >= period_months($origin, months = $origin_months)
    message: >
      {{ $origin }} is only {{ ultimates.latest_age }} months old, and its ultimate is for the whole period, with accidents that have yet
      to happen. Set it against a whole period's premium
  Fiscal origins have their year end:
    only_if: $valued_by
    unless: $year_end
    rows: ultimates
    holds: period_is_fiscal($origin) = no
    message: >
      the origins are fiscal, but their ages are counted as if years ended in December. Give the month in which they end, even if it is 12,
      as --year-end (year_end in a filing)
  Each factor to ultimate is plausible:
    rows: development-factors
    holds: development_factors.ldf >= 0.5 and (development_factors.ldf <= if(age_months = 12, 500, 100) or age_months < 12)
    message: >
      the factor to ultimate at {{ age_months }} months is {{ development_factors.ldf }}, which is far from the usual. Check the
      amounts, the typed link ratios and the tail
  Each typed link ratio is near the average:
    only_if: $selected
    keys: [$by, age_months]
    rows: $cells
    holds: $selected <= 3 * max(development_factors.average_link_ratio, 1)
    at: $selected
    message: >
      the link ratio selected at {{ age_months }} months is {{ $selected }}, against an average of
      {{ development_factors.average_link_ratio }}. Check its decimal point, and that it is not a factor to ultimate
  The typed link ratios are not factors to ultimate:
    only_if: $selected
    keys: [$by]
    rows: development-factors
    holds: $like_ultimate < max(2, count($pick, where = first_known($above <> 0 and $next_pick > 1.02, no)) * 2 / 3)
    message: >
      the typed link ratios look like factors to ultimate: each one, divided by the next, is near the average. They would be multiplied
      together again. Give the ratio from each age to the next
  The typed link ratios are named by their earlier age:
    only_if: $selected
    keys: [$by]
    rows: development-factors
    holds: $like_later < max(2, count($pick, where = first_known(abs($next_above) > 0.04, no)) * 2 / 3)
    message: the typed link ratios are near the averages of the age before. Name each by its earlier age, so that 12 means from 12 to 24 months
  Paid losses are no more than incurred:
    only_if: [$losses = paid, $triangle has column incurred_losses]
    keys: [$by]
    rows: development-factors
    holds: sum($triangle.$amount - 1.15 * $triangle.$incurred) <= 0
    message: the paid losses of the triangle are well above its incurred losses. Check the two headers, and that incurred losses include what is paid
  The tail is given once:
    only_if: $selected
    unless: [$tail_curve, $outside]
    keys: [$by, age_months]
    rows: $cells
    holds: known(development_factors.next_age) or $tail = 1 or $selected = $tail
    at: $selected
    message: the link ratio of {{ $selected }} at the last age takes the place of the tail factor of {{ $tail }}. Remove one
  Each excluded diagonal ends a link ratio:
    only_if: $excluded_diagonals
    optional: yes
    level: error
    keys: [$by]
    rows: development-factors
    holds: not(known($idle_diagonal))
    at: $excluded_diagonals[diagonal = $idle_diagonal]
    message: no link ratio ends at {{ $idle_diagonal }}. Name the later of its valuations
  The latest origins can be told:
    only_if: $latest
    level: error
    holds: not(known(unordered_origin(ultimates.$origin, rows = ultimates)))
    message: >
      the origin "{{ unordered_origin(ultimates.$origin, rows = ultimates) }}" does not show which origins are the latest.
      Write it like 2020, 2020H1, 2020Q3 or "2010 & prior"
  The ages are months:
    level: note
    holds: min(development_factors.age_months) > 1 or all(ultimates.months_old = ultimates.latest_age)
    message: ages 1, 2, ... are taken to count the origins' own periods, although the exhibits head them as months
