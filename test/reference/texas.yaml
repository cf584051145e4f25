# The Texas commercial auto filing of shared/reference, made from templates. texas.test.ts supplies its inputs.
format: 2
title: Texas commercial auto liability, trucking program, 2025

inputs:
  experience: { file: inputs/experience.csv, keys: [year] }
  written: { file: inputs/written.csv, keys: [quarter], columns: { written_exposure: written_autos } }
  triangle: { file: inputs/triangles.csv, keys: [basis, year, age_months], wide: losses }
  industry: { file: inputs/industry-annual.csv, keys: [basis, age_months], columns: { age_months: age } }
  claims: { file: inputs/claims.csv, keys: [quarter] }
  severities: { file: inputs/severities.csv, keys: [cap, quarter] }
  frequency_windows: { file: inputs/frequency-windows.csv, keys: [window] }
  severity_windows: { file: inputs/severity-windows.csv, keys: [window] }
  large_claims: { file: inputs/large-claims.csv, keys: [threshold, year] }
  expense_history: { file: inputs/expense-history.csv, keys: [year],
    columns: { written_premium: written, earned_premium: earned } }
  investment_income: { file: inputs/investment-income.csv, keys: [asset] }
  statement:
    file: inputs/statement.csv
    keys: [year]
    columns: { realized_gains: realized, unrealized_gains: unrealized, unearned_premium: unearned,
      unpaid_losses: unpaid, incurred_losses: incurred }

selections:
  effective_date: 2025-11-01
  valuation_date: 2025-06-30
  prospective_price: 12551
  selected_link_ratio:
    by: [basis, age_months]
    value: { incurred: { 30: 1.10, 33: 1.07, 36: 1.07, 39: 1.06 }, paid: { 18: 1.34, 21: 1.29, 33: 1.11, 36: 1.09 } }
  trend_days_in_year: 365
  average_accident_date: { by: year, value: { 2020: 2020-10-20 } }
  loss_limit: 500000
  excluded_large_loss_year: { by: year, value: { 2020: yes, 2024: yes, 2025: yes } }
  method_weight:
    by: [year, method]
    cases:
      - { year: [2020, 2021], method: [paid, incurred], value: 50% }
      - { year: [2022, 2023], method: [incurred, incurred_bf], value: 50% }
      - { year: [2024, 2025], method: incurred_bf, value: 100% }
  selected_expense_ratio: { by: category, value: { commission: 25.7%, general: 4.6%, taxes: 2.6% } }
  profit: 9%
  modification: 1.163
  risk_load: 5.3%
  income_tax: 21%
  investment_expense: 11462

