/** Finds the column that places a series' points in time. */
import { fail } from "../../base/errors.js";
import { grainNamedBy, readPeriods } from "../../figures/period-column.js";
import { inferType } from "../../input/column-type.js";
import { snakeCase } from "../../input/headers.js";
import { choicesFor } from "../../input/usual-names.js";
import { wholeNumber } from "../option-values.js";
import { type Given, option, refuseFlags } from "../options.js";
import type { StepInput } from "../step-input.js";

export const POINT_OPTIONS = {
  period: option("<column>", "the column that dates each point (default: told from the headers)"),
  perYear: option("<n>", "points in a year, where they are numbered 1, 2, 3", wholeNumber(1, 366)),
};

/** 202007, 20200731, or a spreadsheet's count of days, which the reader then refuses as such. */
const COMPACT_DATE = /^(?:(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:\d\d)?|[3-5]\d{4})$/;

/** Adds the key that names the points, and gives the parameters that describe it. */
export function addPeriodKey(
  input: StepInput,
  flags: Given<typeof POINT_OPTIONS>,
): { period: string; per_year?: string } {
  const dated = (header: string): boolean =>
    header !== "" && inferType(snakeCase(header), input.cells(header)) === "date";
  const labeled = (header: string): boolean =>
    grainNamedBy(header) !== undefined && readPeriods(input.cells(header), header).grain !== undefined;
  const column =
    flags.period ??
    input.find(...choicesFor("period")) ??
    input.sheet.headers.find((header) => (dated(header) || labeled(header)) && input.find(header)) ??
    fail("input", "no column is plainly the date or year of each point. Name it with --period", input.place);
  const [header, cells] = [input.header(column), input.cells(column).filter((cell) => /\d/.test(cell))];
  const numbered = cells.length > 0 && cells.every((cell) => /^\d{1,3}(?:\.0+)?$/.test(cell));
  if (!numbered) refuseFlags(flags, ["perYear"], `is for points numbered 1, 2, 3, and "${header}" dates them itself`);
  else if (!flags.perYear && !grainNamedBy(header))
    fail("input", `"${header}" numbers the points. Say how many make a year, as in --per-year 4`, input.place);
  const countsQuarters = readPeriods(cells, header).period(cells[0] ?? "")?.dating === "calendar";
  const period =
    cells.length > 0 && !countsQuarters && cells.every((cell) => COMPACT_DATE.test(cell))
      ? input.key(column, "period", "date")
      : input.periodKey(column, column === "year" ? "year" : "period");
  if (!flags.period && input.find("year")) input.setAside("year");
  return { period, per_year: flags.perYear };
}
