/** `ratemake rate`: prices a book under a manual. */
import { type Command, Option } from "commander";
import { Book } from "../../rating/book/book.js";
import type { EarningOptions } from "../../rating/earning.js";
import type { Calculation } from "../../rating/manual/definition.js";
import { chosenEdition } from "../../rating/manual/editions.js";
import { loadManual } from "../../rating/manual/load.js";
import { Raters } from "../../rating/raters.js";
import { type Rated, Rating } from "../../rating/rating.js";
import { GRAIN_MONTHS } from "../../records/periods.js";
import { withLongCsv } from "../../render/disk/long-csv.js";
import { withCommas } from "../../render/text/histogram.js";
import { textTable } from "../../render/text/terminal.js";
import { monthsUpTo, valuationDate, yearSpan } from "../../steps/option-values.js";
import { LONGEST_MONTHS } from "../../steps/period-options.js";
import { addBookFlags, type BookFlags, passOver, printFile, publishBook, Refusals, type Totals } from "../book-run.js";
import { readOptionsFrom } from "../flags/reading.js";
import { examples } from "../flags/shared.js";
import { print, report } from "../messages.js";
import { exhibitText } from "../step.js";

interface RateFlags extends BookFlags, EarningOptions {
  readonly edition?: string;
}

const LONG_FILE = "premiums.csv";
const RISKS_PRINTED = 60;
const RISKS_PRINTED_OF_MORE = 10;

export function define(command: Command): void {
  command.option(
    "--edition <name>",
    "for every row, by name or by a date (default: the book's edition or effective date)",
  );
  addBookFlags(command, LONG_FILE)
    .optionsGroup("Premium by period (for a book with effective_date, and expiration_date or --term):")
    .option("--term <months>", "every policy's term, if there are no expiration dates", monthsUpTo(LONGEST_MONTHS))
    .option("--inclusive-expiration", "the expiration date is the last day of cover, not the day after")
    .addOption(
      new Option("--basis <basis>", "earn by calendar period (default) or by policy period").choices([
        "calendar",
        "policy",
      ]),
    )
    .addOption(
      new Option("--grain <period>", "the length of a period (default: year)").choices(Object.keys(GRAIN_MONTHS)),
    )
    .option("--year-end <month>", "the month, 1 to 12, in which a year ends (default: 12)", monthsUpTo(12))
    .option("--years <first-last>", "only these years, such as 2019-2023", yearSpan)
    .option("--valuation <date>", "stop writing and earning after this date", valuationDate)
    .addHelpText(
      "after",
      examples(
        "ratemake rate examples/rating/auto examples/rating/cars.csv",
        "ratemake rate examples/rating/auto examples/rating/cars.csv --edition present --out rated",
      ),
    )
    .action(run);
}

async function run(folder: string, bookPath: string, flags: RateFlags): Promise<void> {
  const manual = await loadManual(folder, flags.set);
  const edition = flags.edition === undefined ? undefined : chosenEdition(manual, flags.edition, "--edition");
  const raters = new Raters(manual);
  const rating = new Rating(raters, { ...flags, edition });
  const book = new Book(manual, bookPath, {
    reading: readOptionsFrom(flags),
    calculation: flags.calculation,
    editionGiven: edition !== undefined,
    carry: (has) => rating.carry(has),
  });
  const refusals = new Refusals();
  const first: Rated[] = [];
  let count = 0;

  await withLongCsv(async (file) => {
    await passOver(book, raters, async (risks) => {
      const rated = risks.map((risk) => rating.rate(risk));
      for (const { risk, refusal } of rated) if (refusal !== undefined) refusals.add(risk, refusal);
      first.push(...rated.slice(0, Math.max(0, RISKS_PRINTED - count)));
      count += rated.length;
      if (flags.out === undefined && !flags.csv) return;
      const names = resultNames(raters.used);
      await file.append(
        ["id", ...names, "error"],
        rated.map((one) => [...cellsOf(one, names), one.refusal ?? ""]),
      );
    });
    report("warning", rating.warnings);
    const files = new Map([[LONG_FILE, { copyOf: file.path }]]);
    const filing = await publishBook({ name: "rate", manual, bookPath, totals: totalsOf(rating), files }, flags);
    const exhibits = filing?.printedExhibits.map((exhibit) => exhibitText(filing, exhibit)) ?? [];
    if (flags.csv) await printFile(file);
    else print(risksText(first, count, resultNames(raters.used)), ...exhibits);
  });
  refusals.report(count - refusals.count, LONG_FILE);
}

/** Calculations that have a result of the same name share its column. */
function resultNames(calculations: readonly Calculation[]): string[] {
  return [...new Set(calculations.flatMap(({ results }) => results.map(({ column }) => column)))];
}

function cellsOf(rated: Rated, names: readonly string[]): string[] {
  const cells = [rated.risk.id, ...names.map(() => "")];
  if (rated.refusal !== undefined) return cells;
  for (const [i, { column }] of rated.risk.calculation?.results.entries() ?? [])
    cells[names.indexOf(column) + 1] = rated.results[i] ?? "";
  return cells;
}

function risksText(first: readonly Rated[], count: number, names: readonly string[]): string {
  const shown = count > RISKS_PRINTED ? first.slice(0, RISKS_PRINTED_OF_MORE) : first;
  const rows = shown.map((rated) => [...cellsOf(rated, names), rated.refusal === undefined ? "" : "refused"]);
  const table = textTable(["id", ...names, ""], rows, ["left"]);
  const more = `... and ${withCommas(count - shown.length)} more. With --out or --csv, ${LONG_FILE} has them all`;
  return count > shown.length ? `${table}\n${more}` : table;
}

function totalsOf(rating: Rating): Totals | undefined {
  const [{ book, periods }, { by }] = [rating.sheets(), rating];
  if (!book) return undefined;
  const inputs = {
    book: { sheet: book, keys: by },
    ...(periods && { periods: { sheet: periods, keys: [...by, "origin"] } }),
  };
  return { template: "rated-premium", parameters: { dated: periods !== undefined }, by, inputs };
}
