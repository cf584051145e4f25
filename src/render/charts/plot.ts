/** What one chart shows, as plain data. Its numbers only place marks on a page, so they may be binary. */
import { at, fail } from "../../base/errors.js";
import type { Unit } from "../../engine/tables/table.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { compareKeys, keyValue } from "../../figures/keys.js";
import { describeValue, Unknown } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { groupRows, keyLabel, keyTitle } from "../layout.js";
import type { DeclaredChart, DeclaredSeries, Mark } from "./declared.js";

export interface Series {
  readonly title: string;
  readonly mark: Mark;
  /** Each value with the index of its place along the bottom. Points may have several at one place. */
  readonly values: readonly (readonly [number, number])[];
}

export interface Plot {
  readonly title: string;
  /** The segment. */
  readonly subtitle: string;
  readonly xTitle: string;
  readonly labels: readonly string[];
  /** Where the keys are numbers or dates: how far along each label stands. */
  readonly positions?: readonly number[];
  readonly unit: Unit;
  readonly series: readonly Series[];
}

/** More lines or bars than this cannot be told apart. */
const MOST_SERIES = 12;

/** The rows of each chart. A segment with no figure has no chart. */
export function segmentsOf({ figures, split, series }: DeclaredChart): number[][] {
  const positions = split.map((key) => figures.keys.indexOf(key));
  return groupRows(figures, [...figures.rows.keys()], positions).filter((rows) =>
    rows.some((row) => series.some(({ column }) => figures.cell(column, row).isKnown)),
  );
}

export function keyAt({ figures }: DeclaredChart, row: number, key: string): string {
  return at(at(figures.rows, row).keys, figures.keys.indexOf(key));
}

export function plotOf(filing: Filing, chart: DeclaredChart, rows: readonly number[]): Plot {
  const { exhibit, figures, x, split } = chart;
  const keys = [...new Set(rows.map((row) => keyAt(chart, row, x)))];
  if (keys.every((key) => /^-?\d/.test(key))) keys.sort(compareKeys);
  const places = new Map(keys.map((key, i) => [key, i]));
  const others = figures.keys.filter((key) => key !== x && !split.includes(key));
  const wording = (row: number, names: readonly string[]): string =>
    names.map((key) => keyWording(filing, chart, row, key)).join(", ");

  const series = chart.series.flatMap((declared): Series[] => {
    const { title, mark, column } = declared;
    const known = rows.filter((row) => figures.cell(column, row).isKnown);
    const valuesOf = (group: readonly number[]): [number, number][] =>
      distinct(group.map((row) => [places.get(keyAt(chart, row, x)) ?? 0, heightOf(chart, declared, row)]));
    const values = valuesOf(known);
    if (values.length === 0) return [];
    // A figure that the other keys do not change is drawn once, as a selection is beside each year's link ratios.
    if (mark === "points" || new Set(values.map(([place]) => place)).size === values.length)
      return [{ title, mark, values }];
    const positions = others.map((key) => figures.keys.indexOf(key));
    return groupRows(figures, known, positions).map((group) => {
      const which = wording(at(group, 0), others);
      return { title: chart.series.length > 1 ? `${title} (${which})` : which, mark, values: valuesOf(group) };
    });
  });
  if (series.length > MOST_SERIES) {
    const remedy = others.length ? `Add ${others.join(" or ")} to split, or choose rows with where` : "Name fewer";
    const message = `the chart ${chart.name} has ${series.length} series, and can show ${MOST_SERIES}. ${remedy}`;
    fail("limit", message, chart.place);
  }
  return {
    title: chart.title,
    subtitle: wording(at(rows, 0), split),
    xTitle: keyTitle(filing, exhibit, x),
    labels: keys.map((key) => keyLabel(filing, x, key)),
    positions: positionsOf(keys),
    unit: unitOf(chart, rows),
    series,
  };
}

function keyWording(filing: Filing, chart: DeclaredChart, row: number, key: string): string {
  const label = keyLabel(filing, key, keyAt(chart, row, key));
  return filing.definition.keys.get(key)?.labels.size ? label : `${keyTitle(filing, chart.exhibit, key)} ${label}`;
}

function heightOf({ figures, name }: DeclaredChart, { column, title, place }: DeclaredSeries, row: number): number {
  const { value } = figures.cell(column, row);
  if (isDecimal(value)) return value.toNumber();
  const found = value instanceof Unknown ? value.reason() : describeValue(value);
  return fail("filing", `the chart ${name} cannot draw ${title}, which is ${found}. Name a column of numbers`, place);
}

function distinct(values: readonly [number, number][]): [number, number][] {
  return [...new Map(values.map((value) => [value.join(), value])).values()].sort(([a], [b]) => a - b);
}

function positionsOf(keys: readonly string[]): number[] | undefined {
  const values = keys.map(keyValue);
  if (values.every(isDecimal)) return values.map((value) => value.toNumber());
  return values.every((value) => value instanceof CalendarDate) ? values.map(({ serial }) => serial) : undefined;
}

/** That of the first series that has one. */
function unitOf({ figures, series }: DeclaredChart, rows: readonly number[]): Unit {
  const units = series.flatMap(({ column }) => {
    const row = rows.find((candidate) => figures.cell(column, candidate).isKnown);
    return row === undefined ? [] : figures.format(column, row).unit;
  });
  return units.find((unit) => unit !== "number") ?? "number";
}
