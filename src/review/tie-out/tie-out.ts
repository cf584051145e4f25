/** Ties a filing out to printed figures, and holds its list of known differences to what is found. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Problem } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { identifierOf } from "../../engine/definition.js";
import { joinKeys } from "../../figures/keys.js";
import { Unknown } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { agrees, type Comparison, compareTable, likePrinted, rowNames } from "./comparison.js";
import { type KnownDifference, readKnownDifferences } from "./known-differences.js";
import { PRINTED_FOLDER, printedTables } from "./printed-tables.js";
import { readTolerance } from "./tolerance.js";

export interface TieOut {
  readonly tables: number;
  readonly figures: number;
  readonly matched: number;
  /** How many of the others are not listed as known, and lie within the tolerance. */
  readonly tolerated: number;
  /** How many have no figure in the filing to be compared with. */
  readonly missing: number;
  readonly known: readonly KnownDifference[];
  readonly failures: readonly Problem[];
  /** The figures behind those failures that are differences of value and not yet listed. */
  readonly differing: readonly Comparison[];
  /** How many figures each exhibit has printed. */
  readonly figuresByTable: ReadonlyMap<string, number>;
  /** Doubts about how the files were read. */
  readonly warnings: readonly Problem[];
}

/**
 * `against` is a folder to use instead of the filing's own printed figures. The filing's list of known differences then
 * applies only where that folder prints the same figure, and a list in that folder applies as well.
 */
export async function tieOut(filing: Filing, against?: string, tolerance?: string): Promise<TieOut | undefined> {
  const isTolerated = readTolerance(tolerance);
  const folder = against ?? join(filing.definition.folder, PRINTED_FOLDER);
  const tables = printedTables(filing, against);
  if (tables.length === 0 && !existsSync(folder)) return undefined;

  const [failures, warnings]: [Problem[], Problem[]] = [[], []];
  const compared: Comparison[][] = [];
  for (const { name, fixed, place, isRange, read } of tables) {
    const exhibit = filing.exhibits.find((known) => snakeCase(known.name) === snakeCase(name));
    const stray = [...fixed.keys()].find((key) => !exhibit?.keys.includes(key));
    if (exhibit && stray)
      failures.push({ place, message: `${name} has no key "${stray}". ${suggest(stray, exhibit.keys)}` });
    else if (exhibit) {
      const names = rowNames(exhibit, fixed, filing.definition.keys);
      const sheet = await read(exhibit, names.keys);
      warnings.push(...(sheet.warnings ?? []));
      compared.push(compareTable(exhibit, sheet, names, isRange ? warnings : undefined));
      if (isRange && compared.at(-1)?.length === 0)
        failures.push({ place, message: `this range has no figure of ${name}. Check it and its headers` });
    } else {
      const exhibits = filing.exhibits.map((known) => known.name);
      failures.push({ place, message: `the filing has no exhibit "${name}". ${suggest(name, exhibits)}` });
    }
  }
  const comparisons = compared.flat();
  const printed = new Map(comparisons.map((comparison) => [idOf(comparison), comparison.printed]));
  const own = (await readKnownDifferences(filing.definition.folder)).filter(
    (one) => !against || printed.get(idOf(one)) === one.printed,
  );
  const beside = existsSync(folder) ? await readKnownDifferences(folder) : [];
  const listed = new Map([...own, ...beside].map((difference) => [idOf(difference), difference]));

  const [known, differing]: [KnownDifference[], Comparison[]] = [[], []];
  const figuresByTable = new Map<string, number>();
  let tolerated = 0;
  for (const comparison of comparisons) {
    figuresByTable.set(comparison.table, (figuresByTable.get(comparison.table) ?? 0) + 1);
    const difference = listed.get(idOf(comparison));
    listed.delete(idOf(comparison));
    const failure = judge(comparison, difference);
    if (!failure) known.push(...(difference ? [difference] : []));
    else if (!difference && isTolerated(comparison)) tolerated++;
    else {
      failures.push(failure);
      if (!difference && !(comparison.computed instanceof Unknown)) differing.push(comparison);
    }
  }
  for (const { place, table, key, column } of listed.values()) {
    const message = `${table}.${column} for ${key} is listed as a difference, but no such figure is printed. Correct or remove this line`;
    failures.push({ place, message });
  }
  const matched = comparisons.filter(({ matches }) => matches).length;
  return {
    tables: tables.length,
    figures: comparisons.length,
    matched,
    tolerated,
    missing: comparisons.filter(({ computed }) => computed instanceof Unknown).length,
    known,
    failures,
    differing,
    figuresByTable,
    warnings,
  };
}

function idOf({ table, key, column }: Pick<KnownDifference, "table" | "key" | "column">): string {
  return joinKeys([identifierOf(table), key, column]);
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
