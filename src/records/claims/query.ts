/**
 * The query behind a triangle. It reads the records once, and gives by segment, `origin` and evaluation (`back`):
 * `row_count`, each amount's sum as read (`read_paid`), and the change in each measure (`paid`, `capped_paid`).
 * Other rows give the number of `claims` by the evaluation at which they were `reported`.
 */
import type { Decimal } from "../../figures/decimal.js";
import type { Evaluations } from "../evaluations.js";
import { evaluationOf, list, periodOf, refuse, refuseUntidy } from "../sql.js";
import type { ClaimLayout } from "./triangle.js";

export function claimQuery(layout: ClaimLayout, evaluations: Evaluations, amountType: string): string {
  const { segments, amounts, periods, originDate, date, has } = layout;
  const keys = segments.map(({ name }) => name);
  const dated = `SELECT ${list(
    `*, ${periodOf(originDate, periods)} AS origin, ${evaluationOf(date, evaluations)} AS back`,
    layout.standsClosed && `(${layout.standsClosed})::INTEGER AS closed`,
    amounts.flatMap(({ name, sql }) => (sql ? `${sql} AS ${name}` : [])),
  )} FROM records`;
  const byClaim = layout.limit || amounts.some(({ balance }) => balance);
  const changes = byClaim ? claimHistories(layout, keys, amountType) : plainSums(layout, keys);
  const sums = ["row_count", ...amounts.map(({ name }) => `read_${name}`), ...changeColumns(layout)];
  const moved = list("back", layout.kind !== "transactions" && "snapshot_date");
  const cell = list(keys, "origin");
  const totals = list(
    cell,
    moved,
    has("claim_id") && `${evaluationOf("first_known", evaluations)} AS reported`,
    ["claims", ...sums].map((name) => `sum(${name}) AS ${name}`),
  );
  // Amounts and counts get rows of their own, or a monthly triangle would have a row for every mixture of them.
  const sets = has("claim_id") ? [moved, "reported"] : [moved];
  const columns = list(
    cell,
    sets,
    "sum(claims) AS claims",
    sums.map((name) => `CASE WHEN GROUPING(back) = 0 THEN sum(${name}) END AS ${name}`),
  );
  const result = `SELECT ${columns} FROM totals GROUP BY GROUPING SETS (${list(sets.map((set) => `(${cell}, ${set})`))})`;
  return `WITH dated AS (${dated}), ${changes}, totals AS (SELECT ${totals} FROM changes GROUP BY ALL)
    ${refuseUntidy(result, keys)}`;
}

/** The measures that the query gives as changes. */
export function changeColumns({ losses, limit, standsClosed }: ClaimLayout): string[] {
  const names = losses.map(({ name }) => name);
  return [
    ...names,
    ...(limit ? names.map((name) => `capped_${name}`) : []),
    ...(standsClosed ? ["closed_claims"] : []),
  ];
}

/** Where every amount is a change, amounts are added up without regard to claims, and claims are counted beside them. */
function plainSums(layout: ClaimLayout, keys: readonly string[]): string {
  const { amounts, losses, has } = layout;
  const read = amounts.map(({ name }) => `sum(${name}) AS read_${name}`);
  const changed = losses.map(({ name, parts }) => `${parts.map((part) => `read_${part}`).join(" + ")} AS ${name}`);
  const cell = list(keys, "origin, back");
  if (!has("claim_id")) {
    return `changes AS (SELECT ${list(cell, "count(*) AS row_count, 0 AS claims", read, changed)}
      FROM dated GROUP BY ${cell})`;
  }
  const ofCell = (name: string): string => `CASE WHEN claim_id IS NULL THEN ${name} END AS ${name}`;
  const columns = list(
    keys,
    `CASE WHEN first_origin = last_origin AND (claim_id IS NULL OR is_tidy(claim_id)) THEN first_origin ELSE ${refuse} END AS origin`,
    "back, (claim_id IS NOT NULL)::INTEGER AS claims",
    "CASE WHEN claim_id IS NOT NULL THEN first_known END AS first_known",
    ["row_count", ...amounts.map(({ name }) => `read_${name}`), ...losses.map(({ name }) => name)].map(ofCell),
  );
  const origins = "min(origin) AS first_origin, max(origin) AS last_origin";
  return `sets AS (
      SELECT ${list(keys, "claim_id, back, count(*) AS row_count", origins, firstKnown(layout), read, changed)}
      FROM dated GROUP BY GROUPING SETS ((${cell}), (${list(keys, "claim_id")}))),
    changes AS (SELECT ${columns} FROM sets)`;
}

