/** Whether a folder of exhibits is what the filing builds now. */
import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { type Problem, RatemakeError } from "../../base/errors.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { describeKeys } from "../../figures/keys.js";
import type { Filing } from "../../filing/filing.js";
import { sheetFromText } from "../../input/sheet.js";
import type { Amount } from "../../review/diff/amount.js";
import { compareTables } from "../../review/diff/compare.js";
import { savedTable } from "../../review/diff/saved-table.js";
import { type SnapshotTable, snapshotExhibit } from "../../review/diff/snapshot.js";
import { type OutputFormat, renderFiling } from "../formats.js";
import { plainAmount } from "../review/amounts.js";
import { readLedger } from "./folder.js";

/** One problem for each cell of a CSV, and each other file, that is out of date. The workbook and the report are not compared. */
export async function outOfDate(filing: Filing, folder: string): Promise<Problem[]> {
  const built = [...readLedger(folder)].flatMap(([name, writer]) => (writer === "build" ? name : []));
  const comparable: OutputFormat[] = ["csv", "md", "svg"];
  const present = comparable.filter((format) => built.some((name) => extname(name) === `.${format}`));
  const formats = present.length ? present : comparable.slice(0, 2);
  const files = await renderFiling(filing, { name: "", formats });

  const problems = [...files].flatMap(([name, content]): Problem[] => {
    const file = join(folder, name);
    if (!existsSync(file)) return name.startsWith(".") ? [] : [{ place: { file }, message: "this file is missing" }];
    // A checkout on Windows may have changed the line endings.
    const committed = readFileSync(file, "utf8").replaceAll("\r\n", "\n");
    const fresh = String(content).replaceAll("\r\n", "\n");
    if (committed === fresh) return [];
    const cells = extname(name) === ".csv" ? changedCells(committed, filing.exhibit(name.slice(0, -4)), file) : [];
    const lines = fresh.split("\n");
    const line = committed.split("\n").findIndex((text, i) => text !== lines[i]) + 1;
    return cells.length ? cells : [{ place: { file, line: line || undefined }, message: "out of date" }];
  });
  const leftOver = built.filter(
    (name) =>
      formats.some((format) => extname(name) === `.${format}`) && !files.has(name) && existsSync(join(folder, name)),
  );
  return [
    ...problems,
    ...leftOver.map((name) => ({
      place: { file: join(folder, name) },
      message: "the filing no longer has this exhibit",
    })),
  ];
}

/** None where the file cannot be read as the exhibit; it is then simply out of date. */
function changedCells(committed: string, exhibit: Exhibit, file: string): Problem[] {
  const { name, title, keys } = exhibit;
  let saved: SnapshotTable;
  try {
    saved = savedTable(sheetFromText(committed, file, { totals: "keep" }), { name, title, keys, units: {} });
  } catch (error) {
    if (error instanceof RatemakeError) return [];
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
    ...addedColumns.map((column) => problem(`there is no column ${column}`, 1)),
    ...removedColumns.map((column) => problem("the filing no longer has this column", 1, column)),
  ];
}
