/** The experience periods that `onlevel` and `trend` work out factors for. */
import type { Command, Option } from "commander";
import { GRAIN_MONTHS, type Grain, indexesOf, monthIndex, Periods } from "../figures/period.js";
import { parseDate } from "../input/date.js";
import { choiceOption, wholeNumber, years } from "./option-values.js";
import type { StepInput } from "./step-input.js";

export interface PeriodFlags {
  readonly years?: readonly string[];
  readonly grain?: Grain;
  readonly yearEnd?: string;
  readonly term?: string;
}

export const LONGEST_MONTHS = 120;

export function yearEndOption(command: Command): Option {
  return command
    .createOption(
      "--year-end <month>",
      "the month, 1 to 12, in which a fiscal year ends; 2020 is the year that ends in 2020",
    )
    .argParser(wholeNumber(1, 12));
}

export function addPeriodFlags(command: Command): Command {
  return command
    .option("--years <first-last>", "the years of experience, such as 2019-2023", years)
    .addOption(choiceOption("--grain <period>", "divide those years (default: year)", Object.keys(GRAIN_MONTHS)))
    .addOption(yearEndOption(command))
    .option("--term <months>", "the policy term (default: 12)", wholeNumber(1, LONGEST_MONTHS));
}

/** The key that names the periods, and their labels, as a template takes them. */
export function periodParameters({ years, grain = "year", yearEnd }: PeriodFlags): { year: string; years?: string[] } {
  const periods = new Periods(grain, Number(yearEnd ?? 12));
  const indexes = years?.flatMap((year) => indexesOf(periods.within({ first: Number(year), last: Number(year) })));
  return { year: grain === "year" ? "year" : "period", years: indexes?.map((index) => periods.label(index)) };
}

/** The months in periods that a column names by dates: the least step between them, if that is under a year. */
export function monthsApart(input: StepInput, column: string): number | undefined {
  const dates = input
    .cells(column)
    .flatMap(
      (cell) =>
        parseDate(cell, input.sheet.options.dateOrder) ?? parseDate(cell, "mdy") ?? parseDate(cell, "dmy") ?? [],
    );
  const months = [...new Set(dates.map(monthIndex))].sort((a, b) => a - b);
  const least = Math.min(...months.slice(1).map((month, i) => month - (months[i] ?? 0)));
  return least < 12 ? least : undefined;
}
