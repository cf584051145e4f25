section: Exhibit I-A, the loss cost multiplier

selections:
  differential:
    title: Assigned risk differential
    by: version
    value: { current: 2.021 }
    why: The load of assigned risk over average loss costs in the rates now in force
    source: Exhibit I-A, Sheet 3
  size_discount_factor:
    by: version
    value: { current: 1.000, proposed: 1.000 }
    why: Assigned risk premium has no discount for size
    source: Exhibit I-A
  loss_based_assessments:
    by: version
    value: { current: 0.000, proposed: 0.000 }
    why: None is provided for
    source: Exhibit I-A
  modification_factor:
    by: version
    value: { current: 1.712 }
    why: &current A component of the multiplier now in force
    source: &sheet Exhibit I-A, Sheet 2
  other_acquisition_general_lae: { by: version, value: { current: 24.5% }, why: *current, source: *sheet }
  taxes_licenses_fees: { by: version, value: { current: 2.66% }, why: *current, source: *sheet }
  profit_and_contingencies: { by: version, value: { current: 5.5% }, why: *current, source: *sheet }
  uncollectible_provision: { by: version, value: { current: 5.8% }, why: *current, source: *sheet }
  expense_constant_factor: { by: version, value: { current: 1.142 }, why: *current, source: *sheet }

assertions:
  Expenses leave room for losses:
    rows: loss_cost_multiplier
    holds: total_expense < size_discount_factor

loss-cost-multiplier:
  title: Loss cost multiplier
  label: Exhibit I-A, Sheets 1-2
  keys: [version]
  rows:
    each:
      version: [proposed, current]
  layout: lines
  columns:
    modification_factor:
      title: Loss cost modification factor
      formula: first_known(modification_factor, loss_cost_modification.modification_factor)
      show: 3
    commission: commission
    other_acquisition_general_lae:
      title: Other acquisition, general and LAE
      formula: first_known(other_acquisition_general_lae, expense_provisions.value[item = "other_acquisition_general_lae"])
      show: 3
      unit: percent
    taxes_licenses_fees:
      title: Taxes, licenses and fees
      formula: first_known(taxes_licenses_fees, expense_provisions.value[item = "taxes_licenses_fees"])
      show: 4
      unit: percent
    profit_and_contingencies:
      formula: first_known(profit_and_contingencies, expense_provisions.value[item = "profit_and_contingencies"])
      show: 3
      unit: percent
    uncollectible_provision:
      title: Uncollectible premium
      formula: first_known(uncollectible_provision, uncollectible_provision.value[item = "adjusted_provision"])
      show: 3
      unit: percent
    total_expense:
      formula: commission + other_acquisition_general_lae + taxes_licenses_fees + profit_and_contingencies + uncollectible_provision
      round: 3
      unit: percent
    target_cost_ratio:
      formula: 1 - total_expense
      show: 3
    expense_constant_factor:
      title: Effect of the expense constant and minimum premiums
      formula: first_known(expense_constant_factor, 1 + expense_constant_effect.effect)
      show: 3
      remark: The filed multiplier follows only if this factor is carried unrounded.
    formula_multiplier:
      formula: modification_factor * (1 - loss_based_assessments) / ((size_discount_factor - total_expense) * expense_constant_factor)
      round: 3
    selected_multiplier: formula_multiplier

loss-cost-modification:
  title: Loss cost modification factor
  label: Exhibit I-A, Sheet 3
  note: Loss adjustment expense comes out of the loss costs, because the servicing carrier allowance pays for it.
  keys: [version]
  rows:
    each:
      version: [proposed]
  layout: lines
  columns:
    current_differential: selections.differential[version = "current"]
    differential:
      title: Proposed differential
      formula: current_differential * differential_indication.change_factor[basis = "total"]
      round: 3
    lae_factor:
      formula: 1 + lae_provision
      show: 3
    lae_removal_factor:
      formula: 1 / lae_factor
      round: 3
    modification_factor:
      formula: differential * lae_removal_factor
      round: 3
