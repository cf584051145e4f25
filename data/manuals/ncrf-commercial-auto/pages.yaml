# The rules are numbered as in the Facility's manual. Its rate schedules have no numbers, and stand here under the rules that use them.
words:
  schedule:
    labels:
      trucks: "Trucks, tractors and trailers"
      taxis_limousines: Taxis and limousines
      school_church_buses: School and church buses
  name: { title: Item }
  bi: { unit: dollars }
  pd: { unit: dollars }
  mp_500: { title: MP $500, unit: dollars }
  mp_1000: { title: "MP $1,000", unit: dollars }
  mp_2000: { title: "MP $2,000", unit: dollars }
  bi_per_100: { title: BI per $100, unit: dollars }
  pd_per_100: { title: PD per $100, unit: dollars }
  bi_minimum: { unit: dollars }
  pd_minimum: { unit: dollars }
  premium: { unit: dollars }
  deductible: { unit: dollars }
  limit: { unit: dollars }
  credit: { unit: percent }
  surcharge: { unit: percent }
  limit_000: { title: Limit (000) }
  per_person_000: { title: Per person (000) }
  per_accident_000: { title: Per accident (000) }
  limit_group: { labels: { light_medium: Light and medium, heavy: Heavy } }
  coverage: { labels: { um_uim: UM and UIM } }
  edition: { title: Plan of }
  aelr_public_zone: { title: "Expected loss ratio, publics and zone rated" }
  aelr_other: { title: "Expected loss ratio, all others" }
  msl_public_zone: { title: "Maximum single loss, publics and zone rated", unit: dollars }
  msl_other: { title: "Maximum single loss, all others", unit: dollars }

rules:
  "4":
    title: Premium computation
    text: Rates are annual, for one auto, at limits of $30,000/60,000 for bodily injury (BI) and $25,000 for property damage (PD). MP is medical payments.
    tables:
      base_rates: { title: Territory rates, split: [schedule, fleet_status] }
      base_rates_out_of_state: { title: Out-of-state rates, split: [schedule, fleet_status] }
      constants: { title: Minimums and factors of other rules }
  "16":
    title: Nonownership liability
    tables:
      nonownership_premiums:
      nonowned_charges: { title: Charges for volunteers and for truckers' hire }
      nonowned_factors: { title: Factors for nonowned and hired autos }
  "17":
    title: Hired autos
    tables: { hired_auto_rates: { title: Cost of hire rates } }
  "20":
    title: Uninsured and underinsured motorists insurance
    tables:
      um_base: { title: Premiums at basic limits }
      um_bi_additional: { title: Additional charges for bodily injury, split: coverage, across: vehicle_kind }
      um_pd_additional: { title: Additional charges for property damage }
  "22":
    title: Increased limits
    tables:
      increased_limits_bi: { title: Bodily injury factors, across: limit_group }
      increased_limits_pd: { title: Property damage factors, across: limit_group }
      medical_limit_factors: { title: Medical payments factors, across: vehicle_group }
  "23":
    title: Deductible insurance
    tables: { deductible_credits: { split: coverage, across: basis } }
  "24":
    title: Pollution liability
    tables: { pollution_surcharge: }
  "33":
    title: Trucks, tractors and trailers classifications
    tables:
      truck_primary: { title: Primary factors }
      truck_secondary: { title: Secondary factors }
  "35":
    title: Zone rated autos
    tables:
      zone_rates: { split: garage_zone }
      zone_rates_out_of_state: { title: Out-of-state zone rates, split: garage_zone, since: 2019-04-01 }
      zones:
      state_regions:
  "43":
    title: Public auto classifications
    tables:
      public_primary: { title: Primary factors }
      public_secondary: { title: Secondary factors }
      van_pool_factors:
  "57":
    title: Special types
    tables: { special_types: { title: Factors for special types } }
  "84":
    title: Experience modification
    tables:
      experience_credibility: { title: Credibility and maximum single loss, split: edition }
      experience_development: { title: Loss development factors, split: edition }

# The rates were built from these, and no risk is rated with them.
omit: schedule_relativities
