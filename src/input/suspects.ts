/** Warns of data that is legal, but more likely a mistake than meant. */
import { at } from "../errors.js";
import { type Decimal, isDecimal } from "../figures/decimal.js";
import { describeKeys, joinKeys } from "../figures/keys.js";
import { quoted } from "./cell.js";
import type { InputColumn } from "./column.js";
import { groupBy } from "./group.js";
import { andMore, type Field, type Reading } from "./reading.js";

const PREMIUM = /(?:^|_)premiums?(?:_current_level|_thousands|_millions)?$/;
/** Columns named for premium that are rightly negative. */
const SIGNED_PREMIUM = /(?:^|_)(?:return|additional|risk|change|on|to)_(?!level)/;
const CHANGE = /(?:^|_)(?:change|trend)$/;
/** Columns named for a change that hold money or days. */
const AMOUNT_CHANGE = /(?:^|_)(?:dollar|amount|after|before|of)_|^premium_change$/;
const YEAR_KEY = /(?:^|_)(?:year|origin)$/;
const YEAR = /^(?:19|20)\d\d$/;
/** Where more than this share of the segments skip a year, the file simply lists only the years that have something. */
const SPARSE = 0.5;

export function warnOfValues(reading: Reading, field: Field, { values, header, percent }: InputColumn): void {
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
  const headedPercent = !percent && /%|percent|pct/i.test(header) && !/percent|pct/.test(field.name);
  if (headedPercent || (CHANGE.test(field.name) && !AMOUNT_CHANGE.test(field.name))) {
    warn(
      (value, cell) => !cell.includes("%") && value.abs().gte(1),
      (value, cell) => `${quoted(cell)} is read as ${value.times(100)}%. If you mean ${value}%, write the percent sign`,
    );
  }
}

/** Years that the whole file skips; or else, years that one segment skips. `keys` has the keys of each row. */
export function warnOfGaps(reading: Reading, fields: readonly Field[], keys: readonly (readonly string[])[]): void {
  const position = fields.findIndex(({ name }) => YEAR_KEY.test(name));
  if (position < 0 || reading.sheet.settled) return;
  const warn = (rows: readonly (readonly string[])[], segment: string): void => {
    const gaps = gapsIn(rows, position);
    const listed = gaps.map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`)).join(", ");
    const after = rows.find((own) => Number(own[position]) === at(gaps, 0)[1] + 1) ?? [];
    const place = reading.place(reading.rows[keys.indexOf(after)], at(fields, position));
    reading.warn(place, `there is a gap in the years: no row for ${listed}${segment}`);
  };
  if (gapsIn(keys, position).length > 0) {
    warn(keys, "");
    return;
  }
  const segments = [...groupBy(keys, (own) => joinKeys(own.with(position, ""))).values()];
  const gapped = segments.filter((rows) => gapsIn(rows, position).length > 0);
  const [first] = gapped;
  if (first === undefined || gapped.length > segments.length * SPARSE) return;
  const names = fields.map(({ name }) => name).toSpliced(position, 1);
  const others = gapped.length > 1 ? ` (and gaps for ${gapped.length - 1} more)` : "";
  warn(first, ` with ${describeKeys(names, at(first, 0).toSpliced(position, 1))}${others}`);
}

/** The first and last year of each gap. */
function gapsIn(rows: readonly (readonly string[])[], position: number): (readonly [number, number])[] {
  const distinct = new Set(rows.map((own) => at(own, position)));
  const years = [...distinct]
    .filter((key) => YEAR.test(key))
    .map(Number)
    .sort((a, b) => a - b);
  const spans = years.slice(1).map((year, i) => [at(years, i) + 1, year - 1] as const);
  return spans.filter(([from, to]) => from <= to);
}
