/** Finds the triangle in a file, however it is laid out, and describes it to the development template. */
import { isMissing } from "../../input/cell.js";
import { snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { longTriangle } from "../../input/triangle.js";
import { choicesFor } from "../../input/usual-names.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";

export interface TriangleFile {
  readonly input: StepInput;
  /** The columns that tell one of its triangles from another. */
  readonly by?: readonly string[];
  /** The column of amounts, and the flag that names it. */
  readonly value?: string;
  readonly valueFlag: string;
  /** Columns that are read for something else, and so are not the amounts. */
  readonly beside?: readonly string[];
}

/** The parameters that describe a triangle to the development template. */
export type TriangleParameters = {
  readonly triangle: string;
  readonly amount: string;
  readonly amount_title: string;
  readonly amount_places: number;
  readonly blanks: string;
  readonly by: readonly string[];
  readonly pool: readonly string[];
  readonly valued_by?: string;
};

/** `pooled` are further columns of segments, which are to be added together. */
export function addTriangle(
  filing: StepFiling,
  file: TriangleFile,
  pooled: readonly string[] = [],
): TriangleParameters & { readonly input: StepInput } {
  const segments = file.by ?? [];
  const wide = longTriangle(file.input.sheet, [...segments, ...pooled], file.value ?? "amount");
  const input = wide ? new StepInput(wide) : file.input;
  const by = segments.map((column) => input.key(column));
  const pool = pooled.map((column) => input.key(column));
  addOriginKey(input);
  const development = addDevelopmentKey(input);
  input.setAside(...(file.beside ?? []).filter((name) => input.find(name)));
  const column = file.value ?? (wide ? "amount" : input.onlyNumbers(file.valueFlag));
  const words = snakeCase(input.header(column)).replace(/^cum(?:ulative)?_|^incremental_/, "");
  const amount = input.number(column);
  return {
    triangle: filing.input("triangle", "Triangle", input),
    amount,
    amount_title: `Cumulative ${words.replaceAll("_", " ")}`,
    amount_places: input.some(amount, hasCents) ? 2 : 0,
    blanks: input.some(amount, isMissing) ? "yes" : "no",
    by,
    pool,
    valued_by: development === "valuation_date" ? development : undefined,
    input,
  };
}

/** Beside an accident or policy year, a calendar year is the valuation. */
export function addOriginKey(input: StepInput, otherwise?: string): void {
  const names = input.sheet.headers.map(snakeCase);
  const own = names.find((name) => /^(?:accident|policy|report|underwriting)_(?:year|yr)$|^[apr]y$/.test(name));
  const mapped = input.sheet.options.columns?.origin !== undefined;
  const beside = !mapped && names.some((name) => choicesFor("calendar_year").includes(name)) ? own : undefined;
  input.periodKey(beside ?? input.find("origin", otherwise ?? "origin") ?? "origin", "origin");
}

/** The column of ages or valuations, once the origin has been taken. */
export function developmentColumn(input: StepInput): string | undefined {
  return input.find("age_months", "valuation_date", ...choicesFor("development"), ...choicesFor("calendar_year"));
}

/** Adds the last key, which the cells show to be age_months or valuation_date, and gives its name. */
export function addDevelopmentKey(input: StepInput): string {
  const column = developmentColumn(input) ?? "age_months";
  const cells = input.cells(column);
  const valued =
    column === "valuation_date" || (cells.length > 0 && cells.every((cell) => /\d{4}|\d[-/]\w+[-/]\d/.test(cell)));
  const key = valued ? input.key(column, "valuation_date", "auto") : input.key(column, "age_months");
  // A file may give both; the other is then no candidate for the amounts.
  for (let other = developmentColumn(input); other; other = developmentColumn(input)) input.setAside(other);
  return key;
}

function hasCents(cell: string): boolean {
  return !/^-?\d*$/.test(cell) && (parseNumber(cell) ?? parseNumber(cell, "comma"))?.value.isInteger() === false;
}
