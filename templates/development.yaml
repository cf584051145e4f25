about: >
  The chain ladder: link ratios and their averages, selected factors with a tail, and ultimates. Each link ratio runs
  from one age of the triangle to the next. A cell without a row, or with a blank, is unknown.

parameters:
  triangle:
    about: The table that holds the triangle, keyed by the segments, the origin and age_months
  amount:
    about: Its column of cumulative amounts
  amount_title:
    about: What a reader calls the amounts
    default: Cumulative amount
  by:
    about: The keys that tell one triangle from another
    default: []
  origin:
    about: The key that names the origin period
    default: origin
  blanks:
    about: Whether the triangle may have rows whose amount is blank. It is quicker to say no where it has none
    default: yes
  average:
    about: One of the words volume, simple, regression and geometric
    choices: [volume, simple, regression, geometric]
    default: volume
  latest:
    about: How many of the newest ratios to average at each age
    default: none
  drop_high_low:
    about: Whether to leave out one highest and one lowest ratio, where there are three
    default: none
  zeros_missing:
    about: Whether an amount of zero counts as a blank cell
    default: none
  excluded:
    about: A selection by origin and age_months, or a condition, that is yes where the ratio from that age is left out
    pick: yes
    default: none
  excluded_diagonals:
    about: A selection by diagonal (a year, a quarter or a valuation date) that is yes where the ratios ending there are left out
    default: none
  year_end:
    about: The month in which a year ends, for the diagonals of fiscal years
    default: none
  origin_months:
    about: The months in an origin period, for the diagonals of origins that are named by their last day
    default: none
  selected:
    about: A selection by age_months that replaces the average, or at the last age the tail
    pick: yes
    default: none
  tail:
    about: The factor from the last age to ultimate
    default: 1
  tail_curve:
    about: The word exponential or inverse_power, to fit the tail to the selected link ratios instead
    default: none
  tail_periods:
    about: How many fitted link ratios make up that tail, if not 100
    default: none
  round:
    about: Decimal places of the averages, selections and factors. Factors to ultimate are rounded once, at the end
    default: none
  round_ratios:
    about: Decimal places of each origin's link ratio, before it is ranked or enters a simple or geometric average
    default: none
  show:
    about: Decimal places that factors show
    default: { if: $round, then: $round, else: 4 }
  amount_places:
    about: Decimal places that the ultimates show
    default: 0
  detail:
    about: Whether to print the triangles of amounts and link ratios, and the columns that the results can be read without
    default: yes
  compare:
    about: The windows over which the four averages are set side by side; [] for no such exhibit
    default: [all, 5, 3]
  mack:
    about: Whether to add Mack's standard errors
    default: no
  split:
    about: The keys that head separate tables on the page
    default: $by
  keep_going:
    about: Whether a factor that is undefined is left blank and reported, instead of stopping the build
    default: no
  on_diagonal:
    about: The condition that a ratio ends on an excluded diagonal. It follows from the parameters above
    default: >
      any($excluded_diagonals and valued_in($origin, development_factors.next_age, diagonal,
      year_end = $year_end, months = $origin_months), over = diagonal)
  left_out:
    about: The condition that a ratio is left out. It follows from the parameters above
    default:
      if: $excluded_diagonals
      then:
        if: $excluded
        then: first_known($excluded, no) or $on_diagonal
        else: $on_diagonal
      else: $excluded
  list_origins:
    about: Whether to list the origins in each average, or just say all. It follows from the parameters above
    default: [{ if: $detail, then: yes }, { if: $latest, then: yes }, { if: $drop_high_low, then: yes },
      { if: $zeros_missing, then: yes }, { if: $left_out, then: yes }]

link-ratios:
  only_if: $detail
  title: Triangle and link ratios
  keys: [$by, $origin, age_months]
  key_titles: { age_months: Age in months }
  rows: $triangle
  layout: grid
  split: [$by]
  keep_going: $keep_going
  columns:
    amount:
      title: $amount_title
      formula: $triangle.$amount
      optional: yes
    link_ratio:
      title: Link ratio to the next age
      formula: amount[age_months = development_factors.next_age] / amount
      when: known(amount) and amount <> 0
      optional: yes
      round: $round_ratios
      show: { if: $round_ratios, then: $round_ratios, else: $show }
  charts:
    by-age:
      title: Link ratios by age, with the selection
      x: age_months
      where: known(link_ratio)
      points: link_ratio
      lines: development_factors.selected_link_ratio

