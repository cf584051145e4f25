section: Exhibits II to II-D, expenses

inputs:
  aoe_experience:
    title: Countrywide adjusting and other expense
    file: inputs/aoe-experience.csv
    keys: [basis, year]
  dcce_link_ratios:
    title: Development of the ratio of paid DCCE to paid losses
    file: inputs/dcce-link-ratios.csv
    keys: [age_months]
  dcce_paid_ratios:
    title: Ratios of paid DCCE to paid losses
    file: inputs/dcce-paid-ratios.csv
    keys: [year]
  calendar_year_lae:
    title: Calendar year LAE ratios
    file: inputs/calendar-year-lae-ratios.csv
    keys: [year]
  pool_expenses:
    file: inputs/pool-expenses.csv
    keys: [year]
  expense_constant_premium:
    file: inputs/expense-constant-premium.csv
    keys: [version]

selections:
  dcce_tail_factor:
    title: DCCE tail factor
    value: 1.000
    why: No development is taken beyond the nineteenth report
    source: Exhibit II-A, Sheet 2
  premium_tax_rate:
    value: 2.5%
    why: The statutory rate
    source: Exhibit II
  regulatory_surcharge_factor:
    value: 1.065
    why: The regulatory surcharge on the premium tax
    source: Exhibit II
  miscellaneous_tax:
    value: 0.0%
    why: None is provided for
    source: Exhibit II
  contingencies:
    value: 0.0%
    why: None is provided for
    source: Exhibit II

expense-provisions:
  title: Summary of expense provisions
  label: Exhibits II and II-B
  keys: [item]
  rows:
    each:
      item: [other_acquisition_general_lae, premium_tax_with_surcharge, taxes_licenses_fees, profit_and_contingencies, expense_constant_effect]
  columns:
    value: provision.{item}

provision:
  print: no
  columns:
    other_acquisition_general_lae:
      formula: servicing_carrier_allowance + pool_expense_ratios.expense_ratio[year = "total"]
      round: 3
      unit: percent
    premium_tax_with_surcharge:
      formula: premium_tax_rate * regulatory_surcharge_factor
      round: 4
      unit: percent
    taxes_licenses_fees:
      formula: premium_tax_with_surcharge + miscellaneous_tax
      show: 4
      unit: percent
    profit_and_contingencies:
      formula: underwriting_profit + contingencies
      show: 3
      unit: percent
    expense_constant_effect:
      formula: expense_constant_effect.effect[version = "proposed"]
      unit: percent

calendar-year-lae-ratios:
  title: Calendar year ratios of LAE to losses
  label: Exhibit II-A, Sheet 1
  note: Like the DCCE and AOE ratios, these inform the selected LAE provision and enter no formula.
  keys: [year]
  key_titles: { year: Calendar year }
  rows: calendar_year_lae
  columns:
    lae_ratio:
      formula: lae_ratio
      unit: percent

dcce-development-factors:
  title: Development of the ratio of paid DCCE to paid losses
  label: Exhibit II-A, Sheet 2
  page: Ultimate ratios of DCCE to losses
  note: DCCE is defense and cost containment expense.
  keys: [age_months]
  rows:
    each:
      age_months: range(min(dcce_link_ratios.age_months), max(dcce_link_ratios.age_months) + 12, 12)
  columns:
    link_ratio:
      formula: if(recency(age_months) = 1, dcce_tail_factor, dcce_link_ratios.link_ratio)
      show: 3
    ldf:
      title: Factor to ultimate
      formula: factor_to_ultimate(link_ratio, over = age_months, round_each = 3)
      show: 3

dcce-ultimate-ratios:
  title: Ultimate DCCE ratios
  label: Exhibit II-A, Sheet 2
  page: Ultimate ratios of DCCE to losses
  keys: [year]
  rows: dcce_paid_ratios
  columns:
    paid_dcce_ratio:
      title: Paid DCCE ratio
      formula: paid_dcce_ratio
      unit: percent
    ldf:
      title: Factor to ultimate
      formula: dcce_development_factors.ldf[age_months = dcce_paid_ratios.age_months]
    ultimate_dcce_ratio:
      title: Ultimate DCCE ratio
      formula: paid_dcce_ratio * ldf
      round: 3
      unit: percent

aoe-ultimate-ratios:
  title: Ultimate AOE ratios
  label: Exhibit RB-4, Exhibit 1
  note: AOE is adjusting and other expense.
  keys: [year]
  key_titles: { year: Accident year }
  rows: aoe_development
  columns:
    paid_aoe_ratio:
      title: From paid data
      formula: ultimate_aoe_ratio[basis = "paid"]
    incurred_aoe_ratio:
      title: From incurred data
      formula: ultimate_aoe_ratio[basis = "incurred"]
    average_aoe_ratio:
      title: Average
      formula: mean(paid_aoe_ratio, incurred_aoe_ratio)
      round: 3
      unit: percent

aoe-development:
  title: Countrywide development of AOE
  label: Exhibit RB-4, Exhibits 2-3
  keys: [basis, year]
  key_titles: { year: Accident year }
  rows: aoe_experience
  layout: lines
  split: [basis]
  columns:
    aoe: { title: AOE, formula: aoe, unit: dollars }
    aoe_ldf: { title: AOE development factor, formula: aoe_ldf }
    developed_aoe:
      title: Developed AOE
      formula: aoe * aoe_ldf
      round: 0
      unit: dollars
    losses: { formula: losses, unit: dollars }
    loss_ldf: { title: Loss development factor, formula: loss_ldf }
    developed_losses:
      formula: losses * loss_ldf
      round: 0
      unit: dollars
    tail_factor: tail_factor
    unadjusted_aoe_ratio:
      title: Unadjusted AOE ratio
      formula: round(developed_aoe / developed_losses, 3) * tail_factor
      round: 3
      unit: percent
    below_deductible_adjustment: below_deductible_adjustment
    net_to_gross_factor: net_to_gross_factor
    ultimate_aoe_ratio:
      title: Ultimate AOE ratio
      formula: (unadjusted_aoe_ratio + below_deductible_adjustment) * net_to_gross_factor
      round: 3
      unit: percent

pool-expense-ratios:
  title: Pool administration expense ratios
  label: Exhibit II-C
  keys: [year]
  key_titles: { year: Calendar year }
  rows: pool_expenses
  columns:
    written_premium: { formula: written_premium, unit: dollars }
    expenses: { formula: expenses, unit: dollars }
    expense_ratio:
      formula: expenses / written_premium
      round: 3
      unit: percent
  totals:
    row: { year: total }
    sum: [written_premium, expenses]
    same: [expense_ratio]

expense-constant-effect:
  title: Effect of the expense constant and minimum premiums
  label: Exhibit II-D
  keys: [version]
  rows: expense_constant_premium
  layout: lines
  columns:
    minimum_premium_generated: { formula: minimum_premium_generated, unit: dollars }
    premium_including_minimums: { formula: premium_including_minimums, unit: dollars }
    minimum_premium_impact:
      formula: minimum_premium_generated / premium_including_minimums
      round: 3
    premium_including_constant: { formula: premium_including_constant, unit: dollars }
    premium_excluding_constant: { formula: premium_excluding_constant, unit: dollars }
    generated_premium:
      formula: premium_including_constant - premium_excluding_constant
      unit: dollars
    effect:
      formula: generated_premium / premium_excluding_constant
      when: version = "proposed"
      show: 3
