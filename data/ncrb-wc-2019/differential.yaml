section: Exhibit II-E, the assigned risk differential

inputs:
  premium_matching_companies:
    title: Premium of the companies that report at both ages
    file: inputs/premium-matching-companies.csv
    keys: [segment, year, age_months]
  standard_premium:
    file: inputs/standard-premium.csv
    keys: [segment, year]
  premium_on_level_factors:
    title: Premium on-level factors of the companion filing
    file: inputs/premium-on-level-factors.csv
    keys: [segment, year]
  arap_history:
    title: Past ARAP impacts
    file: inputs/arap-history.csv
    keys: [year]
  arap_premium:
    title: Premium before and after ARAP
    file: inputs/arap-premium.csv
    keys: [risk_type]
  policy_year_losses:
    file: inputs/policy-year-losses.csv
    keys: [segment, coverage, year]
  loss_development_factors:
    title: Loss development factors of the companion filing
    file: inputs/loss-development-factors.csv
    keys: [basis, coverage, age_months]
  benefit_on_level_factors:
    title: Benefit on-level factors of the companion filing
    file: inputs/benefit-on-level-factors.csv
    keys: [coverage, year]

selections:
  premium_link_ratio_years:
    title: Premium link ratios averaged
    value: 3
    why: The latest three
    source: Exhibit II-E, Sheets 7-8
  premium_tail_factor:
    value: 1.000
    why: Premium is taken as final at the fifth report
    source: Exhibit II-E, Sheets 7-8
  paid_weight_in_differential:
    value: 0.5
    why: The two methods get equal weight
    source: Testimony

assertions:
  The weights of the two methods sum to 1: sum(differential_indication.weight) = 1

differential-indication:
  title: Indicated change in the assigned risk differential
  label: Exhibit II-E, Sheets 1 and 4
  page: Assigned risk differential
  keys: [basis]
  rows: differential_by_year
  layout: lines
  columns:
    average_relativity:
      formula: mean(differential_by_year.relativity)
      round: 3
    current_program_effect:
      title: Current differential with ARAP
      formula: differential[version = "current"] * arap_impact.arap_impact[risk_type = "total"]
      round: 3
    change_factor:
      formula: average_relativity / current_program_effect
      round: 3
    weight:
      formula: if(basis = "paid", paid_weight_in_differential, 1 - paid_weight_in_differential)
  totals:
    row: { basis: total }
    formulas:
      change_factor: weighted_mean(change_factor, weight)

differential-by-year:
  title: Assigned risk and statewide loss ratios
  label: Exhibit II-E, Sheets 1 and 4
  page: Assigned risk differential
  keys: [basis, year]
  key_titles: { year: Policy year }
  rows: adjusted_losses
  split: [basis]
  columns:
    assigned_risk_losses:
      formula: sum(adjusted_losses.adjusted_losses[segment = "assigned_risk"])
      unit: dollars
    assigned_risk_loss_ratio:
      formula: assigned_risk_losses / assigned_risk_pure_premium.pure_premium
      round: 3
    statewide_losses:
      formula: sum(adjusted_losses.adjusted_losses[segment = "statewide"])
      unit: dollars
    statewide_loss_ratio:
      formula: statewide_losses / statewide_pure_premium.pure_premium
      round: 3
    relativity:
      formula: assigned_risk_loss_ratio / statewide_loss_ratio
      round: 3
  charts:
    loss-ratios:
      title: Assigned risk and statewide loss ratios
      x: year
      lines: [assigned_risk_loss_ratio, statewide_loss_ratio]

adjusted-losses:
  title: Losses at ultimate and at the current benefit level
  label: Exhibit II-E, Sheets 2, 3, 5 and 6
  note: Incurred losses are paid plus case reserves. Statewide losses include those of assigned risks.
  keys: [segment, basis, coverage, year]
  key_titles: { year: Policy year }
  rows:
    from: policy_year_losses
    each:
      basis: [paid, incurred]
  split: [segment, basis, coverage]
  columns:
    losses:
      formula: if(basis = "paid", paid_losses, incurred_losses)
      unit: dollars
    ldf:
      title: Factor to ultimate
      formula: loss_development_factors.ldf[age_months = policy_year_losses.age_months]
    ultimate_losses:
      formula: losses * ldf
      round: 0
      unit: dollars
    on_level_factor:
      title: Benefit on-level factor
      formula: benefit_on_level_factors.on_level_factor
    adjusted_losses:
      formula: ultimate_losses * on_level_factor
      round: 0
      unit: dollars

