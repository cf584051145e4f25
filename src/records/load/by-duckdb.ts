/**
 * The quick way in: DuckDB reads the file itself. Its own casts are too forgiving (they round extra decimals,
 * and take `1_000` and `2016-01-02xx`), so a cell is converted only if it is in one of a few exact forms,
 * each of which the reader takes the same way. Any other cell is NULL, and sends the file row by row instead.
 */
import { periodDayOf } from "../../input/date.js";
import { snakeCase } from "../../input/headers.js";
import type { DecimalMark } from "../../input/options.js";
import type { Field } from "../fields.js";
import { LAST_PLACEHOLDER_YEAR } from "../policies/words.js";
import { isAmong, list, NO_DATE, type RecordsTable } from "../sql.js";
import type { Conventions } from "./conventions.js";
import { type DirectTable, INSTANT_TYPE, textOf } from "./source.js";
import { INSTANT } from "./time-zones.js";

/** Decimals that cost nothing to allow for, and the most that leave a 64-bit number enough whole digits. */
const [FEWEST_PLACES, MOST_NARROW_PLACES] = [4, 6];

/** Parquet's types that need no reading. */
const EXACT_TYPES = /^(?:INTEGER|BIGINT|DECIMAL\(\d+,[0-4]\))$/;
const DATE_TYPES = /^(?:DATE|TIMESTAMP(?:_[MN]?S)?)$/;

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
  [/^\d\d[a-z]{3}\d{4}:\d\d:\d\d:\d\d$/i, "%d%b%Y:%H:%M:%S"],
  [/^\d{8}$/, "%Y%m%d"],
  [/^\d{4}-\d\d$/, "%Y-%m"],
  [/^(?:19|20)\d{4}$/, "%Y%m"],
];
/** The commonest of the reader's ways to write nothing. */
const BLANKS = ["", ".", "NA", "NULL"];

const PRINTED = String.raw`[^\pC\pZ"]`;
/** That the reader would leave `text` just as it is. */
const TIDY_TEXT = `CASE WHEN regexp_full_match(text, '[0-9A-Za-z_-]+') THEN true
  ELSE regexp_full_match(text, '${PRINTED}+( +${PRINTED}+)*') AND NOT regexp_matches(text, '(?i)^(''|#?n/a$)')
    AND text = nfc_normalize(text) END`;

export function directRecords(
  table: DirectTable,
  fields: readonly Field[],
  conventions: Conventions,
  ordered: boolean,
): RecordsTable {
  const places = Math.max(conventions.places, FEWEST_PLACES);
  const amountType = places <= MOST_NARROW_PLACES ? `DECIMAL(18, ${places})` : "DECIMAL(38, 20)";
  const guesses: string[] = [];
  const converted = (field: Field): string => {
    const { name, type, index } = field;
    const [text, stored = "", sample = []] = [textOf(table, index), table.types[index], conventions.samples.get(index)];
    if (type.endsWith("text")) return table.padded ? `trim(${text})` : text;
    const wanted = type === "amount" ? amountType : "DATE";
    if ((type === "amount" ? EXACT_TYPES : DATE_TYPES).test(stored)) return `c${index}::${wanted}`;
    if (stored === INSTANT_TYPE && type !== "amount")
      return conventions.timeZone
        ? `c${index}::DATE`
        : `CASE WHEN epoch_us(c${index}) % 86400000000 = 0 THEN c${index}::DATE END`;
    const matched =
      type === "amount"
        ? amountCell(text, conventions.decimal, places, amountType)
        : dateCell(text, field, conventions);
    const likely = likelyType(field, sample, conventions);
    if (!likely) return matched;
    // A cast that prints back as the very same text has lost nothing, and is quicker than matching a form.
    guesses.push(`try_cast(${text} AS ${likely}) AS guess_${name}`);
    return `CASE WHEN guess_${name}::VARCHAR = ${text} THEN guess_${name}::${wanted} ELSE ${matched} END`;
  };
  const columns = fields.map((field) => {
    const { name, type, index } = field;
    const blank = type === "optional date" ? NO_DATE : type === "amount" && conventions.blankAsZero && "0";
    const isBlank = isAmong(`coalesce(c${index}::VARCHAR, '')`, BLANKS);
    return `${blank ? `CASE WHEN ${isBlank} THEN ${blank} ELSE ${converted(field)} END` : converted(field)} AS ${name}`;
  });
  const read = fields.map(({ name, type }) => {
    if (type === "optional text") return `(${name} = '' OR is_tidy(${name}))`;
    if (type === "text" || type === "amount") return `${name} IS NOT NULL`;
    const real = `${name} BETWEEN DATE '${type === "date" ? 1000 : LAST_PLACEHOLDER_YEAR + 1}-01-01' AND DATE '9999-12-31'`;
    return type === "date" ? real : `(${real} OR ${name} = ${NO_DATE})`;
  });
  return {
    from: `(SELECT ${list(columns, `${table.whole} AS whole`, ordered && "row_number() OVER () AS line")}
      FROM (SELECT ${list("*", guesses)} FROM ${table.from}))`,
    sound: ["whole", ...read].join(" AND "),
    tidy: TIDY_TEXT,
    amountType,
  };
}

/** The type that prints as every cell so far is written, if there is one. */
function likelyType({ type }: Field, sample: readonly string[], { decimal }: Conventions): string | undefined {
  if (type !== "amount")
    return sample.length && sample.every((cell) => /^\d{4}-\d\d-\d\d$/.test(cell)) ? "DATE" : undefined;
  const places = sample[0]?.split(".")[1]?.length ?? 0;
  const form = new RegExp(places ? `^-?\\d+\\.\\d{${places}}$` : "^-?\\d+$");
  const fits = places <= MOST_NARROW_PLACES && (places === 0 || decimal === "point");
  return fits && sample.every((cell) => form.test(cell)) ? `DECIMAL(18, ${places})` : undefined;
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

/** A column whose first rows are blank is expected to be written as the other dates are. */
function dateCell(text: string, { name, header, index }: Field, conventions: Conventions): string {
  const { samples, dateOrders, timeZone } = conventions;
  const sample =
    samples.get(index)?.[0] ?? [...dateOrders.keys()].flatMap((other) => samples.get(other) ?? [])[0] ?? "";
  if (new RegExp(INSTANT).test(sample)) {
    const day = timeZone ? `try_cast(${text} AS TIMESTAMPTZ)::DATE` : `try_cast(${text}[:10] AS DATE)`;
    return `CASE WHEN regexp_full_match(${text}, '${INSTANT}') THEN ${day} END`;
  }
  const order = dateOrders.get(index);
  const shaped = DATE_FORMATS.find(([shape]) => shape.test(sample))?.[1];
  const [first, second] = order === "dmy" ? ["%d", "%m"] : ["%m", "%d"];
  const known = shaped && (order || !shaped.includes("<"));
  const format = known ? shaped.replace("<1>", first).replace("<2>", second) : "%Y-%m-%d";
  const isMonth = !format.includes("%d");
  // The length shuts out 202011, which could be read as 2020-1-1. The first digit shuts out words such as -infinity.
  const length = isMonth || format === "%Y%m%d" ? `= ${sample.length}` : ">= 8";
  const day = `try_strptime(${text}, '${format}')::DATE`;
  const isLast = isMonth && periodDayOf(`${name}_${snakeCase(header)}`) === "last";
  return `CASE WHEN strlen(${text}) ${length} AND ${text} >= '0' AND ${text} < ':' THEN ${isLast ? `last_day(${day})` : day} END`;
}
