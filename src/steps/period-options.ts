/** The options that say which months an experience period covers. Several steps share them. */
import { GRAIN_MONTHS, type Grain, indexesOf, Periods } from "../figures/period.js";
import { wholeNumber, years } from "./option-values.js";
import { type Given, oneOf, option } from "./options.js";
import type { StepFiling } from "./step-filing.js";

export const LONGEST_MONTHS = 120;

export const YEAR_END_OPTION = option(
  "<month>",
  "the month, 1 to 12, in which a fiscal year ends; 2020 is the year that ends in 2020",
  wholeNumber(1, 12),
);

export const CALENDAR_OPTIONS = {
  yearEnd: YEAR_END_OPTION,
  term: option("<months>", "the policy term (default: 12)", wholeNumber(1, LONGEST_MONTHS)),
};

/** For a step that is given its periods, and does not read them from a file. */
export const PERIOD_OPTIONS = {
  years: option("<first-last>", "the years of experience, such as 2019-2023", years),
  grain: oneOf("<period>", "divide those years (default: year)", Object.keys(GRAIN_MONTHS) as Grain[]),
  ...CALENDAR_OPTIONS,
};

export function calendarParameters(
  filing: StepFiling,
  flags: Given<typeof CALENDAR_OPTIONS>,
): { year_end?: string; term?: string } {
  return {
    year_end: flags.yearEnd,
    term: filing.selectOption("policy_term_months", { term: flags.term ?? "12" }, "term"),
  };
}

/** The key that names the periods, and their labels, as a template takes them. */
export function periodParameters({ years, grain = "year", yearEnd }: Given<typeof PERIOD_OPTIONS>): {
  year: string;
  years?: string[];
} {
  const periods = new Periods(grain, Number(yearEnd ?? 12));
  const indexes = years?.flatMap((year) => indexesOf(periods.within({ first: Number(year), last: Number(year) })));
  return { year: grain === "year" ? "year" : "period", years: indexes?.map((index) => periods.label(index)) };
}
