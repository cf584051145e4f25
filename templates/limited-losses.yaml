about: >
  Limited average severities, and increased limits factors as their ratios to that at the basic limit. The claims are
  from the ground up, either one by one or in bands of size. Single claims may be cut off at their policy limits.

parameters:
  claims: { about: "The input of claims; for bands, keyed by the segments and above, with claim_count", finds: claim_sizes }
  losses: { about: The amount of a claim or a band, kind: amount, default: $claims.losses }
  banded: { about: Whether its rows are bands of size, kind: switch, default: { if: $policy_limit, then: no, else: yes } }
  up_to: { about: "The upper end of a band, or a blank if it has none", default: $claims.up_to }
  claim: { about: "Where the rows are payments, the keys that name a claim. Its payments are added", default: [] }
  policy_limit: { about: "The limit of each claim's policy, or a blank if it has none", kind: amount, default: none }
  model:
    about: How single claims give the averages
    choices: [average, kaplan_meier, layers, lognormal, pareto, mixed_exponential]
    default: { if: $policy_limit, then: kaplan_meier, else: average }
  components: { about: "How many exponentials are mixed, from 1 to 5", default: 3 }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  limits: { about: "The limits, as a list that may end with the word unlimited. With none, the upper ends of the bands", default: none }
  basic_limit: { about: "The limit whose factor is 1. With none, the lowest", kind: amount, finds: selections.basic_limit, default: none }
  round: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  round_severities: { about: Decimal places of the average severities, finds: defaults.round.per_exposure, default: none }
  show: { about: Decimal places that the factors show, default: { if: $round, then: $round, else: 4 } }

locals:
  size: { if: $claim, then: claim_totals.losses, else: $losses }
  bound: { if: [$claim, $policy_limit], then: claim_totals.policy_limit, else: $policy_limit }
  capped: { if: $limits mentions unlimited, then: 'if(limit = "unlimited", $size, min($size, limit))', else: "min($size, limit)" }
  reaches: if(known($bound), limit <> "unlimited" and $bound >= limit, yes) # the claim's policy covers the whole layer
  curve: { if: $model = lognormal, then: yes, else: { if: $model = pareto, then: yes, else: { if: $model = mixed_exponential, then: yes, else: no } } }
  severity:
    - { if: $model = average, then: limited_losses / claim_count }
    - { if: $model = kaplan_meier, then: "kaplan_meier_mean(limit, $size, $bound)" }
    - { if: $model = layers, then: "running_sum(layer_severity, over = limit)" }
    - { if: $model = lognormal, then: "lognormal_limited_mean(limit, severity_curve.mu, severity_curve.sigma)" }
    - { if: $model = pareto, then: "pareto_limited_mean(limit, severity_curve.alpha, severity_curve.theta)" }
    - { if: $model = mixed_exponential, then: "sum(severity_components.weight * exponential_limited_mean(limit, severity_components.mean))" }

claim-totals:
  only_if: $claim
  print: no
  keys: [$by, $claim]
  rows: $claims
  columns:
    losses: { title: Losses of the claim, formula: sum($losses) }
    policy_limit: { only_if: $policy_limit, formula: max($policy_limit), optional: yes }

severity-curve:
  only_if: $curve
  title: Fitted curve of claim size
  keys: [$by]
  rows: { if: $by, then: $claims }
  layout: lines
  columns:
    mu: { only_if: $model = lognormal, formula: 'fitted_parameter($model, "mu", $size, $bound)', show: 6 }
    sigma: { only_if: $model = lognormal, formula: 'fitted_parameter($model, "sigma", $size, $bound)', show: 6 }
    alpha: { only_if: $model = pareto, formula: 'fitted_parameter($model, "alpha", $size, $bound)', show: 6 }
    theta: { only_if: $model = pareto, formula: 'fitted_parameter($model, "theta", $size, $bound)', show: 2, unit: dollars }
    log_likelihood:
      formula: fitted_parameter($model, "log_likelihood", $size, $bound, $components)
      says: The sum of the logarithms of the claims' likelihoods under the curve
      show: 2

severity-components:
  only_if: $model = mixed_exponential
  title: Components of the mixed exponential curve
  keys: [$by, component]
  rows: { from: [{ if: $by, then: $claims }], each: { component: "range(1, $components)" } }
  split: [$by]
  columns:
    weight: { formula: 'fitted_parameter($model, "weight_" & component, $size, $bound, $components)', show: 6 }
    mean: { formula: 'fitted_parameter($model, "mean_" & component, $size, $bound, $components)', show: 2, unit: dollars }

