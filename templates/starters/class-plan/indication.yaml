# yaml-language-server: $schema=schema/section.schema.json
section: Rate level indication

# `use` names a template that ships with ratemake. It finds the inputs, the selections and the results of other templates
# by their usual names. `with` gives it anything else: docs/template-reference.md lists what each one takes.
development:
  use: development

on-level:
  use: on-level
  page: Premium at current rates

trend:
  use: projection-factors

projection:
  use: projected-experience

indication:
  use: loss-ratio-indication

all-coverages:
  use: overall-indication