exhibits:
  # Price
  earning: { use: earned-from-written, with: { new_book: yes } }
  quarterly-price: { use: average-premium-levels, prefix: quarterly-, with: { rows: earned-premium, year: quarter } }
  earning-pattern:
    title: Share of each quarter's writings earned in each year
    keys: [quarter, year]
    rows: { from: [written, experience] }
    columns:
      first_year: year_of(quarter)
      written_on: date(first_year, month_of(quarter) - 1, 15)
      first_share: (min(date(first_year, 12, 31), valuation_date) - written_on) / 365.25
      share: if(year = first_year, first_share, year = first_year + 1, 1 - first_share, 0)
  yearly-price:
    use: average-premium-levels
    with:
      premium: sum_product(written.written_premium, earning_pattern.share)
      exposure: sum_product(written.written_exposure, earning_pattern.share)
      current: prospective_price

  # Development
  development:
    use: development
    with: { amount: losses, by: [basis], origin: year, pattern: industry.cdf, pattern_from: 42, compare: [all, 3] }
  industry-factors:
    use: interpolated-factors
    with: { rows: triangle, by: [basis], pattern: industry.cdf, part_year: whole }

  # Trend
  per-premium:
    use: loss-trend-fits
    prefix: premium-
    with: { data: claims, period: quarter, windows: frequency_windows, claims: claims.claim_count,
      exposure: claims.on_level_premium, frequency_per: 1000000 }
  rolling-per-premium:
    use: loss-trend-fits
    prefix: rolling-premium-
    with: { data: claims, period: quarter, windows: frequency_windows, claims: claims.claim_count,
      exposure: claims.on_level_premium, frequency_per: 1000000, rolling: 4, new_book: yes }
  per-auto:
    use: loss-trend-fits
    prefix: auto-
    with: { data: claims, period: quarter, windows: frequency_windows, claims: claims.claim_count,
      exposure: earned_premium.earned_exposure, frequency_per: 100 }
  rolling-per-auto:
    use: loss-trend-fits
    prefix: rolling-auto-
    with: { data: claims, period: quarter, windows: frequency_windows, claims: claims.claim_count,
      exposure: earned_premium.earned_exposure, frequency_per: 100, rolling: 4, new_book: yes }
  severity:
    use: trend-fits
    prefix: severity-
    with: { data: severities, by: [cap], period: quarter, windows: severity_windows, value: severities.severity }
  rolling-severity:
    use: loss-trend-fits
    prefix: rolling-severity-
    with: { data: severities, by: [cap], period: quarter, windows: severity_windows, claims: claims.claim_count,
      losses: severities.severity * claims.claim_count, rolling: 4, new_book: yes }
  selected-factors:
    title: Selected trend and a priori loss ratio
    columns:
      frequency_trend: rolling_auto_trend.annual_change[measure = "frequency", window = 3]
      severity_trend: rolling_severity_trend.annual_change[measure = "severity", window = 5, cap = loss_limit]
      loss_trend: (1 + frequency_trend) * (1 + severity_trend)
      a_priori: mean(cape_cod.own_loss_rate, where = year >= 2022 and year <= 2024)
  trend: { use: trend-factors, with: { trend: selected_factors.loss_trend - 1, experience_end: valuation_date } }

  # Ultimates and the indication
  large:
    use: large-losses
    with: { rows: large_claims, by: [threshold], threshold: threshold, losses: experience.uncapped_incurred,
      amount: large_claims.ground_up, count: large_claims.large_claims, all_claims: experience.claim_count,
      statistics: population }
  cape-cod:
    use: cape-cod
    with:
      by: [basis]
      origin: year
      amount: if(basis = "paid", experience.capped_paid, projected_experience.normal_losses)
      exposure: projected_experience.projected_premium
      ldf: interpolated_factors.ldf
      trend_factor: trend_factors.trend_factor
  ultimates:
    use: selected-ultimates
    with:
      rows: experience
      origin: year
      paid: cape_cod.trended_amount[basis = "paid"]
      incurred: cape_cod.trended_amount[basis = "incurred"]
      paid_ldf: cape_cod.ldf[basis = "paid"]
      incurred_ldf: cape_cod.ldf[basis = "incurred"]
      premium: projected_experience.projected_premium
      loss_ratio: selected_factors.a_priori
  projection:
    use: projected-experience
    with:
      losses: experience.uncapped_incurred
      large_losses: large_losses.excess_losses[threshold = loss_limit]
      large_loss_factor: large_loss_load.factor[threshold = loss_limit]
      loss_trend_factor: trend_factors.trend_factor
      premium_trend_factor: 1.000
  indication:
    use: loss-ratio-indication
    with: { loss_ratio: "mean(projected_experience.loss_ratio, latest = 3)", permissible_ratio: 58.8% - 2.5% }
  other-ratios:
    title: Loss ratios at each step
    keys: [year]
    rows: projected-experience
    columns:
      case_reserve: normal_losses - experience.capped_paid
      actual_ratio: incurred_losses / earned_premium
      trended_ratio: ultimates_by_method.incurred_to_date / projected_premium
      trended_uncapped: incurred_losses * loss_trend_factor
      uncapped_ratio: trended_uncapped / projected_premium
      capped_ratio: selected_ultimates.ultimate / projected_premium
      untrended: normal_losses * ldf
      untrended_ratio: untrended / earned_premium
      loaded: untrended * large_loss_factor
      loaded_ratio: loaded / earned_premium
    totals:
      row: { year: total }
      sum: [case_reserve, trended_uncapped, untrended, loaded]
      same: [actual_ratio, trended_ratio, uncapped_ratio, capped_ratio, untrended_ratio, loaded_ratio]

  # Expenses and profit
  expenses: { use: expense-history, with: { categories: [commission, general, taxes], left_out: [aoe, dcce] } }
  lae:
    use: expense-history
    prefix: lae-
    with: { categories: [aoe, dcce], on_earned: [aoe, dcce], left_out: [commission, general, taxes], selected: none }
  multiplier:
    use: loss-cost-multiplier
    exhibits: { loss-cost-multiplier: { columns: { net_of_risk_load: multiplier / (1 + risk_load) } } }
  yield: { use: statement-yield }
  funds:
    use: investable-funds
    with:
      earned_premium: latest(expense_history.earned_premium)
      prepaid_expense: sum(selected_expense_ratio) - selected_expense_ratio[category = "general"] / 2
      agents_balances: mean(statement.agents_balances, latest = 2)
  return:
    use: return-on-surplus
    with:
      premium_to_surplus: >
        mean(statement.net_written / mean(statement.surplus, statement.surplus[year = year - 1]), latest = 2)
    exhibits: { return-on-surplus: { columns: { earnings: yield * investable_funds.funds } } }
