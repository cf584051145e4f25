about: The indicated change of all coverages or other segments together, each weighted by its premium at current rates.

parameters:
  by: { about: The keys of the segments, finds: defaults.by }
  rows: { about: The table that lists them, default: indication }
  change: { about: The change of each, kind: change, range: [none, none], default: indication.indicated_change }
  premium:
    about: Its premium at current rates. The default is that of the latest year
    kind: amount
    range: [0, none]
    default: latest($experience.earned_premium * $experience.on_level_factor)
  experience: { about: The exhibit that has that premium and its on-level factor, finds: projected-average-premium, default: projected-experience }
  round_amounts: { about: Decimal places of the premium, finds: defaults.round.amounts, default: none }
  round: { about: Decimal places of the overall change, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that the changes show, default: { if: $round, then: $round, else: 4 } }

locals:
  dollars: { round: $round_amounts, show: 0, unit: dollars }

indicated-changes:
  title: Indicated changes
  page: Summary of indicated changes
  keys: [$by]
  rows: $rows
  columns:
    earned_premium: { title: Premium at current rates, formula: $premium, says: { if: $premium mentions latest, then: The latest year's earned premium times its on-level factor }, $dollars: }
    indicated_change: { formula: $change, show: $show, unit: change }
    premium_change: { title: Indicated change in premium, formula: earned_premium * indicated_change, $dollars: }

overall-indication:
  title: Overall indicated change
  page: Summary of indicated changes
  layout: lines
  columns:
    earned_premium: { title: Total premium at current rates, formula: sum(indicated_changes.earned_premium), $dollars: }
    premium_change: { title: Total change in premium, formula: sum(indicated_changes.premium_change), $dollars: }
    indicated_change:
      title: Overall indicated change
      formula: premium_change / earned_premium
      when: earned_premium <> 0
      round: $round
      show: $show
      unit: change
