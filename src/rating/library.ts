/** Rating as the library offers it. Options are named and given as for a step: `{ cap: "10%", by: ["territory"] }`. */
import type { FilingDefinition } from "../engine/definition.js";
import { type BuiltFiling, computeFiling } from "../filing/build.js";
import { readOptions, type Typed } from "../steps/options.js";
import {
  type Comparison,
  compareEditions,
  heldInMemory,
  IMPACT_OPTIONS,
  openBook,
  type SegmentedBook,
} from "./compare-editions.js";
import type { Manual } from "./manual/definition.js";
import { BOOK_OPTIONS, type Watcher } from "./pass.js";
import { RATE_OPTIONS, type RatedBook, rateBook } from "./rate-book.js";

/** The exhibits of the totals, where there are any. */
type Shown<T> = Omit<T, "definition"> & { readonly filing?: BuiltFiling };

/** With `history`, the exhibits can be written as a workbook. */
type Settings = Watcher & { readonly history?: boolean };

export async function rate(
  manual: Manual,
  book: string,
  options: Typed<typeof RATE_OPTIONS> = {},
  settings: Settings = {},
): Promise<Shown<RatedBook>> {
  const { definition, ...rated } = await rateBook(manual, book, readOptions(RATE_OPTIONS, options), settings);
  return { ...rated, filing: computed(definition, settings) };
}

/** `book` is a file, or what `readBook` gave. */
export async function impact(
  manual: Manual,
  book: string | SegmentedBook,
  options: Typed<typeof IMPACT_OPTIONS> = {},
  settings: Settings = {},
): Promise<Shown<Comparison>> {
  const flags = readOptions(IMPACT_OPTIONS, options);
  const opened = typeof book === "string" ? openBook(manual, book, flags) : book;
  const { definition, ...compared } = await compareEditions(manual, opened, flags, settings);
  return { ...compared, filing: computed(await definition(), settings) };
}

/** Reads a book into memory once, for many calls of `impact`. Its segments and its calculation are settled here. */
export async function readBook(
  manual: Manual,
  path: string,
  options: Typed<typeof BOOK_OPTIONS> = {},
): Promise<SegmentedBook> {
  return heldInMemory(openBook(manual, path, readOptions(BOOK_OPTIONS, options)));
}

function computed(definition: FilingDefinition | undefined, { history }: Settings): BuiltFiling | undefined {
  return definition && computeFiling(definition, { history });
}
