section: Section D, loss development

selections:
  link_ratio_years:
    title: Link ratios averaged
    value: 5
    why: The latest five, of which the middle three are selected
    source: Section D, Exhibit 1
  tail_factor:
    value: 1.000
    why: No development is taken beyond the oldest age of a triangle
    source: Section D, Exhibit 1
  selected_link_ratio:
    by: [segment, coverage, limit, year_basis, age_months]
    source: Section D, Exhibit 1
    cases:
      - { segment: ppt, coverage: BI, limit: [basic, total], year_basis: accident, age_months: [15, 27], value: 1.000,
          why: Selected by judgment in place of the average of a very small volume }
      - { segment: zone, coverage: BI, limit: basic, year_basis: policy, age_months: 27, value: 1.250,
          why: &thin Selected by judgment in place of the average of a thin policy-year triangle }
      - { segment: zone, coverage: BI, limit: basic, year_basis: policy, age_months: [39, 51], value: 1.100, why: *thin }
      - { segment: zone, coverage: PD, limit: basic, year_basis: policy, age_months: 39, value: 1.000, why: *thin }
      - { segment: zone, coverage: BI, limit: basic, year_basis: policy, age_months: 63, value: 1.050,
          why: &few There are too few ratios at this age to average }
      - { segment: zone, coverage: PD, limit: basic, year_basis: policy, age_months: 63, value: 1.000, why: *few }

link-ratios:
  use: link-ratios
  with:
    triangle: loss_triangles
    amount: incurred_losses
    amount_title: Incurred losses
    by: [segment, coverage, limit, year_basis]
  exhibits:
    link-ratios:
      name: development-link-ratios
      title: Loss triangles and link ratios
      label: Section D, Exhibit 1
      note: Only the latest six diagonals are given, so the older years lack their early ages.
      charts:
        by-age:
          title: Link ratios by age, with the selection
          x: age_months
          where: known(link_ratio)
          points: link_ratio
          lines: development_factors.selected_link_ratio
          most: all

development-factors:
  title: Loss development factors
  label: Section D, Exhibit 1
  note: Each link ratio runs from the age shown to twelve months later.
  keys: [segment, coverage, limit, year_basis, age_months]
  rows: loss_triangles
  layout: lines
  split: [segment, coverage, limit, year_basis]
  columns:
    average_latest_5:
      title: Average of the latest 5
      formula: mean(development_link_ratios.link_ratio, where = known(development_link_ratios.link_ratio), latest = link_ratio_years)
      optional: yes
      round: 3
    average_best_3_of_5:
      title: Average of the middle 3 of the latest 5
      formula: >
        mean_without_extremes(development_link_ratios.link_ratio,
        where = known(development_link_ratios.link_ratio), latest = link_ratio_years)
      optional: yes
      round: 3
    average_latest_3:
      title: Average of the latest 3
      formula: mean(development_link_ratios.link_ratio, where = known(development_link_ratios.link_ratio), latest = 3)
      optional: yes
      round: 3
    selected_link_ratio:
      formula: first_known(selected_link_ratio, if(recency(age_months) = 1, tail_factor, average_best_3_of_5))
      show: 3
    ldf:
      title: Factor to ultimate
      formula: factor_to_ultimate(selected_link_ratio, over = age_months)
      round: 3

excess-losses:
  title: Losses within and above the basic limit
  label: Section D, Exhibit 7
  note: Accident years at their latest valuation, undeveloped.
  keys: [segment, coverage, year]
  rows: trended_losses
  split: [segment]
  columns:
    incurred_losses:
      title: Basic limits losses
      formula: latest(loss_triangles.incurred_losses[limit = "basic", year_basis = "accident"])
      unit: dollars
    total_limits_losses:
      formula: latest(loss_triangles.incurred_losses[limit = "total", year_basis = "accident"])
      unit: dollars
    excess_losses:
      formula: total_limits_losses - incurred_losses
      unit: dollars
