/**
 * Policy records as written and earned exposure and premium. Earning is pro rata by day:
 * earned = written x days covered in the period / days in the term.
 * The products are summed exactly for each length of term, and only then divided.
 */
import { at, fail, type Problem } from "../../base/errors.js";
import type { Decimal } from "../../figures/decimal.js";
import { indexesOf, type Span } from "../../figures/period.js";
import type { Database, Row } from "../database.js";
import { type ControlLine, reconcile, type Summary, total } from "../plan.js";
import type { SummaryRequest } from "../request.js";
import { checkSize, distinctSegments, lookalikes, segmentOf, Tally } from "../segments.js";
import type { PolicyLayout } from "./layout.js";
import { PLACES_SHOWN, queryPremium } from "./query.js";

export async function summarizePolicies(
  database: Database,
  layout: PolicyLayout,
  request: SummaryRequest,
): Promise<Summary> {
  const { file, periods, segments, amounts } = layout;
  const { valuation } = request;
  const { written, earned, unearned, remarks } = await queryPremium(database, layout, request);
  const wanted = request.years && periods.within(request.years);
  const inYears = (row: Row): boolean =>
    !wanted || (row.integer("origin") >= wanted.first && row.integer("origin") <= wanted.last);
  const inForce = written.filter((row) => !row.holds("late"));
  const shown = [...inForce, ...earned].filter(inYears);
  if (!shown.length)
    fail("input", "no policy is in force in the periods asked for. Check --years and --valuation", { file });
  const indexes = [...new Set(shown.map((row) => row.integer("origin")))];
  const origins: Span = {
    first: wanted?.first ?? Math.min(...indexes),
    last: Math.min(wanted?.last ?? Math.max(...indexes), valuation ? periods.indexOf(valuation) : Infinity),
  };
  const found = distinctSegments(shown, segments);
  checkSize(file, found.length * (origins.last - origins.first + 1), `periods from ${periods.label(origins.first)}`);

  const sums = new Tally();
  for (const row of shown) {
    const stage = row.has("term_days") ? "earned" : "written";
    const cell = [...segmentOf(row, segments), row.text("origin")];
    for (const name of amounts) sums.add([...cell, `${stage}_${name}`], amountOf(row, name));
  }
  const measures = amounts.flatMap((name) => [
    { name: `written_${name}` },
    { name: `earned_${name}`, places: PLACES_SHOWN[name] },
  ]);
  const rows = found.flatMap((segment) =>
    indexesOf(origins).map((origin) => ({
      keys: [...segment, periods.label(origin)],
      values: measures.map(({ name }) => sums.get([...segment, origin, name])),
    })),
  );

  const line = (item: string, results: readonly Row[], counted = true): ControlLine => ({
    item,
    rows: counted ? results.reduce((count, row) => count + row.integer("row_count"), 0) : undefined,
    amounts: amounts.map((name) => total(results.map((row) => amountOf(row, name)))),
  });
  const inTable = (stage: 0 | 1): Decimal[] =>
    amounts.map((_, i) => total(rows.map((r) => at(r.values, 2 * i + stage))));
  const beyond = (results: readonly Row[]): Row[] => results.filter((row) => !inYears(row));
  const isAdded = (row: Row): boolean => row.holds("is_added");
  const read = line(
    "read",
    written.filter((row) => !isAdded(row)),
  );
  const added = written.some(isAdded) ? [line("added: returned on cancellation", written.filter(isAdded), false)] : [];
  const lateRows = written.filter((row) => row.holds("late"));
  const late = valuation ? [line("left out: after the valuation date", lateRows)] : [];
  const writing = [
    ...late,
    ...(wanted ? [line("left out: written outside the years", beyond(inForce))] : []),
    { ...line("used: written", inForce.filter(inYears)), amounts: inTable(0) },
  ];
  const earning = [
    ...(valuation ? [line("unearned at the valuation date", unearned, false)] : []),
    ...(wanted ? [line("earned outside the years", beyond(earned), false)] : []),
    { item: "used: earned", amounts: inTable(1) },
  ];
  reconcile(line("read and added", written), writing);
  reconcile(line("written by the valuation date", inForce), earning);
  return {
    kind: "premium",
    title: `Policies by ${layout.basis} ${periods.grain}${valuation ? `, valued at ${valuation}` : ""}`,
    keys: [...segments.map(({ title }) => title), "origin"],
    measures,
    rows,
    controlled: amounts,
    controls: [read, ...added, ...writing, ...earning],
    warnings: [...remarks.warnings, ...lookalikes(file, found, segments), ...shortTerms(layout, request, written)],
    notes: [
      ...remarks.notes,
      ...(valuation
        ? []
        : [{ message: "every policy is earned to its expiration. To stop at a date, give --valuation" }]),
    ],
  };
}

/** A written sum as it is; a sum of amount x days, over the days in the term. */
function amountOf(row: Row, name: string): Decimal {
  return row.has("term_days") ? row.sum(name).div(row.integer("term_days")) : row.sum(name);
}

/** Terms such as 1 January to 31 December suggest that the expiration date is itself covered. */
function shortTerms({ file }: PolicyLayout, request: SummaryRequest, written: readonly Row[]): Problem[] {
  const count = (name: string): number => written.reduce((sum, row) => sum + row.integer(name), 0);
  if (request.inclusiveExpiration || count("day_short") * 2 <= count("row_count")) return [];
  const message =
    "most terms are one day short of whole months. If the expiration date is a day of cover, add --inclusive-expiration";
  return [{ place: { file }, message }];
}
