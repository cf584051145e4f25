about: >
  The policyholders' money that a company can invest, from its annual statement: unearned premium less what is prepaid or not
  yet collected, plus the reserves that the expected losses bring. return-on-surplus finds its ratio to premium.

parameters:
  statement: { about: "The table keyed by year, of which the latest two are read", finds: statement }
  earned_premium: { about: The latest year's earned premium, kind: amount, default: latest($statement.earned_premium) }
  unearned_premium: { about: The unearned premium at the end of a year, kind: amount, default: $statement.unearned_premium }
  unpaid_losses: { about: The reserves for losses and LAE at the end of a year, kind: amount, default: $statement.unpaid_losses }
  incurred_losses: { about: The latest year's incurred losses and LAE, kind: amount, default: latest($statement.incurred_losses) }
  prepaid_expense:
    about: The expense that is paid when a policy is written, as a ratio to premium
    kind: ratio
    range: [0%, 60%]
    finds: selections.prepaid_expense
  agents_balances:
    about: The premium that is not yet collected, as a ratio to earned premium
    kind: ratio
    range: [0%, 75%]
    finds: selections.agents_balances
  loss_ratio:
    about: The expected loss and LAE ratio at the new rates
    kind: ratio
    range: [30%, 110%]
    finds: [selections.permissible_loss_ratio, loss_cost_multiplier.expected_loss_ratio]
  income_tax: { about: The tax rate on underwriting profit, kind: share, range: [0%, 50%], finds: selections.income_tax }
  taxed_share: { about: The share of unearned premium that is taxed before it is earned, kind: share, default: 20% }
  round: { about: Decimal places of the ratios, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  dollars: { show: 0, unit: dollars }
  ratio: { round: $round, show: $show, unit: percent }

investable-funds:
  title: Policyholders' funds to invest
  layout: lines
  columns:
    earned_premium: { formula: $earned_premium, $dollars: }
    mean_unearned_premium: { formula: "mean($unearned_premium, latest = 2)", $dollars: }
    prepaid_expense: { title: Prepaid expense ratio, formula: $prepaid_expense, $ratio: }
    prepaid_tax: { title: Prepaid income tax ratio, formula: $taxed_share * $income_tax, $ratio: }
    prepaid: { title: Prepaid expense and tax, formula: mean_unearned_premium * (prepaid_expense + prepaid_tax), $dollars: }
    net_unearned_premium: { formula: mean_unearned_premium - prepaid, $dollars: }
    agents_balances: { title: Agents' balances as a ratio to premium, formula: $agents_balances, $ratio: }
    uncollected_premium: { formula: earned_premium * agents_balances, $dollars: }
    loss_ratio: { title: Expected loss and LAE ratio, formula: $loss_ratio, $ratio: }
    expected_losses: { title: Expected losses and LAE, formula: earned_premium * loss_ratio, $dollars: }
    mean_unpaid_losses: { title: Mean reserves for losses and LAE, formula: "mean($unpaid_losses, latest = 2)", $dollars: }
    incurred_losses: { title: Incurred losses and LAE, formula: $incurred_losses, $dollars: }
    reserve_ratio: { title: Ratio of reserves to incurred losses, formula: mean_unpaid_losses / incurred_losses, $ratio: }
    expected_reserves: { formula: expected_losses * reserve_ratio, $dollars: }
    funds: { title: Funds to invest, formula: net_unearned_premium - uncollected_premium + expected_reserves, $dollars: }
    funds_ratio: { title: Funds as a ratio to premium, formula: funds / earned_premium, $ratio: }

checks:
  The statement has the two latest year ends:
    only_if: $unearned_premium mentions unearned_premium
    level: error
    holds: count($unearned_premium) > 1
    message: the mean reserves need the figures at two year ends, and there is only one. Add the year before to the statement
  The unearned premium is a usual share of the earned:
    holds: investable_funds.mean_unearned_premium >= 2% * $earned_premium and investable_funds.mean_unearned_premium <= 3 * $earned_premium
    message: >-
      the mean unearned premium is {{ investable_funds.mean_unearned_premium }}, against {{ investable_funds.earned_premium }} earned.
      Check that both are in the same units, and for the same business
