/** Ties a filing out to printed figures: one CSV for each exhibit, each figure compared at the precision at which it is printed. */
import { existsSync, readdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fail, type Place, type Problem } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { identifierOf } from "../../engine/definition.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { decimalText, isDecimal, roundDecimal } from "../../figures/decimal.js";
import { describeKeys, joinKeys } from "../../figures/keys.js";
import { equalValues, Unknown, type Value, valueText } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { FilingFiles } from "../../filing/source/files.js";
import { columnNames, findColumn, snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { readSheet, type Sheet } from "../../input/sheet.js";
import { readTable } from "../../input/table.js";
import { isDifferencesFile, type KnownDifference, readKnownDifferences } from "./known-differences.js";

export interface TieOut {
  readonly tables: number;
  readonly figures: number;
  readonly matched: number;
  readonly known: readonly KnownDifference[];
  readonly failures: readonly Problem[];
  /** Doubts about how the files were decoded. */
  readonly warnings: readonly Problem[];
}

/** One printed figure beside what the filing gives. */
interface Comparison {
  readonly id: string;
  readonly place: Place;
  readonly cell: string;
  readonly printed: string;
  readonly computed: Value;
  readonly matches: boolean;
}

export const PRINTED_FOLDER = "printed";

/**
 * `against` is a folder to use instead of the filing's `printed/`. The filing's list of known differences then
 * applies only where that folder prints the same figure, and a list in that folder applies as well.
 */
export async function tieOut(filing: Filing, against?: string): Promise<TieOut | undefined> {
  const folder = against ?? join(filing.definition.folder, PRINTED_FOLDER);
  if (!existsSync(folder))
    return against ? fail("usage", `there is no folder ${against}`, { file: "--against" }) : undefined;
  const names = readdirSync(folder)
    .filter((name) => /^[^.~].*\.(csv|xlsx)$/i.test(name) && !isDifferencesFile(name))
    .sort();
  if (against && names.length === 0)
    fail("usage", `${against} has no CSV files. Save one for each exhibit, under the exhibit's name`, {
      file: "--against",
    });

  const failures: Problem[] = [];
  const warnings: Problem[] = [];
  const compared: Comparison[][] = [];
  for (const name of names) {
    const [file, table] = [join(folder, name), basename(name, extname(name))];
    const exhibit = filing.exhibits.find((known) => snakeCase(known.name) === snakeCase(table));
    if (exhibit) {
      const sheet = await readSheet(file, { totals: "keep" }, file);
      warnings.push(...(sheet.warnings ?? []));
      compared.push(compareTable(exhibit, sheet));
    } else {
      const exhibits = filing.exhibits.map((known) => known.name);
      failures.push({ place: { file }, message: `the filing has no exhibit "${table}". ${suggest(table, exhibits)}` });
    }
  }
  const comparisons = compared.flat();
  const printed = new Map(comparisons.map((comparison) => [comparison.id, comparison.printed]));
  const own = (await readKnownDifferences(filing.definition.folder)).filter(
    (listed) => !against || printed.get(idOf(listed)) === listed.printed,
  );
  const listed = new Map(
    [...own, ...(await readKnownDifferences(folder))].map((difference) => [idOf(difference), difference]),
  );

  const known: KnownDifference[] = [];
  for (const comparison of comparisons) {
    const difference = listed.get(comparison.id);
    listed.delete(comparison.id);
    const failure = judge(comparison, difference);
    if (failure) failures.push(failure);
    else if (difference) known.push(difference);
  }
  for (const { place, table, key, column } of listed.values()) {
    failures.push({
      place,
      message: `${table}.${column} for ${key} is listed as a difference, but no such figure is printed. Correct or remove this line`,
    });
  }
  return {
    tables: names.length,
    figures: comparisons.length,
    matched: comparisons.filter(({ matches }) => matches).length,
    known,
    failures,
    warnings,
  };
}

function idOf({ table, key, column }: Pick<KnownDifference, "table" | "key" | "column">): string {
  return joinKeys([identifierOf(table), key, column]);
}

function compareTable(exhibit: Exhibit, sheet: Sheet): Comparison[] {
  const keyColumns = exhibit.keys.map((key) => findColumn(sheet, key));
  const columns = columnNames(sheet).filter((name, i) => name !== "" && !keyColumns.includes(i));
  const asText = readTable(sheet, {
    keys: exhibit.keys,
    columns: Object.fromEntries(columns.map((column) => [column, "text"])),
  });
  return columns.flatMap((column) => {
    // Read again as numbers or dates, for the column's decimal mark and date order.
    const typed = readTable(sheet, { keys: exhibit.keys, columns: { [column]: "auto" }, lenient: true }).columns.get(
      column,
    )?.values;
    return asText.rows.flatMap(({ keys, line }, i) => {
      const printed = valueText(asText.columns.get(column)?.values[i] ?? "");
      if (printed === "") return [];
      const computed = computedValue(exhibit, column, keys);
      const where = describeKeys(exhibit.keys, keys);
      return {
        id: idOf({ table: exhibit.name, key: keys.join("/"), column }),
        place: { file: sheet.file, line, column },
        cell: `${exhibit.name}.${column}${where && ` for ${where}`}`,
        printed,
        computed,
        matches: agrees(computed, printed, typed?.[i]),
      };
    });
  });
}

function computedValue(exhibit: Exhibit, column: string, keys: readonly string[]): Value {
  if (!exhibit.has(column))
    return new Unknown("gap", () => `there is no such column. ${suggest(column, exhibit.columnNames())}`);
  const row = exhibit.find(keys);
  return row === undefined ? new Unknown("gap", () => exhibit.missing(keys)) : exhibit.cell(column, row).value;
}

/** `read` is the printed text as the reader took it, with the rest of its column to go by. */
function agrees(computed: Value, printed: string, read?: Value): boolean {
  if (computed instanceof Unknown) return false;
  if (!isDecimal(computed))
    return equalValues(computed, printed) || (read !== undefined && equalValues(computed, read));
  const readings = [parseNumber(printed, "point"), parseNumber(printed, "comma")];
  const number = (isDecimal(read) && readings.find((reading) => reading?.value.eq(read))) || readings[0];
  return number !== undefined && roundDecimal(computed, number.places).eq(number.value);
}

/** The computed value, written the way that the printed one is. */
function likePrinted(computed: Value, printed: string): string {
  const number = parseNumber(printed);
  if (!isDecimal(computed) || !number) return valueText(computed);
  return number.percent
    ? `${decimalText(computed.times(100), number.places - 2)}%`
    : decimalText(computed, number.places);
}

function judge({ place, cell, printed, computed, matches }: Comparison, listed?: KnownDifference): Problem | undefined {
  if (computed instanceof Unknown)
    return { place, message: `${cell} is printed as ${printed}, but is missing from the filing: ${computed.reason()}` };
  const found = `${cell} is printed as ${printed}, and the filing gives ${likePrinted(computed, printed)}`;
  if (!listed) return matches ? undefined : { place, message: found };
  if (matches)
    return {
      place: listed.place,
      message: `${cell} is listed as a difference, but now matches at ${printed}. Remove this line`,
    };
  const same = agrees(parseNumber(printed)?.value ?? printed, listed.printed) && agrees(computed, listed.recomputed);
  return same
    ? undefined
    : {
        place: listed.place,
        message: `${found}, but the difference is listed as ${listed.printed} against ${listed.recomputed}`,
      };
}

/** Refuses a file of printed figures or known differences that is a link to somewhere outside the filing's folder. */
export function confineTieOut(folder: string): void {
  const files = new FilingFiles(folder, true);
  for (const name of readdirSync(folder).filter(isDifferencesFile)) files.admit(name);
  if (!existsSync(files.admit(PRINTED_FOLDER))) return;
  for (const name of readdirSync(join(folder, PRINTED_FOLDER))) files.admit(join(PRINTED_FOLDER, name));
}
