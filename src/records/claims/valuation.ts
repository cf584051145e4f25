/** The date at which claims are valued, where the records date a month by its first or its last business day. */
import { at, fail } from "../../base/errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import type { Database } from "../database.js";
import type { Remarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import { dateLiteral } from "../sql.js";
import type { ClaimColumns } from "./layout.js";

const [MONDAY, FRIDAY, SATURDAY, SUNDAY] = [1, 5, 6, 0];
/** The holidays that can be a month's last weekday: Good Friday, Memorial Day, and the eve of New Year's Day. */
const HOLIDAYS: Readonly<Record<number, number>> = { 3: FRIDAY, 5: MONDAY, 12: FRIDAY };

/** The one given; or else the latest snapshot, or the end of the month of the latest transaction. */
export async function settleValuation(
  database: Database,
  columns: ClaimColumns,
  { valuation: given }: SummaryRequest,
  { notes, warnings }: Remarks,
): Promise<CalendarDate> {
  const { file, kind, periods } = columns;
  const note = (message: string): number => notes.push({ place: { file }, message });
  if (given && isMonthEnd(given)) return given;
  const { latest, onFirsts, beforeOrigin, laterInMonth } = await surveyDates(database, columns, given);
  const date = given ?? latest;
  const end = date.endOfMonth();
  if (kind !== "transactions" && !laterInMonth && (isLastBusinessDay(date) || (onFirsts && beforeOrigin))) {
    if (!isMonthEnd(date)) note(`${date} is taken to stand for the end of its month, so ages are counted to ${end}`);
    return end;
  }
  if (given && kind === "transactions") {
    const remedy = `For whole months, give --valuation ${end}`;
    if (onFirsts)
      warnings.push({
        place: { file },
        message: `every date is the first of a month, so all of this month's transactions may be counted. ${remedy}`,
      });
    else if (isLastBusinessDay(given)) note(`each evaluation is on day ${given.day} of its month. ${remedy}`);
  }
  if (given) return given;
  const valuation = kind === "transactions" ? end : latest;
  const advice =
    onFirsts && kind === "snapshots"
      ? `If a date stands for its whole month, give --valuation ${end}`
      : "Choose another with --valuation";
  if (periods.lastDay(periods.indexOf(valuation)).serial !== valuation.serial)
    note(`the records end by ${valuation}, so ages are counted to that date. ${advice}`);
  return valuation;
}

async function surveyDates(
  database: Database,
  { file, date, originDate }: ClaimColumns,
  given?: CalendarDate,
): Promise<{ latest: CalendarDate } & Record<"onFirsts" | "beforeOrigin" | "laterInMonth", boolean>> {
  const later = given ? `${date} > ${dateLiteral(given)} AND ${date} <= ${dateLiteral(given.endOfMonth())}` : "false";
  const sql = `SELECT max(${date}) AS latest, max(day(${date})) = 1 AS on_firsts,
    bool_or(${date} < ${originDate}) AS early, bool_or(${later}) AS later FROM records`;
  const row = at(await database.run(sql, "Finding the latest date"), 0);
  return {
    latest: CalendarDate.fromIso(row.text("latest")) ?? fail("input", "there are no records", { file }),
    onFirsts: row.holds("on_firsts"),
    beforeOrigin: row.holds("early"),
    laterInMonth: row.holds("later"),
  };
}

function isMonthEnd(date: CalendarDate): boolean {
  return date.day === date.endOfMonth().day;
}

function isLastBusinessDay(date: CalendarDate): boolean {
  const weekday = new Date(`${date}`).getUTCDay();
  const left = Array.from({ length: date.endOfMonth().day - date.day }, (_, i) => (weekday + i + 1) % 7);
  return left.every((day) => day === SATURDAY || day === SUNDAY || day === HOLIDAYS[date.month]);
}
