/** Reads the book that a filing names, and rates it under the edition in force. */
import { existsSync } from "node:fs";
import { at, fail, type Place, type Problem, RatemakeError } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { parseFormula } from "../../engine/formula/parse.js";
import { foldKey } from "../../figures/value.js";
import type { FilingFiles } from "../../filing/source/files.js";
import { readOptions } from "../../filing/source/inputs.js";
import { heldInMemory, openBook } from "../compare-editions.js";
import { noSuchCalculation } from "../manual/load.js";
import type { NewEdition } from "./edition.js";
import { type Coverage, HeldBook, type Premiums } from "./held-book.js";
import { inForceSearches } from "./in-force.js";
import { Rerating } from "./rerating.js";
import { type Cells, COVERAGE, coveragesOf } from "./revised-cells.js";

/** The fields of an input that shape its table. The manual says what a book holds. */
const SHAPING_FIELDS = ["keys", "types", "optional", "numbered", "wide", "add_up", "join"];

export async function readBook(
  rating: SourceNode,
  files: FilingFiles,
  edition: NewEdition,
  baseRates: Cells,
): Promise<{ rerating: Rerating; notes: Problem[]; warnings: Problem[] }> {
  const [named, calculation] = [rating.follow(["book"]), rating.get("calculation")];
  const coverages = coveragesIn(rating.get("coverages"), baseRates);
  const stray = SHAPING_FIELDS.find((field) => named.get(field));
  if (stray) fail("filing", `a book takes no ${stray}, since the manual says what it holds. Remove it`, named.place);
  const file = named.textOf("file") ?? named.text;
  const path = files.admit(file, named.place);
  if (!existsSync(path))
    fail("file", `there is no file ${file}. Its path starts from the filing's folder`, named.place);
  const manual = edition.manual();
  if (calculation && !manual.calculations.has(calculation.text))
    fail("filing", noSuchCalculation(manual, calculation.text), calculation.place);
  // What is said of the book goes into the data review, which must not depend on where the filing's folder is.
  const renamed = ({ message, place }: Problem): Problem => ({
    message: message.replaceAll(path, file),
    place: place?.file === path ? { ...place, file } : place,
  });
  const flags = {
    by: rating.get("by") && rating.textsOf("by"),
    calculation: calculation?.text,
    searches: inForceSearches,
  };
  const { risks, by, batches } = await heldInMemory(openBook(manual, path, flags, readOptions(named))).catch(
    (error) => {
      throw error instanceof RatemakeError ? new RatemakeError(error.code, error.problems.map(renamed)) : error;
    },
  );

  const book = new HeldBook(batches, coverages, file, named.place);
  const current = book.price(manual, edition.editions.current);
  checkCopy(book, current, book.price(manual, edition.editions.proposed), edition, rating.place);
  const rerating = new Rerating(book, current, by);
  const bare = rerating.currentTotals.findIndex((total) => !(total > 0));
  if (bare >= 0) {
    const { name, premium } = coverages[bare] ?? {};
    fail(
      "input",
      `the book has no premium${name ? ` for ${name}` : ""}, so no change can be measured`,
      premium?.place ?? named.place,
    );
  }
  return {
    rerating,
    notes: risks.notes.map(renamed),
    warnings: [...edition.warnings(book.calculations, rating.place), ...risks.warnings.map(renamed)],
  };
}

function coveragesIn(named: SourceNode | undefined, baseRates: Cells): Coverage[] {
  if (!named) return [];
  const names = coveragesOf(baseRates);
  if (names.length === 0) {
    const remedy = "Give their table the key coverage, or name a column for each coverage under base_rates";
    fail("filing", `the base rates are not by coverage. ${remedy}`, named.place);
  }
  for (const [name, { place }] of named.fields)
    if (!names.some((known) => foldKey(known) === foldKey(name)))
      fail("filing", `there are no base rates for ${name}. ${suggest(name, names)}`, place);
  return names.map((name) => {
    const own = [...named.fields].find(([given]) => foldKey(given) === foldKey(name))?.[1];
    if (named.isMap && !own) fail("filing", `${name} has base rates, so give its premium here too`, named.place);
    // One step serves all coverages: it is a group's, or else each row of the book is one coverage.
    const test = `${COVERAGE} = "${name}"`;
    const text = own?.text ?? (named.text.includes(".") ? `${named.text}[${test}]` : `if(${test}, ${named.text}, 0)`);
    // A coverage that a risk lacks has no premium, and adding zero refuses a step that holds no number.
    return { name, premium: parseFormula(`first_known(${text}, 0) + 0`, (own ?? named).place) };
  });
}

/** A step that tests the edition's name would change premiums in a way that no exhibit shows. */
function checkCopy(
  { batches }: HeldBook,
  current: readonly Premiums[],
  copied: readonly Premiums[],
  { editions }: NewEdition,
  place?: Place,
): void {
  for (const [i, batch] of batches.entries()) {
    const [before, after] = [at(current, i).whole, at(copied, i).whole];
    for (let row = 0; row < batch.size; row++) {
      if (before.value(row) === after.value(row) || before.decimal(row).eq(after.decimal(row))) continue;
      const problem = `with no rate changed, ${batch.id(row)} pays ${before.decimal(row)} under ${editions.current} and ${after.decimal(row)} under ${editions.proposed}`;
      const remedy = "Where a step of the manual tests the edition's name, use a selection by edition instead";
      fail("filing", `${problem}. ${remedy}`, place);
    }
  }
}
