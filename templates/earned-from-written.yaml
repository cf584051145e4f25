about: >
  Earned premium and exposure from what was written in each month, quarter or year. Policies are written evenly within a
  period, so annual policies written in a quarter earn 1/8, 1/4, 1/4, 1/4 and 1/8 in it and the next four.

parameters:
  rows: { about: "The table that lists what was written, keyed by the segments and the period", finds: written }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  period: { about: The key that names the period, default: { if: $rows has key quarter, then: quarter, else: period } }
  premium: { about: The written premium, kind: amount, default: $rows.written_premium }
  exposure:
    about: The written exposure
    kind: amount
    default: { if: $rows has column written_exposure, then: $rows.written_exposure, else: none }
  term:
    about: The policy term in months, the same for every segment
    kind: months
    range: [1, 60]
    finds: [defaults.term, selections.policy_term_months]
    default: 12
  new_book:
    about: Whether nothing was written before the first period. Otherwise periods that earn from earlier writings are blank
    kind: switch
    default: no

locals:
  months: max(period_months($rows.$period), over = $period)
  before: { if: $new_book, then: 0, else: none }

earning-shares:
  title: Share of a period's writings earned in it and after it
  keys: [lag]
  key_titles: { lag: Periods later }
  rows: { each: { lag: "range(0, round_up($term / $months))" } }
  columns:
    share: { title: Share earned, formula: "share_earned(lag, $months, $term)", unit: percent, show: 5 }

earned-premium:
  title: Written and earned premium
  keys: [$by, $period]
  rows: $rows
  split: [$by]
  columns:
    written_premium: { formula: $premium, show: 0, unit: dollars }
    earned_premium:
      formula: earned(written_premium, $months, $term, before = $before, over = $period)
      optional: yes
      show: 0
      unit: dollars
    written_exposure: { only_if: $exposure, formula: $exposure }
    earned_exposure:
      only_if: $exposure
      formula: earned(written_exposure, $months, $term, before = $before, over = $period)
      optional: yes
      show: 0
    average_written_premium:
      only_if: $exposure
      formula: written_premium / written_exposure
      when: written_exposure <> 0
      show: 2
      unit: dollars
