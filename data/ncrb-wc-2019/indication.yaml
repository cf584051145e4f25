section: Exhibit I, the rate level indication

inputs:
  trend_factors:
    file: inputs/trend-factors.csv
    keys: [coverage, year]
  industry_group_differentials:
    file: inputs/industry-group-differentials.csv
    keys: [industry_group]

selections:
  loss_cost_experience_years:
    title: Policy years of experience
    value: 2
    why: The latest two policy years, equally weighted
    source: Exhibit I, Section C
  paid_weight_in_ultimate_losses:
    value: 0.5
    why: The paid and the paid plus case developments get equal weight
    source: Testimony
  unlimited_factor:
    by: coverage
    value: { indemnity: 1.006, medical: 1.006 }
    why: Restores the cost of large claims; from the companion loss cost filing
    source: Exhibit I
  benefit_change_factor:
    by: coverage
    value: { indemnity: 1.000, medical: 1.010 }
    why: Changes in benefits since the experience period; from the companion loss cost filing
    source: Exhibit I
  annual_trend:
    by: coverage
    value: { indemnity: -4.0%, medical: -3.0% }
    why: For information only
    remark: The trend period is not stated, so the trend factors are inputs
    source: Testimony
  federal_loss_cost_change:
    value: -9.3%
    why: From the companion loss cost filing
    source: Testimony

assertions:
  The industry groups lie on both sides of the overall change: >
    min(industry_group_changes.filed_change) <= industry_group_changes.filed_change[industry_group = "total"]
    and max(industry_group_changes.filed_change) >= industry_group_changes.filed_change[industry_group = "total"]

indication-premium:
  title: Premium available for benefit costs
  label: Exhibit I, Sections A and B
  page: Premium and projected cost ratios
  keys: [year]
  key_titles: { year: Policy year }
  rows:
    each:
      year: range(max(standard_premium.year) - loss_cost_experience_years + 1, max(standard_premium.year))
  layout: lines
  columns:
    earned_premium:
      title: Standard earned premium, assigned risk and voluntary
      formula: sum(standard_premium.earned_premium)
      unit: dollars
    age:
      title: Age in months
      formula: max(standard_premium.age_months)
      print: no
    ldf:
      title: Premium development factor
      formula: premium_development_factors.ldf[segment = "statewide", age_months = min(age, max(premium_development_factors.age_months))]
    developed_premium:
      formula: earned_premium * ldf
      round: 0
      unit: dollars
    on_level_factor:
      title: On-level factor
      formula: premium_on_level_factors.on_level_factor[segment = "statewide"]
    on_level_premium:
      title: Premium at the current loss cost level
      formula: developed_premium * on_level_factor
      round: 0
      unit: dollars

indication-cost-ratios:
  title: Projected indemnity and medical cost ratios
  label: Exhibit I, Sections A and B
  page: Premium and projected cost ratios
  keys: [year, coverage]
  key_titles: { year: Policy year }
  rows:
    from: [indication_premium, adjusted_losses]
  layout: lines
  columns:
    paid_ultimate:
      title: Ultimate losses from paid
      formula: adjusted_losses.ultimate_losses[segment = "statewide", basis = "paid"]
    incurred_ultimate:
      title: Ultimate losses from paid plus case
      formula: adjusted_losses.ultimate_losses[segment = "statewide", basis = "incurred"]
    ultimate_losses:
      formula: paid_weight_in_ultimate_losses * paid_ultimate + (1 - paid_weight_in_ultimate_losses) * incurred_ultimate
      round: 0
      unit: dollars
    composite_factor:
      title: Benefit level and LAE factor
      formula: benefit_on_level_factors.on_level_factor * loss_cost_modification.lae_factor[version = "proposed"]
      round: 3
    adjusted_losses:
      formula: ultimate_losses * composite_factor
      round: 0
      unit: dollars
    loss_ratio:
      formula: adjusted_losses / on_level_premium
      round: 3
    annual_trend:
      title: Annual trend, for information
      formula: annual_trend
      unit: change
    trend_factor: trend_factors.trend_factor
    trended_loss_ratio:
      formula: loss_ratio * trend_factor
      round: 3
    unlimited_loss_ratio:
      formula: trended_loss_ratio * unlimited_factor
      round: 3
    projected_loss_ratio:
      formula: unlimited_loss_ratio * benefit_change_factor
      round: 3

loss-cost-indication:
  title: Indicated change in loss costs
  label: Exhibit I, Section C
  note: The target cost ratio is 1, and there is no credibility step.
  keys: [year]
  key_titles: { year: Policy year }
  rows: indication_premium
  columns:
    change_factor:
      formula: sum(indication_cost_ratios.projected_loss_ratio)
      round: 3
    indicated_change:
      formula: change_factor - 1
      show: 3
      unit: change
  totals:
    row: { year: total }
    same: [indicated_change]
    formulas:
      change_factor: mean(change_factor)

rate-level-indication:
  title: Assigned risk rate level change
  label: Exhibit I, Section D
  keys: [segment]
  rows:
    each:
      segment: [industrial, federal]
  layout: lines
  columns:
    loss_cost_factor:
      title: Change factor of the loss costs
      cases:
        segment = "federal": 1 + federal_loss_cost_change
        otherwise: loss_cost_indication.change_factor[year = "total"]
      show: 3
    multiplier_change_factor:
      title: Change factor of the multiplier
      formula: loss_cost_multiplier.selected_multiplier[version = "proposed"] / loss_cost_multiplier.selected_multiplier[version = "current"]
      round: 3
    multiplier_change:
      formula: multiplier_change_factor - 1
      show: 3
      unit: change
    change_factor:
      formula: loss_cost_factor * multiplier_change_factor
      round: 3
    indicated_change:
      formula: change_factor - 1
      show: 3
      unit: change

industry-group-changes:
  title: Rate level change by industry group
  label: Exhibit I, Section E
  note: The groups are not rebalanced.
  keys: [industry_group]
  rows: industry_group_differentials
  columns:
    relativity: relativity
    change_factor:
      formula: rate_level_indication.change_factor[segment = "industrial"] * relativity
      round: 3
    filed_change:
      formula: change_factor - 1
      show: 3
      unit: change
  totals:
    row: { industry_group: total }
    same: [filed_change]
    formulas:
      change_factor: rate_level_indication.change_factor[segment = "industrial"]
  charts:
    by-group:
      title: Filed change by industry group
      x: industry_group
      bars: filed_change

narrative-figures:
  title: Figures that the filing's text quotes
  label: Cover letter and Supplemental Item 9
  note: These are the figures of the exhibits. The text disagrees with both.
  keys: [item]
  rows:
    each:
      item: [cover_letter_multiplier_change, supplemental_item_9_profit_provision]
  columns:
    value:
      cases:
        item = "cover_letter_multiplier_change": rate_level_indication.multiplier_change[segment = "industrial"]
        otherwise: underwriting_profit
      show: 4
      unit: percent
