about: >
  The new edition of the manual that the filing names under `rating`: its relativities, the base rates that meet the
  target after rounding, minimum premiums and caps, the impact on the book, and the company rate information for SERFF.

parameters:
  change:
    about: The change to meet. It may differ by coverage
    kind: change
    range: [none, none]
    finds: [selections.selected_change, { if: $by, then: [], else: overall_indication.indicated_change }, indication.indicated_change]
  indicated_change:
    about: The indicated change, for the company rate information
    finds: [overall_indication.indicated_change, indication.indicated_change, selections.indicated_change]
    default: none
  relativities:
    about: A relativity for each variable and level, such as a model's
    kind: factor
    range: [0.1, 10]
    finds: selected_relativities.selected_relativity
    default: none
  selected:
    about: Or else a selection by variable and level. A level that it leaves out keeps its current relativity
    kind: factor
    range: [0.1, 10]
    pick: yes
    finds: [{ if: $relativities, then: [], else: selections.selected_relativity }]
    default: none
  model_selected: { about: The selection that the model takes, finds: selections.selected_relativity, default: none }
  model_bands: { about: "The least value of each band of the model, which must be the manual's", finds: glm_bands.start, default: none }
  model_part: { about: "What the model is of: the word losses, frequency or severity", finds: glm_rows.part, default: none }
  model_on_current: { about: "Set if the model's results multiply the current relativities", finds: glm_rows.on_current, default: none }
  starting_rate:
    about: The base rates before the solved factor, such as rates by territory from another exhibit. The default is the current ones
    kind: amount
    range: [0, none]
    default: none
  cap: { about: The greatest change for one risk, kind: change, range: [0%, 100%], finds: selections.premium_cap, default: none }
  floor: { about: The least change for one risk, kind: change, range: [-75%, 0%], finds: selections.premium_floor, default: none }
  effective_date:
    about: The first effective date of the new edition
    kind: date
    finds: [defaults.effective_date, selections.effective_date]
    default: none
  band: { about: The width of the bands of the distribution, kind: share, default: 5% }
  top: { about: How many of the largest increases to list, kind: count, default: 10 }
  tolerance: { about: How far the rounding may leave a change from its target without a warning, kind: share, default: 0.5% }
  round: { about: Decimal places of the base rates. The default is what the manual has, finds: defaults.round.rates, default: $rate_places }
  round_relativities: { about: The most decimal places of a relativity, finds: defaults.round.factors, default: 4 }
  round_ratios: { about: Decimal places of the changes, finds: defaults.round.ratios, default: 4 }
  by: { about: "The key of the coverages, if any. This and all below come from `rating`, which filing.yaml must have", finds: defaults.rating.by }
  rate_keys: { about: The keys of the base rates, finds: defaults.rating.rate_keys }
  plan_keys: { about: The keys of the relativities, finds: defaults.rating.plan_keys }
  rate_places: { about: The decimal places that the base rates have in the manual, finds: defaults.rating.rate_places }
  manual_bands: { about: "The least value of each band of the current plan, if it has any", finds: defaults.rating.band_start }
  segments: { about: The columns of the book that the impact is shown by, finds: defaults.rating.segments }
  total: { about: "The label of the total row, for each of those", finds: defaults.rating.total }
  editions: { about: "Which editions are compared, as a sentence", finds: defaults.rating.editions }

locals:
  capped: { if: $cap, then: yes, else: { if: $floor, then: yes, else: no } }
  as_change: { round: $round_ratios, unit: change }
  final: { if: $capped, then: capped_change, else: change }
  final_premium: { if: $capped, then: capped_premium, else: proposed_premium }
  start: { if: $starting_rate, then: starting_rate, else: current_rate }
  in_starting_rate: { if: $starting_rate mentions selected_relativities, then: 'mentions("$rate_keys", variable)', else: 1 = 0 }
  is_given: { if: $relativities, then: { if: $model_selected, then: known($model_selected) or $wanted = current_relativity, else: $wanted = current_relativity }, else: 1 = 1 }
  wanted:
    if: $relativities
    then: $relativities
    else: { if: $selected, then: "first_known($selected, current_relativity)", else: current_relativity }

rating-terms:
  print: no
  columns:
    cap: { only_if: $cap, formula: $cap }
    floor: { only_if: $floor, formula: $floor }
    band: $band
    top: $top
    rate_places: $round
    effective_date: { only_if: $effective_date, formula: $effective_date }

proposed-relativities:
  only_if: $plan_keys
  title: Current and proposed relativities
  keys: [$plan_keys]
  rows: current_plan
  split: { if: $plan_keys mentions coverage, then: [coverage] }
  columns:
    current_relativity: current_plan.relativity
    proposed_relativity:
      formula: round($wanted, $round_relativities)
    change: { formula: proposed_relativity / current_relativity - 1, when: current_relativity > 0, $as_change: }

