about: The return model of Exhibit RB-13, which profit.yaml runs at two profit provisions.

parameters:
  profit:
    about: The underwriting profit provision
  loss_ratio:
    about: The loss ratio that goes with it

return:
  use: return-on-net-worth
  with:
    by: [coverage]
    profit: $profit
    loss_ratio: $loss_ratio
    commission: profit_premium_split.commission
    taxes: profit_premium_split.taxes
    expenses: profit_premium_split.other_acquisition_general
    other_prepaid: servicing_carrier_share * (servicing_carrier_allowance + profit_premium_split.pool_expense * prepaid_expense_share)
    other_prepaid_column: prepaid_servicing_carrier
    delayed_premium: delayed_remission_ratio
    reserve_ratio: profit_loss_reserve_ratios.blended_ratio[year = "average"]
    prepaid_tax_share: prepaid_tax_sixths / 6
    prepaid_expense_share: prepaid_expense_share
    tax_rate: tax_rate
    unearned_taxable_share: unearned_premium_taxable_share
    payout: profit_payout_pattern
    growth: premium_growth
    per_premium: display_premium
    ages_summed: reserve_rows_summed
  exhibits:
    profit-reserve-discounting:
      note: >
        Each row is an accident year. Amounts are per 100 of this year's premium. The totals stop after the selected
        number of rows.
