/** Claim records as cumulative triangles: every segment has every origin at every age, with or without movement. */
import { at, fail, type Problem } from "../base/errors.js";
import { CalendarDate } from "../figures/calendar.js";
import type { Decimal } from "../figures/decimal.js";
import { changeColumns, claimQuery } from "./claim-query.js";
import type { ClaimLayout } from "./claims.js";
import type { Database, Row } from "./database.js";
import { AFTER_VALUATION, Evaluations } from "./evaluations.js";
import { indexesOf, type Span } from "./periods.js";
import { type ControlLine, NOTHING, reconcile, type Summary, type SummaryRequest, total } from "./plan.js";
import { checkSize, distinctSegments, lookalikes, segmentOf, Tally } from "./segments.js";
import { snapshotRemarks, valuedEvaluations } from "./snapshots.js";

export async function summarizeClaims(
  database: Database,
  layout: ClaimLayout,
  request: SummaryRequest,
  amountType: string,
): Promise<Summary> {
  const { file, periods, segments } = layout;
  const valuation = request.valuation ?? (await latestValuation(database, layout));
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
  const valued = layout.kind === "snapshots" ? valuedEvaluations(file, results, evaluations) : undefined;
  const { names, changes } = tallyChanges(inYears, layout);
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

  const remarks =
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
      ...lookalikes(file, found, segments),
      ...emptyOrigins(layout, origins, used),
      ...(remarks?.warnings ?? []),
    ],
    notes: [...(request.valuation ? [] : assumedValuation(layout, valuation)), ...(remarks?.notes ?? [])],
  };
}

/** The latest snapshot, or the end of the month of the latest transaction. */
async function latestValuation(database: Database, { file, kind, date }: ClaimLayout): Promise<CalendarDate> {
  const rows = await database.run(`SELECT max(${date}) AS latest FROM records`, "Finding the latest date");
  const latest = CalendarDate.fromIso(at(rows, 0).text("latest")) ?? fail("input", "there are no records", { file });
  return kind === "snapshots" ? latest : latest.endOfMonth();
}

function assumedValuation({ file, periods }: ClaimLayout, valuation: CalendarDate): Problem[] {
  const periodEnd = periods.lastDay(periods.indexOf(valuation));
  if (periodEnd.serial === valuation.serial) return [];
  const message = `the records end by ${valuation}, so ages are counted to that date. Choose another with --valuation`;
  return [{ place: { file }, message }];
}

/** The change in each measure, by segment, origin, evaluation and the measure's name. */
function tallyChanges(results: readonly Row[], layout: ClaimLayout): { names: string[]; changes: Tally } {
  const changes = new Tally();
  const moved = changeColumns(layout);
  for (const row of results) {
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
  if (layout.closeDate || layout.status) names.push("closed_claims");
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

/** What was read is summed as it stood in the file; what was used is the latest diagonal of the finished triangle. */
function controlTotals(
  layout: ClaimLayout,
  diagonal: Tally,
  groups: Record<"read" | "late" | "used", readonly Row[]> & { outside?: readonly Row[] },
): ControlLine[] {
  const { losses, limit } = layout;
  const sum = (rows: readonly Row[], names: readonly string[]): Decimal =>
    total(rows.flatMap((row) => names.map((name) => row.sum(name))));
  const asRead = (item: string, rows: readonly Row[]): ControlLine => ({
    item,
    rows: sum(rows, ["row_count"]).toNumber(),
    amounts: losses.map(({ parts }) => total(parts.map((part) => sum(rows, [`read_${part}`])))),
  });
  const each = (item: string, amount: (name: string, i: number) => Decimal): ControlLine => ({
    item,
    amounts: losses.map(({ name }, i) => amount(name, i)),
  });
  const [read, used] = [asRead("read", groups.read), asRead("used", groups.used)];
  const parts = [asRead("left out: after the valuation date", groups.late)];
  if (groups.outside) parts.push(asRead("left out: outside the years", groups.outside));
  if (layout.amounts.some(({ balance }) => balance)) {
    parts.push(each("replaced by later balances", (name, i) => at(used.amounts, i).minus(sum(groups.used, [name]))));
  }
  parts.push({ ...each("used", (name) => diagonal.get([name])), rows: used.rows });
  reconcile(read, parts);
  if (!limit) return [read, ...parts];
  const capped = (name: string): Decimal => diagonal.get([`capped_${name}`]);
  const above = each("used, above the limit", (name) => diagonal.get([name]).minus(capped(name)));
  return [read, ...parts, each("used, within the limit", capped), above];
}
