/** The statement of changes between two filings: in selections, in formulas and in data. */
import { identifierOf } from "../../engine/definition.js";
import type { Input } from "../../engine/tables/input.js";
import type { Filing } from "../../filing/filing.js";
import { compareTables, loneTable, type TableDiff } from "./compare.js";
import { type FormulaChange, formulaChanges } from "./formula-changes.js";
import { type SelectionChange, selectionChanges } from "./selection-changes.js";
import { snapshotTable } from "./snapshot.js";

/** Changed cells are restated history; added rows are new data. */
export interface InputChange extends TableDiff {
  readonly file: string;
}

export interface Statement {
  readonly selections: readonly SelectionChange[];
  readonly formulas: readonly FormulaChange[];
  readonly inputs: readonly InputChange[];
}

export function statementOf(old: Filing, next: Filing): Statement {
  return {
    selections: selectionChanges(old, next),
    formulas: formulaChanges(old.definition, next.definition),
    inputs: inputChanges(old, next),
  };
}

export function isEmpty({ selections, formulas, inputs }: Statement): boolean {
  return selections.length + formulas.length + inputs.length === 0;
}

function inputChanges(old: Filing, next: Filing): InputChange[] {
  const twin = ({ name }: Input, filing: Filing): Input | undefined =>
    filing.inputs.find((input) => identifierOf(input.name) === identifierOf(name));
  const lone = (input: Input, status: "added" | "removed"): InputChange => ({
    ...loneTable(snapshotTable(input, []), status),
    file: input.shownAs,
  });
  const changed = next.inputs.map((input) => {
    const earlier = twin(input, old);
    return earlier ? compareInputs(earlier, input) : lone(input, "added");
  });
  const removed = old.inputs.flatMap((input) => (twin(input, next) ? [] : lone(input, "removed")));
  return [...changed, ...removed].filter(({ status }) => status !== "same");
}

/** Only columns that one filing or the other uses count, since no other can move a figure. */
function compareInputs(old: Input, next: Input): InputChange {
  const used = [...new Set([...next.table.columns.keys(), ...old.table.columns.keys()])];
  const held = (input: Input): string[] => used.filter((column) => input.has(column));
  return { ...compareTables(snapshotTable(old, held(old)), snapshotTable(next, held(next))), file: next.shownAs };
}
