about: >
  The provision for modeled catastrophes: the models' average annual losses on the policies in force, blended, loaded for
  claim expense and trended, over those policies' exposure or premium. Leave the same perils out of the experience.

parameters:
  rows: { about: "The table that lists the models, keyed by the segments and the model", finds: catastrophe_models }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  model: { about: "The key that names a model. The models are averaged, not added", default: model }
  losses: { about: A model's average annual losses, kind: amount, range: [0, none], default: $rows.modeled_losses }
  weight: { about: "Its weight. With none, the models count alike", kind: share, pick: yes, finds: selections.model_weight, default: none }
  lae:
    about: Claim expense on catastrophe losses, as a share of them
    kind: ratio
    range: [0%, 50%]
    finds: [selections.catastrophe_lae_ratio, selections.ulae_ratio]
  premium: { about: "The premium of the policies in force, at current rates, for a ratio to premium", kind: amount, finds: selections.premium_in_force, default: none }
  exposure:
    about: Or else their exposure, for an amount for each exposure
    kind: amount
    finds: selections.exposure_in_force
    default: refuse("give the premium or the exposure of the policies that were modeled")
  trend:
    about: The annual growth of the provision. For each exposure, that is the growth in the amount of insurance
    kind: change
    finds: [selections.catastrophe_trend, $usual_trend, $other_trend]
    default: none
  in_force_date:
    about: For a trend, the date at which those policies were in force
    kind: date
    finds: selections.in_force_date
    default: refuse("a trend in modeled losses needs in_force_date, the date at which the policies were in force")
  effective_date:
    about: For a trend, the day on which the new rates take effect
    kind: date
    finds: [defaults.effective_date, selections.effective_date]
    default: refuse("a trend in modeled losses needs effective_date")
  term: { about: The policy term in months, kind: months, finds: [defaults.term, selections.policy_term_months], default: 12 }
  months_in_effect: { about: How long the new rates will be used, kind: months, finds: [defaults.months_in_effect, selections.months_in_effect], default: 12 }
  round_years: { about: Decimal places of the years of trend, finds: defaults.round.years, default: none }
  round_factors: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  round_amounts: { about: Decimal places of the losses, finds: defaults.round.amounts, default: none }
  round: { about: Decimal places of the provision, finds: $usual_round, default: none }

locals:
  # Growth in the amount of insurance raises premium too, so it leaves a ratio to premium as it is.
  usual_trend: { if: $premium, then: none, else: selections.amount_of_insurance_trend }
  other_trend: { if: $premium, then: none, else: selections.exposure_trend }
  usual_round: { if: $premium, then: defaults.round.ratios, else: defaults.round.per_exposure }
  dollars: { round: $round_amounts, show: 0, unit: dollars }
  factor: { round: $round_factors, show: { if: $round_factors, then: $round_factors, else: 4 }, unused: 1 }
  in_force: { if: $premium, then: premium, else: exposure }
  latest_year: latest(experience.earned_$in_force)

modeled-losses:
  title: Modeled average annual losses
  page: Modeled catastrophes
  keys: [$by, $model]
  rows: $rows
  split: [$by]
  columns:
    losses: { title: Average annual losses, formula: $losses, $dollars: }
    weight: { only_if: $weight, formula: $weight }
  totals:
    row: { $model: blended }
    formulas:
      losses: { if: $weight, then: "weighted_mean(losses, weight)", else: mean(losses) }

modeled-catastrophes:
  title: Provision for modeled catastrophes
  page: Modeled catastrophes
  keys: [$by]
  rows: { if: $by, then: modeled-losses }
  layout: lines
  columns:
    losses: { title: Blended average annual losses, formula: 'modeled_losses.losses[$model = "blended"]', $dollars: }
    lae_factor: { title: Factor for claim expense, formula: 1 + $lae, $factor: }
    trend_years:
      only_if: $trend
      title: Years to the average accident date under the new rates
      says: The months from {$in_force_date} to {$effective_date}, plus half the months in effect ({$months_in_effect}) and half the months of a policy ({$term}), over 12.
      formula: (months_between($in_force_date, $effective_date) + ($months_in_effect + $term) / 2) / 12
      round: $round_years
      show: { if: $round_years, then: $round_years, else: 4 }
    trend_factor: { only_if: $trend, formula: "trend_factor($trend, trend_years)", $factor: }
    projected_losses:
      title: Losses and LAE, projected
      formula: { if: $trend, then: losses * lae_factor * trend_factor, else: losses * lae_factor }
      $dollars:
    premium: { only_if: $premium, title: Premium in force, formula: $premium, show: 0, unit: dollars }
    exposure: { unless: $premium, title: Exposure in force, formula: $exposure }
    provision:
      title: { if: $premium, then: Provision as a ratio to premium, else: Provision for each exposure }
      formula: projected_losses / $in_force
      round: $round
      show: { if: $round, then: $round, else: { if: $premium, then: 4, else: 2 } }
      unit: { if: $premium, then: percent, else: dollars }

checks:
  The model weights sum to 1:
    only_if: $weight
    keys: [$by]
    rows: modeled-losses
    holds: sum(modeled_losses.weight) = 1
    message: the weights of the models come to {{ sum(modeled_losses.weight) }}. Make them add up to 100%
  The rows are models, not perils:
    rows: modeled-losses
    holds: not(mentions($model, "earthquake", "wildfire", "flood", "tornado", "hail", "winter storm", "convective storm")) or count(modeled_losses.losses, over = $model) = 1
    at: $losses
    message: '"{{ $model }}" looks like a peril, but the rows are averaged as models of the same perils. Add up the perils of each model'
  The policies were in force before the new rates:
    only_if: $trend
    rows: modeled-catastrophes
    holds: modeled_catastrophes.trend_years > 0 and modeled_catastrophes.trend_years < 8
    at: $in_force_date
    message: the modeled losses are trended for {{ modeled_catastrophes.trend_years }} years. Check the date at which the policies were in force
  The models are of one size:
    rows: modeled-losses
    holds: $losses * 20 >= max($losses, over = $model)
    at: $losses
    message: model {{ $model }} gives {{ $losses }}, and another gives {{ max($losses, over = $model) }}. Check that they are in the same units
  What is in force is about one year's $in_force:
    optional: yes
    rows: modeled-catastrophes
    holds: modeled_catastrophes.$in_force >= $latest_year / 2.5 and modeled_catastrophes.$in_force <= $latest_year * 2.5
    at: { if: $premium, then: $premium, else: $exposure }
    message: >-
      the $in_force in force is {{ modeled_catastrophes.$in_force }}, but the latest year of the experience has {{ $latest_year }}.
      Give that of the policies that were modeled, for one year
