import { at, fail } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import type { Series } from "../../figures/statistics.js";
import { Unknown } from "../../figures/value.js";
import { averageNamed, NAME_EXAMPLE } from "../../methods/average-names.js";
import {
  type AgeColumn,
  AVERAGES,
  averageLinkRatio,
  extrapolatedSigma,
  mackSigma,
  originsAveraged,
  volumeAveraged,
} from "../../methods/link-ratios.js";
import { fittedTail, MOST_TAIL_PERIODS, TAIL_CURVES } from "../../methods/tails.js";
import { AGES } from "./ages.js";
import { choice, define } from "./define.js";
import { type Given, VARIES } from "./phrase.js";
import { ULTIMATES } from "./ultimates.js";

const AMOUNTS = { earlier: "series", later: "series" } as const;
const CHOICES = {
  latest: "value?",
  drop_high_low: "value?",
  zeros_missing: "value?",
  excluded: "series?",
  round_ratios: "value?",
} as const;
/** An origin that lacks an amount is passed over. */
const OVER_ORIGINS = { ordered: true, tolerant: true } as const;

const AVERAGE_METHOD =
  "A volume-weighted average is the sum of the later amounts divided by the sum of the earlier ones, over the periods that have both. A simple or geometric average is that of the ratios themselves. A regression average is Σ (earlier × later) / Σ earlier².";

interface AgeArguments {
  readonly earlier: Series;
  readonly later: Series;
  readonly average?: Figure;
  readonly latest?: Figure;
  readonly drop_high_low?: Figure;
  readonly zeros_missing?: Figure;
  readonly round_ratios?: Figure;
  readonly excluded?: Series;
}

function wholeNumber(figure: Figure, name: string, most = Infinity): Figure {
  if (figure.decimal.isInteger() && figure.decimal.gte(1) && figure.decimal.lte(most)) return figure;
  return fail("method", `${name} must be a whole number from 1${most < Infinity ? ` to ${most}` : ""}, not ${figure}`);
}

function ageColumn(args: AgeArguments): AgeColumn {
  const { earlier, later, average, latest, drop_high_low, zeros_missing, excluded, round_ratios } = args;
  return {
    earlier,
    later,
    excluded,
    average: choice(average, AVERAGES),
    zerosAreMissing: choice(zeros_missing, ["no", "yes"]) === "yes",
    latest: latest && latest.value !== "all" ? wholeNumber(latest, "latest") : undefined,
    dropHighLow: drop_high_low,
    places: round_ratios,
  };
}

/** A curve numbers the link ratios 1, 2, 3, which is right only if each spans the same months. */
function checkSteps(ages: Series): void {
  const step = (i: number): Figure => at(ages, i + 1).minus(at(ages, i));
  const uneven = ages.slice(1).findIndex((_, i) => step(i).eq(step(0)).value !== true);
  if (uneven >= 0)
    fail("method", `the ages are not evenly spaced at ${ages[uneven]} and ${ages[uneven + 1]}. Select a tail factor`);
}

function averageWords(average = "volume"): string {
  return average === VARIES ? "the average" : `the ${average === "volume" ? "volume-weighted" : average} average`;
}

/** Which ratios an average takes, in the order in which they are dropped. */
function choiceWords({ excluded, latest, drop_high_low, zeros_missing }: Given): string {
  return [
    excluded && excluded !== "no" && ", less those excluded",
    latest === VARIES
      ? ", taking at most the latest n, with n equal to {latest}"
      : latest && latest !== "all" && ", taking the latest {latest}",
    drop_high_low && drop_high_low !== "no" && ", without the highest and the lowest",
    zeros_missing === "yes" && ", with amounts of zero taken as missing",
  ]
    .filter(Boolean)
    .join("");
}

