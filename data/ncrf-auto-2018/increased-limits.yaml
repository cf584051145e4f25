section: Sections E to G, increased limits

inputs:
  ilf_current_factors:
    title: Increased limits factors now in force
    file: inputs/ilf-current-factors.csv
    keys: [coverage, ilf_table, limit]
  ilf_limit_distribution:
    title: Distribution of basic limit losses by policy limit
    file: inputs/ilf-limit-distribution.csv
    keys: [coverage, ilf_table, limit]
  ilf_selected_factors:
    title: Filed factors that depart from the formula
    file: inputs/ilf-selected-factors.csv
    keys: [coverage, ilf_table, limit]

selections:
  ilf_experience_years:
    title: Years of increased limits experience
    value: 5
    why: The latest five accident years, unweighted
    source: Section F, Exhibit 1
  ilf_balance_step:
    title: Step of the balancing search
    value: 0.0001
    remark: Not printed; inferred from the filed factors and the balance check in the testimony
    source: Exhibit RF-4
  ilf_balance_range:
    title: Range of the balancing search
    value: 0.05
    remark: Not printed; any range of 0.002 or more gives the same factors

assertions:
  Every limit that has weight has a factor:
    rows: ilf_indication
    holds: sum(ilf_revised_factors.weight) = sum(ilf_limit_distribution.weight)
  The revised factors balance to the indicated change:
    rows: ilf_indication
    holds: abs(achieved_change - indicated_change) <= 0.5%

ilf-indication:
  title: Indicated change in increased limits factors
  label: Section F, Exhibit 1
  keys: [coverage]
  rows: ilf_current_factors
  layout: lines
  columns:
    indicated_average_ilf:
      title: Indicated average factor
      formula: ilf_experience.average_ilf[year = "total"]
    present_average_ilf:
      title: Present average factor
      formula: weighted_mean(ilf_revised_factors.current_factor, ilf_revised_factors.weight)
      round: 3
    indicated_change:
      formula: indicated_average_ilf / present_average_ilf - 1
      round: 3
      unit: change
    indicated_excess:
      formula: indicated_average_ilf - 1
      show: 3
    present_excess:
      formula: present_average_ilf - 1
      show: 3
    excess_multiplier:
      formula: excess_multiplier(indicated_average_ilf, present_average_ilf)
      round: 3
    balanced_multiplier:
      formula: >
        balanced_multiplier(ilf_revised_factors.current_factor, ilf_revised_factors.weight, target = indicated_average_ilf,
        start = excess_multiplier, step = ilf_balance_step, range = ilf_balance_range, places = 2)
      show: 4
    achieved_change:
      formula: >
        sum_product(ilf_revised_factors.factor, ilf_revised_factors.weight)
        / sum_product(ilf_revised_factors.current_factor, ilf_revised_factors.weight) - 1
      show: 3
      unit: change

ilf-experience:
  title: Indicated average increased limits factor
  label: Section F, Exhibit 1
  keys: [coverage, year]
  rows: ilf_losses
  split: [coverage]
  columns:
    basic_limit_losses:
      formula: sum(ilf_losses.trended_losses[limit = "basic"])
      unit: dollars
    total_limits_losses:
      formula: sum(ilf_losses.trended_losses[limit = "total"])
      unit: dollars
    average_ilf:
      title: Average factor
      formula: total_limits_losses / basic_limit_losses
      round: 3
  totals:
    row: { year: total }
    sum: [basic_limit_losses, total_limits_losses]
    same: [average_ilf]

ilf-losses:
  title: Developed and trended losses at basic and total limits
  label: Section F, Exhibits 3-4
  note: Accident years, with no unallocated expense, year weights or adjustment for changes in law.
  keys: [segment, coverage, limit, year]
  rows:
    from: loss_triangles
    each:
      last_year: max(year_weights.year)
      year: range(last_year - ilf_experience_years + 1, last_year)
  split: [segment, coverage, limit]
  columns:
    incurred_losses:
      formula: latest(loss_triangles.incurred_losses[year_basis = "accident"])
      unit: dollars
    age:
      title: Age in months
      formula: latest(loss_triangles.age_months[year_basis = "accident"])
    ldf:
      title: Factor to ultimate
      formula: development_factors.ldf[year_basis = "accident", age_months = age]
    developed_losses:
      formula: incurred_losses * ldf
      round: 0
      unit: dollars
    projection_years:
      title: Years of trend
      formula: (months_between(date(year, 7, 1), effective_date, "whole") + trend_months_after_effective_date) / 12
      show: 3
    trended_losses:
      formula: developed_losses * trend_factor(loss_trend.annual_trend, projection_years)
      round: 0
      unit: dollars
      note: Unlike that of Section B, the trend factor is not rounded.

ilf-limit-distribution-totals:
  title: Distribution of basic limit losses by policy limit
  label: Section F, Exhibit 5
  keys: [coverage, ilf_table, limit]
  rows: ilf_limit_distribution
  layout: grid
  split: [coverage]
  across: ilf_table
  columns:
    weight:
      formula: weight
      unit: percent
  totals:
    - { row: { ilf_table: total }, sum: [weight] }
    - { row: { limit: total }, sum: [weight] }
    - { row: { ilf_table: total, limit: total }, sum: [weight] }

ilf-revised-factors:
  title: Revised increased limits factors
  label: Section G, Exhibit 1
  keys: [coverage, ilf_table, limit]
  rows: ilf_current_factors
  split: [coverage, ilf_table]
  columns:
    weight:
      formula: first_known(ilf_limit_distribution.weight, 0)
      show: 4
      unit: percent
      note: The distribution leaves out the highest limits.
    current_factor: ilf_current_factors.factor
    formula_factor:
      title: Factor by formula
      formula: scale_excess(current_factor, ilf_indication.balanced_multiplier)
      round: 2
    factor:
      title: Revised factor
      formula: first_known(ilf_selected_factors.factor, formula_factor)
      show: 2
    factor_change:
      title: Change
      formula: factor / current_factor - 1
      show: 3
      unit: change
