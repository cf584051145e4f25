/** Which keys make a table a triangle, and which of its cells come before their origin has begun. */
import { CalendarDate } from "../figures/calendar.js";
import { monthIndex } from "../figures/period.js";
import { readPeriods } from "../figures/period-column.js";
import { isCrossedOut, isMissing } from "./cell.js";
import { parseNumber } from "./number.js";
import type { Field, Reading } from "./reading.js";
import { usualNames } from "./usual-names.js";

/** The positions of the origin and of the age or valuation date, if the keys have both. */
export function triangleKeys(
  keys: readonly string[],
): { origin: number; development: number; valued: boolean } | undefined {
  const origin = keys.findIndex((key) => key === "origin" || usualNames("origin").includes(key));
  const development = keys.findIndex((key) => key === "age_months" || key === "valuation_date");
  return origin < 0 || development < 0
    ? undefined
    : { origin, development, valued: keys[development] !== "age_months" };
}

/** The month of a key that is a date or a bare year; NaN for any other. */
export function valuationMonth(key: string): number {
  const date = CalendarDate.fromIso(/^\d{4}$/.test(key) ? `${key}-12-31` : key);
  return date ? monthIndex(date) : Number.NaN;
}

/** A triangle by calendar year has zeros or XXX before each origin. Drops those rows, from the reading and from `keys`. */
export function dropBeforeOrigin(
  reading: Reading,
  fields: readonly Field[],
  keys: string[][],
  amounts: readonly Field[],
): string[][] {
  const found = triangleKeys(fields.map(({ name }) => name));
  if (!found?.valued || amounts.length === 0) return keys;
  const [origins = [], valuations = []] = [keys[found.origin], keys[found.development]];
  const periods = readPeriods([...new Set(origins)]);
  const isEmpty = (cell = ""): boolean =>
    isMissing(cell) || isCrossedOut(cell) || (parseNumber(cell) ?? parseNumber(cell, "comma"))?.value.isZero() === true;
  const dropped = reading.rows.map(
    ({ cells }, i) =>
      amounts.every(({ index }) => isEmpty(cells[index])) &&
      valuationMonth(valuations[i] ?? "") < (periods.period(origins[i] ?? "")?.firstMonth ?? 0),
  );
  reading.rows = reading.rows.filter((_, i) => !dropped[i]);
  return keys.map((column) => column.filter((_, i) => !dropped[i]));
}
