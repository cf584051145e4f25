# yaml-language-server: $schema=schema/section.schema.json
section: Rate level indication

# `use` names a template that ships with ratemake. It finds the inputs, the selections and the results of other templates
# by their usual names. `with` gives it anything else: docs/template-reference.md lists what each one takes.
development:
  use: development
  with:
    average: volume # or simple, regression, geometric; also try `latest: 5` and `drop_high_low: yes`

on-level:
  use: on-level
  page: Premium at current rates

trend:
  use: projection-factors

projection:
  use: projected-experience

indication: # it also finds the selections catastrophe and reinsurance
  use: loss-ratio-indication
