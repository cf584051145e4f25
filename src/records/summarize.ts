/** Detail records to experience: tells what kind of record a file holds, and has it summarized as that kind. */
import { fail, RatemakeError } from "../base/errors.js";
import { withRange } from "../input/source.js";
import { DATES_ROWS, planClaims } from "./claims/layout.js";
import { loadPoliciesInForce } from "./claims/policy-in-force.js";
import { isQueryError, withDatabase } from "./database.js";
import { FieldFinder } from "./fields.js";
import { carryOut } from "./load/carry-out.js";
import { openSource } from "./load/source.js";
import type { Summary } from "./plan.js";
import { planPolicies } from "./policies/layout.js";
import { noRemarks } from "./remarks.js";
import type { RecordKind, SummaryRequest } from "./request.js";

const CLAIMS = ["transactions", "snapshots", "loss-run"] as const;
/** The settings that only some kinds of record have a use for. */
const ONLY_FOR: readonly (readonly [keyof SummaryRequest, string, ...RecordKind[]])[] = [
  ["limit", "--limit", ...CLAIMS],
  ["ageStep", "--age-step", ...CLAIMS],
  ["recoveries", "--recoveries", ...CLAIMS],
  ["policies", "--policies", ...CLAIMS],
  ["reserves", "--reserves", "transactions"],
  ["types", "--types", "transactions"],
  ["term", "--term", "policies"],
  ["inclusiveExpiration", "--inclusive-expiration", "policies"],
  ["canceledPremium", "--canceled-premium", "policies"],
];

/** Summarizes a CSV, workbook or Parquet file of claims or policies. The path `-` is standard input. */
export async function summarizeRecords(path: string, request: SummaryRequest = {}): Promise<Summary> {
  const remarks = noRemarks();
  const summary = await withDatabase(request, async (database) => {
    const source = await openSource(database, ...withRange(path, request.reading));
    const columns = new FieldFinder(source.head, request, remarks);
    const kind = request.records ?? kindOf(columns);
    checkSettings(kind, request);
    const inForce = request.policies
      ? await loadPoliciesInForce(database, request.policies, request, remarks)
      : undefined;
    const plan = kind === "policies" ? planPolicies(columns, request) : planClaims(kind, columns, request, inForce);
    columns.checkAllFound(inForce?.columns);
    return carryOut(database, source, plan, request, remarks);
  }).catch((error) => {
    throw asRatemakeError(error, path);
  });
  return {
    ...summary,
    warnings: [...remarks.warnings, ...summary.warnings],
    notes: [...remarks.notes, ...summary.notes],
  };
}

function checkSettings(kind: RecordKind, request: SummaryRequest): void {
  for (const [setting, flag, ...kinds] of ONLY_FOR) {
    const applies = kinds.includes(kind) || (request.policies !== undefined && kinds.includes("policies"));
    if (request[setting] !== undefined && !applies) {
      fail("usage", `${flag} is for ${kinds.join(" or ")}, and these records are ${kind}. Leave it out`);
    }
  }
  if (request.match && !request.policies)
    fail("usage", "--match goes with --policies FILE. Give that too, or leave it out");
}

function kindOf(columns: FieldFinder): RecordKind {
  const { file } = columns;
  const ofClaims = columns.find("accident_date") ?? columns.find("report_date") ?? columns.find("claim_id");
  if (!ofClaims && columns.first("written_premium", "written_exposure", "expiration_date")) return "policies";
  const [transaction, valuation] = [columns.findItself("transaction_date"), columns.findItself("valuation_date")];
  if (transaction && valuation) {
    const doubt = `with both "${transaction.header}" and "${valuation.header}", the amounts could be changes or totals to date`;
    fail("input", `${doubt}. Give --records transactions or --records snapshots`, { file });
  }
  if (transaction) return "transactions";
  if (columns.find("valuation_date")) return "snapshots";
  const toDate = columns.first("paid_to_date", "incurred", "case_reserve");
  if (columns.find("transaction_date")) {
    if (!toDate || columns.find("transaction_type")) return "transactions";
    const doubt = `"${toDate.header}" could be a change or a total to date`;
    fail("input", `${doubt}. Give --records transactions, or --records snapshots with --column valuation_date=HEADER`, {
      file,
    });
  }
  if (
    columns.find("claim_id") &&
    (toDate || (columns.find("paid") && columns.unread([], DATES_ROWS).length === 0)) &&
    !columns.findItself("transaction_type")
  )
    return "loss-run";
  const others = "Snapshots need valuation_date instead, a loss run --records loss-run, and policies written_premium";
  columns.need("transaction_date", others);
  return columns.stop();
}

/** What DuckDB or the temporary folder could not do is still the one kind of error. */
function asRatemakeError(error: unknown, file: string): unknown {
  const isOfSystem = error instanceof Error && "syscall" in error;
  if (!isQueryError(error) && !isOfSystem) return error;
  const message = `the records cannot be added up: ${(error as Error).message.split("\n")[0]}`;
  return new RatemakeError(isOfSystem ? "file" : "limit", [{ place: { file }, message }]);
}
