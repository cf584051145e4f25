section: Section A, summary

statewide-summary:
  title: Indicated statewide change
  label: Page A-2
  keys: [coverage]
  rows: experience
  columns:
    earned_premium_current_level:
      title: Latest year's premium at current level
      formula: latest(experience.earned_premium_current_level)
      unit: dollars
    indicated_change: statewide_indication.indicated_change
  totals:
    row: { coverage: total }
    sum: [earned_premium_current_level]
    formulas:
      indicated_change: weighted_mean(indicated_change, earned_premium_current_level)
