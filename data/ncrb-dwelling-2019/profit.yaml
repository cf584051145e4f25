section: Return on net worth

inputs:
  profit_unearned_premium:
    title: Earned and unearned premium
    file: inputs/profit-unearned-premium.csv
    keys: [coverage]
  profit_payout_pattern:
    title: Payout pattern and tax discount factors
    file: inputs/profit-payout-pattern.csv
    keys: [age_years]
  profit_loss_reserves:
    title: Incurred and unpaid losses
    file: inputs/profit-loss-reserves.csv
    keys: [coverage, year]
  profit_installment_income:
    title: Installment charges
    file: inputs/profit-installment-income.csv
    keys: [year]
  profit_filing_delays:
    title: Dates and trends of past filings
    file: inputs/profit-filing-delays.csv
    keys: [filing, coverage]

selections:
  dividends:
    title: Dividends in the pro forma
    by: coverage
    value: { ec: 0.4% }
    why: The pro forma's own figure, although the indication provides 0.8%. Fire uses the indication's
    source: Exhibit RB-24, page 1
  agents_balance_ratio:
    title: Agents' balances
    by: coverage
    value: { fire: 0.198, ec: 0.180 }
    why: Balances due for less than 90 days, as a share of premium
    source: Exhibits RB-23 and RB-24, page 2
  overdue_balance_factor:
    value: 1.021
    why: Adds the balances that are overdue by more than 90 days
    source: Exhibits RB-23 and RB-24, page 2
  lae_reserve_to_loss_reserve:
    title: LAE reserve to loss reserve
    by: coverage
    value: { fire: 0.252, ec: 0.252 }
    remark: As printed; the data behind it are not given
    source: Exhibits RB-23 and RB-24, page 9
  incurred_lae_to_incurred_loss:
    title: Incurred LAE to incurred losses
    by: coverage
    value: { fire: 0.161, ec: 0.161 }
    remark: As printed; the data behind it are not given
    source: Exhibits RB-23 and RB-24, page 9
  premium_growth:
    by: coverage
    value: { fire: -2.7464%, ec: -0.3075% }
    remark: Not printed; inferred as the one rate that gives the printed losses of the older years
    source: Exhibits RB-23 and RB-24, page 5
  tax_rate:
    title: Income tax rate
    value: 21%
    why: The federal corporate rate
    source: Exhibits RB-23 and RB-24, page 1
  unearned_premium_taxable_share:
    value: 20%
    why: The part of the growth in unearned premium that federal law taxes as income
    source: Exhibits RB-23 and RB-24, page 4
  prepaid_tax_sixths:
    value: 5
    why: Five sixths of taxes, licenses and fees are assumed to be paid when a policy is written
    source: Exhibits RB-23 and RB-24, page 7
  prepaid_expense_share:
    value: 50%
    why: Half of other acquisition and general expense is assumed to be paid when a policy is written
    source: Exhibits RB-23 and RB-24, page 7
  display_premium:
    title: Premium on which earnings are shown
    value: 1000000
    why: Only a scale; no return depends on it
    source: Exhibits RB-23 and RB-24, page 7
  installment_ratio_decimals:
    value: 4
    remark: Not stated; inferred from the printed figures that follow from it
    source: Exhibits RB-23 and RB-24
  unearned_premium_ratio_decimals:
    value: 4
    remark: Not stated; inferred from the printed figures that follow from it
    source: Exhibits RB-23 and RB-24
  prepaid_ratio_decimals:
    value: 4
    remark: Not stated; inferred from the printed figures that follow from it
    source: Exhibits RB-23 and RB-24

