about: Ultimates as the amount to date plus the expected losses that have yet to emerge. The defaults follow the development template.

parameters:
  expected: { about: "The expected losses of each origin, such as premium.earned_premium * expected_loss_ratio" }
  rows: { about: The table that lists the origins, default: ultimates }
  amount: { about: The amount to date, default: ultimates.latest_amount }
  ldf: { about: "The factor to ultimate; max(1, ultimates.ldf) keeps it from falling below 1", default: ultimates.ldf }
  by: { about: The keys of the segments, default: [] }
  origin: { about: The key that names the origin period, default: origin }
  round: { about: Decimal places to which the factors to ultimate are rounded, default: none }
  amount_places: { about: Decimal places that amounts show, default: 0 }
  split: { about: The keys that head separate tables on the page, default: $by }
  keep_going: { about: Whether a figure that is undefined is left blank and reported, default: no }

bornhuetter-ferguson:
  title: Bornhuetter-Ferguson ultimates
  keys: [$by, $origin]
  rows: $rows
  split: [$split]
  keep_going: $keep_going
  columns:
    latest_amount: { formula: $amount, show: $amount_places }
    expected_losses: { formula: $expected, show: $amount_places }
    ldf: { title: Factor to ultimate, formula: $ldf, round: $round, show: { if: $round, then: $round, else: 4 } }
    ultimate:
      formula: bornhuetter_ferguson(latest_amount, expected_losses, ldf)
      show: $amount_places
  totals:
    row: { $origin: total }
    sum: [latest_amount, expected_losses, ultimate]
