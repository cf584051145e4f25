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
  profit_reserves_to_incurred:
    title: Reserves and LAE as ratios to incurred losses
    file: inputs/profit-reserves-to-incurred.csv
    keys: [coverage, year]

selections:
  profit_provision:
    title: Underwriting profit in the testimony
    by: coverage
    value: { wc: 4.5% }
    why: The provision that the testimony tests
    remark: The rates are priced with another provision
    source: Exhibit RB-13, page 1
  loss_ratio:
    title: Loss ratio in the testimony
    by: coverage
    value: { wc: 60.9007% }
    remark: As the exhibit has it, from provisions with more digits than it prints
    source: Exhibit RB-13, page 4
  losses_take_remainder:
    value: no
    why: The loss ratio of the rate indication is used, not what the other shares of premium leave
  servicing_carrier_share:
    by: coverage
    value: { wc: 72.667% }
    why: The servicing carriers' share of the market; direct assignment carriers write the rest
    source: Exhibit RB-13, page 2
  direct_other_acquisition_general:
    title: Direct carriers' other acquisition and general expense
    by: coverage
    value: { wc: 11.85% }
    why: The industry's ratio for the line, taken for direct assignment carriers
    source: Exhibit RB-13, page 2
  delayed_remission_ratio:
    by: coverage
    value: { wc: 9.9272% }
    remark: >
      From the mix of payment plans, which is not given. The last digits are inferred from the amount per million of
      premium
    source: Exhibit RB-13, page 4
  premium_growth:
    by: coverage
    value: { wc: 0.30598% }
    remark: Not printed; inferred as the one rate that gives the printed losses of the older years
    source: Exhibit RB-13, page 3A
  reserve_rows_summed:
    by: coverage
    value: { wc: 13 }
    remark: Inferred. The printed totals add only the first 13 of the 35 rows, against their own notes
    source: Exhibit RB-13, page 3A
  tax_rate:
    title: Income tax rate
    value: 21%
    why: The federal corporate rate
    source: Exhibit RB-13, page 1
  unearned_premium_taxable_share:
    value: 20%
    why: The part of the growth in unearned premium that federal law taxes as income
    source: Exhibit RB-13, page 3
  prepaid_tax_sixths:
    value: 5
    why: Five sixths of taxes, licenses and fees are assumed to be paid when a policy is written
    source: Exhibit RB-13, page 4
  prepaid_expense_share:
    value: 50%
    why: Half of other acquisition and general expense is assumed to be paid when a policy is written
    source: Exhibit RB-13, page 4
  display_premium:
    title: Premium on which earnings are shown
    value: 1000000
    why: Only a scale; no return depends on it
    source: Exhibit RB-13, page 4
  reserve_ratio_decimals:
    value: 3
    remark: The exhibit carries the ratio as it prints it
    source: Exhibit RB-13, page 6

profit-premium-split:
  title: Shares of premium in the pro forma
  label: Exhibit RB-13, page 1
  keys: [coverage]
  rows: profit_unearned_premium
  layout: lines
  columns:
    commission: { formula: 'commission[version = "proposed"]', show: 4, unit: percent }
    taxes: { title: "Taxes, licenses and fees", formula: 'expense_provisions.value[item = "taxes_licenses_fees"]' }
    other_acquisition_general:
      title: Other acquisition and general expense
      formula: direct_other_acquisition_general * (1 - servicing_carrier_share)
      show: 4
      unit: percent
    pool_expense: { title: Pool administration expense, formula: 'pool_expense_ratios.expense_ratio[year = "total"]' }
    servicing_carrier:
      title: Servicing carrier allowance and pool expense
      formula: (servicing_carrier_allowance + pool_expense) * servicing_carrier_share
      show: 4
      unit: percent
    uncollectible:
      title: Uncollectible premium
      formula: uncollectible_ratio * (1 - commission - servicing_carrier_allowance)
      show: 4
      unit: percent
    remainder:
      title: Left for losses and profit
      formula: 1 - commission - taxes - other_acquisition_general - servicing_carrier - uncollectible
      show: 6
      unit: percent
    loss_ratio:
      title: Loss ratio in the testimony
      formula: if(losses_take_remainder, remainder - profit_provision, loss_ratio)
      show: 6
      unit: percent
    priced_loss_ratio:
      title: Loss ratio at the priced profit provision
      formula: remainder - underwriting_profit
      show: 6
      unit: percent

in-the-testimony:
  use: ./pro-forma.yaml
  with: { profit: profit_provision, loss_ratio: profit_premium_split.loss_ratio }
  exhibits:
    profit-return: { label: "Exhibit RB-13, pages 1 and 1A" }
    profit-investment-income: { label: "Exhibit RB-13, page 4" }
    profit-additional-tax: { label: "Exhibit RB-13, page 3" }
    profit-reserve-discounting: { label: "Exhibit RB-13, page 3A" }

reserves:
  use: reserve-ratios
  with: { premium: profit_unearned_premium, by: [coverage] }
  label: Exhibit RB-13, page 5

profit-loss-reserve-ratios:
  title: Loss reserves to incurred losses
  label: Exhibit RB-13, page 7
  note: The servicing carriers' allowance pays for their loss adjustment expense (LAE), so their share holds no LAE reserve.
  keys: [coverage, year]
  rows: profit_reserves_to_incurred
  split: [coverage]
  columns:
    loss_reserve_ratio: { title: Loss reserve, formula: loss_reserve }
    lae_reserve: { title: LAE reserve, formula: lae_reserve }
    incurred_lae: { title: Incurred LAE, formula: incurred_lae }
    loss_and_lae_reserve_ratio:
      title: Reserves to incurred losses and LAE
      formula: (loss_reserve_ratio + lae_reserve) / (1 + incurred_lae)
      show: 3
    blended_ratio: { title: Reserve ratio for all carriers }
  totals:
    row: { year: average }
    formulas:
      loss_reserve_ratio: mean(loss_reserve_ratio)
      loss_and_lae_reserve_ratio: mean(loss_and_lae_reserve_ratio)
      blended_ratio:
        formula: servicing_carrier_share * loss_reserve_ratio + (1 - servicing_carrier_share) * loss_and_lae_reserve_ratio
        round: reserve_ratio_decimals

as-priced:
  use: ./pro-forma.yaml
  with: { profit: underwriting_profit, loss_ratio: profit_premium_split.priced_loss_ratio }
  prefix: priced-
  label: Supplement
  exhibits:
    profit-return: { title: Return on net worth at the priced profit provision }
    profit-investment-income: { title: Investment earnings at the priced profit provision }
    profit-additional-tax: { title: Additional tax at the priced profit provision }
    profit-reserve-discounting: { title: Unpaid losses at the priced profit provision }

assertions:
  The testimony's loss ratio is what the other shares of premium leave, within their rounding:
    rows: profit_premium_split
    holds: abs(remainder - profit_provision - profit_premium_split.loss_ratio) <= 5 * 0.005%
  The total return on net worth is not above the highest estimate of the cost of equity:
    rows: profit_return
    holds: total_return_on_net_worth <= equity_summary.range_high[basis = "industry"]
