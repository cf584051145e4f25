format: 1
title: North Carolina Reinsurance Facility, commercial auto liability

editions:
  2017-10-01: { about: In force at the filing of 31 October 2018, effective: 2017-10-01 }
  2019-04-01: { about: As filed, effective: 2019-04-01 }

tables:
  constants: { keys: name }
  truck_primary: { keys: [size_class, business_use, radius] }
  truck_secondary: { keys: code }
  public_primary: { keys: [use_class, radius] }
  public_secondary: { keys: schedule, band: seats }
  van_pool_factors: { keys: use_class, band: seats }
  special_types: { keys: special_class }
  base_rates: { keys: [edition, schedule, territory, fleet_status] }
  base_rates_out_of_state: { keys: [edition, schedule, state, fleet_status] }
  zone_rates: { keys: [edition, garage_zone, far_zone] }
  zone_rates_out_of_state: { keys: [edition, garage_zone, far_zone] }
  zones: { keys: zone }
  state_regions: { keys: state, types: { zone: text } }
  increased_limits_bi: { keys: [edition, limit_group, per_person_000, per_accident_000] }
  increased_limits_pd: { keys: [edition, limit_group], interpolate: limit_000 }
  deductible_credits: { keys: [coverage, basis, deductible] }
  pollution_surcharge: { keys: pollutant_class }
  medical_limit_factors: { keys: [vehicle_group, limit] }
  um_base: { keys: [insured, vehicle_kind] }
  um_bi_additional: { keys: [coverage, vehicle_kind, per_person_000, per_accident_000] }
  um_pd_additional: { interpolate: limit_000 }
  experience_credibility: { keys: edition, band: premium }
  experience_development: { keys: [edition, months] }
  schedule_relativities: { keys: [edition, schedule] }
  nonownership_premiums: { band: employees }
  hired_auto_rates: { keys: edition }
  nonowned_factors: { keys: name }
  nonowned_charges: { keys: charge }

