about: >
  Sets the relativities of glm-relativities beside the current ones, and takes a selection for each level. That template
  uses this one, and passes its parameters on.

parameters:
  by: { about: The keys of the segments, default: [] }
  weight_title: { about: What a reader calls the weight, default: Exposure }
  current: { about: "The relativity in force, by variable and level", default: none }
  on_current: { about: Whether the model's results multiply the current relativities, default: no }
  is_guessed: { about: Whether that was taken from the weight's name, default: no }
  weight: { about: That name, default: none }
  levels: { about: A table that lists the plan in force, default: none }
  selected: { about: A selection of the relativities that replace the indicated ones, default: none }
  offset: { about: The model's column of fixed factors, default: none }
  round: { about: Decimal places of the relativities, default: none }
  round_selected: { about: Decimal places of an indicated relativity that is taken as the selected one, default: none }
  show: { about: Decimal places that they show, default: 4 }

locals:
  adjusts: { if: $current, then: $on_current }
  shown: { optional: yes, show: $show }
  distance: { if: $on_current, then: selected_relativities.from_one, else: selected_relativities.from_current }
  other_distance: { if: $on_current, then: selected_relativities.from_current, else: selected_relativities.from_one }
  taken: { if: $round_selected, then: "round(indicated_relativity, $round_selected)", else: indicated_relativity }
  kept: { if: $round_selected, then: "round(current_relativity, 4)", else: current_relativity }
  fallback: { if: $current, then: "first_known($taken, $kept)", else: $taken }

selected-relativities:
  title: Current, indicated and selected relativities
  note:
    if: $adjusts
    then: The model's weight holds the current relativities already, so its results multiply them.
    else: { if: $on_current, then: "The model's weight holds the relativities in force already, so these are factors on those, and do not replace them." }
  keys: [$by, variable, level]
  rows: [{ from: relativities }, { if: $levels, then: { from: [glm-rows, $levels] } }]
  split: [$by, variable]
  columns:
    weight: { title: $weight_title, formula: relativities.weight, optional: yes }
    as_given: { only_if: $current, print: no, formula: $current, optional: yes }
    current_relativity:
      only_if: $current
      formula: if(known(glm_bases.base_level), as_given / as_given[level = glm_bases.base_level], as_given)
      says: "The relativity in force, divided by that of the base level"
      optional: yes
      show: $show
    in_weight:
      only_if: $adjusts
      title: Relativity in the weight
      formula: if(count(as_given, over = level) = 0, 1, current_relativity)
      says: "{current_relativity}, or 1 for a variable that the current plan lacks"
      unused: current_relativity
      optional: yes
      show: $show
    indicated_factor: { only_if: $adjusts, formula: relativities.indicated_relativity, optional: yes }
    one_way_relativity:
      title: One-way relativity
      formula: { if: $adjusts, then: in_weight * relativities.one_way_relativity, else: relativities.one_way_relativity }
      $shown:
    indicated_relativity:
      formula: { if: $adjusts, then: in_weight * indicated_factor, else: relativities.indicated_relativity }
      round: { if: $adjusts, then: $round }
      $shown:
    lower: { title: Lower bound, formula: { if: $adjusts, then: in_weight * relativities.lower, else: relativities.lower }, $shown: }
    upper: { title: Upper bound, formula: { if: $adjusts, then: in_weight * relativities.upper, else: relativities.upper }, $shown: }
    selected_relativity: # a selection keeps all its digits
      formula: { if: $selected, then: "first_known($selected, $fallback)", else: $fallback }
      optional: yes
      show: { if: $round_selected, then: none, else: $show }
    # How far the model's own results are from the current relativities, and from 1.
    from_current: { only_if: $current, print: no, formula: ln(relativities.indicated_relativity / current_relativity) ^ 2, optional: yes }
    from_one: { only_if: $current, print: no, formula: ln(relativities.indicated_relativity) ^ 2, when: known(from_current), optional: yes }
    offset_mean: { only_if: [$offset, $current], print: no, formula: 'level_mean(glm_rows.fitted, "$offset", variable, level)', optional: yes }
    beside_offset:
      only_if: [$offset, $current]
      print: no
      formula: current_relativity / offset_mean * offset_mean[level = glm_bases.base_level]
      optional: yes
    change: { only_if: $current, formula: selected_relativity / current_relativity - 1, optional: yes, unit: change, show: 3 }
  charts:
    by-level:
      title: Relativities, with the interval of the indicated ones
      x: level
      lines: [{ if: $current, then: current_relativity }, indicated_relativity, lower, upper]
      points: [one_way_relativity, selected_relativities.selected_relativity]

checks:
  The weight is what its name suggests:
    only_if: [$current, $is_guessed]
    unless: $offset
    rows: glm-summary
    holds: >
      sum(first_known($other_distance * selected_relativities.weight, 0), over = [variable, level])
      >= 0.4 * sum(first_known($distance * selected_relativities.weight, 0), over = [variable, level])
    message:
      if: $on_current
      then: >
        $weight is taken as premium at current rates, so the model's results multiply the current relativities. But they look like
        relativities themselves. If it is exposure or premium at base rates, set on_current to no; if not, set it to yes
      else: >
        $weight is taken as exposure, so the model's results replace the current relativities. But they are much nearer to 1. If it is
        premium at current rates, give --method loss-ratio (on_current: yes in filing.yaml); if not, --method pure-premium (on_current: no)
  The current plan has every level of its variables:
    only_if: $current
    rows: relativities
    holds: known(selected_relativities.as_given) or count(selected_relativities.as_given, over = level) = 0
    message: the current plan has no relativity for {{ variable }}={{ level }}. Add one, or spell the level as the plan does
  The offset does not hold the current relativities of the model's own variables:
    only_if: [$offset, $current]
    rows: glm-bases
    holds: >
      sum(ln(first_known(selected_relativities.beside_offset, 1)) ^ 2, over = level)
      >= 0.1 * sum(ln(selected_relativities.current_relativity) ^ 2, over = level, where = known(selected_relativities.beside_offset))
    message: >
      the offset $offset seems to hold the current relativities of {{ variable }}. They are then taken out of the model's,
      and are missing from the indicated and the selected ones. Take {{ variable }} out of the offset, or out of the variables
  The current plan is on the model's base:
    only_if: $current
    level: note
    rows: glm-bases
    holds: selected_relativities.as_given[level = glm_bases.base_level] = 1
    message: >
      the current relativities of {{ variable }} are divided by {{ selected_relativities.as_given[level = glm_bases.base_level] }},
      which is that of the base level {{ glm_bases.base_level }}. Select on that base, or choose another with --base (base in filing.yaml)
  The selections are on the model's base, and not on the current plan's:
    only_if: [$current, $selected]
    rows: selected-relativities
    holds: >
      abs(ln(first_known($selected, selected_relativities.current_relativity) / selected_relativities.current_relativity))
      <= abs(ln(first_known($selected, selected_relativities.current_relativity) / selected_relativities.as_given))
    message: >
      {{ variable }} {{ level }} is selected at {{ selected_relativities.selected_relativity }}, which looks like a figure on the
      current plan's own base. On the model's base, its current {{ selected_relativities.as_given }} is
      {{ selected_relativities.current_relativity }}. Select on the model's base
  A base level moves only if all the levels are selected:
    only_if: $selected
    rows: glm-bases
    holds: >
      first_known($selected[level = glm_bases.base_level], 1) = 1
      or min(first_known($selected, 0), over = level, rows = relativities) > 0
    message: >
      the base level {{ glm_bases.base_level }} of {{ variable }} is selected at
      {{ selected_relativities.selected_relativity[level = glm_bases.base_level] }}, but the levels that are not selected stay on a
      base of 1. If the selections are on another base, name that level under base, or select every level
