format: 1
title: North Carolina Reinsurance Facility, commercial auto loss recoupment surcharge

tables:
  surcharge_rates: { band: effective }

calculations:
  surcharge:
    title: Surcharge on one policy
    about: The surcharge is not premium, so this calculation names none for totals
    inputs:
      effective_date: { type: date, optional: yes }
      published_rate: { type: number, max: 1, otherwise: "surcharge_rates.rate[effective = effective_date]" }
      commission: { type: number, max: 1, about: The producer's rate on ceded business }
      rate_decimals: { type: whole, max: 10, default: 4 }
      bi: &by_vehicle { list: { amount: number }, optional: yes, about: One premium for each vehicle }
      pd: *by_vehicle
      mp: *by_vehicle
      um: *by_vehicle
      subject_premium: { type: number, optional: yes, about: "The policy's total, where vehicles are not listed" }
    refuse:
      - when: count(pd.amount) <> vehicle_count or not(one_of(count(mp.amount), 0, vehicle_count))
          or not(one_of(count(um.amount), 0, vehicle_count))
        because: bi and pd must each list every vehicle, and so must mp and um if they are given
      - when: vehicle_count > 0 and known(subject_premium) and subject_premium <> premium
        because: subject_premium is not the sum of the vehicles' premiums
    steps:
      loaded_rate: { formula: published_rate / (1 - commission), round: rate_decimals }
      vehicle_count: count(bi.amount)
      premium: { formula: "first_known(sum(vehicles.before_surcharge), subject_premium)", optional: yes }
      surcharge: { formula: premium * loaded_rate, optional: yes, round: 2 }
      reported_net: { formula: surcharge * (1 - commission), optional: yes, round: 2 }
      total_charged: { formula: premium + surcharge, optional: yes, show: 2 }
      # Two equal parts for each vehicle. The cents left over go one each to the first parts.
      part: round_down(surcharge / (2 * vehicle_count), 2)
      spare_cents: (surcharge - part * 2 * vehicle_count) * 100
      vehicles:
        for_each: bi
        steps:
          other_premium: first_known(mp.amount, 0) + first_known(um.amount, 0)
          before_surcharge: bi.amount + pd.amount + other_premium
          bi_charged: { title: BI charged, formula: "bi.amount + part + if(2 * item - 1 <= spare_cents, 0.01, 0)", show: 2 }
          pd_charged: { title: PD charged, formula: "pd.amount + part + if(2 * item <= spare_cents, 0.01, 0)", show: 2 }
          vehicle_totals: { formula: bi_charged + pd_charged + other_premium, show: 2 }
    results:
      [loaded_rate, surcharge, reported_net, premium, vehicles.bi_charged, vehicles.pd_charged, total_charged,
       vehicles.vehicle_totals]
