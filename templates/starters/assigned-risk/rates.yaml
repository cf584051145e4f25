# yaml-language-server: $schema=schema/section.schema.json
section: Rates

increased-limits: # each factor's part above 1 is scaled alike
  use: revised-limits
  with: { rows: limits, weight: limits.basic_limits_premium, change: increased_limits_change, round: 2 }

territory-rates:
  use: territory-rates
  with:
    change: final_changes.basic_limits_change
    redistribute: yes # with no, what the caps remove is given up
  exhibits:
    filed-rates: { title: Rates before the change in the class plan }

class-plan:
  use: off-balance
  prefix: class-
  with: { rows: classes, by: [], exposure: classes.earned_exposure }
  exhibits:
    balanced-changes: { title: Changes by class }
    off-balance: { title: Off-balance of the class plan }

base-rates:
  title: Base rates
  keys: [coverage, territory]
  rows: territories
  split: [coverage]
  columns:
    current_rate: { formula: current_rate, unit: dollars }
    capped_rate: filed_rates.filed_rate
    base_rate:
      title: Revised base rate
      formula: capped_rate * class_off_balance.off_balance_factor
      round: 0
      unit: dollars

assertions:
  The capped changes meet the basic limits change, apart from their rounding:
    rows: final-changes
    holds: abs(cap_summary.filed_change - basic_limits_change) <= 0.02%
