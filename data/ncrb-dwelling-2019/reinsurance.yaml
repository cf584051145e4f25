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
    value: 0.10314
    why: From a fit to catastrophe bond prices
    remark: The bond data are not given
    source: Exhibit RB-15, page 1
  profit_multiple_exponent:
    value: -0.77999
    why: From the same fit as the coefficient
    source: Exhibit RB-15, page 1

reinsurance:
  use: reinsurance-cost
  with:
    layers: reinsurance_layers
    by: [coverage]
    round: 0
    shares: reinsurance_layer_shares
    shared_by: [peril, territory]
    program: [coverage = "ec"]
  exhibits:
    reinsurance-layer-costs: { label: Exhibit RB-10 }
    reinsurance-margin-shares:
      label: Exhibit RB-12
      note: Hurricane (hu) is shared by territory. The other perils keep the exhibit's abbreviations and are statewide.

assessments:
  use: assessment-risk
  with:
    layers: assessment_layers
    premium: assessment_industry_premium
    coefficient: profit_multiple_coefficient
    exponent: profit_multiple_exponent
    round: 2
    layer_losses: assessment_residential_losses.residential_losses_millions
  exhibits:
    assessment-funding:
      label: Exhibit RB-15, pages 4 and 8
      columns:
        losses_millions: { title: Residential losses }
    assessment-layer-costs: { label: "Exhibit RB-15, pages 3, 5, 7 and 9" }
    assessment-residential-cost:
      label: Exhibit RB-15, page 10
      page: Compensation for assessment risk
      note: Amounts are in millions of dollars. The expected losses of both plans are residential already.
    assessment-provision: { label: "Exhibit RB-15, page 10", page: Compensation for assessment risk }
