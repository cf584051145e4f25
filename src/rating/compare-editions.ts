/** Prices one book under two editions of a manual: the work of `ratemake impact`. */
import { at, fail } from "../base/errors.js";
import type { FilingDefinition } from "../engine/definition.js";
import { Decimal } from "../figures/decimal.js";
import { Figure } from "../figures/figure.js";
import { snakeCase } from "../input/headers.js";
import { parseNumber } from "../input/number.js";
import { type Check, numberWhere, rateOfChange, wholeNumber } from "../steps/option-values.js";
import { type Given, option } from "../steps/options.js";
import { readOptionsFrom } from "../steps/reading-options.js";
import { bandName, percent } from "./band-names.js";
import type { RiskBatch } from "./book/batch.js";
import { Book } from "./book/book.js";
import type { BookOptions } from "./book/row-reader.js";
import { Impact } from "./impact.js";
import type { Listing } from "./listing.js";
import type { Calculation, Manual } from "./manual/definition.js";
import { chosenEdition } from "./manual/editions.js";
import { BOOK_OPTIONS, type BookFlags, type Pass, passOver, type Risks, totalsFiling, type Watcher } from "./pass.js";
import { type Priced, Pricer } from "./pricer.js";
import { segmentColumns } from "./segments.js";

const USUAL_BAND = new Decimal("0.05");
const [USUAL_TOP, MOST_TOP] = [10, 10_000];
const bandWidth = numberWhere((value) => value.gte("0.0001") && value.lt(1), "Give a width from 0.01% to under 100%.");

export const IMPACT_OPTIONS = {
  from: option("<edition>", "the current edition (default: the one before --to)"),
  to: option("<edition>", "the proposed edition (default: the manual's last)"),
  cap: option("<change>", "the greatest change for one risk, such as 15%", decimalFrom(rateOfChange)),
  floor: option("<change>", "the least change for one risk, such as -10%", decimalFrom(rateOfChange)),
  band: option("<width>", "the width of the bands of the distribution (default: 5%)", decimalFrom(bandWidth)),
  top: option("<n>", `how many of the largest increases to list (default: ${USUAL_TOP})`, wholeNumber(1, MOST_TOP)),
  ...BOOK_OPTIONS,
};
export type ImpactFlags = Given<typeof IMPACT_OPTIONS>;

/** A book with the columns that name its segments. They are known once its header has been read. */
export interface SegmentedBook {
  readonly risks: Risks;
  readonly by: readonly string[];
}

export interface Comparison extends Pass {
  /** Its totals, segments, bands and extremes. */
  readonly impact: Pick<Impact, "totals" | "segments" | "bands" | "extremes" | "sheets">;
  readonly by: readonly string[];
  /** Which editions are compared, and under what cap, as a sentence or two. */
  readonly heading: string;
  /** The filing that shows the impact. There is none if no risk was rated. */
  definition(): Promise<FilingDefinition | undefined>;
}

/** A book that streams through once. */
export function openBook(
  manual: Manual,
  path: string,
  flags: BookFlags & Pick<BookOptions, "searches">,
  reading = readOptionsFrom(flags),
): SegmentedBook {
  const by: string[] = [];
  const risks = new Book(manual, path, {
    reading,
    calculation: flags.calculation,
    editionGiven: true,
    searches: flags.searches,
    carry: (header) => {
      const segments = segmentColumns(flags.by, header);
      by.push(...segments.map(({ rule }) => snakeCase(rule.name)));
      return segments;
    },
  });
  return { risks, by };
}

/** The book in memory, to be compared again and again under its manual, or under `withTables` of it. */
export async function heldInMemory({ risks, by }: SegmentedBook): Promise<SegmentedBook & { batches: RiskBatch[] }> {
  const batches: RiskBatch[] = [];
  for await (const batch of risks.batches()) batches.push(batch);
  return { risks: { notes: risks.notes, warnings: risks.warnings, batches: () => batches }, by, batches };
}

