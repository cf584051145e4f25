about: Indicated rates held within limits on their change, and rounded so that the rounding too stays within them.

parameters:
  rows: { about: "The table that lists the rates, keyed by the segments and the key" }
  key: { about: The key that names a rate, default: territory }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  exposure: { about: The exposure that pays each rate, kind: count, default: $rows.earned_exposure }
  current_rate: { about: The rate in force, kind: amount, range: [0.01, none], default: $rows.current_rate }
  change: { about: Its change before capping }
  floor: { about: The least change, finds: selections.minimum_change }
  ceiling: { about: The greatest change, finds: selections.maximum_change }
  tiers:
    about: "Higher ceilings for higher indications: a selection by indication_from, such as { 30%: 25%, 40%: 30% }"
    kind: change
    finds: selections.cap_tiers
    default: none
  redistribute: { about: Whether to recover what the limits remove, kind: switch, default: no }
  round: { about: Decimal places of the filed rates, finds: defaults.round.rates, default: 0 }
  round_ratios: { about: Decimal places of the changes, finds: defaults.round.ratios, default: none }

locals:
  top: { if: $tiers, then: capped_changes.ceiling, else: $ceiling }
  average: { if: $round_ratios, then: { round: $round + 2, show: $round + 2 }, else: { show: 2 } }

capping:
  use: capping
  page: Caps on the changes
  with:
    rows: $rows
    key: $key
    by: $by
    premium: $exposure * $current_rate
    change: $change
    floor: $floor
    ceiling: $ceiling
    tiers: $tiers
    redistribute: $redistribute
    round_ratios: $round_ratios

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
      says: "{current_rate * (1 + capped_change)}, rounded, but never past the limits on the change"
      formula: >
        cap(round(current_rate * (1 + capped_change), $round), round_up(current_rate * (1 + $floor), $round),
        round_down(current_rate * (1 + $top), $round))
      show: $round
      unit: dollars
    filed_change: { formula: filed_rate / current_rate - 1, round: $round_ratios, show: { if: $round_ratios, then: $round_ratios, else: 4 }, unit: change }
  totals:
    row: { $key: total }
    sum: [earned_exposure]
    same: [filed_change]
    formulas:
      current_rate: { formula: "weighted_mean(current_rate, earned_exposure)", $average: }
      indicated_change: cap_summary.indicated_change
      capped_change: cap_summary.filed_change
      filed_rate: { formula: "weighted_mean(filed_rate, earned_exposure)", $average: }

assertions:
  No filed rate passes its limits:
    rows: filed-rates
    holds: filed_rates.filed_rate = cap(filed_rates.filed_rate, $current_rate * (1 + $floor), $current_rate * (1 + $top))
