/** A row of a book that is being re-rated, as a span of cover: its term, and whether it changes, cancels or audits a policy within that term. */
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { type Figure, notA } from "../../figures/figure.js";
import { Unknown } from "../../figures/value.js";
import { choicesFor } from "../../input/usual-names.js";
import { EARLIEST_CANCELLATION_DAYS, LAST_PLACEHOLDER_YEAR, LONGEST_TERM_YEARS } from "./words.js";

export interface TermColumn {
  readonly name: string;
  readonly type: "date" | "text" | "number";
  readonly required: boolean;
}

export interface TermOptions {
  /** The months of every policy, for a book without expiration dates. */
  readonly term?: number;
  readonly inclusiveExpiration?: boolean;
}

export interface Term {
  /** The first day of the term, and the day after its last. */
  readonly starts: CalendarDate;
  readonly ends: CalendarDate;
  readonly cancels?: CalendarDate;
  /** The day on which the row takes effect, and the day on which it was booked. */
  readonly changes?: CalendarDate;
  readonly booked?: CalendarDate;
  /** Whether one of those three is given, but is no date or cannot be true, and so is passed over. */
  readonly hasBadDate: boolean;
  readonly type: string;
  readonly status: string;
  /** The same for all the rows about one insured thing. Empty if the book does not say. */
  readonly insured: string;
  /** Whether the premium or the exposure that the book itself gives is negative. */
  readonly returnsPremium: boolean;
  readonly returnsExposure: boolean;
}

export const EXPIRATION_DATE: TermColumn = { name: "expiration_date", type: "date", required: true };
export const START_DATE: TermColumn = { name: "effective_date", type: "date", required: true };

/** A book with one of these may have rows that change other rows. */
const OF_CHANGES = ["change_date", "transaction_date", "transaction_type"];

export class TermReader {
  readonly columns: readonly TermColumn[];
  readonly hasChanges: boolean;
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly naming: readonly string[];

  constructor(
    private readonly options: TermOptions,
    has: (name: string) => boolean,
  ) {
    const optional = (type: TermColumn["type"], names: readonly string[]): TermColumn[] =>
      names.filter(has).map((name) => ({ name, type, required: false }));
    const linking = [
      ...OF_CHANGES,
      ...(has("cancellation_date") && has("written_premium") ? ["cancellation_date"] : []),
    ];
    this.hasChanges = linking.some(has);
    this.naming = this.hasChanges
      ? [...choicesFor("policy_name").filter(has).slice(0, 1), ...choicesFor("policy_part").filter(has)]
      : [];
    this.columns = [
      START_DATE,
      ...(options.term === undefined ? [EXPIRATION_DATE] : []),
      ...optional("date", ["cancellation_date", "change_date", "transaction_date"]),
      ...optional("text", ["transaction_type", "policy_status", "status", ...this.naming]),
      ...optional("number", this.hasChanges ? ["written_premium", "written_exposure"] : []),
    ];
    this.indexes = new Map(this.columns.map(({ name }, i) => [name, i]));
  }

  /** From the figures of `columns`: the row's term, or why it has none. */
  read(figures: readonly Figure[]): Term | string {
    const cell = (name: string): Figure["value"] | undefined => figures[this.indexes.get(name) ?? -1]?.value;
    const dates: Record<string, CalendarDate | undefined> = {};
    let hasBadDate = false;
    for (const { name, type, required } of this.columns) {
      const value = type === "date" ? (cell(name) ?? "") : undefined;
      if (value instanceof CalendarDate && (required || value.year > LAST_PLACEHOLDER_YEAR)) dates[name] = value;
      else if (value !== undefined && required) return notA("date", value).reason();
      else if (value !== undefined) hasBadDate ||= !(value instanceof Unknown && value.kind === "gap");
    }
    const { effective_date: starts } = dates;
    const { term, inclusiveExpiration } = this.options;
    const ends =
      term === undefined ? dates.expiration_date?.plusDays(inclusiveExpiration ? 1 : 0) : starts?.plusMonths(term);
    if (!starts || !ends || ends.year - starts.year > LONGEST_TERM_YEARS)
      return `its term is more than ${LONGEST_TERM_YEARS} years. Give the end of the term that the premium pays for`;
    if (ends.serial < starts.serial) return `cover from ${starts} until ${ends} ends before it starts`;
    const notBefore = (earliest: number, date?: CalendarDate): CalendarDate | undefined => {
      const isEarly = date !== undefined && date.serial < earliest;
      hasBadDate ||= isEarly;
      return isEarly ? undefined : date;
    };
    const changes = notBefore(starts.serial, dates.change_date);
    const canceled = notBefore(starts.serial - EARLIEST_CANCELLATION_DAYS, dates.cancellation_date);
    const text = (name: string): string => {
      const value = cell(name);
      return typeof value === "string" ? value : "";
    };
    const isNegative = (name: string): boolean => {
      const value = cell(name);
      return value !== undefined && isDecimal(value) && value.lt(0);
    };
    return {
      starts,
      ends,
      cancels: canceled && canceled.serial < ends.serial ? later(canceled, starts) : undefined,
      changes,
      booked: dates.transaction_date,
      hasBadDate,
      type: text("transaction_type"),
      status: text("policy_status") || text("status"),
      insured: this.naming.some(text) ? JSON.stringify(this.naming.map(text)) : "",
      returnsPremium: isNegative("written_premium"),
      returnsExposure: isNegative("written_exposure"),
    };
  }
}

export function later(one: CalendarDate, other: CalendarDate): CalendarDate {
  return one.serial < other.serial ? other : one;
}
