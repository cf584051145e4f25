/** Signs that a book's risks are not the policies in force, which is what a filing reports them as. */
import type { Problem } from "../../base/errors.js";
import type { CalendarDate } from "../../figures/calendar.js";
import { parseDate } from "../../input/date.js";
import { Fingerprints, type RowSearch } from "../../input/fingerprints.js";
import { findRecordColumn, unlessInDoubt } from "../../input/headers.js";
import { PlainLines } from "../../input/plain-lines.js";
import { andMore } from "../../input/reading.js";
import type { Sheet } from "../../input/sheet.js";

/** A renewal may be in the book this many days before it takes effect. */
const DAYS_AHEAD = 90;

/** `areJoined` says, once the book is read, whether the rows of a policy were rated together. */
export function inForceSearches(sheet: Sheet, areJoined: () => boolean): RowSearch[] {
  const [policy, effective, expiration] = ["policy_id", "effective_date", "expiration_date"].map((name) =>
    unlessInDoubt(() => findRecordColumn(sheet, name), []),
  );
  return [
    ...(policy === undefined ? [] : [splitPolicies(sheet, policy, areJoined)]),
    ...(effective === undefined || expiration === undefined ? [] : [expiredPolicies(sheet, effective, expiration)]),
  ];
}

function splitPolicies({ file }: Sheet, column: number, areJoined: () => boolean): RowSearch {
  const policies = new Fingerprints([column]);
  const finish = (): Problem[] => {
    const { count, line, earlier } = policies.repeats();
    const problem = `this row's policy is also on line ${earlier}${andMore(count)}, but each row is capped alone and counts as a policyholder`;
    const message = `${problem}. Name a calculation that rates whole policies, under calculation`;
    return count > 0 && !areJoined() ? [{ place: { file, line }, message }] : [];
  };
  return { add: (rows) => policies.add(rows), finish };
}

interface Dated {
  readonly date: CalendarDate;
  readonly line: number;
}

function expiredPolicies({ file, options }: Sheet, effective: number, expiration: number): RowSearch {
  let [lastStart, firstEnd]: (Dated | undefined)[] = [];
  const dateIn = (cell = ""): CalendarDate | undefined => parseDate(cell, options.dateOrder ?? "mdy");
  return {
    add: (rows) => {
      for (const { cells, line } of rows instanceof PlainLines ? rows.rows() : rows) {
        const [start, end] = [dateIn(cells[effective]), dateIn(cells[expiration])];
        if (start && start.serial > (lastStart?.date.serial ?? -Infinity)) lastStart = { date: start, line };
        if (end && end.serial < (firstEnd?.date.serial ?? Infinity)) firstEnd = { date: end, line };
      }
    },
    finish: () => {
      if (!lastStart || !firstEnd || lastStart.date.serial - firstEnd.date.serial <= DAYS_AHEAD) return [];
      const problem = `this policy expired on ${firstEnd.date}, and that on line ${lastStart.line} began on ${lastStart.date}, but both count as in force`;
      return [{ place: { file, line: firstEnd.line }, message: `${problem}. Give the policies in force on one day` }];
    },
  };
}
