# yaml-language-server: $schema=schema/section.schema.json
section: Rates by territory

territory-rates:
  use: territory-rates
  with:
    rows: territories
    change: indication.indicated_change
    standard: full_credibility_claims
    floor: indication.indicated_change - swing # or a fixed limit, such as -5%
    ceiling: indication.indicated_change + swing
    redistribute: yes # with no, what the caps remove is given up
    round: 0 # whole dollars

assertions:
  The rates meet the indicated change, apart from their rounding: >
    abs(filed_rates.filed_rate[territory = "total"] - filed_rates.current_rate[territory = "total"] * (1 + indication.indicated_change)) < 1
