about: >
  The return on net worth that an underwriting profit provision implies, over one year and after tax. The statutory return
  counts underwriting and the investment of policyholders' money; the total return adds the investment of surplus.
  It draws on the exhibits of investment-yield, leverage and reserve-ratios. Every provision is a share of premium.

parameters:
  by:
    about: The keys by which the provisions differ
    default: []
  profit:
    about: The underwriting profit provision
  loss_ratio:
    about: Expected losses and loss adjustment expense
  commission:
    about: Commission, all of which is paid when a policy is written
  taxes:
    about: Taxes, licenses and fees
  prepaid_tax_share:
    about: The part of them that is paid when a policy is written
  expenses:
    about: Other acquisition and general expense
  prepaid_expense_share:
    about: The part of that which is paid when a policy is written
  other_prepaid:
    about: Anything else that is paid then, such as reinsurance premium
    default: 0
  other_prepaid_column:
    about: The name of its line
    default: prepaid_other
  installment_income:
    about: Charges for paying by installments
    default: 0
  agents_balances:
    about: Premium that agents still hold, whose income is taken from the investment gain
    default: 0
  delayed_premium:
    about: Premium that is remitted late, which is taken from the funds to invest
    default: 0
  tax_rate:
    about: The tax rate on underwriting income
  unearned_taxable_share:
    about: The part of an increase in unearned premium that is taxed as income
  payout:
    about: The input keyed by age_years, a year apart, with cumulative_paid and the discount_factor that tax law sets
  growth:
    about: The yearly growth of premium, which sizes the older accident years
  ages_summed:
    about: How many ages the totals of unpaid losses cover, if not all
    default: none
  per_premium:
    about: The premium for which investment income is shown in dollars
    default: 1000000
  round_prepaid:
    about: Decimal places of the prepaid share of premium
    default: none
  round_discount_tax:
    about: Decimal places of the tax on the discount in loss reserves
    default: none
  reserve_ratio:
    about: Loss and LAE reserves as a ratio to incurred losses and LAE
    default: profit_loss_reserve_ratios.loss_and_lae_reserve_ratio[year = "average"]
  yield:
    about: The investment yield before tax
    default: profit_investment_yield.average_yield[basis = "industry"]
  investment_tax_rate:
    about: The tax rate on investment income
    default: profit_investment_yield.investment_tax_rate[basis = "industry"]

profit-return:
  title: Pro forma return on net worth
  note: Percentages are of premium, except for tax rates, the yield and the returns on net worth.
  keys: [$by]
  rows: profit_unearned_premium_ratio
  layout: lines
  columns:
    profit_provision: { title: Underwriting profit, formula: $profit, show: 4, unit: percent }
    installment_income: { formula: $installment_income, show: 4, unit: percent }
    regular_tax: { formula: (profit_provision + installment_income) * $tax_rate, show: 4, unit: percent }
    additional_tax: { title: Additional tax on reserves, formula: profit_additional_tax.additional_tax }
    underwriting_return:
      title: Return from underwriting, after tax
      formula: profit_provision + installment_income - regular_tax - additional_tax
      show: 4
      unit: percent
    average_yield: { title: Investment yield, formula: profit_investment_income.average_yield }
    investment_gain: { title: Investment gain on policyholder funds, formula: profit_investment_income.investment_gain }
    agents_balance_income:
      title: Income lost on agents' balances
      formula: $agents_balances * average_yield
      show: 4
      unit: percent
    net_investment_gain:
      formula: investment_gain - agents_balance_income
      show: 4
      unit: percent
    investment_tax_rate: { title: Tax rate on investment income, formula: $investment_tax_rate, show: 4, unit: percent }
    investment_tax: { title: Tax on the gain, formula: net_investment_gain * investment_tax_rate, show: 4, unit: percent }
    post_tax_investment_gain:
      title: Investment gain after tax
      formula: net_investment_gain - investment_tax
      show: 4
      unit: percent
    statutory_return_on_premium: { formula: underwriting_return + post_tax_investment_gain, show: 4, unit: percent }
    premium_to_net_worth: profit_leverage.premium_to_net_worth
    statutory_return_on_net_worth: { formula: statutory_return_on_premium * premium_to_net_worth, show: 4, unit: percent }
    invested_surplus:
      formula: 1 / profit_leverage.premium_to_surplus + profit_investment_income.prepaid_expenses / profit_investment_income.premium
      note: Statutory accounting charges prepaid expenses to surplus at once, so they are added back.
      show: 4
      unit: percent
    surplus_gain: { title: Investment gain on surplus, formula: invested_surplus * average_yield, show: 4, unit: percent }
    surplus_tax: { title: Tax on that gain, formula: surplus_gain * investment_tax_rate, show: 4, unit: percent }
    post_tax_surplus_gain: { title: Gain on surplus after tax, formula: surplus_gain - surplus_tax, show: 4, unit: percent }
    total_return_on_premium: { formula: statutory_return_on_premium + post_tax_surplus_gain, show: 4, unit: percent }
    total_return_on_net_worth: { formula: total_return_on_premium * premium_to_net_worth, show: 4, unit: percent }

