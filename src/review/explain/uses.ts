/** The figures that an exhibit's cell draws on directly. */
import { at, RatemakeError } from "../../base/errors.js";
import { descendants, type Expression } from "../../engine/formula/syntax.js";
import type { Figure } from "../../figures/figure.js";
import type { Filing } from "../../filing/filing.js";
import { type Source, sourceOf, sourcesOf } from "./working.js";

export type Cell = Extract<Source, { kind: "cell" }>;

/** Those in its arithmetic, and then those that chose its rows. */
export function usedBy(filing: Filing, cell: Cell): Figure[] {
  return [...new Set([...sourcesOf(cell.of), ...choosers(filing, cell)])];
}

/** Such as `years` in `mean(x, latest = years)` and `age` in `ldf[age_months = age]`. They are in no figure's history. */
function choosers(filing: Filing, { table, column, row }: Cell): Figure[] {
  const exhibit = filing.exhibit(table);
  const { keys, total } = at(exhibit.rows, row);
  const rule = exhibit.rule(column, total);
  if (!rule) return [];
  const choosing = descendants(rule.definition.formula.expression).flatMap(choosingParts).flatMap(descendants);
  return choosing.flatMap((node) => {
    const target = node.kind === "reference" && node.pins.length === 0 ? rule.targets.get(node) : undefined;
    if (target?.kind !== "column" || !target.table.keys.every((key) => exhibit.keys.includes(key))) return [];
    try {
      const found = target.table.find(target.table.keys.map((key) => keys[exhibit.keys.indexOf(key)]));
      const figure = found === undefined ? undefined : target.table.column(target.column)(found);
      return figure?.isKnown && sourceOf(figure) ? figure : [];
    } catch (error) {
      // The cell was computed without it, so it stands in a branch that was not taken.
      if (error instanceof RatemakeError) return [];
      throw error;
    }
  });
}

function choosingParts(node: Expression): Expression[] {
  if (node.kind === "reference") return node.pins.map(({ value }) => value);
  if (node.kind !== "call") return [];
  return node.args.flatMap(({ name = "", value }) => (["latest", "latest_up_to", "where"].includes(name) ? value : []));
}
