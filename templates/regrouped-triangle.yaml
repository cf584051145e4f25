about: >
  A cumulative triangle cut off at a valuation date, with segments added together, or with quarters or months added into
  years. Its amounts are regrouped_triangle.amount. The development template uses it for as_of, pool and annual.

parameters:
  triangle: { about: "The table that holds the triangle, keyed by the segments, the origin and age_months", finds: triangle }
  amount: { about: Its column of cumulative amounts }
  by: { about: The keys of the segments that stay apart, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: origin }
  as_of: { about: The last valuation date to keep, default: none }
  pool: { about: The keys of the segments to add together, default: [] }
  annual:
    about: Whether to add the origins into years, and keep the latest valuation and those whole years before it
    kind: switch
    default: no
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  origin_months: { about: "The months in an origin period that is named by its last day, if its column does not show them", default: none }

locals:
  calendar: [year_end = $year_end, months = $origin_months]
  start: period_start($origin, $calendar)
  dated: [{ if: $as_of, then: yes }, { if: $annual, then: yes }]
  in_time: { if: $as_of, then: dated_cells.valued <= $as_of, else: yes }
  pooled_words: { if: $pool, then: ", added up over each $pool", else: "" }
  annual_words: { if: $annual, then: ", with the periods of each year added together at each valuation date", else: "" }
  cut_words: { if: $as_of, then: ", leaving out valuations after {$as_of}", else: "" }
  last_valued: max(dated_cells.valued, where = $in_time, over = [$pool, $origin, age_months])

# Each cell as it is given, with the origin (group) and the age (group_age) that it goes to.
dated-cells:
  print: no
  keys: [$by, $pool, $origin, age_months]
  rows: { from: $triangle, where: known($triangle.$amount) }
  columns:
    valued:
      only_if: $dated
      formula: >
        valuation_of($origin, age_in_months(age_months, $origin, age_months, months = $origin_months,
        over = [$origin, age_months], rows = $triangle), $calendar)
    group:
      formula:
        if: $annual
        then: { if: $year_end, then: "year_of(add_months($start, 12 - $year_end))", else: year_of($start) }
        else: $origin
    group_age: { formula: { if: $annual, then: "age_at(group, valued, year_end = $year_end)", else: age_months } }
    starts_at: { formula: { if: $annual, then: "months_between(period_start(group, year_end = $year_end), $start)", else: -1 } }

# The cells that are kept. A part is one of the given origins.
kept-cells:
  print: no
  keys: [$by, $pool, group, group_age, part, part_age]
  rows:
    from: dated-cells
    each: { part: $origin, part_age: age_months, group: dated_cells.group, group_age: dated_cells.group_age }
    where:
      if: $annual
      then: $in_time and mod(months_between(add_days(dated_cells.valued, 1), add_days($last_valued, 1)), 12) = 0
      else: $in_time
  columns:
    amount: $triangle.$amount[$origin = part, age_months = part_age]

grouped-origins:
  print: no
  keys: [$by, $pool, group, part]
  rows: { from: dated-cells, each: { part: $origin, group: dated_cells.group } }
  columns:
    starts_at: earliest(dated_cells.starts_at[$origin = part])

regrouped-triangle:
  print: no
  keys: [$by, $origin, age_months]
  rows: { from: kept-cells, each: { $origin: group, age_months: group_age } }
  columns:
    amount:
      title: Regrouped amount
      says: "The cumulative amount from the triangle data${pooled_words}${annual_words}${cut_words}."
      formula: >
        sum(if(grouped_origins.starts_at[group = $origin] < age_months,
        first_known(earliest(kept_cells.amount[group = $origin, group_age = age_months], over = part_age),
        refuse("the origin " & part & " lacks an amount that others have, so the sum would be short. Give 0 if it has none")), 0),
        over = [$pool, part], rows = grouped_origins)

checks:
  Something is left after the cut:
    only_if: $as_of
    level: error
    holds: any($in_time)
    at: $as_of
    message: the triangle's first valuation is {{ min(dated_cells.valued) }}, so nothing is left at {{ $as_of }}. Give a later date
  The triangle has a valuation on the date at which it is cut:
    only_if: $as_of
    holds: any(dated_cells.valued = $as_of)
    at: $as_of
    message: >
      the triangle has no valuation on {{ $as_of }}. The latest before it is
      {{ max(dated_cells.valued, where = $in_time) }}, and that one is used
