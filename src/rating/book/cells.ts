/** One cell of a book as a value of its input's type. A cell that does not fit is a fault, which refuses its risk. */

import { suggest } from "../../base/suggest.js";
import type { CalendarDate } from "../../figures/calendar.js";
import { faultValue } from "../../figures/figure.js";
import { truthOf } from "../../figures/logic.js";
import { foldKey, Unknown, type Value } from "../../figures/value.js";
import { isMissing, isMissingText, quoted } from "../../input/cell.js";
import { Refusal, readText, spreadsheetError } from "../../input/column.js";
import { parseDate } from "../../input/date.js";
import { isCode, parseNumber } from "../../input/number.js";
import type { DecimalMark } from "../../input/options.js";
import type { ValueRule } from "../manual/definition.js";

/** How a file writes its numbers, and a column its dates. */
export interface Conventions {
  readonly mark: DecimalMark;
  readDate(text: string): CalendarDate | Unknown | Refusal;
}

export const PLAINLY: Conventions = {
  mark: "point",
  readDate: (text) => parseDate(text) ?? new Refusal(`${quoted(text)} is not a date. Write it as 2016-12-31`),
};

/** Elsewhere this counts as empty, but here an empty cell would take a default. */
const FAILED_LOOKUP = "#N/A";
const ITEM_SEPARATOR = ";";
const FIELD_SEPARATOR = "=";
const DIGIT_TRUTHS = new Map([
  ["1", true],
  ["0", false],
]);

export function notGiven(name: string): Unknown {
  return new Unknown("gap", () => `${name} is not given`);
}

export function readValue(text: string, rule: ValueRule, conventions: Conventions): Value {
  if (text === FAILED_LOOKUP) return faultValue(`${rule.name}: ${text} is a spreadsheet's error. Correct it there`);
  if (rule.type === "text" ? isMissingText(text) : isMissing(text)) return notGiven(rule.name);
  const error = spreadsheetError(text);
  const value = error === undefined ? typed(text, rule, conventions) : new Refusal(error);
  if (value instanceof Refusal) return faultValue(`${rule.name}: ${value.message}`);
  if (!rule.choices || value instanceof Unknown) return value;
  const choice = rule.choices.find((known) => foldKey(known) === foldKey(String(value)));
  if (choice === undefined) return faultValue(`${rule.name} cannot be ${quoted(text)}. ${suggest(text, rule.choices)}`);
  return typeof value === "string" ? choice : value;
}

/** `8810=250000;8742=60000` is two items of two fields each. */
export function readItems(
  text: string,
  name: string,
  fields: readonly ValueRule[],
  conventions: Conventions,
): Value[][] | Unknown {
  const packed = text !== FAILED_LOOKUP && isMissing(text) ? [] : text.replace(/;\s*$/, "").split(ITEM_SEPARATOR);
  const items: Value[][] = [];
  for (const item of packed) {
    const parts = item.split(FIELD_SEPARATOR).map((part) => part.trim());
    if (parts.length !== fields.length) {
      const form = fields.map((field) => field.name).join(FIELD_SEPARATOR);
      return faultValue(`${name}: ${quoted(item)} is not ${form}. Put ${ITEM_SEPARATOR} between the items`);
    }
    const values = fields.map((field, i) => readValue(parts[i] ?? "", field, conventions));
    const unknown = values.find((value) => value instanceof Unknown);
    if (unknown) return faultValue(`item ${items.length + 1} of ${name}: ${unknown.reason()}`);
    items.push(values);
  }
  return items;
}

function typed(text: string, rule: ValueRule, { mark, readDate }: Conventions): Value | Refusal {
  if (rule.type === "text") return readText(text);
  if (rule.type === "date") return readDate(text);
  if (rule.type === "yes/no") {
    const truth = DIGIT_TRUTHS.get(text) ?? truthOf(text);
    return truth instanceof Unknown ? new Refusal(`${quoted(text)} is neither yes nor no`) : truth;
  }
  const number = parseNumber(text, mark)?.value;
  if (rule.type === "any" && (!number || isCode(text))) return readText(text);
  if (!number) return new Refusal(`${quoted(text)} is not a number`);
  if (rule.type === "whole" && !number.isInteger()) return new Refusal(`${quoted(text)} is not a whole number`);
  if (rule.min?.gt(number)) return new Refusal(`${quoted(text)} is below the least allowed, ${rule.min}`);
  if (rule.max?.lt(number)) return new Refusal(`${quoted(text)} is above the most allowed, ${rule.max}`);
  return number;
}
