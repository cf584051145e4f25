import { at, fail } from "../../base/errors.js";
import type { Figure } from "../../figures/figure.js";
import { BASES } from "../../figures/period.js";
import type { Series } from "../../figures/statistics.js";
import {
  averageRateLevel,
  type Book,
  currentRateLevel,
  DAY_COUNTS,
  earnedFromWritten,
  type RateHistory,
  rateLevels,
  shareAtChange,
  shareEarned,
} from "../../methods/on-level.js";
import { choice, define } from "./define.js";
import { type Given, VARIES } from "./phrase.js";

const HISTORY = { dates: "series", changes: "series", applies_to: "series?", round_each: "value?" } as const;
const PERIOD = { start: "value", months: "value", term: "value", basis: "value?", day_count: "value?" } as const;

interface HistoryArguments {
  readonly dates: Series;
  readonly changes: Series;
  readonly applies_to?: Series;
  readonly round_each?: Figure;
}

interface PeriodArguments {
  readonly start: Figure;
  readonly months: Figure;
  readonly term: Figure;
  readonly basis?: Figure;
  readonly day_count?: Figure;
}

const IN_FORCE = /^(?:in[ _-]?force|accidents)$/i;
const PARALLELOGRAM =
  "Shares are exact areas of the parallelogram method: policies are written evenly, and each earns evenly over its term. A rate change reaches the policies written from its date on. A change that applies to policies in force reaches all that is earned from its date on.";

function forTerm({ term }: Given): string {
  return term === VARIES ? ", given {term}" : `, with policies of ${term} months`;
}

function reachesInForce(appliesTo: Figure | undefined): boolean {
  const word = appliesTo?.toString() ?? "written";
  if (!IN_FORCE.test(word) && word.toLowerCase() !== "written")
    fail("method", `"${word}" is not a choice for applies_to. Write written, or in_force for a law change`);
  return IN_FORCE.test(word);
}

function historyOf({ dates, changes, applies_to, round_each }: HistoryArguments): RateHistory {
  return {
    changes: dates.map((date, i) => ({ date, change: at(changes, i), inForce: reachesInForce(applies_to?.[i]) })),
    places: round_each,
  };
}

function bookOf({ start, months, term, basis, day_count }: PeriodArguments): Book {
  if (!term.decimal.gt(0) || !months.decimal.gt(0)) fail("method", "the term and the period must be above 0 months");
  return { start, months, term, basis: choice(basis, BASES), dayCount: choice(day_count, DAY_COUNTS) };
}

export const ON_LEVEL = [
  define({
    name: "rate_level",
    summary: "The product of 1 + change, over the changes up to and including this one.",
    says: "the product of 1 + {changes}, up to and including this change[, rounded to {round_each} places at each]",
    parameters: HISTORY,
    applyToEach: (args) => rateLevels(historyOf(args)),
  }),
  define({
    name: "current_rate_level",
    summary: "The product of 1 + change, over all the changes.",
    says: "the product of 1 + {changes}, over all the changes[, rounded to {round_each} places at each]",
    parameters: HISTORY,
    apply: (args) => currentRateLevel(historyOf(args)),
  }),
  define({
    name: "share_reached",
    summary:
      "The share of a period's premium that a change reaches, by the parallelogram method: policies of `term` months are written evenly. A change that applies to policies in_force reaches all that is earned from its date on.",
    says: {
      words: (given) => `the share of the period that the change reaches${forTerm(given)}`,
      method: PARALLELOGRAM,
    },
    parameters: { date: "value", ...PERIOD, applies_to: "value?" },
    apply: (args) => shareAtChange(bookOf(args), { date: args.date, inForce: reachesInForce(args.applies_to) }),
  }),
  define({
    name: "average_rate_level",
    summary:
      "Each rate level times the share of the period's premium at that level, by the parallelogram method. Without in_force changes this is 1 + Σ (rise in the level × share that the change reaches).",
    says: {
      words: (given) => `the sum of each level times the share of the period at that level${forTerm(given)}`,
      method: PARALLELOGRAM,
    },
    parameters: { dates: "series", changes: "series", ...PERIOD, applies_to: "series?", round_each: "value?" },
    apply: (args) => averageRateLevel(bookOf(args), historyOf(args)),
  }),
  define({
    name: "share_earned",
    summary:
      "The share of what is written evenly in a period of `months` months that is earned `lag` periods later, with policies of `term` months.",
    says: (given) => `the share of a period's writings that is earned that many periods later${forTerm(given)}`,
    parameters: { lag: "value", months: "value", term: "value" },
    apply: ({ lag, months, term }) => shareEarned(lag, months, term),
  }),
  define({
    name: "earned",
    summary:
      "What is earned in this row's period: the sum of what was written in it and in each before it, times `share_earned`. If `before` is given, that stands for each period before the first.",
    says: "the sum of {written} in this period and each before it, times the share that is earned in this one",
    parameters: { written: "series", months: "value", term: "value", before: "value?", time: "position" },
    ordered: true,
    applyToEach: ({ written, months, term, before, time }) =>
      earnedFromWritten({ values: written, places: time, before }, months, term),
  }),
];
