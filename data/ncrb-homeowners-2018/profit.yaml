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
  profit_provision:
    title: Underwriting profit provision
    by: coverage
    value: { homeowners: 9.0% }
    why: The Bureau's selection, which these exhibits test
    source: Exhibit RB-19, page 1A
  loss_ratio:
    title: Loss and LAE ratio
    by: coverage
    value: { homeowners: 47.7945% }
    remark: >
      From the rate indication, which is not available. The last two digits are inferred from the losses per million
      of premium
    source: Exhibit RB-19, page 7
  losses_take_remainder:
    value: no
    why: The loss ratio of the rate indication is used, not what the other shares of premium leave
  commission:
    by: coverage
    value: { homeowners: 12.00% }
    why: &indication From the rate indication, which is not available
    source: Exhibit RB-19, page 1A
  general_expense:
    by: coverage
    value: { homeowners: 3.81% }
    why: *indication
    source: Exhibit RB-19, page 1A
  other_acquisition:
    by: coverage
    value: { homeowners: 5.63% }
    why: *indication
    source: Exhibit RB-19, page 1A
  taxes:
    by: coverage
    value: { homeowners: 2.70% }
    why: *indication
    source: Exhibit RB-19, page 1A
  dividends:
    by: coverage
    value: { homeowners: 0.40% }
    why: *indication
    source: Exhibit RB-19, page 1A
  net_reinsurance:
    by: coverage
    value: { homeowners: 16.71% }
    why: *indication
    source: Exhibit RB-19, page 1A
  assessment_risk:
    by: coverage
    value: { homeowners: 1.95% }
    why: *indication
    source: Exhibit RB-19, page 1A
  reinsurance_expected_premium:
    by: coverage
    value: { homeowners: 716770269 }
    why: In dollars, from the testimony
    remark: Exhibit RB-8B gives the layers only in whole millions
    source: Henderson testimony
  reinsurance_expected_ceded_losses:
    by: coverage
    value: { homeowners: 252477433 }
    why: In dollars, like the premium
    source: Henderson testimony
  agents_balance_ratio:
    title: Agents' balances
    by: coverage
    value: { homeowners: 0.157 }
    why: Balances due for less than 90 days, as a share of premium
    source: Exhibit RB-19, page 2
  overdue_balance_factor:
    by: coverage
    value: { homeowners: 1.022 }
    why: Adds the balances that are overdue by more than 90 days
    source: Exhibit RB-19, page 2
  lae_reserve_to_loss_reserve:
    title: LAE reserve to loss reserve
    by: coverage
    value: { homeowners: 0.260 }
    remark: As printed; the data behind it are not given
    source: Exhibit RB-19, page 9
  incurred_lae_to_incurred_loss:
    title: Incurred LAE to incurred losses
    by: coverage
    value: { homeowners: 0.165 }
    remark: As printed; the data behind it are not given
    source: Exhibit RB-19, page 9
  premium_growth:
    by: coverage
    value: { homeowners: 4.70699% }
    remark: >
      Not printed; inferred as the one rate that gives the printed losses of the older years. The exhibit's note says
      5%
    source: Exhibit RB-19, page 5
  tax_rate:
    title: Income tax rate
    value: 21%
    why: The federal corporate rate
    source: Exhibit RB-19, page 1
  unearned_premium_taxable_share:
    value: 20%
    why: The part of the growth in unearned premium that federal law taxes as income
    source: Exhibit RB-19, page 4
  prepaid_tax_sixths:
    value: 5
    why: Five sixths of taxes, licenses and fees are assumed to be paid when a policy is written
    source: Exhibit RB-19, page 7
  prepaid_expense_share:
    value: 50%
    why: Half of other acquisition and general expense is assumed to be paid when a policy is written
    source: Exhibit RB-19, page 7
  display_premium:
    title: Premium on which earnings are shown
    value: 1000000
    why: Only a scale; no return depends on it
    source: Exhibit RB-19, page 7
  installment_ratio_decimals:
    value: 4
    remark: Not stated; inferred from the printed figures that follow from it
    source: Exhibit RB-19
  discount_tax_decimals:
    value: 4
    remark: Not stated; inferred from the printed figures that follow from it
    source: Exhibit RB-19

