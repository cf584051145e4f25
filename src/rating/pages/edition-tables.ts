/** A manual's tables and selections as they stand in one edition: the figures that a risk of that edition would get. */
import { at, type Problem, RatemakeError } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { InputDefinition, SelectionDefinition } from "../../engine/definition.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Format } from "../../engine/tables/table.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { joinKeys } from "../../figures/keys.js";
import { foldKey, Unknown, type Value, valueText } from "../../figures/value.js";
import { columnNames, findColumn } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { type ColumnType, readTable } from "../../input/table.js";
import { EDITION, type Manual, type RateTableDefinition } from "../manual/definition.js";
import { ANY, RateTable } from "../manual/rate-table.js";

/** A cell that is not blank. */
export interface Entry {
  readonly value: Value;
  readonly format: Format;
}

export interface EditionRow {
  /** Without the edition. The last is the start of a band, in a table that has bands. */
  readonly keys: readonly string[];
  /** The end of that band, which is empty if it has none. */
  readonly end?: string;
  readonly entries: ReadonlyMap<string, Entry>;
}

export interface EditionTable {
  readonly keys: readonly string[];
  readonly columns: readonly string[];
  readonly scale?: RateTableDefinition["scale"];
  readonly warnings: readonly Problem[];
  /** A manual without editions is asked for none. */
  rowsIn(edition?: string): EditionRow[];
}

export function editionTable(manual: Manual, name: string): EditionTable {
  const table = manual.tables.find(({ input }) => input.name === name);
  if (table) return ofRates(manual, table);
  const named = manual.filing.selections.filter((selection) => selection.name === name);
  return ofSelection(manual, at(named, 0));
}

function ofRates({ editions }: Manual, definition: RateTableDefinition): EditionTable {
  const { input, keys, scale } = definition;
  const types = typesOf(input);
  const table = new RateTable({ ...definition, input: { ...input, types } }, editions, false);
  const end = scale === "band" ? `${keys.at(-1)}_to` : undefined;
  const columns = [...types.keys()].filter((name) => !input.keys.includes(name) && name !== end);
  const readers = columns.map((column) => [column, table.column(column)] as const);
  const position = keys.indexOf(EDITION);
  const known = [ANY, ...editions.map(({ name }) => foldKey(name))];
  const strays = [...table.rows.keys()].filter(
    (row) => !known.includes(foldKey(at(table.rows, row).keys[position] ?? ANY)),
  );
  // A key of that name that never names one of the manual's editions is an ordinary key.
  const dated = position >= 0 && strays.length < table.rows.length;
  const own = <T>(all: readonly T[]): T[] => all.filter((_, i) => !dated || i !== position);

  const rowAt = (row: number): EditionRow => {
    const entries = readers.flatMap(([column, read]) => {
      const { value } = read(row);
      const format = keys.join() === "name" ? typedFormat(input, column, table.placeOf(row).line, value) : undefined;
      return isBlank(value) ? [] : [[column, { value, format: format ?? table.format(column) }] as const];
    });
    const last = end ? table.column(end)(row).value : undefined;
    const until = last === undefined ? last : isBlank(last) ? "" : valueText(last);
    return { keys: own(at(table.rows, row).keys), end: until, entries: new Map(entries) };
  };
  const rowsIn = (edition?: string): EditionRow[] => {
    if (!dated || edition === undefined) return [...table.rows.keys()].map(rowAt);
    const select = table.selector([position]);
    const candidates = new Set([...select([edition]), ...select([ANY])]);
    const applies = (row: number): boolean => table.find(at(table.rows, row).keys.with(position, edition)) === row;
    return [...table.rows.keys()].filter((row) => candidates.has(at(table.rows, row)) && applies(row)).map(rowAt);
  };
  const unprinted = [...groupBy(dated ? strays : [], (row) => at(at(table.rows, row).keys, position))]
    .filter(([name]) => !isHistory(name, editions))
    .map(([name, rows]) => ({
      place: table.placeOf(at(rows, 0)),
      message: `the manual has no edition "${name}", so these rows are on no page. Correct the name, or add the edition`,
    }));
  return { keys: own(keys), columns, scale, warnings: [...table.check(), ...unprinted], rowsIn };
}

/** A table may keep rows that are dated before the manual's first edition. */
function isHistory(name: string, [first]: Manual["editions"]): boolean {
  return (CalendarDate.fromIso(name)?.serial ?? Number.NaN) < (first?.effective?.serial ?? Number.NaN);
}

function isBlank(value: Value): boolean {
  return value instanceof Unknown || value === "";
}

/** A page prints the columns that no formula reads too. One that mixes numbers and words is printed as it was typed. */
function typesOf({ sheet, keys, types }: InputDefinition): Map<string, ColumnType> {
  const typeOf = (name: string): ColumnType => {
    try {
      readTable(sheet, { keys: [], numbered: "_row", columns: { [name]: "auto" } });
      return "auto";
    } catch (error) {
      if (error instanceof RatemakeError) return "text";
      throw error;
    }
  };
  const called = new Map(
    [...Object.keys(sheet.options.columns ?? {}), ...types.keys()].map((name) => [findColumn(sheet, name), name]),
  );
  const keyColumns = keys.map((key) => findColumn(sheet, key));
  const names = columnNames(sheet).flatMap((name, i) =>
    name === "" || keyColumns.includes(i) ? [] : (called.get(i) ?? name),
  );
  return new Map([...names.map((name) => [name, typeOf(name)] as const), ...types]);
}

/** Each row of a table of constants has a unit and places of its own. */
function typedFormat({ sheet }: InputDefinition, column: string, line: number | undefined, value: Value): Format {
  const cell = sheet.rows.find((row) => row.line === line)?.cells[findColumn(sheet, column) ?? -1];
  const typed = parseNumber(cell ?? "", sheet.options.decimal);
  const places = Math.max(typed?.places ?? 0, isDecimal(value) ? value.decimalPlaces() : 0);
  return { places, unit: typed?.percent ? "percent" : "number" };
}

/** A row for each combination of keys that an entry names, with the entry that applies there. */
function ofSelection({ editions }: Manual, definition: SelectionDefinition): EditionTable {
  const selection = new Selection(definition, false);
  const position = editions.length > 0 ? definition.by.indexOf(EDITION) : -1;
  const own = <T>(all: readonly T[]): T[] => all.filter((_, i) => i !== position);
  const rowsIn = (edition = ""): EditionRow[] => {
    const fitting = definition.entries.filter(({ keys }) => foldKey(keys[position] ?? edition) === foldKey(edition));
    const asked = fitting.map(({ keys }) => keys.map((key, i) => (i === position ? edition : (key ?? ANY))));
    return [...new Map(asked.map((keys) => [joinKeys(keys), keys])).values()].map((keys) => {
      const { value, places, percent } = at(definition.entries, selection.find(keys) ?? 0);
      const entry: Entry = { value, format: { places, unit: percent ? "percent" : "number" } };
      return { keys: own(keys), entries: new Map(isBlank(value) ? [] : [["value", entry]]) };
    });
  };
  return { keys: own(definition.by), columns: ["value"], warnings: [], rowsIn };
}
