about: >
  One amount for each origin, from a table that repeats it at every age or valuation, as Schedule P repeats premium.
  It is origin_amounts.amount.

parameters:
  table: { about: "The table, keyed by the segments, the origin and one more key", finds: triangle }
  amount: { about: Its column that repeats, default: earned_premium }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: origin }

origin-amounts:
  print: no
  keys: [$by, $origin]
  rows: { from: $table, where: known($table.$amount) }
  columns:
    amount: latest($table.$amount, where = known($table.$amount))

checks:
  The amount is the same in each row of an origin:
    level: error
    rows: $table
    holds: $table.$amount = origin_amounts.amount
    at: $table.$amount
    message: >
      this is {{ $table.$amount }}, and a later row of {{ $origin }} has {{ origin_amounts.amount }}. Give the origin's whole
      amount in each of its rows, or use a file with one row for each origin
