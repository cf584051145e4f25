format: 1
title: North Carolina Rate Bureau, Loss Sensitive Rating Plan

editions:
  2008-09-01: { about: Circular C-08-13. Most of its factors are not published }
  2020-04-01: { about: As filed on 30 August 2019 }

tables:
  constants: { keys: name }
  plan_factors: { keys: edition }
  development_factors: { keys: [edition, valuation] }

calculations:
  lsrp:
    title: Premium at one valuation
    inputs:
      standard_premium: number
      incurred_losses: { type: number, default: 0, about: "Paid and reserved, with no cap on a claim" }
      valuation: { type: whole, min: 1, max: 4, about: "At 18, 30, 42 or 54 months" }
      billed_to_date: { type: number, otherwise: standard_premium }
      # A book may supply the factors that an edition lacks.
      basic_premium_factor: { type: number, otherwise: plan_factors.basic_premium_factor }
      loss_conversion_factor: { type: number, otherwise: plan_factors.loss_conversion_factor }
      development_factor: { type: number, otherwise: development_factors.factor }
      tax_multiplier: { type: number, otherwise: plan_factors.tax_multiplier }
      minimum_premium_factor: { type: number, otherwise: plan_factors.minimum_premium_factor }
      maximum_premium_factor: { type: number, otherwise: plan_factors.maximum_premium_factor }
    steps:
      basic_premium: { formula: standard_premium * basic_premium_factor, show: 2 }
      converted_losses: { formula: incurred_losses * loss_conversion_factor, show: 2 }
      development_premium: { formula: standard_premium * development_factor * loss_conversion_factor, show: 2 }
      unbounded_premium: { formula: (basic_premium + converted_losses + development_premium) * tax_multiplier, show: 2 }
      minimum: standard_premium * minimum_premium_factor
      maximum: standard_premium * maximum_premium_factor
      bound: if(unbounded_premium < minimum, "minimum", unbounded_premium > maximum, "maximum", "none")
      lsrp_premium: { title: Plan premium, formula: "min(max(unbounded_premium, minimum), maximum)", round: 0 }
      additional_or_return: lsrp_premium - standard_premium
      due_now: lsrp_premium - billed_to_date
      deposit: { formula: standard_premium * constants.deposit_share, round: 0 }
    results:
      [basic_premium, converted_losses, development_premium, unbounded_premium, bound, lsrp_premium,
       additional_or_return, due_now, deposit]
    premium: lsrp_premium

  eligibility:
    title: Whether the plan applies, on the terms of 2008
    inputs:
      premium_at_inception: number
      premium_after_change: { type: number, otherwise: premium_at_inception }
      day_of_change: { type: whole, optional: yes }
      peo_or_temporary: { title: Professional employer or temporary staffing, type: yes/no, default: no }
      threshold: { type: number, otherwise: constants.eligibility_threshold_2008 }
    steps:
      deciding_premium:
        cases:
          premium_after_change = premium_at_inception: premium_at_inception
          peo_or_temporary: max(premium_at_inception, premium_after_change)
          day_of_change <= constants.review_window_days: premium_after_change
          otherwise: premium_at_inception
      applies: deciding_premium >= threshold
    results: [applies]
