/** One reading of a sheet: the rows that are data, and what has been found wrong or suspect so far. */
import { type Place, type Problem, RatemakeError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";

/** A requested column, found in the sheet. */
export interface Field {
  readonly name: string;
  readonly index: number;
}

export class Reading {
  rows: readonly Row[];
  readonly warnings: Problem[];
  readonly notes: Problem[];
  private readonly problems: Problem[] = [];
  private unlisted = 0;

  constructor(
    readonly sheet: Sheet,
    /** A bad cell becomes an unknown value, and does not stop the reading. */
    readonly lenient = false,
  ) {
    this.rows = sheet.rows;
    this.notes = [...(sheet.notes ?? [])];
    this.warnings = [...(sheet.warnings ?? [])];
  }

  cells({ index }: Field): string[] {
    return this.rows.map(({ cells }) => cells[index] ?? "");
  }

  /** Names the column as the file does. */
  place(row?: Row, field?: Field): Place {
    const { file, headers } = this.sheet;
    return { file, line: row?.line, column: field && (headers[field.index] || field.name) };
  }

  refuse(place: Place | undefined, message: string): void {
    if (this.problems.length < LIMITS.problemsListed - 1) this.problems.push({ place, message });
    else this.unlisted++;
  }

  warn(place: Place, message: string): void {
    this.warnings.push({ place, message });
  }

  /** Throws one error with every problem so far, in the order of the file. */
  stopIfRefused(): void {
    if (this.problems.length === 0) return;
    const listed = this.problems.toSorted((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0));
    const more = `and ${this.unlisted} more ${this.unlisted === 1 ? "problem" : "problems"}`;
    const closing = [...(this.unlisted > 0 ? [more] : []), ...(this.sheet.tables ? [this.sheet.tables] : [])];
    throw new RatemakeError("input", [...listed, ...closing.map((message) => ({ place: this.place(), message }))]);
  }
}

/** ` (and 3 more rows)`, for a message that names the first of several. */
export function andMore(count: number): string {
  return count > 1 ? ` (and ${count - 1} more ${count === 2 ? "row" : "rows"})` : "";
}
