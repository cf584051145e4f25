/** The rows that an input lacks once its data run some months later. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { AGE_KEY } from "../../engine/tables/age-span.js";
import type { Input } from "../../engine/tables/input.js";
import { CalendarDate } from "../../figures/calendar.js";
import { compareKeys, joinKeys } from "../../figures/keys.js";
import { Periods } from "../../figures/period.js";
import { namesPeriods, type PeriodColumn } from "../../figures/period-column.js";
import { periodsIn } from "../../input/key-column.js";

/** Some rows: every combination of these values of these keys. */
export type Block = ReadonlyMap<string, readonly string[]>;

export interface Need {
  readonly input: Input;
  /**
   * `periods` and `diagonal` have new rows, unless too few months have gone by. `events`, such as rate changes, may have
   * some after the `latest`. `figures` has no time in its keys, so its figures are replaced.
   */
  readonly kind: "periods" | "diagonal" | "events" | "figures";
  readonly blocks: readonly Block[];
  readonly latest?: string;
}

/** A key that counts time. */
interface Clock {
  readonly position: number;
  readonly column: PeriodColumn;
}

type Keys = readonly string[];

export function needOf(input: Input, months: number): Need {
  const { keys } = input;
  const rows = input.rows.map((row) => row.keys);
  const clocks = keys.flatMap((key, position): Clock | [] => {
    if (key === AGE_KEY || !namesPeriods(key)) return [];
    const column = periodsIn(input, key, input.definition.sheet);
    return rows.some((row) => column.period(at(row, position))) ? { position, column } : [];
  });
  const [clock, second] = clocks;
  if (!clock) {
    const dates = rows.flat().filter((key) => CalendarDate.fromIso(key));
    return { input, kind: dates.length ? "events" : "figures", blocks: [], latest: dates.sort().at(-1) };
  }
  const kind = input.triangle ? "diagonal" : "periods";
  const age = keys.indexOf(AGE_KEY);
  const isList = seriesOf(rows, clock.position).filter(({ length }) => length === 1).length > rows.length / 2;
  // In a list of claims or a triangle by valuation date, one row does not foretell the next, so only the periods are named.
  if (second || (isList && age < 0)) {
    const periods = clocks.map(({ position, column }) => {
      const alone = rows.map((row) => [at(row, position)]);
      return [at(keys, position), later(alone, { position: 0, column }, months).flat()] as const;
    });
    const moving = periods.filter(([, values]) => values.length > 0);
    return { input, kind, blocks: moving.map((period) => new Map([period])) };
  }
  const needed = age < 0 ? nextPeriods(rows, clock, months) : nextDiagonals(rows, clock, age, months);
  return { input, kind, blocks: blocksOf(keys, needed, age < 0 ? [clock.position] : [clock.position, age]) };
}

/** The rows that differ only at these positions. */
function seriesOf(rows: readonly Keys[], ...positions: number[]): Keys[][] {
  return [...groupBy(rows, (row) => joinKeys(row.filter((_, i) => !positions.includes(i)))).values()];
}

function monthOf(row: Keys, { position, column }: Clock): number {
  return column.period(at(row, position))?.firstMonth ?? Number.NEGATIVE_INFINITY;
}

function latestOf(rows: readonly Keys[], clock: Clock): Keys {
  return rows.reduce((latest, row) => (monthOf(row, clock) > monthOf(latest, clock) ? row : latest));
}

/** The rows that follow the latest of one series. */
function later(series: readonly Keys[], clock: Clock, months: number): Keys[] {
  const { position, column } = clock;
  const latest = latestOf(series, clock);
  return Array.from({ length: Math.floor(months / column.step) }).flatMap((_, i) => {
    const period = column.shifted(at(latest, position), i + 1);
    return period ? [latest.with(position, labelOf(period, column))] : [];
  });
}

/** The reader holds a quarter such as 2024Q1 as a date, which is not how the file has it. */
function labelOf(key: string, column: PeriodColumn): string {
  const period = column.period(key);
  if (period?.dating !== "calendar" || column.grain !== "quarter" || !CalendarDate.fromIso(key)) return key;
  const quarters = new Periods("quarter");
  return quarters.label(quarters.indexOf(period.start));
}

/** A segment that stopped more than a year before the others is taken to have ended. */
function nextPeriods(rows: readonly Keys[], clock: Clock, months: number): Keys[] {
  const end = monthOf(latestOf(rows, clock), clock);
  return seriesOf(rows, clock.position)
    .filter((series) => end - monthOf(latestOf(series, clock), clock) <= 12)
    .flatMap((series) => later(series, clock, months));
}

/** Each age gains the next origins. The oldest origin gains new ages, unless the triangle is cut off at its last. */
function nextDiagonals(rows: readonly Keys[], clock: Clock, age: number, months: number): Keys[] {
  return seriesOf(rows, clock.position, age).flatMap((triangle) => {
    const ageOf = (row: Keys): number => Number(row[age]);
    const columns = seriesOf(triangle, clock.position).sort((a, b) => ageOf(at(a, 0)) - ageOf(at(b, 0)));
    const [before, last] = [columns.at(-2)?.[0], at(at(columns, -1), 0)];
    const step = before ? ageOf(last) - ageOf(before) : 0;
    const steps = step > 0 && at(columns, -1).length === 1 ? Math.floor(months / step) : 0;
    const older = Array.from({ length: steps }, (_, i) => {
      const first = last.with(age, `${ageOf(last) + (i + 1) * step}`);
      return [first, ...later([first], clock, months - (i + 1) * step)];
    });
    return [...columns.flatMap((column) => later(column, clock, months)), ...older.flat()];
  });
}

/** Gathers rows into as few blocks as it can. `times` are the positions of the period and the age, which come first. */
function blocksOf(keys: Keys, rows: readonly Keys[], times: readonly number[]): Block[] {
  let blocks = rows.map((row) => row.map((value) => [value]));
  const others = [...keys.keys()].filter((position) => !times.includes(position));
  for (const position of [...others.toReversed(), ...times.toReversed()]) {
    const alike = groupBy(blocks, (block) => JSON.stringify(block.with(position, [])));
    blocks = [...alike.values()].map((group) =>
      at(group, 0).with(position, [...new Set(group.flatMap((block) => at(block, position)))]),
    );
  }
  const valuesAt = (block: readonly string[][], i: number): string[] =>
    times.includes(i) ? at(block, i).toSorted(compareKeys) : at(block, i);
  return blocks.map((block) => new Map([...times, ...others].map((i) => [at(keys, i), valuesAt(block, i)])));
}
