section: Section D, loss development

inputs:
  loss_triangle:
    file: inputs/loss-triangle.csv
    keys: [coverage, year, age_months]

selections:
  tail_factor:
    value: 1.000
    why: No development is taken beyond the oldest age of the triangle
    remark: The factor is not printed, and is inferred
    source: Pages D-4, D-12 and D-13
  selected_link_ratio:
    title: Link ratio selected in place of the average
    by: [coverage, age_months]
    cases: []
    why: The average is taken at every age
    source: Pages D-12 and D-13

link-ratios:
  use: link-ratios
  with:
    triangle: loss_triangle
    amount: incurred_losses
    amount_title: Incurred losses
    by: [coverage]
  exhibits:
    link-ratios:
      name: development-link-ratios
      title: Loss triangles and link ratios
      label: Pages D-12 and D-13
      page: Loss development
      note: The triangles cover only part of the market.
      columns:
        incurred_losses: { unit: dollars }
      charts:
        by-age:
          title: Link ratios by age, with the selection
          x: age_months
          where: known(link_ratio)
          points: link_ratio
          lines: development_averages.selected_link_ratio

development-averages:
  title: Average and selected link ratios
  label: Pages D-12 and D-13
  page: Loss development
  note: Each link ratio runs from the age shown to twelve months later.
  keys: [coverage, age_months]
  rows:
    from: loss_triangle
    where: age_months < max(loss_triangle.age_months, over = [year, age_months])
  layout: lines
  split: [coverage]
  columns:
    average_link_ratio:
      title: Average of all years
      formula: mean(development_link_ratios.link_ratio, where = known(development_link_ratios.link_ratio))
      round: 3
    selected_link_ratio:
      formula: first_known(selected_link_ratio, average_link_ratio)
      show: 3
    ldf:
      title: Factor to ultimate
      formula: factor_to_ultimate(selected_link_ratio, over = age_months) * tail_factor
      round: 3

development-factors:
  title: Loss development factors
  label: Pages D-12 and D-13
  page: Loss development
  note: The incurred losses of the indication already include these factors, so nothing here applies them again.
  keys: [coverage, year]
  rows: year_weights
  layout: lines
  split: [coverage]
  columns:
    age:
      title: Age in months
      formula: latest(loss_triangle.age_months)
    ldf:
      title: Factor to ultimate
      formula: if(age > max(development_averages.age_months), tail_factor, development_averages.ldf[age_months = age])
      round: 3