profit-investment-income:
  title: Investment earnings on policyholder funds
  keys: [$by]
  rows: profit_unearned_premium_ratio
  layout: lines
  columns:
    premium: { title: Earned premium, formula: $per_premium, unit: dollars }
    mean_unearned_premium:
      formula: premium * profit_unearned_premium_ratio.unearned_premium_ratio
      show: 0
      unit: dollars
    prepaid_commission: { formula: $commission, show: 4, unit: percent }
    prepaid_taxes: { formula: $taxes * $prepaid_tax_share, show: 4, unit: percent }
    prepaid_other_acquisition_general:
      title: Prepaid other acquisition and general expense
      formula: $expenses * $prepaid_expense_share
      show: 4
      unit: percent
    $other_prepaid_column: { formula: $other_prepaid, show: 4, unit: percent }
    prepaid_ratio:
      title: Prepaid share of premium
      formula: prepaid_commission + prepaid_taxes + prepaid_other_acquisition_general + $other_prepaid_column
      round: $round_prepaid
      show: 4
      unit: percent
    prepaid_expenses: { formula: mean_unearned_premium * prepaid_ratio, show: 0, unit: dollars }
    net_unearned_premium: { formula: mean_unearned_premium - prepaid_expenses, show: 0, unit: dollars }
    delayed_premium:
      title: Premium remitted late
      formula: premium * $delayed_premium
      show: 0
      unit: dollars
    expected_losses: { title: Expected losses and LAE, formula: premium * $loss_ratio, show: 0, unit: dollars }
    reserve_ratio: { title: Reserve ratio, formula: $reserve_ratio, show: 4 }
    mean_loss_reserve: { formula: expected_losses * reserve_ratio, show: 0, unit: dollars }
    investable_funds:
      title: Funds to invest
      formula: net_unearned_premium - delayed_premium + mean_loss_reserve
      show: 0
      unit: dollars
    average_yield: { title: Investment yield, formula: $yield, show: 4, unit: percent }
    investment_earnings: { formula: investable_funds * average_yield, show: 0, unit: dollars }
    investment_gain: { title: Gain as a share of premium, formula: investment_earnings / premium, show: 4, unit: percent }

profit-additional-tax:
  title: Additional tax from the treatment of reserves
  note: Tax law counts part of the growth in unearned premium as income, and discounts loss reserves. Percentages are of premium.
  keys: [$by]
  rows: profit_unearned_premium_ratio
  layout: lines
  columns:
    unearned_current: { title: Unearned premium this year, formula: profit_unearned_premium_ratio.year_end_ratio }
    unearned_prior: { title: Unearned premium last year, formula: unearned_current / (1 + $growth), show: 4, unit: percent }
    unearned_increase: { title: Increase, formula: unearned_current - unearned_prior, show: 4, unit: percent }
    unearned_taxable: { title: Taxable part, formula: unearned_increase * $unearned_taxable_share, show: 4, unit: percent }
    unearned_tax: { title: Tax on unearned premium, formula: unearned_taxable * $tax_rate, show: 4, unit: percent }
    unpaid_current:
      title: Unpaid losses this year
      formula: profit_reserve_discounting.unpaid_losses[age_years = "total"] / 100
      show: 5
      unit: percent
    discounted_current:
      title: Discounted unpaid losses this year
      formula: profit_reserve_discounting.discounted_unpaid[age_years = "total"] / 100
      show: 5
      unit: percent
    unpaid_prior:
      title: Unpaid losses last year
      formula: profit_reserve_discounting.prior_unpaid_losses[age_years = "total"] / 100
      show: 5
      unit: percent
    discounted_prior:
      title: Discounted unpaid losses last year
      formula: profit_reserve_discounting.prior_discounted_unpaid[age_years = "total"] / 100
      show: 5
      unit: percent
    discount_income:
      title: Increase in the discount
      formula: (unpaid_current - discounted_current) - (unpaid_prior - discounted_prior)
      show: 5
      unit: percent
    discount_tax:
      title: Tax on the discount
      formula: discount_income * $tax_rate
      round: $round_discount_tax
      show: 5
      unit: percent
    additional_tax: { formula: unearned_tax + discount_tax, show: 4, unit: percent }

profit-reserve-discounting:
  title: Unpaid losses and their tax discount
  note: Each row is an accident year. Amounts are per 100 of this year's premium.
  keys: [$by, age_years]
  key_titles: { age_years: Age in years }
  rows:
    from: [profit_unearned_premium_ratio, $payout]
  split: [$by]
  columns:
    years_back: age_years - min(age_years)
    unpaid_share: { title: Share unpaid, formula: 1 - $payout.cumulative_paid, show: 4, unit: percent }
    discount_factor: $payout.discount_factor
    total_losses: { title: Incurred losses, formula: 100 * $loss_ratio / (1 + $growth) ^ years_back, show: 3 }
    unpaid_losses: { title: Unpaid this year, formula: total_losses * unpaid_share, show: 2 }
    discounted_unpaid: { title: Discounted this year, formula: unpaid_losses * discount_factor, show: 4 }
    prior_unpaid_losses:
      title: Unpaid last year
      formula: total_losses * unpaid_share[age_years = age_years - 1]
      when: years_back > 0
      show: 3
    prior_discounted_unpaid:
      title: Discounted last year
      formula: prior_unpaid_losses * discount_factor[age_years = age_years - 1]
      when: years_back > 0
      show: 4
  totals:
    - unless: $ages_summed
      row: { age_years: total }
      sum: [unpaid_losses, discounted_unpaid]
      formulas:
        prior_unpaid_losses: sum(prior_unpaid_losses, where = years_back > 0)
        prior_discounted_unpaid: sum(prior_discounted_unpaid, where = years_back > 0)
    - only_if: $ages_summed
      row: { age_years: total }
      formulas:
        unpaid_losses: sum(unpaid_losses, where = years_back < $ages_summed)
        discounted_unpaid: sum(discounted_unpaid, where = years_back < $ages_summed)
        prior_unpaid_losses: sum(prior_unpaid_losses, where = years_back > 0 and years_back < $ages_summed)
        prior_discounted_unpaid: sum(prior_discounted_unpaid, where = years_back > 0 and years_back < $ages_summed)
