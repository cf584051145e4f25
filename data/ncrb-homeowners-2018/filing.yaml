format: 1
title: North Carolina Rate Bureau, homeowners, financial support
about: >
  The financial exhibits of the 2018 rate filing. They test the selected underwriting profit provision against the cost of
  equity, and price reinsurance and assessment risk. The rate indication is not available, so its loss and expense ratios
  are selections here. LAE is loss adjustment expense, and DCF is discounted cash flow.
cover:
  filer: North Carolina Rate Bureau
  state: North Carolina
  line: Homeowners

keys:
  coverage:
    labels:
      homeowners: Homeowners
      fire: Fire
      ec: Extended coverage
      owners: Owners
      tenants: Tenants
      condos: Condominiums
      property: Property
      liability: Liability
  basis:
    labels: { industry: Industry }
  form:
    labels: { owners: Owners, tenant: Tenant, condominium: Condominium }
  segment:
    labels: { homeowners: Homeowners, dwelling: Dwelling, mobile_home: Mobile home }
  plan:
    labels: { beach: Beach Plan, fair: FAIR Plan }
  peril:
    labels: { hu: Hurricane, ff: FF, ow: OW, wt: WT }
  asset:
    labels:
      us_government: US government bonds
      states_territories: State and territory bonds
      special_revenue: Special revenue bonds
      industrial: Industrial bonds
      preferred_stock: Preferred stock
      common_stock: Common stock
      mortgage_loans: Mortgage loans
      real_estate: Real estate
      cash: Cash
      taxable_bonds: Taxable bonds
      tax_exempt_bonds: Tax-exempt bonds
      taxable_stocks: Taxable stocks
      tax_exempt_stocks: Tax-exempt stocks
      contract_loans: Contract loans
      other: Other
  filing:
    labels:
      2008_ho: 2008 homeowners
      2008_mh_c: 2008 mobile home (C)
      2008_mh_f: 2008 mobile home (F)
      2011_dwelling: 2011 dwelling
      2012_ho: 2012 homeowners
      2014_ho: 2014 homeowners
      2014_mh_c: 2014 mobile home (C)
      2014_mh_f: 2014 mobile home (F)
      2017_ho: 2017 homeowners
      2018_dwelling: 2018 dwelling

sections:
  - profit.yaml
  - investments.yaml
  - equity.yaml
  - reinsurance.yaml

headline:
  - profit_return.profit_provision
  - profit_return.statutory_return_on_net_worth
  - profit_return.total_return_on_net_worth
  - equity_summary.range_low
  - equity_summary.range_high