base-rate-factors:
  title: Balance to the target
  page: Base rates
  note: >
    The book is rated under trial base rates, with the proposed relativities, all rounding, minimum premiums and any
    cap, until the change is as near to the target as the rounded rates allow.
  keys: [$by]
  rows: { if: $by, then: current_base_rates }
  layout: lines
  columns:
    target_change: { formula: $change, $as_change: }
    cap: { only_if: $cap, title: Greatest change allowed for one risk, formula: $cap, unit: change }
    floor: { only_if: $floor, title: Least change allowed for one risk, formula: $floor, unit: change }
    factor:
      title: Base rate factor
      formula: solved_factors.factor
      says: The factor on the base rates that brings the change of the rated book nearest to the target
    achieved_change:
      title: Change achieved
      formula: { if: $by, then: impact_by_coverage.$final, else: overall_impact.$final }
      $as_change:
    difference: { title: Difference from the target, formula: achieved_change - target_change, $as_change: }
    change_below:
      title: Change under the next lower rates
      formula: solved_factors.change_below
      says: The change of the rated book if the factor is lowered until a rounded base rate moves
      $as_change:
    change_above:
      title: Change under the next higher rates
      formula: solved_factors.change_above
      says: The change of the rated book if the factor is raised until a rounded base rate moves
      $as_change:

proposed-base-rates:
  title: Current and proposed base rates
  page: Base rates
  keys: [$rate_keys]
  rows: { if: $rate_keys, then: current_base_rates }
  columns:
    current_rate: { formula: current_base_rates.rate, unit: dollars }
    starting_rate: { only_if: $starting_rate, title: Rate before the factor, formula: $starting_rate, unit: dollars }
    proposed_rate: { formula: $start * base_rate_factors.factor, round: $round, unit: dollars }
    change: { formula: proposed_rate / current_rate - 1, when: current_rate > 0, $as_change: }

impact-by-coverage:
  only_if: $by
  title: Impact by coverage
  note: A policy's minimum premium, fees and cap are shared among its coverages in proportion to their premiums.
  keys: [coverage]
  rows: base-rate-factors
  columns:
    current_premium: { formula: book_coverages.current_premium, unit: dollars }
    proposed_premium: { formula: book_coverages.proposed_premium, unit: dollars }
    change: { formula: proposed_premium / current_premium - 1, $as_change: }
    capped_premium: { only_if: $capped, title: Premium after the cap, formula: book_coverages.capped_premium, unit: dollars }
    capped_change: { only_if: $capped, title: Change after the cap, formula: capped_premium / current_premium - 1, $as_change: }
  totals:
    row: { coverage: total }
    sum: { if: $capped, then: [current_premium, proposed_premium, capped_premium], else: [current_premium, proposed_premium] }
    same: { if: $capped, then: [change, capped_change], else: [change] }

impact:
  use: impact
  with: { by: $segments, total: $total, editions: $editions, capped: $capped, round: $round_ratios }
  exhibits:
    overall-impact: { columns: { risks_refused: none } }
    largest-increases: { title: Greatest changes }
    change-distribution: { key_titles: { band: Change } }

company-rate-information:
  title: Company rate information
  note: For the Rate/Rule Schedule of SERFF. The figures are those of the book in force, after any cap. An annual premium counts in full, whatever the policy's term.
  columns:
    indicated_change:
      only_if: $indicated_change
      title: Overall indicated change
      formula:
        if: $by
        then:
          if: $indicated_change mentions overall
          then: $indicated_change
          else: weighted_mean($indicated_change, impact_by_coverage.current_premium)
        else: $indicated_change
      $as_change:
    rate_impact: { title: Overall rate impact, formula: premium_change / written_premium, $as_change: }
    premium_change:
      title: Written premium change for this program
      formula: overall_impact.$final_premium - written_premium
      unit: dollars
    policyholders_affected:
      title: Number of policyholders affected
      formula: book_after_cap.risks_affected
      says: The number of risks in the book whose premium changes
    written_premium: { title: Written premium for this program, formula: overall_impact.current_premium, unit: dollars }
    maximum_change:
      formula: book_after_cap.greatest_to / book_after_cap.greatest_from - 1
      says: The greatest change of any risk in the book
      $as_change:
    minimum_change:
      formula: book_after_cap.least_to / book_after_cap.least_from - 1
      says: The least change of any risk in the book
      $as_change:

