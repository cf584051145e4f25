/** Adds the figures that fail a tie-out to a list of known differences. What is listed already stays as it is. */
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Comparison, likePrinted } from "../../review/tie-out/comparison.js";
import { FIELDS, UNEXPLAINED } from "../../review/tie-out/known-differences.js";
import { csvText } from "../text/csv.js";

/** Gives the file's path. A list that a spreadsheet has saved in another form is left alone, and a second one is started. */
export function writeDifferences(folder: string, differing: readonly Comparison[]): string {
  const rows = differing.map(({ table, key, column, printed, computed }) => [
    table,
    key,
    column,
    printed,
    likePrinted(computed, printed),
    UNEXPLAINED,
  ]);
  for (let count = 1; ; count++) {
    const file = join(folder, `${count > 1 ? `${count}-` : ""}differences.csv`);
    const text = existsSync(file) ? readFileSync(file, "utf8") : undefined;
    if (text !== undefined && (/^\uFEFF?(.*?)\r?$/m.exec(text)?.[1] !== FIELDS.join() || text.includes("\uFFFD")))
      continue;
    const lead = text === undefined ? csvText([FIELDS]) : text.endsWith("\n") ? "" : "\n";
    appendFileSync(file, lead + csvText(rows));
    return file;
  }
}
