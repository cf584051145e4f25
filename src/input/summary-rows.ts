/** Sets aside the averages, selections and factors that people work out beneath a triangle. */
import { isMissing, quoted } from "./cell.js";
import { parseNumber } from "./number.js";
import { andMore, type Field, type Reading } from "./reading.js";
import type { Row } from "./rows.js";

const SUMMARY =
  /(?<![a-z])(?:averages?|avg|mean|median|medial|weighted|wtd|select(?:ed|ions?)?|picks?|[lc]dfs?|ata|atu|factors?|ratios?|cumulative|tail|industry|benchmark|age[- ]to[- ](?:age|ult\w*)|to ult\w*|(?:%|percent) (?:of )?\w+)(?![a-z])/i;
/** No link ratio or factor to ultimate is likely to be larger. */
const LARGEST_FACTOR = 50;

export function isSummaryLabel(label: string): boolean {
  return SUMMARY.test(label);
}

/** They start at the first row whose label names one or whose figures are factors, if no row of the triangle follows. */
export function setAsideSummaries(reading: Reading, key: Field, across: readonly Field[]): void {
  const { rows } = reading;
  const label = ({ cells }: Row): string => cells[key.index] || (cells.slice(0, key.index).findLast(Boolean) ?? "");
  const figures = ({ cells }: Row): string[] =>
    across.map(({ index }) => cells[index] ?? "").filter((cell) => !isMissing(cell));
  const holdsFactors = (row: Row): boolean =>
    figures(row).every((cell) => {
      const { value } = parseNumber(cell) ?? parseNumber(cell, "comma") ?? {};
      return value === undefined || value.abs().lt(LARGEST_FACTOR);
    });
  const isOwn = (row: Row): boolean =>
    /\d{4}|^\W*\w{0,2}\W*\d[\d\WQH]*(?:m\w*)?$/i.test(label(row)) && !isSummaryLabel(label(row));
  const last = rows.findLastIndex(isOwn);
  if (last < 0) return;
  const amounts = !rows.slice(0, last + 1).every(holdsFactors);
  const start = rows.findIndex(
    (row, i) => i > last && (isSummaryLabel(label(row)) || (amounts && figures(row).length > 1 && holdsFactors(row))),
  );
  const aside = start < 0 ? [] : rows.slice(start);
  const first = aside.find(label) ?? aside[0];
  if (first === undefined) return;
  const what = `${label(first) ? `the ${quoted(label(first))} row` : "a row"}${andMore(aside.length)}`;
  reading.notes.push({ place: reading.place(first), message: `set aside ${what} beneath the triangle` });
  reading.rows = rows.slice(0, start);
}
