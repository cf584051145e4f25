/** The trend of losses and premium in `indicate`. */
import { fail } from "../../base/errors.js";
import { anyNumber, positiveNumber } from "../option-values.js";
import { type Given, grouped, option, refuseFlags } from "../options.js";
import { calendarParameters } from "../period-options.js";
import type { StepFiling } from "../step-filing.js";
import { EFFECTIVE_OPTION, PROJECTION_OPTIONS, projectionParameters } from "../trend/projection.js";
import type { Experience, ExperienceFlags, Premium } from "./experience.js";

export const TREND_OPTIONS = grouped(
  "Trend (required, even if 0%, unless the file has loss_trend_factor and premium_trend_factor):",
  {
    effective: EFFECTIVE_OPTION,
    effectiveDate: { ...EFFECTIVE_OPTION, help: "the same as --effective" },
    lossTrend: option("<rate>", "the annual change in losses for each exposure", anyNumber),
    premiumTrend: option("<rate>", "the annual change in average premium at current rates", anyNumber),
    ...PROJECTION_OPTIONS,
    pastLossTrend: option("<rate>", "the annual loss trend up to the pivot", anyNumber),
    pastPremiumTrend: option("<rate>", "the annual premium trend up to the pivot", anyNumber),
    latestAveragePremium: option(
      "<amount>",
      "or the average written premium at the pivot, at current rates",
      positiveNumber,
    ),
  },
);

export type TrendFlags = Given<typeof TREND_OPTIONS>;

/** Gives the file's own columns of factors. The templates find those that are worked out here. */
export function addTrend(
  filing: StepFiling,
  experience: Experience,
  premium: Premium | undefined,
  flags: TrendFlags & ExperienceFlags,
): { readonly losses?: string; readonly premium?: string } {
  const columnFor = (measure: string, trend?: string): string | undefined => {
    const [flag, name] = [`--${measure}-trend`, `${measure}_trend_factor`];
    const column = experience.factors([name], trend && `${flag} is given`);
    if (column || trend) return column;
    return fail("usage", `a ${measure} trend must be given, even if it is zero: ${flag} 0%, or a column ${name}`);
  };
  const columns = {
    losses: columnFor("loss", flags.lossTrend),
    premium: premium && columnFor("premium", flags.premiumTrend),
  };
  checkSteps(flags);
  if (!flags.lossTrend && !flags.premiumTrend) {
    refuseFlags(
      flags,
      ["effective", "effectiveDate", "inEffect"],
      "has no effect, since the file gives the trend factors",
    );
    return columns;
  }
  const effective = flags.effectiveDate ? "effectiveDate" : "effective";
  const latest = filing.selectOption("latest_average_premium", flags, "latestAveragePremium");
  filing.use("projection-factors", {
    ...projectionParameters(filing, flags),
    ...experience.years,
    ...calendarParameters(filing, flags),
    effective_date:
      filing.selectOption("effective_date", flags, effective) ??
      fail("usage", "a trend needs the date to run to. Give it, as in --effective 2026-01-01"),
    loss_trend: filing.selectOption("loss_trend", flags, "lossTrend"),
    premium_trend: filing.selectOption("premium_trend", flags, "premiumTrend"),
    past_loss_trend: filing.selectOption("past_loss_trend", flags, "pastLossTrend"),
    past_premium_trend: filing.selectOption("past_premium_trend", flags, "pastPremiumTrend"),
    ...(latest ? { ...premium, latest_average_premium: latest, exposure: experience.column("earned_exposure") } : {}),
    round: flags.round,
  });
  return columns;
}

function checkSteps(flags: TrendFlags): void {
  const firstSteps = ["pastLossTrend", "pastPremiumTrend", "latestAveragePremium"] as const;
  if (!flags.lossTrend) refuseFlags(flags, ["pastLossTrend"], "is a first step. Give --loss-trend for the second");
  if (!flags.premiumTrend)
    refuseFlags(flags, firstSteps.slice(1), "is a first step. Give --premium-trend for the second");
  if (flags.pastPremiumTrend) refuseFlags(flags, ["latestAveragePremium"], "cannot be used with --past-premium-trend");
  if (!flags.pivot) refuseFlags(flags, firstSteps, "needs the --pivot at which that step ends");
  if (!firstSteps.some((step) => flags[step]))
    refuseFlags(
      flags,
      ["pivot"],
      "needs a first step: --past-loss-trend, --past-premium-trend or --latest-average-premium",
    );
}
