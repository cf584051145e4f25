# yaml-language-server: $schema=schema/section.schema.json
section: Rate level indication

# `use` names a template that ships with ratemake, and `with` gives its parameters.
development:
  use: development
  with:
    triangle: triangle
    amount: incurred_losses
    average: volume # or simple, regression, geometric; also try `latest: 5` and `drop_high_low: yes`
    tail: tail_factor

on-level:
  use: on-level
  with: { rate_changes: rate_changes, rows: experience, term: policy_term_months }

trend:
  use: projection-factors
  with:
    rows: experience
    effective_date: effective_date
    term: policy_term_months
    loss_trend: loss_trend
    premium_trend: premium_trend

projection:
  use: projected-experience
  with:
    rows: experience
    premium: experience.earned_premium
    on_level_factor: on_level_factors.on_level_factor
    premium_trend_factor: premium_trend_factors.trend_factor
    ldf: ultimates.ldf[origin = year]
    loss_trend_factor: loss_trend_factors.trend_factor
    ulae: ulae_ratio
    weight: year_weight[recency = recency(year)]

indication:
  use: loss-ratio-indication
  with: # it also takes catastrophe and reinsurance
    fixed_expense: fixed_expense
    variable_expense: variable_expense
    profit: profit
    investment_income: investment_income
    claims: sum(experience.claim_count, where = projected_experience.weight > 0)
    standard: full_credibility_claims
    # The present rates, trended. The zeros are the change indicated at the last review, and the change made.
    complement_change: trended_present_rates(0%, 0%, loss_trend, premium_trend, years_since_last_review)

# `build` warns of an assertion that fails, and `check` exits 1.
assertions:
  The losses are the latest diagonal of the triangle:
    rows: experience
    holds: incurred_losses = ultimates.latest_amount[origin = year]
