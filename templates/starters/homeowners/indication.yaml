# yaml-language-server: $schema=schema/section.schema.json
section: Rate level indication

# `use` names a template that ships with ratemake. It finds the inputs, the selections and the results of other templates
# by their usual names. `with` gives it anything else: docs/template-reference.md lists what each one takes.
development:
  use: development
  with:
    average: volume # or simple, regression, geometric; also try `latest: 5` and `drop_high_low: yes`

wind:
  use: excess-wind

large-losses:
  use: large-losses

catastrophes:
  use: modeled-catastrophes

trend:
  use: projection-factors

projection:
  use: projected-experience
  with: # a house year does not grow with the amount of insurance
    { exposure: experience.earned_exposure, exposure_trend_factor: none }

on-level:
  use: on-level
  page: Premium at current rates

amount-of-insurance:
  use: exposure-trend
  with: { of: Amount of insurance, level: experience.average_amount_of_insurance }

current-rate:
  use: projected-average-premium

indication:
  use: pure-premium-indication
