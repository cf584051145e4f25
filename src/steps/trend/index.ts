/** Trend: fits to a series, trend periods and factors, or both. */
import { fail } from "../../base/errors.js";
import { TREND_MEASURES } from "../../methods/trend.js";
import { rateOfChange } from "../option-values.js";
import { type Given, grouped, oneOf, option, refuseFlags } from "../options.js";
import { calendarParameters, PERIOD_OPTIONS, periodParameters } from "../period-options.js";
import { STEP_OPTIONS, type Step } from "../step.js";
import { StepFiling } from "../step-filing.js";
import { EFFECTIVE_OPTION, PROJECTION_OPTIONS, projectionParameters } from "./projection.js";
import { addFits, FIT_OPTIONS } from "./series.js";

const FACTOR_OPTIONS = {
  effective: EFFECTIVE_OPTION,
  ...PERIOD_OPTIONS,
  measure: oneOf("<what>", "what is trended (default: loss)", TREND_MEASURES),
  basis: oneOf("<basis>", "the kind of year (default: accident, which is calendar for earned premium)", [
    "accident",
    "calendar",
    "policy",
    "written",
  ]),
  annual: option("<rate>", "the selected annual trend (default: the fit, if there is one)", rateOfChange),
  pastAnnual: option("<rate>", "for two steps, the annual trend up to --pivot", rateOfChange),
  ...PROJECTION_OPTIONS,
};

const OPTIONS = {
  ...grouped("Fitting a series:", FIT_OPTIONS),
  ...grouped("Trend periods and factors:", FACTOR_OPTIONS),
  ...STEP_OPTIONS,
};
type Flags = Given<typeof OPTIONS>;

function namesOf<O extends object>(options: O): (keyof O & string)[] {
  return Object.keys(options) as (keyof O & string)[];
}

export const TREND: Step<typeof OPTIONS, string | undefined> = {
  options: OPTIONS,
  async plan(file, flags) {
    if (!flags.effective)
      refuseFlags(
        flags,
        namesOf(FACTOR_OPTIONS),
        "is for trend periods, which need the --effective date of the new rates",
      );
    if (file === undefined) refuseFlags(flags, [...namesOf(FIT_OPTIONS), "by"], "is for a fit, which needs a file");
    if (file === undefined && !flags.effective)
      fail("usage", "give a file to fit, or --years and --effective for trend periods. Add --help to see examples");
    const filing = new StepFiling("trend", "Trend");
    const fits = file === undefined ? undefined : await addFits(filing, file, flags);
    if (flags.effective) addFactors(filing, flags, fits?.keys);
    return filing.step(
      [...(fits?.shown ?? []), ...(flags.effective ? ["trend-factors"] : [])],
      [fits ? "trend.annual_change" : "trend_factors.trend_years"],
    );
  },
};

/** `series` are the keys of the fits, if there are any. */
function addFactors(filing: StepFiling, flags: Flags, series?: readonly string[]): void {
  if (!flags.years) fail("usage", "give the years of experience, as in --years 2019-2023");
  if (!flags.pivot) refuseFlags(flags, ["pastAnnual"], "needs the --pivot date at which the first step ends");
  const fitted = series !== undefined && flags.annual === undefined;
  if (fitted && (flags.fit === "linear" || (flags.points?.length ?? 1) > 1))
    fail("usage", "only one exponential fit can stand as the trend. Select a trend with --annual");
  if (!fitted && !flags.annual) refuseFlags(flags, ["pastAnnual"], "needs the --annual trend of the second step");
  else if (!flags.pastAnnual) refuseFlags(flags, ["pivot"], "needs the --past-annual trend of the first step");
  filing.use("trend-factors", {
    ...periodParameters(flags),
    effective_date: filing.selectOption("effective_date", flags, "effective"),
    ...calendarParameters(filing, flags),
    ...projectionParameters(filing, flags),
    ...(fitted
      ? { by: series, rows: "trend", fit: "trend" }
      : { trend: filing.selectOption("annual_trend", flags, "annual") ?? "none" }),
    past_trend: filing.selectOption("past_annual_trend", flags, "pastAnnual"),
    measure: flags.measure,
    basis: flags.basis,
    round: flags.round,
  });
}
