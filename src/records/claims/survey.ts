/** A first pass over claim records whose types, statuses or recoveries must be known before they can be added up. */
import type { Database, Row } from "../database.js";
import { list } from "../sql.js";
import type { ClaimColumns } from "./layout.js";

/** For each `transaction_type` and `status`: `row_count`, and each amount's sum, `least_` and `most_`. */
export async function surveyCodes(database: Database, { kind, has, money }: ClaimColumns): Promise<Row[]> {
  const codes = kind === "transactions" ? (["transaction_type", "status"] as const).filter(has) : [];
  if (codes.length === 0 && money.recoveries.length === 0) return [];
  const sums = [money.paid, money.other, ...money.recoveries]
    .flatMap((field) => field?.name ?? [])
    .map((name) => `sum(${name}) AS ${name}, min(${name}) AS least_${name}, max(${name}) AS most_${name}`);
  const columns = list(codes, "count(*) AS row_count", sums);
  return database.run(`SELECT ${columns} FROM records GROUP BY ALL ORDER BY ALL`, "Reading the types");
}

export function distinct(survey: readonly Row[], column: string): string[] {
  return [...new Set(survey.map((row) => row.text(column)))];
}
