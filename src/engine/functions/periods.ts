import { Figure } from "../../figures/figure.js";
import {
  columnOf,
  inWindow,
  monthsUntil,
  periodDates,
  periodEnd,
  periodNamed,
  yearsElapsed,
} from "../../figures/period-figures.js";
import { valuationDate } from "../../methods/valuation.js";
import { define } from "./define.js";

const CALENDAR = { year_end: "value?", months: "value?" } as const;

export const PERIODS = [
  define({
    name: "period_start",
    summary:
      "The first day of a period such as 2016, 2016H1 or 2016Q3, in years that end with the month `year_end`. A month's last day ends a period of `months` months, or of the length that its column shows.",
    says: "the first day of the {period}",
    parameters: { period: "value", ...CALENDAR },
    apply: ({ period, year_end, months }) => periodDates(period, { yearEnd: year_end, months }).start,
  }),
  define({
    name: "period_last_day",
    summary: "The last day of a period, which is read as `period_start` reads it.",
    says: "the last day of the {period}",
    parameters: { period: "value", ...CALENDAR },
    apply: ({ period, year_end, months }) => periodEnd(period, { yearEnd: year_end, months }),
  }),
  define({
    name: "period_months",
    summary:
      "The months in a period: 12 in 2016, 6 in 2016H1, 3 in 2016Q3. A period named by a date has `months`, or else the length that its column shows. With `until`, only the months up to that day count.",
    says: "the months in the {period}[ up to {until}]",
    parameters: { period: "value", ...CALENDAR, until: "value?" },
    apply: ({ period, year_end, months, until }) =>
      until
        ? monthsUntil(period, until, { yearEnd: year_end, months })
        : periodDates(period, { yearEnd: year_end ?? Figure.of(12), months }).months,
  }),
  define({
    name: "period_length_guessed",
    summary:
      "Yes if the period is named by a date, and is taken to be under a year long only because the dates of its column lie that close together.",
    says: "the length of the {period} is told from the spacing of the dates",
    parameters: { period: "value" },
    apply: ({ period }) => new Figure(columnOf(period)?.guessesLength === true),
  }),
  define({
    name: "period_is_fiscal",
    summary:
      'Yes if the header ("Fiscal Year") or the label (FY2024) says that the year is fiscal, and the label does not show when it ends.',
    says: "the {period} is of a fiscal year",
    parameters: { period: "value" },
    apply: ({ period }) => {
      const column = columnOf(period);
      return new Figure(column?.saysFiscal === true && column.period(`${period}`)?.dating === "calendar");
    },
  }),
  define({
    name: "period_basis",
    summary:
      'The word accident, calendar, policy or report, as the header ("Policy Year") or the label (PY2021) says. Where neither says, it is `otherwise`.',
    says: "the kind of {period}",
    parameters: { period: "value", otherwise: "value" },
    apply: ({ period, otherwise }) => {
      const basis = columnOf(period)?.basis;
      return basis ? new Figure(basis) : otherwise;
    },
  }),
  define({
    name: "is_period",
    summary: "Yes if the value names a period. A count such as 1, 2, 3 or a word such as total names none.",
    says: "{value} is a period",
    parameters: { value: "value" },
    apply: ({ value }) => new Figure(periodNamed(value) !== undefined),
  }),
  define({
    name: "in_window",
    summary:
      "Yes if the period lies from `first` to `last`, both included. Each is a period or a date, or `none` for no limit.",
    says: "the {period} is in the window[ from {first}][ to {last}]",
    parameters: { period: "value", first: "value?", last: "value?" },
    apply: ({ period, first, last }) => inWindow(period, first, last),
  }),
  define({
    name: "valuation_of",
    summary:
      "The date at which an origin period is `age` months old. The latest over a triangle is the triangle's valuation date.",
    says: "the date at which the {origin} reaches the {age}",
    parameters: { origin: "value", age: "value", ...CALENDAR },
    apply: ({ origin, age, year_end, months }) => valuationDate(origin, age, { yearEnd: year_end, months }),
  }),
  define({
    name: "years_elapsed",
    summary:
      "Years from the first period to this one. With `per_year`, the periods are numbered and that many make a year.",
    says: "the years since the first point[, at {per_year} points a year]",
    parameters: { periods: "series", per_year: "value?" },
    ordered: true,
    applyToEach: ({ periods, per_year }) => yearsElapsed(periods, per_year),
  }),
];
