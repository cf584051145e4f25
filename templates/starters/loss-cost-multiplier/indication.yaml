# yaml-language-server: $schema=schema/section.schema.json
section: Loss cost multiplier

# `use` names a template that ships with ratemake. It finds the inputs, the selections and the results of other templates
# by their usual names. `with` gives it anything else: docs/template-reference.md lists what each one takes.
development:
  use: development
  with:
    average: volume # or simple, regression, geometric; also try `latest: 5` and `drop_high_low: yes`

trend:
  use: projection-factors

projection:
  use: projected-experience
  with:
    premium: experience.earned_loss_costs
    premium_title: Earned loss costs
    premium_trend_factor: 1.000 # the average loss cost is taken not to drift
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
  with: { modification: loss_cost_modification.modification }
