format: 1
title: North Carolina Rate Bureau, homeowners, from 1 June 2015

tables:
  constants: { keys: name }
  base_class_premiums: { keys: [territory, form] }
  wind_exclusion_credits: { keys: [territory, form_group] }
  wind_mitigation_credits: { keys: [territory, feature] }
  ordinance_or_law: { keys: total_percent }
  wind_fixed_deductibles: { keys: [wind_deductible, all_perils_deductible], band: coverage_a }
  named_storm_deductibles: { keys: [percent, all_perils_deductible, form_group] }
  age_of_dwelling: { band: age }
  additional_amounts: { keys: option }
  loss_settlement: { keys: [option, percent_of_replacement] }

calculations:
  homeowners:
    title: Annual premium for one home
    inputs:
      form: { one_of: [HO2, HO3, HO4, HO5, HO6, HO7, HO8] }
      territory: { optional: yes }
      coverage_a: { title: Coverage A, type: number, default: 0 }
      coverage_c: { title: Coverage C, type: number, default: 0 }
      key_factor: { type: number, about: "The source has no key factors, so the book gives them" }
      key_premium: { type: number, otherwise: base_class_premiums.premium }
      wind_excluded: { type: yes/no, default: no }
      wind_exclusion_credit: { type: number, otherwise: wind_exclusion_credits.credit }
      mitigation: { default: none }
      ordinance_total_percent: { type: whole, default: 0, about: "In points: 25, 50, 75 and so on" }
      deductible: { type: number, optional: yes, about: "All perils. It only picks a wind deductible's factor" }
      wind_deductible_kind: { one_of: [none, wind_fixed, named_storm_percent], default: none }
      wind_deductible: { type: number, default: 0, about: "Dollars, or points: 2 is 2%" }
      nciua_area: { title: In the wind pool's area, type: yes/no, default: no }
      age: { type: whole, optional: yes, about: "Completed years. Without it, there is no credit" }
      additional_amount: { default: none }

    refuse:
      - when: form_group <> "owners" and (mitigated or ordinance_total_percent > 0 or additional_amount <> "none"
          or wind_deductible_kind = "wind_fixed")
        because: mitigation, ordinance or law, additional amounts and fixed wind deductibles are rated for owners' forms only
      - when: coverage_a = 0 and (ordinance_total_percent > 0 or wind_deductible_kind = "wind_fixed")
        because: ordinance or law and a fixed wind deductible need coverage_a
      - when: wind_excluded and (mitigated or has_wind_deductible)
        because: with wind excluded there is no mitigation credit and no wind deductible
      - when: (wind_excluded and known(territory) or mitigated or named_storm) and not(coastal)
        because: wind exclusion, mitigation and named storm deductibles are for territories 110 to 160 only
      - when: wind_deductible > 0 and not(has_wind_deductible)
        because: a wind deductible needs its wind_deductible_kind
      - when: named_storm and wind_deductible / 100 * max(coverage_a, coverage_c) <= deductible
        because: a named storm deductible must exceed the all-perils deductible
      - when: mod(ordinance_total_percent, 25) <> 0
        because: ordinance or law is rated in steps of 25 points
      - when: net_key_premium < 0
        because: the wind credit is more than the key premium

    steps:
      form_group: if(one_of(form, "HO4", "HO6"), form, "owners")
      coastal: one_of(territory, 110, 120, 130, 140, 150, 160)
      mitigated: mitigation <> "none"
      has_wind_deductible: wind_deductible_kind <> "none"
      named_storm: wind_deductible_kind = "named_storm_percent"
      wind_credit: # Rules A3 and A9
        cases:
          wind_excluded: wind_exclusion_credit
          mitigated: wind_mitigation_credits.credit[feature = mitigation]
          otherwise: 0
      net_key_premium: key_premium - wind_credit
      at_amount: { formula: net_key_premium * key_factor, round: 0 }
      total_percent: min(ordinance_total_percent, 100)
      further_steps: (ordinance_total_percent - total_percent) / 25
      ordinance_factor: # Rule 303
        cases:
          ordinance_total_percent = 0: 1
          coverage_a >= 60000 and coverage_a <= 140000: >-
            ordinance_or_law.factor_60000_to_140000 + further_steps * constants.ordinance_step_60000_to_140000
          otherwise: ordinance_or_law.factor_other + further_steps * constants.ordinance_step_other
      base_premium: { formula: at_amount * ordinance_factor, round: 0 }
      deductible_factor: # Rule 406
        cases:
          named_storm: named_storm_deductibles.factor[percent = wind_deductible, all_perils_deductible = deductible]
          has_wind_deductible: wind_fixed_deductibles.factor[all_perils_deductible = deductible]
          otherwise: 1
      full_credit: (1 - deductible_factor) * base_premium
      deductible_credit:
        cases:
          named_storm or has_wind_deductible and nciua_area: >-
            min(full_credit, constants.wind_credit_cap_factor * wind_exclusion_credit * key_factor)
          otherwise: full_credit
      after_deductible: { formula: base_premium - deductible_credit, round: 0 }
      age_factor: if(form_group = "owners" and known(age), age_of_dwelling.factor, 1) # Rule A5
      after_age: { formula: after_deductible * age_factor, round: 0 }
      additional_factor: if(additional_amount = "none", 1, additional_amounts.factor[option = additional_amount]) # Rule 407
      premium: { formula: after_age * additional_factor, round: 0 }

    results: [net_key_premium, base_premium, premium]
    annual_premium: premium

  loss_settlement_option:
    title: Annual premium for a home insured below its replacement cost, Rule 302
    based_on: homeowners
    inputs:
      option: { one_of: [actual_cash_value, special] }
      percent_of_replacement: { type: whole, about: "Coverage A over the replacement cost, in points: 50 is 50%" }
      key_factor: { type: number, about: "For rating_limit, not for coverage A" }
    refuse:
      - when: form_group <> "owners" or coverage_a = 0
        because: a loss settlement option needs an owners' form and coverage_a
    steps:
      rating_limit: { formula: "round(coverage_a * loss_settlement.limit_factor, -3)", show: 0 }
      at_amount: { formula: round(net_key_premium * key_factor) * loss_settlement.premium_factor, round: 0 }
    results: [rating_limit, net_key_premium, base_premium, premium]
    annual_premium: premium
