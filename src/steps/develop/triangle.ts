/** Finds the triangle in a file, however it is laid out, and gives it to a filing by age and cumulative. */

import { isMissing } from "../../input/cell.js";
import { writtenDate } from "../../input/date.js";
import { snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { longTriangle } from "../../input/triangle.js";
import { monthsApart } from "../period-options.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";

export interface TriangleFlags {
  readonly by?: readonly string[];
  readonly value?: string;
  /** The flag that names the column of amounts, for messages. */
  readonly valueFlag?: string;
  readonly latest?: unknown;
  readonly incremental?: boolean;
  readonly yearEnd?: string;
}

/** The parameters that describe a triangle to the development template. */
export type TriangleParameters = {
  readonly triangle: string;
  readonly amount: string;
  readonly amount_title?: string;
  readonly amount_places: number;
  readonly blanks: string;
  readonly by: readonly string[];
  readonly origin_months?: number;
};

/** Headers that may stand over ages or over valuations; the cells tell which. */
const DEVELOPMENT = [
  "development",
  "dev",
  "development_lag",
  "dev_lag",
  "lag",
  "development_period",
  "development_year",
  "dev_year",
  "development_date",
  "valuation_year",
  "evaluation_year",
];

export function addTriangle(
  filing: StepFiling,
  read: StepInput,
  flags: TriangleFlags,
): TriangleParameters & { readonly input: StepInput } {
  const wide = longTriangle(read.sheet, flags.by ?? [], flags.value ?? "amount");
  const input = wide ? new StepInput(wide) : read;
  const by = (flags.by ?? []).map((column) => input.key(column));
  input.periodKey("origin");
  const valued = addDevelopmentKey(input, !wide);
  if (flags.latest) refuseUnorderedOrigins(input, valued ? "valuation_date" : "age_months");
  const column = flags.value ?? (wide ? "amount" : input.onlyNumbers(flags.valueFlag ?? "--value"));
  const header = input.header(column);
  const origin_months = monthsApart(input, "origin");
  let source = { amount: input.number(column), triangle: filing.input("triangle", "Triangle", input) };
  const amount_places = input.some(source.amount, hasCents) ? 2 : 0;
  const blanks = input.some(source.amount, isMissing) ? "yes" : "no";

  if (valued) {
    filing.use("triangle-by-age", { ...source, by, year_end: flags.yearEnd, origin_months });
    source = { triangle: "triangle_by_age", amount: "amount" };
  }
  if (flags.incremental) {
    filing.use("cumulative-triangle", { ...source, by });
    source = { triangle: "cumulative_triangle", amount: "amount" };
  }
  const amount_title = `Cumulative ${snakeCase(header)
    .replace(/^cum(?:ulative)?_|^incremental_/, "")
    .replaceAll("_", " ")}`;
  return { ...source, amount_title, amount_places, blanks, by, origin_months, input };
}

/** Adds the last key, and says whether it holds valuations rather than ages. */
function addDevelopmentKey(input: StepInput, isLong: boolean): boolean {
  const column = input.find("age_months", "valuation_date", ...DEVELOPMENT) ?? "age_months";
  const cells = input.cells(column);
  const valued =
    column === "valuation_date" || (cells.length > 0 && cells.every((cell) => /\d{4}|\d[-/]\w+[-/]\d/.test(cell)));
  if (valued) input.key(column, "valuation_date", "auto");
  else input.key(column, "age_months");
  // A file may give both; the other is then no candidate for the amounts.
  input.setAside(...["valuation_date", ...DEVELOPMENT].filter((other) => input.find(other)));
  refuseStrayKeys(input, column, valued);
  const counted = cells.includes("1") && cells.includes("2") && !/month/i.test(input.header(column));
  if (isLong && counted && input.cells("origin").every((cell) => /^\d{4}$/.test(cell))) {
    const message = "ages 1, 2, ... are shown as months. If they count years, the factors are the same";
    input.note(message);
  }
  return valued;
}

/** A word among the ages or the years would become one more of them, and sort after the newest. */
function refuseStrayKeys(input: StepInput, development: string, valued: boolean): void {
  const isStray = (cell: string, other: string): boolean =>
    !/^\d|total|^all\b|^sum\b/i.test(cell) && /^\d/.test(other) && writtenDate(cell) === undefined;
  if (!valued) {
    const why = "is not an age. Give each age in months, and the tail with --tail";
    input.refuseCell(development, "origin", (cell, origin) => isStray(cell, origin) && !/\d/.test(cell), why);
  }
  const origins = input.cells("origin");
  if (origins.filter((origin) => /^\d/.test(origin)).length * 2 > origins.length)
    input.refuseCell(
      "origin",
      development,
      isStray,
      'is not an origin like the others. Start it with its year, as in "2010 & prior"',
    );
}

/** Origins such as "H2 2019" or "99" have no order that can be relied on. */
function refuseUnorderedOrigins(input: StepInput, development: string): void {
  const numbered = input.cells("origin").includes("1") && !input.cells("origin").includes("99");
  const unordered = (origin: string, age: string): boolean =>
    /^\d/.test(age) && /\d/.test(origin) && !/^\D*\d{4}/.test(origin) && writtenDate(origin) === undefined;
  const why = "does not show which origins are the latest. Write it like 2020, 2020H1 or 2020Q3";
  if (!numbered) input.refuseCell("origin", development, unordered, why);
}

function hasCents(cell: string): boolean {
  return !/^-?\d*$/.test(cell) && (parseNumber(cell) ?? parseNumber(cell, "comma"))?.value.isInteger() === false;
}