checks:
  The floor on a risk's change is not above its cap:
    only_if: [$cap, $floor]
    level: error
    holds: $floor <= $cap
    at: $floor
    message: the floor of {{ $floor }} is above the cap of {{ $cap }}. A decrease needs its minus sign
  The bands of the distribution have a width, and some increases are listed:
    level: error
    holds: $band >= 0.0001 and $top >= 1
    message: band must be at least 0.01%, and top at least 1. Raise it
  Each relativity of the model has a place in the manual:
    only_if: $relativities mentions selected_relativities
    optional: yes
    rows: selected-relativities
    holds: known(current_plan.relativity) or $in_starting_rate
    message: >
      {{ variable }} {{ level }} has a selected relativity, but the manual has no such factor, so it has no effect,
      although the model's other relativities count on it. Add its row to the manual's table, name that table under rating, or fit without it
  The model is of losses, and not of frequency or severity alone:
    only_if: [$model_part, $plan_keys, $relativities mentions selected_relativities]
    rows: glm-rows
    holds: first_known($model_part, "losses") = "losses"
    message: >
      the model is of claim {{ $model_part }} alone, but its relativities become the manual's factors, which price all of the losses.
      Fit losses over exposure, as with the family frequency-severity
  The base rates do not price a variable of the model a second time:
    only_if: [$rate_keys, $plan_keys, $relativities mentions selected_relativities]
    unless: $model_on_current
    keys: [variable]
    rows: current_plan
    holds: not(mentions("$rate_keys", variable))
    message: >
      the base rates differ by {{ variable }}, and the model's relativities of {{ variable }} go on top of them, so its effect is
      charged twice. Give the manual one base rate for every {{ variable }}, or fit loss ratios
  A model of loss ratios adjusts the base rates, and does not replace them:
    only_if: [$model_on_current, $starting_rate mentions selected_relativities]
    unless: [$starting_rate mentions current_base_rates, $starting_rate mentions current_rate]
    holds: 1 = 0
    message: >
      starting_rate takes the results of a model of loss ratios, which are factors on the rates in force. Multiply
      current_base_rates.rate by them
  Rounding leaves a selected or an unchanged relativity as it is:
    only_if: $plan_keys
    optional: yes
    rows: proposed-relativities
    holds: abs($wanted - proposed_relativities.proposed_relativity) <= 0.00005 or not($is_given)
    message: >
      the relativity of {{ variable }} {{ level }} is given as {{ $wanted }}, but goes into the manual as
      {{ proposed_relativities.proposed_relativity }}. Give it fewer decimal places, or raise round_relativities
  The model's bands start where the manual's do:
    only_if: [$model_bands, $manual_bands]
    level: error
    rows: current_plan
    holds: $model_bands = $manual_bands
    at: $model_bands
    message: >
      the model's band {{ level }} of {{ variable }} starts at {{ $model_bands }}, and the manual's at {{ $manual_bands }}, so its factor
      would go to other risks than it was fitted to. Start them alike
  The model has each band of the manual:
    only_if: [$model_bands, $manual_bands]
    rows: current_plan
    holds: not(known($manual_bands)) or known($model_bands) or count($model_bands, over = level) = 0
    message: >
      the manual has a band of {{ variable }} from {{ level }}, but the model does not. So its risks are fitted with another band's,
      and its factor is not revised. Add that band to the model's
  The model gives each factor of the manual a relativity:
    only_if: [$plan_keys, $relativities mentions selected_relativities]
    level: error
    rows: current_plan
    holds: known($relativities)
    message: >
      the model gives no relativity for the manual's {{ variable }} {{ level }}, since the manual lacks the model's base level.
      Name the levels of the experience as the manual does. In a table of bands, a level is the band's start
  The selections are on the manual's base:
    only_if: [$plan_keys, $selected]
    rows: current_plan
    holds: >
      current_plan.relativity <> 1 or first_known($selected, 1) = 1
      or min(first_known($selected, 0), over = level, rows = current_plan) > 0
      or sum(if(first_known($selected, 0) = 1 and current_plan.relativity <> 1, 1, 0), over = level, rows = current_plan) = 0
    message: >
      the selections for {{ variable }} move its base away from {{ level }}, but the levels that are not selected keep their factors
      on the old base. Select every level, or select on the manual's base
  The relativities have a place in the manual:
    only_if: $relativities
    unless: $plan_keys
    holds: 1 = 0
    message: the selected relativities have no effect, because rating names no factors of the manual. Add them under relativities
  The base rates keep the decimal places that they have in the manual:
    holds: $round >= $rate_places
    message: >
      the manual's base rates have {{ $rate_places }} decimal places, and the new ones are rounded to {{ $round }}.
      Unless that is meant, change round, or rates under defaults
  No base rate is rounded away:
    level: error
    rows: { if: $rate_keys, then: proposed-base-rates }
    holds: proposed_base_rates.proposed_rate > 0 or proposed_base_rates.current_rate <= 0
    message: a base rate of {{ proposed_base_rates.current_rate }} would become zero. Give the rates more decimal places with round
  The new rates come near their target:
    rows: { if: $by, then: base-rate-factors }
    holds: abs(base_rate_factors.difference) <= $tolerance
    message: >
      the new rates give a change of {{ base_rate_factors.achieved_change }}, and the target is
      {{ base_rate_factors.target_change }}. Give the base rates more decimal places with round
  The coverages account for the premium:
    only_if: $by
    holds: abs(sum(book_coverages.own_premium) / sum(book_coverages.current_premium) - 1) <= 0.15
    message: >
      the premiums under coverages add up to {{ sum(book_coverages.own_premium) }}, and the book's premium is
      {{ sum(book_coverages.current_premium) }}. The difference is shared among them, so check that no coverage is left out
