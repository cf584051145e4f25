section: Summary of indications

selections:
  segment_ilf_tables:
    title: Use of the table by the segment
    by: [segment, ilf_table]
    cases:
      - { segment: trucks, ilf_table: [light-medium, heavy, extra-heavy], value: yes }
      - { segment: ppt, ilf_table: all-other, value: yes }
      - { segment: zone, ilf_table: zone, value: yes }
      - { segment: publics, ilf_table: all-other, value: yes }
    source: Section E
    remark: The tables of trucks and zone rated risks are inferred from the summary page
  segment_ilf_change:
    title: Given increased limits change
    by: [segment, coverage]
    value:
      ppt: { BI: 17.7%, PD: 1.3% }
      publics: { BI: 24.3%, PD: 2.1% }
    remark: Taken from the summary page, because the distribution of these segments by limit is not printed
  segment_present_average_ilf:
    title: Given present average factor
    by: [segment, coverage]
    value:
      ppt: { BI: 1.435, PD: 1.050 }
    remark: Not printed; inferred from the combined changes

total-limits-summary:
  title: Summary of indications
  label: Page a
  note: >
    In a row that combines the coverages each change is a mean of its own column, so the first two do not compound to
    the third.
  remarks: The filing gives no formulas for this page; these are inferred.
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
