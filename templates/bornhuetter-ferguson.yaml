about: Ultimates as the amount to date plus the expected losses that have yet to emerge. The defaults follow the development template.

parameters:
  premium: { about: The premium or exposure of each origin, kind: amount, finds: "experience.earned_premium[year = $origin]", default: none }
  loss_ratio: { about: The expected losses for each unit of it, finds: selections.expected_loss_ratio, default: none }
  expected:
    about: The expected losses of each origin, unless premium and loss_ratio are given
    kind: amount
    default: { if: [$premium, $loss_ratio], then: $premium * $loss_ratio }
  rows: { about: The table that lists the origins, default: ultimates }
  amount: { about: The amount to date, default: ultimates.latest_amount }
  ldf: { about: The factor to ultimate, default: ultimates.ldf }
  ldf_floor: { about: The least factor to ultimate that is used, kind: factor, default: none }
  benktander: { about: "Whether to add Benktander's ultimates, which apply the method twice", kind: switch, default: no }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: origin }
  round: { about: Decimal places to which the factors to ultimate are rounded, finds: defaults.round.factors, default: none }
  amount_places: { about: Decimal places that amounts show, default: 0 }
  split: { about: The keys that head separate tables on the page, default: $by }
  keep_going: { about: Whether a figure that is undefined is left blank and reported, default: no }

locals:
  floored: { if: $ldf_floor, then: "max($ldf_floor, $ldf)", else: $ldf }

bornhuetter-ferguson:
  title: Bornhuetter-Ferguson ultimates
  keys: [$by, $origin]
  rows: $rows
  split: [$split]
  keep_going: $keep_going
  columns:
    latest_amount: { formula: $amount, show: $amount_places }
    expected_losses: { formula: $expected, show: $amount_places }
    ldf: { title: Factor to ultimate, formula: $floored, round: $round, show: { if: $round, then: $round, else: 4 } }
    ultimate:
      formula: bornhuetter_ferguson(latest_amount, expected_losses, ldf)
      show: $amount_places
    benktander_ultimate:
      only_if: $benktander
      title: Benktander ultimate
      formula: benktander(latest_amount, expected_losses, ldf)
      show: $amount_places
  totals:
    row: { $origin: total }
    sum: [latest_amount, expected_losses, ultimate, { if: $benktander, then: benktander_ultimate }]

checked:
  use: expected-losses-checks
  with:
    { rows: bornhuetter-ferguson, by: $by, origin: $origin, at: $loss_ratio, age: ultimates.months_old,
      expected: bornhuetter_ferguson.expected_losses, chain_ladder: bornhuetter_ferguson.latest_amount * bornhuetter_ferguson.ldf }
