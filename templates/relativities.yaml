about: >
  One-way relativities of a rating variable, by pure premium or by loss ratio. Each level's experience is weighted by its
  credibility against its current relativity, both as indexes that average 1, and the result is divided by the base level's.

parameters:
  rows: { about: "The table that lists the levels, keyed by the segments and the key, and perhaps by more" }
  key: { about: The key that names a level, default: territory }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  losses: { about: "The losses of a level, such as sum(experience.incurred_losses); or its claims, for frequency" }
  losses_title: { about: What a reader calls them, default: Losses }
  exposure: { about: "Its exposure, for the pure premium method", default: none }
  exposure_title: { about: What a reader calls that, default: Exposure }
  premium: { about: "Or else its premium at current rates, for the loss ratio method", default: none }
  current: { about: "Its relativity in force. With none, all levels are taken to pay the same", kind: factor, range: [0.02, 50], default: none }
  claims: { about: "Its claims, or other measure of credibility", default: none }
  standard: { about: "The claims for full credibility, by the square-root rule. With none, all is credible", kind: count, range: [10, none], default: none }
  complement:
    about: "The relativity that takes the rest of the weight, on any base: a competitor's, say, or 1 for the average. With none, the current one"
    kind: factor
    range: [0.02, 50]
    default: none
  complement_value:
    about: "Or else the pure premium that does, at the level of these losses: Harwayne's, say"
    finds: [{ if: $complement, then: [], else: harwayne_complements.complement }]
    default: none
  add_up: { about: "Whether the amounts are columns of a table with several rows for a level, to be added together", kind: switch, default: no }
  averages: { about: Whether the losses are averages for each unit of exposure or premium, kind: switch, default: no }
  base: { about: "The base level. With none, the largest level whose current relativity is 1, or else the largest", default: none }
  round: { about: "Decimal places of the ratios, indexes and relativities", finds: defaults.round.factors, default: none }
  round_values:
    about: Decimal places of the pure premiums or loss ratios
    finds: [{ if: $premium, then: defaults.round.ratios, else: defaults.round.per_exposure }]
    default: none
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  volume: { if: $premium, then: earned_premium, else: earned_exposure }
  ratio: { if: $premium, then: loss_ratio, else: pure_premium }
  ratio_title: { if: $premium, then: Loss ratio, else: Pure premium }
  show_values: { if: $round_values, then: $round_values, else: "if(abs(relativity_averages.$ratio) < 10, 4, 2)" }
  weight: { if: $premium, then: $premium, else: { if: $exposure, then: $exposure, else: 'refuse("give the template premium or exposure")' } }
  amount: { if: $averages, then: "if($weight = 0, 0, $losses * $weight)", else: $losses }
  level_weight: { if: $add_up, then: sum($weight), else: $weight }
  level_current:
    if: $add_up
    then: if(min($current) = max($current), max($current), refuse("its rows differ in the current relativity"))
    else: $current
  level_complement:
    if: $add_up
    then: if(min($complement, rows = $rows) = max($complement, rows = $rows), max($complement, rows = $rows), refuse("its rows differ in the complement"))
    else: $complement
  chosen: [{ if: $complement, then: relativity }, { if: $complement_value, then: value }]
  rest: { if: $chosen, then: complement_index, else: { if: $current, then: current_index, else: 1 } }
  # The weights by which the current relativities average 1.
  base_volume: { if: [$premium, $current], then: relativities.earned_premium / relativities.current_relativity, else: relativities.$volume }
  final_index: { if: $standard, then: weighted_index, else: experience_index }

