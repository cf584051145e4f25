section: Section H, public automobiles

inputs:
  publics_experience:
    file: inputs/publics-experience.csv
    keys: [coverage, class, year]
  publics_current_relativities:
    file: inputs/publics-current-relativities.csv
    keys: [coverage, class]

selections:
  publics_base_class:
    value: trucks
    why: Public automobile rates are multiples of the truck rates
    source: Section H

publics-loss-ratios:
  title: Basic limit losses over aggregate loss costs
  label: Section H, Exhibits 1-2
  note: The losses are by policy year, and arrive already developed and trended.
  keys: [coverage, class, year]
  rows: publics_experience
  split: [coverage, class]
  columns:
    aggregate_loss_cost:
      formula: aggregate_loss_cost
      unit: dollars
    incurred_losses:
      formula: incurred_losses
      unit: dollars
    loss_ratio:
      formula: incurred_losses / aggregate_loss_cost
      round: 3
  totals:
    row: { year: total }
    sum: [aggregate_loss_cost, incurred_losses]
    same: [loss_ratio]

publics-relativities:
  title: Revised publics relativities
  label: Section H, Exhibit 3
  keys: [coverage, class]
  rows: publics_current_relativities
  columns:
    loss_ratio: publics_loss_ratios.loss_ratio[year = "total"]
    base_loss_ratio:
      title: Loss ratio of the base class
      formula: publics_loss_ratios.loss_ratio[class = publics_base_class, year = "total"]
    indicated_change:
      formula: loss_ratio / base_loss_ratio - 1
      round: 4
      unit: change
    current_relativity: publics_current_relativities.relativity
    relativity:
      title: Revised relativity
      formula: current_relativity * (1 + indicated_change)
      round: 2
    aggregate_loss_cost:
      title: Latest year's aggregate loss cost
      formula: latest(publics_loss_ratios.aggregate_loss_cost)
      unit: dollars
  totals:
    row: { class: total }
    sum: [aggregate_loss_cost]
    formulas:
      indicated_change:
        formula: weighted_mean(indicated_change, aggregate_loss_cost)
        round: none
        show: 4