/** A risk that either edition refuses is left out of both. */
export async function compareEditions(
  manual: Manual,
  { risks, by }: SegmentedBook,
  flags: ImpactFlags,
  watcher: Watcher = {},
): Promise<Comparison> {
  const { cap, floor, band = USUAL_BAND } = flags;
  if (cap && floor?.gt(cap)) fail("usage", "the floor is above the cap. Lower it", { file: "--floor" });
  const editions = editionsToCompare(manual, flags);
  const listed = watcher.list && (watcher.precision ?? "shown");
  const impact = new Impact({ cap, floor, band, top: Number(flags.top ?? USUAL_TOP), listed });
  const capped = (cap ?? floor) !== undefined;
  const pricer = new Pricer(manual, { editions, check: checkComparable });
  const pass = await passOver(risks, pricer, watcher, async (batch, priced) => {
    impact.add(batch, priced);
    const refusals = new Map([...priced.refusals].map(([row, reasons]) => [row, refusalOf(reasons, editions)]));
    await watcher.list?.(listingOf(batch, priced, refusals, impact, capped));
    return refusals;
  });
  const heading = headingOf(editions, flags);
  const definition = async (): Promise<FilingDefinition | undefined> => {
    if (pass.rated === 0) return undefined;
    const sheets = impact.sheets(by);
    const labels = Object.fromEntries(impact.bands().map((one, i) => [i + 1, bandName(one)]));
    const has = { has_largest: "largest" in sheets, has_extremes: "extremes" in sheets };
    return totalsFiling(manual, {
      name: "impact",
      template: "impact",
      parameters: { editions: heading, refused: pass.refused, capped, ...has, round: flags.round },
      by,
      keys: { band: { title: "Change", labels } },
      sheets,
      sheetKeys: { bands: ["band"], largest: ["rank"], extremes: ["extreme"] },
    });
  };
  return { ...pass, impact, by, heading, definition };
}

function editionsToCompare(manual: Manual, flags: ImpactFlags): Figure[] {
  const names = manual.editions.map(({ name }) => name);
  if (names.length < 2)
    fail("usage", "the manual has no two editions to compare. Add one under editions in manual.yaml");
  const to = chosenEdition(manual, flags.to ?? names.at(-1) ?? "", "--to");
  const earlier = flags.from ?? names[names.indexOf(to) - 1];
  if (earlier === undefined) fail("usage", `no edition comes before ${to}. Name the current one with --from`);
  return [new Figure(chosenEdition(manual, earlier, "--from")), new Figure(to)];
}

function checkComparable({ name, premium, usesEdition, lists }: Calculation): void {
  if (premium && (usesEdition || lists.some((list) => list.calculation?.usesEdition))) return;
  const lack = premium ? "is the same in every edition" : "has no premium to compare";
  fail("usage", `the calculation ${name} ${lack}. Choose another with --calculation`);
}

function refusalOf([before, after]: readonly (string | undefined)[], [from, to]: readonly Figure[]): string {
  if (before === undefined) return `under ${to}, ${after}`;
  return before === after ? before : `under ${from}, ${before}`;
}

function headingOf([from, to]: readonly Figure[], { cap, floor }: ImpactFlags): string {
  const bounds = [floor && `at least ${percent(floor)}`, cap && `at most ${percent(cap)}`]
    .filter(Boolean)
    .join(" and ");
  return `From edition ${from} to edition ${to}.${bounds && ` After the cap, each risk's change is ${bounds}.`}`;
}

function listingOf(
  batch: RiskBatch,
  { premiums }: Priced,
  refusals: ReadonlyMap<number, string>,
  { changes }: Impact,
  capped: boolean,
): Listing {
  const [current, proposed] = [at(premiums, 0), at(premiums, 1)];
  const figures = ["current_premium", "proposed_premium", "change", ...(capped ? ["capped_premium"] : [])];
  const write: Listing["write"] = (row, writer) => {
    const refusal = refusals.size > 0 ? refusals.get(row) : undefined;
    writer.text(batch.id(row));
    if (refusal === undefined) {
      current.write(row, writer);
      proposed.write(row, writer);
      changes.change.whole(row).write(row, writer, changes.places);
      if (capped) changes.capped.whole(row).write(row, writer);
    } else for (const _ of figures) writer.text("");
    writer.text(refusal ?? "");
  };
  return { columns: ["id", ...figures, "error"], size: batch.size, write };
}

function decimalFrom(check: Check): (text: string) => Decimal | undefined {
  return (text) => parseNumber(check(text))?.value;
}