link-ratio-averages:
  only_if: $compare
  title: Averages of the link ratios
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
      formula: >
        average_link_ratio($triangle.$amount, $triangle.$amount[age_months = development_factors.next_age], average,
        latest = ratios, drop_high_low = $drop_high_low, zeros_missing = $zeros_missing, excluded = $left_out,
        round_ratios = $round_ratios, rows = $triangle)
      optional: yes
      round: $round
      show: $show

development-factors:
  title: Development factors
  note: The selected link ratio at the last age is the tail.
  keys: [$by, age_months]
  key_titles: { age_months: Age in months }
  rows:
    from: $triangle
    where: { if: $blanks, then: known($triangle.$amount) }
  split: [$split]
  keep_going: $keep_going
  columns:
    next_age:
      title: To age
      print: $detail
      formula: next(age_months)
      optional: yes
      unit: plain
      show: 0
    origins_used:
      title: Origins averaged
      cases:
        known(average_link_ratio):
          if: $list_origins
          then: >
            origins_averaged($triangle.$origin, $triangle.$amount, $triangle.$amount[age_months = next_age], $average,
            latest = $latest, drop_high_low = $drop_high_low, zeros_missing = $zeros_missing, excluded = $left_out,
            round_ratios = $round_ratios, rows = $triangle)
          else: '"all"'
        otherwise: '"none: " & why_blank(average_link_ratio)'
      when: known(next_age)
    average_link_ratio:
      title: Average ($average)
      note: The $average average of the ratios from this age to the next, over the origins shown.
      print: $detail
      formula: >
        average_link_ratio($triangle.$amount, $triangle.$amount[age_months = next_age], $average,
        latest = $latest, drop_high_low = $drop_high_low, zeros_missing = $zeros_missing, excluded = $left_out,
        round_ratios = $round_ratios, rows = $triangle)
      when: known(next_age)
      optional: yes
      round: $round
      show: $show
    fitted_tail:
      only_if: $tail_curve
      formula: >
        fitted_tail(selected_link_ratio, age_months, "$tail_curve", periods = $tail_periods,
        over = age_months, where = known(next_age))
      when: not(known(next_age))
      optional: yes
      round: $round
      show: $show
    selected_link_ratio:
      formula:
        if: $selected
        then:
          if: $tail_curve
          then: first_known($selected, if(known(next_age), average_link_ratio, fitted_tail))
          else: first_known($selected, if(known(next_age), average_link_ratio, $tail))
        else:
          if: $tail_curve
          then: if(known(next_age), average_link_ratio, fitted_tail)
          else: if(known(next_age), average_link_ratio, $tail)
      round: $round
      show: $show
    ldf:
      title: Factor to ultimate
      formula: factor_to_ultimate(selected_link_ratio, over = age_months)
      round: $round
      show: $show

ultimates:
  title: Chain ladder ultimates
  keys: [$by, $origin]
  rows: $triangle
  split: [$split]
  keep_going: $keep_going
  columns:
    latest_age:
      title: Age in months
      print: $detail
      formula:
        if: $zeros_missing
        then: >
          first_known(latest($triangle.age_months, where = known($triangle.$amount)
          and not($zeros_missing and $triangle.$amount = 0)), refuse("it has only zeros, which count as missing"))
        else:
          if: $blanks
          then: latest($triangle.age_months, where = known($triangle.$amount))
          else: latest($triangle.age_months)
      unit: plain
      show: 0
    latest_amount:
      formula: $triangle.$amount[age_months = latest_age]
      show: $amount_places
    ldf:
      title: Factor to ultimate
      formula: development_factors.ldf[age_months = latest_age]
      show: $show
    ultimate:
      formula: latest_amount * ldf
      show: $amount_places
    reserve:
      title: Still to emerge
      print: $detail
      formula: ultimate - latest_amount
      show: $amount_places
  totals:
    row: { $origin: total }
    sum: [latest_amount, ultimate, reserve]

assertions:
  A triangle has two ages or more, so that development can be measured:
    keys: [$by]
    rows: development-factors
    holds: count(development_factors.age_months) > 1

mack:
  only_if: $mack
  use: mack
  with:
    triangle: $triangle
    amount: $amount
    by: $by
    origin: $origin
    latest: $latest
    drop_high_low: $drop_high_low
    zeros_missing: $zeros_missing
    excluded: $left_out
    amount_places: $amount_places
    split: $split
    keep_going: $keep_going
