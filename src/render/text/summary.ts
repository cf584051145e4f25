/** A summary of detail records as CSV files, and as tables for a terminal. */
import { at } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { type Decimal, decimalText } from "../../figures/decimal.js";
import { compareKeys, describeKeys, joinKeys } from "../../figures/keys.js";
import type { Measure, Summary } from "../../records/plan.js";
import { shownText } from "../words/numbers.js";
import { csvText, type Precision } from "./csv.js";
import { type Alignment, paint, textTable } from "./terminal.js";

type Rows = Summary["rows"];

/** Past either of these, a terminal gets only the latest diagonal. */
const MOST_AGES = 16;
const MOST_TRIANGLES = 24;

export function summaryCsv(summary: Summary, precision: Precision): string {
  const places = summary.measures.map((measure, i) =>
    precision === "full" && measure.places !== undefined ? undefined : placesOf(summary, measure, i),
  );
  const rows = summary.rows.map(({ keys, values }) => [...keys, ...values.map((v, i) => decimalText(v, places[i]))]);
  return csvText([[...summary.keys, ...summary.measures.map(({ name }) => name)], ...rows]);
}

export function summaryFiles(summary: Summary, precision: Precision): Map<string, string> {
  const plain = (value: Decimal, places: number): string =>
    decimalText(value, precision === "full" ? undefined : places);
  return new Map([
    [`${summary.kind}.csv`, summaryCsv(summary, precision)],
    [
      `${summary.kind}-controls.csv`,
      csvText([["item", "rows", ...summary.controlled], ...controlRows(summary, plain)]),
    ],
  ]);
}

export function summaryText(summary: Summary): string {
  const tables = summary.kind === "triangle" ? triangles(summary) : [listing(summary, summary.rows)];
  const controls = textTable(["", "rows", ...summary.controlled], controlRows(summary, shown), ["left"]);
  return [paint.bold.underline(summary.title), ...tables, titled("Control totals", controls)].join("\n\n");
}

function shown(value: Decimal, places: number): string {
  return shownText(value, { places, unit: "number" });
}

function titled(title: string, table: string): string {
  return `${paint.bold(printable(title))}\n${table}`;
}

/** A sum keeps every decimal it has, and shows cents as a pair. */
function placesOf({ rows }: Summary, measure: Measure, index: number): number {
  return measure.places ?? placesNeeded(rows.map(({ values }) => at(values, index)));
}

function placesNeeded(sums: readonly Decimal[]): number {
  const most = sums.reduce((places, sum) => Math.max(places, sum.decimalPlaces()), 0);
  return most === 1 ? 2 : most;
}

function controlRows(summary: Summary, text: (value: Decimal, places: number) => string): string[][] {
  const places = summary.controlled.map((name, i) => {
    const earned = summary.measures.find((measure) => measure.name === `earned_${name}`)?.places;
    const sums = summary.controls.filter(({ rows }) => earned === undefined || rows !== undefined);
    return Math.max(earned ?? 0, placesNeeded(sums.map(({ amounts }) => at(amounts, i))));
  });
  return summary.controls.map(({ item, rows, amounts }) => [
    item,
    String(rows ?? ""),
    ...amounts.map((amount, i) => text(amount, at(places, i))),
  ]);
}

function listing(summary: Summary, rows: Rows): string {
  const places = summary.measures.map((measure, i) => placesOf(summary, measure, i));
  return textTable(
    [...summary.keys, ...summary.measures.map(({ name }) => name)],
    rows.map(({ keys, values }) => [...keys, ...values.map((value, i) => shown(value, at(places, i)))]),
    summary.keys.map((): Alignment => "left"),
  );
}

/** The rows in groups that share all but their last `dropped` keys. */
function grouped(rows: Rows, dropped: number): Rows[] {
  const groups = new Map<string, Rows[number][]>();
  for (const row of rows) {
    const key = joinKeys(row.keys.slice(0, -dropped));
    const group = groups.get(key) ?? [];
    group.push(row);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function triangles(summary: Summary): string[] {
  const ages = [...new Set(summary.rows.map(({ keys }) => at(keys, -1)))].sort(compareKeys);
  const segments = grouped(summary.rows, 2);
  if (ages.length > MOST_AGES || segments.length * summary.measures.length > MOST_TRIANGLES) {
    const latest = grouped(summary.rows, 1).map((origin) => at(origin, -1));
    return [titled("The latest diagonal (--out and --csv give every age)", listing(summary, latest))];
  }
  const places = summary.measures.map((measure, i) => placesOf(summary, measure, i));
  return segments.flatMap((segment) =>
    summary.measures.map(({ name }, i) => {
      const rows = grouped(segment, 1).map((origin) => {
        const cells = new Map(origin.map(({ keys, values }) => [keys.at(-1), shown(at(values, i), at(places, i))]));
        return [at(at(origin, 0).keys, -2), ...ages.map((age) => cells.get(age) ?? "")];
      });
      const which = describeKeys(summary.keys.slice(0, -2), at(segment, 0).keys);
      return titled(which ? `${name}: ${which}` : name, textTable(["origin", ...ages], rows, ["left"]));
    }),
  );
}
