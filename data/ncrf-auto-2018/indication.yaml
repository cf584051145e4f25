section: Section B, statewide rate level indications

selections:
  prior_effective_date:
    by: segment
    value: { trucks: 2017-10-01, ppt: 2017-10-01, zone: 2015-03-01 }
    why: The date from which the present rates have applied
    source: Section B, Sheet 1
  experience_year_basis:
    by: segment
    value: { trucks: accident, ppt: accident, zone: policy }
    why: Zone rated experience is compiled by policy year
    source: Section B, Sheet 1
  law_change_effect:
    by: coverage
    value: { PD: 2.0% }
    why: Sales tax now falls on repair labor
    source: Exhibit RF-4
  law_change_date:
    by: coverage
    value: { PD: 2016-03-01 }
    why: The date on which that tax began
    source: Section A
  bi_premium_share:
    title: Bodily injury share of premium
    by: segment
    value: { trucks: 0.699, ppt: 0.574, zone: 0.738 }
    remark: Not printed; inferred from the combined changes
    source: Section A

assertions:
  Every year is valued on the same date:
    rows: trended_losses
    holds: 12 * year + age = max(12 * year + age, over = [coverage, year])

statewide-indication:
  title: Statewide rate level indication
  label: Section B, Sheet 1
  keys: [segment, coverage]
  rows: experience
  layout: lines
  split: [segment]
  columns:
    weighted_loss_ratio:
      title: Weighted loss and LAE ratio
      formula: weighted_mean(trended_losses.loss_ratio, year_weights.weight)
      round: 3
    expected_loss_ratio: expense_provisions.expected_loss_ratio
    ulae_ratio:
      formula: expense_ratios.ratio[item = "ulae"]
    complement_trend:
      title: Combined loss and expense trend
      formula: (loss_trend.annual_trend[limit = "basic"] + ulae_ratio * expense_trend) / (1 + ulae_ratio)
      round: 3
      unit: change
    complement_years:
      title: Years since the present rates took effect
      formula: years_between(prior_effective_date, effective_date, "whole")
      round: 3
    adjusted_expected_loss_ratio:
      formula: expected_loss_ratio * trend_factor(complement_trend, complement_years)
      round: 3
    claim_count:
      title: Claims in the experience period
      formula: sum(trended_losses.claim_count)
    credibility:
      formula: band(claim_count, credibility_table.min_claims, credibility_table.credibility)
      show: 2
    rate_level_loss_ratio:
      formula: credibility_weighted(weighted_loss_ratio, adjusted_expected_loss_ratio, credibility)
      round: 3
    trended_fixed_expense_ratio:
      formula: expense_provisions.fixed_expense * trend_factor(expense_trend, expense_provisions.projection_years)
      round: 3
    loss_and_fixed_expense_ratio:
      formula: rate_level_loss_ratio + trended_fixed_expense_ratio
      show: 3
    expected_loss_and_fixed_expense_ratio:
      formula: expected_loss_ratio + expense_provisions.fixed_expense
      show: 3
    change_before_investment_income:
      formula: loss_and_fixed_expense_ratio / expected_loss_and_fixed_expense_ratio - 1
      round: 3
      unit: change
    investment_income_ratio: investment_income.investment_income_ratio
    change_with_investment_income:
      formula: loss_and_fixed_expense_ratio / (expected_loss_and_fixed_expense_ratio + investment_income_ratio) - 1
      round: 3
      unit: change
    law_change:
      title: Effect of the change in law
      formula: first_known(law_change_factor.factor[year = "total"], 0)
      show: 3
      unit: change
    indicated_change:
      formula: compound(change_with_investment_income, law_change)
      round: 3
      unit: change
    premium_share:
      title: Share of premium
      formula: if(coverage = "BI", bi_premium_share, 1 - bi_premium_share)
      show: 3
  totals:
    row: { coverage: total }
    formulas:
      change_before_investment_income: weighted_mean(change_before_investment_income, premium_share)
      change_with_investment_income: weighted_mean(change_with_investment_income, premium_share)
      indicated_change: weighted_mean(indicated_change, premium_share)

trended-losses:
  title: Developed and trended losses at basic limits
  label: Section B, Sheets 1-2
  keys: [segment, coverage, year]
  rows:
    from: experience
    each:
      year: year_weights.year
  layout: lines
  split: [segment, coverage]
  columns:
    incurred_losses:
      title: Incurred losses and allocated expense
      formula: latest(loss_triangles.incurred_losses[limit = "basic", year_basis = experience_year_basis])
      unit: dollars
    age:
      title: Age in months
      formula: latest(loss_triangles.age_months[limit = "basic", year_basis = experience_year_basis])
    ldf:
      title: Factor to ultimate
      formula: development_factors.ldf[limit = "basic", year_basis = experience_year_basis, age_months = age]
    developed_losses:
      formula: incurred_losses * ldf
      round: 0
      unit: dollars
    ulae:
      title: Unallocated claim expense
      formula: developed_losses * expense_ratios.ratio[item = "ulae"]
      round: 0
      unit: dollars
    average_accident_date:
      cases:
        experience_year_basis = "policy": date(year, 1, 1)
        otherwise: date(year, 7, 1)
      note: A policy year is named for the calendar year in which it ends.
    projection_years:
      title: Years of trend
      formula: (months_between(average_accident_date, effective_date, "whole") + trend_months_after_effective_date) / 12
      round: 3
    loss_trend_factor:
      formula: trend_factor(loss_trend.annual_trend[limit = "basic"], projection_years)
      round: 3
    expense_trend_factor:
      formula: trend_factor(expense_trend, projection_years)
      round: 3
    trended_losses:
      title: Trended losses and LAE
      formula: developed_losses * loss_trend_factor + ulae * expense_trend_factor
      round: 0
      unit: dollars
    earned_premium:
      title: Earned premium at present rates
      formula: earned_premium
      unit: dollars
    loss_ratio:
      title: Loss and LAE ratio
      formula: trended_losses / earned_premium
      round: 3
    claim_count:
      title: Incurred claims
      formula: claim_count
  charts:
    loss-ratios:
      title: Trended loss and LAE ratios
      x: year
      bars: loss_ratio
      lines: statewide_indication.expected_loss_ratio

law-change-factor:
  title: Adjustment for the sales tax on repair labor
  label: Section A, note d
  keys: [coverage, year]
  rows:
    from: [law_change_effect, year_weights]
  columns:
    share_before:
      title: Share of the year before the change
      formula: cap(years_between(date(year, 1, 1), law_change_date, "whole"), 0, 1)
      show: 3
    factor:
      title: Adjustment
      formula: law_change_effect * share_before
      round: 3
      unit: percent
    weight:
      title: Year weight
      formula: year_weights.weight
  totals:
    row: { year: total }
    sum: [weight]
    formulas:
      factor: weighted_mean(factor, weight)
