/** Pieces of SQL. Users' text enters a query only through `literal`; columns are known by position. */
import type { CalendarDate } from "../figures/calendar.js";
import type { Periods } from "../figures/period.js";
import { AFTER_VALUATION, type Evaluations } from "./evaluations.js";

/** Records as a table with a column for each field. */
export interface RecordsTable {
  readonly from: string;
  /** True of a row whose every cell was read. */
  readonly sound: string;
  /** True of a `text` that needs no tidying. It is the body of the macro that `refuseUntidy` calls. */
  readonly tidy: string;
  readonly amountType: string;
}

/** Stops the query. */
export const refuse = "error('a row needs a closer look')";
/** An optional date that is blank: what it dates never happens. */
export const NO_DATE = "DATE 'infinity'";

/** A query's rows, refused if one of these columns has untidy text. This is far cheaper after grouping than before. */
export function refuseUntidy(query: string, columns: readonly string[]): string {
  const tidy = columns.map((column) => `(${column} IS NULL OR is_tidy(${column}))`);
  return `FROM ${refuseUnless(`(${query})`, tidy)}`;
}

/** A table's rows, refused if one of them fails a condition. */
export function refuseUnless(table: string, conditions: readonly string[]): string {
  if (conditions.length === 0) return table;
  return `(FROM ${table} WHERE CASE WHEN ${conditions.join(" AND ")} THEN true ELSE ${refuse} END)`;
}

/** That a column holds one of these texts. */
export function isAmong(column: string, texts: readonly string[]): string {
  return texts.length ? `${column} IN (${list(texts.map(literal))})` : "false";
}

/** That a column's text has the pattern, in either case. */
export function matches(column: string, { source }: RegExp): string {
  return `regexp_matches(${column}, ${literal(source)}, 'i')`;
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function dateLiteral(date: CalendarDate): string {
  return `DATE '${date}'`;
}

/** A comma-separated list, less the items that do not apply. */
export function list(...items: readonly (string | false | undefined | readonly string[])[]): string {
  return items.flat().filter(Boolean).join(", ");
}

/** A path as DuckDB must be given it, so that `claims[1].csv` is one file and not a pattern. */
export function pathLiteral(path: string): string {
  return literal(path.replace(/[[*?]/g, "[$&]"));
}

/** As `monthIndex`. */
export function monthOf(date: string): string {
  return `(year(${date}) * 12 + month(${date}) - 1)`;
}

/** As `Periods.indexOf`. */
export function periodOf(date: string, { months, shift }: Periods): string {
  return `(${months === 12 && shift === 0 ? `year(${date})` : `(${monthOf(date)} + ${shift}) // ${months}`})::INTEGER`;
}

/** As `Periods.firstDay`. */
export function firstDayOf(index: string, { months, shift }: Periods): string {
  const month = `(${index} * ${months} - ${shift})`;
  return `make_date(${month} // 12, ${month} % 12 + 1, 1)`;
}

/** The first evaluation on or after a date. */
export function evaluationOf(date: string, evaluations: Evaluations): string {
  const { valuation, step, atMonthEnd } = evaluations;
  const late = atMonthEnd ? "" : ` - (day(${date}) > ${valuation.day})::INTEGER`;
  const yearEnds = step === 12 && valuation.month === 12 && atMonthEnd;
  const steps = yearEnds
    ? `${valuation.year} - year(${date})`
    : `(${evaluations.month(0)} - ${monthOf(date)}${late}) // ${step}`;
  return `CASE WHEN ${date} > ${dateLiteral(valuation)} THEN ${AFTER_VALUATION} ELSE (${steps})::INTEGER END`;
}
