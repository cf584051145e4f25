/** The figures that a filing puts first. */
import { fail } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import type { Formula } from "../engine/formula/syntax.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import { foldKey, valueText } from "../figures/value.js";
import type { Filing } from "./filing.js";

/** Some columns and rows of one exhibit. */
export interface Excerpt {
  readonly exhibit: Exhibit;
  readonly columns: readonly string[];
  readonly rows: readonly number[];
}

/** Neighbouring entries that show the same rows of one exhibit make one table. */
export function headlineOf(filing: Filing): Excerpt[] {
  const excerpts: Excerpt[] = [];
  for (const formula of filing.definition.headline) {
    const next = excerptOf(formula, filing);
    const last = excerpts.at(-1);
    if (last?.exhibit === next.exhibit && last.rows.join() === next.rows.join()) {
      excerpts[excerpts.length - 1] = { ...last, columns: [...last.columns, ...next.columns] };
    } else excerpts.push(next);
  }
  return excerpts;
}

/** The cells that a reference such as `summary.change[coverage = "total"]` names. Keys that it does not fix take all their values. */
export function excerptOf({ expression, place }: Formula, filing: Filing): Excerpt {
  const form = 'write exhibit.column, or exhibit.column[key = "value"]';
  if (expression.kind !== "reference" || !expression.table) return fail("filing", form, place);
  const exhibit = filing.exhibit(expression.table, place);
  const { name } = expression;
  if (!exhibit.has(name))
    fail("filing", `${expression.table} has no column "${name}". ${suggest(name, exhibit.columnNames())}`, place);
  const wanted: (string | undefined)[] = exhibit.keys.map(() => undefined);
  for (const pin of expression.pins) {
    if (!exhibit.keys.includes(pin.name))
      fail("filing", `${expression.table} has no key "${pin.name}". ${suggest(pin.name, exhibit.keys)}`, place);
    wanted[exhibit.keys.indexOf(pin.name)] =
      pin.value.kind === "literal" ? valueText(pin.value.value) : fail("filing", form, place);
  }
  const rows = exhibit.rows.flatMap(({ keys }, row) =>
    wanted.every((key, i) => key === undefined || foldKey(key) === foldKey(keys[i] ?? "")) ? row : [],
  );
  if (rows.length === 0) fail("filing", exhibit.missing(wanted), place);
  return { exhibit, columns: [name], rows };
}
