/** Figures that a view asks for in the formula language: a chart's series, or a selection in a narrative. */
import { collecting } from "../errors.js";
import type { Filing } from "./filing.js";
import { defineExhibit } from "./source/exhibits.js";
import type { SourceNode } from "./source/node.js";
import { Exhibit } from "./tables/exhibit.js";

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
  const { tables, selections, keyNames, keepGoing, pending } = filing;
  const ignore = (): void => {};
  const exhibit = new Exhibit(
    { ...defineExhibit({ kind: "exhibits", name: "aside", node, aliases }), name },
    {
      tables,
      selections,
      keyNames,
      keepGoing,
      pending,
      history: false,
      noteShaping: ignore,
      noteUse: ignore,
      noteFailure: ignore,
    },
  );
  collecting((attempt) => exhibit.compile(attempt));
  return exhibit;
}
