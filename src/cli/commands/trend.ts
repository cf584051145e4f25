/** `ratemake trend`: fits to a series, trend periods and factors, or both. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { TREND_BASES, TREND_MEASURES } from "../../methods/trend.js";
import { choiceOption, date, listOf, rateOfChange, wholeNumber } from "../../steps/option-values.js";
import { addPeriodFlags, LONGEST_MONTHS, type PeriodFlags, periodParameters } from "../../steps/period-options.js";
import { refuseFlags, StepFiling } from "../../steps/step-filing.js";
import { addFits, type SeriesFlags } from "../../steps/trend/series.js";
import { examples } from "../flags/shared.js";
import { addStepFlags, runStep } from "../step.js";

interface Flags extends SeriesFlags, PeriodFlags {
  readonly fitted?: boolean;
  readonly effective?: string;
  readonly inEffect?: string;
  readonly measure?: string;
  readonly basis?: string;
  readonly annual?: string;
  readonly pastAnnual?: string;
  readonly pivot?: string;
  readonly monthCount?: string;
}

const MOST_POINTS = 10_000;
const OF_FITS = [
  "value",
  "period",
  "perYear",
  "points",
  "fit",
  "weight",
  "exposure",
  "claims",
  "losses",
  "fitted",
  "by",
] as const;
const OF_FACTORS = [
  "years",
  "grain",
  "yearEnd",
  "term",
  "inEffect",
  "measure",
  "basis",
  "annual",
  "pastAnnual",
  "pivot",
  "monthCount",
] as const;

export function define(command: Command): void {
  command.argument("[file]", "a series to fit: a date or year, and values; or exposures, claim counts and losses");
  addStepFlags(command)
    .optionsGroup("Fitting a series:")
    .option("--value <column>", "the column to fit (default: the only one, or frequency, severity and pure premium)")
    .option(
      "--points <list>",
      "how many of the latest points each fit takes: 8,12,all (default: all)",
      listOf((text) => (text === "all" ? text : wholeNumber(2, MOST_POINTS)(text))),
    )
    .addOption(choiceOption("--fit <curve>", "the shape to fit (default: exponential)", ["exponential", "linear"]))
    .option("--weight <column>", "weight each point by this column")
    .option("--fitted", "print the fitted values too; --out always writes them")
    .option("--period <column>", "the column that dates each point (default: told from the headers)")
    .option("--per-year <n>", "points in a year, where they are numbered 1, 2, 3", wholeNumber(1, 366))
    .option("--exposure <column>", "raw exposures (default: earned_exposure)")
    .option("--claims <column>", "raw claim counts (default: claim_count)")
    .option("--losses <column>", "raw losses (default: paid or incurred losses)")
    .optionsGroup("Trend periods and factors:")
    .option("--effective <date>", "the day on which the new rates take effect", date);
  addPeriodFlags(command)
    .option("--in-effect <months>", "how long the new rates will be used (default: 12)", wholeNumber(1, LONGEST_MONTHS))
    .addOption(choiceOption("--measure <what>", "what is trended (default: loss)", TREND_MEASURES))
    .addOption(
      choiceOption(
        "--basis <basis>",
        "the kind of year (default: accident, which is calendar for premium)",
        TREND_BASES,
      ),
    )
    .option("--annual <rate>", "the selected annual trend (default: the fit, if there is one)", rateOfChange)
    .option("--pivot <date>", "for two steps, the date at which the first ends", date)
    .option("--past-annual <rate>", "for two steps, the annual trend up to that date", rateOfChange)
    .addOption(
      choiceOption("--month-count <how>", "part of a month counts by its days (default: exact), as a half, or not", [
        "exact",
        "half",
        "whole",
      ]),
    )
    .addHelpText(
      "after",
      examples(
        "ratemake trend examples/trend/severity.csv --points 8,12",
        "ratemake trend examples/trend/claims.csv --points 8,all",
        "ratemake trend --years 2020-2024 --effective 2026-01-01 --term 6 --annual 4%",
      ),
    )
    .action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  if (!flags.effective)
    refuseFlags(flags, OF_FACTORS, "is for trend periods, which need the --effective date of the new rates");
  if (file === undefined) refuseFlags(flags, OF_FITS, "is for a fit, which needs a file");
  if (file === undefined && !flags.effective)
    fail("usage", "give a file to fit, or --years and --effective for trend periods. Add --help to see examples");
  const filing = new StepFiling("trend", "Trend");
  const series = file === undefined ? undefined : await addFits(filing, file, flags);
  if (flags.effective) addFactors(filing, flags, series);
  const shown = [
    ...(flags.fitted ? ["trend-fitted-values"] : []),
    ...(series ? ["trend"] : []),
    ...(flags.effective ? ["trend-factors"] : []),
  ];
  await runStep(filing.step(shown, [series ? "trend.annual_change" : "trend_factors.trend_years"]), flags);
}

/** `series` are the keys of the fits, if there are any. */
function addFactors(filing: StepFiling, flags: Flags, series?: readonly string[]): void {
  if (!flags.years) fail("usage", "give the years of experience, as in --years 2019-2023");
  if (!flags.pivot) refuseFlags(flags, ["pastAnnual"], "needs the --pivot date at which the first step ends");
  const fitted = series !== undefined && flags.annual === undefined;
  if (fitted && (flags.fit === "linear" || (flags.points?.length ?? 1) > 1))
    fail("usage", "only one exponential fit can stand as the trend. Select a trend with --annual");
  const trend = fitted ? "latest(trend.annual_change, over = points)" : filing.select("annual_trend", flags.annual);
  if (!trend) refuseFlags(flags, ["pastAnnual"], "needs the --annual trend of the second step");
  else if (!flags.pastAnnual) refuseFlags(flags, ["pivot"], "needs the --past-annual trend of the first step");
  filing.use("trend-factors", {
    ...periodParameters(flags),
    ...(fitted && { by: series, rows: "trend" }),
    effective_date: filing.select("effective_date", flags.effective),
    term: filing.select("policy_term_months", flags.term ?? "12"),
    months_in_effect: filing.select("months_in_effect", flags.inEffect ?? "12"),
    trend: trend ?? "none",
    pivot_date: filing.select("pivot_date", flags.pivot),
    past_trend: filing.select("past_annual_trend", flags.pastAnnual),
    measure: flags.measure,
    basis: flags.basis,
    month_count: flags.monthCount,
    year_end: flags.yearEnd,
    round: flags.round,
  });
}
