# The rules are numbered as in the Bureau's manual, which cuts its tables differently. The filing gives its new rule no number.
editions:
  "2012": { effective: 2012-05-01 }
  2019_present: { title: "2019", effective: 2019-02-01 }
  2020_filed: { title: "2020, as filed", effective: 2020-07-01 }

words:
  peril: { labels: { ec: Extended coverage } }
  construction: { labels: { F: Frame, M: Masonry, MH: Mobile home } }
  form: { labels: { DP1: DP 00 01, DP2: DP 00 02, DP3: DP 00 03, DP2_special: DP 00 02 with DP 04 65 } }
  kind:
    labels:
      wind_percent: Percentage wind deductible
      wind_fixed: Fixed wind deductible
      named_storm_percent: Percentage named storm deductible
      named_storm_fixed: Fixed named storm deductible
  status: { title: Occupancy, labels: { standard: Not seasonal or vacant, seasonal: Seasonal and not vacant } }
  age: { title: Age in years, labels: { "25": 25 and over } }
  name: { title: Item }
  ec: { title: Extended coverage }
  limit: { unit: dollars }
  all_perils_deductible: { title: Deductible, unit: dollars }
  base_rate: { unit: dollars }
  key_premium: { unit: dollars }
  credit: { unit: dollars }
  rate_per_1000: { title: "Rate per $1,000", unit: dollars }
  per_1000: { title: Factor }
  with_wind: { title: "DP 00 01, with wind", unit: dollars }
  without_wind: { title: "DP 00 01, without wind", unit: dollars }
  wind_only: { title: "Wind on DP 00 02 or DP 00 03", unit: dollars }
  percent: { title: Deductible percent }

rules:
  "301":
    title: Base premium computation
    text: The base premium is the key premium times the key factor for the limit, rounded to the dollar.
    tables:
      base_rates: { number: 301.A, title: Base rates, split: peril, across: coverage, note: "For frame, protection class 5 and form DP 00 01" }
      fire_key_premiums:
        number: 301.B
        title: Fire key premiums
        since: 2019_present
        split: coverage
        across: territory
        steps: { key_premium: dwelling.fire.key_premium }
        note: The filing for 2020 prints only base rates. That edition's key premiums are derived from them, and may differ from the Bureau's
      ec_key_premiums:
        number: 301.C
        title: Extended coverage key premiums
        split: [coverage, construction]
        across: form
        steps: { key_premium: dwelling.ec.key_premium }
        note: Those for 2020 are derived from the base rates
      seasonal_factors: { number: 301.D, split: coverage, across: form, note: Multiply the key premium for DP 00 01 by the factor }
      key_factors: { number: 301.E, split: [peril, coverage], note: "Below $1,000, use the factor for $1,000" }
      key_factor_extension: { number: 301.F, title: "Key factors for each $1,000 above the last limit" }
  "302":
    title: Vandalism and malicious mischief
    tables: { vandalism_rates: }
  "303":
    title: Ordinance or law coverage
    tables: { ordinance_or_law: { title: Ordinance or law factors, since: 2019_present } }
  "305":
    title: Loss settlement options
    tables: { actual_cash_value: { number: 305.B.4, title: Actual cash value factors, since: 2019_present } }
  "406":
    title: Deductibles
    tables:
      base_deductible: { number: 406.A }
      deductible_factors: { number: 406.B, split: [kind, peril, region, coverage], across: all_perils_deductible }
  "407":
    title: Automatic increase in insurance
    tables: { automatic_increase: { number: 407.A.1, title: Automatic increase factors, since: 2019_present } }
  "408":
    title: Alarms, smoke detectors, fire extinguishers and automatic sprinklers
    tables: { protective_devices: { number: 408.A, title: Protective device factors, since: 2019_present } }
  "500":
    title: Miscellaneous rates
    tables:
      miscellaneous_fire_rates: { title: Fire, since: 2019_present }
      miscellaneous_ec_rates: { title: "Extended coverage, broad and special forms", since: 2019_present }
      option_rates: { title: Rates and factors of other options, since: 2019_present }
      constants: { title: Minimums and factors of other rules }
  "508":
    title: Trees, shrubs and other plants
    tables:
      tree_fire_rates: { title: Fire, since: 2019_present }
      tree_rates: { title: "Extended coverage and wind, per $1,000", since: 2019_present }
  "509":
    title: Earthquake coverage
    tables:
      earthquake_rates: { number: 509.D.1, title: "Rates per $1,000 at the 5% deductible", since: 2019_present }
      earthquake_zones: { number: 509.D.2, since: 2019_present }
      earthquake_deductibles: { number: 509.E, title: Higher deductible factors, since: 2019_present }
  "512":
    title: Windstorm or hail coverage for miscellaneous properties
    tables: { outdoor_property_rates: { number: 512.D, title: "Rates per $1,000", since: 2019_present } }
  A3:
    title: Windstorm or hail exclusion
    tables:
      wind_exclusion_credits: { number: A3.B.2, across: coverage }
      territories: { number: A3.C, title: Coastal and inland territories }
  A7:
    title: Primary insurance notice
    tables: { first_loss_factors: { since: 2019_present } }
  A9:
    title: Windstorm mitigation program
    tables: { wind_mitigation_credits: { number: A9.E, split: [coverage, construction], across: territory } }
  Axx:
    title: Age of construction
    tables: { age_of_construction: { title: Age factors for coverage A, since: 2020_filed } }

# These serve only to derive the key premiums, and to tell the editions apart.
omit: [ec_construction_relativities, ec_form_relativities, has_fire_rates, revised_in_2020]
