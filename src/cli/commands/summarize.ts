/** `ratemake summarize`: claim records to triangles, and policy records to written and earned premium. */
import { type Command, InvalidArgumentError } from "commander";
import type { Decimal } from "../../figures/decimal.js";
import { parseNumber } from "../../input/number.js";
import { GRAIN_MONTHS } from "../../records/periods.js";
import { BASES, RECORD_KINDS, type SummaryRequest } from "../../records/plan.js";
import { summarize } from "../../records/summarize.js";
import { writeFolder } from "../../render/disk/folder.js";
import type { Precision } from "../../render/text/csv.js";
import { summaryCsv, summaryFiles, summaryText } from "../../render/text/summary.js";
import { choiceOption, monthsUpTo, valuationDate, yearSpan } from "../../steps/option-values.js";
import { LONGEST_MONTHS } from "../../steps/period-options.js";
import { addReadingFlags, type ReadingFlags, readOptionsFrom } from "../flags/reading.js";
import { commaList, examples, precisionOption } from "../flags/shared.js";
import { print, report } from "../messages.js";
import { withProgress } from "../progress.js";

interface SummarizeFlags extends SummaryRequest, ReadingFlags {
  readonly out?: string;
  readonly csv?: boolean;
  readonly precision: Precision;
}

const COLUMNS = `
Columns (the usual other names work too; those in brackets may be absent):
  transactions  accident_date, transaction_date, paid, [reserve_change],
                [claim_id], [report_date], [policy_date], [close_date]
  snapshots     claim_id, accident_date, valuation_date, paid,
                [case_reserve or incurred], [report_date], [status]
  policies      effective_date, expiration_date, written_premium,
                [written_exposure], [change_date]`;

export function define(command: Command): void {
  command
    .argument("<file>", "records as CSV, Parquet or .xlsx; - is standard input")
    .addOption(choiceOption("--records <kind>", "what the rows are (default: told from the columns)", RECORD_KINDS))
    .addOption(choiceOption("--basis <basis>", "the date that sets the origin (default: accident, or calendar)", BASES))
    .addOption(
      choiceOption("--grain <period>", "the length of an origin period (default: year)", Object.keys(GRAIN_MONTHS)),
    )
    .option("--year-end <month>", "the month, 1 to 12, in which a year ends (default: 12)", monthsUpTo(12))
    .option("--years <first-last>", "only these years' origins, such as 2019-2023", yearSpan)
    .option("--valuation <date>", "leave out what happens after this date", valuationDate)
    .option("--by <columns>", "columns that name segments, each totalled on its own", commaList)
    .option("--blank-as-zero", "read a blank amount as none")
    .option("--out <dir>", "also write triangle.csv or premium.csv, and the control totals, to this folder")
    .option("--csv", "print that CSV file instead of tables")
    .addOption(precisionOption())
    .optionsGroup("Claims:")
    .option("--limit <amount>", "also give losses capped at this amount for each claim", limitAmount)
    .option("--age-step <months>", "months between evaluations (default: the grain)", monthsUpTo(LONGEST_MONTHS))
    .addOption(
      choiceOption("--reserves <kind>", "what a transaction's case_reserve or incurred is", ["change", "balance"]),
    )
    .option("--no-counts", "leave out claim counts, which is quicker")
    .optionsGroup("Policies:")
    .option("--term <months>", "every policy's term, if there are no expiration dates", monthsUpTo(LONGEST_MONTHS))
    .option("--inclusive-expiration", "the expiration date is the last day of cover, not the day after");
  addReadingFlags(command)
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
  const summary = await withProgress((show) => summarize(file, flags, readOptionsFrom(flags), show));
  report("note", summary.notes);
  report("warning", summary.warnings);
  if (flags.out !== undefined) {
    // Triangles and premium can share a folder: neither makes the other's files stale.
    const options = { writer: `summarize ${summary.kind}`, keep: [file] };
    report("warning", writeFolder(flags.out, summaryFiles(summary, flags.precision), options));
  }
  if (flags.csv) process.stdout.write(summaryCsv(summary, flags.precision));
  else print(summaryText(summary));
}

function limitAmount(text: string): Decimal {
  const limit = parseNumber(text);
  if (limit?.value.gt(0) && limit.value.e < 12 && limit.places <= 2 && !limit.percent) return limit.value;
  throw new InvalidArgumentError("Give an amount above zero, as in 30000.");
}
