/** The statement of changes between two filings: in selections, in formulas and in data. */
import { identifierOf } from "../../engine/definition.js";
import type { Input } from "../../engine/tables/input.js";
import { isPrior } from "../../filing/carried-forward.js";
import type { Filing } from "../../filing/filing.js";
import { type InputSource, inputSource } from "../input-source.js";
import { compareTables, loneTable, type TableDiff } from "./compare.js";
import { type FormulaChange, formulaChanges } from "./formula-changes.js";
import { type SelectionChange, selectionChanges } from "./selection-changes.js";
import { snapshotTable } from "./snapshot.js";

/** Changed cells are restated history; added rows are new data. */
export interface InputChange extends TableDiff, InputSource {}

export interface Statement {
  readonly selections: readonly SelectionChange[];
  readonly formulas: readonly FormulaChange[];
  readonly inputs: readonly InputChange[];
  /** The selections that only record last year's, for the pages to show. */
  readonly priors: readonly string[];
}

export function statementOf(old: Filing, next: Filing): Statement {
  return {
    selections: selectionChanges(old, next),
    formulas: formulaChanges(old.definition, next.definition),
    inputs: inputChanges(old, next),
    priors: [old, next].flatMap(({ definition }) => definition.selections.filter(isPrior).map(({ name }) => name)),
  };
}

/** Last year's selections, and the rows and columns that show them, are no change in judgment or in method. */
export function withoutPriors(statement: Statement): Statement {
  const { selections, formulas, priors } = statement;
  const placeOf = ({ exhibit, column, part }: FormulaChange): string =>
    [exhibit, column, /in the row.*/.exec(part)].join();
  const showing = formulas.filter(({ old, new: next }) => !(old && next) && priors.includes(next ?? old ?? ""));
  return {
    ...statement,
    selections: selections.filter(({ name }) => !priors.includes(name)),
    formulas: formulas.filter((formula) => !showing.map(placeOf).includes(placeOf(formula))),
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
    ...inputSource(input),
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
  return { ...compareTables(snapshotTable(old, held(old)), snapshotTable(next, held(next))), ...inputSource(next) };
}
