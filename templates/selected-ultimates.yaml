about: >
  Ultimate losses by several methods side by side, and their weighted average for each origin. The defaults follow the
  development template, used once with the prefix paid- and once with incurred- or reported-.

parameters:
  weights:
    about: >
      The weight of each method, by method and perhaps by segment, and by origin, year or recency (1 is the latest). The methods are paid, incurred
      and case_outstanding, and with expected losses also expected, paid_bf, incurred_bf, paid_benktander and incurred_benktander
    kind: share
    pick: yes
    finds: selections.method_weight
  rows: { about: The table that lists the origins, finds: [incurred_ultimates, reported_ultimates], default: incurred_ultimates }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: { if: $rows has key year, then: year, else: origin } }
  paid: { about: The paid losses to date, default: paid_ultimates.latest_amount }
  incurred: { about: The incurred losses to date, default: $developed.latest_amount }
  paid_ldf: { about: The paid factor to ultimate, kind: factor, range: [0.5, none], default: paid_ultimates.ldf }
  incurred_ldf: { about: The incurred factor to ultimate, kind: factor, range: [0.5, none], default: $developed.ldf }
  loss_ratio:
    about: The expected ratio of ultimate losses to premium
    kind: ratio
    range: [5%, 200%]
    finds: selections.expected_loss_ratio
    default: none
  premium: { about: The premium of each origin, kind: amount, default: "experience.earned_premium[year = $origin]" }
  expected:
    about: The expected losses, if not the premium times the loss ratio
    kind: amount
    default: { if: $loss_ratio, then: $premium * $own_loss_ratio, else: none }
  selected:
    about: A selection of ultimate losses that replaces the weighted average
    kind: amount
    pick: yes
    finds: selections.selected_ultimate
    default: none
  round: { about: Decimal places of the ultimates, finds: defaults.round.amounts, default: none }
  round_factors: { about: Decimal places of the factors that it works out, finds: defaults.round.factors, default: none }
  amount_places: { about: Decimal places that amounts show, default: { if: $round, then: $round, else: 0 } }
  show: { about: Decimal places that factors show, default: { if: $round_factors, then: $round_factors, else: 4 } }

locals:
  # A selection may call the origin a year, as the experience does.
  own_weight: { if: $weights has key year, then: "$weights[year = $origin]", else: $weights }
  own_loss_ratio: { if: $loss_ratio has key year, then: "$loss_ratio[year = $origin]", else: $loss_ratio }
  varies: [{ if: $loss_ratio has key year, then: yes }, { if: $loss_ratio has key origin, then: yes }]
  developed: { if: $rows = reported_ultimates, then: reported_ultimates, else: incurred_ultimates }
  average: weighted_mean(ultimates_by_method.{method}, method_weights.weight, where = method_weights.weight > 0)
  in_words: The ultimate losses of each method, averaged with the weights shown.
  leaning: { if: $expected, then: [expected, paid_bf, incurred_bf, paid_benktander, incurred_benktander], else: [] }
  methods:
    if: $expected
    then: The methods are paid, incurred, case_outstanding, $leaning
    else: The methods are paid, incurred and case_outstanding; the others need the selection expected_loss_ratio

