section: Exhibit II-F, uncollectible premium

inputs:
  pool_premium_triangles:
    title: Gross and collected premium of the pool
    file: inputs/pool-premium-triangles.csv
    keys: [basis, year, age_months]

selections:
  uncollectible_link_ratio_years:
    title: Link ratios averaged
    value: 5
    why: The latest five, without the highest and the lowest
    source: Exhibit II-F, Sheet 1
  uncollectible_tail_factor:
    value: 1.000
    why: No development is taken beyond the oldest age
    source: Exhibit II-F, Sheet 1
  uncollectible_ratio:
    value: 8.5%
    why: Judgment, equal to the ten-year average
    source: Exhibit II-F, Sheet 1

uncollectible-link-ratios:
  use: link-ratios
  with:
    triangle: pool_premium_triangles
    amount: premium_thousands
    amount_title: Premium in thousands
    by: [basis]
  prefix: uncollectible-
  label: Exhibit II-F, Sheet 1
  page: Uncollected share of premium
  exhibits:
    link-ratios:
      title: Link ratios of gross and collected premium
      charts:
        by-age:
          title: Link ratios by age, with the selection
          x: age_months
          where: known(link_ratio)
          points: link_ratio
          lines: uncollectible_development_factors.selected_link_ratio

uncollectible-development-factors:
  title: Development factors of gross and collected premium
  label: Exhibit II-F, Sheet 1
  page: Uncollected share of premium
  keys: [basis, age_months]
  rows: pool_premium_triangles
  layout: lines
  split: [basis]
  columns:
    average_link_ratio:
      formula: >
        mean_without_extremes(uncollectible_link_ratios.link_ratio,
        where = known(uncollectible_link_ratios.link_ratio), latest_up_to = uncollectible_link_ratio_years)
      when: recency(age_months) > 1
      round: 3
    selected_link_ratio:
      formula: first_known(average_link_ratio, uncollectible_tail_factor)
      show: 3
    ldf:
      title: Factor to ultimate
      formula: factor_to_ultimate(selected_link_ratio, over = age_months, round_each = 3)
      show: 3

uncollectible-ratios:
  title: Ultimate gross and collected premium
  label: Exhibit II-F, Sheet 1
  page: Uncollected share of premium
  note: In thousands of dollars.
  keys: [year]
  key_titles: { year: Policy year }
  rows: pool_premium_triangles
  columns:
    age:
      title: Age in months
      formula: max(pool_premium_triangles.age_months)
    gross: premium_thousands[basis = "gross", age_months = age]
    ultimate_gross:
      formula: gross * uncollectible_development_factors.ldf[basis = "gross", age_months = age]
      round: 0
    collected: premium_thousands[basis = "collected", age_months = age]
    ultimate_collected:
      formula: collected * uncollectible_development_factors.ldf[basis = "collected", age_months = age]
      round: 0
    uncollected_ratio:
      formula: 1 - ultimate_collected / ultimate_gross
      round: 3
      unit: percent

uncollectible-averages:
  title: Average uncollected share
  label: Exhibit II-F, Sheet 1
  page: Uncollected share of premium
  keys: [years]
  key_titles: { years: Latest years }
  rows:
    each:
      years: [3, 5, 10]
  columns:
    uncollected_ratio:
      formula: mean(uncollectible_ratios.uncollected_ratio, latest = years)
      round: 3
      unit: percent

uncollectible-provision:
  title: Provision for uncollectible premium
  label: Exhibit II-F, Sheet 2
  note: Commission and the servicing carrier allowance are not paid on premium that is never collected.
  keys: [item]
  rows:
    each:
      item: [expenses_saved, adjustment_factor, adjusted_provision]
  columns:
    value: uncollectible.{item}

uncollectible:
  print: no
  columns:
    expenses_saved:
      formula: commission[version = "proposed"] + servicing_carrier_allowance
      show: 4
      unit: percent
    adjustment_factor:
      formula: 1 - expenses_saved
      round: 3
    adjusted_provision:
      formula: uncollectible_ratio * adjustment_factor
      round: 3
      unit: percent
