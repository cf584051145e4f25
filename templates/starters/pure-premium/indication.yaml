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
    exposure: experience.earned_exposure
    ldf: ultimates.ldf[origin = year]
    loss_trend_factor: loss_trend_factors.trend_factor
    ulae: ulae_ratio
    weight: year_weight[recency = recency(year)]

indication:
  use: pure-premium-indication
  with:
    catastrophe: catastrophe
    reinsurance: reinsurance
    fixed_expense: fixed_expense
    variable_expense: variable_expense
    profit: profit
    claims: sum(experience.claim_count, where = projected_experience.weight > 0)
    standard: full_credibility_claims
    complement: complement_pure_premium
    # Right where territory is the only rating variable. With others, give the average premium at current rates.
    current_rate: weighted_mean(territories.current_rate, territories.earned_exposure)

# `build` warns of an assertion that fails, and `check` exits 1.
assertions:
  The losses are the latest diagonal of the triangle:
    rows: experience
    holds: incurred_losses = ultimates.latest_amount[origin = year]
