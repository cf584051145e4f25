about: >
  Relativities of several rating variables at once, by a generalized linear model with a log link, with their intervals, tests
  of the model, and a selection. It reads policy rows, or cells: a cell is one combination of levels. The Poisson model is
  multiplicative minimum bias.

parameters:
  policies:
    about: "The input that holds the policy rows or cells, keyed by the segments and the variables. Losses and weight are then the names of its columns"
    finds: [{ if: $rows, then: [], else: policies }]
    default: none
  rows: { about: "Or else the table that lists the cells, keyed by the segments and the variables, and perhaps by more", default: none }
  variables: { about: "The keys that are rating variables, as a list" }
  by: { about: The keys of the segments. Each has its own model, finds: defaults.by, default: [] }
  losses:
    about: "The losses, or the claims for frequency. With rows, a formula for one cell, such as sum(experience.incurred_losses)"
    default: incurred_losses
  losses_title: { about: What a reader calls them, default: Losses }
  weight: { about: "The exposure, or the claims for severity. A cell with neither weight nor losses is left out", default: earned_exposure }
  weight_title: { about: What a reader calls that, default: { if: $of_exposure, then: Exposure, else: { if: $of_premium, then: Premium, else: Exposure } } }
  averages: { about: Whether the column of losses holds averages for each unit of weight, kind: switch, default: no }
  family: { about: "The word poisson, gamma, normal, tweedie or frequency-severity", default: poisson }
  power: { about: "The power of a Tweedie model's variance, between 1 and 2", finds: selections.tweedie_power, default: none }
  claims: { about: "The column of claim counts, for frequency-severity", default: claim_count }
  dispersion:
    about: "The dispersion behind the standard errors. With none, one for claim counts in a Poisson model, and else Pearson's estimate"
    choices: [one, pearson]
    default: none
  offset: { about: A column of fixed factors that multiply the fitted values, default: none }
  continuous: { about: "Columns of numbers whose effect is a relativity for each unit, as a list", default: [] }
  interactions: { about: 'Pairs of variables that act together, as in ["age:gender"]', default: [] }
  banded: { about: "Columns of numbers to cut into bands, as a list", default: [] }
  bands: { about: "A selection by variable and level of each band's least value", finds: selections.band_start, default: none }
  groups:
    about: A selection by variable and level of the group whose relativity a level shares
    pick: yes
    finds: selections.level_group
    default: none
  ridge:
    about: "A selection by variable of the ridge penalty: about the number of claims that earns 50% credibility"
    kind: count
    pick: yes
    finds: selections.ridge_penalty
    default: none
  base:
    about: "A selection by variable of the base levels. Where it has none, the largest level whose current relativity is 1, or else the largest"
    finds: selections.base_level
    default: none
  current: { about: "The relativity in force, by variable and level", kind: factor, range: [0.02, 50], finds: current_plan.relativity, default: none }
  on_current:
    about: >
      Whether the weight holds the current relativities already, as premium at current rates does. The model's results then
      multiply them. With none, the weight's name decides
    kind: switch
    default: none
  levels: { about: "A table by variable and level that lists the plan in force, so that levels without experience get a row", finds: current_plan, default: none }
  selected:
    about: A selection by variable and level of the relativities that replace the indicated ones
    kind: factor
    range: [0.02, 50]
    pick: yes
    finds: selections.selected_relativity
    default: none
  confidence: { about: The probability of the intervals, kind: share, range: [0.5, 0.999], finds: selections.confidence_level, default: 95% }
  holdout: { about: "A key that is 1 or yes in the rows to keep out of the fit, and to test it on", default: none }
  holdout_value: { about: "The value of that key which is held out, if not 1 or yes", default: none }
  current_premium: { about: "A column of premium at current rates, which stands for the current plan in the test", default: none }
  quantiles: { about: How many groups of equal weight the lift charts have, kind: count, range: [2, 50], default: 5 }
  suggest_groups: { about: A selection by variable of how many groups of levels to suggest, kind: count, pick: yes, default: none }
  suggest_bands: { about: "A selection by variable of how many bands to suggest, where each variable is a column of numbers", kind: count, default: none }
  cells: { about: "Whether to list each cell with its fitted value, where the model has one for each", kind: switch, default: yes }
  round: { about: Decimal places of the relativities, finds: defaults.round.factors, default: none }
  round_steps:
    about: Whether the means and standard errors are rounded as they show, so that each figure follows from the printed ones
    finds: defaults.round.factors
    default: no
  round_selected: { about: Decimal places of an indicated relativity that is taken as the selected one, default: $round }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  table: { if: $policies, then: $policies, else: $rows }
  # What the model reads, and the names of its columns.
  source: { if: $policies, then: $policies, else: glm_totals }
  weight_column: { if: $policies, then: $weight, else: weight }
  losses_column: { if: $policies, then: $losses, else: losses }
  in_two: { if: $family = frequency-severity, then: yes, else: no }
  components: { if: $in_two, then: [frequency, severity], else: [$family] }
  first_component: { if: $in_two, then: frequency, else: $family }
  claims_column: { if: $in_two, then: $claims }
  tweedie_power: { if: $family = tweedie, then: $power }
  multiplier: { if: $averages, then: '"$weight"' }
  offset_is_log: [{ if: $offset mentions log, then: log }, { if: $offset mentions ln, then: ln }]
  of_claims: [{ if: $losses mentions count, then: count }, { if: $losses mentions claims, then: claims }]
  of_volume: [$of_exposure, $of_premium]
  per_claim:
    - { if: $weight mentions claim, then: claim }
    - { if: $weight mentions claims, then: claims }
    - { if: $family = gamma, then: { if: $of_volume, then: [], else: gamma } }
  # Unless another is chosen, only a model of claim counts has a dispersion of 1.
  by_dispersion: { if: $dispersion, then: '"losses"', else: 'if(min(glm_statistics.dispersion) = 1 and max(glm_statistics.dispersion) = 1, "frequency", "losses")' }
  part: { if: $per_claim, then: '"severity"', else: { if: $of_claims, then: '"frequency"', else: $by_dispersion } }
  bands_table: { if: $banded, then: '"glm_bands"' }
  factors: [$variables, $banded]
  terms: [$factors, $continuous, $interactions]
  without_cells: { if: $cells, then: [], else: [yes] }
  # With any of these, the rows of one cell differ in their fitted values or in their use, so there is no exhibit of cells.
  by_row:
    - { if: $offset, then: offset }
    - { if: $holdout, then: holdout }
    - $without_cells
    - $banded
    - $continuous
    - $interactions
  # The base value has no closed form here, and so is not fitted again to rounded relativities.
  base_from_model: [$by_row, { if: $in_two, then: two }, { if: $family = tweedie, then: tweedie }]
  expected_by_model: predicted_total(glm_rows.prediction, "expected", variable, level)
  # Sums over the cells follow any rounding and stay live in a workbook, but are slow in a large model.
  from_cells: { if: $round, then: 1 = 1, else: glm_rows.fitted <= 10000 }
  base_by_model: product(glm_statistic(glm_models.fit, "base_value"))
  estimate:
    if: $in_two
    then: frequency_relativity * severity_relativity
    else: glm_estimate(glm_models.fit[component = "$family"], variable, level, "relativity")
  # A mean that is rounded goes into the base value, and so cannot take its places from that.
  typical: { if: $round_steps, then: glm_rows.overall_mean, else: glm_summary.base_value }
  show_means: glm_rows.places
  show_base: if(abs($typical) < 10, 6, 2)
  round_means: { if: $round_steps, then: $show_means }
  round_ratios: { if: $round_steps, then: $show }
  show_errors: { if: $continuous, then: 'if(level = "per unit", 8, 4)', else: 4 }
  center: { if: $round_steps, then: indicated_relativity, else: estimate }
  largest: largest_level(relativities.level, relativities.weight)
  usual_base:
    if: $current
    then: first_known(largest_level(relativities.level, relativities.weight, where = first_known($current, 0) = 1), $largest)
    else: { if: $ridge, then: 'if(first_known($ridge, 0) > 0, "(average)", $largest)', else: $largest }
  group: { if: $groups, then: relativities.group }
  penalty: { if: $ridge, then: "first_known($ridge, 0)" }
  of_premium:
    - { if: $weight mentions premium, then: premium }
    - { if: $weight mentions prem, then: prem }
    - { if: $weight mentions ep, then: ep }
    - { if: $weight mentions olep, then: olep }
  of_exposure: [{ if: $weight mentions exposure, then: exposure }, { if: $weight mentions years, then: years }, { if: $weight mentions payroll, then: payroll }]
  at_base: [$of_exposure, { if: $weight mentions base, then: base }]
  is_guessed: { if: $on_current = none, then: yes, else: no }
  holds_current: { if: $is_guessed, then: { if: $at_base, then: no, else: { if: $of_premium, then: yes, else: no } }, else: $on_current }
  # What the current plan predicts for each unit of weight.
  beyond_weight: { if: $holds_current, then: selected_relativities.as_given / selected_relativities.in_weight, else: selected_relativities.as_given }

