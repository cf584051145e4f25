/**
 * Detail records to experience. DuckDB first reads the file directly. At the first row that it cannot vouch for,
 * the file is read again row by row, which either takes the row in or says on which line it is wrong.
 */
import { fail, type Problem, RatemakeError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { ReadOptions } from "../input/options.js";
import { planClaims } from "./claims.js";
import { findConventions } from "./conventions.js";
import { type Database, isQueryError, type OnProgress, withDatabase } from "./database.js";
import { FieldFinder } from "./fields.js";
import { directRecords } from "./load-by-duckdb.js";
import { copyRecords } from "./load-by-rows.js";
import type { Plan, RecordKind, Summary, SummaryRequest } from "./plan.js";
import { planPolicies } from "./policies.js";
import { openSource } from "./source.js";
import { list, literal, type RecordsTable, refuse } from "./sql.js";

/** The settings that only some kinds of record have a use for. */
const ONLY_FOR: readonly (readonly [keyof SummaryRequest, string, ...RecordKind[]])[] = [
  ["limit", "--limit", "transactions", "snapshots"],
  ["ageStep", "--age-step", "transactions", "snapshots"],
  ["reserves", "--reserves", "transactions"],
  ["term", "--term", "policies"],
  ["inclusiveExpiration", "--inclusive-expiration", "policies"],
];

/** Summarizes a CSV, .xlsx or Parquet file of records. The path `-` is standard input. */
export function summarize(
  path: string,
  request: SummaryRequest = {},
  options: ReadOptions = {},
  onProgress: OnProgress = () => {},
): Promise<Summary> {
  return withDatabase(onProgress, async (database) => {
    const source = await openSource(database, path, options);
    const { file } = source.head;
    const plan = planFor(new FieldFinder(source.head), request);
    const conventions = await findConventions(source, plan.fields, request.blankAsZero ?? false);
    if (source.direct) {
      try {
        return await carryOut(database, plan, directRecords(source.direct, plan.fields, conventions, plan.ordered));
      } catch (error) {
        if (!isQueryError(error)) throw error;
      }
    }
    const copy = await copyRecords(database, source, plan.fields, conventions);
    try {
      await checkRules(database, plan, copy, file);
      const summary = await carryOut(database, plan, copy);
      return {
        ...summary,
        warnings: [...copy.warnings, ...summary.warnings],
        notes: [...copy.notes, ...summary.notes],
      };
    } catch (error) {
      if (!isQueryError(error) || !/^(?:Out of Memory|Out of Range|IO) Error/.test(error.message)) throw error;
      return fail("limit", `the records cannot be added up: ${error.message.split("\n")[0]}`, { file });
    }
  });
}

function planFor(columns: FieldFinder, request: SummaryRequest): Plan {
  const kind = request.records ?? kindOf(columns);
  for (const [setting, flag, ...kinds] of ONLY_FOR) {
    if (request[setting] !== undefined && !kinds.includes(kind)) {
      fail("usage", `${flag} is for ${kinds.join(" or ")}, and these records are ${kind}. Leave it out`);
    }
  }
  return kind === "policies" ? planPolicies(columns, request) : planClaims(kind, columns, request);
}

function kindOf(columns: FieldFinder): RecordKind {
  const { file } = columns;
  const ofClaims = columns.find("accident_date") ?? columns.find("report_date") ?? columns.find("claim_id");
  if (!ofClaims && (columns.find("written_premium") ?? columns.find("written_exposure"))) return "policies";
  const [transaction, valuation] = [columns.find("transaction_date"), columns.find("valuation_date")];
  if (transaction && valuation) {
    const doubt = `with both "${transaction.header}" and "${valuation.header}", the amounts could be changes or totals to date`;
    fail("input", `${doubt}. Give --records transactions or --records snapshots`, { file });
  }
  if (transaction || valuation) return transaction ? "transactions" : "snapshots";
  columns.need("transaction_date", "Snapshots need valuation_date instead, and policies need written_premium");
  return columns.stop();
}

/** Runs the plan on a view that stops the query at any row which is unreadable or breaks a rule. */
async function carryOut(database: Database, plan: Plan, records: RecordsTable): Promise<Summary> {
  const { from, sound, tidy, amountType } = records;
  await database.run(`CREATE OR REPLACE TEMP MACRO is_tidy(text) AS ${tidy}`);
  const obeyed = plan.rules.filter((rule) => !rule.from).map(({ when }) => `NOT (${when})`);
  await database.run(`CREATE OR REPLACE TEMP VIEW records AS
    FROM ${from} WHERE CASE WHEN ${[sound, ...obeyed].join(" AND ")} THEN true ELSE ${refuse} END`);
  return plan.summarize(database, amountType);
}

async function checkRules(database: Database, plan: Plan, copy: RecordsTable, file: string): Promise<void> {
  await database.run(`CREATE OR REPLACE TEMP VIEW records AS FROM ${copy.from}`);
  const problems: Problem[] = [];
  for (const { from = "records", when, field, message, values } of plan.rules) {
    const rows = await database.run(
      `SELECT line, format(${list(
        literal(message),
        values.map((value) => `(${value})::VARCHAR`),
      )}) AS message
       FROM ${from} WHERE ${when} ORDER BY line LIMIT ${LIMITS.problemsListed - 1}`,
      "Checking the records",
    );
    const column = plan.fields.find(({ name }) => name === field)?.header;
    problems.push(
      ...rows.map((row) => ({ place: { file, line: row.integer("line"), column }, message: row.text("message") })),
    );
  }
  if (problems.length) {
    throw new RatemakeError(
      "input",
      problems.toSorted((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0)),
    );
  }
}
