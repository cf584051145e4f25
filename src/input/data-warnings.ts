/** Warns of data that is legal, but more likely a mistake than meant. */
import { at } from "../base/errors.js";
import { firstAlike, groupBy } from "../base/group.js";
import { type Decimal, isDecimal } from "../figures/decimal.js";
import { describeKeys } from "../figures/keys.js";
import { quoted } from "./cell.js";
import type { InputColumn } from "./column.js";
import { writtenUnit } from "./column-units.js";
import { andMore, type Field, type Reading } from "./reading.js";
import { subjectOf } from "./subjects.js";

const PREMIUM = /(?:^|_)premiums?(?:_current_level|_thousands|_millions)?$/;
/** Columns named for premium that are rightly negative. */
const SIGNED_PREMIUM = /(?:^|_)(?:return|additional|risk|change|on|to)_(?!level)/;
const CHANGE = /(?:^|_)(?:change|trend)$/;
/** A column of changes that all lie here, with no percent sign, more likely holds factors. */
const FACTORS = { from: 0.6, to: 1.5 };
const YEAR_KEY = /(?:^|_)(?:year|origin)$/;
const YEAR = /^(?:19|20)\d\d$/;
/** Where more than this share of the segments skip a year, the file simply lists only the years that have something. */
const SPARSE = 0.5;

export function warnOfValues(reading: Reading, field: Field, { values, percent }: InputColumn): void {
  const warn = (
    suspect: (value: Decimal, cell: string) => boolean,
    say: (value: Decimal, cell: string) => string,
  ): void => {
    const found = reading.rows.flatMap((row, i) => {
      const [value, cell = ""] = [values[i], row.cells[field.index]];
      return isDecimal(value) && suspect(value, cell) ? [{ row, value, cell }] : [];
    });
    const [first] = found;
    if (first) reading.warn(reading.place(first.row, field), say(first.value, first.cell) + andMore(found.length));
  };
  if (PREMIUM.test(field.name) && !SIGNED_PREMIUM.test(field.name)) {
    warn(
      (value) => value.isNegative(),
      (value) => `premium is negative: ${value}`,
    );
  }
  if (!CHANGE.test(field.name) || subjectOf(field.name) !== "change") return;
  const changes = values.filter(isDecimal);
  if (!percent && changes.every((value) => value.gte(FACTORS.from) && value.lte(FACTORS.to))) {
    const remedy = (value: Decimal): string =>
      `If it is one, write ${value.minus(1).times(100)}%; if not, write the percent sign`;
    warn(
      () => true,
      (value, cell) =>
        `${quoted(cell)} is read as a change of ${value.times(100)}%, but looks like a factor. ${remedy(value)}`,
    );
  } else {
    warn(
      (value, cell) => !cell.includes("%") && value.abs().gte(1) && writtenUnit(reading, field) !== "percent",
      (value, cell) => `${quoted(cell)} is read as ${value.times(100)}%. If you mean ${value}%, write the percent sign`,
    );
  }
}

/** Years that the whole file skips; or else, years that one segment skips. `columns` has the keys of each field. */
export function warnOfGaps(reading: Reading, fields: readonly Field[], columns: readonly (readonly string[])[]): void {
  const position = fields.findIndex(({ name }) => YEAR_KEY.test(name));
  if (position < 0 || reading.sheet.settled || reading.sheet.options.gaps) return;
  const yearOf = new Map([...new Set(at(columns, position))].map((key) => [key, YEAR.test(key) ? Number(key) : 0]));
  const years = at(columns, position).map((key) => yearOf.get(key) ?? 0);
  const warn = (rows: readonly number[], which: string): void => {
    const gaps = gapsIn(rows.map((row) => at(years, row)));
    const listed = gaps.map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`)).join(", ");
    const after = rows.find((row) => years[row] === at(gaps, 0)[1] + 1) ?? 0;
    const place = reading.place(reading.rows[after], at(fields, position));
    reading.warn(
      place,
      `there is a gap in the years: no row for ${listed}${which}. If that is meant, a filing can say gaps: expected`,
    );
  };
  if (gapsIn([...yearOf.values()]).length > 0) {
    warn([...years.keys()], "");
    return;
  }
  const others = columns.toSpliced(position, 1);
  const alike = firstAlike(others, years.length);
  const segments = [...groupBy([...years.keys()], (row) => alike[row]).values()];
  const unbroken = (rows: readonly number[]): boolean =>
    rows.every((row, i) => years[row] === at(years, at(rows, 0)) + i);
  const gapped = segments.filter((rows) => !unbroken(rows) && gapsIn(rows.map((row) => at(years, row))).length > 0);
  const [first] = gapped;
  if (first === undefined || gapped.length > segments.length * SPARSE) return;
  const names = fields.map(({ name }) => name).toSpliced(position, 1);
  const segment = describeKeys(
    names,
    others.map((column) => column[at(first, 0)]),
  );
  warn(first, ` with ${segment}${gapped.length > 1 ? ` (and gaps for ${gapped.length - 1} more)` : ""}`);
}

/** The first and last year of each gap. Zero stands for a key that is no year. */
function gapsIn(years: readonly number[]): [number, number][] {
  const gaps: [number, number][] = [];
  let previous = 0;
  for (const year of Uint16Array.from(years).sort()) {
    if (previous > 0 && year > previous + 1) gaps.push([previous + 1, year - 1]);
    previous = year;
  }
  return gaps;
}