relativities:
  title: One-way relativities
  keys: [$by, $key]
  rows: $rows
  split: [$by]
  columns:
    earned_premium: { only_if: $premium, title: Premium at current rates, formula: $level_weight, show: 0, unit: dollars }
    earned_exposure:
      unless: $premium
      title: $exposure_title
      formula: $level_weight
    losses: { title: $losses_title, formula: { if: $add_up, then: sum($amount), else: $amount }, show: 0 }
    $ratio:
      title: $ratio_title
      formula: losses / $volume
      when: $volume <> 0 or losses <> 0
      round: $round_values
      show: $show_values
    current_relativity: { only_if: $current, formula: $level_current, round: { if: $round_values, then: $round }, show: $show }
    current_index:
      only_if: $current
      formula: current_relativity / relativity_averages.current_relativity
      round: $round
      show: $show
    experience_index:
      formula:
        if: [$premium, $current]
        then: current_index * $ratio / relativity_averages.$ratio
        else: $ratio / relativity_averages.$ratio
      when: known($ratio)
      round: $round
      show: $show
    claim_count:
      only_if: $standard
      title: Claims
      formula: { if: $claims, then: { if: $add_up, then: sum($claims), else: $claims }, else: 'refuse("credibility needs the claims")' }
    credibility:
      only_if: $standard
      formula: square_root_credibility(claim_count, $standard)
      round: $round
      show: $show
    complement:
      only_if: [$standard, $chosen]
      title: { if: $complement, then: Relativity of the complement, else: $ratio_title of the complement }
      formula: { if: $complement, then: $level_complement, else: $complement_value }
      show: { if: $complement, then: $show, else: $show_values }
    complement_index:
      only_if: [$standard, $chosen]
      formula: { if: $complement, then: complement / relativity_averages.complement, else: complement / relativity_averages.$ratio }
      round: $round
      show: $show
    weighted_index:
      only_if: $standard
      title: Credibility-weighted index
      formula: if(credibility > 0, credibility_weighted(experience_index, $rest, credibility), $rest)
      round: $round
      show: $show
    indicated_relativity:
      formula: $final_index / relativity_averages.base_index
      when: known($final_index)
      round: $round
      show: $show
  charts:
    by-level:
      title: Relativities
      x: $key
      bars: [{ if: $current, then: current_relativity }, indicated_relativity]

relativity-averages:
  title: Averages and base level
  keys: [$by]
  rows: { if: $by, then: relativities }
  layout: lines
  columns:
    $ratio:
      title: $ratio_title of all levels
      formula: sum(relativities.losses) / sum(relativities.$volume)
      round: $round_values
      show: $show_values
    current_relativity:
      only_if: $current
      title: Average current relativity
      formula:
        if: $premium
        then: sum(relativities.earned_premium) / sum(relativities.earned_premium / relativities.current_relativity)
        else: weighted_mean(relativities.current_relativity, relativities.earned_exposure)
      round: $round
      show: $show
    complement:
      only_if: [$standard, $complement]
      title: Average relativity of the complement
      formula: weighted_mean(relativities.complement, $base_volume)
      round: $round
      show: $show
    base_level:
      formula:
        if: $base
        then: $base
        else:
          if: $current
          then: >
            first_known(largest_level(relativities.$key, relativities.$volume, where = relativities.current_relativity = 1),
            largest_level(relativities.$key, relativities.$volume))
          else: largest_level(relativities.$key, relativities.$volume)
      unit: plain
    base_index:
      title: Index of the base level
      formula: >
        if(relativities.$final_index[$key = base_level] > 0, relativities.$final_index[$key = base_level],
        refuse("the base level has no losses to divide by. Choose another"))
      show: $show
    base_value:
      title: $ratio_title of the base level
      formula: relativities.$ratio[$key = base_level]
      optional: yes
      round: $round_values
      show: $show_values

assertions:
  No level's exposure or premium is negative:
    rows: relativities
    holds: relativities.$volume >= 0
  Every indicated relativity is above zero:
    rows: { from: relativities, where: known(relativities.indicated_relativity) }
    holds: relativities.indicated_relativity > 0

level-checks:
  use: level-checks
  with: { rows: $rows, losses: $losses, keys: [$by, $key] }

checks:
  The complement is on the same footing as the experience:
    only_if: [$standard, $premium, $chosen]
    unless: { if: $complement, then: $current, else: no }
    level: error
    holds: 1 = 0
    message: by loss ratio, a chosen complement must be a relativity, and the current relativities must be given beside it
