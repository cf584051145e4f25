about: >
  Compensation for the risk that a residual market assesses insurers after a catastrophe. Each layer that assessments fund is
  priced as the capital markets would price it, and the cost is spread over the industry's premium. Amounts are in millions.

parameters:
  layers:
    about: >
      The input keyed by plan and layer, with funding (surplus, reinsurance, assessments or surcharges), attachment_millions,
      exhaustion_millions, attachment_probability, exhaustion_probability and expected_losses_millions
  premium:
    about: The input keyed by segment, with the written_premium_millions that bears the cost
  coefficient:
    about: c in the curve of profit multiples, c × probability ^ n
  exponent:
    about: n in that curve
  round:
    about: Decimal places of the profit multiple
    default: none
  residential_share:
    about: The part of a plan's cost that falls on the segments
    default: 100%
  layer_losses:
    about: The losses that a layer pays when it is used up
    default: layer_width_millions

assessment-funding:
  title: Who funds each layer of residual market losses
  note: Amounts are in millions of dollars.
  keys: [plan, layer]
  rows: $layers
  split: [plan]
  columns:
    attachment_millions: { title: From, formula: $layers.attachment_millions, show: 1 }
    exhaustion_millions: { title: To, formula: $layers.exhaustion_millions, show: 1 }
    layer_width_millions: { title: Width, formula: exhaustion_millions - attachment_millions, show: 1 }
    losses_millions: { title: Losses in the layer, formula: $layer_losses, show: 1 }
    funding:
      title: Funded by
      cases:
        one_of($layers.funding, "surplus", "reinsurance", "assessments", "surcharges"): $layers.funding
        otherwise: refuse("funding must be surplus, reinsurance, assessments or surcharges")
    surplus_millions: { title: Surplus, formula: losses_millions, when: funding = "surplus" }
    reinsurance_millions: { title: Reinsurance, formula: losses_millions, when: funding = "reinsurance" }
    assessments_millions: { title: Assessments, formula: losses_millions, when: funding = "assessments" }
    surcharges_millions: { title: Surcharges, formula: losses_millions, when: funding = "surcharges" }
  totals:
    row: { layer: total }
    sum: [losses_millions]
    formulas:
      surplus_millions: sum(first_known(surplus_millions, 0))
      reinsurance_millions: sum(first_known(reinsurance_millions, 0))
      assessments_millions: sum(first_known(assessments_millions, 0))
      surcharges_millions: sum(first_known(surcharges_millions, 0))

assessment-layer-costs:
  title: Cost of bearing residual market assessments
  note: Amounts are in millions of dollars. Insurers are exposed only to the layers that assessments fund.
  keys: [plan, layer]
  rows: $layers
  split: [plan]
  columns:
    funding: { title: Funded by, formula: assessment_funding.funding }
    attachment_probability: { formula: $layers.attachment_probability, unit: percent }
    exhaustion_probability: { formula: $layers.exhaustion_probability, unit: percent }
    profit_multiple:
      formula: power_curve_mean($coefficient, $exponent, exhaustion_probability, attachment_probability)
      round: $round
      show: 2
    expected_losses_millions: { title: Expected losses, formula: $layers.expected_losses_millions, show: 2 }
    exposed_losses_millions: { title: Exposed losses, formula: expected_losses_millions, when: funding = "assessments" }
    cost_millions: { title: Cost, formula: exposed_losses_millions * profit_multiple, when: funding = "assessments", show: 2 }
  totals:
    row: { layer: total }
    sum: [expected_losses_millions]
    formulas:
      exposed_losses_millions: sum(first_known(exposed_losses_millions, 0))
      cost_millions: sum(first_known(cost_millions, 0))

assessment-residential-cost:
  title: Residential part of the cost of assessments
  note: Amounts are in millions of dollars.
  keys: [plan]
  rows: $layers
  columns:
    plan_cost_millions:
      title: Cost of the plan
      formula: assessment_layer_costs.cost_millions[layer = "total"]
      show: 2
    residential_share: { formula: $residential_share, show: 3, unit: percent }
    cost_millions: { title: Residential cost, formula: plan_cost_millions * residential_share, show: 2 }
  totals:
    row: { plan: total }
    sum: [plan_cost_millions, cost_millions]

assessment-provision:
  title: Compensation for assessment risk as a share of premium
  note: Amounts are in millions of dollars.
  keys: [segment]
  rows: $premium
  columns:
    written_premium_millions: { title: Written premium, formula: $premium.written_premium_millions, show: 1 }
    premium_share:
      title: Share of premium
      formula: written_premium_millions / sum(written_premium_millions, over = segment)
      show: 3
      unit: percent
    cost_millions:
      title: Cost
      formula: premium_share * assessment_residential_cost.cost_millions[plan = "total"]
      show: 2
    provision: { formula: cost_millions / written_premium_millions, show: 3, unit: percent }
  totals:
    row: { segment: total }
    sum: [written_premium_millions, premium_share, cost_millions]
    same: [provision]

assertions:
  Each layer of a residual market plan starts where the one below it ends:
    rows: $layers
    holds: attachment_millions = first_known(previous(exhaustion_millions, over = layer), attachment_millions)
  No layer of a residual market plan is likelier to be used up than to be reached:
    rows: $layers
    holds: exhaustion_probability <= attachment_probability and attachment_probability <= 1