assigned-risk-pure-premium:
  title: Assigned risk premium at the current pure premium level
  label: Exhibit II-E, Sheets 2, 5 and 7
  keys: [year]
  key_titles: { year: Policy year }
  rows: standard_premium
  columns:
    earned_premium:
      title: Standard earned premium
      formula: earned_premium[segment = "assigned_risk"]
      unit: dollars
    age:
      formula: min(standard_premium.age_months[segment = "assigned_risk"], max(premium_development_factors.age_months))
      print: no
    ldf:
      title: Development factor
      formula: premium_development_factors.ldf[segment = "assigned_risk", age_months = age]
    developed_premium:
      formula: earned_premium * ldf
      round: 0
      unit: dollars
    on_level_factor:
      title: On-level factor
      formula: premium_on_level_factors.on_level_factor[segment = "assigned_risk"]
    program_effect:
      title: Current differential with ARAP
      formula: differential[version = "current"] * arap_history.arap_impact
      round: 3
    pure_premium:
      formula: developed_premium * round(on_level_factor / program_effect, 3)
      round: 0
      unit: dollars

statewide-pure-premium:
  title: Statewide premium at the current pure premium level
  label: Exhibit II-E, Sheets 3, 6 and 8
  keys: [year]
  key_titles: { year: Policy year }
  rows: standard_premium
  columns:
    earned_premium:
      title: Voluntary standard earned premium
      formula: earned_premium[segment = "voluntary"]
      unit: dollars
    age:
      formula: min(standard_premium.age_months[segment = "voluntary"], max(premium_development_factors.age_months))
      print: no
    voluntary_ldf:
      title: Development factor
      formula: premium_development_factors.ldf[segment = "voluntary", age_months = age]
    on_level_factor:
      title: On-level factor
      formula: premium_on_level_factors.on_level_factor[segment = "voluntary"]
    voluntary_pure_premium:
      formula: round(earned_premium * voluntary_ldf) * on_level_factor
      round: 0
      unit: dollars
    pure_premium:
      title: Statewide pure premium
      formula: voluntary_pure_premium + assigned_risk_pure_premium.pure_premium
      unit: dollars

premium-link-ratios:
  title: Premium link ratios of matching companies
  label: Exhibit II-E, Sheets 7-8
  page: Premium development
  note: Each link has its own pair of amounts.
  remarks: The filing does not show the statewide rows; they are inferred.
  keys: [segment, year, age_months]
  key_titles: { year: Policy year }
  rows: premium_matching_companies
  split: [segment]
  columns:
    premium_at_age: { formula: premium_at_age, unit: dollars }
    premium_at_next_age: { formula: premium_at_next_age, unit: dollars }
    link_ratio:
      formula: premium_at_next_age / premium_at_age
      round: 3
  totals:
    row: { segment: statewide }
    sum: [premium_at_age, premium_at_next_age]
    same: [link_ratio]

premium-development-factors:
  title: Premium development factors
  label: Exhibit II-E, Sheets 7-8
  page: Premium development
  note: Older years take the factor of the last age.
  keys: [segment, age_months]
  rows:
    from: premium_link_ratios
    each:
      age_months: range(min(premium_link_ratios.age_months), max(premium_link_ratios.age_months) + 12, 12)
  layout: lines
  split: [segment]
  columns:
    average_link_ratio:
      cases:
        recency(age_months) = 1: premium_tail_factor
        otherwise: mean(premium_link_ratios.link_ratio, over = year, latest = premium_link_ratio_years)
      round: 3
    ldf:
      title: Factor to ultimate
      formula: factor_to_ultimate(average_link_ratio, over = age_months, round_each = 3)
      show: 3
  totals:
    row: { segment: statewide }
    same: [average_link_ratio, ldf]

arap-impact:
  title: Impact of the Assigned Risk Adjustment Program
  label: Exhibit II-E, Sheet 9
  note: ARAP surcharges assigned risks whose experience is poor.
  keys: [risk_type]
  rows: arap_premium
  columns:
    modified_premium: { formula: modified_premium, unit: dollars }
    arap_premium: { title: Premium with ARAP, formula: arap_premium, unit: dollars }
    arap_impact:
      title: ARAP impact
      formula: arap_premium / modified_premium
      round: 3
  totals:
    row: { risk_type: total }
    sum: [modified_premium, arap_premium]
    same: [arap_impact]
