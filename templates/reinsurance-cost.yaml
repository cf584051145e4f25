about: >
  The net cost of a catastrophe reinsurance program, layer by layer: the premium that the reinsurers can expect, less the
  losses that they can expect to pay. Given each layer's shares of premium and losses, it also shares the net cost out.

parameters:
  layers:
    about: The input keyed by layer, with attachment, limit, rate_on_line, expected_reinstatement_premium and expected_ceded_losses
  by:
    about: The keys that tell one program from another
    default: []
  round:
    about: Decimal places of the deposit premium
    default: none
  shares:
    about: The input with premium_share and ceded_loss_share, keyed by layer and shared_by
    default: none
  shared_by:
    about: The keys among which a layer is shared
    default: [territory]
  program:
    about: Which program the shares describe, if there are keys in by, as in [coverage = "wind"]
    default: []
  share_places:
    about: Decimal places to which the shares are given. It sets how nearly they must sum to 1
    default: 3

reinsurance-layer-costs:
  title: Net cost of reinsurance by layer
  keys: [$by, layer]
  rows: $layers
  split: [$by]
  columns:
    attachment: { formula: $layers.attachment, unit: dollars }
    limit: { formula: $layers.limit, unit: dollars }
    rate_on_line: { formula: $layers.rate_on_line, show: 4, unit: percent }
    deposit_premium: { formula: limit * rate_on_line, round: $round, show: 0, unit: dollars }
    expected_reinstatement_premium: { formula: $layers.expected_reinstatement_premium, unit: dollars }
    expected_premium: { formula: deposit_premium + expected_reinstatement_premium, show: 0, unit: dollars }
    expected_ceded_losses: { formula: $layers.expected_ceded_losses, unit: dollars }
    net_cost: { formula: expected_premium - expected_ceded_losses, show: 0, unit: dollars }
  totals:
    row: { layer: total }
    sum: [limit, deposit_premium, expected_reinstatement_premium, expected_premium, expected_ceded_losses, net_cost]

reinsurance-margin-shares:
  only_if: $shares
  title: Shares of each layer's net cost
  keys: [layer, $shared_by]
  rows: $shares
  split: [layer]
  columns:
    premium_share: { title: Share of premium, formula: $shares.premium_share, show: $share_places, unit: percent }
    ceded_loss_share: { title: Share of ceded losses, formula: $shares.ceded_loss_share, show: $share_places, unit: percent }
    premium:
      title: Expected premium
      formula: premium_share * reinsurance_layer_costs.expected_premium[$program]
      show: 0
      unit: dollars
    ceded_losses:
      title: Expected ceded losses
      formula: ceded_loss_share * reinsurance_layer_costs.expected_ceded_losses[$program]
      show: 0
      unit: dollars
    margin_share:
      title: Share of net cost
      formula: (premium - ceded_losses) / reinsurance_layer_costs.net_cost[$program]
      show: $share_places
      unit: percent

assertions:
  No reinsurance layer overlaps the one below it:
    rows: $layers
    holds: $layers.attachment >= first_known(previous($layers.attachment + $layers.limit, over = layer), 0)
  The shares of each reinsurance layer sum to 1, within their rounding:
    only_if: $shares
    keys: [layer]
    rows: $shares
    holds: >
      max(abs(sum($shares.premium_share) - 1), abs(sum($shares.ceded_loss_share) - 1))
      <= count($shares.premium_share) * 0.5 / 10 ^ $share_places
