/** Puts each row of a file of claims on the row of its policy. */
import { at, fail, type Problem } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Decimal } from "../../figures/decimal.js";
import { joinKeys } from "../../figures/keys.js";
import { foldKey } from "../../figures/value.js";
import { quoted } from "../cell.js";
import { readColumn } from "../column.js";
import { unitOf } from "../column-units.js";
import { ColumnUse } from "../column-use.js";
import { columnNames, findRecordColumn, missingColumn } from "../headers.js";
import type { PlainLines } from "../plain-lines.js";
import { type Field, Reading } from "../reading.js";
import type { Row } from "../rows.js";
import type { Sheet } from "../sheet.js";
import type { Unit } from "../units.js";
import { usualNames } from "../usual-names.js";
import { type Amount, readAmounts } from "./amounts.js";
import type { Tally } from "./tally.js";

export interface JoinRequest {
  readonly claims: Sheet;
  /** The columns that both files have. */
  readonly match?: readonly string[];
}

/** Where neither file has this column, it counts the claims' rows. */
const COUNT = "claim_count";
const ONE = new Decimal(1);

/** The policies' sheet, with the headers that only the claims have after its own. */
export function withClaims(policies: Sheet, claims: Sheet): Sheet {
  const [own, theirs] = [columnNames(policies), columnNames(claims)];
  const more = [...claims.headers.keys()].filter((i) => claims.headers[i] && !own.includes(at(theirs, i)));
  const isCounted = [...own, ...theirs].some((name) => name === COUNT || usualNames(COUNT).includes(name));
  const headers = [...policies.headers, ...more.map((i) => at(claims.headers, i)), ...(isCounted ? [] : [COUNT])];
  // What is said of either whole file holds only for its own columns.
  const unitsOf = (sheet: Sheet, indexes: readonly number[]): (Unit | undefined)[] =>
    indexes.map((index) => unitOf(sheet, { name: "", index }));
  const columns = [...unitsOf(policies, [...policies.headers.keys()]), ...unitsOf(claims, more)];
  return { ...policies, headers, width: undefined, units: { columns } };
}

export function fieldOf(sheet: Sheet, name: string): Field {
  const index = findRecordColumn(sheet, name);
  if (index !== undefined) return { name, index };
  const { message, place } = missingColumn(sheet, name);
  return fail("input", message, place);
}

function optionalField(sheet: Sheet, name: string): Field[] {
  return findRecordColumn(sheet, name) === undefined ? [] : [fieldOf(sheet, name)];
}

/** Each row's date as a count of days, or NaN if it is blank. */
function daysIn(reading: Reading, field: Field): number[] {
  const { values } = readColumn(reading, field, "date", "point");
  reading.stopIfRefused();
  return values.map((value) => (value instanceof CalendarDate ? value.serial : Number.NaN));
}

export class Join {
  private readonly claims: Reading;
  private readonly match: readonly { readonly policy: Field; readonly claim: Field }[];
  /** By the column's index among the joined headers. A count has no field. */
  private readonly columns: readonly { index: number; field?: Field; amounts?: readonly Decimal[] }[];
  /** For each policy that has claims, its rows and their numbers in the tally. */
  private readonly candidates = new Map<string, { readonly row: Row; readonly number: number }[]>();

  /** `wanted` are the columns to take from the claims, among the `joined` headers. */
  constructor(
    private readonly policies: Sheet,
    { claims, match = ["policy_id"] }: JoinRequest,
    joined: Sheet,
    wanted: readonly Amount[],
  ) {
    if (wanted.length === 0)
      fail(
        "input",
        `nothing is read from this file, since ${policies.file} has all the columns. Remove its own losses, or name a column that only the claims have`,
        { file: claims.file },
      );
    this.claims = new Reading(claims);
    this.match = match.map((name) => ({ policy: fieldOf(policies, name), claim: fieldOf(claims, name) }));
    const own = wanted.map((field) => ({ ...field, index: claims.headers.indexOf(at(joined.headers, field.index)) }));
    const fields = own.filter(({ index }) => index >= 0);
    const amounts = readAmounts(
      this.claims,
      fields,
      this.match.map(({ claim }) => claim),
    );
    this.columns = own.map((field, i) => ({
      index: at(wanted, i).index,
      field: field.index < 0 ? undefined : field,
      amounts: amounts[fields.indexOf(field)],
    }));
    for (const row of this.claims.rows) this.candidates.set(this.keyOf(row, "claim"), []);
  }

  meet(row: Row, number: number): void {
    this.candidates.get(this.keyOf(row, "policy"))?.push({ row, number });
  }

  meetLines(lines: PlainLines, first: number): void {
    for (let row = 0; row < lines.size; row++) {
      const cells = this.match.map(({ policy }) => lines.simpleCell(row, policy.index));
      if (cells.includes(undefined) || this.candidates.has(joinKeys(cells.map((cell = "") => foldKey(cell)))))
        this.meet(lines.row(row), first + row);
    }
  }

