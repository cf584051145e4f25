/** Finds the cells that a command line names: `EXHIBIT.COLUMN`, or a page's label and a line number; then `KEY=VALUE` for some or all of its keys. */
import { at, fail } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { identifierOf, titleOf } from "../../engine/definition.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Table } from "../../engine/tables/table.js";
import { foldKey } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { outlineOf } from "../../filing/pages/outline.js";

export interface CellChoice {
  readonly table: Table;
  readonly column: string;
  /** Never empty. */
  readonly rows: readonly number[];
}

const MOST_VALUES_LISTED = 12;
const CITATION = /^(.+?)(?:[\s,:]+(?:(?:line|column|col\.?)\s*)?\(?|\()(\d{1,4}[a-z]?)\)?$/i;

/** The keys may also stand in brackets, as after `--set`: `summary.change[coverage=BI]`. */
export function chooseCells(filing: Filing, figure: string, words: readonly string[] = []): CellChoice {
  const [, name = "", bracketed] = /^(.*?)(?:\[(.*)\])?$/s.exec(figure.trim()) ?? [];
  const cited = citedColumn(filing, [name, ...words.filter((word) => !word.includes("="))].join(" "));
  const { table, column } = cited ?? namedColumn(filing, name);
  const settings = cited ? words.filter((word) => word.includes("=")) : words;
  table.column(column);

  const wanted = new Map<number, string>();
  for (const setting of [...(bracketed ? [bracketed] : []), ...settings].flatMap(splitSettings)) {
    const [position, value] = readSetting(filing, table, setting);
    if (wanted.has(position)) fail("usage", `${table.keys[position]} is given twice. Give each key once`);
    wanted.set(position, value);
  }
  const rows = table.rows.flatMap(({ keys }, row) => ([...wanted].every(([i, key]) => keys[i] === key) ? row : []));
  if (rows.length === 0) fail("usage", table.missing(table.keys.map((_, i) => wanted.get(i))));
  return { table, column, rows };
}

/** `Page C-2, line (12)`, `C-2 12` or `Exhibit 3 column 4`. Undefined if the text starts with a table's name or has no line. */
function citedColumn(filing: Filing, text: string): Omit<CellChoice, "rows"> | undefined {
  const [table = ""] = text.split(/[.\s]/);
  if (filing.tables.has(identifierOf(table)) && text[table.length] !== " ") return undefined;
  const outline = outlineOf(filing);
  const [, label, line] = CITATION.exec(text) ?? [];
  const page = /\d/.test(text) && !/\)$|\b(line|col)/i.test(text) ? outline.pageLabeled(text) : undefined;
  if (page) {
    const lines = page.exhibits.flatMap((exhibit) =>
      outline.columnsOf(exhibit).map(({ name, title }) => `${outline.numberOf(exhibit, name)} ${title}`),
    );
    fail("usage", `add a line's number after ${page.label}. It has ${lines.join("; ")}`);
  }
  if (!label || !line) return undefined;
  const { exhibit, column } = outline.find(label, line);
  return { table: exhibit, column };
}

function namedColumn(filing: Filing, figure: string): Omit<CellChoice, "rows"> {
  const [, name = "", column] =
    /^([^.[\]]+)(?:\.([^[\]]+))?$/s.exec(figure) ??
    fail("usage", `"${figure}" does not name a figure. Write EXHIBIT.COLUMN, or a page's label and a line number`);
  const table = filing.tables.get(identifierOf(name)) ?? fail("usage", noSuchExhibit(filing, name, column));
  if (column === undefined)
    fail("usage", `name one of its columns, as in ${name}.COLUMN. ${suggest("", table.columnNames())}`);
  if (!table.has(column))
    fail("usage", `${table.name} has no column "${column}". ${suggest(column, table.columnNames())}`);
  return { table, column };
}

export function columnTitle(table: Table, column: string): string {
  const own = table instanceof Exhibit ? table.definition.columns.find(({ name }) => name === column) : undefined;
  return own?.title ?? titleOf(column);
}

/** The one row of a choice. If there are several, the error lists the keys that would tell them apart. */
export function onlyRow(choice: CellChoice): number {
  const { table, column, rows } = choice;
  if (rows.length === 1) return at(rows, 0);
  return fail("usage", `${table.name}.${column} has ${rows.length} figures here. ${keysNeeded(choice, "Pick one")}`);
}

/** `Pick one with coverage (BI, PD) and year (2015, 2016), as in coverage=BI year=2015` */
export function keysNeeded({ table, rows }: CellChoice, request: string): string {
  const open = table.keys.flatMap((key, i) => {
    const values = [...new Set(rows.map((row) => at(at(table.rows, row).keys, i)))];
    return values.length > 1 ? { key, values } : [];
  });
  const listed = open.map(({ key, values }) => {
    const more = values.length > MOST_VALUES_LISTED ? ", ..." : "";
    return `${key} (${values.slice(0, MOST_VALUES_LISTED).join(", ")}${more})`;
  });
  const example = open.map(({ key, values }) => `${key}=${values[0]}`);
  return `${request} with ${listed.join(" and ")}, as in ${example.join(" ")}`;
}

function noSuchExhibit(filing: Filing, name: string, column: string | undefined): string {
  const holder = column === undefined ? filing.exhibits.find((exhibit) => exhibit.has(name)) : undefined;
  if (holder) return `write EXHIBIT.COLUMN. Did you mean "${holder.name}.${name}"?`;
  const names = [...filing.exhibits, ...filing.inputs].map((table) => table.name);
  return `there is no exhibit or input "${name}". ${suggest(name, names)}`;
}

/** `a=1,b=2` is two settings, but a comma within a value is its own. */
function splitSettings(text: string): string[] {
  return text.split(/,(?=\s*\w+\s*=)/);
}

/** The key's position, and its value as the table spells it. The label that readers see will do for a value. */
function readSetting(filing: Filing, table: Table, setting: string): [number, string] {
  const [, key = "", , written = ""] =
    /^\s*(\w+)\s*=\s*(["']?)(.+?)\2\s*$/s.exec(setting) ??
    fail("usage", `write each key as KEY=VALUE, not "${setting}"`);
  const position = table.keys.indexOf(key);
  if (position < 0) fail("usage", `${table.name} has no key "${key}". ${suggest(key, table.keys)}`);
  const values = [...new Set(table.rows.map(({ keys }) => at(keys, position)))];
  const labels = filing.definition.keys.get(key)?.labels;
  const meant = (value: string): boolean =>
    [value, labels?.get(value) ?? value].some((spelling) => foldKey(spelling) === foldKey(written));
  const value = values.includes(written) ? written : values.find(meant);
  if (value !== undefined) return [position, value];
  // The nearest number is no likelier to be meant than any other.
  const hint = suggest(/^[\d.-]+$/.test(written) ? "?".repeat(written.length + 2) : written, values);
  return fail("usage", `${table.name} has no ${key} "${written}". ${hint}`);
}
