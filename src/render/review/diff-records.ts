/** A diff for a program: every change, as CSV or JSON. Numbers are plain text, so that no digit is lost. */
import { describeKeys } from "../../figures/keys.js";
import type { CellChange, RowChange, TableDiff } from "../../review/diff/compare.js";
import type { Diff } from "../../review/diff/diff.js";
import type { FormulaChange } from "../../review/diff/formula-changes.js";
import type { Statement } from "../../review/diff/statement.js";
import { csvText } from "../text/csv.js";
import { jsonText, keyObject } from "../text/json.js";
import { plainAmount } from "./amounts.js";

const FIELDS = ["kind", "name", "change", "keys", "column", "old", "new", "difference", "note"] as const;
type ChangeRecord = Partial<Record<(typeof FIELDS)[number], string>>;

export function diffCsv({ exhibits, statement }: Diff): string {
  const records = [
    ...exhibits.flatMap((table) => tableRecords(table, "exhibit")),
    ...(statement ? statementRecords(statement) : []),
  ];
  return csvText([FIELDS, ...records.map((record) => FIELDS.map((field) => record[field] ?? ""))]);
}

function statementRecords({ selections, formulas, inputs }: Statement): ChangeRecord[] {
  return [
    ...selections.map(({ name, change, by, keys, old, new: next, difference }) => ({
      kind: "selection",
      name,
      change,
      keys: describeKeys(by, keys),
      ...plainValues({ old: old?.amount, new: next?.amount, difference }),
      note: (next ?? old)?.why,
    })),
    ...formulas.map((formula) => {
      const { exhibit, column, part, old, new: next } = formula;
      return { kind: "formula", name: exhibit, change: changeIn(formula), column, old, new: next, note: part };
    }),
    ...inputs.flatMap((input) => tableRecords(input, "input")),
  ];
}

function changeIn({ old, new: next }: FormulaChange): string {
  return old === undefined ? "added" : next === undefined ? "removed" : "changed";
}

function tableRecords(table: TableDiff, kind: "exhibit" | "input"): ChangeRecord[] {
  const { name, status, keys, oldKeys = keys } = table;
  if (status !== "changed") return status === "same" ? [] : [{ kind, name, change: status }];
  const records: ChangeRecord[] = [
    ...table.cells.map((cell) => ({
      change: kind === "input" ? "restated" : "changed",
      keys: describeKeys(keys, cell.keys),
      column: cell.column,
      ...plainValues(cell),
      note: cell.oldKeys && `was ${describeKeys(keys, cell.oldKeys)}`,
    })),
    ...table.addedRows.map((row) => ({ change: "row added", keys: describeKeys(keys, row.keys) })),
    ...table.removedRows.map((row) => ({ change: "row removed", keys: describeKeys(oldKeys, row.keys) })),
    ...table.addedColumns.map((column) => ({ change: "column added", column })),
    ...table.removedColumns.map((column) => ({ change: "column removed", column })),
  ];
  return records.map((record) => ({ kind, name, ...record }));
}

type Values = Pick<CellChange, "old" | "new" | "difference">;

function plainValues({ old, new: next, difference }: Values): Record<keyof Values, string | undefined> {
  return { old: plainAmount(old), new: plainAmount(next), difference: plainAmount(difference) };
}

export function diffJson({ old, new: next, different, headline, exhibits, statement }: Diff): string {
  return jsonText({
    old,
    new: next,
    different,
    headline: headline?.map(({ table, cell }) => ({ exhibit: table.name, ...cellJson(table, cell) })) ?? [],
    exhibits: exhibits.filter(({ status }) => status !== "same").map(tableJson),
    selections: statement?.selections.map(({ name, change, by, keys, old: was, new: now, difference }) => ({
      name,
      change,
      keys: keyObject(by, keys),
      ...plainValues({ old: was?.amount, new: now?.amount, difference }),
      old_reason: was?.why,
      reason: now?.why,
    })),
    formulas: statement?.formulas.map((formula) => ({ ...formula, change: changeIn(formula) })),
    inputs: statement?.inputs.map((input) => ({ file: input.file, ...tableJson(input) })),
  });
}

function tableJson(table: TableDiff): object {
  const { name, status, keys, oldKeys = keys } = table;
  const rows = (changes: readonly RowChange[], names: readonly string[]): object[] =>
    changes.map((row) => keyObject(names, row.keys));
  return {
    name,
    status,
    keys,
    cells: table.cells.map((cell) => cellJson(table, cell)),
    added_rows: rows(table.addedRows, keys),
    removed_rows: rows(table.removedRows, oldKeys),
    added_columns: table.addedColumns,
    removed_columns: table.removedColumns,
  };
}

function cellJson({ keys }: TableDiff, cell: CellChange): object {
  return {
    keys: keyObject(keys, cell.keys),
    old_keys: cell.oldKeys && keyObject(keys, cell.oldKeys),
    column: cell.column,
    ...plainValues(cell),
    unit: cell.difference?.format.unit,
  };
}
