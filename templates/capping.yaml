about: >
  Rate changes held between a floor and a ceiling, and the premium that this gives up. With redistribute, all the change
  factors are first scaled by one common factor, so that the capped book keeps the indicated overall change.

parameters:
  rows: { about: "The table that lists the rows to cap, keyed by the segments and the key" }
  key: { about: The key that names a row, default: territory }
  by: { about: The keys of the segments. Each is balanced on its own, finds: defaults.by, default: [] }
  premium: { about: The premium of each row at current rates, kind: amount, default: $rows.earned_premium }
  change: { about: Its change before capping, kind: change, range: [-90%, 300%], default: $rows.indicated_change }
  floor: { about: The least change. It may differ by row, kind: change, default: none }
  ceiling: { about: The greatest change. It may differ by row, kind: change, default: none }
  redistribute: { about: Whether to recover what the limits remove, kind: switch, default: no }
  round: { about: Decimal places of the filed changes, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that the changes show, default: { if: $round, then: $round, else: 4 } }

locals:
  wanted: { if: $redistribute, then: scaled_change, else: indicated_change } # the change that is capped

capped-changes:
  title: Capped rate changes
  keys: [$by, $key]
  rows: $rows
  split: [$by]
  columns:
    earned_premium: { title: Premium at current rates, formula: $premium, show: 0, unit: dollars }
    indicated_change: { formula: $change, show: $show, unit: change }
    scaled_change:
      only_if: $redistribute
      formula: (1 + indicated_change) * cap_summary.redistribution_factor - 1
      show: $show
      unit: change
    filed_change:
      formula: cap($wanted, floor = $floor, ceiling = $ceiling)
      round: $round
      show: $show
      unit: change
    held_at:
      formula: if(cap($wanted, ceiling = $ceiling) < $wanted, "ceiling", cap($wanted, floor = $floor) > $wanted, "floor", "")
    premium_given_up:
      formula: earned_premium * (indicated_change - filed_change)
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
      show: $show
      unit: change
    change_without_redistribution:
      only_if: $redistribute
      title: Overall change with the caps alone
      formula: >
        weighted_mean(cap(capped_changes.indicated_change, floor = $floor, ceiling = $ceiling), capped_changes.earned_premium)
      show: $show
      unit: change
    redistribution_factor:
      only_if: $redistribute
      formula: >
        redistribution_factor(capped_changes.indicated_change, capped_changes.earned_premium,
        floors = $floor, ceilings = $ceiling)
      show: 6
    filed_change:
      title: Overall filed change
      formula: weighted_mean(capped_changes.filed_change, capped_changes.earned_premium)
      show: $show
      unit: change
    premium_given_up: { formula: sum(capped_changes.premium_given_up), show: 0, unit: dollars }

assertions:
  Every filed change is within its limits:
    rows: capped-changes
    holds: >
      capped_changes.filed_change = cap(capped_changes.filed_change, floor = $floor)
      and capped_changes.filed_change = cap(capped_changes.filed_change, ceiling = $ceiling)

checks:
  The floor is not above the ceiling:
    only_if: [$floor, $ceiling]
    level: error
    rows: capped-changes
    holds: $floor <= $ceiling
    at: $floor
    message: the floor of {{ $floor }} is above the ceiling of {{ $ceiling }}. A decrease needs its minus sign
