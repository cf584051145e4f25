/** Finds the series in a file, and adds the fits to it. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { parseDate, writtenDate } from "../../input/date.js";
import { choicesFor } from "../../input/usual-names.js";
import { withJoinedPeriod } from "../joined-period.js";
import { commaList, date, listOf, wholeNumber } from "../option-values.js";
import { type Given, oneOf, option, refuseFlags, toggle } from "../options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { addPeriodKey, POINT_OPTIONS } from "./points.js";

const MOST_POINTS = 10_000;
const RAW = ["exposure", "claims", "losses"] as const;

/** A day is put in its usual form. The label of a period stays as it is, for the column of periods to read. */
function point(text: string): string {
  return (writtenDate(text)?.form ?? "period") === "period" ? text.trim() : date(text);
}

export const FIT_OPTIONS = {
  value: option("<columns>", "the columns to fit (default: the only one, or frequency, severity and pure premium)"),
  points: option(
    "<list>",
    "how many of the latest points each fit takes: 8,12,all (default: all)",
    listOf((text) => (text === "all" ? text : wholeNumber(2, MOST_POINTS)(text))),
  ),
  from: option("<period>", "the first point to fit, such as 2020Q3", point),
  to: option("<period>", "the last point to fit; --points then counts back from it", point),
  exclude: option("<periods>", "points to leave out, such as 2020Q2,2020Q3", listOf(point)),
  rolling: option("<n>", "first add up each run of n points: 4 turns quarters into years", wholeNumber(2, 60)),
  fit: oneOf("<curve>", "the shape to fit (default: exponential)", ["exponential", "linear"]),
  weight: option("<column>", "weight each point by this column"),
  fitted: toggle("print the fitted values too; --out always writes them"),
  ...POINT_OPTIONS,
  exposure: option("<column>", "raw exposures (default: earned_exposure)"),
  claims: option("<column>", "raw claim counts (default: claim_count)"),
  losses: option("<column>", "raw losses (default: paid or incurred losses)"),
};
type Flags = Given<typeof FIT_OPTIONS> & StepFlags;

/** Gives the keys that tell one fitted series from another, and the exhibits to print. */
export async function addFits(
  filing: StepFiling,
  file: string,
  flags: Flags,
): Promise<{ keys: string[]; shown: string[] }> {
  const read = await StepInput.read(file, flags);
  const input = flags.period ? read : withJoinedPeriod(read, flags.by);
  const by = (flags.by ?? []).map((column) => input.key(column));
  const { period, per_year } = addPeriodKey(input, flags);
  const data = filing.input("series", "Trend data", input);
  const column = (name?: string): string | undefined => name && `${data}.${input.number(name)}`;
  const raw = rawColumns(input, flags);
  const windows = {
    data,
    by,
    period,
    points: flags.points?.filter((count) => count !== "all"),
    all_points: !flags.points || flags.points.includes("all") ? "yes" : "no",
    round: flags.round,
    keep_going: by.length > 0 ? "yes" : "no",
  };
  const fitting = { per_year, weight: column(flags.weight), ...fittingParameters(filing, input, period, flags) };
  const fitted = flags.fitted ? ["trend-fitted-values"] : [];
  if (raw) {
    const [exposure, claims, losses] = raw.map((name) => column(name) ?? "none");
    filing.use("trend-selection", { ...windows, exposure, claims, losses, fitting });
    return { keys: [...by, "measure"], shown: [...fitted, flags.fit === "linear" ? "trend" : "trend-selection"] };
  }
  const values = flags.value ?? input.onlyNumbers("--value");
  const several = !input.find(values) && values.includes(",");
  const series = several ? { series: onlyColumns(input, commaList(values)) } : { value: column(values) };
  filing.use("trend-fits", { ...windows, ...fitting, ...series });
  return { keys: several ? [...by, "series"] : by, shown: [...fitted, "trend"] };
}

function fittingParameters(filing: StepFiling, input: StepInput, period: string, flags: Flags): Record<string, Plain> {
  // The reader spells a month as its last day, unless the column is kept as text.
  const spelled = (key: string): string =>
    input.isText(period) || /^\d+$/.test(key) ? key : `${parseDate(key) ?? key}`;
  const exclude = flags.exclude && {
    by: period,
    value: Object.fromEntries(flags.exclude.map((key) => [spelled(key), "yes"])),
  };
  return {
    first: filing.selectOption("first_point", flags, "from"),
    last: filing.selectOption("last_point", flags, "to"),
    excluded: filing.selectOption("excluded_point", { exclude }, "exclude"),
    rolling: filing.selectOption("rolling_points", flags, "rolling"),
    linear: flags.fit === "linear" ? "yes" : "no",
  };
}

/** Exposures, claims and losses, if the file has two of them to divide. */
function rawColumns(input: StepInput, flags: Flags): (string | undefined)[] | undefined {
  if (flags.value) {
    refuseFlags(flags, RAW, "is for raw counts and amounts, so it cannot be used with --value");
    return undefined;
  }
  const found = [
    flags.exposure ?? input.find("earned_exposure"),
    flags.claims ?? input.find(...choicesFor("claim_count")),
    flags.losses ?? onlyLosses(input),
  ];
  if (found.filter(Boolean).length > 1) return found;
  refuseFlags(flags, RAW, "needs another of --exposure, --claims and --losses to make a ratio");
  return undefined;
}

/** Names several series. The file's other columns lose their headers, since a template that picks by name reads them all. */
function onlyColumns(input: StepInput, names: readonly string[]): string[] {
  const series = [...new Set(names.map((name) => input.number(name)))];
  const used = Object.values(input.sheet.options.columns ?? {});
  input.sheet = { ...input.sheet, headers: input.sheet.headers.map((header) => (used.includes(header) ? header : "")) };
  return series;
}

function onlyLosses(input: StepInput): string | undefined {
  const [only, other] = choicesFor("trended_losses").filter((name) => input.find(name));
  if (only && other)
    fail(
      "input",
      `"${input.header(only)}" and "${input.header(other)}" are both losses. Name one with --losses, or fit one column with --value`,
      input.place,
    );
  return only;
}
