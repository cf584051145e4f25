/** Picks that would have no effect, or that were typed for another span of ages than the row that takes them. */
import { at } from "../../base/errors.js";
import { AGE_KEY, ageSpan } from "../../engine/tables/age-span.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import { describeKeys } from "../../figures/keys.js";
import type { Finding } from "./findings.js";

/** The selection or input column that holds the picks. */
interface Picks {
  readonly table: Table;
  readonly column: string;
}

const NO_EFFECT = "matches no row, so it would have no effect";

/** `exhibit` is the one that takes the picks. It must have been computed. */
export function pickProblems(picks: Picks, exhibit: Exhibit): Finding[] {
  const { table } = picks;
  const unmatched = table instanceof Selection ? unmatchedEntries(table) : unmatchedRows(picks, exhibit);
  return [...unmatched, ...wrongSpans(table, exhibit), ...cumulativeFactors(picks)];
}

function unmatchedEntries(selection: Selection): Finding[] {
  return selection.unmatched().map(({ keys, place }) => ({
    level: "error",
    place,
    message: `${selection.name} for ${describeKeys(selection.keys, keys)} ${NO_EFFECT}. ${selection.askedFor()}`,
  }));
}

function unmatchedRows({ table, column }: Picks, exhibit: Exhibit): Finding[] {
  const shared = table.keys.filter((key) => exhibit.keys.includes(key));
  const rowsWith = exhibit.selector(shared.map((key) => exhibit.keys.indexOf(key)));
  const read = table.column(column);
  return table.rows.flatMap(({ keys }, row): Finding[] => {
    const own = shared.map((key) => keys[table.keys.indexOf(key)]);
    if (!read(row).isKnown || rowsWith(own).length > 0) return [];
    const message = `${column} for ${describeKeys(shared, own)} ${NO_EFFECT}. Correct its keys, or remove it`;
    return [{ level: "error", place: table.placeOf(row), message }];
  });
}

/** Factors to ultimate that are taken for link ratios would be multiplied together again. */
function cumulativeFactors({ table, column }: Picks): Finding[] {
  const place = table.keys.includes(AGE_KEY) && table.rows.length > 0 ? table.placeOf(0) : undefined;
  const header = place?.column ?? column;
  if (!place || ageSpan(header) || !/cdf|cumul|(?<![a-z])ult/i.test(header)) return [];
  const message = `"${header}" looks like factors to ultimate, but is taken as link ratios. Give the ratios from each age to the next`;
  return [{ level: "warning", place, message }];
}

/** A key such as 12-24 is matched by its first age alone, so 12-36 or 12-Ult would be taken for it. */
function wrongSpans(table: Table, exhibit: Exhibit): Finding[] {
  const [position, across] = [table.keys.indexOf(AGE_KEY), exhibit.keys.indexOf(AGE_KEY)];
  if (position < 0 || across < 0) return [];
  return table.rows.flatMap(({ keys, open }, row): Finding[] => {
    const span = ageSpan(at(keys, position));
    if (!span) return [];
    const segment = table.keys.filter((key, i) => i !== position && !open?.includes(i) && exhibit.keys.includes(key));
    const select = exhibit.selector(segment.map((key) => exhibit.keys.indexOf(key)));
    const ages = select(segment.map((key) => keys[table.keys.indexOf(key)])).map((one) => Number(one.keys[across]));
    const next = ages.reduce((least, age) => (age > Number(span.from) ? Math.min(least, age) : least), Infinity);
    if (next === Infinity || next === Number(span.to)) return [];
    const message = `${table.name} is given for ${keys[position]}, but the triangle goes from ${span.from} to ${next}. Give each link ratio from one age to the next`;
    return [{ level: "error", place: table.placeOf(row), message }];
  });
}
