/** The library's public surface. What is exported here keeps working in every later release. */
import * as functions from "./library/functions.js";
import { guarded } from "./library/guarded.js";

export { type ErrorCode, type Place, type Problem, RatemakeError } from "./base/errors.js";
export type { FilingDefinition } from "./engine/definition.js";
export type { Exhibit } from "./engine/tables/exhibit.js";
export { CalendarDate } from "./figures/calendar.js";
export { Figure } from "./figures/figure.js";
export type { Origin } from "./figures/origin.js";
export { Period } from "./figures/period.js";
export type { Series } from "./figures/statistics.js";
export type { BuildOptions, BuiltFiling } from "./filing/build.js";
export { Filing } from "./filing/filing.js";
export type { GlmCell, GlmFamily, GlmFit } from "./methods/glm.js";
export type { AgeColumn, Average } from "./methods/link-ratios.js";
export type { RateChange, RateHistory } from "./methods/on-level.js";
export type { CappedBook } from "./methods/redistribution.js";
export type { TailCurve } from "./methods/tails.js";
export type { Manual } from "./rating/manual/definition.js";
export type { Summary } from "./records/plan.js";
export type { OutputFormat } from "./render/formats.js";
export type { TieOut } from "./review/tie-out/tie-out.js";
export type { SummarizeOptions } from "./steps/summarize.js";

export const {
  addMonths,
  averageLinkRatio,
  averageRateLevel,
  balance,
  balancedMultiplier,
  band,
  benktander,
  betweenVariance,
  bondValue,
  bornhuetterFerguson,
  buhlmannCredibility,
  buildFiling,
  cap,
  capeCodRates,
  credibilityBandStart,
  credibilityWeighted,
  currentRateLevel,
  defineFiling,
  excessMultiplier,
  exhibitRecords,
  exponentialFit,
  exponentialTrend,
  factorsToUltimate,
  failedAssertions,
  fitGlm,
  fittedTail,
  fullCredibilityStandard,
  geometricMean,
  glmBaseValue,
  glmRelativity,
  impact,
  interpolate,
  kaplanMeierMean,
  limitedLosses,
  linearFit,
  listedRows,
  loadFiling,
  loadManual,
  mackSigma,
  makeDate,
  max,
  mean,
  meanWithoutExtremes,
  median,
  min,
  monthsBetween,
  percentile,
  permissibleRatio,
  product,
  pull,
  quarterlyDcf,
  rSquared,
  rate,
  rateLevels,
  ratePages,
  readBook,
  readPeriods,
  redistributionFactor,
  renderFiling,
  renderRatePages,
  roll,
  runningProduct,
  runningSum,
  scaleExcess,
  squareRootCredibility,
  standardDeviation,
  sum,
  summarize,
  summaryCsv,
  tieOut,
  trendFactor,
  trendedPresentRates,
  weightedMean,
  withTables,
  writeFolder,
  // The steps, each of which takes a file and the options of its command.
  develop,
  trend,
  onLevel,
  credibility,
  indicate,
  relativities,
  offBalance,
  capChanges,
  increasedLimits,
} = guarded(functions);
