format: 1
title: North Carolina Rate Bureau, dwelling fire and extended coverage

editions:
  "2012": { about: "From 1 May 2012. Extended coverage and vandalism only, under the older territory codes" }
  2019_present: { about: In force at the filing of 14 August 2019 }
  2020_filed: { about: Proposed for 1 July 2020, based_on: 2019_present }

selections:
  base_deductible: { by: edition, value: { "2012": 250 }, default: 500 }
  has_fire_rates: { by: edition, value: { "2012": no }, default: yes }
  revised_in_2020:
    by: edition
    value: { "2012": no, 2019_present: no }
    default: yes
    why: From 2020 the key premiums follow from base_rates, and the building's age counts

tables:
  constants: { keys: name }
  territories: { keys: [edition, territory] }
  base_rates: { keys: [edition, territory, peril, coverage] }
  fire_key_premiums: { keys: [territory, coverage, protection_class, construction] }
  ec_key_premiums: { keys: [edition, territory, coverage, construction, form] }
  ec_construction_relativities: { keys: construction }
  ec_form_relativities: { keys: [region, form] }
  seasonal_factors: { keys: [edition, territory, coverage, form] }
  key_factors: { keys: [edition, peril, coverage], interpolate: limit }
  key_factor_extension: { keys: [edition, peril, coverage] }
  age_of_construction: { keys: age }
  protective_devices: { keys: device }
  wind_exclusion_credits: { keys: [edition, territory, construction, coverage] }
  wind_mitigation_credits: { keys: [edition, territory, construction, coverage, feature] }
  deductible_factors:
    keys: [edition, peril, region, coverage, kind, wind_deductible, all_perils_deductible]
    blank_means_any: wind_deductible
    band: limit
  vandalism_rates: { keys: status }
  first_loss_factors: { interpolate: percent_of_value }

