/** Reads the manual and the book that a filing names, and gives the filing their figures as ordinary inputs. */
import { existsSync } from "node:fs";
import { isAbsolute, posix, resolve } from "node:path";
import { at, fail, type Place, type Problem, RatemakeError } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import type { InputDefinition } from "../../engine/definition.js";
import { parseFormula } from "../../engine/formula/parse.js";
import { foldKey } from "../../figures/value.js";
import type { FilingFiles } from "../../filing/source/files.js";
import { readOptions } from "../../filing/source/inputs.js";
import type { Rated } from "../../filing/source/rating.js";
import type { Sheet } from "../../input/sheet.js";
import { heldInMemory, openBook } from "../compare-editions.js";
import type { Manual } from "../manual/definition.js";
import { isManualFolder, loadManual, MANUAL_FILE, noSuchCalculation } from "../manual/load.js";
import { totalsSheet } from "../segments.js";
import { companionsOf } from "./companions.js";
import { NewEdition } from "./edition.js";
import { type Coverage, HeldBook, type Premiums } from "./held-book.js";
import { NewRates } from "./new-rates.js";
import { Rerating } from "./rerating.js";
import { baseRateCells, type Cells, COVERAGE, coveragesOf, type KeyedCell, relativityCells } from "./revised-cells.js";
import { cellText } from "./table-rows.js";

export async function readRating(rating: SourceNode, folder: string, files: FilingFiles): Promise<Rated> {
  const { place } = rating;
  const named = rating.follow(["manual"]);
  const { original, companions } = await readManual(named, folder, files);
  const edition = new NewEdition(original, companions, rating);
  const baseRates = baseRateCells(edition, rating.follow(["base_rates"]));
  const relativities = relativityCells(edition, rating.get("relativities"));
  refuseRepeats([baseRates, relativities], place);
  const coverages = coveragesIn(rating.get("coverages"), baseRates);
  const { rerating, ...findings } = await readBook(rating, files, edition, coverages);

  const { current, proposed } = edition.editions;
  const { by } = rerating;
  const input = (name: string, title: string, keys: readonly string[], sheet: Sheet): InputDefinition => {
    const types = new Map(keys.map((key) => [key, "text"] as const));
    return {
      name,
      title,
      keys,
      sheet: { ...sheet, options: { ...sheet.options, gaps: "expected" } },
      types,
      optional: [],
      place,
    };
  };
  const sheetOf = (cells: Cells, column: string): Sheet => cellsSheet(cells, column, original, named.text);
  const hasPlan = relativities.rows.length > 0;
  return {
    inputs: [
      input("current_base_rates", "Current base rates", baseRates.keys, sheetOf(baseRates, "rate")),
      ...(hasPlan
        ? [input("current_plan", "Current plan", relativities.keys, sheetOf(relativities, "relativity"))]
        : []),
      {
        ...input("book_in_force", "Book in force, added up at current rates", by, {
          ...rerating.inForce(),
          ...findings,
        }),
        types: new Map([...by.map((key) => [key, "text"] as const), ["risks", "number"], ["premium", "number"]]),
        // The manual and the risks go with this input, so that an attribution moves them together.
        derive: (catalog) => new NewRates({ edition, baseRates, relativities, rerating, place }, catalog),
      },
    ],
    defaults: {
      by: coverages.length > 0 ? [COVERAGE] : [],
      rate_keys: baseRates.keys,
      plan_keys: hasPlan ? relativities.keys : [],
      rate_places: baseRates.rows.reduce((most, { places }) => Math.max(most, places), 0),
      segments: by,
      total: Object.fromEntries(by.map((key) => [key, "total"])),
      editions: `From edition ${current} to edition ${proposed}.`,
    },
  };
}

async function readManual(
  { text, place }: SourceNode,
  folder: string,
  files: FilingFiles,
): Promise<{ original: Manual; companions: Map<string, Uint8Array> }> {
  const admit = (file: string, where = place): string => files.admit(fromFiling(text, file), where);
  admit(MANUAL_FILE);
  const path = resolve(folder, text);
  if (!isManualFolder(path))
    fail("file", `there is no ${posix.join(text, MANUAL_FILE)}. Name the manual's folder, from the filing's`, place);
  return { original: await loadManual(path, [], admit), companions: companionsOf(path, admit) };
}

/** The path of one of the manual's files from the filing's folder. */
function fromFiling(manual: string, file: string): string {
  return isAbsolute(file) ? file : posix.join(manual, file);
}

/** A row for each cell, with its line if all are in one file, and else with the line that declares its table. */
function cellsSheet({ keys, rows }: Cells, column: string, { tables, filing }: Manual, folder: string): Sheet {
  const fileOf = ({ cell }: KeyedCell): string | undefined =>
    tables.find(({ input }) => input.name === cell.table.name)?.input.sheet.file;
  const [file = "", ...others] = new Set(rows.map(fileOf));
  const records = rows.map((row) => [...row.keys, cellText(row.value, { places: row.places, percent: false })]);
  const sheet = totalsSheet(
    [...keys, column],
    records,
    fromFiling(folder, others.length > 0 ? `${MANUAL_FILE} (its tables)` : file),
  );
  const lineOf = ({ cell, line }: KeyedCell): number =>
    (others.length > 0 && filing.source.follow(["tables", cell.table.name]).place?.line) || line;
  return { ...sheet, rows: sheet.rows.map(({ cells }, i) => ({ line: lineOf(at(rows, i)), cells })) };
}

function refuseRepeats(lists: readonly Cells[], place?: Place): void {
  const seen = new Set<string>();
  for (const { table, column, row } of new Set(lists.flatMap(({ rows }) => rows.map(({ cell }) => cell)))) {
    const name = `${table.name}.${column}`;
    if (seen.has(`${name} ${row}`)) fail("filing", `rating names ${name} twice. Remove one`, place);
    seen.add(`${name} ${row}`);
  }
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

async function readBook(
  rating: SourceNode,
  files: FilingFiles,
  edition: NewEdition,
  coverages: readonly Coverage[],
): Promise<{ rerating: Rerating; notes: Problem[]; warnings: Problem[] }> {
  const [named, calculation] = [rating.follow(["book"]), rating.get("calculation")];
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
  const flags = { by: rating.get("by") && rating.textsOf("by"), calculation: calculation?.text };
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
  return { rerating, notes: risks.notes.map(renamed), warnings: risks.warnings.map(renamed) };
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