export const DEVELOPMENT = [
  define({
    ...OVER_ORIGINS,
    name: "average_link_ratio",
    summary:
      "Over the origins that have both amounts: volume is Σ later / Σ earlier; simple is the mean of the ratios, and geometric their geometric mean; regression is Σ (earlier × later) / Σ earlier². Excluded ratios go first, then all but the `latest`, then one highest and one lowest of three or more.",
    says: {
      words: (given) => `${averageWords(given.average)} of the link ratios of {earlier}${choiceWords(given)}`,
      method: AVERAGE_METHOD,
    },
    parameters: { ...AMOUNTS, average: "value?", ...CHOICES },
    apply: (args) => averageLinkRatio(ageColumn(args)),
  }),
  define({
    ...OVER_ORIGINS,
    name: "origins_averaged",
    summary: "The origins whose ratios the average uses.",
    says: "the periods whose link ratios enter the average",
    parameters: { origins: "series", ...AMOUNTS, average: "value?", ...CHOICES },
    apply: (args) => originsAveraged(args.origins, ageColumn(args)),
  }),
  define({
    ...OVER_ORIGINS,
    name: "named_average",
    summary: `The average link ratio that a name such as "${NAME_EXAMPLE}" describes.`,
    says: {
      words: (given) => `the average that each row names, of the link ratios of {earlier}${choiceWords(given)}`,
      method: AVERAGE_METHOD,
    },
    parameters: { ...AMOUNTS, name: "value", zeros_missing: "value?", excluded: "series?", round_ratios: "value?" },
    apply: (args) => averageLinkRatio({ ...ageColumn(args), ...averageNamed(args.name.toString()) }),
  }),
  define({
    name: "why_blank",
    summary: "The reason why a figure is unknown, as text.",
    says: "the reason why {figure} is blank",
    parameters: { figure: "value" },
    tolerant: true,
    familiar: true,
    apply: ({ figure: { value } }) => new Figure(value instanceof Unknown ? value.reason() : ""),
  }),
  define({
    name: "fitted_tail",
    summary:
      "The product of the next `periods` (100) link ratios on a least-squares curve through those above 1.00001: ln(ratio - 1) on k = 1, 2, 3, ... (exponential) or on ln k (inverse_power).",
    says: {
      words: ({ curve, periods }) =>
        `the product of the next ${periods ? "{periods}" : 100} link ratios on an ${curve === VARIES ? "extrapolating" : (curve ?? "exponential").replace("_", " ")} curve fitted to {link_ratios}`,
      method:
        "The curve is fitted by least squares to the link ratios above 1.00001, numbered k = 1, 2, 3 and so on: ln(ratio - 1) on k for an exponential curve, or on ln k for an inverse power curve.",
    },
    parameters: { link_ratios: "series", ages: "series", curve: "value?", periods: "value?" },
    ordered: true,
    tolerant: true,
    apply: ({ link_ratios, ages, curve, periods }) => {
      checkSteps(ages);
      const count = periods && wholeNumber(periods, "periods", MOST_TAIL_PERIODS).toNumber();
      return fittedTail(link_ratios, choice(curve, TAIL_CURVES), count);
    },
  }),
  define({
    ...OVER_ORIGINS,
    name: "volume_averaged",
    summary: "Σ earlier, over the origins that the volume average uses.",
    says: "the sum of {earlier} over the periods that enter the average",
    parameters: { ...AMOUNTS, ...CHOICES },
    apply: (args) => volumeAveraged(ageColumn(args)),
  }),
  define({
    ...OVER_ORIGINS,
    name: "mack_sigma",
    summary:
      "The square root of Σ earlier × (later / earlier - f)² / (n - 1), where f is the volume average of the n ratios.",
    says: {
      words: "Mack's sigma for the link ratios of {earlier}",
      method:
        "Mack's sigma is the square root of Σ earlier amount × (link ratio - f)² / (n - 1), where f is the volume-weighted average of the n link ratios.",
    },
    parameters: { ...AMOUNTS, ...CHOICES },
    apply: (args) => mackSigma(ageColumn(args)),
  }),
  define({
    name: "extrapolated_sigma",
    summary: "The least of previous² / before_that, previous and before_that: Mack's rule for an age with one ratio.",
    says: "= min(previous ^ 2 / before_that, previous, before_that)",
    parameters: { previous: "value", before_that: "value" },
    apply: ({ previous, before_that }) => extrapolatedSigma(previous, before_that),
  }),
  ...ULTIMATES,
  ...AGES,
];
