# yaml-language-server: $schema=schema/section.schema.json
section: Loss costs by class

class-loss-costs:
  use: territory-rates
  with: { rows: classes, key: class, base: base_class, by: [], standard: class_credibility_claims, redistribute: yes }
  exhibits: # changes to a template's exhibit
    filed-rates: { title: Filed loss costs for each $100 of payroll }
