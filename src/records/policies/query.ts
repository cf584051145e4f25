/**
 * The queries behind written and earned premium. A row is written on its first day, and earned evenly from then until
 * its cover ends. One with no day left is earned on its first day. `rating/earning.ts` earns re-rated premium alike.
 */
import { at } from "../../base/errors.js";
import type { Database, Row } from "../database.js";
import type { Remarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import { dateLiteral, firstDayOf, list, NO_DATE, periodOf, refuseUntidy } from "../sql.js";
import type { PolicyLayout } from "./layout.js";
import { Observations } from "./observations.js";

export const PLACES_SHOWN: Readonly<Record<string, number>> = { premium: 2, exposure: 4 };

/** `earned` and `unearned` are sums of amount x days, for each length of cover (`term_days`). */
export interface PremiumResults extends Record<"written" | "earned" | "unearned", Row[]> {
  readonly remarks: Remarks;
}

export async function queryPremium(
  database: Database,
  layout: PolicyLayout,
  request: SummaryRequest,
): Promise<PremiumResults> {
  const { basis, periods, segments, amounts } = layout;
  const keys = segments.map(({ name }) => name);
  const observations = new Observations(layout, request);
  const sums = (times: string): string[] => amounts.map((name) => `sum(${name}${times}) AS ${name}`);
  const stop = request.valuation ? `(${dateLiteral(request.valuation)} + 1)` : NO_DATE;
  const isFull = request.canceledPremium === "full";
  const unreturned = "cancels IS NOT NULL AND NOT has_return";
  const ends = isFull ? "expires" : `CASE WHEN ${unreturned} THEN cancels ELSE expires END`;
  const terms = list(
    keys,
    `starts, greatest(${ends}, starts + 1) AS ends, false AS is_added`,
    `${periodOf(basis === "policy" ? "incepts" : "starts", periods)} AS written_in`,
    "count(*) AS row_count, count_if(day(expires + 1) = day(starts) AND starts < expires) AS day_short",
    amounts.map((name) => `sum(written_${name}) AS ${name}`),
    observations.overRecords,
  );
  const grouped = refuseUntidy(`SELECT ${terms} FROM records GROUP BY ALL`, keys);
  const returns = isFull ? `UNION ALL BY NAME ${proRataReturns(layout, `${unreturned} AND starts <= cancels`)}` : "";
  await database.run(`CREATE OR REPLACE TEMP TABLE terms AS (${grouped}) ${returns}`);
  const covered = `(SELECT *, least(ends, ${stop}) AS stops, ends - starts AS term_days FROM terms WHERE starts < stops)`;
  const spread =
    basis === "policy"
      ? `SELECT *, written_in AS origin, stops - starts AS days FROM ${covered}`
      : `SELECT *, least(stops, ${firstDayOf("(origin + 1)", periods)})
           - greatest(starts, ${firstDayOf("origin", periods)}) AS days
         FROM (SELECT *, unnest(range(written_in, ${periodOf("stops - 1", periods)} + 1)) AS origin FROM ${covered})`;
  return {
    written:
      await database.run(`SELECT ${list(keys, "written_in AS origin, is_added", sums(""))}, starts >= ${stop} AS late,
      sum(row_count) AS row_count, sum(day_short) AS day_short FROM terms GROUP BY ALL`),
    earned: await database.run(
      `SELECT ${list(keys, "origin, term_days", sums(" * days"))} FROM (${spread}) GROUP BY ALL`,
    ),
    unearned: await database.run(`SELECT ${list("term_days", sums(" * (ends - stops)"))} FROM ${covered} GROUP BY ALL`),
    remarks: observations.remarks(at(await database.run(`SELECT ${list(observations.overGroups)} FROM terms`), 0)),
  };
}

/** For each canceled row, the row that a policy system would add: the part for the days not covered, rounded, given back. */
function proRataReturns({ basis, periods, segments, amounts }: PolicyLayout, canceled: string): string {
  // In whole numbers, because DuckDB divides decimals in floating point.
  const returned = (name: string): string => {
    const places = PLACES_SHOWN[name] ?? 0;
    const [share, days] = [
      `(abs(written_${name}) * ${10 ** (places + 4)})::HUGEINT * (expires - cancels)`,
      "(expires - starts) * 10000::HUGEINT",
    ];
    return `-sum((sign(written_${name}) * ((2 * ${share} + ${days}) // (2 * ${days})))::DECIMAL(28, 0) * ${(10 ** -places).toFixed(places)}) AS ${name}`;
  };
  const columns = list(
    segments.map(({ name }) => name),
    "cancels AS starts, expires AS ends, true AS is_added",
    `${periodOf(basis === "policy" ? "incepts" : "cancels", periods)} AS written_in`,
    amounts.map(returned),
  );
  return `(SELECT ${columns} FROM records WHERE ${canceled} GROUP BY ALL)`;
}