  /** Adds the claims to the tally, once all the policies are in it. `keys` are the policies' keys. */
  finish(tally: Tally, keys: readonly Field[]): { notes: Problem[]; warnings: Problem[] } {
    const { claims, columns, policies } = this;
    const inForce = this.inForce();
    const shared = keys.flatMap((key) => optionalField(claims.sheet, key.name).map((field) => ({ key, field })));
    const unmatched: number[] = [];
    let differing: Problem | undefined;
    for (const [i, claim] of claims.rows.entries()) {
      const [found, other] = inForce(i);
      if (found && other) this.refuseChoice(claim, found.row, other.row);
      if (!found) unmatched.push(i);
      else for (const { index, amounts } of columns) tally.addAmount(found.number, index, amounts?.[i] ?? ONE);
      for (const { key, field } of found && !differing ? shared : []) {
        const [own = "", theirs = ""] = [claim.cells[field.index], found?.row.cells[key.index]];
        const message = `this claim has ${quoted(own)}, but is put with its policy's ${quoted(theirs)}. If they must agree, match on ${key.name} too`;
        if (foldKey(own) !== foldKey(theirs)) differing = { place: claims.place(claim, field), message };
      }
    }
    const { file } = claims.sheet;
    const names = this.match.map(({ policy }) => policy.name).join(" and ");
    if (unmatched.length === claims.rows.length)
      fail("input", `no claim has a policy in ${policies.file}. Check the ${names} and the dates in both files`, {
        file,
      });
    const fields = columns.flatMap(({ field }) => field ?? []);
    const taken = columns.map(({ field }) =>
      field ? quoted(claims.place(undefined, field).column ?? "") : "the number of claims",
    );
    const joinedCount = (claims.rows.length - unmatched.length).toLocaleString("en-US");
    const message = `${joinedCount} claims are joined to their policies by ${names}, and give ${taken.join(" and ")}`;
    return {
      notes: [...claims.notes, { place: { file }, message }],
      warnings: [
        ...claims.warnings,
        ...new ColumnUse(claims.sheet, fields).warnings(false),
        ...this.ofUnmatched(unmatched),
        ...this.ofRepeats(),
        ...(differing ? [differing] : []),
      ],
    };
  }

  private keyOf({ cells }: Row, side: "policy" | "claim"): string {
    return joinKeys(this.match.map((fields) => foldKey(cells[fields[side].index] ?? "")));
  }

  /** The rows of a claim's policy. Where both files have dates, only those in force on the date of loss. */
  private inForce(): (claim: number) => readonly { readonly row: Row; readonly number: number }[] {
    const { claims, policies } = this;
    const all = (claim: number): ReturnType<ReturnType<Join["inForce"]>> => {
      const key = this.keyOf(at(claims.rows, claim), "claim");
      return key === "" ? [] : (this.candidates.get(key) ?? []);
    };
    const [accident] = optionalField(claims.sheet, "accident_date");
    const term = accident ? ["effective_date", "expiration_date"].flatMap((name) => optionalField(policies, name)) : [];
    if (!accident || term.length < 2) return all;
    const rows = [...this.candidates.values()].flatMap((own) => own.map(({ row }) => row));
    // The first rows of the file help to settle the order of day and month.
    const reading = new Reading({
      ...policies,
      rows: [...rows, ...policies.rows.filter(({ cells }) => /\d/.test(cells[at(term, 0).index] ?? ""))],
    });
    const [starts = [], ends = []] = term.map((field) => daysIn(reading, field));
    const terms = new Map(rows.map((row, i) => [row, { start: at(starts, i), end: at(ends, i) }]));
    const days = daysIn(claims, accident);
    return (claim) => {
      const day = at(days, claim);
      const within = (grace: number): ReturnType<typeof all> =>
        all(claim).filter(({ row }) => {
          const { start = day, end = day } = terms.get(row) ?? {};
          return !(day < start || day >= end + grace);
        });
      // A policy may be written to the end of its last day.
      return within(0).length > 0 ? within(0) : within(1);
    };
  }

  private refuseChoice(claim: Row, first: Row, second: Row): never {
    const problem = `this claim could belong to line ${first.line} or line ${second.line} of ${this.policies.file}`;
    const remedy =
      joinKeys(first.cells) === joinKeys(second.cells)
        ? "Those rows are the same, so remove the copy"
        : "Name more columns to match, as in --match policy_id,year (match in filing.yaml); or give the claims an accident_date, and the policies an effective_date and an expiration_date";
    return fail("input", `${problem}. ${remedy}`, this.claims.place(claim));
  }

  private ofUnmatched(unmatched: readonly number[]): Problem[] {
    const [first] = unmatched;
    if (first === undefined) return [];
    const amounts = this.columns.find((column) => column.amounts)?.amounts;
    const total = amounts && unmatched.reduce((soFar, i) => soFar.plus(at(amounts, i)), new Decimal(0));
    const which = unmatched.length > 1 ? `this claim and ${unmatched.length - 1} more are` : "this claim is";
    const message = `${which} left out${total ? `, with ${total} in all` : ""}, for want of a policy in force in ${this.policies.file}. Check the policy numbers and dates`;
    return [{ place: this.claims.place(this.claims.rows[first]), message }];
  }

  private ofRepeats(): Problem[] {
    const { claims } = this;
    return optionalField(claims.sheet, "claim_id").flatMap((field) => {
      const [first, second] =
        [...groupBy(claims.rows, ({ cells }) => cells[field.index]).values()].find((rows) => rows.length > 1) ?? [];
      const message = `this claim is also on line ${first?.line}, and each row counts as a claim with its own amount. Give one row a claim, at its latest valuation`;
      return second ? [{ place: claims.place(second, field), message }] : [];
    });
  }
}
