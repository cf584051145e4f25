import { at, fail } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import type { Series } from "../../figures/statistics.js";
import {
  averageRateLevel,
  type Book,
  currentRateLevel,
  DAY_COUNTS,
  ON_LEVEL_BASES,
  type RateHistory,
  rateLevels,
  shareAtChange,
} from "../../methods/on-level.js";
import { choice, define } from "./define.js";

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

/** "In force" and "in-force" are in_force. */
function reachesInForce(appliesTo: Figure | undefined): boolean {
  const word = appliesTo && new Figure(`${appliesTo}`.toLowerCase().replace(/^in[ -]?force$/, "in_force"));
  return choice(word, ["written", "in_force"]) === "in_force";
}

function historyOf({ dates, changes, applies_to, round_each }: HistoryArguments): RateHistory {
  return {
    changes: dates.map((date, i) => ({ date, change: at(changes, i), inForce: reachesInForce(applies_to?.[i]) })),
    places: round_each,
  };
}

function bookOf({ start, months, term, basis, day_count }: PeriodArguments): Book {
  if (!term.decimal.gt(0) || !months.decimal.gt(0)) fail("method", "the term and the period must be above 0 months");
  return { start, months, term, basis: choice(basis, ON_LEVEL_BASES), dayCount: choice(day_count, DAY_COUNTS) };
}

export const ON_LEVEL = [
  define({
    name: "rate_level",
    summary: "The product of 1 + change, over the changes up to and including this one.",
    parameters: HISTORY,
    applyToEach: (args) => rateLevels(historyOf(args)),
  }),
  define({
    name: "current_rate_level",
    summary: "The product of 1 + change, over all the changes.",
    parameters: HISTORY,
    apply: (args) => currentRateLevel(historyOf(args)),
  }),
  define({
    name: "share_reached",
    summary:
      "The share of a period's premium that a change reaches, by the parallelogram method: policies of `term` months are written evenly. A change that applies to policies in_force reaches all that is earned from its date on.",
    parameters: { date: "value", ...PERIOD, applies_to: "value?" },
    apply: (args) => shareAtChange(bookOf(args), { date: args.date, inForce: reachesInForce(args.applies_to) }),
  }),
  define({
    name: "average_rate_level",
    summary:
      "Each rate level times the share of the period's premium at that level, by the parallelogram method. Without in_force changes this is 1 + Σ (rise in the level × share that the change reaches).",
    parameters: { dates: "series", changes: "series", ...PERIOD, applies_to: "series?", round_each: "value?" },
    apply: (args) => averageRateLevel(bookOf(args), historyOf(args)),
  }),
];
