section: Summary of indications

selections:
  segment_ilf_tables:
    title: Increased limits tables of each segment
    by: [segment, ilf_table]
    cases:
      - {
          segment: trucks,
          ilf_table: [light-medium, heavy, extra-heavy],
          value: yes,
          why: Inferred from the summary page,
        }
      - { segment: ppt, ilf_table: all-other, value: yes, why: Stated in Section E }
      - { segment: zone, ilf_table: zone, value: yes, why: Inferred from the summary page }
      - { segment: publics, ilf_table: all-other, value: yes, why: Stated in Section E }
  segment_ilf_change:
    title: Increased limits change, where taken as given
    by: [segment, coverage]
    value:
      ppt: { BI: 17.7%, PD: 1.3% }
      publics: { BI: 24.3%, PD: 2.1% }
    why: Taken from the summary page, because the distribution of these segments by limit is not printed
  segment_present_average_ilf:
    title: Present average factor, where taken as given
    by: [segment, coverage]
    value:
      ppt: { BI: 1.435, PD: 1.050 }
    why: Not printed; inferred from the combined changes

total-limits-summary:
  title: Summary of indications
  label: Page a
  note: >
    The filing gives no formulas for this page; these are inferred. In a row that combines the coverages each
    change is a mean of its own column, so the first two do not compound to the third.
  keys: [segment, coverage]
  rows: segment_averages
  columns:
    basic_limits_change:
      cases:
        segment = "publics": compound(basic_limits_change[segment = "trucks"], publics_relativities.indicated_change[class = "total"])
        otherwise: statewide_indication.indicated_change
      show: 3
      unit: change
    increased_limits_change:
      formula: first_known(segment_ilf_change, segment_averages.average_change)
      round: 3
      unit: change
    total_limits_change:
      formula: compound(basic_limits_change, increased_limits_change)
      round: 3
      unit: change
    premium:
      title: Premium at total limits
      formula: segment_averages.basic_limits_premium * first_known(segment_present_average_ilf, segment_averages.present_average)
      show: 0
      unit: dollars
  totals:
    - row: { segment: total }
      sum: [premium]
      same: [total_limits_change]
      formulas:
        basic_limits_change: weighted_mean(basic_limits_change, premium)
        increased_limits_change: ilf_indication.indicated_change
    - row: { coverage: total }
      formulas: &both_coverages
        basic_limits_change: weighted_mean(basic_limits_change, premium, over = coverage)
        increased_limits_change: weighted_mean(increased_limits_change, premium, over = coverage)
        total_limits_change: weighted_mean(total_limits_change, premium, over = coverage)
        premium: sum(premium, over = coverage)
    - row: { segment: total, coverage: total }
      formulas: *both_coverages

segment-averages:
  title: Premium and average increased limits factors by segment
  label: Page a, support
  keys: [segment, coverage]
  rows:
    from: [segment_ilf_tables, ilf_indication]
  columns:
    basic_limits_premium:
      title: Latest year's premium at basic limits
      cases:
        segment = "publics": publics_relativities.aggregate_loss_cost[class = "total"]
        otherwise: latest(experience.earned_premium)
      unit: dollars
    present_average:
      title: Present average factor
      formula: weighted_mean(ilf_revised_factors.current_factor, ilf_revised_factors.weight, where = first_known(segment_ilf_tables, no))
      show: 4
    revised_average:
      title: Revised average factor
      formula: weighted_mean(ilf_revised_factors.factor, ilf_revised_factors.weight, where = first_known(segment_ilf_tables, no))
      show: 4
    average_change:
      formula: revised_average / present_average - 1
      round: 4
      unit: change
