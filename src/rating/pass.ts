/** What rating and comparing share: their options, one pass over a book, and the filing that works up its totals. */
import { describePlace, type Problem } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Plain } from "../base/source-node.js";
import type { FilingDefinition } from "../engine/definition.js";
import type { Sheet } from "../input/sheet.js";
import { type Given, option } from "../steps/options.js";
import { definitionOf, STEP_OPTIONS } from "../steps/step.js";
import type { RiskBatch } from "./book/batch.js";
import type { Book } from "./book/book.js";
import type { Listing } from "./listing.js";
import type { Manual } from "./manual/definition.js";
import type { Priced, Pricer } from "./pricer.js";
import type { Risk } from "./risk.js";
import { pricedBatches } from "./thread/second-thread.js";

export const BOOK_OPTIONS = {
  calculation: option("<name>", "for every row (default: the book's column, or else the manual's first)"),
  ...STEP_OPTIONS,
  by: { ...STEP_OPTIONS.by, help: "columns of the book to total by, or none (default: territory, if it has one)" },
};
export type BookFlags = Given<typeof BOOK_OPTIONS>;

/** How a caller follows a pass. */
export interface Watcher {
  /** `full` lists figures with all their digits. */
  readonly precision?: "shown" | "full";
  /** Takes each batch's rows, in the order of the book. */
  list?(listing: Listing): void | Promise<void>;
  /** How many risks are done, and what part of the book that is, if it is known. */
  progress?(risks: number, fraction?: number): void;
}

/** What any pass finds. */
export interface Pass {
  /** How many risks were rated, and how many could not be. */
  readonly rated: number;
  readonly refused: number;
  /** The first few refusals, each with its file, line and id. */
  readonly refusals: readonly string[];
  readonly notes: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** A book to be read, or one that is held in memory. */
export type Risks = Pick<Book, "notes" | "warnings"> & {
  readonly fractionRead?: number;
  batches(): AsyncIterable<RiskBatch> | Iterable<RiskBatch>;
};

/** `work` counts a priced batch, and gives the reason for each of its rows that is refused. */
export async function passOver(
  book: Risks,
  pricer: Pricer,
  watcher: Watcher,
  work: (batch: RiskBatch, priced: Priced) => Promise<ReadonlyMap<number, string>>,
): Promise<Pass> {
  let [risks, refused] = [0, 0];
  const refusals: string[] = [];
  const describe = ({ file, line, id }: Risk): string => `${describePlace({ file, line })}: ${id}`;
  for await (const [batch, priced] of pricedBatches(book, pricer)) {
    for (const [row, reason] of await work(batch, priced))
      if (refused++ < LIMITS.problemsListed) refusals.push(`${describe(batch.risk(row))}: ${reason}`);
    risks += batch.size;
    watcher.progress?.(risks, book.fractionRead);
  }
  const warnings = [...pricer.warnings, ...book.warnings];
  return { rated: risks - refused, refused, refusals, notes: book.notes, warnings };
}

interface Totals {
  /** The command's name. */
  readonly name: string;
  readonly template: string;
  readonly parameters: Readonly<Record<string, Plain>>;
  /** The keys that name segments. */
  readonly by: readonly string[];
  /** Wording for keys, as in a filing. */
  readonly keys?: Plain;
  readonly sheets: Readonly<Record<string, Sheet>>;
  /** The keys of each sheet, where they are not those of the segments. */
  readonly sheetKeys: Readonly<Record<string, readonly string[]>>;
}

/** A filing of one template, whose inputs are the totals. */
export function totalsFiling(manual: Manual, totals: Totals): Promise<FilingDefinition> {
  const { name, template, parameters, by, sheets } = totals;
  const inputs = Object.entries(sheets).map(([input, { file, headers }]) => {
    const keys = totals.sheetKeys[input] ?? by;
    const texts = [...keys, "id"].filter((column) => headers.includes(column));
    return [input, { file, keys, types: Object.fromEntries(texts.map((column) => [column, "text"])) }];
  });
  const total = Object.fromEntries(by.map((key) => [key, "total"]));
  const filing = {
    title: manual.filing.title,
    keys: totals.keys,
    inputs: Object.fromEntries(inputs),
    exhibits: { [name]: { use: template, with: { ...parameters, by, total } } },
  };
  return definitionOf({ name, sheets, filing });
}
