/** How a rate page words a manual's keys, columns, figures and editions. */
import { at } from "../../base/errors.js";
import { titleOf } from "../../engine/definition.js";
import type { Unit } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import { keyValue } from "../../figures/keys.js";
import { foldKey, valueText } from "../../figures/value.js";
import { ANY } from "../../rating/manual/rate-table.js";
import type { Entry } from "../../rating/pages/edition-tables.js";
import { withInitials } from "../../rating/pages/plan.js";
import type { PrintedEdition } from "../../rating/pages/printed-editions.js";
import type { PageTable, RatePages } from "../../rating/pages/rate-pages.js";
import type { RevisedRow } from "../../rating/pages/revision.js";
import { capitalized, lowered } from "../words/english.js";
import { shownText } from "../words/numbers.js";
import { longDate, spelled } from "../words/spelling.js";

export type Words = RatePages["words"];

/** The numbers of such a key or column are names, and take no separators. */
const CODES = /(^|_)(code|class|zone|territory|zip|rule|year|number|id|symbol|group|edition)$|^zip/;
/** A value that says what it is without its key's name. */
const WORD = /^(?!yes$)\p{L}{3}/iu;
const OTHERS = "Any other";

export function headingOf(words: Words, name: string): string {
  return words.get(name)?.title ?? withInitials(titleOf(name));
}

/** A value of a key: `Frame`, `$1,000`, `16 to 20`, `70 and over`. */
export function labelOf(words: Words, { keys }: PageTable, row: RevisedRow, key: number): string {
  const text = (value: string): string => {
    const places = value.split(".")[1]?.length ?? 0;
    return entryText(words, at(keys, key), { value: keyValue(value), format: { places, unit: "number" } });
  };
  const [start, end] = [at(row.keys, key), key === keys.length - 1 ? row.end : undefined];
  if (foldKey(start) === ANY) return OTHERS;
  if (end === undefined || end === start) return text(start);
  return end === "" ? `${text(start)} and over` : `${text(start)} to ${text(end)}`;
}

/** The same where no heading names the key: `Frame`, `Territory 110`. */
export function namedLabelOf(words: Words, table: PageTable, row: RevisedRow, key: number): string {
  const [name, label] = [at(table.keys, key), labelOf(words, table, row, key)];
  if (label === OTHERS) return `${label} ${lowered(headingOf(words, name))}`;
  const speaks = table.rows.every(({ keys }) => WORD.test(at(keys, key)));
  return speaks || words.get(name)?.labels.has(at(row.keys, key)) ? label : `${headingOf(words, name)} ${label}`;
}

export function entryText(words: Words, name: string, { value, format }: Entry): string {
  const { labels, unit } = words.get(name) ?? {};
  const label = labels?.get(valueText(value));
  if (label !== undefined || !isDecimal(value)) return label ?? withInitials(capitalized(spelled(valueText(value))));
  const usual: Unit = format.unit === "number" && CODES.test(name) ? "plain" : format.unit;
  return shownText(value, { unit: unit ?? usual, places: Math.max(format.places, unit === "percent" ? 2 : 0) });
}

export function editionTitle({ name, source }: PrintedEdition): string {
  return source?.textOf("title") ?? name.replaceAll("_", " ");
}

/** `Edition: 2020 filed · Effective July 1, 2020` */
export function editionLine({ edition, effective }: RatePages): string {
  const date = effective ? `Effective ${longDate(effective)}` : "Effective date not stated";
  return edition ? `Edition: ${editionTitle(edition)} · ${date}` : date;
}
