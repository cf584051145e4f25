about: >
  The steps that classes and territories share: load each net base rate, compare it with the current rate, and
  balance the changes to the statewide change.

parameters:
  name:
    about: The exhibit's name
  title:
    about: The exhibit's title
  key:
    about: The key over which the changes are balanced
  rows:
    about: The exhibit's rows
  columns:
    about: Its first columns, among them net_base_rate and current_base_rate
  weight:
    about: The premium with which the changes are averaged
  target:
    about: The rate level factor to balance to
  loaded:
    about: Whether assessment risk, reinsurance and deviation are added
    default: yes
  reinsurance:
    about: The net cost of reinsurance per policy
    default: 0
  round:
    about: Decimal places of each factor before balancing
    default: 3
  round_average:
    about: Decimal places of their average
    default: none

assertions:
  $title averages to the statewide change:
    rows: $name
    keys: [coverage]
    # Half a unit for rounding each balanced factor, and as much in the average that they were divided by.
    holds: >
      abs($name.balanced_factor[$key = "total"] - $target)
      <= 0.0005 * (1 + $target / $name.unbalanced_factor[$key = "total"])

$name:
  title: $title
  keys: [coverage, $key]
  rows: $rows
  split: [coverage]
  columns:
    $columns:
    assessment_risk:
      only_if: $loaded
      title: Compensation for assessment risk
      formula: assessment_risk_provision * current_base_rate / (1 - variable_expense_provisions.commission_and_taxes)
      round: 2
      unit: dollars
    net_reinsurance_cost:
      only_if: $loaded
      title: Net cost of reinsurance
      formula: $reinsurance
      show: 2
      unit: dollars
    base_rate_before_deviation:
      only_if: $loaded
      formula: net_base_rate + assessment_risk + net_reinsurance_cost
      show: 2
      unit: dollars
    deviation_amount:
      only_if: $loaded
      formula: base_rate_before_deviation / (1 - deviation) - base_rate_before_deviation
      round: 2
      unit: dollars
    required_base_rate:
      only_if: $loaded
      formula: base_rate_before_deviation + deviation_amount
      show: 2
      unit: dollars
    unbalanced_factor:
      title: Factor before balancing
      formula: { if: $loaded, then: required_base_rate / current_base_rate, else: net_base_rate / current_base_rate }
      round: $round
      show: first_known($round, 5)
    unbalanced_change:
      title: Change before balancing
      formula: unbalanced_factor - 1
      show: 3
      unit: change
    balanced_factor:
      title: Balanced $key factor
      formula: balance(unbalanced_factor, unbalanced_factor[$key = "total"], $target)
      round: 3
    indicated_change:
      formula: balanced_factor - 1
      show: 3
      unit: change
  totals:
    row: { $key: total }
    same: [unbalanced_change, indicated_change]
    formulas:
      unbalanced_factor:
        formula: weighted_mean(unbalanced_factor, $weight)
        round: $round_average
        show: first_known($round_average, 5)
      balanced_factor: { formula: "weighted_mean(balanced_factor, $weight)", round: none, show: 3 }
