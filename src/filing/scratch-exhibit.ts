/** Figures that a view asks for in the formula language: a chart's series, or a selection in a narrative. */
import { at, collecting } from "../base/errors.js";
import type { SourceNode } from "../base/source-node.js";
import { Exhibit, type Host } from "../engine/tables/exhibit.js";
import { describeKeys } from "../figures/keys.js";
import type { Filing } from "./filing.js";
import { defineExhibit } from "./source/exhibits.js";

/** Its columns have no names that a user has seen, so messages leave them out. */
class Aside extends Exhibit {
  override describe(_column: string, row: number): string {
    const keys = describeKeys(this.keys, at(this.rows, row).keys);
    return `a figure of ${this.name}${keys && ` for ${keys}`}`;
  }
}

/**
 * An exhibit that can read the filing but is no part of it: it picks no rows for the workbook, uses up no selection
 * and adds no failure. `aliases` are those of the template whose formulas it holds.
 */
export function exhibitAside(
  filing: Filing,
  name: string,
  node: SourceNode,
  aliases: ReadonlyMap<string, string> = new Map(),
): Exhibit {
  const exhibit = new Aside(
    { ...defineExhibit({ kind: "exhibits", name: "aside", node, aliases }), name },
    hostAside(filing),
  );
  collecting((attempt) => exhibit.compile(attempt));
  return exhibit;
}

/** The filing as such an exhibit sees it. */
export function hostAside({ tables, selections, keyNames, keepGoing }: Filing): Host {
  const ignore = (): void => {};
  return {
    tables,
    selections,
    keyNames,
    keepGoing,
    history: false,
    noteShaping: ignore,
    noteUse: ignore,
    noteFailure: ignore,
  };
}