calculations:
  dwelling:
    title: Annual premium for one dwelling
    inputs:
      territory: text
      form: { one_of: [DP1, DP2, DP3] }
      construction: { one_of: [F, M, MH, any], default: any, about: "Frame, masonry or mobile home. Only 2012 has any" }
      protection_class: { optional: yes }
      coverage_a: { title: "Coverage A, building", type: number, default: 0 }
      coverage_c: { title: "Coverage C, contents", type: number, default: 0 }
      age: { type: whole, optional: yes, about: Years since it was completed or first lived in }
      deductible: { type: number, otherwise: base_deductible }
      protective_device: { default: none }
      seasonal: { type: yes/no, default: no }
      extended_coverage: { type: yes/no, default: yes }
      vandalism: { one_of: [none, "no", standard, seasonal, vacant, under_construction], default: none }
      wind_excluded: { type: yes/no, default: no }
      mitigation: { default: none }
      wind_deductible_kind:
        one_of: [none, wind_percent, wind_fixed, named_storm_percent, named_storm_fixed]
        default: none
      wind_deductible: { type: number, default: 0, about: "Dollars, or points of coverage A: 2 is 2%" }
      nciua_area: { title: In the wind pool's area, type: yes/no, default: no }

    refuse:
      - when: not(has_building or has_contents)
        because: there is neither coverage A nor coverage C
      - when: mobile_home and form = "DP3"
        because: DP3 is not written on a mobile home
      - when: form <> "DP1" and (has_vandalism or not(extended_coverage))
        because: DP2 and DP3 always include extended coverage and vandalism
      - when: region = "inland" and (wind_excluded or mitigated or named_storm or nciua_area)
        because: wind exclusion, mitigation, named storm deductibles and the wind pool are for coastal territories only
      - when: mitigated and (wind_excluded or mobile_home or not(has_building))
        because: a mitigation credit needs wind cover and coverage A, and is not given to a mobile home
      - when: wind_deductible > 0 and not(has_wind_deductible)
        because: a wind deductible needs its wind_deductible_kind
      - when: has_wind_deductible and (wind_excluded or not(extended_coverage) or not(has_building))
        because: a wind deductible needs wind cover, extended coverage and coverage A
      - when: has_wind_deductible and wind_deductible_dollars <= deductible
        because: a wind deductible must exceed the all-perils deductible

    steps:
      region: territories.region
      has_building: coverage_a > 0
      has_contents: coverage_c > 0
      mobile_home: construction = "MH"
      mitigated: mitigation <> "none"
      has_vandalism: not(one_of(vandalism, "none", "no"))
      has_wind_deductible: wind_deductible_kind <> "none"
      named_storm: one_of(wind_deductible_kind, "named_storm_percent", "named_storm_fixed")
      wind_deductible_dollars:
        cases:
          one_of(wind_deductible_kind, "wind_fixed", "named_storm_fixed"): wind_deductible
          otherwise: wind_deductible / 100 * coverage_a

      perils:
        title: Factors by peril
        for_each: { peril: [fire, ec], coverage: [A, C] }
        steps:
          insured: if(coverage = "A", has_building, has_contents)
          amount: if(coverage = "A", coverage_a, coverage_c)
          last_limit: max(key_factors.limit)
          key_factor: # Rule 301
            cases:
              amount <= last_limit: key_factors.factor[limit = max(amount, 1000)]
              otherwise: key_factors.factor[limit = last_limit] + (amount - last_limit) / 1000 * key_factor_extension.per_1000
          age_factor: if(revised_in_2020 and coverage = "A", age_of_construction.{peril}[age = min(age, 25)], 1)
          all_perils_factor: # Rule 406
            cases:
              deductible = base_deductible: 1
              otherwise: >-
                deductible_factors.factor[kind = "all_perils", wind_deductible = "any", all_perils_deductible = deductible, limit = coverage_a]

      fire:
        for_each: { peril: fire, coverage: [A, C] }
        steps:
          present_key_premium: fire_key_premiums.key_premium[construction = if(mobile_home, "F", construction)]
          key_premium:
            cases:
              revised_in_2020: base_rates.base_rate * present_key_premium / base_rates.base_rate[edition = "2019_present"]
              otherwise: present_key_premium
            round: 0
          base_premium: { formula: key_premium * perils.key_factor, round: 0 }
          after_mobile_home: # Rules 404 and 305
            cases:
              not(mobile_home): base_premium
              form = "DP2": round(base_premium * constants.mobile_home_fire_factor) * constants.mobile_home_acv_factor
              otherwise: base_premium * constants.mobile_home_fire_factor
            round: 0
          after_age: { formula: after_mobile_home * perils.age_factor, round: 0 }
          device_factor: # Rule 408
            cases:
              protective_device = "none": 1
              mobile_home: protective_devices.mobile_home_factor[device = protective_device]
              otherwise: protective_devices.dwelling_factor[device = protective_device]
          before_deductible: { formula: after_age * device_factor, round: 0 }
          covered: has_fire_rates and perils.insured
          premium: { formula: "if(covered, before_deductible * perils.all_perils_factor, 0)", round: 0 }

      ec:
        title: Extended coverage
        for_each: { peril: ec, coverage: [A, C] }
        steps:
          seasonal_form: seasonal and form <> "DP1"
          key_form: if(seasonal_form, "DP1", form)
          listed_key_premium:
            cases:
              revised_in_2020: >-
                round(base_rates.base_rate * ec_construction_relativities.relativity)
                * ec_form_relativities.relativity[form = key_form]
              otherwise: ec_key_premiums.key_premium[form = key_form]
            round: 0
          key_premium: if(seasonal_form, listed_key_premium * seasonal_factors.factor, listed_key_premium)
          wind_credit: # Rules A3 and A9
            cases:
              wind_excluded: wind_exclusion_credits.credit
              mitigated: wind_mitigation_credits.credit[feature = mitigation]
              otherwise: 0
          net_key_premium: key_premium - wind_credit
          base_premium: { formula: net_key_premium * perils.key_factor, round: 0 }
          after_mobile_home:
            cases:
              mobile_home and form = "DP2" and edition <> "2012": base_premium * constants.mobile_home_acv_factor
              otherwise: base_premium
            round: 0
          before_deductible: { formula: after_mobile_home * perils.age_factor, round: 0 }
          deductible_factor: # Rule 406
            cases:
              has_wind_deductible: >-
                deductible_factors.factor[kind = wind_deductible_kind, all_perils_deductible = deductible, limit = coverage_a]
              otherwise: perils.all_perils_factor
          credit_is_capped: has_wind_deductible and nciua_area or named_storm and edition = "2012"
          credit_cap: constants.wind_credit_cap_factor * wind_exclusion_credits.credit * perils.key_factor
          covered: extended_coverage and perils.insured
          premium:
            cases:
              not(covered): 0
              credit_is_capped: before_deductible - min((1 - deductible_factor) * before_deductible, credit_cap)
              otherwise: before_deductible * deductible_factor
            round: 0

      vmm: # Rule 302
        title: Vandalism
        for_each: { peril: ec, coverage: [A, C] }
        steps:
          before_deductible: { formula: "perils.amount / 1000 * vandalism_rates.rate_per_1000[status = vandalism]", round: 0 }
          covered: has_vandalism and perils.insured
          premium: { formula: "if(covered, before_deductible * perils.all_perils_factor, 0)", round: 0 }

      fire_a: fire.premium[peril = "fire", coverage = "A"]
      fire_c: fire.premium[peril = "fire", coverage = "C"]
      ec_a: { title: Extended coverage A, formula: 'ec.premium[peril = "ec", coverage = "A"]' }
      ec_c: { title: Extended coverage C, formula: 'ec.premium[peril = "ec", coverage = "C"]' }
      vmm_a: { title: Vandalism A, formula: 'vmm.premium[peril = "ec", coverage = "A"]' }
      vmm_c: { title: Vandalism C, formula: 'vmm.premium[peril = "ec", coverage = "C"]' }
      subtotal: fire_a + fire_c + ec_a + ec_c + vmm_a + vmm_c
      at_base_deductible: >-
        sum(fire.before_deductible, where = fire.covered) + sum(ec.before_deductible, where = ec.covered)
        + sum(vmm.before_deductible, where = vmm.covered)
      low_deductible: has_fire_rates and deductible < base_deductible and not(has_wind_deductible)
      deductible_top_up: if(low_deductible, max(0, at_base_deductible + constants.low_deductible_minimum_charge - subtotal), 0)
      total: if(has_fire_rates, max(subtotal + deductible_top_up, constants.minimum_premium), subtotal) # Rule 206

    results: [fire_a, ec_a, vmm_a, fire_c, ec_c, vmm_c, deductible_top_up, total]
    annual_premium: total

  rebase:
    title: Filed base rate, from pages A-4 and A-5 of the filing
    inputs:
      present_base_rate: number
      rebasing_factor: { type: number, default: 1 }
      off_balance_factor: { type: number, default: 1 }
      rate_change_factor: { type: number, default: 1 }
    steps:
      filed_base_rate: { formula: present_base_rate * rebasing_factor * rate_change_factor / off_balance_factor, round: 0 }
    results: [filed_base_rate]

  first_loss:
    title: The limit on which to rate a first loss policy, Rule A7
    inputs:
      limit: number
      full_value: number
    steps:
      percent_of_value: { formula: limit / full_value * 100, show: 2 }
      factor: { formula: first_loss_factors.factor, round: 3 }
      rating_limit: { formula: full_value * factor, round: 0 }
    results: [percent_of_value, factor, rating_limit]

  interpolation:
    title: A key factor between two listed limits, Rule 301.B
    inputs:
      limit: number
      lower_limit: number
      lower_factor: number
      upper_limit: number
      upper_factor: number
    refuse:
      - when: limit < lower_limit or limit > upper_limit
        because: the limit is not between the lower and the upper one
    steps:
      key_factor: lower_factor + (upper_factor - lower_factor) * (limit - lower_limit) / (upper_limit - lower_limit)
    results: [key_factor]

  rental_value:
    title: Monthly limit of fair rental value, Rule 502
    inputs:
      coverage_a: number
      additional_amount: { type: number, default: 0 }
      months_rented: { type: number, min: 1, max: 12 }
    steps:
      amount_insured: 10% * coverage_a + additional_amount
      monthly_limit: { formula: "round_down(amount_insured / months_rented, 2)", show: 2 }
    results: [amount_insured, monthly_limit]
