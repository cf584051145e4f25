/** Some figures over a range of one or two selections. Each case is the whole filing, evaluated again. */
import { at, describeProblem, fail, type Problem, RatemakeError } from "../base/errors.js";
import { CalendarDate } from "../figures/calendar.js";
import { decimalText, isDecimal } from "../figures/decimal.js";
import { failedAssertions } from "../filing/assertions.js";
import { Filing } from "../filing/filing.js";
import { type Excerpt, headlineOf } from "../filing/headline.js";
import { withOverrides } from "../filing/overrides.js";
import { parseTyped } from "../input/typed.js";
import { type Amount, shownAmount } from "./diff/amount.js";
import { chooseCells, columnTitle } from "./explain/cell-choice.js";

export interface Axis {
  /** As `--set` names it: `expense_trend`, `severity_trend[coverage=BI]`. */
  readonly selection: string;
  readonly values: readonly string[];
}

/** One column of an exhibit. */
export interface Response {
  readonly exhibit: string;
  readonly column: string;
  readonly title: string;
  readonly keys: readonly string[];
  /** Each row's figure as filed, and in each case; the last axis runs fastest. Undefined is a blank. */
  readonly rows: readonly {
    readonly keys: readonly string[];
    readonly filed?: Amount;
    readonly cases: readonly (Amount | undefined)[];
  }[];
}

export interface Sensitivity {
  readonly axes: readonly Axis[];
  readonly responses: readonly Response[];
  /** Those that a build would give in some case, and does not give as filed. */
  readonly warnings: readonly Problem[];
}

const MOST_CASES = 400;
/** A range with no step has this many. */
const USUAL_STEPS = 4;
const FLAG = { file: "--vary" };

/** `settings` are as `--vary` takes them. `figures` stand in for the headline, each `EXHIBIT.COLUMN[KEY=VALUE,...]`. */
export function sensitivityOf(filing: Filing, settings: readonly string[], figures?: readonly string[]): Sensitivity {
  const axes = settings.map(readAxis);
  if (axes.length > 2) fail("usage", "give one selection or two. Fix the others with --set", FLAG);
  if (axes[0]?.selection === axes[1]?.selection) fail("usage", "give two different selections", FLAG);
  checkCount(axes.reduce((count, { values }) => count * values.length, 1));
  const cases = axes.reduce<string[][]>(
    (partial, { selection, values }) => partial.flatMap((set) => values.map((v) => [...set, `${selection}=${v}`])),
    [[]],
  );
  const excerpts = figures?.map((figure) => excerptNamed(filing, figure)) ?? headlineOf(filing);
  if (excerpts.length === 0)
    fail("usage", "the filing has no headline. Name a figure with --figure EXHIBIT.COLUMN", FLAG);

  const columns = excerpts.flatMap(({ exhibit, columns: names, rows }) =>
    names.map((column) => ({ exhibit, column, rows })),
  );
  const told = new Set(warningsOf(filing).map(describeProblem));
  const warnings: Problem[] = [];
  const results = cases.map((set) =>
    inCase(filing, set, (varied) => {
      for (const warning of warningsOf(varied)) {
        if (!told.has(describeProblem(warning))) warnings.push(ofCase(warning, set));
        told.add(describeProblem(warning));
      }
      return columns.map(({ exhibit, column, rows }) => {
        const table = varied.exhibit(exhibit.name);
        const found = rows.map((row) => table.find(at(exhibit.rows, row).keys));
        return found.map((row) => (row === undefined ? undefined : shownAmount(table, column, row)));
      });
    }),
  );
  const responses = columns.map(({ exhibit, column, rows }, c) => ({
    exhibit: exhibit.name,
    column,
    title: columnTitle(exhibit, column),
    keys: exhibit.keys,
    rows: rows.map((row, r) => ({
      keys: at(exhibit.rows, row).keys,
      filed: shownAmount(exhibit, column, row),
      cases: results.map((result) => at(result, c)[r]),
    })),
  }));
  return { axes, responses, warnings };
}

