/** Reads the manual and the book that a filing names, and gives the filing their figures as ordinary inputs. */
import { isAbsolute, posix, resolve } from "node:path";
import { at, fail, type Place } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import type { InputDefinition } from "../../engine/definition.js";
import type { FilingFiles } from "../../filing/source/files.js";
import type { Rated } from "../../filing/source/rating.js";
import type { Sheet } from "../../input/sheet.js";
import type { Manual } from "../manual/definition.js";
import { isManualFolder, loadManual, MANUAL_FILE } from "../manual/load.js";
import { totalsSheet } from "../segments.js";
import { companionsOf } from "./companions.js";
import { NewEdition } from "./edition.js";
import { NewRates } from "./new-rates.js";
import { readBook } from "./read-book.js";
import { baseRateCells, type Cells, COVERAGE, type KeyedCell, relativityCells } from "./revised-cells.js";
import { cellText } from "./table-rows.js";

export async function readRating(rating: SourceNode, folder: string, files: FilingFiles): Promise<Rated> {
  const { place } = rating;
  const named = rating.follow(["manual"]);
  const { original, companions } = await readManual(named, folder, files);
  const edition = new NewEdition(original, companions, rating);
  const baseRates = baseRateCells(edition, rating.follow(["base_rates"]));
  const relativities = relativityCells(edition, rating.get("relativities"));
  refuseRepeats([baseRates, relativities], place);
  const { rerating, ...findings } = await readBook(rating, files, edition, baseRates);

  const { current, proposed } = edition.editions;
  const { by } = rerating;
  const given = (name: string, title: string, cells: Cells, column: string): InputDefinition =>
    inputOf(name, title, cells.keys, cellsSheet(cells, column, original, named.text), place);
  const hasPlan = relativities.rows.length > 0;
  const inForce = { ...rerating.inForce(), ...findings };
  return {
    inputs: [
      given("current_base_rates", "Current base rates", baseRates, "rate"),
      ...(hasPlan ? [given("current_plan", "Current plan", relativities, "relativity")] : []),
      {
        ...inputOf("book_in_force", "Book in force", by, inForce, place),
        // The manual and the risks go with this input, so that an attribution moves them together.
        derive: (catalog) => new NewRates({ edition, baseRates, relativities, rerating, place }, catalog),
      },
    ],
    defaults: {
      by: rerating.book.coverages.length > 0 ? [COVERAGE] : [],
      rate_keys: baseRates.keys,
      plan_keys: hasPlan ? relativities.keys : [],
      band_start: hasBands(relativities) ? "current_plan.band_start" : [],
      rate_places: baseRates.rows.reduce((most, { places }) => Math.max(most, places), 0),
      segments: by,
      total: Object.fromEntries(by.map((key) => [key, "total"])),
      editions: `From edition ${current} to edition ${proposed}.`,
    },
  };
}

/** Each column is declared, so that the data review and a diff cover it even if no formula reads it. */
function inputOf(name: string, title: string, keys: readonly string[], sheet: Sheet, place?: Place): InputDefinition {
  const types = new Map(sheet.headers.map((column) => [column, keys.includes(column) ? "text" : "number"] as const));
  const options = { ...sheet.options, gaps: "expected" } as const;
  return { name, title, keys, sheet: { ...sheet, options }, types, optional: [], place };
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

function hasBands({ rows }: Cells): boolean {
  return rows.some(({ bandStart }) => bandStart !== undefined);
}

/** A row for each cell, with its line if all are in one file, and else with the line that declares its table. */
function cellsSheet({ keys, rows }: Cells, column: string, { tables, filing }: Manual, folder: string): Sheet {
  const fileOf = ({ cell }: KeyedCell): string | undefined =>
    tables.find(({ input }) => input.name === cell.table.name)?.input.sheet.file;
  const [file = "", ...others] = new Set(rows.map(fileOf));
  const isBanded = hasBands({ keys, rows });
  const records = rows.map((row) => [
    ...row.keys,
    cellText(row.value, { places: row.places, percent: false }),
    ...(isBanded ? [row.bandStart ?? ""] : []),
  ]);
  const sheet = totalsSheet(
    [...keys, column, ...(isBanded ? ["band_start"] : [])],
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
