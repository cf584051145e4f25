# yaml-language-server: $schema=schema/section.schema.json
section: Loss cost multiplier

# `use` names a template that ships with ratemake, and `with` gives its parameters.
development:
  use: development
  with:
    triangle: triangle
    amount: incurred_losses
    average: volume # or simple, regression, geometric; also try `latest: 5` and `drop_high_low: yes`
    tail: tail_factor

trend:
  use: projection-factors
  with:
    rows: experience
    effective_date: effective_date
    term: policy_term_months
    loss_trend: loss_trend

projection:
  use: projected-experience
  with:
    rows: experience
    premium: experience.earned_loss_costs
    premium_title: Earned loss costs
    ldf: ultimates.ldf[origin = year]
    loss_trend_factor: loss_trend_factors.trend_factor
    ulae: ulae_ratio
    weight: year_weight[recency = recency(year)]
  exhibits: # changes to a template's exhibit
    projected-experience:
      columns:
        loss_ratio: { title: Ratio to the loss costs }

# An exhibit of your own: each column is a formula.
loss-cost-modification:
  title: Loss cost modification
  layout: lines
  columns:
    experience_ratio:
      title: Ratio of the experience to the loss costs
      formula: projected_experience.loss_ratio[year = "total"]
    claim_count:
      title: Claims
      formula: sum(experience.claim_count, where = projected_experience.weight > 0)
    credibility:
      formula: square_root_credibility(claim_count, full_credibility_claims)
      round: 3
    modification:
      formula: credibility_weighted(experience_ratio, 1, credibility)
      round: 3

multiplier:
  use: loss-cost-multiplier
  with:
    modification: loss_cost_modification.modification
    variable_expense: variable_expense
    fixed_expense: fixed_expense
    profit: profit
    investment_income: investment_income

# `build` warns of an assertion that fails, and `check` exits 1.
assertions:
  The losses are the latest diagonal of the triangle:
    rows: experience
    holds: incurred_losses = ultimates.latest_amount[origin = year]
