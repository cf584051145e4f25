/** Whether a folder of exhibits is what the filing builds now. */
import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { parse } from "csv-parse/sync";
import type { Problem } from "../errors.js";
import { describeKeys, joinKeys } from "../figures/keys.js";
import type { Filing } from "../filing/filing.js";
import { readLedger } from "./folder.js";
import { type OutputFormat, renderFiling } from "./formats.js";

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
    const cells =
      extname(name) === ".csv" ? changedCells(committed, fresh, filing.exhibit(name.slice(0, -4)).keys, file) : [];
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

function changedCells(committed: string, fresh: string, keys: readonly string[], file: string): Problem[] {
  const records = (text: string): string[][] =>
    parse(text, { relax_column_count: true, relax_quotes: true, skip_records_with_error: true });
  const [[oldHeader = [], ...oldRows], [header = [], ...rows]] = [records(committed), records(fresh)];
  const id = (row: readonly string[]): string => joinKeys(row.slice(0, keys.length));
  const unmatched = new Map(oldRows.map((row, i) => [id(row), { row, line: i + 2 }]));
  const named = (row: readonly string[]): string => describeKeys(keys, row) || "the row";
  const changed = rows.flatMap((row): Problem[] => {
    const old = unmatched.get(id(row));
    unmatched.delete(id(row));
    if (!old) return [{ place: { file }, message: `out of date: there is no row for ${named(row)}` }];
    return header.flatMap((column, i) => {
      const was = old.row[oldHeader.indexOf(column)] ?? "";
      const message = `out of date: ${named(row)} has ${was || "a blank"}, and the filing now gives ${row[i] || "a blank"}`;
      return was === row[i] ? [] : { place: { file, line: old.line, column }, message };
    });
  });
  const gone = [...unmatched.values()].map(({ row, line }) => ({
    place: { file, line },
    message: `out of date: the filing no longer has ${named(row)}`,
  }));
  return [...changed, ...gone];
}
