/** Reads a column of years beside one that numbers their quarters or months as one column of periods. */
import { groupBy } from "../base/group.js";
import { findColumn } from "../input/headers.js";
import type { Sheet } from "../input/sheet.js";
import { choicesFor } from "../input/usual-names.js";
import { StepInput } from "./step-input.js";

/** The two columns, and the label that a row's cells make together. */
interface Split {
  readonly year: number;
  readonly part: number;
  label(cells: readonly string[]): string | undefined;
}

/** The labels go in the column of quarters or months. `by` names the segments, which are never joined. */
export function withJoinedPeriod(input: StepInput, by?: readonly string[]): StepInput {
  const split = splitOf(input.sheet, by);
  return split ? labeled(input.sheet, split, split.part) : input;
}

/** The labels go in the column of years, if a year has several parts. One row a year stays a year, whatever month it names. */
export function withDividedYears(input: StepInput, by?: readonly string[]): StepInput {
  const split = splitOf(input.sheet, by);
  if (!split) return input;
  const years = [...groupBy(input.sheet.rows, ({ cells }) => cells[split.year]).values()];
  const divided = years.some((rows) => new Set(rows.flatMap(({ cells }) => split.label(cells) ?? [])).size > 1);
  // The parts lose their header, so that they are never taken for amounts.
  const headers = input.sheet.headers.with(split.part, "");
  return divided ? labeled({ ...input.sheet, headers }, split, split.year) : input;
}

function splitOf(sheet: Sheet, by: readonly string[] = []): Split | undefined {
  if (by.some((column) => /year|quarter|qtr|month/i.test(column))) return undefined;
  const name = choicesFor("part_of_year").find((one) => findColumn(sheet, one) !== undefined);
  const part = name === undefined ? undefined : findColumn(sheet, name);
  if (part === undefined) return undefined;
  const number = (cells: readonly string[]): string | undefined => /^Q?(\d\d?)$/i.exec(cells[part] ?? "")?.[1];
  const year = sheet.rows.some(({ cells }) => number(cells)) ? findColumn(sheet, "year") : undefined;
  if (year === undefined) return undefined;
  const label = (cells: readonly string[]): string | undefined => {
    const within = /\d/.test(cells[year] ?? "") ? number(cells) : undefined;
    return within && (name === "month" ? `${cells[year]}-${within.padStart(2, "0")}` : `${cells[year]}Q${within}`);
  };
  return { year, part, label };
}

function labeled(sheet: Sheet, { label }: Split, index: number): StepInput {
  const rows = sheet.rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell, i) => (i === index ? (label(cells) ?? cell) : cell)),
  }));
  return new StepInput({ ...sheet, rows });
}
