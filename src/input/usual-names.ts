/** The headers that actuaries give to the columns we ask for. Only names that can mean nothing else belong here. */

const YEARS = `accident_year ay acc_year acc_yr accident_yr loss_year policy_year py pol_year pol_yr policy_yr
  calendar_year cy cal_year cal_yr calendar_accident_year report_year ry underwriting_year uw_year uwy
  origin_year experience_year yr`;

const USUAL_NAMES = new Map(
  Object.entries({
    year: `${YEARS} origin`,
    origin: `${YEARS} year origin_period accident_period accident_quarter policy_quarter accident_month`,
    age_months: `age months age_in_months age_mos development_age dev_age development_months dev_months
      development_month months_of_development maturity maturity_months evaluation_age evaluation_months`,
    valuation_date: "valuation evaluation_date evaluation eval_date val_date as_of as_of_date valued_as_of",
    effective_date: "effective eff_date eff_dt effective_dt date_effective rate_effective_date rate_change_date date",
    period_end: "period_ending period_ended year_ending year_ended quarter_ending quarter_end month_ending month_end",
    change: "rate_change rate_level_change percent_change pct_change change_pct rate_chg chg",
    indicated_change: "indication indicated indicated_rate_change ind_change indicated_chg",
    earned_premium: "earned_premiums premium_earned premiums_earned earned_prem earn_prem ep premium",
    written_premium: "written_premiums premium_written premiums_written written_prem wp",
    earned_premium_current_level: `on_level_premium on_level_earned_premium olep premium_at_current_rates
      earned_premium_at_current_level earned_premium_at_current_rates premium_at_present_rates`,
    earned_exposure: "earned_exposures exposure exposures ee earned_car_years earned_house_years",
    incurred_losses: "incurred_loss losses_incurred incurred inc_loss reported_losses reported_loss",
    paid_losses: "paid_loss losses_paid paid",
    incurred: "incurred_losses incurred_loss losses_incurred",
    paid: "paid_losses paid_loss losses_paid",
    reported: "reported_losses reported_loss",
    claim_count: "claim_counts claims number_of_claims num_claims no_of_claims claim_cnt",
    closed_claim_count: "closed_claim_counts closed_claims claims_closed",
    territory: "terr territory_code terr_code rating_territory",
    coverage: "cov cvg coverage_code",
    class: "class_code classification",
  }).map(([name, others]) => [name, others.split(/\s+/)]),
);

export function usualNames(name: string): readonly string[] {
  return USUAL_NAMES.get(name) ?? [];
}

export function isUsualName(name: string): boolean {
  return USUAL_NAMES.has(name) || [...USUAL_NAMES.values()].some((others) => others.includes(name));
}
