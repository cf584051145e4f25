about: The policyholders' money that an insurer holds, as unearned premium to earned premium and as loss reserves to incurred losses.

parameters:
  premium:
    about: The input with a year's earned_premium, and the unearned_premium and prior_unearned_premium at its end and start
  by:
    about: The keys by which the ratios differ
    default: []
  round:
    about: Decimal places of the unearned premium ratio
    default: none
  losses:
    about: The input keyed by year, with incurred_losses and year-end unpaid_losses. The first year only opens the second
    default: none
  lae_reserve:
    about: The reserve for loss adjustment expense (LAE), as a ratio to the loss reserve
    default: 0
  incurred_lae:
    about: Incurred LAE, as a ratio to incurred losses
    default: 0

profit-unearned-premium-ratio:
  title: Mean unearned premium to earned premium
  keys: [$by]
  rows: $premium
  layout: lines
  columns:
    earned_premium: { formula: $premium.earned_premium, unit: dollars }
    unearned_premium: { title: Unearned premium at the end of the year, formula: $premium.unearned_premium, unit: dollars }
    prior_unearned_premium: { title: Unearned premium a year earlier, formula: $premium.prior_unearned_premium, unit: dollars }
    mean_unearned_premium: { formula: "mean(unearned_premium, prior_unearned_premium)", show: 0, unit: dollars }
    unearned_premium_ratio:
      title: Mean unearned to earned premium
      formula: mean_unearned_premium / earned_premium
      round: $round
      show: 4
      unit: percent
    year_end_ratio:
      title: Year-end unearned to earned premium
      formula: unearned_premium / earned_premium
      show: 4
      unit: percent

profit-loss-reserve-ratios:
  only_if: $losses
  title: Loss reserves to incurred losses
  keys: [$by, year]
  rows:
    from: $losses
    where: position(year) > 1
  split: [$by]
  columns:
    incurred_losses: { formula: $losses.incurred_losses, unit: dollars }
    opening_reserve: { formula: "$losses.unpaid_losses[year = year - 1]", unit: dollars }
    closing_reserve: { formula: $losses.unpaid_losses, unit: dollars }
    mean_loss_reserve: { formula: "mean(opening_reserve, closing_reserve)", show: 0, unit: dollars }
    loss_reserve_ratio: { title: Reserve to losses, formula: mean_loss_reserve / incurred_losses, show: 3 }
    loss_and_lae_reserve_ratio: { title: Reserves to incurred losses and LAE }
  totals:
    row: { year: average }
    formulas:
      loss_reserve_ratio: mean(loss_reserve_ratio)
      loss_and_lae_reserve_ratio:
        formula: loss_reserve_ratio * (1 + $lae_reserve) / (1 + $incurred_lae)
        show: 3
