section: Section D, expenses, credibility and investment income

inputs:
  expense_experience:
    file: inputs/expense-experience.csv
    keys: [coverage, year]
  investment_data:
    file: inputs/investment-data.csv
    keys: [item, year]

selections:
  commission:
    by: segment
    value: { trucks: 10%, ppt: 10%, zone: 5% }
    why: The Facility's cap on commission, in place of the observed ratio
    source: Section D, Exhibit 4
  general_expense:
    value: 6.0%
    why: Judgment, a little below the observed ratio
    source: Section D, Exhibit 4
  profit_and_contingencies:
    value: 0.0%
    why: No provision is made for either
    source: Section B, Sheet 1
  expense_trend_months_after_effective_date:
    title: Months of expense trend after the effective date
    value: 6
    why: The average date of writing
    remark: Inferred from the printed projection period
    source: Section A
  full_credibility_claims:
    title: Claims for full credibility
    by: segment
    value: { trucks: 1084, ppt: 1084, zone: 683 }
    why: Limited-fluctuation standards, 90% within 5% and, for zone rated risks, 95% within 7.5%
    source: Section D, Exhibit 5
  year_weight:
    by: recency
    value: [45%, 25%, 15%, 10%, 5%]
    why: Judgment, giving most weight to the latest year
    source: Section D, Exhibit 5
  prepaid_share:
    by: item
    value: { commission: 100%, taxes: 83%, other_acquisition: 50%, general: 50% }
    why: The part of each expense that is paid when the policy is written
    source: Section D, Exhibit 6
  investment_yield:
    value: 3.21%
    why: The yield supported in the testimony
    source: Exhibit RF-5

assertions:
  The year weights sum to 1: sum(year_weights.weight) = 1

expense-totals:
  title: Expense experience
  label: Section D, Exhibit 4
  note: The latest calendar year.
  keys: [item]
  rows:
    each:
      item:
        [written_premium, earned_premium, commission, other_acquisition, general, taxes, incurred_losses, alae, ulae]
  columns:
    bodily_injury:
      formula: latest(expense_experience.{item}[coverage = "BI"])
      says: The latest year's amount for bodily injury, from the expense experience data
      unit: dollars
    property_damage:
      formula: latest(expense_experience.{item}[coverage = "PD"])
      says: The latest year's amount for property damage, from the expense experience data
      unit: dollars
    total:
      formula: bodily_injury + property_damage
      unit: dollars

expense-ratios:
  title: Expense ratios
  label: Section D, Exhibit 4
  keys: [item, coverage]
  rows:
    from: expense_experience
    each:
      item: [commission, other_acquisition, general, taxes, alae, ulae]
  columns:
    expense:
      formula: latest(expense_experience.{item})
      says: The latest year's expense, from the expense experience data
      unit: dollars
    base:
      cases:
        one_of(item, "commission", "taxes"): latest(written_premium)
        one_of(item, "other_acquisition", "general"): latest(earned_premium)
        item = "alae": latest(incurred_losses)
        item = "ulae": latest(incurred_losses + alae)
      says: >
        The latest year's written premium for commission and taxes, earned premium for other acquisition and general expense,
        incurred losses for allocated claim expense, and those losses with their allocated expense for unallocated claim expense
      unit: dollars
    ratio:
      formula: expense / base
      round: 3
  totals:
    row: { coverage: total }
    sum: [expense, base]
    same: [ratio]

expense-provisions:
  title: Expense provisions and expected loss ratio
  label: Section B, Sheet 1, note C
  keys: [segment]
  rows: experience
  layout: lines
  columns:
    commission:
      formula: commission
      show: 3
      unit: percent
    other_acquisition:
      formula: expense_ratios.ratio[item = "other_acquisition", coverage = "total"]
      unit: percent
    production_expense:
      title: Total production cost
      formula: commission + other_acquisition
      show: 3
      unit: percent
    general:
      title: General expense
      formula: general_expense
      unit: percent
    taxes:
      title: Taxes, licenses and fees
      formula: expense_ratios.ratio[item = "taxes", coverage = "total"]
      unit: percent
    profit:
      title: Underwriting profit and contingencies
      formula: profit_and_contingencies
      unit: percent
    total_expense:
      formula: production_expense + general + taxes + profit
      show: 3
      unit: percent
    expected_loss_ratio:
      formula: 1 - total_expense
      show: 3
    fixed_expense:
      formula: other_acquisition + general
      show: 3
      unit: percent
    projection_years:
      title: Years of expense trend
      formula: >
        (months_between(date(max(expense_experience.year), 7, 1), effective_date, "whole")
        + expense_trend_months_after_effective_date) / 12
      round: 2

