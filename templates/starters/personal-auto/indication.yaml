# yaml-language-server: $schema=schema/section.schema.json
section: Rate level indication

# `use` names a template that ships with ratemake. It finds the inputs, the selections and the results of other templates
# by their usual names. `with` gives it anything else: docs/template-reference.md lists what each one takes.
paid:
  use: development
  prefix: paid-
  with: { losses: paid }

incurred:
  use: development
  prefix: incurred-
  with: { losses: incurred }

ultimates: # the weighted average of the methods
  use: selected-ultimates

on-level:
  use: on-level
  page: Premium at current rates

trend-fits:
  use: trend-selection
  with: { points: [8, 12], fitting: { round_frequency: 6 } }

trend:
  use: projection-factors

projection:
  use: projected-experience

expenses:
  use: expense-history
  page: Expenses
  with: { categories: [commission, other_acquisition, general, taxes] }

return:
  use: return-on-surplus

indication:
  use: loss-ratio-indication

all-coverages:
  use: overall-indication
