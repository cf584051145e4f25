/** What a filing read and checked, as plain data: the review of data that ASOP 23 asks an actuary to disclose. */
import type { Problem } from "../base/errors.js";
import type { Input } from "../engine/tables/input.js";
import { isDecimal } from "../figures/decimal.js";
import { Figure } from "../figures/figure.js";
import { compareKeys } from "../figures/keys.js";
import { total } from "../figures/short-decimals.js";
import type { AcceptedWarning } from "../filing/checks/accepted.js";
import type { Filing } from "../filing/filing.js";

export interface ReviewedInput {
  readonly title: string;
  readonly file: string;
  readonly rows: number;
  /** Each key with how many values it takes, and the first and last of them if they are periods or numbers. */
  readonly keys: readonly { readonly key: string; readonly count: number; readonly span?: readonly [string, string] }[];
  /** A column of numbers has a control total, to compare with the source system's. */
  readonly used: readonly { readonly header: string; readonly total?: Figure; readonly places: number }[];
  readonly notUsed: readonly string[];
}

export interface DataReview {
  readonly inputs: readonly ReviewedInput[];
  readonly checks: readonly string[];
  readonly notes: readonly Problem[];
  readonly accepted: readonly AcceptedWarning[];
  readonly open: readonly Problem[];
}

const KIND_CHECK = "Each value that is given to a standard exhibit is of the right kind and within its usual range";

export function reviewData(filing: Filing): DataReview {
  const { warnings, accepted } = filing.findings;
  const checks = [
    ...filing.inputs.flatMap(({ checksMade }) => checksMade),
    ...(filing.exhibits.some(({ definition }) => definition.bindings?.length) ? [KIND_CHECK] : []),
    ...filing.checks.map(({ definition }) => definition.title),
    ...filing.assertions.map(({ title }) => title),
  ];
  return {
    inputs: filing.inputs.map(reviewInput),
    checks: [...new Set(checks)],
    notes: filing.notes,
    accepted,
    open: warnings,
  };
}

function reviewInput(input: Input): ReviewedInput {
  const { title, shownAs: file, rows, table, definition } = input;
  const keys = definition.keys.map((key, position) => {
    const values = [...new Set(rows.map((row) => row.keys[position] ?? ""))];
    const [first, last] = values.every((value) => /^\D{0,2}\d/.test(value))
      ? [values.sort(compareKeys)[0], values.at(-1)]
      : [];
    return { key, count: values.length, span: first && last ? ([first, last] as const) : undefined };
  });
  const used = input.columnsRead.map(({ name, header }) => {
    const column = table.columns.get(name);
    const numbers = column?.type === "number" && !column.percent ? column.values.filter(isDecimal) : [];
    return { header, total: numbers.length > 0 ? new Figure(total(numbers)) : undefined, places: column?.places ?? 0 };
  });
  return { title, file, rows: rows.length, keys, used, notUsed: input.columnsNotRead };
}
