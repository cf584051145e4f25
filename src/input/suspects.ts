/** Warns of data that is legal, but more likely a mistake than meant. */
import { at } from "../errors.js";
import { type Decimal, isDecimal } from "../figures/decimal.js";
import { quoted } from "./cell.js";
import type { InputColumn } from "./column.js";
import { andMore, type Field, type Reading } from "./reading.js";

const PREMIUM = /(?:^|_)premiums?(?:_current_level|_thousands|_millions)?$/;
/** Premiums that are rightly negative. */
const NET_PREMIUM = /(?:^|_)(?:return|additional|risk|change|on|to)_/;
const CHANGE = /(?:^|_)(?:change|trend)$/;
/** Changes that are amounts of money. */
const AMOUNT_CHANGE = /(?:^|_)(?:dollar|amount|after|before|of)_|^premium_change$/;
const YEAR_KEY = /(?:^|_)(?:year|origin)$/;

export function warnOfValues(reading: Reading, field: Field, { values, header, percent }: InputColumn): void {
  const warnOfFirst = (
    suspect: (value: Decimal, cell: string) => boolean,
    say: (cell: string, more: string) => string,
  ): void => {
    const rows = reading.rows.filter(({ cells }, i) => {
      const value = values[i];
      return isDecimal(value) && suspect(value, cells[field.index] ?? "");
    });
    if (rows[0])
      reading.warn(reading.place(rows[0], field), say(rows[0].cells[field.index] ?? "", andMore(rows.length)));
  };
  if (PREMIUM.test(field.name) && !NET_PREMIUM.test(field.name)) {
    warnOfFirst(
      (value) => value.isNegative(),
      (cell, more) => `premium is negative: ${cell}${more}`,
    );
  }
  const headedPercent = !percent && /%|percent|pct/i.test(header) && !/percent|pct/.test(field.name);
  if (headedPercent || (CHANGE.test(field.name) && !AMOUNT_CHANGE.test(field.name))) {
    warnOfFirst(
      (value, cell) => !cell.includes("%") && value.abs().gte(1),
      (cell, more) =>
        `${quoted(cell)}${more} has no percent sign, so it is read as 100 times ${cell}%. If ${cell}% is meant, write that`,
    );
  }
}

/** Years that the file skips. */
export function warnOfGaps(reading: Reading, field: Field, keys: readonly string[]): void {
  if (!YEAR_KEY.test(field.name) || reading.sheet.settled) return;
  const years = [...new Set(keys)]
    .filter((key) => /^(?:19|20)\d\d$/.test(key))
    .map(Number)
    .sort((a, b) => a - b);
  const gaps = years.flatMap((year, i) =>
    i > 0 && year - at(years, i - 1) > 1 ? [[at(years, i - 1) + 1, year - 1] as const] : [],
  );
  const [first] = gaps;
  if (first === undefined) return;
  const listed = gaps.map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`)).join(", ");
  const row = reading.rows[keys.indexOf(String(first[1] + 1))];
  reading.warn(reading.place(row, field), `there is a gap in the years: no row for ${listed}`);
}