relativities:
  title: Relativities by a log-link model ($family)
  note:
    if: $offset
    then:
      if: $holdout
      then: The fitted means include the fixed factors in the column $offset. The rows held out for the test are not among these figures.
      else: The fitted means include the fixed factors in the column $offset.
    else: { if: $holdout, then: "The rows held out for the test are not among these figures." }
  keys: [$by, variable, level]
  rows:
    from: glm-rows
    each:
      variable: [$terms]
      level_number: range(1, level_count(glm_rows.fitted, variable))
      level: level_at(glm_rows.fitted, variable, level_number)
  split: [$by, variable]
  columns:
    weight:
      title: $weight_title
      formula: level_total(glm_rows.fitted, "$weight_column", variable, level)
      says: "$weight_title of the level's rows in the experience"
    observed:
      title: Observed mean
      formula: level_total(glm_rows.fitted, "$losses_column", variable, level) / weight
      says: "$losses_title of the level's rows, divided by {weight}"
      when: weight <> 0
      round: $round_means
      show: $show_means
    fitted:
      title: Fitted mean
      formula:
        if: $by_row
        then: $expected_by_model / weight
        else: if($from_cells, level_total(glm_rows.cells, "expected", variable, level), $expected_by_model) / weight
      says: "Average of the fitted means of the level's rows, weighted by {weight}"
      when: weight <> 0
      show: $show_means
    one_way_relativity:
      title: One-way relativity
      formula: observed / base_observed
      says: "{observed} divided by that of the base level"
      when: known(observed) and first_known(base_observed, 0) > 0
      show: $show
    base_observed:
      print: no
      formula: >
        if(glm_bases.base_level = "(average)", weighted_mean(observed, weight, over = level, where = known(observed)),
        observed[level = glm_bases.base_level])
      optional: yes
    group: { only_if: $groups, formula: "first_known($groups, level)", unit: plain }
    credibility:
      only_if: $ridge
      title: { if: $in_two, then: Credibility of frequency, else: Credibility }
      formula: glm_estimate(glm_models.fit[component = "$first_component"], variable, level, "credibility")
      says: "Share of what is known about the level that comes from its own rows, and not from the ridge penalty"
      optional: yes
      show: 3
    severity_credibility:
      only_if: [$ridge, $in_two]
      title: Credibility of severity
      formula: glm_estimate(glm_models.fit[component = "severity"], variable, level, "credibility")
      optional: yes
      show: 3
    frequency_relativity:
      only_if: $in_two
      formula: glm_estimate(glm_models.fit[component = "frequency"], variable, level, "relativity")
      title: Frequency relativity (Poisson)
      optional: yes
      show: $show
    severity_relativity:
      only_if: $in_two
      formula: glm_estimate(glm_models.fit[component = "severity"], variable, level, "relativity")
      title: Severity relativity (gamma)
      optional: yes
      show: $show
    estimate: { print: no, formula: $estimate, optional: yes }
    indicated_relativity: { formula: $estimate, optional: yes, round: $round, show: $show }
    coefficient:
      only_if: $continuous
      formula: sum(glm_estimate(glm_models.fit, variable, level, "coefficient"))
      says: "Logarithm of {indicated_relativity}"
      optional: yes
      show: 8
    standard_error:
      formula:
        if: $in_two
        then: sqrt(sum(glm_estimate(glm_models.fit, variable, level, "standard_error") ^ 2))
        else: glm_estimate(glm_models.fit[component = "$family"], variable, level, "standard_error")
      says: { if: $in_two, then: "Square root of the sum of the squared standard errors of the logarithms of {frequency_relativity} and {severity_relativity}" }
      optional: yes
      round: { if: $round_steps, then: $show_errors }
      show: $show_errors
    spread: { print: no, formula: exp(glm_summary.normal_quantile * standard_error), optional: yes }
    lower:
      title: Lower bound
      formula: $center / spread
      says: "{indicated_relativity} / e ^ (z × {standard_error}), where z is {glm_summary.normal_quantile}"
      optional: yes
      show: $show
    upper:
      title: Upper bound
      formula: $center * spread
      says: "{indicated_relativity} × e ^ (z × {standard_error})"
      optional: yes
      show: $show
    suggested_group:
      only_if: $suggest_groups
      formula: relativity_group(estimate, $suggest_groups, over = level, where = known(estimate))
      says: "The level's group, where the groups are those with the least spread in the logarithm of {indicated_relativity}"
      optional: yes
      show: 0

