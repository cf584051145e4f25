/** The library's public surface. What is exported here keeps working in every later release. */
export { type ErrorCode, type Place, type Problem, RatemakeError } from "./base/errors.js";
export type { FilingDefinition } from "./engine/definition.js";
export type { Exhibit } from "./engine/tables/exhibit.js";
export { CalendarDate } from "./figures/calendar.js";
export { addMonths, makeDate, monthsBetween } from "./figures/dates.js";
export { Figure } from "./figures/figure.js";
export type { Origin } from "./figures/origin.js";
export { max, mean, min, product, type Series, sum } from "./figures/statistics.js";
export { failedAssertions } from "./filing/assertions.js";
export { type BuildOptions, buildFiling } from "./filing/build.js";
export { Filing } from "./filing/filing.js";
export { defineFiling, loadFiling } from "./filing/load.js";

export { geometricMean, meanWithoutExtremes, weightedMean } from "./methods/averages.js";
export { betweenVariance } from "./methods/buhlmann-straub.js";
export { balance, cap } from "./methods/capping.js";
export {
  buhlmannCredibility,
  credibilityBandStart,
  credibilityWeighted,
  fullCredibilityStandard,
  squareRootCredibility,
} from "./methods/credibility.js";
export { bornhuetterFerguson, capeCodRates } from "./methods/expected-losses.js";
export { fitGlm, type GlmCell, type GlmFamily, type GlmFit, glmBaseValue, glmRelativity } from "./methods/glm.js";
export { balancedMultiplier, excessMultiplier, scaleExcess } from "./methods/increased-limits.js";
export { permissibleRatio, trendedPresentRates } from "./methods/indication.js";
export { limitedLosses } from "./methods/limited-losses.js";
export { type AgeColumn, type Average, averageLinkRatio, mackSigma } from "./methods/link-ratios.js";
export {
  averageRateLevel,
  currentRateLevel,
  type RateChange,
  type RateHistory,
  rateLevels,
} from "./methods/on-level.js";
export { type CappedBook, redistributionFactor } from "./methods/redistribution.js";
export { factorsToUltimate, runningProduct, runningSum } from "./methods/running.js";
export { bondValue, quarterlyDcf } from "./methods/securities.js";
export { band, interpolate } from "./methods/tables.js";
export { fittedTail, type TailCurve } from "./methods/tails.js";
export { exponentialFit, exponentialTrend, linearFit, rSquared, trendFactor } from "./methods/trend.js";
export { writeFolder } from "./render/disk/folder.js";
export { type OutputFormat, renderFiling } from "./render/formats.js";
export { exhibitRecords } from "./render/text/csv.js";
export { type TieOut, tieOut } from "./review/tie-out/tie-out.js";