profit-premium-split:
  title: Shares of premium in the pro forma
  label: Exhibits RB-23 and RB-24, page 1
  note: The indicated base rate, restated as shares. The contingency provision counts as loss.
  remarks: The filing does not show these steps; they are inferred, and give its loss ratios to six digits.
  keys: [coverage]
  rows: statewide_indication
  layout: lines
  columns:
    commission: variable_expense_provisions.commission
    taxes: { title: "Taxes, licenses and fees", formula: variable_expense_provisions.taxes }
    dividends: { formula: "first_known(dividends, dividend_provision)", show: 3, unit: percent }
    permissible_ratio:
      title: Expected loss and fixed expense ratio
      formula: 1 - commission - taxes - dividends - profit_provision - contingency_provision
      show: 3
      unit: percent
    loss_cost: { title: Base loss cost, formula: total_base_loss_cost, round: 2, unit: dollars }
    fixed_expense: { formula: fixed_expense, unit: dollars }
    assessment_cost:
      title: Compensation for assessment risk
      formula: assessment_risk_provision * current_base_rate / (1 - commission - taxes)
      show: 4
      unit: dollars
    reinsurance_cost:
      title: Net cost of reinsurance
      formula: net_reinsurance_cost * expected_loss_and_fixed_expense_ratio / permissible_ratio
      round: 2
      unit: dollars
    base_rate:
      formula: (loss_cost + fixed_expense) / permissible_ratio + assessment_cost + reinsurance_cost
      show: 4
      unit: dollars
    loss_ratio: { title: Loss and LAE ratio, formula: loss_cost / base_rate + contingency_provision, show: 6, unit: percent }
    other_acquisition_general:
      title: Other acquisition and general expense
      formula: fixed_expense / base_rate
      show: 4
      unit: percent
    net_reinsurance: { formula: reinsurance_cost * permissible_ratio / base_rate, show: 4, unit: percent }
    assessment_risk: { formula: assessment_cost * permissible_ratio / base_rate, show: 4, unit: percent }
    reinsurance_premium:
      title: Gross reinsurance premium
      cases:
        net_reinsurance = 0: 0
        otherwise: net_reinsurance * sum(reinsurance_layer_costs.expected_premium) / sum(reinsurance_layer_costs.net_cost)
      show: 4
      unit: percent

return:
  use: return-on-net-worth
  with:
    by: [coverage]
    profit: profit_provision
    loss_ratio: profit_premium_split.loss_ratio
    commission: profit_premium_split.commission
    taxes: profit_premium_split.taxes
    expenses: profit_premium_split.other_acquisition_general
    other_prepaid: profit_premium_split.reinsurance_premium
    other_prepaid_column: prepaid_reinsurance
    installment_income: profit_installment_ratios.installment_ratio[year = "average"]
    agents_balances: agents_balance_ratio * overdue_balance_factor
    prepaid_tax_share: prepaid_tax_sixths / 6
    prepaid_expense_share: prepaid_expense_share
    tax_rate: tax_rate
    unearned_taxable_share: unearned_premium_taxable_share
    payout: profit_payout_pattern
    growth: premium_growth
    per_premium: display_premium
    round_prepaid: prepaid_ratio_decimals
  exhibits:
    profit-return: { label: "Exhibits RB-23 and RB-24, pages 1 and 1A" }
    profit-investment-income: { label: "Exhibits RB-23 and RB-24, page 7" }
    profit-additional-tax: { label: "Exhibits RB-23 and RB-24, page 4" }
    profit-reserve-discounting: { label: "Exhibits RB-23 and RB-24, page 5" }

profit-installment-ratios:
  title: Installment charges as a share of premium
  label: Exhibits RB-23 and RB-24, page 3
  keys: [year]
  rows: profit_installment_income
  columns:
    installment_ratio: { title: Installment ratio, formula: installment_ratio, unit: percent }
  totals:
    row: { year: average }
    formulas:
      installment_ratio: { formula: mean(installment_ratio), round: installment_ratio_decimals, show: 4 }

reserves:
  use: reserve-ratios
  with:
    premium: profit_unearned_premium
    by: [coverage]
    round: unearned_premium_ratio_decimals
    losses: profit_loss_reserves
    lae_reserve: lae_reserve_to_loss_reserve
    incurred_lae: incurred_lae_to_incurred_loss
  exhibits:
    profit-unearned-premium-ratio: { label: "Exhibits RB-23 and RB-24, page 8" }
    profit-loss-reserve-ratios: { label: "Exhibits RB-23 and RB-24, page 9" }

filing-delay:
  use: filing-delay
  with: { delays: profit_filing_delays }
  label: Exhibit RB-16
  exhibits:
    profit-filing-delay-impact:
      note: This supports the contingency provision and enters no formula.

assertions:
  The shares of premium in the pro forma sum to 1:
    rows: profit_premium_split
    holds: >
      round(loss_ratio + commission + taxes + profit_premium_split.dividends
      + other_acquisition_general + net_reinsurance + assessment_risk + profit_provision, 12) = 1
  The total return on net worth is not above the highest estimate of the cost of equity:
    rows: profit_return
    holds: total_return_on_net_worth <= equity_summary.range_high[basis = "industry"]