calculations:
  vehicle:
    title: Annual premium for one vehicle
    inputs:
      vehicle_type: { one_of: [truck, public, private_passenger, special] }
      vehicle_class: { optional: yes, about: "A truck's size, a public auto's use, or a special type" }
      business_use: { one_of: [service, retail, commercial, any], default: any }
      radius: { one_of: [local, intermediate, long_distance], optional: yes }
      secondary_code: { default: "99" }
      seats: { type: whole, optional: yes, about: Not counting the driver's }
      with_light_truck: { type: yes/no, default: no, about: A trailer that a light truck pulls }
      fleet: { type: yes/no, default: no }
      state: &state
        default: NC
        one_of:
          [AK, AL, AR, AZ, CA, CO, CT, DC, DE, FL, GA, HI, IA, ID, IL, IN, KS, KY, LA, MA, MD, ME, MI, MN, MO, MS, MT,
           NC, ND, NE, NH, NJ, NM, NV, NY, OH, OK, OR, PA, RI, SC, SD, TN, TX, UT, VA, VT, WA, WI, WV, WY, other]
      territory: { optional: yes }
      garage_zone: { optional: yes, about: "Outside North Carolina, the state's region unless given" }
      far_zone: { optional: yes }
      bi_limit: &bi_limit { title: BI limit, default: 30/60, about: "In thousands, like every liability limit" }
      pd_limit: &pd_limit { title: PD limit, type: number, default: 25 }
      single_limit: &single_limit { type: number, default: 0, about: Takes the place of both limits above }
      bi_deductible: { title: BI deductible, type: number, default: 0 }
      bi_deductible_basis: { title: BI deductible basis, one_of: [per_accident, per_claim], default: per_accident }
      pd_deductible: { title: PD deductible, type: number, default: 0 }
      pollutant_classes: &pollutant_classes { list: { pollutant_class: text }, optional: yes }
      experience_mod: { type: number, default: 1 }
      mp_limit: { title: Medical payments limit, type: number, default: 0, about: In dollars }
      um_coverage: { title: UM coverage, one_of: [none, "no", um, um_uim], default: none }
      um_bi_limit: { title: UM BI limit, default: 30/60 }
      um_pd_limit: { title: UM PD limit, type: number, min: 25, default: 25 }
      um_insured: { title: UM insured, one_of: [individual, other], default: other }

    refuse:
      - when: um_coverage = "um_uim" and um_at_basic_limits
        because: underinsured motorists cover needs limits above 30/60
      - when: schedule = "private_passenger" and not(fleet)
        because: private passenger types have rates only as part of a fleet

    steps:
      # Class factor and schedule: Rules 12, 13, 32 to 35, 42 to 44 and 58 to 66
      truck: vehicle_type = "truck"
      towed: truck and one_of(vehicle_class, "semitrailer", "trailer", "service_trailer")
      van_pool: vehicle_type = "public" and one_of(vehicle_class, "van_pool_employer", "van_pool_other")
      rated_radius: if(towed and with_light_truck and radius = "long_distance", "intermediate", radius)
      schedule:
        cases:
          truck: '"trucks"'
          van_pool: '"van_pools"'
          vehicle_type = "public": public_primary.schedule[use_class = vehicle_class]
          vehicle_type = "special": special_types.schedule[special_class = vehicle_class]
          otherwise: '"private_passenger"'
      zone_rated:
        cases:
          truck: truck_primary.zone_rated[size_class = vehicle_class, radius = rated_radius]
          vehicle_type = "public" and not(van_pool): public_primary.zone_rated[use_class = vehicle_class]
          otherwise: no
      primary_factor:
        cases:
          truck: truck_primary.factor[size_class = vehicle_class, radius = rated_radius]
          van_pool: van_pool_factors.factor[use_class = vehicle_class]
          vehicle_type = "public": public_primary.factor[use_class = vehicle_class]
          vehicle_type = "special": special_types.liability_factor[special_class = vehicle_class]
          otherwise: 1
        show: 2
      secondary_addend:
        cases:
          zone_rated: 0
          towed: truck_secondary.trailer_addend[code = secondary_code]
          truck: truck_secondary.power_unit_addend[code = secondary_code]
          one_of(schedule, "school_church_buses", "other_buses"): public_secondary.addend
          otherwise: 0
        show: 2
      class_factor: { formula: "max(0, primary_factor + secondary_addend)", show: 2 }

      # Base premiums
      in_state: state = "NC"
      fleet_status: if(fleet, "fleet", "nonfleet")
      rated_state: if(known(base_rates_out_of_state.bi), state, "other")
      home_region: first_known(garage_zone, state_regions.zone)
      base:
        title: Base premiums
        for_each: { item: [bi, pd, mp_500] }
        steps:
          rate:
            cases:
              zone_rated and in_state: zone_rates.{item}
              zone_rated: zone_rates_out_of_state.{item}[garage_zone = home_region]
              in_state: base_rates.{item}
              otherwise: base_rates_out_of_state.{item}[state = rated_state]

      # Limit factors: Rules 22 and 94
      limit_group:
        cases:
          not(truck): '"all_other"'
          zone_rated: '"zone_rated"'
          one_of(vehicle_class, "light", "medium"): '"light_medium"'
          one_of(vehicle_class, "heavy", "heavy_tractor"): '"heavy"'
          one_of(vehicle_class, "extra_heavy", "extra_heavy_tractor"): '"extra_heavy"'
          otherwise: '"all_other"'
      each_person: &each_person if(single_limit > 0, single_limit, per_person(bi_limit))
      each_accident: &each_accident if(single_limit > 0, single_limit, per_accident(bi_limit))
      separate_bi_factor: &separate_bi_factor
        title: Separate BI factor
        cases:
          each_person = each_accident: >-
            interpolate(each_person, increased_limits_bi.per_person_000, increased_limits_bi.factor,
            where = increased_limits_bi.per_person_000 == increased_limits_bi.per_accident_000)
          otherwise: increased_limits_bi.factor[per_person_000 = each_person, per_accident_000 = each_accident]
        round: 2
      separate_pd_factor: &separate_pd_factor
        title: Separate PD factor
        formula: increased_limits_pd.factor[limit_000 = if(single_limit > 0, single_limit, pd_limit)]
        round: 2
      single_limit_discount: &single_limit_discount if(single_limit > 0, constants.single_limit_factor, 1)
      bi_limit_factor: &bi_limit_factor { title: BI limit factor, formula: separate_bi_factor * single_limit_discount, round: 2 }
      pd_limit_factor: &pd_limit_factor { title: PD limit factor, formula: separate_pd_factor * single_limit_discount, round: 2 }

      # Bodily injury and property damage: Rules 23, 24 and 35
      pollutants: &pollutants
        for_each: pollutant_classes
        steps:
          surcharge: pollution_surcharge.surcharge
      pollution: &pollution first_known(max(pollutants.surcharge), 0)
      zone_fleet_factor: if(truck and zone_rated and fleet, constants.zone_fleet_factor, 1)
      liability:
        for_each: { coverage: [bi, pd] }
        steps:
          rate: base.rate[item = coverage]
          deductible: if(coverage = "bi", bi_deductible, pd_deductible)
          basis: if(coverage = "bi", bi_deductible_basis, "per_accident")
          deductible_credit: if(deductible > 0, deductible_credits.credit, 0)
          at_limit: round(rate * if(coverage = "bi", bi_limit_factor, pd_limit_factor)) - rate * deductible_credit
          premium: { formula: at_limit * zone_fleet_factor * class_factor * (1 + pollution) * experience_mod, round: 0 }
      bi: { title: Bodily injury, formula: 'liability.premium[coverage = "bi"]' }
      pd: { title: Property damage, formula: 'liability.premium[coverage = "pd"]' }

      # Medical payments
      vehicle_group: if(schedule = "private_passenger", schedule, zone_rated, "zone_rated", "not_zone_rated")
      mp_at_limit:
        title: Medical payments at the limit
        cases:
          mp_limit = 500: base.rate[item = "mp_500"]
          mp_limit = 250 and schedule = "private_passenger": base.rate[item = "mp_500"] - 1
          mp_limit = 1000 and not(zone_rated): if(in_state, base_rates.mp_1000, base_rates_out_of_state.mp_1000[state = rated_state])
          mp_limit = 2000 and not(zone_rated): if(in_state, base_rates.mp_2000, base_rates_out_of_state.mp_2000[state = rated_state])
          otherwise: base.rate[item = "mp_500"] * medical_limit_factors.factor[limit = mp_limit]
        round: 0
      mp_factor:
        title: Medical payments factor
        cases:
          towed: primary_factor
          vehicle_type = "public": class_factor
          vehicle_type = "special": special_types.medical_factor[special_class = vehicle_class]
          otherwise: 1
      mp: { title: Medical payments, formula: "if(mp_limit > 0, mp_at_limit * mp_factor, 0)", round: 0 }

      # Uninsured and underinsured motorists: Rule 20
      vehicle_kind: if(schedule = "private_passenger", schedule, "other")
      um_each_person: { title: UM each person, formula: per_person(um_bi_limit) }
      um_each_accident: { title: UM each accident, formula: per_accident(um_bi_limit) }
      um_at_basic_limits: { title: UM at basic limits, formula: um_each_person = 30 and um_each_accident = 60 }
      um_bi_charge:
        title: UM BI charge
        cases:
          um_at_basic_limits: 0
          um_each_person = um_each_accident: >-
            interpolate(um_each_person, um_bi_additional.per_person_000[coverage = um_coverage],
            um_bi_additional.charge[coverage = um_coverage],
            where = um_bi_additional.per_person_000[coverage = um_coverage] == um_bi_additional.per_accident_000[coverage = um_coverage])
          otherwise: >-
            um_bi_additional.charge[coverage = um_coverage, per_person_000 = um_each_person, per_accident_000 = um_each_accident]
        round: 2
      um_pd_charge:
        title: UM PD charge
        cases:
          um_pd_limit < 50: (um_pd_limit - 25) / (50 - 25) * um_pd_additional.charge[limit_000 = 50] # nothing at 25
          otherwise: um_pd_additional.charge[limit_000 = um_pd_limit]
        round: 2
      um:
        title: Uninsured motorists
        cases:
          towed or one_of(um_coverage, "none", "no"): 0
          otherwise: um_base.premium[insured = um_insured] + um_bi_charge + um_pd_charge
        show: 2

      total: { formula: bi + pd + mp + um, show: 2 }
      annual_only: vehicle_type = "public" or experience_mod <> 1

    results: [edition, class_factor, bi_limit_factor, pd_limit_factor, bi, pd, mp, um, total]
    annual_premium: total

  policy:
    title: Premium for one policy
    about: Give its annual premiums, or a row for each of its vehicles with the same policy_id
    inputs:
      vehicles: { list: vehicle, rows_by: policy_id, optional: yes }
      annual_bi_pd_mp:
        title: Annual BI, PD and medical payments
        type: number
        otherwise: sum(vehicles.bi + vehicles.pd + vehicles.mp)
      annual_um: { title: Annual UM, type: number, otherwise: "first_known(sum(vehicles.um), 0)" }
      experience_rated_or_public: { type: yes/no, otherwise: "first_known(any(vehicles.annual_only), no)" }
      term_months: { type: whole, one_of: [6, 12], default: 12 }
      certifications: { type: whole, default: 0 }
    refuse:
      - when: not(known(annual_bi_pd_mp))
        because: give annual_bi_pd_mp, or a row for each vehicle with its policy_id
      - when: term_months = 6 and experience_rated_or_public
        because: the manual gives no six-month premium for public autos or experience-rated risks
    steps:
      annual: max(annual_bi_pd_mp, constants.minimum_premium) + annual_um # Rule 7
      for_term: if(term_months = 6, annual * constants.six_month_factor, annual) # Rule 4
      total: { formula: for_term + certifications * constants.certification_fee, round: 2 } # Rule 21
    results: [total]
    premium: total

  experience_mod:
    title: Experience modification, Rules 81 to 86
    inputs:
      plan_edition: { type: date, one_of: [2010-06-01, 2015-03-01], optional: yes }
      risk_group: { one_of: [public_zone, other], default: other }
      months_1: &months { type: whole, optional: yes, about: From the start of the policy year to the valuation }
      bi_premium_1: &premium { type: number, default: 0, about: "At basic limits, before any modification" }
      pd_premium_1: *premium
      bi_losses_1: &losses { type: number, default: 0, about: Already held to the maximum single loss }
      pd_losses_1: *losses
      months_2: *months
      bi_premium_2: *premium
      pd_premium_2: *premium
      bi_losses_2: *losses
      pd_losses_2: *losses
      months_3: *months
      bi_premium_3: *premium
      pd_premium_3: *premium
      bi_losses_3: *losses
      pd_losses_3: *losses
      occurrences: { list: { amount: number }, optional: yes, about: "Further losses, not yet held to the maximum" }
      prior_mod: { type: number, default: 1 }
    refuse:
      - when: premium = 0 and (sum(years.reported) > 0 or count(occurrences.amount) > 0)
        because: there are losses but no premium
    steps:
      premium: sum(years.year_premium)
      has_data: premium > 0
      credibility: { formula: "experience_credibility.credibility[edition = plan_edition]", when: has_data, show: 2 }
      aelr:
        title: Adjusted expected loss ratio
        cases:
          risk_group = "other": experience_credibility.aelr_other[edition = plan_edition]
          otherwise: experience_credibility.aelr_public_zone[edition = plan_edition]
        when: has_data
        show: 3
      max_single_loss:
        cases:
          risk_group = "other": experience_credibility.msl_other[edition = plan_edition]
          otherwise: experience_credibility.msl_public_zone[edition = plan_edition]
        when: has_data
        optional: yes # an illegible cell matters only where there are occurrences to cap
      years:
        for_each: { year: [1, 2, 3], coverage: [bi, pd] }
        steps:
          months: if(year = 1, months_1, year = 2, months_2, months_3)
          year_premium:
            cases:
              coverage = "bi": if(year = 1, bi_premium_1, year = 2, bi_premium_2, bi_premium_3)
              otherwise: if(year = 1, pd_premium_1, year = 2, pd_premium_2, pd_premium_3)
          reported:
            cases:
              coverage = "bi": if(year = 1, bi_losses_1, year = 2, bi_losses_2, bi_losses_3)
              otherwise: if(year = 1, pd_losses_1, year = 2, pd_losses_2, pd_losses_3)
          in_use: sum(year_premium + reported, over = coverage) > 0
          adjusted:
            formula: year_premium * aelr * experience_development.{coverage}[edition = plan_edition] + reported
            when: in_use
            round: 0
      large_losses:
        for_each: occurrences
        steps:
          capped: min(amount, max_single_loss)
      bi_adjusted_1: { formula: 'years.adjusted[year = 1, coverage = "bi"]', optional: yes }
      pd_adjusted_1: { formula: 'years.adjusted[year = 1, coverage = "pd"]', optional: yes }
      bi_adjusted_2: { formula: 'years.adjusted[year = 2, coverage = "bi"]', optional: yes }
      pd_adjusted_2: { formula: 'years.adjusted[year = 2, coverage = "pd"]', optional: yes }
      bi_adjusted_3: { formula: 'years.adjusted[year = 3, coverage = "bi"]', optional: yes }
      pd_adjusted_3: { formula: 'years.adjusted[year = 3, coverage = "pd"]', optional: yes }
      losses:
        formula: sum(years.adjusted, where = years.in_use) + first_known(sum(large_losses.capped), 0)
        when: has_data
      actual_loss_ratio: { formula: losses / premium, when: has_data, round: 3 }
      mod_3dp:
        title: Modification to three places
        formula: 1 + round((actual_loss_ratio - aelr) / aelr * credibility, 3)
        when: has_data
        show: 3
      mod: { title: Modification, formula: "if(has_data, mod_3dp, max(constants.tentative_mod, prior_mod))", round: 2 }
    results:
      [premium, aelr, credibility, max_single_loss, bi_adjusted_1, pd_adjusted_1, bi_adjusted_2, pd_adjusted_2,
       bi_adjusted_3, pd_adjusted_3, losses, actual_loss_ratio, mod_3dp, mod]

  cancellation:
    title: Return premium on cancellation, Rules 8 to 10
    inputs:
      effective_date: date
      cancel_date: date
      term_months: { type: whole, one_of: [6, 12], default: 12 }
      term_premium: { type: number, optional: yes }
      basis: { one_of: [pro_rata, insured_request], default: pro_rata }
    refuse:
      - when: cancel_date < effective_date or cancel_date > add_months(effective_date, term_months)
        because: the cancellation is not within the policy's term
    steps:
      dates:
        for_each: { event: [effective, cancel] }
        steps:
          day: if(event = "effective", effective_date, cancel_date)
          day_of_month: if(month_of(day) = 2, min(day_of(day), 28), day_of(day))
          day_of_year: date(2001, month_of(day), day_of_month) - 2000-12-31 # in a year of 365 days
          decimal: year_of(day) + round(day_of_year / 365, 3)
      effective_decimal: { formula: 'dates.decimal[event = "effective"]', show: 3 }
      cancel_decimal: { formula: 'dates.decimal[event = "cancel"]', show: 3 }
      earned_fraction: { formula: "min(1, (cancel_decimal - effective_decimal) * 12 / term_months)", show: 3 }
      unearned: term_premium * (1 - earned_fraction)
      return_premium:
        cases:
          basis = "pro_rata" or cancel_date = effective_date: unearned
          otherwise: max(0, min(unearned * constants.short_rate_factor, term_premium - constants.minimum_premium))
        when: known(term_premium)
        round: 2
    results: [effective_decimal, cancel_decimal, earned_fraction, return_premium]

  rate_page:
    title: The higher-limit cells of a rate page
    inputs:
      schedule: text
      limit_group: text
      territory: text
      fleet_status: { one_of: [nonfleet, fleet] }
    steps:
      basic:
        for_each: { coverage: [bi, pd] }
        steps:
          relativity: if(coverage = "bi", schedule_relativities.bi_relativity, schedule_relativities.pd_relativity)
          nonfleet: { formula: 'base_rates.{coverage}[schedule = "trucks", fleet_status = "nonfleet"] * relativity', round: 0 }
          rate:
            cases:
              schedule = "private_passenger": base_rates.{coverage}
              fleet_status = "fleet": nonfleet * constants.territory_fleet_factor
              otherwise: nonfleet
            round: 0
      bi_50_100:
        formula: basic.rate[coverage = "bi"] * increased_limits_bi.factor[per_person_000 = 50, per_accident_000 = 100]
        round: 0
      bi_100_300:
        formula: basic.rate[coverage = "bi"] * increased_limits_bi.factor[per_person_000 = 100, per_accident_000 = 300]
        round: 0
      pd_50: { formula: 'basic.rate[coverage = "pd"] * increased_limits_pd.factor[limit_000 = 50]', round: 0 }
    results: [bi_50_100, bi_100_300, pd_50]

  single_limit:
    title: A single limit from separate limit factors, Rule 94
    inputs:
      bi_basic_premium: number
      pd_basic_premium: number
      bi_separate_factor: { type: number, default: 1 }
      pd_separate_factor: { type: number, default: 1 }
    steps:
      bi_factor: { formula: bi_separate_factor * constants.single_limit_factor, round: 2 }
      pd_factor: { formula: pd_separate_factor * constants.single_limit_factor, round: 2 }
      bi: { formula: bi_basic_premium * bi_factor, round: 2 }
      pd: { formula: pd_basic_premium * pd_factor, round: 2 }
      total: { formula: bi + pd, show: 2 }
    results: [bi_factor, pd_factor, bi, pd, total]

  zone_combination:
    title: The far zone of a zone-rated vehicle, Rules 35 and 44
    inputs:
      state: *state
      garage_zone: text
      zones_nearest_to_farthest: { list: { zone: text } }
    refuse:
      - when: state <> "NC" and latest(terminals.metropolitan)
        because: a vehicle garaged in another state uses regional zones only, so give the region of its farthest terminal
    steps:
      terminals:
        for_each: zones_nearest_to_farthest
        steps:
          metropolitan: zones.kind = "metropolitan"
          code: zone
      far_zone:
        cases:
          any(terminals.metropolitan) and state = "NC" and garage_zone = 47: latest(terminals.code, where = terminals.metropolitan)
          otherwise: latest(terminals.code)
    results: [far_zone]

  limit_factors:
    title: The limit factors for autos that the insured does not own, Rules 22 and 94
    inputs:
      bi_limit: *bi_limit
      pd_limit: *pd_limit
      single_limit: *single_limit
    steps:
      limit_group: '"all_other"'
      each_person: *each_person
      each_accident: *each_accident
      separate_bi_factor: *separate_bi_factor
      separate_pd_factor: *separate_pd_factor
      single_limit_discount: *single_limit_discount
      bi_limit_factor: *bi_limit_factor
      pd_limit_factor: *pd_limit_factor
    results: [edition, bi_limit_factor, pd_limit_factor]

  nonownership:
    title: Annual premium for nonownership liability, Rule 16
    based_on: limit_factors
    inputs:
      operation: { one_of: [other, garage_service, social_service], default: other }
      employees: { type: whole, about: "At all locations. For a garage service operation, those whose main duty is to drive" }
      employees_as_insureds: { type: yes/no, default: no }
      partners: { type: whole, default: 0, about: "Active or not, where a partnership is the named insured" }
      volunteers: { type: whole, default: 0, about: Those who regularly carry an agency's clients in their own autos }
      volunteers_as_insureds: { type: whole, default: 0, about: The volunteers whose own liability is covered }
      territory: { optional: yes, about: For a garage service operation or a partnership }
    refuse:
      - when: operation <> "social_service" and volunteers + volunteers_as_insureds > 0
        because: volunteers are rated only for a social service agency
      - when: operation = "social_service" and partners > 0
        because: partners are not rated for a social service agency
    steps:
      liability:
        for_each: { coverage: [bi, pd] }
        steps:
          car_rate: base_rates.{coverage}[schedule = "private_passenger", fleet_status = "fleet"]
          for_employees:
            cases:
              operation = "garage_service": employees * nonowned_factors.garage_service_factor * car_rate
              otherwise: nonownership_premiums.{coverage}
          for_employees_as_insureds: if(employees_as_insureds, for_employees * nonowned_factors.employees_as_insureds_factor, 0)
          for_partners: if(partners > 0, partners * nonowned_factors.partner_factor * car_rate, 0)
          for_volunteers:
            cases:
              operation = "social_service": >-
                max(volunteers * nonowned_charges.{coverage}[charge = "volunteer"], nonowned_charges.{coverage}[charge = "volunteer_minimum"])
              otherwise: 0
          volunteer_rate: nonowned_charges.{coverage}[charge = "volunteer_as_insured"]
          for_volunteers_as_insureds: # The minimum is for both coverages together
            cases:
              volunteers_as_insureds = 0: 0
              otherwise: >-
                volunteer_rate * max(volunteers_as_insureds, nonowned_factors.volunteers_as_insureds_minimum / both_volunteer_rates)
          basic: for_employees + for_employees_as_insureds + for_partners + for_volunteers + for_volunteers_as_insureds
          premium: { formula: 'basic * if(coverage = "bi", bi_limit_factor, pd_limit_factor)', round: 0 }
      both_volunteer_rates: sum(liability.volunteer_rate)
      bi: &bi { title: Bodily injury, formula: 'liability.premium[coverage = "bi"]' }
      pd: &pd { title: Property damage, formula: 'liability.premium[coverage = "pd"]' }
      total: bi + pd
    results: [edition, bi, pd, total]
    annual_premium: total

  hired_autos:
    title: Annual premium for hired autos on the cost of hire, Rules 17 and 34
    based_on: limit_factors
    inputs:
      cost_of_hire: number
      hire_basis:
        one_of: [excess, primary, truckers]
        default: excess
        about: Primary where the insured gives the primary insurance on autos hired for under six months
      average_bi: { title: Average BI premium, type: number, optional: yes, about: "A trucker's, per power unit, at basic limits" }
      average_pd: { title: Average PD premium, type: number, optional: yes }
      owned_autos_insured: { type: yes/no, default: yes, about: The same company insures the trucker's own autos }
      pollutant_classes: *pollutant_classes
    steps:
      pollutants: *pollutants
      pollution: *pollution
      liability:
        for_each: { coverage: [bi, pd] }
        steps:
          average: if(coverage = "bi", average_bi, average_pd)
          listed_rate: if(coverage = "bi", hired_auto_rates.bi_per_100, hired_auto_rates.pd_per_100)
          rate:
            cases:
              hire_basis = "truckers": average * nonowned_factors.truckers_hire_factor
              hire_basis = "primary": listed_rate * nonowned_factors.primary_hired_factor
              otherwise: listed_rate
          minimum:
            cases:
              hire_basis <> "truckers": if(coverage = "bi", hired_auto_rates.bi_minimum, hired_auto_rates.pd_minimum)
              owned_autos_insured: nonowned_charges.{coverage}[charge = "truckers_hire_minimum"]
              otherwise: average
          basic: max(cost_of_hire / 100 * rate, minimum)
          premium: { formula: 'basic * if(coverage = "bi", bi_limit_factor, pd_limit_factor) * (1 + pollution)', round: 0 }
      bi: *bi
      pd: *pd
      total: bi + pd
    results: [edition, bi, pd, total]
    annual_premium: total
