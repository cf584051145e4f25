/** Signs that a book's risks are not the policies in force, which is what a filing reports them as. */
import type { Problem } from "../../base/errors.js";
import type { CalendarDate } from "../../figures/calendar.js";
import { parseDate } from "../../input/date.js";
import { Fingerprints, type RowSearch } from "../../input/fingerprints.js";
import { findRecordColumn, unlessInDoubt } from "../../input/headers.js";
import { PlainLines } from "../../input/plain-lines.js";
import { andMore } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import type { Sheet } from "../../input/sheet.js";

/** A renewal may be in the book this many days before it takes effect. */
const DAYS_AHEAD = 90;
const YEAR = 365;

/** `areJoined` says, once the book is read, whether the rows of a policy were rated together. */
export function inForceSearches(sheet: Sheet, areJoined: () => boolean): RowSearch[] {
  const [policy, ...dates] = ["policy_id", "effective_date", "expiration_date", "cancellation_date"].map((name) =>
    unlessInDoubt(() => findRecordColumn(sheet, name), []),
  );
  return [
    ...(policy === undefined ? [] : [splitPolicies(sheet, policy, areJoined)]),
    ...(dates.some((column) => column !== undefined) ? [endedPolicies(sheet, dates)] : []),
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

/** `columns` are those of the effective, expiration and cancellation dates. A term that lacks an end or a start is a year. */
function endedPolicies({ file, options }: Sheet, columns: readonly (number | undefined)[]): RowSearch {
  let [lastStart, firstEnd]: (Dated | undefined)[] = [];
  const add = ({ cells, line }: Row): void => {
    const [effective, expiration, canceled] = columns.map((column) =>
      parseDate(cells[column ?? cells.length] ?? "", options.dateOrder ?? "mdy"),
    );
    const start = effective ?? expiration?.plusDays(-YEAR);
    const end = canceled ?? expiration ?? effective?.plusDays(YEAR);
    if (start && start.serial > (lastStart?.date.serial ?? -Infinity)) lastStart = { date: start, line };
    if (end && end.serial < (firstEnd?.date.serial ?? Infinity)) firstEnd = { date: end, line };
  };
  return {
    add: (rows) => (rows instanceof PlainLines ? rows.rows() : rows).forEach(add),
    finish: () => {
      if (!lastStart || !firstEnd || lastStart.date.serial - firstEnd.date.serial <= DAYS_AHEAD) return [];
      const problem = `this policy seems to have ended on ${firstEnd.date}, and that on line ${lastStart.line} to have begun on ${lastStart.date}, but both count as in force`;
      return [{ place: { file, line: firstEnd.line }, message: `${problem}. Give the policies in force on one day` }];
    },
  };
}
