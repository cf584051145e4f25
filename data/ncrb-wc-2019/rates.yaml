section: Exhibit III, rates and rating values

inputs:
  class_loss_costs:
    title: Loss costs of the companion filing
    file: inputs/class-loss-costs.csv
    keys: [class]
    types: { non_ratable_class: text }
  class_current_rates:
    file: inputs/class-current-rates.csv
    keys: [class]
  class_values:
    title: Experience rating values of the companion filing
    file: inputs/class-rating-values.csv
    keys: [class]

selections:
  minimum_premium_multiplier: { value: 200, why: &unchanged Unchanged from the rules now in force, source: Exhibit II-D }
  maximum_minimum_premium: { value: 1500, why: *unchanged, source: Exhibit II-D }
  expense_constant: { value: 160, why: *unchanged, source: Exhibit II-D }
  uslhw_benefit_factor:
    title: Longshore benefit factor
    value: 1.50
    why: The difference between federal and state benefits
    source: Exhibit III
  uslhw_expense_factor:
    title: Longshore expense factor
    value: 1.057
    why: The difference in loss-based expenses
    source: Exhibit III
  uslhw_per_claim_limit: { title: Longshore per claim limit, value: 875500, remark: &stated Stated without support, source: Exhibit III }
  g_value: { title: G, value: 11.40, remark: *stated, source: Exhibit III }
  ballast_linear_coefficient:
    title: Ballast coefficient
    value: 0.10
    why: &printed A constant of the ballast formula
  ballast_g_multiple:
    title: Ballast multiple
    value: 2500
    why: *printed
  ballast_denominator_g_multiple:
    title: Ballast divisor multiple
    value: 700
    why: *printed
  ballast_minimum_g_multiple:
    title: Least ballast multiple
    value: 2500
    remark: &ballast Not printed; inferred from the table of ballast values
  ballast_step_g_multiple:
    title: Ballast step multiple
    value: 500
    remark: *ballast
  ballast_threshold_g_multiple:
    title: Ballast threshold multiple
    value: 477500
    remark: *ballast
  excess_linear_coefficient:
    title: Excess coefficient
    value: 0.375
    remark: &weights Not printed; inferred from the table of weighting values
  excess_g_multiple:
    title: Excess multiple
    value: 150000
    remark: *weights
  excess_denominator_g_multiple:
    title: Excess divisor multiple
    value: 5100
    remark: *weights
  excess_minimum_g_multiple:
    title: Least excess multiple
    value: 60000
    remark: *weights
  per_claim_limit_g_multiple:
    title: Per claim limit multiple
    value: 25000
    remark: *weights
  multiple_claim_multiple:
    title: Multiple claim factor
    value: 2
    remark: *weights

assertions:
  No minimum premium passes its cap:
    rows: { from: class_rates, where: known(minimum_premium) }
    holds: minimum_premium <= maximum_minimum_premium

class-rates:
  title: Assigned risk rates and minimum premiums
  label: Exhibit III, rates
  note: Rates are for each $100 of payroll, or for each person in a per capita class.
  keys: [class]
  rows: class_loss_costs
  columns:
    exposure_base: exposure_base
    loss_cost: loss_cost
    multiplier:
      formula: loss_cost_multiplier.selected_multiplier[version = "proposed"]
      print: no
    disease_loading:
      formula: class_disease_loadings.disease_loading
      optional: yes
    rate:
      formula: round(loss_cost * multiplier, if(exposure_base = "per_capita", 0, 2)) + first_known(disease_loading, 0)
      show: 2
    non_ratable_rate:
      title: Rate of the non-ratable element
      formula: rate[class = non_ratable_class]
      when: known(non_ratable_class)
    minimum_premium:
      formula: >
        min(if(exposure_base = "per_capita", 1, minimum_premium_multiplier) * (rate + first_known(non_ratable_rate, 0))
        + expense_constant, maximum_minimum_premium)
      when: minimum_premium_rule = "formula"
      round: 0
      unit: dollars
      remark: The filing gives the three parameters; the formula is inferred.

class-disease-loadings:
  title: Disease loadings included in the rates
  label: Exhibit III, footnotes
  keys: [class]
  rows:
    from: class_loss_costs
    where: known(disease_loss_cost)
  columns:
    disease_loss_cost: disease_loss_cost
    disease_loading:
      formula: disease_loss_cost * loss_cost_multiplier.selected_multiplier[version = "proposed"]
      round: 2

class-rating-values:
  title: Expected loss rates and discount ratios
  label: Exhibit III, expected loss rates
  note: Copied from the companion filing. Some of these codes have no rate.
  keys: [class]
  rows: class_values
  columns:
    symbols: { formula: symbols, optional: yes }
    expected_loss_rate: { formula: expected_loss_rate, optional: yes }
    d_ratio: { title: D ratio, formula: d_ratio, optional: yes }

experience-rating:
  use: experience-rating-tables
  label: Exhibit III, experience rating
  page: Weighting and ballast values
  with:
    ballast: ballast_linear_coefficient * e + ballast_g_multiple * e * g_value / (e + ballast_denominator_g_multiple * g_value)
    least_ballast: ballast_minimum_g_multiple * g_value
    ballast_step: ballast_step_g_multiple * g_value
    threshold: miscellaneous_values.value[item = "ballast_formula_threshold"]
    excess_ballast: e * (excess_linear_coefficient * e + excess_g_multiple * g_value) / (e + excess_denominator_g_multiple * g_value)
    least_excess_ballast: excess_minimum_g_multiple * g_value

miscellaneous-values:
  title: Rating values that follow from other figures
  label: Exhibit III, miscellaneous values
  keys: [item]
  rows:
    each:
      item:
        - uslhw_factor
        - uslhw_percentage
        - lsrp_loss_conversion_factor
        - lsrp_tax_multiplier
        - state_per_claim_limit
        - state_multiple_claim_limit
        - uslhw_multiple_claim_limit
        - ballast_formula_threshold
  columns:
    value: rating_value.{item}

rating-value:
  print: no
  columns:
    uslhw_factor:
      title: Longshore factor
      formula: uslhw_benefit_factor * uslhw_expense_factor
      round: 2
    uslhw_percentage:
      title: Longshore percentage
      formula: uslhw_factor - 1
      show: 2
      unit: percent
    lsrp_loss_conversion_factor:
      title: LSRP loss conversion factor
      formula: loss_cost_modification.lae_factor[version = "proposed"]
      round: 2
    lsrp_tax_multiplier:
      title: LSRP tax multiplier
      formula: 1 / (1 - expense_provisions.value[item = "taxes_licenses_fees"])
      round: 3
    state_per_claim_limit: { formula: per_claim_limit_g_multiple * g_value, unit: dollars }
    state_multiple_claim_limit: { formula: multiple_claim_multiple * state_per_claim_limit, unit: dollars }
    uslhw_multiple_claim_limit:
      title: Longshore multiple claim limit
      formula: multiple_claim_multiple * uslhw_per_claim_limit
      unit: dollars
    ballast_formula_threshold: { formula: ballast_threshold_g_multiple * g_value, unit: dollars }

class-rate-changes:
  title: Change from the current to the proposed rate
  label: Appendix E
  keys: [class]
  rows: class_loss_costs
  columns:
    current_rate: class_current_rates.current_rate
    rate:
      title: Proposed rate
      formula: class_rates.rate
    filed_change:
      formula: rate / current_rate - 1
      round: 3
      unit: change
