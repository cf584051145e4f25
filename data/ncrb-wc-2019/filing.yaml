format: 1
title: North Carolina Rate Bureau, workers compensation residual market
about: >
  The filing of August 30, 2019, for rates effective April 1, 2020. An assigned risk rate is the voluntary loss cost times
  one multiplier. The loss costs and their support are in a companion filing, whose figures are inputs here.
cover:
  filer: North Carolina Rate Bureau
  state: North Carolina
  line: Workers compensation, assigned risk

keys:
  age_months: { title: Age in months }
  segment:
    labels:
      assigned_risk: Assigned risk
      voluntary: Voluntary
      statewide: Statewide
      industrial: Industrial classes
      federal: Federal classes
  basis:
    labels: { paid: Paid, incurred: Incurred, gross: Gross premium, collected: Collected premium, industry: Industry }
  coverage:
    labels: { indemnity: Indemnity, medical: Medical, wc: Workers compensation }
  version:
    labels: { current: Current, proposed: Proposed }
  risk_type:
    labels: { credit_mod: Credit modification, debit_mod: Debit modification, unity_mod: Unity modification, no_mod: No modification }
  industry_group:
    labels:
      manufacturing: Manufacturing
      contracting: Contracting
      office_and_clerical: Office and clerical
      goods_and_services: Goods and services
      miscellaneous: Miscellaneous
  item:
    labels:
      other_acquisition_general_lae: Other acquisition, general and LAE
      premium_tax_with_surcharge: Premium tax with surcharge
      taxes_licenses_fees: Taxes, licenses and fees
      profit_and_contingencies: Profit and contingencies
      expense_constant_effect: Effect of the expense constant
      expenses_saved: Expenses saved
      adjustment_factor: Adjustment factor
      adjusted_provision: Adjusted provision
      uslhw_factor: Longshore factor
      uslhw_percentage: Longshore percentage
      lsrp_loss_conversion_factor: Loss sensitive plan, loss conversion factor
      lsrp_tax_multiplier: Loss sensitive plan, tax multiplier
      state_per_claim_limit: State per claim limit
      state_multiple_claim_limit: State multiple claim limit
      uslhw_multiple_claim_limit: Longshore multiple claim limit
      ballast_formula_threshold: End of the ballast table
      cover_letter_multiplier_change: Change in the multiplier, in the cover letter
      supplemental_item_9_profit_provision: Profit provision, in Supplemental Item 9
  asset:
    labels:
      us_government: US government bonds
      municipal: Municipal bonds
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
  source:
    labels: { bureau: Rate Bureau, duff_phelps: Duff & Phelps, damodaran_online: Damodaran Online }
  method:
    labels:
      risk_premium: Risk premium
      dcf_market: DCF, market
      dcf_insurers: DCF, insurers
      capm: CAPM
      capm_size_premium: CAPM with size premium
      dcf_1_stage: DCF, one stage
      dcf_3_stage: DCF, three stages
      fama_french: Fama-French

selections:
  lae_provision:
    by: version
    value: { current: 18.0%, proposed: 19.0% }
    why: Judgment, informed by the ultimate DCCE and AOE ratios
    source: Exhibit II-A
  commission:
    by: version
    value: { current: 5.0%, proposed: 5.0% }
    why: The producer's fee on assigned risk business
    source: Exhibit II
  servicing_carrier_allowance:
    value: 22.42%
    why: The average allowance of the servicing carriers, which also pays for loss adjustment
    source: Exhibit II-B
  underwriting_profit:
    value: 5.5%
    why: The provision that the exhibits price. The profit testimony supports 4.5%
    source: Exhibit II

sections:
  - indication.yaml
  - multiplier.yaml
  - expenses.yaml
  - differential.yaml
  - uncollectible.yaml
  - rates.yaml
  - profit.yaml
  - investments.yaml
  - equity.yaml

headline:
  - loss_cost_multiplier.selected_multiplier
  - rate_level_indication.indicated_change
