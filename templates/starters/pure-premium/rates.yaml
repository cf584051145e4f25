# yaml-language-server: $schema=schema/section.schema.json
section: Rates by territory

territory-rates:
  use: territory-rates
  with: # for fixed limits in place of the swing, add the selections minimum_change and maximum_change
    redistribute: yes # with no, what the caps remove is given up

# `build` warns of an assertion that fails, and `check` exits 1.
assertions:
  The rates meet the indicated change, apart from their rounding: >
    abs(filed_rates.filed_rate[territory = "total"] - filed_rates.current_rate[territory = "total"] * (1 + indication.indicated_change)) < 1
