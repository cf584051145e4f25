/** Rates a book under a manual: the work of `ratemake rate`. */
import type { FilingDefinition } from "../engine/definition.js";
import { Figure } from "../figures/figure.js";
import { GRAIN_MONTHS, type Grain } from "../figures/period.js";
import { monthsUpTo, valuationDate, yearSpan } from "../steps/option-values.js";
import { type Given, grouped, oneOf, option, toggle } from "../steps/options.js";
import { LONGEST_MONTHS } from "../steps/period-options.js";
import { readOptionsFrom } from "../steps/reading-options.js";
import type { RiskBatch } from "./book/batch.js";
import { Book } from "./book/book.js";
import type { Listing } from "./listing.js";
import type { Calculation, Manual } from "./manual/definition.js";
import { chosenEdition } from "./manual/editions.js";
import { BOOK_OPTIONS, type Pass, passOver, totalsFiling, type Watcher } from "./pass.js";
import { type Priced, Pricer } from "./pricer.js";
import { Rating } from "./rating.js";

export const RATE_OPTIONS = {
  edition: option("<name>", "for every row, by name or by a date (default: the book's edition or effective date)"),
  ...BOOK_OPTIONS,
  ...grouped("Premium by period (for a book with effective_date, and expiration_date or --term):", {
    term: option("<months>", "every policy's term, if there are no expiration dates", monthsUpTo(LONGEST_MONTHS)),
    inclusiveExpiration: toggle("the expiration date is the last day of cover, not the day after"),
    basis: oneOf("<basis>", "earn by calendar period (default) or by policy period", ["calendar", "policy"]),
    grain: oneOf("<period>", "the length of a period (default: year)", Object.keys(GRAIN_MONTHS) as Grain[]),
    yearEnd: option("<month>", "the month, 1 to 12, in which a year ends (default: 12)", monthsUpTo(12)),
    years: option("<first-last>", "only these years, such as 2019-2023", yearSpan),
    valuation: option("<date>", "stop writing and earning after this date", valuationDate),
  }),
};
export type RateFlags = Given<typeof RATE_OPTIONS>;

export interface RatedBook extends Pass {
  /** The columns of results. Calculations that have a result of the same name share its column. */
  readonly results: readonly string[];
  /** The filing that shows the totals. There is none if no risk has a premium. */
  readonly definition?: FilingDefinition;
}

export async function rateBook(manual: Manual, path: string, flags: RateFlags, watcher: Watcher): Promise<RatedBook> {
  const name = flags.edition === undefined ? undefined : chosenEdition(manual, flags.edition, "--edition");
  const editions = [name === undefined ? undefined : new Figure(name)];
  const pricer = new Pricer(manual, { editions, results: watcher.precision ?? "shown" });
  const rating = new Rating(flags);
  const book = new Book(manual, path, {
    reading: readOptionsFrom(flags),
    calculation: flags.calculation,
    editionGiven: name !== undefined,
    carry: (header) => rating.carry(header),
  });
  const pass = await passOver(book, pricer, watcher, async (batch, priced) => {
    const refusals = rating.add(batch, priced);
    await watcher.list?.(listingOf(batch, priced, refusals, pricer.used));
    return refusals;
  });
  const [sheets, { by }] = [rating.sheets(), rating];
  const parameters = { dated: "periods" in sheets, round: flags.round };
  const totals = { name: "rate", template: "rated-premium", parameters, by, sheets };
  return {
    ...pass,
    notes: [...pass.notes, ...rating.notes],
    warnings: [...pass.warnings, ...rating.warnings],
    results: resultNames(pricer.used),
    definition: sheets.book && (await totalsFiling(manual, { ...totals, sheetKeys: { periods: [...by, "origin"] } })),
  };
}

function resultNames(calculations: readonly Calculation[]): string[] {
  return [...new Set(calculations.flatMap(({ results }) => results.map(({ column }) => column)))];
}

function listingOf(
  batch: RiskBatch,
  priced: Priced,
  refusals: ReadonlyMap<number, string>,
  calculations: readonly Calculation[],
): Listing {
  const names = resultNames(calculations);
  const positions = new Map<Calculation | undefined, number[]>(
    calculations.map((one) => [one, names.map((name) => one.results.findIndex(({ column }) => column === name))]),
  );
  const write: Listing["write"] = (row, writer) => {
    const refusal = refusals.get(row);
    const results = refusal === undefined ? priced.results[row] : undefined;
    const from = positions.get(batch.calculation(row));
    writer.text(batch.id(row));
    for (let i = 0; i < names.length; i++) writer.text(results?.[from?.[i] ?? -1] ?? "");
    writer.text(refusal ?? "");
  };
  return { columns: ["id", ...names, "error"], size: batch.size, write };
}
