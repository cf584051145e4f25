/** Sets each printed figure of a table beside the filing's, at the precision at which it is printed. */
import { at, type Place, type Problem } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import type { FilingDefinition } from "../../engine/definition.js";
import { withoutSpan } from "../../engine/tables/age-span.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { type Decimal, decimalText, isDecimal, roundDecimal } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import { equalValues, foldKey, Unknown, type Value, valueText } from "../../figures/value.js";
import { columnNames, findColumn } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import type { Sheet } from "../../input/sheet.js";
import { readTable } from "../../input/table.js";
import { columnCalled } from "./printed-tables.js";

/** A workbook stores a figure in binary, so its digits beyond these are noise. */
const SIGNIFICANT_DIGITS = 12;

/** One printed figure beside what the filing gives. `table`, `key` and `column` are as a known difference has them. */
export interface Comparison {
  readonly table: string;
  readonly key: string;
  readonly column: string;
  readonly row?: number;
  readonly place: Place;
  readonly cell: string;
  readonly printed: string;
  readonly computed: Value;
  readonly matches: boolean;
  /** How far apart two numbers are, in units of the last printed digit and as a share of the printed one. */
  readonly size?: { readonly units: Decimal; readonly share?: Decimal };
}

/** How the rows of a printed table name those of its exhibit. */
export interface RowNames {
  /** The keys that the table has columns for. */
  readonly keys: readonly string[];
  /** All the exhibit's keys, from the values of those. */
  meant(written: readonly string[]): readonly string[];
}

/** A key may be written as the pages show it: by its label, or an age as 12-24. */
export function rowNames(
  exhibit: Exhibit,
  fixed: ReadonlyMap<string, string>,
  definitions: FilingDefinition["keys"],
): RowNames {
  const keys = exhibit.keys.filter((key) => !fixed.has(key));
  const plain = (key: string, value: string): string =>
    [...(definitions.get(key)?.labels ?? [])].find(([, label]) => foldKey(label) === foldKey(value))?.[0] ??
    withoutSpan(key, value);
  const meant = (written: readonly string[]): readonly string[] => {
    const all = exhibit.keys.map((key) => fixed.get(key) ?? at(written, keys.indexOf(key)));
    return exhibit.find(all) === undefined ? exhibit.keys.map((key, i) => plain(key, at(all, i))) : all;
  };
  return { keys, meant };
}

/** With `passedOver`, a column that the exhibit lacks is noted there, and is no failure. */
export function compareTable(exhibit: Exhibit, sheet: Sheet, names: RowNames, passedOver?: Problem[]): Comparison[] {
  const keyColumns = names.keys.map((key) => findColumn(sheet, key));
  const fields = columnNames(sheet).flatMap((field, i) => {
    if (field === "" || keyColumns.includes(i)) return [];
    const header = sheet.headers[i] ?? field;
    const column = columnCalled(exhibit, sheet, header);
    if (column || !passedOver) return { field, column: column ?? field };
    const message = `"${header}" is not compared, since ${exhibit.name} has no such column. To compare it, name it under columns`;
    passedOver.push({ place: { file: sheet.file }, message });
    return [];
  });
  const asText = readTable(sheet, {
    keys: names.keys,
    columns: Object.fromEntries(fields.map(({ field }) => [field, "text"])),
  });
  return fields.flatMap(({ field, column }) => {
    // Read again as numbers or dates, for the column's decimal mark and date order.
    const typed = readTable(sheet, { keys: names.keys, columns: { [field]: "auto" }, lenient: true }).columns.get(
      field,
    )?.values;
    return asText.rows.flatMap(({ keys: written, line }, i) => {
      const printed = valueText(asText.columns.get(field)?.values[i] ?? "");
      if (printed === "") return [];
      const keys = names.meant(written);
      const row = exhibit.find(keys);
      const computed = computedValue(exhibit, column, keys, row);
      const where = describeKeys(exhibit.keys, keys);
      return {
        table: exhibit.name,
        key: keys.join("/"),
        column,
        row,
        place: { file: sheet.file, line, column: field },
        cell: `${exhibit.name}.${column}${where && ` for ${where}`}`,
        printed,
        computed,
        matches: agrees(computed, printed, typed?.[i]),
        size: sizeOf(computed, printed, typed?.[i]),
      };
    });
  });
}

function computedValue(exhibit: Exhibit, column: string, keys: readonly string[], row?: number): Value {
  if (!exhibit.has(column))
    return new Unknown("gap", () => `there is no such column. ${suggest(column, exhibit.columnNames())}`);
  return row === undefined ? new Unknown("gap", () => exhibit.missing(keys)) : exhibit.cell(column, row).value;
}

/** `read` is the printed text as the reader took it, with the rest of its column to go by. */
export function agrees(computed: Value, printed: string, read?: Value): boolean {
  if (computed instanceof Unknown) return false;
  if (isDecimal(computed)) return sizeOf(computed, printed, read)?.units.isZero() ?? false;
  return equalValues(computed, printed) || (read !== undefined && equalValues(computed, read));
}

function sizeOf(computed: Value, printed: string, read?: Value): Comparison["size"] {
  const readings = [parseNumber(printed, "point"), parseNumber(printed, "comma")];
  const number = (isDecimal(read) && readings.find((reading) => reading?.value.eq(read))) || readings[0];
  if (!number || !isDecimal(computed)) return undefined;
  const { value } = number;
  const places = Math.min(number.places, Math.max(2, SIGNIFICANT_DIGITS - 1 - value.e));
  // Two figures that are rounded short of their last digit could fall on either side of a tie.
  const apart = (
    places < number.places ? roundDecimal(computed.minus(value), places) : roundDecimal(computed, places).minus(value)
  ).abs();
  return { units: apart.times(`1e${places}`), share: value.isZero() ? undefined : apart.div(value.abs()) };
}

/** The computed value, written the way that the printed one is. */
export function likePrinted(computed: Value, printed: string): string {
  const number = parseNumber(printed);
  if (!isDecimal(computed) || !number) return valueText(computed);
  return number.percent
    ? `${decimalText(computed.times(100), number.places - 2)}%`
    : decimalText(computed, number.places);
}
