/**
 * The quick way in: DuckDB reads the file itself. Its own casts are too forgiving (they round extra decimals,
 * and take `1_000` and `2016-01-02xx`), so a cell is converted only if it is in one of a few exact forms,
 * each of which the reader takes the same way. Any other cell is NULL, and sends the file row by row instead.
 */
import type { DateOrder, DecimalMark } from "../options.js";
import type { Conventions } from "./conventions.js";
import type { Field } from "./fields.js";
import { type DirectTable, textOf } from "./source.js";
import { list, NO_DATE, type RecordsTable } from "./sql.js";

/** Decimals that cost nothing to allow for, and the most that leave a 64-bit number enough whole digits. */
const [FEWEST_PLACES, MOST_NARROW_PLACES] = [4, 6];

/** The shape of a column's first date, and its format. `<1>` and `<2>` are day and month, in the column's order. */
const DATE_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\d{4}\/\d\d?\/\d\d?$/, "%Y/%m/%d"],
  [/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/, "%Y-%m-%d %H:%M:%S"],
  [/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/, "%Y-%m-%dT%H:%M:%S"],
  [/^\d\d?\/\d\d?\/\d{4}$/, "<1>/<2>/%Y"],
  [/^\d\d?\/\d\d?\/\d{4} \d\d?:\d\d$/, "<1>/<2>/%Y %H:%M"],
  [/^\d\d?\.\d\d?\.\d{4}$/, "<1>.<2>.%Y"],
  [/^\d\d?-[a-z]{3}-\d{4}$/i, "%d-%b-%Y"],
  [/^\d\d[a-z]{3}\d{4}$/i, "%d%b%Y"],
  [/^\d{8}$/, "%Y%m%d"],
];

export function directRecords(
  table: DirectTable,
  fields: readonly Field[],
  conventions: Conventions,
  ordered: boolean,
): RecordsTable {
  const places = Math.max(conventions.places, FEWEST_PLACES);
  const amountType = places <= MOST_NARROW_PLACES ? `DECIMAL(18, ${places})` : "DECIMAL(38, 20)";
  const cell = ({ type, index }: Field): string => {
    const [text, stored = ""] = [textOf(table, index), table.types[index]];
    if (type === "text") return textCell(text, table.unicode);
    if (type === "amount") {
      const exact = /^(?:INTEGER|BIGINT|DECIMAL\(\d+,[0-4]\))$/.test(stored);
      const value = exact ? `c${index}::${amountType}` : amountCell(text, conventions.decimal, places, amountType);
      return conventions.blankAsZero ? `CASE WHEN ${isBlank(index, stored)} THEN 0 ELSE ${value} END` : value;
    }
    const date = /^(?:DATE|TIMESTAMP(?:_[MN]?S)?)$/.test(stored)
      ? `c${index}::DATE`
      : dateCell(text, conventions.firstDates.get(index), conventions.dateOrders.get(index));
    return type === "date" ? date : `CASE WHEN ${isBlank(index, stored)} THEN ${NO_DATE} ELSE ${date} END`;
  };
  const columns = list(
    fields.map((field) => `${cell(field)} AS ${field.name}`),
    `${table.whole} AS whole`,
    ordered && "row_number() OVER () AS line",
  );
  const read = fields.map(({ name, type }) => {
    if (type === "text" || type === "amount") return `${name} IS NOT NULL`;
    const real = `${name} BETWEEN DATE '1000-01-01' AND DATE '9999-12-31'`;
    return type === "date" ? real : `(${real} OR ${name} = ${NO_DATE})`;
  });
  return { from: `(SELECT ${columns} FROM ${table.from})`, sound: ["whole", ...read].join(" AND "), amountType };
}

function isBlank(index: number, stored: string): string {
  return stored === "VARCHAR" ? `coalesce(c${index}, '') = ''` : `c${index} IS NULL`;
}

/** Text that the reader would leave as it is, apart from spaces around it. */
function textCell(text: string, unicode: boolean): string {
  const printed = unicode ? String.raw`[^\pC\pZ"]` : "[!#-~]";
  return `CASE WHEN regexp_full_match(${text}, '[0-9A-Za-z_-]+') THEN ${text}
    WHEN regexp_full_match(${text}, '(${printed}| )+') AND NOT regexp_matches(${text}, '(?i)^ *(''|#?n/a *$|$)')
    THEN nfc_normalize(trim(${text})) END`;
}

/** `-1234.5`, and then `$1,234.50` or `(1,234)`. Until the decimal mark is known, only whole numbers. */
function amountCell(text: string, decimal: DecimalMark | undefined, places: number, type: string): string {
  const when = (pattern: string, digits: string): string =>
    `WHEN regexp_full_match(${text}, '${pattern}') THEN ${digits}::${type}`;
  if (!decimal) return `CASE ${when("-?[0-9]+", text)} END`;
  const [mark, thousands] = decimal === "point" ? [".", ","] : [",", "."];
  const fraction = `([${mark}][0-9]{1,${places}})?`;
  const number = `([0-9]+|[1-9][0-9]{0,2}([${thousands}][0-9]{3})+)${fraction}`;
  const formatted = ` *((-?[$]?|[$]-)${number}|([(][$]?|[$][(])${number}[)]) *`;
  const plain = decimal === "point" ? when(`-?[0-9]+${fraction}`, text) : "";
  return `CASE ${plain} ${when(formatted, `translate(${text}, '(${mark}${thousands}$) ', '-.')`)} END`;
}

function dateCell(text: string, firstDate = "", order?: DateOrder): string {
  const shaped = DATE_FORMATS.find(([shape]) => shape.test(firstDate))?.[1];
  const [first, second] = order === "dmy" ? ["%d", "%m"] : ["%m", "%d"];
  const known = shaped && (order || !shaped.includes("<"));
  const format = known ? shaped.replace("<1>", first).replace("<2>", second) : "%Y-%m-%d";
  // The length shuts out 202011, which could be read as 2020-1-1, and the words that DuckDB takes for dates.
  const length = format === "%Y%m%d" ? "= 8" : ">= 8";
  return `CASE WHEN strlen(${text}) ${length} THEN try_strptime(${text}, '${format}')::DATE END`;
}
