format: 1
title: Illustrative auto liability
inputs:
  experience: { file: inputs/experience.csv, keys: [coverage, year] }
selections:
  effective_date: 2025-01-01
  loss_trend:
    by: coverage
    value: { BI: 3.0%, PD: 2.0% }
    why: The five-year fit
  expense_ratio:
    value: 30.0%
    why: The three-year average
exhibits:
  trended-losses:
    keys: [coverage, year]
    rows: experience
    columns:
      trend_years:
        formula: years_between(date(year, 7, 1), effective_date, "whole") + 1
        round: 2
      trended_losses:
        formula: ultimate_losses * trend_factor(loss_trend, trend_years)
        round: 0
        unit: dollars
  indication:
    keys: [coverage]
    rows: experience
    columns:
      loss_ratio:
        formula: sum(trended_losses.trended_losses) / sum(experience.earned_premium)
        round: 3
      indicated_change:
        formula: loss_ratio / (1 - expense_ratio) - 1
        round: 3
        unit: change
headline:
  - indication.indicated_change