/** A cap or a balance needs each claim's own history: its amounts before and after each evaluation at which it moved. */
function claimHistories(layout: ClaimLayout, keys: readonly string[], amountType: string): string {
  const { amounts, losses, limit, date, standsClosed } = layout;
  const snapshots = layout.kind !== "transactions";
  const claim = list("claim_id", keys);
  // A snapshot is a group of its own. Transactions are put in order by date and then by line, as one number.
  const order = `((${date} - DATE '1000-01-01')::BIGINT << 40) + line`;
  const last = (name: string): string => `${snapshots ? `max(${name})` : `arg_max(${name}, ${order})`} AS held_${name}`;
  const moves = list(
    claim,
    "origin, back, count(*)::INTEGER AS row_count",
    firstKnown(layout),
    amounts.map(({ name }) => `sum(${name})::${amountType} AS read_${name}`),
    amounts.filter(({ balance }) => balance).map(({ name }) => last(name)),
    standsClosed && last("closed"),
    snapshots && `${date} AS snapshot_date`,
  );
  const histories = list(
    "*, lead(back) OVER claim IS NULL AS is_last, lag(origin, 1, origin) OVER claim AS earlier_origin",
    "min(first_known) OVER claim AS known",
    standsClosed && "held_closed - lag(held_closed, 1, 0) OVER claim AS closed_claims",
    amounts.map(({ name, balance, sql }) =>
      balance
        ? `lag(held_${name}, 1, 0 ${sql ? "IGNORE NULLS" : ""}) OVER claim AS before_${name},
          coalesce(held_${name}, before_${name}) AS after_${name}`
        : `sum(read_${name}) OVER claim AS after_${name}, after_${name} - read_${name} AS before_${name}`,
    ),
  );
  const change = (parts: readonly string[], cap?: Decimal): string =>
    ["after", "before"]
      .map((when) => parts.map((part) => `${when}_${part}`).join(" + "))
      .map((level) => (cap ? `least(${level}, ${cap.toFixed()})` : `(${level})`))
      .join(" - ");
  const oncePerDate = snapshots ? "AND row_count = 1" : "";
  const sound = `origin = earlier_origin ${oncePerDate} AND CASE WHEN is_last THEN is_tidy(claim_id) ELSE true END`;
  const changes = list(
    keys,
    `CASE WHEN ${sound} THEN origin ELSE ${refuse} END AS origin`,
    "back, row_count, is_last::INTEGER AS claims, CASE WHEN is_last THEN known END AS first_known",
    standsClosed && "closed_claims",
    snapshots && "snapshot_date",
    amounts.map(({ name }) => `read_${name}`),
    losses.map(({ name, parts }) => `${change(parts)} AS ${name}`),
    limit && losses.map(({ name, parts }) => `${change(parts, limit)} AS capped_${name}`),
  );
  return `moves AS (SELECT ${moves} FROM dated GROUP BY ALL),
    histories AS (SELECT ${histories} FROM moves
      WINDOW claim AS (PARTITION BY ${claim} ORDER BY ${snapshots ? "snapshot_date" : "back DESC"} ROWS UNBOUNDED PRECEDING)),
    changes AS (SELECT ${changes} FROM histories)`;
}

function firstKnown({ has, date }: ClaimLayout): string {
  return `min(${has("report_date") ? "report_date" : date}) AS first_known`;
}
