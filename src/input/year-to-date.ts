/** Warns of amounts by quarter or month that build up through each year, and so are not each period's own. */
import { at } from "../base/errors.js";
import { firstAlike, groupBy } from "../base/group.js";
import { isDecimal } from "../figures/decimal.js";
import { namesPeriods, readPeriods } from "../figures/period-column.js";
import type { InputColumn } from "./column.js";
import type { Field, Reading } from "./reading.js";
import { isSummed } from "./subjects.js";

/** How far an amount may lie from an even rise to its year's last, as a multiple. Seasons seldom keep so close. */
const UNEVEN = 1.6;

/** `keys` has the keys of each field. A triangle has two keys of time, and is passed over. */
export function warnOfYearToDate(
  reading: Reading,
  fields: readonly Field[],
  keys: readonly (readonly string[])[],
  columns: readonly InputColumn[],
): void {
  const { file, headers, options } = reading.sheet;
  const [field, another] = fields.filter(({ name }) => namesPeriods(name) || name === "date");
  const summed = columns.filter(({ type, header }) => type === "number" && isSummed(header));
  if (!field || another || summed.length === 0 || options.computed) return;
  const position = fields.indexOf(field);
  const labels = at(keys, position);
  const periods = readPeriods([...new Set(labels)], headers[field.index]);
  if (periods.step > 3 || labels.length === 0) return;
  const monthOf = (row: number): number => periods.period(at(labels, row))?.firstMonth ?? 0;
  const alike = firstAlike(keys.toSpliced(position, 1), labels.length);
  const segments = [...groupBy([...labels.keys()], (row) => alike[row]).values()];
  const inOrder = (rows: number[]): number[] => rows.sort((a, b) => monthOf(a) - monthOf(b));
  const found = summed.find(({ values }) => {
    const amountOf = (row: number): number => {
      const value = values[row];
      return value !== undefined && isDecimal(value) ? value.toNumber() : Number.NaN;
    };
    return segments.every((rows) => buildsUp(inOrder(rows).map(amountOf), 12 / periods.step));
  });
  if (!found) return;
  const problem = "the amounts rise through each year and then start again, as year-to-date amounts do";
  reading.warn({ file, column: found.header }, `${problem}. If they are, give each period's own amount`);
}

/** Whether the amounts rise in runs of a year. The first and the last run may be shorter. */
function buildsUp(amounts: readonly number[], perYear: number): boolean {
  const starts = [...amounts.keys()].filter((i) => i === 0 || !(at(amounts, i) > at(amounts, i - 1)));
  const runs = starts.map((start, i) => amounts.slice(start, starts[i + 1]));
  const whole = runs.filter(({ length }) => length === perYear);
  return (
    whole.length > 1 &&
    runs.slice(1, -1).every(({ length }) => length === perYear) &&
    starts.slice(1).every((start) => at(amounts, start) * UNEVEN < at(amounts, start - 1)) &&
    whole.every(risesEvenly)
  );
}

function risesEvenly(run: readonly number[]): boolean {
  const step = at(run, -1) / run.length;
  return run.every((amount, i) => amount < step * (i + 1) * UNEVEN && amount * UNEVEN > step * (i + 1));
}
