about: >
  Tests the model of glm-relativities on the rows that it held out: Gini, lift, double lift against the current plan, and
  actual against expected. That template uses this one when it is given a holdout.

parameters:
  by: { about: The keys of the segments, default: [] }
  weight_title: { about: What a reader calls the weight, default: Exposure }
  losses_title: { about: What a reader calls the losses, default: Losses }
  current: { about: "The relativity in force, by variable and level", default: none }
  current_premium: { about: Or else the column of premium at current rates, default: none }
  quantiles: { about: How many groups of equal weight the lift charts have, default: 5 }

locals:
  compared: [{ if: $current, then: plan }, { if: $current_premium, then: premium }]
  model: holdout_rows.model
  plan: holdout_rows.plan
  show: glm_rows.places

holdout-summary:
  title: Test on the rows held out
  keys: [$by]
  rows: { if: $by, then: glm-summary }
  layout: lines
  columns:
    rows_tested: { formula: $model, says: Rows held out whose levels all have a relativity, show: 0 }
    weight: { title: $weight_title, formula: 'predicted_total($model, "weight")', show: 2 }
    actual: { title: "$losses_title, actual", formula: 'predicted_total($model, "losses")', show: 0 }
    expected: { title: "$losses_title, expected by the model", formula: 'predicted_total($model, "expected")', show: 0 }
    ratio: { title: Actual over expected, formula: actual / expected, show: 4 }
    gini: { title: Gini coefficient of the model, formula: gini($model), optional: yes, show: 4 }
    current_gini: { only_if: $compared, title: Gini coefficient of the current plan, formula: gini($plan), says: "As {gini}, in order of the current plan's prediction", optional: yes, show: 4 }

holdout-lift:
  title: Lift on the rows held out
  note: The rows are put in order of the model's prediction, and cut into groups of about equal weight.
  keys: [$by, quantile]
  rows:
    from: holdout-rows
    each: { quantile: "range(1, $quantiles)" }
    where: lift_total($model, "weight", quantile, $quantiles, $model) > 0
  split: [$by]
  columns:
    weight: { title: $weight_title, formula: 'lift_total($model, "weight", quantile, $quantiles, $model)', show: 2 }
    actual:
      title: Actual mean
      formula: lift_total($model, "losses", quantile, $quantiles, $model) / weight
      says: "$losses_title of the quantile's rows, divided by {weight}"
      show: $show
    predicted:
      title: Mean by the model
      formula: lift_total($model, "expected", quantile, $quantiles, $model) / weight
      says: "Average of the model's predictions for those rows, weighted by {weight}"
      show: $show
    current:
      only_if: $compared
      title: Mean by the current plan
      formula: lift_total($plan, "expected", quantile, $quantiles, $model) / weight
      says: "Average of the current plan's predictions for those rows, weighted by {weight}"
      show: $show
  charts:
    lift: { x: quantile, bars: actual, lines: [predicted, { if: $compared, then: current }] }

holdout-double-lift:
  only_if: $compared
  title: Double lift against the current plan
  note: >
    The rows held out are put in order of the model's prediction over the current plan's, and cut into groups of about equal
    weight. The current plan is brought to the level of the rows that the model is fitted to. The better plan is the one whose
    means follow the actual ones more closely.
  keys: [$by, quantile]
  rows:
    from: holdout-rows
    each: { quantile: "range(1, $quantiles)" }
    where: lift_total($model, "weight", quantile, $quantiles, $model, $plan) > 0
  split: [$by]
  columns:
    weight: { title: $weight_title, formula: 'lift_total($model, "weight", quantile, $quantiles, $model, $plan)', show: 2 }
    actual:
      title: Actual mean
      formula: lift_total($model, "losses", quantile, $quantiles, $model, $plan) / weight
      says: "$losses_title of the quantile's rows, divided by {weight}"
      show: $show
    predicted:
      title: Mean by the model
      formula: lift_total($model, "expected", quantile, $quantiles, $model, $plan) / weight
      says: "Average of the model's predictions for those rows, weighted by {weight}"
      show: $show
    current:
      title: Mean by the current plan
      formula: lift_total($plan, "expected", quantile, $quantiles, $model, $plan) / weight
      says: "Average of the current plan's predictions for those rows, weighted by {weight}"
      show: $show
  charts:
    double-lift: { x: quantile, bars: actual, lines: [predicted, current] }

holdout-by-level:
  title: Actual against expected on the rows held out
  keys: [$by, variable, level]
  rows: { from: relativities, where: 'predicted_total($model, "weight", variable, level) > 0' }
  split: [$by, variable]
  columns:
    weight: { title: $weight_title, formula: 'predicted_total($model, "weight", variable, level)', show: 2 }
    actual: { formula: 'predicted_total($model, "losses", variable, level)', show: 0 }
    expected: { formula: 'predicted_total($model, "expected", variable, level)', show: 1 }
    ratio: { title: Actual over expected, formula: actual / expected, show: 4 }
  charts:
    by-level: { x: level, bars: [actual, expected] }

holdout-rows:
  print: no
  keys: [$by]
  rows: { if: $by, then: glm-summary }
  columns:
    held_out: held_out_rows(glm_rows.fitted)
    model: glm_prediction(glm_models.fit, held_out)
    plan:
      only_if: $compared
      formula:
        if: $current_premium
        then: premium_prediction("$current_premium", model)
        else: plan_prediction(variable, level, $current, model, over = [variable, level], where = known($current))

checks:
  The model can predict every row that is held out:
    rows: holdout-rows
    holds: $model = holdout_rows.held_out
    message: >
      {{ holdout_rows.held_out - $model }} of the rows held out have a level without a relativity, and are left out of the test.
      Group such levels with others
