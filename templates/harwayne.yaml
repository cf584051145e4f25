about: >
  Harwayne's complement for the classes of one state: the pure premiums of the same classes in other states, each brought to
  this state's level on this state's mix of classes, and averaged by exposure.

parameters:
  rows: { about: "The input keyed by the segments, the state and the class, with this state among the others", finds: related_experience }
  state: { about: The key that names a state, default: state }
  key: { about: The key that names a class, default: class }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  own: { about: "The state whose classes are priced: a selection that holds its name", finds: selections.own_state }
  exposure: { about: The exposure of a class in a state, default: $rows.earned_exposure }
  losses: { about: Its losses, default: $rows.incurred_losses }
  round: { about: Decimal places of the adjustment factors, finds: defaults.round.factors, default: none }
  round_values: { about: Decimal places of the pure premiums, finds: defaults.round.per_exposure, default: none }

locals:
  show: { if: $round_values, then: $round_values, else: 4 }

harwayne-experience:
  title: Pure premiums by $state and $key
  page: Harwayne's complement
  keys: [$by, $state, $key]
  rows: $rows
  split: [$by]
  columns:
    earned_exposure: { title: Exposure, formula: $exposure }
    losses: { formula: $losses, show: 0 }
    pure_premium: { formula: losses / earned_exposure, when: earned_exposure <> 0 or losses <> 0, round: $round_values, show: $show }
    own_exposure:
      title: Exposure in the $state that is priced
      formula: first_known(earned_exposure[$state = $own], 0)
      when: known(pure_premium)
    own_losses:
      title: Losses in the $state that is priced
      formula: first_known(losses[$state = $own], 0)
      when: known(pure_premium)
      show: 0

harwayne-adjustments:
  title: Adjustment of each other $state
  page: Harwayne's complement
  keys: [$by, $state]
  rows: { from: harwayne-experience, where: "$state <> $own and first_known(harwayne_experience.own_exposure, 0) > 0" }
  split: [$by]
  columns:
    own_average:
      title: Average pure premium of the $state that is priced
      formula: >
        sum(harwayne_experience.own_losses, where = known(harwayne_experience.pure_premium))
        / sum(harwayne_experience.own_exposure, where = known(harwayne_experience.pure_premium))
      note: It is taken over the classes that this other $state has too.
      round: $round_values
      show: $show
    reweighted_average:
      title: Average pure premium on the same exposure
      formula: >
        weighted_mean(harwayne_experience.pure_premium, harwayne_experience.own_exposure,
        where = known(harwayne_experience.pure_premium))
      round: $round_values
      show: $show
    adjustment_factor: { formula: own_average / reweighted_average, round: $round, show: { if: $round, then: $round, else: 4 } }

harwayne-complements:
  title: Complement of each $key
  page: Harwayne's complement
  keys: [$by, $key]
  rows: { from: harwayne-experience, where: $state = $own }
  split: [$by]
  columns:
    earned_exposure: { title: Exposure, formula: "harwayne_experience.earned_exposure[$state = $own]" }
    losses: { formula: "harwayne_experience.losses[$state = $own]", show: 0 }
    complement:
      title: Adjusted pure premium elsewhere
      formula: >
        weighted_mean(harwayne_experience.pure_premium * harwayne_adjustments.adjustment_factor, harwayne_experience.earned_exposure,
        where = known(harwayne_experience.pure_premium) and known(harwayne_adjustments.adjustment_factor))
      says: "Average of {harwayne_experience.pure_premium} × {harwayne_adjustments.adjustment_factor} over the other states, weighted by {harwayne_experience.earned_exposure}"
      round: $round_values
      show: $show

checks:
  The $state that is priced has experience:
    level: error
    keys: [$by]
    rows: { if: $by, then: harwayne-experience }
    holds: any(harwayne_experience.$state = $own, over = [$state, $key], rows = harwayne_experience)
    at: $own
    message: $rows has no $state {{ $own }}. Spell it as the file does
