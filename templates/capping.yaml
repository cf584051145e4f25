about: >
  Rate changes held between a floor and a ceiling, and the premium that this gives up. With redistribute, all the change
  factors are first scaled by one common factor, so that the capped book keeps the indicated overall change.

parameters:
  rows: { about: "The table that lists the rows to cap, keyed by the segments and the key" }
  key: { about: The key that names a row, default: territory }
  by: { about: The keys of the segments. Each is balanced on its own, finds: defaults.by, default: [] }
  premium: { about: The premium of each row at current rates, kind: amount, default: $rows.earned_premium }
  change: { about: Its change before capping, kind: change, range: [-90%, 300%], default: $rows.indicated_change }
  floor: { about: The least change. It may differ by row, kind: change, finds: selections.minimum_change, default: none }
  ceiling: { about: The greatest change. It may differ by row, kind: change, finds: selections.maximum_change, default: none }
  tiers:
    about: "Higher ceilings for higher indications: a selection by indication_from, such as { 30%: 25%, 40%: 30% }"
    kind: change
    finds: selections.cap_tiers
    default: none
  redistribute: { about: Whether to recover what the limits remove, kind: switch, default: no }
  round_ratios: { about: Decimal places of the changes, finds: defaults.round.ratios, default: none }
  round_amounts: { about: Decimal places of the premium, finds: defaults.round.amounts, default: none }
  round: { about: Decimal places of the filed changes alone, default: $round_ratios }
  show: { about: Decimal places that the changes show, default: { if: $round, then: $round, else: 4 } }

locals:
  wanted: { if: $redistribute, then: scaled_change, else: indicated_change } # the change that is capped
  top: { if: $tiers, then: capped_changes.ceiling, else: $ceiling }

capped-changes:
  title: Capped rate changes
  keys: [$by, $key]
  rows: $rows
  split: [$by]
  columns:
    earned_premium: { title: Premium at current rates, formula: $premium, round: $round_amounts, show: 0, unit: dollars }
    indicated_change: { formula: $change, round: $round_ratios, show: $show, unit: change }
    ceiling:
      only_if: $tiers
      formula:
        if: $ceiling
        then: tiered_ceiling(indicated_change, indication_from, $tiers, $ceiling, over = indication_from)
        else: refuse("tiers need the ceiling that holds below the first of them")
      round: $round_ratios
      show: $show
      unit: change
    scaled_change:
      only_if: $redistribute
      formula: (1 + indicated_change) * cap_summary.redistribution_factor - 1
      round: $round_ratios
      show: $show
      unit: change
    filed_change:
      formula: cap($wanted, floor = $floor, ceiling = $top)
      round: $round
      show: $show
      unit: change
    held_at:
      says: The limit at which the change is held, if any
      formula: if(cap($wanted, ceiling = $top) < $wanted, "ceiling", cap($wanted, floor = $floor) > $wanted, "floor", "")
    premium_given_up:
      formula: earned_premium * (indicated_change - filed_change)
      round: $round_amounts
      show: 0
      unit: dollars
  charts:
    by-row:
      title: Indicated and capped change
      x: $key
      bars: [indicated_change, filed_change]

cap-summary:
  title: Overall effect of the caps
  keys: [$by]
  rows: { if: $by, then: capped-changes }
  layout: lines
  columns:
    earned_premium: { title: Premium at current rates, formula: sum(capped_changes.earned_premium), show: 0, unit: dollars }
    indicated_change:
      title: Overall indicated change
      cases:
        earned_premium <> 0: weighted_mean(capped_changes.indicated_change, capped_changes.earned_premium)
        otherwise: refuse("there is no premium to weight the changes by")
      round: $round_ratios
      show: $show
      unit: change
    change_without_redistribution:
      only_if: $redistribute
      title: Overall change with the caps alone
      formula: >
        weighted_mean(cap(capped_changes.indicated_change, floor = $floor, ceiling = $top), capped_changes.earned_premium)
      round: $round_ratios
      show: $show
      unit: change
    redistribution_factor:
      only_if: $redistribute
      formula: >
        redistribution_factor(capped_changes.indicated_change, capped_changes.earned_premium,
        floors = $floor, ceilings = $top)
      round: { if: $round_ratios, then: 6 }
      show: 6
    filed_change:
      title: Overall filed change
      formula: weighted_mean(capped_changes.filed_change, capped_changes.earned_premium)
      round: $round_ratios
      show: $show
      unit: change
    premium_given_up: { formula: sum(capped_changes.premium_given_up), show: 0, unit: dollars }

assertions:
  Every filed change is within its limits:
    rows: capped-changes
    holds: >
      capped_changes.filed_change = cap(capped_changes.filed_change, floor = $floor)
      and capped_changes.filed_change = cap(capped_changes.filed_change, ceiling = $top)

checks:
  The floor is not above the ceiling:
    only_if: [$floor, $ceiling]
    level: error
    rows: capped-changes
    holds: $floor <= $top
    at: $floor
    message: the floor of {{ $floor }} is above the ceiling of {{ $top }}. A decrease needs its minus sign
  A floor above zero is meant:
    only_if: $floor
    unless: [$floor mentions swing, $floor mentions indicated_change, $floor mentions selected_change]
    level: note
    rows: capped-changes
    holds: $floor <= 0 or capped_changes.indicated_change >= 0
    at: $floor
    message: the floor of {{ $floor }} is an increase, even where a decrease is indicated. To limit decreases, write it with a minus sign