increased-limits:
  title: Limited losses and increased limits factors
  keys: [$by, limit]
  rows:
    - { only_if: $limits, from: [{ if: $by, then: $claims }], each: { limit: [$limits] } }
    - { unless: $limits, from: closed-bands, each: { limit: closed_bands.up_to } }
  split: [$by]
  columns:
    claim_count:
      title: Claims
      formula: { if: $banded, then: sum($claims.claim_count), else: count($size) }
    layer_bottom: { only_if: $model = layers, title: Bottom of the layer, formula: "first_known(previous(limit, over = limit), 0)", show: 0, unit: dollars }
    layer_claims:
      only_if: $model = layers
      title: Claims on policies that cover the layer
      formula: count($size, where = $reaches)
      says: The number of claims whose policy limit is at least the top of the layer
    layer_losses:
      only_if: $model = layers
      title: Their losses in the layer
      formula: if(layer_claims > 0, sum($capped - min($size, layer_bottom), where = $reaches), refuse("no claim's policy covers this layer"))
      says: The part of each of those claims that lies between the bottom and the top of the layer, added up
      show: 0
      unit: dollars
    layer_severity: { only_if: $model = layers, title: Average in the layer, formula: layer_losses / layer_claims, round: $round_severities, show: 2, unit: dollars }
    limited_losses:
      formula:
        if: $model = average
        then: { if: $banded, then: "limited_losses(limit, $claims.above, $up_to, $claims.claim_count, $losses)", else: sum($capped) }
        else: limited_average_severity * claim_count
      show: 0
      unit: dollars
    limited_average_severity:
      formula: ${severity}
      round: $round_severities
      show: 2
      unit: dollars
    increased_limit_factor:
      title: Increased limits factor
      formula:
        if: $basic_limit
        then: limited_average_severity / limited_average_severity[limit = $basic_limit]
        else: limited_average_severity / earliest(limited_average_severity, over = limit)
      round: $round
      show: $show

closed-bands:
  only_if: $banded
  print: no
  keys: [$by, above]
  rows: { from: $claims, where: known($up_to) }
  columns:
    up_to: $up_to

assertions:
  No loss is negative:
    rows: { if: $claim, then: claim-totals, else: $claims }
    holds: $size >= 0
  The average claim of each band lies within it:
    only_if: $banded
    rows: { from: $claims, where: $claims.claim_count <> 0 or $losses <> 0 }
    holds: $losses >= $claims.above * $claims.claim_count and first_known($losses <= $up_to * $claims.claim_count, yes)
  The bands do not overlap:
    only_if: $banded
    rows: { from: $claims, where: "known(next($claims.above, over = above))" }
    holds: first_known($up_to <= next($claims.above, over = above), no)

checks:
  Bands of size are averaged as they stand:
    only_if: $banded
    unless: $model = average
    level: error
    holds: "no"
    message: a model needs a row for each claim, and these are bands. Give the claims one by one, or remove the model
  No claim is above its policy limit:
    only_if: $policy_limit
    rows: { if: $claim, then: claim-totals, else: $claims }
    holds: $size <= $bound
    at: $size
    message: this claim of {{ $size }} is above its policy limit of {{ $bound }}, and is taken as cut off there. Check that it excludes claim expense, and that the units agree
  Each row is one claim:
    only_if: $claims has key claim_id
    unless: [$claim, $banded]
    rows: $claims
    keys: [$by, claim_id]
    optional: yes
    holds: count($losses) = 1
    message: 'claim {{ claim_id }} has several rows, which are taken as separate claims. To add them, give the template "claim: claim_id"'
  No band is missing:
    only_if: $banded
    rows: $claims
    holds: next($claims.above, over = above) - $up_to <= 1
    at: $up_to
    message: there is no band from {{ $up_to }} to {{ next($claims.above, over = above) }}. Add it, with zeros if it has no claims
  Some claim is below the highest limit:
    only_if: $limits
    unless: $limits mentions unlimited
    keys: [$by]
    rows: increased-limits
    holds: latest(increased_limits.limited_average_severity) < 99% * max(increased_limits.limit)
    message: nearly every claim is above the highest limit of {{ max(increased_limits.limit) }}. Give the limits in the same units as the losses
  Some claim reaches each layer:
    only_if: $model = layers
    rows: increased-limits
    holds: increased_limits.layer_losses > 0
    message: >-
      no claim on a policy that covers the layer from {{ increased_limits.layer_bottom }} to {{ limit }} reaches it, so the layer costs
      nothing. To price it, fit a curve, such as the model lognormal
  The claims are not cut off at policy limits:
    unless: [$banded, $policy_limit]
    rows: increased-limits
    holds: >
      not(known(next(limit, over = limit))) or count($size, where = $size = limit) < max(3, 5% * increased_limits.claim_count)
    message: >-
      {{ count($size, where = $size = limit) }} claims are exactly {{ limit }}, as if they were cut off at a policy limit. That would make the
      factors above it too low. Give each claim's limit, with --policy-limit (policy_limit in a filing)