ultimates-by-method:
  title: Ultimate losses by method
  page: Selected ultimate losses
  keys: [$by, $origin]
  rows: $rows
  layout: lines
  split: [$by]
  columns:
    paid_to_date: { title: Paid losses, formula: $paid, show: $amount_places }
    incurred_to_date: { title: Incurred losses, formula: $incurred, show: $amount_places }
    paid_factor: { title: Paid factor to ultimate, formula: $paid_ldf, show: $show }
    incurred_factor: { title: Incurred factor to ultimate, formula: $incurred_ldf, show: $show }
    case_factor:
      title: Case outstanding factor
      formula: case_outstanding_factor(paid_factor, incurred_factor)
      optional: yes
      round: $round_factors
      show: $show
    paid: { title: Paid chain ladder, formula: paid_to_date * paid_factor, round: $round, show: $amount_places }
    incurred: { title: Incurred chain ladder, formula: incurred_to_date * incurred_factor, round: $round, show: $amount_places }
    case_outstanding:
      title: Case outstanding method
      formula: paid_to_date + (incurred_to_date - paid_to_date) * case_factor
      round: $round
      optional: yes
      show: $amount_places
    expected: { only_if: $expected, title: Expected losses, formula: $expected, round: $round, show: $amount_places }
    paid_bf:
      only_if: $expected
      title: Paid Bornhuetter-Ferguson
      formula: bornhuetter_ferguson(paid_to_date, expected, paid_factor)
      round: $round
      show: $amount_places
    incurred_bf:
      only_if: $expected
      title: Incurred Bornhuetter-Ferguson
      formula: bornhuetter_ferguson(incurred_to_date, expected, incurred_factor)
      round: $round
      show: $amount_places
    paid_benktander:
      only_if: $expected
      title: Paid Benktander
      formula: benktander(paid_to_date, expected, paid_factor)
      round: $round
      show: $amount_places
    incurred_benktander:
      only_if: $expected
      title: Incurred Benktander
      formula: benktander(incurred_to_date, expected, incurred_factor)
      round: $round
      show: $amount_places
  totals:
    row: { $origin: total }
    sum: [paid_to_date, incurred_to_date, paid, incurred, $leaning]
    formulas: { case_outstanding: { formula: sum(case_outstanding), optional: yes } }

method-weights:
  title: Weights of the methods
  page: Selected ultimate losses
  keys: [$by, $origin, recency, method]
  rows:
    from: ultimates-by-method
    each:
      recency: recency(ultimates_by_method.$origin)
      method: [paid, incurred, case_outstanding, $leaning]
  layout: grid
  heads: heading
  split: [$by]
  columns:
    heading:
      print: no
      formula: >
        if(method = "paid", "Paid", method = "incurred", "Incurred", method = "case_outstanding", "Case outstanding",
        method = "expected", "Expected", method = "paid_bf", "Paid BF", method = "incurred_bf", "Incurred BF",
        method = "paid_benktander", "Paid Benktander", "Incurred Benktander")
    weight: { formula: "first_known($own_weight, 0)", unit: percent, show: 3 }

selected-ultimates:
  title: Selected ultimate losses
  page: Selected ultimate losses
  keys: [$by, $origin]
  rows: ultimates-by-method
  layout: lines
  split: [$by]
  columns:
    weighted:
      only_if: $selected
      title: Weighted average of the methods
      says: $in_words
      formula: $average
      round: $round
      show: $amount_places
    ultimate:
      title: Selected ultimate losses
      says: { if: $selected, then: "{$selected} where there is one; otherwise {weighted}.", else: $in_words }
      formula: { if: $selected, then: "first_known($selected, weighted)", else: $average }
      round: $round
      show: $amount_places
    ibnr: { title: Incurred but not reported, formula: ultimate - ultimates_by_method.incurred_to_date, show: $amount_places }
    ldf:
      title: Implied incurred factor to ultimate
      formula: ultimate / ultimates_by_method.incurred_to_date
      when: ultimates_by_method.incurred_to_date <> 0
      round: $round_factors
      show: $show
  totals:
    row: { $origin: total }
    sum: [{ if: $selected, then: weighted }, ultimate, ibnr]

checked:
  only_if: $expected
  use: expected-losses-checks
  with:
    { rows: ultimates-by-method, by: $by, origin: $origin, at: { if: $varies, then: none, else: $loss_ratio }, age: $developed.months_old,
      expected: ultimates_by_method.expected, chain_ladder: ultimates_by_method.incurred }

checks:
  The weights of each origin add up to 100%:
    level: error
    keys: [$by, $origin]
    rows: method-weights
    holds: abs(sum(method_weights.weight) - 1) <= 0.5%
    message: >
      the weights of the methods for {{ $origin }} add up to {{ round(100 * sum(method_weights.weight), 1) }}%. Make them
      100%. $methods. A weight that names no $origin counts in all of them, unless one gives it as 0%
  The paid losses are not above the incurred:
    keys: [$by]
    rows: ultimates-by-method
    holds: sum(ultimates_by_method.paid_to_date) <= sum(ultimates_by_method.incurred_to_date)
    message: the paid losses are above the incurred ones in total. Check that the two are not swapped, and are in the same unit
