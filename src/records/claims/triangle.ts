/** Claim records as cumulative triangles: every segment has every origin at every age, with or without movement. */
import { at, fail, type Problem } from "../../base/errors.js";
import { indexesOf, type Span } from "../../figures/period.js";
import type { Database, Row } from "../database.js";
import { AFTER_VALUATION, Evaluations } from "../evaluations.js";
import { NOTHING, type Summary } from "../plan.js";
import { noRemarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import { checkSize, distinctSegments, lookalikes, segmentOf, Tally } from "../segments.js";
import { type Closings, closingsQuery, planClosings } from "./closings.js";
import { controlTotals } from "./controls.js";
import type { ClaimColumns } from "./layout.js";
import { type Losses, settleLosses } from "./losses.js";
import { remarkOnUnmatched } from "./policy-in-force.js";
import { changeColumns, claimQuery } from "./query.js";
import { snapshotRemarks, valuedEvaluations } from "./snapshots.js";
import { surveyCodes } from "./survey.js";
import { settleValuation } from "./valuation.js";

/** The columns of a file, with what its codes have been found to mean. */
export type ClaimLayout = ClaimColumns & Losses & Closings;

export async function summarizeClaims(
  database: Database,
  columns: ClaimColumns,
  request: SummaryRequest,
  amountType: string,
): Promise<Summary> {
  const { file, periods, segments } = columns;
  const remarks = noRemarks();
  const survey = await surveyCodes(database, columns);
  const layout: ClaimLayout = {
    ...columns,
    ...settleLosses(columns, survey, request, remarks),
    ...planClosings(columns, survey, remarks),
  };
  const valuation = await settleValuation(database, layout, request, remarks);
  const evaluations = new Evaluations(valuation, request.ageStep ?? periods.months);
  const results = await database.run(claimQuery(layout, evaluations, amountType));
  const wanted = request.years && periods.within(request.years);
  const origins: Span = {
    first: wanted?.first ?? results.reduce((least, row) => Math.min(least, row.integer("origin")), Infinity),
    last: Math.min(wanted?.last ?? Infinity, periods.indexOf(valuation)),
  };
  const outside = (row: Row): boolean =>
    wanted !== undefined && (row.integer("origin") < wanted.first || row.integer("origin") > wanted.last);
  const inYears = results.filter((row) => !outside(row));
  const used = inYears.filter((row) => row.integer("back") !== AFTER_VALUATION);
  if (!used.some((row) => row.integer("row_count") > 0)) {
    const remedy = wanted ? "--years and --valuation" : "--valuation";
    fail("input", `no record${wanted ? " in those years" : ""} is dated by ${valuation}. Check ${remedy}`, { file });
  }

  const found = distinctSegments(inYears, segments);
  const depth = (origin: number): number => evaluations.firstFrom(periods.firstMonth(origin));
  const cells = indexesOf(origins).reduce((count, origin) => count + depth(origin) + 1, 0);
  checkSize(file, cells * found.length, `origins from ${periods.label(origins.first)}, valued to ${valuation}`);
  const valued = layout.kind === "transactions" ? undefined : valuedEvaluations(file, results, evaluations);
  const closings = layout.events
    ? await database.run(closingsQuery(layout, layout.events, evaluations), "Counting closings")
    : [];
  const { names, changes } = tallyChanges(inYears, closings, layout);
  const rows: Summary["rows"][number][] = [];
  const diagonal = new Tally();
  for (const segment of found) {
    for (const origin of indexesOf(origins)) {
      let values = names.map(() => NOTHING);
      for (let back = depth(origin); back >= 0; back--) {
        values = names.map((name, i) => at(values, i).plus(changes.get([...segment, origin, back, name])));
        const keys = [...segment, periods.label(origin), evaluations.age(periods.firstMonth(origin), back)];
        if (valued?.has(back) ?? true) rows.push({ keys, values });
      }
      for (const [i, name] of names.entries()) diagonal.add([name], at(values, i));
    }
  }

  if (layout.inForce) await remarkOnUnmatched(database, layout, layout.inForce, results, remarks);
  const ofSnapshots =
    valued && (await snapshotRemarks(database, layout, evaluations, valued, inYears, depth(origins.first)));
  return {
    kind: "triangle",
    title: `Claims by ${layout.basis} ${periods.grain}, valued at ${valuation}`,
    keys: [...segments.map(({ title }) => title), "origin", "age_months"],
    measures: names.map((name) => ({ name })),
    rows,
    controlled: layout.losses.map(({ name }) => name),
    controls: controlTotals(layout, diagonal, {
      read: results,
      outside: wanted && results.filter(outside),
      late: inYears.filter((row) => row.integer("back") === AFTER_VALUATION),
      used,
    }),
    warnings: [
      ...remarks.warnings,
      ...lookalikes(file, found, segments),
      ...emptyOrigins(layout, origins, used),
      ...(ofSnapshots?.warnings ?? []),
    ],
    notes: [...remarks.notes, ...(ofSnapshots?.notes ?? [])],
  };
}

/** The change in each measure, by segment, origin, evaluation and the measure's name. */
function tallyChanges(
  results: readonly Row[],
  closings: readonly Row[],
  layout: ClaimLayout,
): { names: string[]; changes: Tally } {
  const changes = new Tally();
  const moved = changeColumns(layout);
  for (const row of [...results, ...closings]) {
    const cell = [...segmentOf(row, layout.segments), row.text("origin")];
    const add = (when: string, name: string, amount: string): void => {
      if (row.has(when)) changes.add([...cell, row.text(when), name], row.sum(amount));
    };
    for (const name of moved) add("back", name, name);
    add("reported", "reported_claims", "claims");
    add("closed_at", "closed_claims", "claims");
  }
  const names = moved.filter((name) => name !== "closed_claims");
  if (layout.counts) names.push("reported_claims");
  if (layout.events || layout.standsClosed) names.push("closed_claims");
  return { names, changes };
}

function emptyOrigins({ file, periods }: ClaimLayout, origins: Span, used: readonly Row[]): Problem[] {
  const present = new Set(used.filter((row) => row.integer("row_count") > 0).map((row) => row.integer("origin")));
  const empty = indexesOf(origins).filter((origin) => !present.has(origin));
  const labels = empty.map((origin) => periods.label(origin));
  const named =
    labels.length > 4 ? `${labels.length} periods from ${labels[0]} to ${labels.at(-1)}` : labels.join(", ");
  const message = `there are no records for ${named}; the triangle has zeros there. Choose the origins with --years`;
  return empty.length ? [{ place: { file }, message }] : [];
}