selections-of-levels:
  use: glm-selections
  with:
    by: $by
    weight_title: $weight_title
    current: $current
    on_current: $holds_current
    is_guessed: { if: $per_claim, then: no, else: $is_guessed }
    weight: $weight_column
    levels: $levels
    selected: $selected
    offset: $offset
    round: $round
    round_selected: $round_selected
    show: $show

glm-summary:
  title: Base value
  page: The model as a whole
  keys: [$by]
  rows: { if: $by, then: relativities }
  layout: lines
  columns:
    cells: { unless: $by_row, title: Cells fitted, formula: count(glm_cells.relativity), says: Number of combinations of levels that have a fitted value, show: 0 }
    base_value:
      title: Fitted value at the base levels
      formula:
        if: $base_from_model
        then: $base_by_model
        else: >
          if($from_cells, glm_base_value(glm_cells.observed, glm_cells.weight, glm_cells.relativity, "$family",
          where = known(glm_cells.relativity)), $base_by_model)
      says: "The fitted mean of a row whose relativities are all 1"
      round: { if: $round_steps, then: $show_base }
      show: $show_base
    confidence: { title: Probability of the intervals, formula: $confidence, unit: percent, show: 3 }
    normal_quantile: { title: Normal quantile, formula: two_sided_quantile(confidence), round: { if: $round_steps, then: 4 }, show: 4 }

