section: Reinsurance and assessment risk

inputs:
  reinsurance_layers:
    title: Reinsurance program
    file: inputs/reinsurance-layers.csv
    keys: [coverage, layer]
  reinsurance_layer_shares:
    title: Modeled shares of each layer
    file: inputs/reinsurance-layer-shares.csv
    keys: [layer, peril, territory]
  reinsurance_territory_forms:
    title: Net cost by territory and form
    file: inputs/reinsurance-territory-forms.csv
    keys: [territory, form]
  assessment_layers:
    title: Layers of the Beach and FAIR plans
    file: inputs/assessment-layers.csv
    keys: [plan, layer]
  assessment_residential_losses:
    title: Residential losses by layer
    file: inputs/assessment-residential-losses.csv
    keys: [plan, layer]
  assessment_industry_premium:
    title: Industry residential premium
    file: inputs/assessment-industry-premium.csv
    keys: [segment]

selections:
  profit_multiple_coefficient:
    value: 0.12591
    why: From a fit to catastrophe bond prices
    remark: The bond data are not given
    source: Exhibit RB-11, page 2
  profit_multiple_exponent:
    value: -0.76195
    why: From the same fit as the coefficient
    source: Exhibit RB-11, page 2
  profit_multiple_decimals:
    value: 2
    remark: Not stated; inferred from the printed figures that follow from it
    source: Exhibit RB-11
  fair_residential_share:
    title: Residential share of the FAIR Plan
    value: 70%
    why: Residential premium as a share of the FAIR Plan's assessment base
    source: Exhibit RB-11, page 10

reinsurance:
  use: reinsurance-cost
  with:
    layers: reinsurance_layers
    by: [coverage]
    shares: reinsurance_layer_shares
    shared_by: [peril, territory]
    program: [coverage = "homeowners"]
  exhibits:
    reinsurance-layer-costs:
      label: Exhibit RB-8B
      note: Amounts are in millions.
    reinsurance-margin-shares:
      label: Exhibit RB-8D
      note: >
        Amounts are in millions. Hurricane losses are shared by territory. The other perils keep the exhibit's
        abbreviations and are statewide.
      columns:
        premium: { show: 3 }
        ceded_losses: { show: 3 }

reinsurance-territory-totals:
  title: Net cost of reinsurance by territory and form
  label: Exhibit RB-8E
  keys: [territory, form]
  rows: reinsurance_territory_forms
  layout: grid
  columns:
    net_cost: { formula: net_cost, unit: dollars }
  totals:
    - { row: { form: total }, sum: [net_cost] }
    - { row: { territory: total }, sum: [net_cost] }
    - { row: { territory: total, form: total }, sum: [net_cost] }

assessments:
  use: assessment-risk
  with:
    layers: assessment_layers
    premium: assessment_industry_premium
    coefficient: profit_multiple_coefficient
    exponent: profit_multiple_exponent
    round: profit_multiple_decimals
    residential_share: if(plan = "fair", fair_residential_share, 100%)
    layer_losses: first_known(assessment_residential_losses.residential_losses_millions, layer_width_millions)
  label: Exhibit RB-11, page 10
  page: Compensation for assessment risk
  exhibits:
    assessment-funding:
      label: Exhibit RB-11, pages 4 and 8
      page: none
      note: Amounts are in millions of dollars. The Beach Plan's losses are residential only; the FAIR Plan's are of all kinds.
    assessment-layer-costs: { label: "Exhibit RB-11, pages 3, 5, 7 and 9", page: none }

assertions:
  The territories share the net cost that the testimony gives, to half a dollar each: >
    abs(sum(reinsurance_territory_forms.net_cost) - sum(reinsurance_expected_premium - reinsurance_expected_ceded_losses))
    <= 0.5 * count(reinsurance_territory_forms.net_cost)
  The layers come to the premium that the testimony gives, to a million each:
    rows: reinsurance_expected_premium
    holds: >
      abs(sum(reinsurance_layer_costs.expected_premium) - reinsurance_expected_premium / 1000000)
      <= count(reinsurance_layer_costs.expected_premium)
