/** The statement of changes between two filings, for a reader. */

import { groupBy } from "../../base/group.js";
import { describeKeys } from "../../figures/keys.js";
import type { RowChange, TableDiff } from "../../review/diff/compare.js";
import { largestMoves } from "../../review/diff/diff.js";
import type { FormulaChange } from "../../review/diff/formula-changes.js";
import type { SelectionChange } from "../../review/diff/selection-changes.js";
import type { InputChange, Statement } from "../../review/diff/statement.js";
import { counted, firstFew, heading, type ListItem, type Passage, sentence } from "../text/text-blocks.js";
import { amountText, differenceText } from "./amounts.js";

/** Rows are named one by one up to this many, and else by the values that their keys take. */
const FEW_ROWS = 4;
const FEW_VALUES = 6;

/** `most` is the length of each list. Every changed selection is named, however many there are. */
export function statementPassages({ selections, formulas, inputs }: Statement, most: number): Passage[] {
  const section = (title: string, items: readonly ListItem[], limit = Number.POSITIVE_INFINITY): Passage[] => {
    if (items.length === 0) return [];
    const more = items.length > limit ? [sentence(`And ${items.length - limit} more; --all lists them.`)] : [];
    return [heading(title), { kind: "list", items: items.slice(0, limit) }, ...more];
  };
  const unchanged = Object.entries({ selections, formulas, data: inputs }).flatMap(([name, { length }]) =>
    length ? [] : name,
  );
  return [
    ...section("Selections", selectionItems(selections, most)),
    ...section("Formulas", formulas.map(formulaItem), most),
    ...restatedPassages(inputs, most),
    ...section(
      "Data added or removed",
      inputs.flatMap((input) => dataItems(input, most)),
    ),
    ...(unchanged.length ? [sentence(`Unchanged: ${unchanged.join(", ")}.`)] : []),
  ];
}

/** The changes to one selection that share a reason give it once. */
function selectionItems(changes: readonly SelectionChange[], most: number): ListItem[] {
  const groups = groupBy(changes, ({ name, old, new: next }) => JSON.stringify([name, old?.why, next?.why]));
  return [...groups.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const [was, now] = [first.old?.why, first.new?.why];
    const reasons = [
      first.new && `Reason${now && was === now ? ", as before" : ""}: ${now ?? "none given"}`,
      was !== now && was && `Earlier reason: ${was}`,
    ].flatMap((reason) => reason || []);
    const moves = group.map((change) => [describeKeys(change.by, change.keys), selectionMove(change)]);
    const [[keys, move] = []] = moves;
    if (moves.length === 1) return { text: `${first.name}${keys && ` for ${keys}`}: ${move}`, details: reasons };
    const lines = moves.slice(0, most).map(([own, text]) => `${own || "otherwise"}: ${text}`);
    const more = moves.length > most ? [`and ${moves.length - most} more`] : [];
    return { text: first.name, details: [...lines, ...more, ...reasons] };
  });
}

function selectionMove({ change, old, new: next, difference }: SelectionChange): string {
  if (change === "added") return `${next?.text}, newly selected`;
  if (change === "removed") return `${old?.text}, no longer selected`;
  if (change === "reason") return `still ${next?.text}`;
  return `${old?.text} to ${next?.text}${difference ? ` (${differenceText(difference)})` : ""}`;
}

function formulaItem({ exhibit, column, part, old, new: next }: FormulaChange): ListItem {
  const subject = column ? `${exhibit}.${column}` : exhibit;
  if (old === undefined) return { text: `${subject}, ${part} added: ${next}` };
  if (next === undefined) return { text: `${subject}, ${part} removed: ${old}` };
  return { text: `${subject}, ${part}`, details: [`Old: ${old || "none"}`, `New: ${next || "none"}`] };
}

/** The files share the limit between them. */
function restatedPassages(inputs: readonly InputChange[], limit: number): Passage[] {
  const restated = inputs.filter(({ cells }) => cells.length > 0);
  const few = restated.reduce((count, { cells }) => count + cells.length, 0) <= limit;
  const most = few ? limit : Math.ceil(limit / restated.length);
  return restated.flatMap((input) => {
    const left = input.cells.length - most;
    const cells = left > 0 ? largestMoves([input], most).map(({ cell }) => cell) : input.cells;
    const rows = cells.map(({ keys, column, old, new: next, difference, newLine }) => [
      ...keys,
      column,
      amountText(old),
      amountText(next),
      differenceText(difference),
      String(newLine),
    ]);
    const header = [...input.keys, "Column", "Old", "New", "Difference", "Line"];
    return [
      heading(`Restated history: ${input.file}`),
      { kind: "table", header, rows, labels: input.keys.length + 1 },
      ...(left > 0 ? [sentence(`And ${counted(left, "smaller change")}; --all lists them.`)] : []),
    ];
  });
}

function dataItems(input: InputChange, most: number): ListItem[] {
  const changes = input.status === "changed" ? shapeChanges(input, most) : [`input ${input.status}`];
  return changes.map((text) => ({ text: `${input.file}: ${text}` }));
}

/** A line for each kind of row and column that was added or removed. */
export function shapeChanges(table: TableDiff, most: number): string[] {
  const { keys, oldKeys } = table;
  const rows = (changes: readonly RowChange[], names: readonly string[], verb: string): string | [] =>
    changes.length ? `${counted(changes.length, "row")} ${verb}: ${rowsText(changes, names, most)}` : [];
  const columns = (names: readonly string[], verb: string): string | [] =>
    names.length ? `${counted(names.length, "column")} ${verb}: ${firstFew(names, most)}` : [];
  return [
    oldKeys
      ? `the keys were ${oldKeys.join(", ") || "none"} and are ${keys.join(", ") || "none"}, so no row matches`
      : [],
    rows(table.addedRows, keys, "added"),
    rows(table.removedRows, oldKeys ?? keys, "removed"),
    columns(table.addedColumns, "added"),
    columns(table.removedColumns, "removed"),
  ].flat();
}

function rowsText(rows: readonly RowChange[], names: readonly string[], most: number): string {
  if (rows.length <= FEW_ROWS || most === Number.POSITIVE_INFINITY)
    return rows.map(({ keys }) => describeKeys(names, keys) || "the only one").join("; ");
  const valuesOf = (i: number): string[] => [...new Set(rows.map(({ keys }) => keys[i] ?? ""))];
  return names.map((name, i) => `${name} ${firstFew(valuesOf(i), FEW_VALUES)}`).join("; ");
}
