# yaml-language-server: $schema=schema/section.schema.json
section: Loss cost level indication

# `use` names a template that ships with ratemake. It finds the inputs, the selections and the results of other templates
# by their usual names. `with` gives it anything else: docs/template-reference.md lists what each one takes.
development:
  use: development
  with:
    average: volume # or simple, regression, geometric; also try `latest: 5` and `drop_high_low: yes`

benefits:
  use: benefit-levels
  page: Losses at current benefits

trend:
  use: projection-factors

on-level: # there is one premium for both kinds of benefit
  use: on-level
  page: Premium at current rates
  with: { rows: premium, by: [] }

wages:
  use: exposure-trend
  with: { of: Wage, rows: premium, by: [], level: premium.average_weekly_wage }

projection:
  use: projected-experience
  with: { premium: premium.earned_loss_costs, premium_title: Earned loss costs }

indication: # indemnity and medical together
  use: loss-ratio-indication
  with:
    by: []
    loss_ratio: sum(projected_experience.loss_ratio[year = "total"])
