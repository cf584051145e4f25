# yaml-language-server: $schema=schema/section.schema.json
section: Rates and deductibles

territory-rates:
  use: territory-rates
  with: # for fixed limits in place of the swing, add the selections minimum_change and maximum_change
    redistribute: yes # with no, what the caps remove is given up

deductibles:
  use: deductible-relativities
  with: { deductibles: [500, 1000, 2500, 5000] }
