import { MONTH_NAMES } from "../../figures/calendar.js";
import {
  addDays,
  addMonths,
  dayOf,
  endOfMonth,
  MONTH_COUNTS,
  makeDate,
  monthOf,
  monthsAfter,
  monthsBetween,
  yearOf,
} from "../../figures/dates.js";
import type { Figure } from "../../figures/figure.js";
import { choice, define, type FunctionDefinition } from "./define.js";
import { PERIODS } from "./periods.js";
import { type Given, VARIES } from "./phrase.js";

/** A date "plus 6 months" or "less 1 day", or where the number has a name of its own, "plus the lag (in months)". */
function moved(given: string | undefined, unit: string): string {
  if (!given || given === VARIES) return `{date} plus {${unit}} (in ${unit})`;
  const size = given.replace("-", "");
  return `{date} ${size === given ? "plus" : "less"} ${size} ${size === "1" ? unit.slice(0, -1) : unit}`;
}

/** How a footnote says the way in which part of a month is counted. */
function counted({ count }: Given): string {
  return count === "half" ? ", to the nearest half month" : count === "whole" ? ", in whole months" : "";
}

function part(name: string, summary: string, says: string, read: (date: Figure) => Figure): FunctionDefinition {
  return define({
    name,
    summary,
    says,
    parameters: { date: "value" },
    familiar: true,
    apply: ({ date }) => read(date),
  });
}

export const DATES = [
  define({
    name: "date",
    summary: "The date with this year, month and day. One date less another is the days between them.",
    says: ({ month, day }) => {
      const name = MONTH_NAMES[Number(month) - 1];
      return name && day !== VARIES ? `${name} ${day} of {year}` : "day {day} of month {month} in {year}";
    },
    parameters: { year: "value", month: "value", day: "value" },
    familiar: true,
    apply: ({ year, month, day }) => makeDate(year, month, day),
  }),
  part("year_of", "The date's year.", "the year of {date}", yearOf),
  part("month_of", "The date's month, from 1 to 12.", "the month of {date}", monthOf),
  part("day_of", "The date's day of the month.", "the day of the month of {date}", dayOf),
  part("end_of_month", "The last day of the date's month.", "the last day of the month of {date}", (date) =>
    endOfMonth(date),
  ),
  define({
    name: "add_months",
    summary: "The same day some whole months later, or that month's last day if it is shorter.",
    says: ({ months }) => moved(months, "months"),
    parameters: { date: "value", months: "value" },
    familiar: true,
    apply: ({ date, months }) => addMonths(date, months),
  }),
  define({
    name: "add_days",
    summary: "The date some days later.",
    says: ({ days }) => moved(days, "days"),
    parameters: { date: "value", days: "value" },
    familiar: true,
    apply: ({ date, days }) => addDays(date, days),
  }),
  define({
    name: "months_between",
    summary:
      'Months from one date to another. Part of a month counts by its days, unless `count` is "half" (to the nearest half) or "whole".',
    says: (given) => `the months from {from} to {to}${counted(given)}`,
    parameters: { from: "value", to: "value", count: "value?" },
    apply: ({ from, to, count }) => monthsBetween(from, to, choice(count, MONTH_COUNTS)),
  }),
  define({
    name: "years_between",
    summary:
      'Months from one date to another, divided by 12. Part of a month counts by its days, unless `count` is "half" or "whole".',
    says: (given) => `the years from {from} to {to}${counted(given)}`,
    parameters: { from: "value", to: "value", count: "value?" },
    apply: ({ from, to, count }) => monthsBetween(from, to, choice(count, MONTH_COUNTS)).div(12),
  }),
  define({
    name: "months_after",
    summary: "The date some months later. Part of a month counts by its days.",
    says: ({ months }) => moved(months, "months"),
    parameters: { date: "value", months: "value" },
    apply: ({ date, months }) => monthsAfter(date, months),
  }),
  ...PERIODS,
];
