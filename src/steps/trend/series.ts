/** Finds the series in a file, and adds the fits to it. */
import { fail } from "../../base/errors.js";
import type { StepFlags } from "../../cli/step.js";
import { inferType } from "../../input/column-type.js";
import { findColumn, snakeCase } from "../../input/headers.js";
import type { Sheet } from "../../input/sheet.js";
import { refuseFlags, type StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";

export interface SeriesFlags extends StepFlags {
  readonly value?: string;
  readonly period?: string;
  readonly perYear?: string;
  readonly points?: readonly string[];
  readonly fit?: string;
  readonly weight?: string;
  readonly exposure?: string;
  readonly claims?: string;
  readonly losses?: string;
}

const PERIODS = ["period", "period_end", "date", "quarter", "month", "year", "origin", "valuation_date"];
/** Points in a year, by a word in the header of a column that numbers them. */
const PER_YEAR = { quarter: 4, qtr: 4, month: 12, half: 2, year: 1, yr: 1 };
/** 202007, 20200731, or a spreadsheet's count of days, which the reader then refuses as such. */
const COMPACT_DATE = /^(?:(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:\d\d)?|[3-5]\d{4})$/;

/** A column of years beside one that numbers their quarters or months, as one column of periods. */
function withJoinedPeriod(sheet: Sheet): Sheet {
  const [part, index] =
    ["quarter", "qtr", "month"]
      .map((name) => [name, findColumn(sheet, name)] as const)
      .find(([, found]) => found !== undefined) ?? [];
  if (index === undefined) return sheet;
  const number = (cell = ""): string | undefined => /^Q?(\d\d?)$/i.exec(cell)?.[1];
  const year = sheet.rows.some(({ cells }) => number(cells[index])) ? findColumn(sheet, "year") : undefined;
  if (year === undefined) return sheet;
  const rows = sheet.rows.map(({ line, cells }) => {
    const within = number(cells[index]);
    const label =
      within && (part === "month" ? `${cells[year]}-${within.padStart(2, "0")}` : `${cells[year]}Q${within}`);
    return { line, cells: cells.map((cell, i) => (i === index ? (label ?? cell) : cell)) };
  });
  return { ...sheet, rows };
}

/** Adds the key that names the points, and says how many make a year if it only numbers them. */
function addPeriodKey(input: StepInput, flags: SeriesFlags): { period: string; per_year?: string | number } {
  const dated = (header: string): boolean =>
    header !== "" && inferType(snakeCase(header), input.cells(header)) === "date";
  const column =
    flags.period ??
    input.find(...PERIODS) ??
    input.sheet.headers.find((header) => dated(header) && input.find(header)) ??
    fail("input", "no column is plainly the date or year of each point. Name it with --period", input.place);
  const [header, cells] = [input.header(column), input.cells(column).filter((cell) => /\d/.test(cell))];
  const numbered = cells.length > 0 && cells.every((cell) => /^\d{1,3}(?:\.0+)?$/.test(cell));
  if (!numbered) refuseFlags(flags, ["perYear"], `is for points numbered 1, 2, 3, and "${header}" dates them itself`);
  const period =
    cells.length > 0 && cells.every((cell) => COMPACT_DATE.test(cell))
      ? input.key(column, "period", "date")
      : input.periodKey(column, column === "year" ? "year" : "period");
  if (!flags.period && input.find("year")) input.setAside("year");
  if (!numbered) return { period };
  const implied = Object.entries(PER_YEAR).find(([word]) => snakeCase(header).includes(word))?.[1];
  return {
    period,
    per_year:
      flags.perYear ??
      implied ??
      fail("input", `"${header}" numbers the points. Say how many make a year, as in --per-year 4`, input.place),
  };
}

/** Gives the keys that tell one fitted series from another. */
export async function addFits(filing: StepFiling, file: string, flags: SeriesFlags): Promise<string[]> {
  const { sheet } = await StepInput.read(file, flags);
  const input = new StepInput(
    flags.period || flags.by?.some((column) => /year|quarter|qtr|month/i.test(column))
      ? sheet
      : withJoinedPeriod(sheet),
  );
  const by = (flags.by ?? []).map((column) => input.key(column));
  const periods = addPeriodKey(input, flags);
  const data = filing.input("series", "Trend data", input);
  const column = (name?: string): string | undefined => name && `${data}.${input.number(name)}`;
  if (flags.value)
    refuseFlags(
      flags,
      ["exposure", "claims", "losses"],
      "is for raw counts and amounts, so it cannot be used with --value",
    );
  const [exposure, claims, losses] = flags.value
    ? []
    : [
        flags.exposure ?? input.find("earned_exposure"),
        flags.claims ?? input.find("claim_count", "closed_claim_count", "paid_claim_count"),
        flags.losses ?? onlyLosses(input),
      ];
  const measures = Object.entries({
    frequency: claims && exposure,
    severity: losses && claims,
    pure_premium: losses && exposure,
  }).flatMap(([measure, possible]) => (possible ? measure : []));
  const common = {
    ...periods,
    data,
    by,
    weight: column(flags.weight),
    points: flags.points?.filter((count) => count !== "all"),
    all_points: !flags.points || flags.points.includes("all") ? "yes" : "no",
    linear: flags.fit === "linear" ? "yes" : "no",
    round: flags.round,
    keep_going: by.length > 0 ? "yes" : "no",
  };
  if (measures.length > 0) {
    filing.use("loss-trend-fits", {
      ...common,
      measures,
      exposure: column(exposure),
      claims: column(claims),
      losses: column(losses),
    });
    return [...by, "measure"];
  }
  refuseFlags(
    flags,
    ["exposure", "claims", "losses"],
    "needs another of --exposure, --claims and --losses to make a ratio",
  );
  filing.use("trend-fits", { ...common, value: column(flags.value ?? input.onlyNumbers("--value")) });
  return by;
}

function onlyLosses(input: StepInput): string | undefined {
  const [only, other] = ["losses", "loss", "incurred_losses", "paid_losses", "ultimate_losses"].filter((name) =>
    input.find(name),
  );
  if (only && other)
    fail(
      "input",
      `"${input.header(only)}" and "${input.header(other)}" are both losses. Name one with --losses, or fit one column with --value`,
      input.place,
    );
  return only;
}
