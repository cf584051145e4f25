/** Triangles that look like increments, where the filing takes them as cumulative. */
import type { Problem } from "../../base/errors.js";
import { type ExhibitDefinition, identifierOf } from "../../engine/definition.js";
import { descendants } from "../../engine/formula/syntax.js";
import type { Input } from "../../engine/tables/input.js";

/** Amounts that fall with age are as expected in a column that the filing adds up. */
export function fallingAmounts(input: Input, exhibits: readonly ExhibitDefinition[]): Problem[] {
  const warnings = input.triangle?.falling() ?? [];
  if (warnings.length === 0) return [];
  const summed = addedUp(exhibits);
  const isSummed = (header?: string): boolean =>
    input.columnsRead.some((read) => read.header === header && summed.has(`${identifierOf(input.name)}.${read.name}`));
  return warnings.filter(({ place }) => !isSummed(place?.column));
}

/** The columns, as `table.column`, that feed a running total: `running_sum`, or a column named as cumulative that is a sum. */
function addedUp(exhibits: readonly ExhibitDefinition[]): Set<string> {
  const sources = new Map<string, string[]>();
  const found = new Set<string>();
  for (const { name, columns, rows, aliases } of exhibits) {
    const own = [name, ...rows.flatMap(({ from }) => from)];
    const resolved = (table: string): string => aliases.get(identifierOf(table)) ?? identifierOf(table);
    for (const column of columns) {
      if (!column.rule) continue;
      const { text, expression } = column.rule.formula;
      const id = `${identifierOf(name)}.${column.name}`;
      const named = descendants(expression).flatMap((node) =>
        node.kind === "reference"
          ? (node.table ? [node.table] : own).map((one) => `${resolved(one)}.${node.name}`)
          : [],
      );
      sources.set(id, named);
      if (text.includes("running_sum(") || (id.includes("cumul") && /\+|sum\(/.test(text))) found.add(id);
    }
  }
  // A set's loop also visits what is added during it.
  for (const id of found) for (const source of sources.get(id) ?? []) found.add(source);
  return found;
}
