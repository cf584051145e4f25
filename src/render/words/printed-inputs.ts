/** Where a reviewer finds the data that a sum, an average or a look-up runs over. */
import type { Reference } from "../../engine/formula/syntax.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Table } from "../../engine/tables/table.js";
import { valueText } from "../../figures/value.js";
import type { Outline } from "../../filing/pages/outline.js";

/** Of more figures than this, a page says only which file has them. */
const MOST_LISTED = 40;

/** A numbered line that shows the whole of an input's column as it stands. One among `near` comes first. */
export function lineShowing(
  outline: Outline,
  near: readonly Exhibit[],
  input: Table,
  column: string,
): { table: Exhibit; column: string } | undefined {
  for (const exhibit of [...near, ...outline.pages.flatMap(({ exhibits }) => exhibits)]) {
    if (exhibit.keys.length !== input.keys.length || !input.keys.every((key) => exhibit.keys.includes(key))) continue;
    const line = outline.columnsOf(exhibit).find(({ name, rule }) => {
      const root = rule?.formula.expression;
      if (root?.kind !== "reference" || root.pins.length || rule?.round || rule?.when) return false;
      const target = exhibit.rule(name)?.targets.get(root);
      return target?.kind === "column" && target.table === input && target.column === column;
    });
    if (line && exhibit.rows.filter(({ total }) => !total).length === input.rows.length)
      return { table: exhibit, column: line.name };
  }
  return undefined;
}

/** The rows that have the keys which a reference names outright, if they are few enough to print. */
export function rowsToList({ pins }: Reference, input: Table): number[] | undefined {
  const named = pins.flatMap(({ name, value }) =>
    value.kind === "literal" ? { position: input.keys.indexOf(name), key: valueText(value.value) } : [],
  );
  if (named.length === 0 && input.rows.length > MOST_LISTED) return undefined;
  const rows = input.rows.flatMap(({ keys }, row) =>
    named.every(({ position, key }) => keys[position] === key) ? row : [],
  );
  return rows.length <= MOST_LISTED ? rows : undefined;
}
