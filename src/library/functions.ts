/** The functions that the library offers. */

import { installRating } from "../rating/new-rates/install.js";
import { CAP } from "../steps/cap.js";
import { CREDIBILITY } from "../steps/credibility/credibility.js";
import { DEVELOP } from "../steps/develop/develop.js";
import { INDICATE } from "../steps/indicate/indicate.js";
import { INCREASED_LIMITS } from "../steps/limits.js";
import { OFF_BALANCE } from "../steps/offbalance.js";
import { ON_LEVEL } from "../steps/onlevel/index.js";
import { RELATIVITIES } from "../steps/relativities/index.js";
import { asFunction } from "../steps/step.js";
import { TREND } from "../steps/trend/index.js";

export { addMonths, makeDate, monthsBetween } from "../figures/dates.js";
export { readPeriods } from "../figures/period-column.js";
export { max, mean, median, min, percentile, product, standardDeviation, sum } from "../figures/statistics.js";
export { failedAssertions } from "../filing/assertions.js";
export { buildFiling } from "../filing/build.js";
export { defineFiling, loadFiling } from "../filing/load.js";
export { geometricMean, meanWithoutExtremes, weightedMean } from "../methods/averages.js";
export { betweenVariance } from "../methods/buhlmann-straub.js";
export { balance, cap } from "../methods/capping.js";
export { kaplanMeierMean } from "../methods/censored-claims.js";
export {
  buhlmannCredibility,
  credibilityBandStart,
  credibilityWeighted,
  fullCredibilityStandard,
  squareRootCredibility,
} from "../methods/credibility.js";
export { benktander, bornhuetterFerguson, capeCodRates } from "../methods/expected-losses.js";
export { fitGlm, glmBaseValue, glmRelativity } from "../methods/glm.js";
export { balancedMultiplier, excessMultiplier, scaleExcess } from "../methods/increased-limits.js";
export { permissibleRatio, trendedPresentRates } from "../methods/indication.js";
export { limitedLosses } from "../methods/limited-losses.js";
export { averageLinkRatio, mackSigma } from "../methods/link-ratios.js";
export { averageRateLevel, currentRateLevel, rateLevels } from "../methods/on-level.js";
export { redistributionFactor } from "../methods/redistribution.js";
export { factorsToUltimate, runningProduct, runningSum } from "../methods/running.js";
export { bondValue, quarterlyDcf } from "../methods/securities.js";
export { band, interpolate } from "../methods/tables.js";
export { fittedTail } from "../methods/tails.js";
export { exponentialFit, exponentialTrend, linearFit, rSquared, trendFactor } from "../methods/trend.js";
export { impact, rate, readBook } from "../rating/library.js";
export { listedRows } from "../rating/listing.js";
export { loadManual, withTables } from "../rating/manual/load.js";
export { ratePages } from "../rating/pages/rate-pages.js";
export { writeFolder } from "../render/disk/folder.js";
export { renderFiling } from "../render/formats.js";
export { renderRatePages } from "../render/rate-pages/files.js";
export { exhibitRecords } from "../render/text/csv.js";
export { summaryCsv } from "../render/text/summary.js";
export { pull } from "../review/pull/pull.js";
export { roll } from "../review/roll/roll.js";
export { tieOut } from "../review/tie-out/tie-out.js";
export { summarize } from "../steps/summarize.js";

installRating();

export const develop = asFunction(DEVELOP);
export const trend = asFunction(TREND);
export const onLevel = asFunction(ON_LEVEL);
export const credibility = asFunction(CREDIBILITY);
export const indicate = asFunction(INDICATE);
export const offBalance = asFunction(OFF_BALANCE);
export const capChanges = asFunction(CAP);
export const increasedLimits = asFunction(INCREASED_LIMITS);
export const relativities = asFunction(RELATIVITIES);
