about: Indicated rates held within limits on their change, and rounded so that the rounding too stays within them.

parameters:
  rows: { about: "The table that lists the rates, keyed by the segments and the key" }
  key: { about: The key that names a rate, default: territory }
  by: { about: The keys of the segments, default: [] }
  exposure: { about: The exposure that pays each rate, default: $rows.earned_exposure }
  current_rate: { about: The rate in force, default: $rows.current_rate }
  change: { about: Its change before capping }
  floor: { about: The least change }
  ceiling: { about: The greatest change }
  redistribute: { about: Whether to recover what the limits remove, default: no }
  round: { about: Decimal places of the filed rates, default: 0 }

capping:
  use: capping
  with:
    rows: $rows
    key: $key
    by: $by
    premium: $exposure * $current_rate
    change: $change
    floor: $floor
    ceiling: $ceiling
    redistribute: $redistribute

filed-rates:
  title: Filed rates
  keys: [$by, $key]
  rows: $rows
  split: [$by]
  columns:
    earned_exposure: $exposure
    current_rate: { formula: $current_rate, unit: dollars }
    indicated_change: capped_changes.indicated_change
    capped_change: capped_changes.filed_change
    filed_rate:
      formula: >
        cap(round(current_rate * (1 + capped_change), $round), round_up(current_rate * (1 + $floor), $round),
        round_down(current_rate * (1 + $ceiling), $round))
      show: $round
      unit: dollars
    filed_change: { formula: filed_rate / current_rate - 1, show: 4, unit: change }
  totals:
    row: { $key: total }
    sum: [earned_exposure]
    same: [filed_change]
    formulas:
      current_rate: { formula: "weighted_mean(current_rate, earned_exposure)", show: 2 }
      indicated_change: cap_summary.indicated_change
      capped_change: cap_summary.filed_change
      filed_rate: { formula: "weighted_mean(filed_rate, earned_exposure)", show: 2 }

assertions:
  No filed rate passes its limits:
    rows: filed-rates
    holds: filed_rates.filed_change = cap(filed_rates.filed_change, $floor, $ceiling)
