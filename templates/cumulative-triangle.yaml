about: >
  A triangle of increments, added up. Its amounts are cumulative_triangle.amount. An origin must have an increment, if
  only 0, at every age of its triangle up to its latest.

parameters:
  triangle: { about: "The table that holds the increments, keyed by the segments, the origin and age_months" }
  amount: { about: Its column of increments }
  by: { about: The keys that tell one triangle from another, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: origin }

locals:
  before: $triangle.$amount[age_months = increment_ages.earlier_age]
  rises: $before > 0 and $triangle.$amount > 95% * $before

increment-ages:
  print: no
  keys: [$by, age_months]
  rows: { from: $triangle, where: known($triangle.$amount) }
  columns:
    earlier_age: { formula: previous(age_months), optional: yes }

cumulative-triangle:
  print: no
  keys: [$by, $origin, age_months]
  rows: { from: $triangle, where: known($triangle.$amount) }
  columns:
    amount:
      formula: >
        $triangle.$amount + if(known(increment_ages.earlier_age),
        first_known(cumulative_triangle.amount[age_months = increment_ages.earlier_age],
        refuse("there is no increment at age " & increment_ages.earlier_age & ". Give 0 if nothing moved")), 0)

checks:
  The amounts are not cumulative already:
    keys: [$by]
    rows: cumulative-triangle
    holds: count($rises, where = known($rises)) < 6 or count($rises, where = first_known($rises, no)) < 90% * count($rises, where = known($rises))
    message: >
      the amounts are added up as increments, but they hardly ever fall from one age to the next, as if they were cumulative already.
      If they are, leave out --incremental (incremental in a filing)
