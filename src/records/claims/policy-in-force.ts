/** Claims take their segments from the policy row that was in force on the date of loss. */
import { at, fail } from "../../base/errors.js";
import { withRange } from "../../input/source.js";
import type { Database, Row } from "../database.js";
import { type Field, FieldFinder } from "../fields.js";
import { carryOut } from "../load/carry-out.js";
import { openSource } from "../load/source.js";
import type { Plan, Rule } from "../plan.js";
import { planCover } from "../policies/cover.js";
import { CANCELLATION } from "../policies/words.js";
import { counted, type Remarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import { list, literal, matches, pathLiteral, refuseUntidy } from "../sql.js";
import type { ClaimColumns } from "./layout.js";

const UNMATCHED = "(unmatched)";

export interface PoliciesInForce {
  readonly columns: FieldFinder;
  /** The segments that the policies give. */
  readonly segments: readonly Field[];
  /** For claims that have `matchFields`, adds the segments. */
  extend(claims: string): string;
  readonly rule: Rule;
}

/** The columns by which a claim is matched to its policy, in either file. */
export function matchFields(columns: FieldFinder, { match = ["policy_id"] }: SummaryRequest): Field[] {
  return match.map((name, i) => ({ ...columns.text(name, `match_${i}`), type: "optional text" }));
}

export async function loadPoliciesInForce(
  database: Database,
  path: string,
  request: SummaryRequest,
  remarks: Remarks,
): Promise<PoliciesInForce> {
  const { columns: mapped, dateOrder, decimal } = request.reading ?? {};
  const source = await openSource(database, ...withRange(path, { columns: mapped, dateOrder, decimal, beside: true }));
  const columns = new FieldFinder(source.head, request, remarks);
  const keys = matchFields(columns, request);
  const segments = (request.by ?? [])
    .flatMap((name, i) => (columns.has(name) ? columns.text(name, `segment_${i}`) : []))
    .filter(({ index }) => !keys.some((key) => key.index === index));
  if (segments.length === 0)
    fail("usage", "name in --by the columns that claims are to take from these policies, such as territory", {
      file: columns.file,
    });
  const amounts = columns.all("written_premium", "written_exposure").slice(0, 1);
  const cover = planCover(columns, request, amounts, true);
  const [keyNames, names] = [keys.map(({ name }) => name), segments.map(({ name }) => name)];
  // A file, because the database starts afresh if the claims turn out not to be UTF-8.
  const spans = database.newFile();
  const plan: Plan<unknown> = {
    ...cover,
    fields: columns.settle([...keys, ...segments, ...cover.fields, ...amounts]),
    ordered: false,
    run: () =>
      database.run(
        `COPY (${spansQuery(keyNames, names)}) TO ${literal(spans)} (FORMAT parquet)`,
        "Reading the policies",
      ),
  };
  await carryOut(database, source, plan, { ...request, blankAsZero: true }, remarks);
  const inForce = "accident_date < policy.stops";
  const taken = names.map(
    (name) => `CASE WHEN ${inForce} THEN policy.${name} ELSE ${literal(UNMATCHED)} END AS ${name}`,
  );
  const on = keyNames.map((name) => `claim.${name} = policy.${name}`).join(" AND ");
  return {
    columns,
    segments,
    extend: (claims) => `(SELECT claim.*, ${list(taken)}, coalesce(${inForce} AND policy.differs, false) AS is_ambiguous
      FROM ${claims} AS claim ASOF LEFT JOIN read_parquet(${pathLiteral(spans)}) AS policy ON ${on} AND accident_date >= policy.starts)`,
    rule: {
      when: "is_ambiguous",
      field: "match_0",
      message:
        "on {}, policy {} has rows in force that differ in {}. Name what picks out the claim's row, as in --match policy_id,vehicle_id",
      values: ["accident_date", "match_0", literal(segments.map(({ title }) => title).join(" or "))],
    },
  };
}

/**
 * What a policy became on each day that it changed, and the day on which that cover `stops`. Where one row takes
 * premium off and another puts it on, or a change falls on the first day, the later state stands.
 */
function spansQuery(keys: readonly string[], segments: readonly string[]): string {
  const policy = list(keys);
  const stops = `CASE WHEN ${matches("transaction_type", CANCELLATION)} THEN starts
    WHEN starts <= cancels AND NOT (starts = cancels AND has_return AND NOT is_negative AND dated_by <> 'effective') THEN cancels ELSE expires END`;
  const rows = `SELECT *, ${stops} AS stops FROM records WHERE starts < expires AND match_0 <> ''
    QUALIFY rank() OVER (PARTITION BY ${policy}, starts ORDER BY stops > starts DESC, is_negative, dated_by = 'effective') = 1`;
  const differ = segments.map((name) => `min(${name}) <> max(${name})`).join(" OR ");
  const days = `SELECT ${policy}, starts, max(stops) AS stops, max(expires) AS expires,
    ${list(segments.map((name) => `min(${name}) AS ${name}`))}, ${differ} AS differ FROM (${refuseUntidy(rows, segments)}) GROUP BY ALL`;
  return `SELECT *, bool_or(differ) OVER (PARTITION BY ${policy}, expires ORDER BY starts) AS differs FROM (${days})`;
}

export function isUnmatched(row: Row, { segments }: PoliciesInForce): boolean {
  return row.text(at(segments, 0).name) === UNMATCHED;
}

export async function remarkOnUnmatched(
  database: Database,
  { file, has }: ClaimColumns,
  inForce: PoliciesInForce,
  results: readonly Row[],
  { warnings }: Remarks,
): Promise<void> {
  if (!results.some((row) => isUnmatched(row, inForce))) return;
  const [count, noun] = has("claim_id") ? ["DISTINCT claim_id", "claim"] : ["*", "row"];
  const sql = `SELECT count(${count}) AS unmatched, min(format('"{}" on {}', match_0, accident_date)) AS example
    FROM records WHERE ${at(inForce.segments, 0).name} = ${literal(UNMATCHED)}`;
  const row = at(await database.run(sql, "Counting unmatched claims"), 0);
  const found = `${inForce.columns.file} has no policy in force for ${counted(row.integer("unmatched"), noun)}, such as ${row.text("example")}`;
  warnings.push({
    place: { file },
    message: `${found}. They are in the segment ${UNMATCHED}. Check the policy numbers and dates`,
  });
}
