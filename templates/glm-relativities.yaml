about: >
  Relativities of several rating variables at once, by a generalized linear model with a log link. A cell is one
  combination of levels. The Poisson model is multiplicative minimum bias.

parameters:
  rows: { about: "The table that lists the cells, keyed by the segments and the variables, and perhaps by more" }
  variables: { about: "The keys that are rating variables, as a list" }
  by: { about: The keys of the segments. Each has its own model, default: [] }
  losses: { about: "The losses of a cell, such as sum(experience.incurred_losses); or its claims, for frequency" }
  losses_title: { about: What a reader calls them, default: Losses }
  weight: { about: "Its exposure; or its claims, for severity. A cell with neither weight nor losses is left out" }
  weight_title: { about: What a reader calls that, default: Exposure }
  family: { about: "The word poisson, gamma or normal", default: poisson }
  base: { about: "A selection by variable of the base levels. Where it has none, the level with the most weight", default: none }
  round: { about: Decimal places of the relativities, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

relativities:
  title: Relativities by a log-link model ($family)
  keys: [$by, variable, level]
  rows: glm-design
  split: [$by, variable]
  columns:
    weight: { title: $weight_title, formula: "sum(glm_cells.weight, rows = glm_design)" }
    observed:
      title: Observed mean
      formula: weighted_mean(glm_cells.observed, glm_cells.weight, rows = glm_design)
      show: if(abs(glm_summary.base_value) < 10, 4, 2)
    fitted:
      title: Fitted mean
      formula: weighted_mean(glm_cells.fitted, glm_cells.weight, rows = glm_design)
      show: if(abs(glm_summary.base_value) < 10, 4, 2)
    one_way_relativity:
      title: One-way relativity
      formula: observed / observed[level = glm_bases.base_level]
      show: $show
    indicated_relativity:
      formula: >
        glm_relativity(variable, level, glm_bases.base_level, glm_design.cell, glm_design.variable, glm_design.level,
        glm_cells.observed, glm_cells.weight, "$family", over = [variable, level], rows = glm_design)
      round: $round
      show: $show

glm-summary:
  title: Base value
  keys: [$by]
  rows: { if: $by, then: glm-cells }
  layout: lines
  columns:
    cells: { title: Cells fitted, formula: count(glm_cells.weight), show: 0 }
    base_value:
      title: Fitted value at the base levels
      formula: glm_base_value(glm_cells.observed, glm_cells.weight, glm_cells.relativity, "$family")
      show: if(abs(base_value) < 10, 6, 2)

glm-bases:
  title: Base levels
  keys: [$by, variable]
  rows: glm-design
  columns:
    base_level:
      formula:
        if: $base
        then: first_known($base, largest_level(relativities.level, relativities.weight))
        else: largest_level(relativities.level, relativities.weight)
      unit: plain

glm-cells:
  title: Observed and fitted values of the cells
  keys: [$by, $variables]
  rows:
    from: glm-totals
    where: glm_totals.weight <> 0 or glm_totals.losses <> 0
  split: [$by]
  columns:
    weight: { title: $weight_title, formula: glm_totals.weight }
    losses: { title: $losses_title, formula: glm_totals.losses, show: 0 }
    observed:
      formula: if(weight <> 0, losses / weight, refuse("it has losses but no weight. Correct it, or leave it out"))
      show: if(abs(glm_summary.base_value) < 10, 4, 2)
    relativity:
      title: Product of the relativities
      formula: product(relativities.indicated_relativity, rows = glm_design)
      show: $show
    fitted:
      formula: glm_summary.base_value * relativity
      show: if(abs(glm_summary.base_value) < 10, 4, 2)

glm-totals:
  print: no
  keys: [$by, $variables]
  rows: $rows
  columns:
    weight: $weight
    losses: $losses

glm-design:
  print: no
  keys: [$by, variable, level, $variables]
  rows:
    from: glm-cells
    each:
      variable: [$variables]
      level: level_of(variable, "$variables", $variables)
  columns:
    cell: cell_name("$variables", $variables)
