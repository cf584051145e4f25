/** Sets aside the averages, selections and factors that people work out beneath a triangle. */
import { at } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { joinKeys } from "../figures/keys.js";
import { formOf, isMissing, quoted } from "./cell.js";
import { parseNumber } from "./number.js";
import { andMore, type Field, type Reading } from "./reading.js";
import type { Row } from "./rows.js";

const SUMMARY =
  /(?<![a-z])(?:averages?|avg|mean|median|medial|weighted|wtd|select(?:ed|ions?)?|picks?|[lc]dfs?|ata|atu|factors?|ratios?|cumulative|tail|ultimates?|industry|benchmark|age[- ]to[- ](?:age|ult\w*)|to ult\w*|(?:%|percent) (?:of )?\w+)(?![a-z])/i;
/** No link ratio or factor to ultimate is likely to be larger. */
const LARGEST_FACTOR = 50;

export function isSummaryLabel(label: string): boolean {
  return SUMMARY.test(label);
}

/** The last of the `keys` holds the origins, or the ages; any others tell one triangle from another. */
export function setAsideSummaries(reading: Reading, keys: readonly Field[], across: readonly Field[]): void {
  const { index } = at(keys, -1);
  const label = ({ cells }: Row): string => cells[index] || (cells.slice(0, index).findLast(Boolean) ?? "");
  const triangles = groupBy(reading.rows, ({ cells }) => joinKeys(keys.slice(0, -1).map((key) => cells[key.index])));
  const aside = new Set([...triangles.values()].flatMap((rows) => summariesAmong(rows, label, across)));
  const first = [...aside].find(label) ?? [...aside][0];
  if (first === undefined) return;
  const what = `${label(first) ? `the ${quoted(label(first))} row` : "a row"}${andMore(aside.size)}`;
  reading.notes.push({ place: reading.place(first), message: `set aside ${what} beneath the triangle` });
  reading.rows = reading.rows.filter((row) => !aside.has(row));
}

/** Below the triangle's last row, they start at the first whose label names one, or whose figures are factors among amounts. */
function summariesAmong(rows: readonly Row[], label: (row: Row) => string, across: readonly Field[]): Row[] {
  const figures = ({ cells }: Row): string[] =>
    across.map(({ index }) => cells[index] ?? "").filter((cell) => !isMissing(cell));
  const holdsFactors = (row: Row): boolean =>
    figures(row).every(
      (cell) => (parseNumber(cell) ?? parseNumber(cell, "comma"))?.value.abs().lt(LARGEST_FACTOR) ?? true,
    );
  const forms = rows.slice(0, 2).map((row) => formOf(label(row)));
  const isOwn = (row: Row): boolean =>
    /\d/.test(label(row)) && forms.includes(formOf(label(row))) && !isSummaryLabel(label(row));
  const end = rows.findLastIndex(isOwn) + 1;
  const amounts = (): boolean => !rows.slice(0, end).every(holdsFactors);
  const start = rows.findIndex(
    (row, i) => i >= end && (isSummaryLabel(label(row)) || (figures(row).length > 1 && holdsFactors(row) && amounts())),
  );
  // Origins that are all words may be called anything.
  const named = end > 0 || rows.every((row) => isSummaryLabel(label(row)));
  return start < 0 || !named ? [] : rows.slice(start);
}
