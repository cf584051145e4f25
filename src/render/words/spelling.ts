/** How a page spells what a file holds: US dates, thousands separators, and words for names. */
import { titleOf } from "../../engine/definition.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { type Format, isPercent, type Table } from "../../engine/tables/table.js";
import { type CalendarDate, MONTH_NAMES } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { keyValue } from "../../figures/keys.js";
import { valueText } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { head, lowered } from "./english.js";
import { shownText } from "./numbers.js";

/** Other keys are codes or periods, which take no separators. */
const AMOUNT_KEY = /limit|amount|deductible|retention|attachment|^above$|^up_to$|losses|premium/;
/** More decimals than this are a by-product of division, and too many for money. */
const MOST_MONEY_PLACES = 4;

/** `July 1, 2020` */
export function longDate({ year, month, day }: CalendarDate): string {
  return `${MONTH_NAMES[month - 1]} ${day}, ${year}`;
}

/** `2020-07-01` is `07/01/2020`, and `in_force` is `in force`. */
export function spelled(text: string): string {
  if (!/.[-_]/.test(text)) return text;
  if (/^[a-z\d]+(_[a-z\d]+)+$/.test(text)) return text.replaceAll("_", " ");
  return text.replace(/\b(\d{4})-(\d\d)-(\d\d)\b/g, "$2/$3/$1");
}

/** A number as it was typed, with separators. Four digits may be a year, and stay as they are. */
export function typedNumber(text: string, least = 5): string {
  return text.replace(/^(-?)([1-9]\d*)(?=\.\d+$|$)/, (all, sign: string, whole: string) =>
    whole.length < least ? all : sign + whole.replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

export function keyTitle(filing: Filing, table: Table, key: string): string {
  const own = table instanceof Exhibit ? table.definition.keyTitles.get(key) : undefined;
  return own ?? filing.definition.keys.get(key)?.title ?? titleOf(key);
}

/** A key's title inside a sentence. */
export function keyWords(filing: Filing, table: Table, key: string): string {
  return lowered(keyTitle(filing, table, key)).replace(/^(age|term|lag) (months|years)$/, "$1 in $2");
}

/** A key's value with the label or unit that the filing gives it. */
export function keyLabel(filing: Filing, key: string, value: string, isTotal = false): string {
  const { labels, unit } = filing.definition.keys.get(key) ?? {};
  const label = labels?.get(value) ?? (isTotal ? titleOf(value) : undefined);
  if (label !== undefined || !unit) return label ?? value;
  const least = isPercent(unit) ? 2 : 0;
  return shownText(keyValue(value), { unit, places: Math.max(least, value.split(".")[1]?.length ?? 0) });
}

/** The same, as a page spells it. */
export function pageKey(filing: Filing, key: string, value: string, isTotal = false): string {
  const label = keyLabel(filing, key, value, isTotal);
  if (label !== value || filing.definition.keys.get(key)?.unit) return label;
  return AMOUNT_KEY.test(key) ? typedNumber(spelled(label), 4) : spelled(label);
}

/** A key's value inside a sentence: `BI`, `territory 19`, `the basic limit`. */
export function keyPhrase(filing: Filing, table: Table, key: string, value: string): string {
  const label = pageKey(filing, key, value);
  const title = head(keyWords(filing, table, key));
  if (filing.definition.keys.get(key)?.labels.has(value) || /^(\p{Lu}.|(19|20)\d\d(\D|$)|\d\d\/\d\d\/)/u.test(label))
    return label;
  if (label.includes(title)) return label;
  return /^\p{Ll}./u.test(label) ? `the ${label} ${title}` : `${title} ${label}`;
}

const moneyColumns = new WeakMap<Table, Map<string, boolean>>();

/** A cell's format on a page. It is the CSV's, except that an amount that nothing rounds shows only its cents. */
export function pageFormat(table: Table, column: string, row: number, format = table.format(column, row)): Format {
  const mayBeMoney = format.places > MOST_MONEY_PLACES && (format.unit === "dollars" || format.unit === "number");
  return mayBeMoney ? moneyFormat(table, column, row, format) : format;
}

function moneyFormat(table: Table, column: string, row: number, format: Format): Format {
  const { unit } = format;
  const { value } = table.column(column)(row);
  // A column may hold small rates among its amounts, and those keep their digits.
  const isBelow = (size: number): boolean => isDecimal(value) && !value.isZero() && value.abs().lt(size);
  if (unit === "dollars") return { unit, places: isBelow(1) ? MOST_MONEY_PLACES : 2 };
  const known = moneyColumns.get(table) ?? new Map<string, boolean>();
  if (!known.has(column)) moneyColumns.set(table, known.set(column, looksLikeMoney(table, column)));
  return known.get(column) && !isBelow(10) ? { unit, places: 2 } : format;
}

/** A column with no unit and no places of its own counts as money if it reaches the hundreds. */
function looksLikeMoney(table: Table, column: string): boolean {
  const rule = table instanceof Exhibit ? table.rule(column)?.definition : undefined;
  if (!rule || rule.show || rule.round) return false;
  const read = table.column(column);
  return table.rows.some((_, row) => {
    const { value } = read(row);
    return isDecimal(value) && value.abs().gte(100);
  });
}

/** A cell with its unit. Dates and words are as the CSV has them. */
export function cellText(table: Table, column: string, row: number): string {
  const { value } = table instanceof Exhibit ? table.cell(column, row) : table.column(column)(row);
  return isDecimal(value) ? shownText(value, pageFormat(table, column, row)) : valueText(value);
}
