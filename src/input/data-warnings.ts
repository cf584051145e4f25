/** Warns of data that is legal, but more likely a mistake than meant. */
import { at } from "../base/errors.js";
import { firstAlike, groupBy } from "../base/group.js";
import { type Decimal, isDecimal } from "../figures/decimal.js";
import { describeKeys, joinKeys } from "../figures/keys.js";
import { readPeriods } from "../figures/period-column.js";
import { quoted } from "./cell.js";
import type { InputColumn } from "./column.js";
import { writtenUnit } from "./column-units.js";
import { andMore, type Field, type Reading } from "./reading.js";
import { subjectOf } from "./subjects.js";

const PREMIUM = /(?:^|_)premiums?(?:_current_level|_thousands|_millions)?$/;
/** Columns named for premium that are rightly negative. */
const SIGNED_PREMIUM = /(?:^|_)(?:return|written|additional|risk|change|on|to)_(?!level)/;
const CHANGE = /(?:^|_)(?:change|trend)$/;
/** A column of changes that all lie here, with no percent sign, more likely holds factors. */
const FACTORS = { from: 0.6, to: 1.5 };
/** Where other changes have a percent sign, one this large without it has more likely lost its own. */
const BARE_AMONG_PERCENTS = 0.2;
const PERIOD_KEY = /(?:^|_)(?:year|origin|quarter|month|period|period_end|ending|ended)$/;
/** A list of claims or storms has no row for a year that had none. */
const EVENT_KEY = /^(?:claim|occurrence|event|storm|catastrophe)(?:_(?:id|number|no|name))?$/;
/** Where more than this share of the segments skip a period, the file simply lists only those that have something. */
const SPARSE = 0.5;

export function warnOfValues(reading: Reading, field: Field, { values, percent }: InputColumn): void {
  if (reading.sheet.options.computed) return;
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
    const least = percent ? BARE_AMONG_PERCENTS : 1;
    warn(
      (value, cell) => !cell.includes("%") && value.abs().gte(least) && writtenUnit(reading, field) !== "percent",
      (value, cell) => `${quoted(cell)} is read as ${value.times(100)}%. If you mean ${value}%, write the percent sign`,
    );
  }
}

/** Periods that the whole file skips; or else, periods that one segment skips. `columns` has the keys of each field. */
export function warnOfGaps(reading: Reading, fields: readonly Field[], columns: readonly (readonly string[])[]): void {
  const { sheet } = reading;
  const position = fields.findIndex(({ name }) => PERIOD_KEY.test(name));
  if (position < 0 || sheet.settled || sheet.options.gaps || fields.some(({ name }) => EVENT_KEY.test(name))) return;
  const [field, keys, others] = [at(fields, position), at(columns, position), columns.toSpliced(position, 1)];
  const alike = firstAlike(others, keys.length);
  const segments = [...groupBy([...keys.keys()], (row) => alike[row]).values()];
  // Segments mostly have the same periods, so each distinct run of them is looked at once.
  const runs = groupBy(segments, (rows) => joinKeys(rows.map((row) => keys[row])));
  const keysOf = (rows: readonly number[]): string[] => rows.map((row) => at(keys, row));
  const series = [...runs.values()].map(([rows = []]) => keysOf(rows));
  const header = sheet.headers[field.index] || field.name;
  const warn = (rows: readonly number[], which: string): void => {
    const periods = readPeriods(keysOf(rows), header);
    const gaps = periods.gapsAmong(keysOf(rows));
    const listed = gaps.map(([before, after]) => {
      const [from, to] = [periods.shifted(before, 1), periods.shifted(after, -1)];
      return from === to ? from : `${from} to ${to}`;
    });
    const place = reading.place(reading.rows[rows.find((row) => keys[row] === at(gaps, 0)[1]) ?? 0], field);
    const gap = `there is a gap in the ${periods.step === 12 ? "years" : "periods"}: no row for ${listed.join(", ")}${which}`;
    reading.warn(place, `${gap}. If that is meant, a filing can say gaps: expected`);
  };
  // One index may be monthly and another quarterly.
  const hasGap = (own: readonly string[]): boolean => readPeriods(own, header).gapsAmong(own).length > 0;
  if (hasGap([...new Set(keys)]) && (series.some(hasGap) || keys.every((key) => key.length === 4))) {
    warn([...keys.keys()], "");
    return;
  }
  const gapped = [...runs.values()].filter((_, i) => hasGap(at(series, i))).flat();
  const [first] = gapped;
  if (first === undefined || gapped.length > segments.length * SPARSE) return;
  const segment = describeKeys(
    fields.map(({ name }) => name).toSpliced(position, 1),
    others.map((column) => column[at(first, 0)]),
  );
  warn(first, ` with ${segment}${gapped.length > 1 ? ` (and gaps for ${gapped.length - 1} more)` : ""}`);
}
