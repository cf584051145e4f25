/** What snapshots cannot say: a value at a date when none was taken, or what became of a claim that drops out. */
import { at, fail, type Problem } from "../../base/errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import { indexesOf, monthIndex } from "../../figures/period.js";
import type { Database, Row } from "../database.js";
import { AFTER_VALUATION, type Evaluations } from "../evaluations.js";
import { noRemarks, type Remarks } from "../remarks.js";
import { list } from "../sql.js";
import type { ClaimColumns } from "./layout.js";

function snapshotMonth(row: Row): number {
  const date = CalendarDate.fromIso(row.text("snapshot_date"));
  return date ? monthIndex(date) : -Infinity;
}

/** The evaluations with a snapshot in their own month. At any other, the triangle's figures are unknown. */
export function valuedEvaluations(file: string, results: readonly Row[], evaluations: Evaluations): Set<number> {
  const taken = results.filter((row) => snapshotMonth(row) === evaluations.month(row.integer("back")));
  const valued = new Set(taken.map((row) => row.integer("back")).filter((back) => back !== AFTER_VALUATION));
  if (valued.has(0)) return valued;
  const latest = results
    .map((row) => row.text("snapshot_date"))
    .sort()
    .at(-1);
  const message = `no snapshot was taken at ${evaluations.valuation}. Give --valuation a snapshot's date, such as ${latest}`;
  return fail("input", message, { file });
}

export async function snapshotRemarks(
  database: Database,
  layout: ClaimColumns,
  evaluations: Evaluations,
  valued: ReadonlySet<number>,
  results: readonly Row[],
  earliest: number,
): Promise<Remarks> {
  const place = { file: layout.file };
  const { warnings, notes } = noRemarks();
  const missing = indexesOf({ first: 0, last: earliest }).filter((back) => !valued.has(back));
  if (layout.kind === "loss-run") {
    const reading = `each row is taken as one claim as it stood at ${evaluations.valuation}, which gives one diagonal`;
    notes.push({
      place,
      message: `${reading}. If rows are payments, name their date with --column transaction_date=HEADER`,
    });
  } else if (missing.length) {
    const others = missing.length > 1 ? ` or at ${missing.length - 1} earlier evaluations` : "";
    const message = `there is no snapshot at ${evaluations.date(at(missing, 0))}${others}; those ages are left out`;
    warnings.push({ place, message });
  }
  const stale = results.filter((row) => row.has("snapshot_date") && snapshotMonth(row) < evaluations.month(0));
  const dropped = stale.reduce((count, row) => count + row.integer("claims"), 0);
  if (dropped) {
    notes.push({
      place,
      message: `claims missing from the latest snapshot keep their last amounts: ${dropped} in all`,
    });
    if (layout.segments.length) warnings.push(...(await movedClaims(database, layout)));
  }
  return { warnings, notes };
}

/** A claim that leaves one segment and turns up in another is carried forward in both. */
async function movedClaims(database: Database, { file, date, segments }: ClaimColumns): Promise<Problem[]> {
  const keys = list(segments.map(({ name }) => name));
  const rows = await database.run(`
    WITH stays AS (SELECT claim_id, min(${date}) AS came, max(${date}) AS went FROM records GROUP BY claim_id, ${keys}),
    moved AS (SELECT claim_id FROM stays GROUP BY claim_id HAVING max(came) > min(went))
    SELECT count(*) AS claims, min(claim_id) AS example FROM moved HAVING claims > 0`);
  return rows.map((row) => ({
    place: { file },
    message:
      `claim ${row.text("example")} leaves one segment and appears in another (${row.text("claims")} in all), ` +
      "and so is counted in both. If it was recoded, give all its rows the latest code",
  }));
}
