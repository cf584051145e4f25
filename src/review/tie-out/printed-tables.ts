/** Finds the printed figures: a file for each exhibit in a folder, and the ranges that filing.yaml lists under `printed`. */
import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { at, fail, type Place } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { AGE_KEY, withoutSpan } from "../../engine/tables/age-span.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { FilingFiles } from "../../filing/source/files.js";
import { defineInput, inputFile } from "../../filing/source/inputs.js";
import { findColumn, snakeCase } from "../../input/headers.js";
import { readSheet, type Sheet } from "../../input/sheet.js";
import { longTriangle } from "../../input/triangle.js";
import { isDifferencesFile } from "./known-differences.js";

export const PRINTED_FOLDER = "printed";

export interface PrintedTable {
  /** Of the exhibit, as written. */
  readonly name: string;
  /** The keys that are the same for the whole table, and so have no column in it. */
  readonly fixed: ReadonlyMap<string, string>;
  readonly place?: Place;
  /** A range of an old workbook, which may have columns that the exhibit lacks. */
  readonly isRange: boolean;
  /** `keys` are those of the exhibit that are not fixed. */
  read(exhibit: Exhibit, keys: readonly string[]): Promise<Sheet>;
}

/** `against` is a folder to use in place of the filing's own printed figures. */
export function printedTables({ definition }: Filing, against?: string): PrintedTable[] {
  if (against && !existsSync(against)) fail("usage", `there is no folder ${against}`, { file: "--against" });
  if (against && parse(against).ext.startsWith(".xls"))
    fail("usage", "this takes a folder. To tie out to a workbook, list its ranges under printed in filing.yaml", {
      file: "--against",
    });
  const folder = against ?? join(definition.folder, PRINTED_FOLDER);
  const names = (existsSync(folder) ? readdirSync(folder) : []).filter(
    (name) => /^[^.~].*\.(csv|xls[xmb]?|ods)$/i.test(name) && !isDifferencesFile(name),
  );
  if (against && names.length === 0)
    fail("usage", `${against} has no CSV files. Save one for each exhibit, under the exhibit's name`, {
      file: "--against",
    });
  const files = names.sort().map((name): PrintedTable => {
    const file = join(folder, name);
    return {
      ...subjectOf(parse(name).name, { file }),
      place: { file },
      isRange: false,
      read: () => readSheet(file, { totals: "keep" }, file),
    };
  });
  const ranges = (against ? [] : listedRanges(definition.source)).map(
    ([name, node]): PrintedTable => ({
      ...subjectOf(name, node.place),
      place: node.place,
      isRange: true,
      read: (exhibit, keys) => readRange(exhibit, keys, node, definition.folder),
    }),
  );
  return [...files, ...ranges];
}

/** `EXHIBIT`, or `EXHIBIT[KEY=VALUE,...]` for a part of it. */
function subjectOf(written: string, place?: Place): Pick<PrintedTable, "name" | "fixed"> {
  const [, name = written, settings] = /^(.+?)\s*\[(.*)\]$/.exec(written) ?? [];
  const fixed = settings?.split(",").map((setting): [string, string] => {
    const [, key = "", value = ""] =
      /^\s*(\w+)\s*=\s*(.+?)\s*$/.exec(setting) ??
      fail("filing", `write each key as KEY=VALUE, not "${setting}"`, place);
    return [key, value];
  });
  return { name, fixed: new Map(fixed) };
}

/** Refuses printed figures or known differences that lie outside the filing's folder. */
export function confineTieOut({ definition: { folder, source } }: Filing): void {
  const files = new FilingFiles(folder, true);
  for (const [name, node] of listedRanges(source)) files.admit(inputFile(name, node), node.place);
  for (const name of readdirSync(folder).filter(isDifferencesFile)) files.admit(name);
  if (!existsSync(files.admit(PRINTED_FOLDER))) return;
  for (const name of readdirSync(join(folder, PRINTED_FOLDER))) files.admit(join(PRINTED_FOLDER, name));
}

function listedRanges(root: SourceNode): [string, SourceNode][] {
  return root
    .entriesOf("printed")
    .flatMap(([name, node]) => node.items.map((range): [string, SourceNode] => [name, range]));
}

async function readRange(exhibit: Exhibit, keys: readonly string[], node: SourceNode, folder: string): Promise<Sheet> {
  const implied = SourceNode.of({ keys, totals: "keep" }, node.place);
  // A triangle is made long here, since its ages may be written 12-24.
  const fields = [...implied.fields, ...node.fields].filter(([field]) => field !== "wide");
  const { sheet: read } = await defineInput(exhibit.name, node.withFields(fields), folder);
  const [tab, amounts] = [node.textOf("sheet"), node.textOf("wide")];
  const sheet = { ...read, file: tab ? `${read.file}#${tab}` : read.file };
  const headers = sheet.headers.map((header) => withoutSpan(AGE_KEY, header));
  const long = amounts && longTriangle({ ...sheet, headers }, keys.slice(0, -2), amounts);
  return long || (runsAcross(exhibit, keys, sheet) ? turned(keys, sheet) : sheet);
}

/** The exhibit's column that a header or a line's label stands for: by `columns`, by its name, or by its title. */
export function columnCalled(exhibit: Exhibit, sheet: Sheet, label: string): string | undefined {
  const plain = snakeCase(label.replace(/^\(\w{1,3}\)\s*/, ""));
  const mapped = Object.entries(sheet.options.columns ?? {}).find(
    ([, header]) => snakeCase(header) === snakeCase(label),
  );
  const { columns } = exhibit.definition;
  return (
    mapped?.[0] ??
    (columns.find(({ name }) => name === plain) ?? columns.find(({ title }) => snakeCase(title) === plain))?.name
  );
}

/** An indication is often laid out with a line for each item, and its one key across. */
function runsAcross(exhibit: Exhibit, [key, other]: readonly string[], sheet: Sheet): boolean {
  if (other || (key && findColumn(sheet, key))) return false;
  return sheet.rows.some(({ cells }) => columnCalled(exhibit, sheet, cells[0] ?? "") !== undefined);
}

function turned(keys: readonly string[], sheet: Sheet): Sheet {
  const lines = sheet.rows.filter(({ cells }) => cells[0]);
  const across = sheet.headers.flatMap((header, index) =>
    index > 0 && lines.some(({ cells }) => cells[index]) ? { header, index } : [],
  );
  return {
    ...sheet,
    headers: [...keys, ...lines.map(({ cells }) => at(cells, 0))],
    headerLines: undefined,
    width: undefined,
    units: undefined,
    rows: across.map(({ header, index }) => ({
      line: sheet.headerLine,
      cells: [...keys.map(() => header), ...lines.map(({ cells }) => cells[index] ?? "")],
    })),
  };
}
