section: Section C, revised rates

inputs:
  territory_data:
    file: inputs/territory-data.csv
    keys: [segment, coverage, territory]
  rate_classes:
    file: inputs/rate-classes.csv
    keys: [class]
  zone_definitions:
    file: inputs/zone-definitions.csv
    keys: [zone]
  zone_current_rates:
    file: inputs/zone-current-rates.csv
    keys: [coverage, home_region, region]
    columns: { home_region: garaging_zone, region: zone }

selections:
  class_relativity:
    by: [class, coverage]
    source: Section C, Exhibit 1
    cases:
      - { class: van-pool, coverage: [BI, PD], value: 0.82, why: The manual's existing relativity to trucks }
      - { class: [light-medium, heavy, extra-heavy, ppt], value: 1.00, why: These classes take the base rate itself }
  hired_car_current_rate:
    by: coverage
    value: { BI: 0.45, PD: 0.40 }
    why: The rates now in force, for each $100 of the cost of hire
    source: Exhibit RF-2
  zone_garaging_zone:
    title: Garaging zones
    value: [5, 47]
    why: Charlotte, and the rest of the state
    source: Section C, Exhibit 4
  zone_metropolitan_factor:
    by: metropolitan_ends
    value: { 0: 1.000, 1: 0.975, 2: 0.950 }
    remark: Not printed; inferred from the zone rating tables now in force
    source: Exhibit RF-2

assertions:
  The territory rates balance to the statewide change:
    rows: territory_averages
    holds: abs(territory_base_rates.base_rate_change[territory = "total"] - statewide_indication.indicated_change) <= 0.1%

territory-averages:
  title: Statewide averages behind the territory rates
  label: Section C, Exhibits 2-3
  keys: [segment, coverage]
  rows: territory_data
  layout: lines
  columns:
    earned_exposure:
      title: Earned car years
      formula: sum(territory_data.earned_exposure)
    average_voluntary_loss_cost:
      formula: weighted_mean(territory_data.voluntary_loss_cost, territory_data.earned_exposure)
      round: 2
      unit: dollars
    average_current_rate:
      formula: weighted_mean(territory_data.current_base_rate, territory_data.earned_exposure)
      round: 2
      unit: dollars
    change_factor:
      formula: 1 + statewide_indication.indicated_change
      show: 3
    average_revised_rate:
      formula: average_current_rate * change_factor
      round: 4
      unit: dollars

territory-base-rates:
  title: Territory relativities and revised base rates
  label: Section C, Exhibits 2-3, Sheets 1-2
  keys: [segment, coverage, territory]
  rows: territory_data
  split: [segment, coverage]
  columns:
    earned_exposure:
      title: Earned car years
      formula: earned_exposure
    voluntary_loss_cost:
      formula: voluntary_loss_cost
      unit: dollars
    relativity:
      formula: voluntary_loss_cost / territory_averages.average_voluntary_loss_cost
      round: 3
    unrounded_rate:
      title: Indicated rate
      formula: relativity * territory_averages.average_revised_rate
      round: 3
      unit: dollars
    base_rate:
      title: Revised base rate
      formula: unrounded_rate
      round: 0
      unit: dollars
    current_base_rate:
      formula: current_base_rate
      unit: dollars
    base_rate_change:
      title: Change
      formula: base_rate / current_base_rate - 1
      round: 3
      unit: change
  totals:
    row: { territory: total }
    sum: [earned_exposure]
    formulas:
      unrounded_rate: weighted_mean(unrounded_rate, earned_exposure)
      base_rate_change: unrounded_rate / territory_averages.average_current_rate - 1
  charts:
    by-territory:
      title: Current and revised base rates
      x: territory
      bars: [current_base_rate, base_rate]

class-relativities:
  title: Class relativities
  label: Section C, Exhibit 1
  keys: [class, coverage]
  rows:
    from: rate_classes
    each:
      coverage: territory_data.coverage
  layout: grid
  columns:
    relativity:
      formula: first_known(class_relativity, publics_relativities.relativity)
      show: 2

rate-pages:
  title: Revised rate pages
  label: Section C, Exhibits 2-3, Sheets 3-9
  keys: [class, territory, fleet]
  rows:
    from: rate_classes
    each:
      territory: territory_data.territory[segment = rate_classes.segment]
      fleet: [non-fleet, fleet]
    where: fleet = "non-fleet" or fleet_rated
  split: [class]
  columns:
    bi_30_60:
      title: BI 30/60
      cases:
        fleet = "fleet": bi_30_60[fleet = "non-fleet"] * fleet_factor
        otherwise: territory_base_rates.base_rate[segment = segment, coverage = "BI"] * class_relativities.relativity[coverage = "BI"]
      round: 0
      unit: dollars
    bi_50_100:
      title: BI 50/100
      formula: bi_30_60 * ilf_revised_factors.factor[coverage = "BI", ilf_table = ilf_table, limit = "50/100"]
      round: 0
      unit: dollars
    bi_100_300:
      title: BI 100/300
      formula: bi_30_60 * ilf_revised_factors.factor[coverage = "BI", ilf_table = ilf_table, limit = "100/300"]
      round: 0
      unit: dollars
    pd_25:
      title: PD 25
      cases:
        fleet = "fleet": pd_25[fleet = "non-fleet"] * fleet_factor
        otherwise: territory_base_rates.base_rate[segment = segment, coverage = "PD"] * class_relativities.relativity[coverage = "PD"]
      round: 0
      unit: dollars
    pd_50:
      title: PD 50
      formula: pd_25 * ilf_revised_factors.factor[coverage = "PD", ilf_table = ilf_table, limit = 50]
      round: 0
      unit: dollars
    medical_500:
      title: Medical $500
      formula: bi_30_60 * medical_payments_factors.factor[limit = 500]
      when: fleet = "non-fleet"
      round: 0
      unit: dollars
    medical_1000:
      title: Medical $1,000
      formula: bi_30_60 * medical_payments_factors.factor[limit = 1000]
      when: fleet = "non-fleet"
      round: 0
      unit: dollars
    medical_2000:
      title: Medical $2,000
      formula: bi_30_60 * medical_payments_factors.factor[limit = 2000]
      when: fleet = "non-fleet"
      round: 0
      unit: dollars

hired-car-rates:
  title: Revised hired car rates
  label: Section C, Exhibit 2, Sheet 3
  keys: [coverage]
  rows: hired_car_current_rate
  columns:
    current_rate:
      formula: hired_car_current_rate
      unit: dollars
    base_rate:
      title: Revised rate
      formula: current_rate * (1 + statewide_indication.indicated_change[segment = "trucks"])
      round: 2
      unit: dollars

zone-region-rates:
  title: Revised rates between regions
  label: Section C, Exhibit 4
  remarks: >
    The filing says only that the change is applied to the present rates. This structure is inferred from those rates.
  keys: [coverage, home_region, region]
  rows: zone_current_rates
  split: [coverage, home_region]
  columns:
    current_rate:
      formula: zone_current_rates.base_rate
      unit: dollars
    relativity:
      formula: current_rate / current_rate[region = home_region]
      round: 3
    home_rate:
      title: Revised rate within the home region
      formula: current_rate[region = home_region] * (1 + statewide_indication.indicated_change[segment = "zone"])
      round: 0
      unit: dollars
    rate:
      title: Revised rate
      formula: home_rate * relativity
      round: 0
      unit: dollars

zone-rates:
  title: Revised non-fleet zone rates
  label: Section C, Exhibit 4, Sheets 1-2
  keys: [garaging_zone, zone]
  rows:
    from: zone_definitions
    each:
      garaging_zone: zone_garaging_zone
  split: [garaging_zone]
  columns:
    name: name
    region: region
    metropolitan_factor:
      formula: >
        zone_metropolitan_factor[metropolitan_ends =
        if(zone_type = "metropolitan", 1, 0) + if(zone_type[zone = garaging_zone] = "metropolitan", 1, 0)]
    bi_30_60:
      title: BI 30/60
      formula: zone_region_rates.rate[coverage = "BI", home_region = region[zone = garaging_zone], region = region] * metropolitan_factor
      round: 0
      unit: dollars
    pd_25:
      title: PD 25
      formula: zone_region_rates.rate[coverage = "PD", home_region = region[zone = garaging_zone], region = region] * metropolitan_factor
      round: 0
      unit: dollars
    medical_500:
      title: Medical $500
      formula: bi_30_60 * medical_payments_factors.factor[class = "zone", limit = 500]
      round: 0
      unit: dollars
