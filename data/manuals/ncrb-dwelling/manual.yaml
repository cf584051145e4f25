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
  actual_cash_value: { keys: percent_of_replacement }
  ordinance_or_law: { keys: total_percent, across: form }
  automatic_increase: { keys: annual_percent }
  option_rates: { keys: name }
  miscellaneous_fire_rates: { keys: protection_class }
  miscellaneous_ec_rates: { keys: form }
  tree_fire_rates: { keys: protection_class }
  tree_rates: { band: territory }
  earthquake_rates: { keys: [property, zone], across: construction }
  earthquake_deductibles: { keys: percent, across: construction }
  earthquake_zones: { keys: county }
  outdoor_property_rates: { keys: property, band: territory }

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

  endorsed_dwelling:
    title: Annual premium for one dwelling, with actual cash value settlement and optional coverages
    based_on: dwelling
    inputs:
      acv_percent: { title: Actual cash value percent, type: whole, default: 0, about: "Coverage A over the replacement cost: 50 is 50%" }
      ordinance_percent: { type: whole, default: 0, about: "The total amount, in points of coverage A" }
      automatic_increase_percent: { type: whole, default: 0 }
      other_structures: &amount { type: number, default: 0, about: Dollars of insurance beyond what the form gives }
      rental_value: *amount
      living_expense: *amount
      improvements: *amount
      building_items: *amount
      loss_assessment: *amount
      special_coverage: { type: yes/no, default: no, about: "DP 04 65, on improvements and building items" }
      gravemarkers: { type: yes/no, default: no }
      fire_department: *amount
      trees: *amount
      trees_wind: { type: yes/no, default: yes, about: Trees are covered for windstorm and hail }
      earthquake_zone: { one_of: [none, "3", "4", "5"], default: none, about: See tables/earthquake_zones.csv }
      earthquake_construction: { one_of: [frame, masonry, superior], optional: yes, about: Veneer is masonry if it is covered }
      earthquake_deductible: { type: whole, default: 5, about: In points }
      sinkhole: { type: yes/no, default: no }
      outdoor_property: { list: { property: text, amount: number }, optional: yes, about: "For wind: screen=4000;other_fence=2500" }
      assisted_living_units: { type: whole, default: 0 }
      assisted_living_contents: *amount

    refuse:
      - when: not(has_fire_rates)
        because: the sources have no rates for these options in this edition
      - when: acv_percent > 0 and (form = "DP1" or mobile_home)
        because: acv_percent is for DP2 and DP3, and not for a mobile home
      - when: not(has_building) and acv_percent + ordinance_percent + other_structures > 0
        because: actual cash value, ordinance or law and other structures are rated only with coverage A
      - when: ordinance_percent > 100 and mod(ordinance_percent, 25) <> 0
        because: above 100, ordinance or law goes in steps of 25 points
      - when: automatic_increase_percent > 8 and mod(automatic_increase_percent, 4) <> 0
        because: above 8, automatic increase goes in steps of 4 points
      - when: form = "DP3" and improvements + building_items > 0
        because: improvements and building items are written on DP1 or DP2
      - when: special_coverage and (form <> "DP2" or improvements + building_items = 0)
        because: special coverage is for improvements or building items on DP2
      - when: trees > 0 and form <> "DP1" and (not(trees_wind) or trees > 5% * coverage_a)
        because: DP2 and DP3 cover trees already, and add only wind, for up to 5% of coverage A
      - when: (wind_excluded or not(extended_coverage)) and (trees > 0 and trees_wind or count(outdoor_property.amount) > 0)
        because: wind on trees or outdoor property needs a policy that covers wind. Set trees_wind to no, or remove them
      - when: earthquake_zone = "none" and (known(earthquake_construction) or earthquake_deductible <> 5)
        because: earthquake coverage needs its earthquake_zone
      - when: assisted_living_contents > 0 and assisted_living_units = 0
        because: assisted_living_contents needs assisted_living_units

    steps:
      rating_limit: # Rule 305
        cases:
          acv_percent = 0: coverage_a
          otherwise: round(coverage_a * actual_cash_value.limit_factor[percent_of_replacement = acv_percent], -3)
      ordinance_factor: # Rule 303
        cases:
          ordinance_percent = 0: 1
          otherwise: >-
            ordinance_or_law.value[total_percent = min(ordinance_percent, 100)]
            + max(0, ordinance_percent - 100) / 25 * option_rates.ordinance_step
      increase_factor: # Rule 407
        cases:
          automatic_increase_percent = 0: 1
          otherwise: >-
            automatic_increase.factor[annual_percent = min(automatic_increase_percent, 8)]
            + max(0, automatic_increase_percent - 8) / 4 * option_rates.automatic_increase_step
      perils:
        steps:
          amount: if(coverage = "A", rating_limit, coverage_c)
          acv_factor: if(coverage = "A" and acv_percent > 0, actual_cash_value.premium_factor[percent_of_replacement = acv_percent], 1)
          option_factor: if(coverage = "A", ordinance_factor, 1) * increase_factor
      fire:
        steps:
          base_premium: { formula: round(round(key_premium * perils.key_factor) * perils.acv_factor) * perils.option_factor, round: 0 }
      ec:
        steps:
          base_premium: { formula: round(round(net_key_premium * perils.key_factor) * perils.acv_factor) * perils.option_factor, round: 0 }
      vandalism_rate: if(has_vandalism, vandalism_rates.rate_per_1000[status = vandalism], 0)
      vmm:
        steps:
          with_ordinance: perils.amount * if(coverage = "A", 1 + ordinance_percent / 100, 1)
          before_deductible: { formula: round(with_ordinance / 1000 * vandalism_rate) * increase_factor, round: 0 }

      miscellaneous: # Rules 500 to 506 and 516
        title: Coverages at the miscellaneous rates
        for_each:
          option: [other_structures, rental_value, living_expense, improvements, building_items, loss_assessment, gravemarkers]
        steps:
          amount:
            cases:
              option = "other_structures": other_structures
              option = "rental_value": rental_value
              option = "living_expense": living_expense
              option = "improvements": improvements
              option = "building_items": building_items
              option = "loss_assessment": loss_assessment
              otherwise: if(gravemarkers, 5000, 0)
          rated_form: if(special_coverage and one_of(option, "improvements", "building_items"), "DP2_special", form)
          fire_premium: { formula: round(amount / 1000 * miscellaneous_fire_rates.rate_per_1000) * fire_deductible_factor, round: 0 }
          ec_premium:
            title: Extended coverage premium
            formula: round(amount / 1000 * miscellaneous_ec_rates.rate_per_1000[form = rated_form]) * ec_deductible_factor
            round: 0
          vandalism_premium: { formula: round(amount / 1000 * vandalism_rate) * vandalism_deductible_factor, round: 0 }
          premium: if(amount = 0, 0, fire_premium + if(extended_coverage, ec_premium, 0) + if(has_vandalism, vandalism_premium, 0))
      fire_deductible_factor: perils.all_perils_factor[peril = "fire", coverage = "A"]
      ec_deductible_factor: { title: Extended coverage deductible factor, formula: 'ec.deductible_factor[peril = "ec", coverage = "A"]' }
      vandalism_deductible_factor: perils.all_perils_factor[peril = "ec", coverage = "A"]
      miscellaneous_premium: sum(miscellaneous.premium)

      fire_department_premium: { formula: fire_department / 1000 * option_rates.fire_department_per_1000, round: 0 } # Rule 507
      trees_premium: # Rule 508
        cases:
          trees = 0: 0
          form <> "DP1": round(trees / 1000 * tree_rates.wind_only)
          otherwise: >-
            round(trees / 1000 * tree_fire_rates.rate_per_1000) + round(trees / 1000 * vandalism_rate)
            + if(extended_coverage, round(trees / 1000 * if(trees_wind, tree_rates.with_wind, tree_rates.without_wind)), 0)

      ordinance_amount: coverage_a * max(ordinance_percent, if(form = "DP1", 0, 10)) / 100
      building_amount: coverage_a + other_structures + improvements + building_items + ordinance_amount
      earthquake: # Rule 509
        for_each: { property: [building, contents] }
        steps:
          amount: if(property = "building", building_amount + rental_value + living_expense, coverage_c)
          premium: amount / 1000 * earthquake_rates.value[zone = earthquake_zone, construction = earthquake_construction]
      earthquake_premium:
        cases:
          earthquake_zone = "none": 0
          earthquake_deductible = 5: sum(earthquake.premium)
          otherwise: >-
            round(sum(earthquake.premium))
            * earthquake_deductibles.value[percent = earthquake_deductible, construction = earthquake_construction]
        round: 0
      sinkhole_premium: # Rule 511
        cases:
          sinkhole: (building_amount * option_rates.sinkhole_building_per_1000 + coverage_c * option_rates.sinkhole_contents_per_1000) / 1000
          otherwise: 0
        round: 0
      outdoors: # Rule 512
        for_each: outdoor_property
        steps:
          premium: { formula: amount / 1000 * outdoor_property_rates.rate_per_1000, round: 0 }
      outdoor_premium: first_known(sum(outdoors.premium), 0)
      assisted_living_premium: # Rule 514
        formula: >-
          assisted_living_units * option_rates.assisted_living_per_unit
          + assisted_living_contents / 1000 * option_rates.assisted_living_per_1000
        round: 0

      options: >-
        miscellaneous_premium + fire_department_premium + trees_premium + earthquake_premium + sinkhole_premium
        + outdoor_premium + assisted_living_premium
      policy_total: max(subtotal + deductible_top_up + options, constants.minimum_premium) # Rule 206

    results:
      [fire_a, ec_a, vmm_a, fire_c, ec_c, vmm_c, deductible_top_up, miscellaneous_premium, fire_department_premium, trees_premium,
       earthquake_premium, sinkhole_premium, outdoor_premium, assisted_living_premium, policy_total]
    annual_premium: policy_total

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

  shared_policies:
    title: Policies that share one risk, Rule 205
    inputs:
      shares: { list: { share: { type: number, max: 1 } }, about: Each policy's share of the whole limit }
      full_limit_premiums: { list: { amount: number }, about: Each company's own premium for the whole limit }
    refuse:
      - when: count(shares.share) <> count(full_limit_premiums.amount)
        because: shares and full_limit_premiums must each list every policy
      - when: abs(sum(shares.share) - 1) > 0.001
        because: the shares do not add up to 1
    steps:
      policies:
        for_each: shares
        steps:
          policy_premiums: { formula: share * full_limit_premiums.amount, round: 0 }
      total: sum(policies.policy_premiums)
    results: [policies.policy_premiums, total]
    annual_premium: total

  loss_after_deductible:
    title: A windstorm loss after a percentage deductible, Rule 406
    inputs:
      coverage_a: number
      deductible_percent: { type: number, min: 1, max: 100, about: "In points of coverage A: 2 is 2%" }
      losses: { list: { amount: number }, about: "One for each coverage, within its limit" }
    steps:
      deductible: coverage_a * deductible_percent / 100
      loss: sum(losses.amount)
      paid: max(0, loss - deductible)
    results: [deductible, loss, paid]
