/** `ratemake summarize`: claim records to triangles, and policy records to written and earned premium. */
import type { Command } from "commander";
import { writeFolder } from "../../render/disk/folder.js";
import type { Precision } from "../../render/text/csv.js";
import { summaryCsv, summaryFiles, summaryText } from "../../render/text/summary.js";
import type { Given } from "../../steps/options.js";
import { SUMMARIZE_OPTIONS, summarizeAsGiven } from "../../steps/summarize.js";
import { addOptions } from "../flags/options.js";
import { bomOption, examples, precisionOption } from "../flags/shared.js";
import { print, report } from "../messages.js";
import { withProgress } from "../progress.js";

type SummarizeFlags = Given<typeof SUMMARIZE_OPTIONS> & {
  readonly out?: string;
  readonly csv?: boolean;
  readonly bom?: boolean;
  readonly precision: Precision;
};

const COLUMNS = `
Columns (the usual other names work too; those in brackets may be absent):
  transactions  accident_date, transaction_date, paid, [reserve_change],
                [claim_id], [report_date], [policy_date], [close_date],
                [transaction_type], [recovery]
  snapshots     claim_id, accident_date, valuation_date, paid,
                [case_reserve or incurred], [report_date], [status]
  loss-run      as snapshots, with --valuation in place of valuation_date
  policies      effective_date, expiration_date, written_premium,
                [written_exposure], [change_date], [cancellation_date]`;

export function define(command: Command): void {
  command
    .argument("<file>", "records as CSV, Parquet or a workbook; - is standard input")
    .option("--out <dir>", "also write triangle.csv or premium.csv, and the control totals, to this folder")
    .option("--csv", "print that CSV file instead of tables")
    .addOption(precisionOption())
    .addOption(bomOption());
  addOptions(command, SUMMARIZE_OPTIONS)
    .addHelpText("after", COLUMNS)
    .addHelpText(
      "after",
      examples(
        "ratemake summarize examples/records/claims.csv --valuation 2023-12-31 --limit 30000",
        "ratemake summarize examples/records/policies.csv --valuation 2023-12-31 --by territory",
      ),
    )
    .action(run);
}

async function run(file: string, flags: SummarizeFlags): Promise<void> {
  const summary = await withProgress((show) => summarizeAsGiven(file, flags, show));
  report("note", summary.notes);
  report("warning", summary.warnings);
  if (flags.out !== undefined) {
    // Triangles and premium can share a folder: neither makes the other's files stale.
    const options = {
      writer: `summarize ${summary.kind}`,
      keep: flags.policies ? [file, flags.policies] : [file],
      bom: flags.bom,
    };
    report("warning", writeFolder(flags.out, summaryFiles(summary, flags.precision), options));
  }
  if (flags.csv) process.stdout.write(summaryCsv(summary, flags.precision));
  else print(summaryText(summary));
}
