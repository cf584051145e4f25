import {
  addDays,
  addMonths,
  dayOf,
  endOfMonth,
  type MonthCount,
  makeDate,
  monthOf,
  monthsAfter,
  monthsBetween,
  yearOf,
} from "../../figures/dates.js";
import type { Figure } from "../../figures/figure.js";
import { choice, define, type FunctionDefinition } from "./define.js";
import { PERIODS } from "./periods.js";

const COUNTS: readonly MonthCount[] = ["exact", "half", "whole"];

function part(name: string, summary: string, read: (date: Figure) => Figure): FunctionDefinition {
  return define({ name, summary, parameters: { date: "value" }, familiar: true, apply: ({ date }) => read(date) });
}

export const DATES = [
  define({
    name: "date",
    summary: "The date with this year, month and day. One date less another is the days between them.",
    parameters: { year: "value", month: "value", day: "value" },
    familiar: true,
    apply: ({ year, month, day }) => makeDate(year, month, day),
  }),
  part("year_of", "The date's year.", yearOf),
  part("month_of", "The date's month, from 1 to 12.", monthOf),
  part("day_of", "The date's day of the month.", dayOf),
  part("end_of_month", "The last day of the date's month.", (date) => endOfMonth(date)),
  define({
    name: "add_months",
    summary: "The same day some whole months later, or that month's last day if it is shorter.",
    parameters: { date: "value", months: "value" },
    familiar: true,
    apply: ({ date, months }) => addMonths(date, months),
  }),
  define({
    name: "add_days",
    summary: "The date some days later.",
    parameters: { date: "value", days: "value" },
    familiar: true,
    apply: ({ date, days }) => addDays(date, days),
  }),
  define({
    name: "months_between",
    summary:
      'Months from one date to another. Part of a month counts by its days, unless `count` is "half" (to the nearest half) or "whole".',
    parameters: { from: "value", to: "value", count: "value?" },
    apply: ({ from, to, count }) => monthsBetween(from, to, choice(count, COUNTS)),
  }),
  define({
    name: "years_between",
    summary:
      'Months from one date to another, divided by 12. Part of a month counts by its days, unless `count` is "half" or "whole".',
    parameters: { from: "value", to: "value", count: "value?" },
    apply: ({ from, to, count }) => monthsBetween(from, to, choice(count, COUNTS)).div(12),
  }),
  define({
    name: "months_after",
    summary: "The date some months later. Part of a month counts by its days.",
    says: "the day {months} months after {date}",
    parameters: { date: "value", months: "value" },
    apply: ({ date, months }) => monthsAfter(date, months),
  }),
  ...PERIODS,
];
