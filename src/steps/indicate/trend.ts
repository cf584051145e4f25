/** The trend of losses and premium in `indicate`. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { anyNumber, date, positiveNumber, wholeNumber } from "../option-values.js";
import { LONGEST_MONTHS } from "../period-options.js";
import { refuseFlags, type StepFiling } from "../step-filing.js";
import type { Experience, ExperienceFlags, Premium } from "./experience.js";

export interface TrendFlags {
  readonly effectiveDate?: string;
  readonly inEffect?: string;
  readonly lossTrend?: string;
  readonly premiumTrend?: string;
  readonly pivot?: string;
  readonly pastLossTrend?: string;
  readonly pastPremiumTrend?: string;
  readonly latestAveragePremium?: string;
}

export function addTrendFlags(command: Command): Command {
  return command
    .optionsGroup("Trend (required, even if 0%, unless the file has loss_trend_factor and premium_trend_factor):")
    .option("--effective, --effective-date <date>", "the day on which the new rates take effect", date)
    .option("--in-effect <months>", "how long they will be used (default: 12)", wholeNumber(1, LONGEST_MONTHS))
    .option("--loss-trend <rate>", "the annual change in losses for each exposure", anyNumber)
    .option("--premium-trend <rate>", "the annual change in average premium at current rates", anyNumber)
    .option("--pivot <date>", "for two steps, the date from which those trends apply", date)
    .option("--past-loss-trend <rate>", "the annual loss trend up to that date", anyNumber)
    .option("--past-premium-trend <rate>", "the annual premium trend up to that date", anyNumber)
    .option(
      "--latest-average-premium <amount>",
      "or the average written premium at that date, at current rates",
      positiveNumber,
    );
}

/** Gives the formulas of each year's two factors. Without premium there is only one. */
export function addTrendFactors(
  filing: StepFiling,
  experience: Experience,
  premium: Premium | undefined,
  flags: TrendFlags & ExperienceFlags,
): { readonly losses: string; readonly premium?: string } {
  const factorOf = (measure: string, trend?: string): string => {
    const [flag, column] = [`--${measure}-trend`, `${measure}_trend_factor`];
    const given = experience.inPlaceOf(flag, trend, column);
    if (given || trend) return given ?? `${measure}_trend_factors.trend_factor`;
    return fail("usage", `a ${measure} trend must be given, even if it is zero: ${flag} 0%, or a column ${column}`);
  };
  const factors = {
    losses: factorOf("loss", flags.lossTrend),
    premium: premium && factorOf("premium", flags.premiumTrend),
  };
  checkSteps(flags);
  if (!flags.lossTrend && !flags.premiumTrend) {
    refuseFlags(flags, ["effectiveDate", "inEffect"], "has no effect, since the file gives the trend factors");
    return factors;
  }
  if (!flags.effectiveDate) fail("usage", "a trend needs the date to run to. Give it, as in --effective 2026-01-01");
  const latest = filing.select("latest_average_premium", flags.latestAveragePremium);
  const onLevel = [premium?.premium, premium?.on_level_factor].filter(Boolean).join(" * ");
  filing.use("projection-factors", {
    ...experience.keys,
    ...experience.calendar,
    effective_date: filing.select("effective_date", flags.effectiveDate),
    term: experience.term(),
    months_in_effect: filing.select("months_in_effect", flags.inEffect ?? "12"),
    basis: flags.basis,
    loss_trend: filing.select("loss_trend", flags.lossTrend),
    premium_trend: filing.select("premium_trend", flags.premiumTrend),
    pivot_date: filing.select("pivot_date", flags.pivot),
    past_loss_trend: filing.select("past_loss_trend", flags.pastLossTrend),
    past_premium_trend: filing.select("past_premium_trend", flags.pastPremiumTrend),
    past_premium_factor: latest && `${latest} / (${onLevel} / ${experience.column("earned_exposure")})`,
    round: flags.round,
  });
  return factors;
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
