/** `summarize`: claim records to triangles, and policy records to written and earned premium. */
import { fail } from "../base/errors.js";
import type { Decimal } from "../figures/decimal.js";
import { GRAIN_MONTHS, type Grain } from "../figures/period.js";
import { parseNumber } from "../input/number.js";
import type { OnProgress } from "../records/database.js";
import type { Summary } from "../records/plan.js";
import { CHOICES, MEANINGS, type SummaryRequest } from "../records/request.js";
import { summarizeRecords } from "../records/summarize.js";
import { commaList, monthsUpTo, refuse, valuationDate, yearSpan } from "./option-values.js";
import { type Given, grouped, oneOf, option, readOptions, type Typed, toggle } from "./options.js";
import { LONGEST_MONTHS } from "./period-options.js";
import { READING_OPTIONS, readOptionsFrom } from "./reading-options.js";

export const SUMMARIZE_OPTIONS = {
  records: oneOf("<kind>", "what the rows are (default: told from the columns)", CHOICES.records),
  basis: oneOf("<basis>", "the date that sets the origin (default: accident, or calendar)", CHOICES.basis),
  grain: oneOf("<period>", "the length of an origin period (default: year)", Object.keys(GRAIN_MONTHS) as Grain[]),
  yearEnd: option("<month>", "the month, 1 to 12, in which a year ends (default: 12)", monthsUpTo(12)),
  years: option("<first-last>", "only these years' origins, such as 2019-2023", yearSpan),
  valuation: option("<date>", "leave out what happens after this date", valuationDate),
  by: option("<columns>", "columns that name segments, each totaled on its own", commaList),
  blankAsZero: toggle("read a blank amount as none"),
  ignoreColumns: option("<columns>", "columns to leave unread, without a warning", commaList),
  timeZone: option("<zone>", "take each timestamp's day in this zone, such as America/Chicago", timeZone),
  ...grouped("Claims:", {
    limit: option("<amount>", "also give losses capped at this amount for each claim", limitAmount),
    ageStep: option("<months>", "months between evaluations (default: the grain)", monthsUpTo(LONGEST_MONTHS)),
    reserves: oneOf("<kind>", "what a transaction's reserve or incurred is", CHOICES.reserves),
    recoveries: oneOf("<kind>", "losses after salvage and subrogation, or before", CHOICES.recoveries),
    types: option("<type=meaning,...>", `what transaction types mean: ${MEANINGS.join(", ")}`, addTypes),
    policies: option("<file>", "take the --by columns from the policy in force on the date of loss"),
    match: option("<columns>", "the columns that tie a claim to its policy (default: policy_id)", commaList),
    counts: toggle("count claims (default)", "leave out claim counts, which is quicker"),
  }),
  ...grouped("Policies:", {
    term: option("<months>", "every policy's term, if there are no expiration dates", monthsUpTo(LONGEST_MONTHS)),
    inclusiveExpiration: toggle("the expiration date is the last day of cover, not the day after"),
    canceledPremium: oneOf(
      "<kind>",
      "the premium beside a cancellation date: what was kept (default), or the whole term's",
      CHOICES.canceledPremium,
    ),
  }),
  ...READING_OPTIONS,
};

/** Each is the flag of the same name, as it would be typed: `{ valuation: "2023-12-31", by: ["coverage"] }`. */
export type SummarizeOptions = Typed<typeof SUMMARIZE_OPTIONS>;

/** Summarizes a CSV, workbook or Parquet file of claims or policies. Every error is a RatemakeError. */
export async function summarize(file: string, options: SummarizeOptions = {}): Promise<Summary> {
  if (typeof file !== "string" || typeof options !== "object" || options === null)
    fail("usage", 'give a path and options, as in summarize("claims.csv", { valuation: "2023-12-31" })');
  return summarizeAsGiven(file, readOptions(SUMMARIZE_OPTIONS, options));
}

export function summarizeAsGiven(
  file: string,
  given: Given<typeof SUMMARIZE_OPTIONS>,
  onProgress?: OnProgress,
): Promise<Summary> {
  return summarizeRecords(file, { ...given, reading: readOptionsFrom(given), onProgress });
}

function limitAmount(text: string): Decimal {
  const limit = parseNumber(text);
  if (limit?.value.gt(0) && limit.value.e < 12 && limit.places <= 2 && !limit.percent) return limit.value;
  return refuse("Give an amount above zero, as in 30000.");
}

/** A zone is named for a place. An abbreviation such as EST would keep one offset all year. */
function timeZone(text: string): string {
  try {
    if (/^UTC$|\//i.test(text) && new Intl.DateTimeFormat("en-US", { timeZone: text })) return text;
  } catch {
    // Refused below.
  }
  return refuse("Give UTC or a place, as in America/New_York, America/Chicago or America/Los_Angeles.");
}

function addTypes(text: string, earlier?: SummaryRequest["types"]): NonNullable<SummaryRequest["types"]> {
  const pairs = commaList(text).map((pair) => {
    const [, type, minus, word] = /^(.*?) *= *(-?)(\w+)$/s.exec(pair) ?? [];
    const meaning = MEANINGS.find((one) => one === word?.toLowerCase());
    if (!meaning) refuse(`Write it as in "PMT=payment,SAL=recovery". The meanings are ${MEANINGS.join(", ")}.`);
    return [type?.toLowerCase(), { meaning, sign: minus ? -1 : 1 }];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}