year-weights:
  title: Year weights
  label: Section D, Exhibit 5
  note: The experience period is the latest years, as many as there are weights.
  keys: [year]
  rows:
    each:
      year: range(max(experience.year) - count(year_weight) + 1, max(experience.year))
  columns:
    weight:
      formula: year_weight[recency = recency(year)]
      unit: percent

credibility:
  use: credibility-table
  label: Section D, Exhibit 5
  with:
    standard: full_credibility_claims
    by: [segment]
    rows: experience

investment-reserve-ratios:
  title: Reserve and balance ratios
  label: Section D, Exhibit 6, Sheets 3-4
  keys: [item, year]
  rows:
    from: investment_data
    where: one_of(item, "unearned_premium_reserve", "agents_balances", "loss_reserve") and position(year) > 1
  columns:
    opening_balance: investment_data.value[year = year - 1]
    closing_balance: investment_data.value
    mean_balance:
      formula: mean(opening_balance, closing_balance)
      round: 0
    base:
      cases:
        item = "unearned_premium_reserve": investment_data.value[item = "direct_earned_premium"]
        item = "agents_balances": investment_data.value[item = "net_earned_premium"]
        item = "loss_reserve": investment_data.value[item = "incurred_losses"]
      says: >
        The year's direct earned premium for the unearned premium reserve, net earned premium for agents' balances, and incurred
        losses for the loss reserve, from the investment data
    ratio:
      formula: mean_balance / base
      round: 3
  totals:
    row: { year: total }
    where: item = "loss_reserve"
    formulas:
      ratio: mean(ratio)

investment-income:
  title: Investment income as a share of earned premium
  label: Section D, Exhibit 6, Sheets 1-2
  keys: [segment]
  rows: expense_provisions
  layout: lines
  columns:
    earned_premium:
      title: Facility earned premium
      formula: latest(investment_data.value[item = "facility_earned_premium"])
      says: The Facility's earned premium in the latest year, from the investment data
      unit: dollars
    mean_unearned_premium:
      title: Mean unearned premium reserve
      formula: earned_premium * latest(investment_reserve_ratios.ratio[item = "unearned_premium_reserve"])
      round: 0
      unit: dollars
    prepaid_commission:
      formula: expense_provisions.commission * prepaid_share[item = "commission"]
      round: 4
      unit: percent
    prepaid_taxes:
      formula: expense_provisions.taxes * prepaid_share[item = "taxes"]
      round: 4
      unit: percent
    prepaid_other_acquisition:
      formula: expense_provisions.other_acquisition * prepaid_share[item = "other_acquisition"]
      round: 4
      unit: percent
    prepaid_general:
      title: Prepaid general expense
      formula: expense_provisions.general * prepaid_share[item = "general"]
      round: 4
      unit: percent
    prepaid_total:
      title: Total prepaid
      formula: prepaid_commission + prepaid_taxes + prepaid_other_acquisition + prepaid_general
      show: 4
      unit: percent
    prepaid_expenses:
      formula: mean_unearned_premium * prepaid_total
      round: 0
      unit: dollars
    net_unearned_premium:
      formula: mean_unearned_premium - prepaid_expenses
      unit: dollars
    delayed_remission:
      title: Delayed remission of premium
      formula: earned_premium * latest(investment_reserve_ratios.ratio[item = "agents_balances"])
      round: 0
      unit: dollars
    expected_losses:
      formula: earned_premium * expense_provisions.expected_loss_ratio
      round: 0
      unit: dollars
    mean_loss_reserves:
      formula: expected_losses * investment_reserve_ratios.ratio[item = "loss_reserve", year = "total"]
      round: 0
      unit: dollars
    net_subject_to_investment:
      formula: net_unearned_premium - delayed_remission + mean_loss_reserves
      unit: dollars
    investment_earnings:
      formula: net_subject_to_investment * investment_yield
      round: 0
      unit: dollars
    investment_income_ratio:
      formula: investment_earnings / earned_premium
      round: 4
      unit: percent