function excerptNamed(filing: Filing, figure: string): Excerpt {
  const { table, column, rows } = chooseCells(filing, figure);
  return { exhibit: filing.exhibit(table.name), columns: [column], rows };
}

/** Computes the whole filing, with all its checks, as a build does. What is carried forward is the filing's own affair. */
function warningsOf(filing: Filing): Problem[] {
  const own = filing.evaluate().filter((warning) => !filing.definition.carriedForward?.includes(warning));
  return [...own, ...failedAssertions(filing)];
}

function inCase<T>(filing: Filing, set: readonly string[], read: (varied: Filing) => T): T {
  try {
    return read(new Filing(withOverrides(filing.definition, set)));
  } catch (error) {
    if (!(error instanceof RatemakeError)) throw error;
    throw new RatemakeError(
      error.code,
      error.problems.map((problem) => ofCase(problem, set)),
    );
  }
}

/** The problem, saying which case it arose in. */
function ofCase({ place, message }: Problem, set: readonly string[]): Problem {
  return set.some((setting) => place?.file === `--set ${setting}`)
    ? { place: FLAG, message }
    : { place, message: `with ${set.join(" and ")}, ${message}` };
}

/** `NAME=FIRST..LAST:STEP`, or a list. Semicolons part values that have commas of their own. */
function readAxis(setting: string): Axis {
  const [, selection = "", text = ""] =
    /^\s*([\w-]+\s*(?:\[.*\])?)\s*=\s*(\S.*?)\s*$/.exec(setting) ??
    fail("usage", `write NAME=FIRST..LAST:STEP or NAME=A,B,C, not "${setting}"`, FLAG);
  const [, first, last = "", step] = /^(.+?)\.\.(.+?)(?::(.+))?$/.exec(text) ?? [];
  const listed = text.split(text.includes(";") ? ";" : ",").map((value) => value.trim());
  return { selection: selection.trim(), values: first ? range(first, last, step) : listed.filter(Boolean) };
}

function range(first: string, last: string, step: string | undefined): string[] {
  const [from, to] = [parseTyped(first), parseTyped(last)];
  const by = step === undefined ? undefined : parseTyped(step);
  if (from.value instanceof CalendarDate && to.value instanceof CalendarDate)
    return dates(from.value, to.value, step ?? "1");
  if (!isDecimal(from.value) || !isDecimal(to.value))
    return fail("usage", `${first}..${last} must run between two numbers or two dates`, FLAG);
  const [start, span] = [from.value, to.value.minus(from.value)];
  const size = by ? by.value : span.div(USUAL_STEPS);
  if (!span.gt(0) || !isDecimal(size) || !size.gt(0))
    return fail("usage", "a range runs upward, by a step above zero, as in 1%..4%:0.5%", FLAG);
  if (size.gt(span) || (from.percent !== to.percent && !start.isZero()))
    fail("usage", `${first}..${last}${step ? `:${step}` : ""} mixes sizes. Is a % sign missing?`, FLAG);
  const count = span.div(size).floor().toNumber() + 1;
  checkCount(count);
  const places = Math.max(from.places, size.decimalPlaces());
  return Array.from({ length: count }, (_, i) => {
    const value = start.plus(size.times(i));
    return to.percent ? `${decimalText(value.times(100), Math.max(0, places - 2))}%` : decimalText(value, places);
  });
}

function dates(first: CalendarDate, last: CalendarDate, months: string): string[] {
  if (!/^[1-9]\d*$/.test(months) || first.serial >= last.serial)
    fail("usage", "a range of dates runs forward by whole months, as in 2026-01-01..2027-01-01:3", FLAG);
  const values: string[] = [];
  for (let date: CalendarDate | undefined = first; date && date.serial <= last.serial; ) {
    values.push(date.toString());
    date = first.plusMonths(values.length * Number(months));
  }
  return values;
}

function checkCount(cases: number): void {
  if (cases === 0 || cases > MOST_CASES)
    fail("limit", `that makes ${cases} cases. Choose values that make from 1 to ${MOST_CASES}`, FLAG);
}
