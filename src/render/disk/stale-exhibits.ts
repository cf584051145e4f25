/** Whether a folder of exhibits is what the filing builds now. */
import { existsSync, readFileSync } from "node:fs";
import { extname, join, parse } from "node:path";
import { type Problem, RatemakeError } from "../../base/errors.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { describeKeys } from "../../figures/keys.js";
import type { Filing } from "../../filing/filing.js";
import { parseNumber } from "../../input/number.js";
import { sheetFromText } from "../../input/sheet.js";
import type { Amount } from "../../review/diff/amount.js";
import { compareTables } from "../../review/diff/compare.js";
import { savedTable } from "../../review/diff/saved-table.js";
import { type SnapshotTable, snapshotExhibit } from "../../review/diff/snapshot.js";
import { type OutputFormat, renderFiling } from "../formats.js";
import { plainAmount } from "../review/amounts.js";
import { plainText } from "../words/numbers.js";
import { isFromEarlierRelease, readLedger } from "./ledger.js";

export interface Currency {
  /** One for each cell of a CSV, and each other file, that is out of date. */
  readonly problems: readonly Problem[];
  /** An earlier release wrote some of the files, so only their figures were compared. */
  readonly fromEarlierRelease: boolean;
}

/** The workbook, the report and the PDF are not compared. */
export async function outOfDate(filing: Filing, folder: string): Promise<Currency> {
  const ledger = new Map([...readLedger(folder)].filter(([, { writer }]) => writer === "build"));
  const comparable: OutputFormat[] = ["csv", "md", "svg"];
  const present = comparable.filter((format) => [...ledger.keys()].some((name) => extname(name) === `.${format}`));
  const formats = present.length ? present : comparable.slice(0, 2);
  const files = await renderFiling(filing, { name: "", formats });
  const isCompared = (name: string): boolean => formats.some((format) => extname(name) === `.${format}`);
  const earlier = [...ledger].flatMap(([name, entry]) => (isFromEarlierRelease(entry) && isCompared(name) ? name : []));
  // A README.md that is not in the ledger is the user's own.
  if (ledger.size > 0 && !ledger.has("README.md")) files.delete("README.md");

  const exhibitOf = (name: string): Exhibit | undefined =>
    filing.printedExhibits.find((one) => one.name === parse(name).name);
  const names = new Set([...files.keys(), ...[...ledger.keys()].filter(isCompared)]);
  const problems = [...names].flatMap((name): Problem[] => {
    const [file, fresh, entry] = [join(folder, name), files.get(name), ledger.get(name)];
    const isEarlier = entry ? isFromEarlierRelease(entry) : earlier.length > 0;
    const exhibit = exhibitOf(name);
    if (!existsSync(file)) {
      const isNewKind = isEarlier && !entry;
      return name.startsWith(".") || fresh === undefined || isNewKind
        ? []
        : [{ place: { file }, message: "this file is missing" }];
    }
    const committed = asText(readFileSync(file, "utf8"));
    if (fresh !== undefined && committed === asText(String(fresh))) return [];
    if (isEarlier && exhibit && extname(name) === ".md") return changedOnPage(committed, exhibit, file);
    if (isEarlier && extname(name) !== ".csv") return [];
    if (fresh === undefined) return [{ place: { file }, message: "the filing no longer has this exhibit" }];
    const cells = exhibit && extname(name) === ".csv" ? changedCells(committed, exhibit, file, isEarlier) : undefined;
    if (cells && (cells.length > 0 || isEarlier)) return cells;
    const lines = asText(String(fresh)).split("\n");
    const line = committed.split("\n").findIndex((text, i) => text !== lines[i]) + 1;
    return [{ place: { file, line: line || undefined }, message: "out of date" }];
  });
  return { problems, fromEarlierRelease: earlier.length > 0 };
}

/** A checkout on Windows may have changed the line endings, and `--bom` adds a mark. */
function asText(content: string): string {
  return content.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
}

/** The first figure in the tables of an earlier release's page that the exhibit no longer shows anywhere. */
function changedOnPage(page: string, exhibit: Exhibit, file: string): Problem[] {
  const numberIn = (text: string): string | undefined =>
    parseNumber(text.replaceAll(/[*\\]/g, "").trim())?.value.toString();
  const shown = new Set(
    exhibit.rows.flatMap(({ keys }, row) => [
      ...keys.map(numberIn),
      ...exhibit.printedColumns.map(({ name }) =>
        numberIn(plainText(exhibit.cell(name, row).value, exhibit.format(name, row))),
      ),
    ]),
  );
  for (const [index, line] of page
    .split(/^## Notes/m, 1)
    .join()
    .split("\n")
    .entries()) {
    const cells = line.startsWith("|") ? line.split("|").slice(2) : [];
    const gone = cells.find((cell) => /^[ *]*[-+$]*\d[\d,.]*%?[ *]*$/.test(cell) && !shown.has(numberIn(cell)));
    if (gone)
      return [{ place: { file, line: index + 1 }, message: `out of date: the filing no longer gives ${gone.trim()}` }];
  }
  return [];
}

/** Undefined where the file cannot be read as the exhibit. A file of an earlier release may lack the columns added since. */
function changedCells(committed: string, exhibit: Exhibit, file: string, isEarlier: boolean): Problem[] | undefined {
  const { name, title, keys } = exhibit;
  let saved: SnapshotTable;
  try {
    saved = savedTable(sheetFromText(committed, file, { totals: "keep" }), { name, title, keys, units: {} });
  } catch (error) {
    if (error instanceof RatemakeError) return undefined;
    throw error;
  }
  const { cells, addedRows, removedRows, addedColumns, removedColumns } = compareTables(
    saved,
    snapshotExhibit(exhibit),
  );
  const named = (row: { keys: readonly string[] }): string => describeKeys(keys, row.keys) || "the row";
  const shown = (amount?: Amount): string => plainAmount(amount) ?? "a blank";
  const problem = (message: string, line?: number, column?: string): Problem => ({
    place: { file, line, column },
    message: `out of date: ${message}`,
  });
  return [
    ...cells.map((cell) =>
      problem(
        `${named(cell)} has ${shown(cell.old)}, and the filing now gives ${shown(cell.new)}`,
        cell.oldLine,
        cell.column,
      ),
    ),
    ...addedRows.map((row) => problem(`there is no row for ${named(row)}`)),
    ...removedRows.map((row) => problem(`the filing no longer has ${named(row)}`, row.line)),
    ...(isEarlier ? [] : addedColumns).map((column) => problem(`there is no column ${column}`, 1)),
    ...removedColumns.map((column) => problem("the filing no longer has this column", 1, column)),
  ];
}
