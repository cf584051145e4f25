/** Finds the triangle in a file, however it is laid out, and gives it to a filing by age and cumulative. */
import { fail } from "../errors.js";
import { isMissing } from "../input/cell.js";
import { snakeCase } from "../input/headers.js";
import { longTriangle } from "../input/triangle.js";
import { report } from "./messages.js";
import { monthsApart } from "./period-flags.js";
import type { StepFiling } from "./step-filing.js";
import { StepInput } from "./step-input.js";

export interface TriangleFlags {
  readonly by?: readonly string[];
  readonly value?: string;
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
const WITH_CENTS = /\.\d*[1-9]|,(?:[1-9]\d?|0[1-9])$/;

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
  const column = flags.value ?? (wide ? "amount" : input.onlyNumbers("--value"));
  const header = input.header(column);
  const origin_months = monthsApart(input, "origin");
  let source = { amount: input.number(column), triangle: filing.input("triangle", "Triangle", input) };
  const amount_places = input.some(source.amount, (cell) => WITH_CENTS.test(cell)) ? 2 : 0;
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
  const word = !valued && cells.find((cell) => !/\d/.test(cell) && !/total/i.test(cell));
  if (word)
    fail(
      "input",
      `"${word}" is not an age. Give each age in months, and the tail with --tail`,
      input.placeOf(column, word),
    );
  const annual = input.cells("origin").every((cell) => /^\d{4}$/.test(cell));
  if (isLong && annual && cells.includes("1") && cells.includes("2") && !/month/i.test(input.header(column))) {
    const message = "ages 1, 2, ... are shown as months. If they count years, the factors are the same";
    report("note", [{ place: input.place, message }]);
  }
  return valued;
}
