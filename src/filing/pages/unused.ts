/** Which columns a filing does not use. They stay in the CSV, and are left off the pages. */
import { fail } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import type { ColumnDefinition } from "../../engine/definition.js";
import { FUNCTIONS } from "../../engine/functions/index.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { type Decimal, isDecimal } from "../../figures/decimal.js";
import { ZERO } from "../../figures/figure.js";
import { equalValues, Unknown, type Value } from "../../figures/value.js";
import { parseNumber } from "../../input/number.js";

/** What every row of an unused column holds: one number, or the figure of another column. With neither, it is only not shown. */
export interface StandIn {
  readonly value?: Decimal;
  readonly column?: string;
}

/** These only pass a zero on. */
const PASSING = new Set(["first_known", "weighted_mean", "sum_product", "compound"]);

/** `headline` are the exhibit's columns that the filing puts first, which always stay. */
export function unusedColumns(exhibit: Exhibit, headline: readonly string[]): Map<string, StandIn> {
  const unused = new Map<string, StandIn>();
  if (exhibit.rows.length === 0) return unused;
  const columns = exhibit.printedColumns;
  for (const column of columns) {
    const standIn = standInOf(exhibit, column, column === columns.at(-1));
    if (standIn && !headline.includes(column.name) && !unused.has(standIn.column ?? ""))
      unused.set(column.name, standIn);
  }
  return unused.size < columns.length ? unused : new Map();
}

function standInOf(exhibit: Exhibit, column: ColumnDefinition, isLast: boolean): StandIn | undefined {
  const read = exhibit.column(column.name);
  const isAlways = (expected: (row: number) => Value | undefined): boolean =>
    exhibit.rows.every((_, row) => {
      const { value } = read(row);
      if (value instanceof Unknown) return value.kind === "gap";
      if (value === "") return true;
      const other = expected(row);
      return other !== undefined && isDecimal(value) === isDecimal(other) && equalValues(value, other);
    });
  const declared = column.source?.get("unused");
  if (declared?.text === "never") return undefined;
  if (declared?.text === "always") return {};
  if (declared) {
    const value = parseNumber(declared.text)?.value;
    if (value) return isAlways(() => value) ? { value } : undefined;
    const others = exhibit.columnNames().filter((name) => name !== column.name);
    if (!others.includes(declared.text)) {
      const message = `unused takes a number, another column, always or never. ${suggest(declared.text, others)}`;
      fail("filing", message, declared.place);
    }
    return isAlways((row) => exhibit.cell(declared.text, row).value) ? { column: declared.text } : undefined;
  }
  if (column.source?.get("line")) return undefined;
  if (isAlways(() => undefined)) return {};
  return !isFinding(column, isLast) && isAlways(() => ZERO.value) ? { value: ZERO.decimal } : undefined;
}

/** A zero is news where it is worked out as an exhibit's result, as a change, or by a method. */
function isFinding({ rule }: ColumnDefinition, isLast: boolean): boolean {
  const root = rule?.formula.expression;
  if (root?.kind === "literal") return false;
  if (isLast) return true;
  if (root?.kind === "call") return !PASSING.has(root.name) && !FUNCTIONS.get(root.name)?.familiar;
  return root?.kind === "binary" && root.operator === "-" && root.right.kind === "literal";
}