profit-premium-split:
  title: Shares of premium in the pro forma
  label: Exhibit RB-19, page 1A
  keys: [coverage]
  rows: profit_unearned_premium
  layout: lines
  columns:
    commission: { formula: commission, show: 4, unit: percent }
    general_expense: { formula: general_expense, show: 4, unit: percent }
    other_acquisition: { formula: other_acquisition, show: 4, unit: percent }
    taxes: { title: "Taxes, licenses and fees", formula: taxes, show: 4, unit: percent }
    dividends: { formula: dividends, show: 4, unit: percent }
    net_reinsurance: { title: Net cost of reinsurance, formula: net_reinsurance, show: 4, unit: percent }
    assessment_risk: { formula: assessment_risk, show: 4, unit: percent }
    profit_provision: { title: Underwriting profit, formula: profit_provision, show: 4, unit: percent }
    remainder:
      title: Left for losses and LAE
      formula: 1 - commission - general_expense - other_acquisition - taxes - dividends - net_reinsurance - assessment_risk - profit_provision
      show: 4
      unit: percent
    loss_ratio:
      title: Loss and LAE ratio
      formula: if(losses_take_remainder, remainder, loss_ratio)
      show: 6
      unit: percent
    reinsurance_premium:
      title: Gross reinsurance premium
      formula: net_reinsurance * reinsurance_expected_premium / (reinsurance_expected_premium - reinsurance_expected_ceded_losses)
      show: 4
      unit: percent

return:
  use: return-on-net-worth
  with:
    by: [coverage]
    profit: profit_provision
    loss_ratio: profit_premium_split.loss_ratio
    commission: commission
    taxes: taxes
    expenses: other_acquisition + general_expense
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
    round_discount_tax: discount_tax_decimals
  exhibits:
    profit-return: { label: "Exhibit RB-19, pages 1 and 1A" }
    profit-investment-income:
      label: Exhibit RB-19, page 7
      columns:
        prepaid_other_acquisition:
          { formula: other_acquisition * prepaid_expense_share, show: 4, unit: percent, after: prepaid_taxes }
        prepaid_general:
          { formula: general_expense * prepaid_expense_share, show: 4, unit: percent, after: prepaid_other_acquisition }
        prepaid_other_acquisition_general: { formula: prepaid_other_acquisition + prepaid_general }
    profit-additional-tax: { label: "Exhibit RB-19, page 4" }
    profit-reserve-discounting: { label: "Exhibit RB-19, page 5" }

profit-installment-ratios:
  title: Installment charges as a share of premium
  label: Exhibit RB-19, page 3
  keys: [year]
  rows: profit_installment_income
  columns:
    installment_charges: { formula: installment_charges, unit: dollars }
    written_premium: { formula: written_premium, unit: dollars }
    installment_ratio: { title: Installment ratio, formula: installment_charges / written_premium, show: 4, unit: percent }
  totals:
    row: { year: average }
    formulas:
      installment_ratio: { formula: mean(installment_ratio), round: installment_ratio_decimals, show: 4 }

reserves:
  use: reserve-ratios
  with:
    premium: profit_unearned_premium
    by: [coverage]
    losses: profit_loss_reserves
    lae_reserve: lae_reserve_to_loss_reserve
    incurred_lae: incurred_lae_to_incurred_loss
  exhibits:
    profit-unearned-premium-ratio: { label: "Exhibit RB-19, page 8" }
    profit-loss-reserve-ratios:
      label: Exhibit RB-19, page 9
      columns:
        loss_reserve_ratio: { show: 4, unit: percent }

filing-delay:
  use: filing-delay
  with: { delays: profit_filing_delays }
  label: Exhibit RB-10
  exhibits:
    profit-filing-delay-impact:
      note: This supports the contingency provision and enters no formula.

assertions:
  The loss ratio is what the other shares of premium leave, within their rounding:
    rows: profit_premium_split
    holds: abs(profit_premium_split.loss_ratio - remainder) <= 8 * 0.005%
  The total return on net worth is not above the highest estimate of the cost of equity:
    rows: profit_return
    holds: total_return_on_net_worth <= equity_summary.range_high[basis = "industry"]
