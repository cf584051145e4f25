# yaml-language-server: $schema=schema/section.schema.json
section: Rate level indication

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
  with: { exposure: experience.earned_exposure }

indication:
  use: pure-premium-indication
  with:
    # Right where territory is the only rating variable. With others, use the template projected-average-premium instead.
    current_rate: filed_rates.current_rate[territory = "total"]