glm-statistics:
  title: Fit of the model
  page: The model as a whole
  keys: [$by, component]
  key_titles: { component: Model }
  rows: glm-models
  layout: lines
  split: [$by]
  columns:
    power: { only_if: $tweedie_power, title: Power of the variance, formula: $power }
    rows_fitted: { formula: 'glm_statistic(glm_models.fit, "rows")', show: 0 }
    coefficients: { formula: 'glm_statistic(glm_models.fit, "parameters")', show: { if: $ridge, then: 1, else: 0 } }
    residual_df: { title: Degrees of freedom, formula: rows_fitted - coefficients, show: { if: $ridge, then: 1, else: 0 } }
    deviance: { formula: 'glm_statistic(glm_models.fit, "deviance")', optional: yes, show: 2 }
    null_deviance: { formula: 'glm_statistic(glm_models.fit, "null_deviance")', optional: yes, show: 2 }
    pearson_dispersion: { title: Pearson's dispersion, formula: 'glm_statistic(glm_models.fit, "pearson_dispersion")', optional: yes, show: 4 }
    dispersion: { title: Dispersion used, formula: 'glm_statistic(glm_models.fit, "dispersion")', optional: yes, show: 4 }
    aic: { title: AIC, formula: 'glm_statistic(glm_models.fit, "aic")', optional: yes, show: 2 }
    base_standard_error:
      title: Standard error of the base value
      formula: glm_statistic(glm_models.fit, "base_standard_error")
      optional: yes
      show: 4

glm-tests:
  title: Test of each variable
  page: The model as a whole
  keys: [$by, component, variable]
  key_titles: { component: Model }
  rows: { from: glm-models, each: { variable: [$terms] } }
  split: [$by]
  columns:
    ridge_penalty: { only_if: $ridge, formula: $penalty }
    deviance_change:
      title: Rise in deviance
      formula: glm_drop_one(glm_models.fit, variable, "deviance_change")
      optional: yes
      show: 2
    df: { title: Degrees of freedom, formula: 'glm_drop_one(glm_models.fit, variable, "df")', optional: yes, show: { if: $ridge, then: 1, else: 0 } }
    p_value: { title: P-value, formula: 'glm_drop_one(glm_models.fit, variable, "p_value")', optional: yes, show: 4 }

glm-bases:
  title: Base levels
  page: The model as a whole
  keys: [$by, variable]
  rows: { from: glm-summary, each: { variable: [$factors] } }
  columns:
    base_level:
      formula: { if: $base, then: "first_known($base, $usual_base)", else: $usual_base }
      unit: plain

glm-bands:
  only_if: $banded
  title: Bands
  keys: [variable, level]
  rows: { if: $bands, then: $bands }
  columns:
    start: { title: Least value, formula: $bands }

suggested-bands:
  only_if: $suggest_bands
  title: Suggested bands of about equal weight
  keys: [$by, variable, band]
  rows:
    from: [glm-rows, $suggest_bands]
    each: { band: "range(1, $suggest_bands)" }
    where: known(band_start(glm_rows.fitted, variable, $suggest_bands, band))
  split: [$by, variable]
  columns:
    start: { title: Least value, formula: "band_start(glm_rows.fitted, variable, $suggest_bands, band)" }

holdout:
  only_if: $holdout
  use: glm-holdout
  with:
    by: $by
    weight_title: $weight_title
    losses_title: $losses_title
    current: { if: $current, then: $beyond_weight }
    current_premium: $current_premium
    quantiles: $quantiles

glm-cells:
  unless: $by_row
  title: Observed and fitted values of the cells
  keys: [$by, $variables]
  rows:
    from: glm-totals
    where: glm_totals.weight <> 0 or glm_totals.losses <> 0
  split: [$by]
  columns:
    weight: { title: $weight_title, formula: glm_totals.weight, says: $weight_title of the cell's rows in the experience }
    losses: { title: $losses_title, formula: glm_totals.losses, says: $losses_title of the cell's rows in the experience, show: 0 }
    observed:
      formula: losses / weight
      round: $round_means
      show: $show_means
    relativity:
      title: Product of the relativities
      formula: cell_product("relativities", "indicated_relativity", "$variables")
      optional: yes
      round: $round_ratios
      show: $show
    fitted: { formula: glm_summary.base_value * relativity, optional: yes, round: $round_means, show: $show_means }
    expected: { print: no, formula: "weight * first_known(fitted, 0)" }

glm-totals:
  unless: { if: $policies, then: $by_row }
  print: no
  keys: [$by, $variables]
  rows: $table
  columns:
    weight: { if: $policies, then: 'cell_total("$policies", "$weight")', else: $weight }
    losses: { if: $policies, then: 'cell_total("$policies", "$losses", times = $multiplier)', else: $losses }

glm-rows:
  print: no
  keys: [$by]
  rows: { if: $by, then: $table }
  columns:
    fitted: >
      glm_rows("$source", "$variables", "$weight_column", "$losses_column", claims = "$claims_column", averages = $averages,
      offset = "$offset", continuous = "$continuous", interactions = "$interactions", banded = "$banded", bands = $bands_table,
      holdout = "$holdout", holdout_value = "$holdout_value")
    cells: { unless: $by_row, formula: 'glm_rows("glm_cells", "$variables", "weight", "losses")' }
    on_current: { only_if: $holds_current, formula: 1 = 1 }
    part: { formula: $part, optional: yes } # of the pure premium, if the model is not of all of it
    prediction: glm_prediction(glm_models.fit, fitted)
    overall_mean: sum(level_total(fitted, "$losses_column", variable, level), over = [variable, level], rows = relativities) / sum(relativities.weight)
    places: if(abs($typical) < 10, 4, 2)

glm-models:
  print: no
  keys: [$by, component]
  rows: { from: glm-summary, each: { component: [$components] } }
  columns:
    fit: >
      glm_fit(variable, level, first_known(glm_bases.base_level, "(average)"), glm_rows.fitted, component, power = $tweedie_power,
      groups = $group, penalties = $penalty, dispersion = $dispersion, over = [variable, level], rows = relativities)

# A filing's own formulas can go from cells to levels through this.
glm-design:
  unless: $by_row
  print: no
  keys: [$by, variable, level, $variables]
  rows:
    from: glm-cells
    each:
      variable: [$variables]
      level: level_of(variable, "$variables", $variables)
  columns:
    cell: cell_name("$variables", $variables)

level-checks:
  use: level-checks
  with: { rows: $table, losses: $losses, keys: [$by, $variables] }

checks:
  Every level has losses:
    rows: glm-summary
    holds: levels_set_aside(glm_models.fit) = ""
    message: >
      there are no losses in {{ levels_set_aside(glm_models.fit) }}, so those rows are set aside and those relativities are blank.
      Pool such levels with --group, or give them credibility with --ridge (groups and ridge in filing.yaml)
  Every band has rows:
    only_if: $bands
    keys: [$by, variable, level]
    rows: { from: [glm-rows, $bands] }
    holds: known(relativities.weight)
    message: no row falls in the band {{ level }} of {{ variable }}. Check that the bands are in the column's unit, or leave that one out
  The offset holds factors:
    only_if: $offset_is_log
    holds: 1 = 0
    message: the offset $offset is taken as factors, but its name speaks of logarithms. Give the factors themselves
  Each row has a weight of its own:
    rows: glm-models
    holds: glm_statistic(glm_models.fit, "rows_added") = 0
    message: >
      there are losses without weight, or a weight below zero, at {{ rows_without_weight(glm_models.fit) }}. So the deviance, the
      dispersion and the standard errors are taken over the cells, and not over the rows. Correct each such row, or add it to its policy's other rows
  A continuous term is on a scale that shows its effect:
    only_if: $continuous
    level: note
    rows: glm-summary
    holds: abs(ln(glm_summary.base_value / glm_rows.overall_mean)) < 5
    message: >
      the base value is the fitted mean where $continuous is zero, which is far from the data. To make it a typical one, subtract a
      typical number from that column
  Claim counts vary no more than a Poisson model allows:
    unless: $dispersion
    level: note
    rows: glm-statistics
    holds: glm_statistics.dispersion <> 1 or glm_statistics.pearson_dispersion < 2
    message: >
      the standard errors take the dispersion as 1, but Pearson's estimate is {{ glm_statistics.pearson_dispersion }}. To widen
      them, give --dispersion pearson (dispersion in filing.yaml)
