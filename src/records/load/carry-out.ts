/**
 * Runs a plan on a file. DuckDB first reads the file directly. At the first row that it cannot vouch for,
 * the file is read again row by row, which either takes the row in or says on which line it is wrong.
 */
import { type Problem, RatemakeError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { type Database, isQueryError } from "../database.js";
import type { Plan } from "../plan.js";
import type { Remarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import { list, literal, type RecordsTable, refuseUnless } from "../sql.js";
import { directRecords } from "./by-duckdb.js";
import { copyRecords } from "./by-rows.js";
import { findConventions } from "./conventions.js";
import type { Source } from "./source.js";

export async function carryOut<T>(
  database: Database,
  source: Source,
  plan: Plan<T>,
  request: SummaryRequest,
  remarks: Remarks,
): Promise<T> {
  const conventions = await findConventions(source, plan.fields, request);
  for await (const table of source.tables()) {
    try {
      return await run(database, plan, directRecords(table, plan.fields, conventions, plan.ordered));
    } catch (error) {
      if (!isQueryError(error)) throw error;
    }
  }
  const copy = await copyRecords(database, source, plan.fields, conventions);
  remarks.warnings.push(...copy.warnings);
  remarks.notes.push(...copy.notes);
  await checkRules(database, plan, copy, source.head.file);
  return run(database, plan, copy);
}

/** The view stops the query at any row that is unreadable or breaks a rule. */
async function run<T>(database: Database, plan: Plan<T>, records: RecordsTable): Promise<T> {
  const { from, sound, tidy, amountType } = records;
  await database.run(`CREATE OR REPLACE TEMP MACRO is_tidy(text) AS ${tidy}`);
  const obeyed = plan.rules.filter((rule) => !rule.from).map(({ when }) => `NOT (${when})`);
  const view = plan.extend
    ? refuseUnless(plan.extend(refuseUnless(from, [sound])), obeyed)
    : refuseUnless(from, [sound, ...obeyed]);
  await database.run(`CREATE OR REPLACE TEMP VIEW records AS FROM ${view}`);
  return plan.run(database, amountType);
}

async function checkRules(database: Database, plan: Plan<unknown>, copy: RecordsTable, file: string): Promise<void> {
  await database.run(`CREATE OR REPLACE TEMP VIEW records AS FROM ${plan.extend?.(copy.from) ?? copy.from}`);
  const problems: Problem[] = [];
  for (const { from = "records", when, field, message, values } of plan.rules) {
    const shown = values.map((value) => `(${value})::VARCHAR`);
    const rows = await database.run(
      `SELECT line, format(${list(literal(message), shown)}) AS message
       FROM ${from} WHERE ${when} ORDER BY line LIMIT ${LIMITS.problemsListed - 1}`,
      "Checking the records",
    );
    const column = plan.fields.find(({ name }) => name === field)?.header;
    problems.push(
      ...rows.map((row) => ({ place: { file, line: row.integer("line"), column }, message: row.text("message") })),
    );
  }
  problems.sort((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0));
  if (problems.length) throw new RatemakeError("input", problems);
}
