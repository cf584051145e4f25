/** `--set`: a selection's value for one run. */
import { fail, type Place } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import type { FilingDefinition, SelectionDefinition, SelectionEntry } from "../engine/definition.js";
import { CalendarDate } from "../figures/calendar.js";
import { isDecimal } from "../figures/decimal.js";
import type { Value } from "../figures/value.js";
import { parseTyped } from "../input/typed.js";

const WHY = "Set on the command line";

/**
 * Applies settings such as `expense_trend=3%` or `severity_trend[coverage=BI]=3%`, in order.
 * Without keys a setting replaces every value of the selection; `a=1,2,3` replaces a list.
 */
export function withOverrides(definition: FilingDefinition, settings: readonly string[]): FilingDefinition {
  return { ...definition, selections: settings.reduce(applySetting, definition.selections) };
}

function applySetting(selections: readonly SelectionDefinition[], setting: string): SelectionDefinition[] {
  const place = { file: `--set ${setting}` };
  const [, name = "", pins, text = ""] =
    /^\s*([\w-]+)\s*(?:\[(.*)\])?\s*=\s*(\S.*?)\s*$/.exec(setting) ??
    fail("usage", "write NAME=VALUE, or NAME[KEY=VALUE,...]=VALUE", place);
  const selection =
    selections.find((candidate) => candidate.name === name) ??
    fail(
      "usage",
      `there is no selection "${name}". ${suggest(
        name,
        selections.map((candidate) => candidate.name),
      )}`,
      place,
    );
  const entry = (keys: SelectionEntry["keys"], written = text): SelectionEntry => {
    const typed = parseTyped(written.trim());
    const kinds = new Set(selection.entries.map(({ value }) => kindOf(value)));
    const [kind] = kinds;
    if (kinds.size === 1 && kind !== "text" && kind !== kindOf(typed.value)) {
      fail("usage", `${name} is a ${kind}, such as ${selection.entries[0]?.text}, and "${written}" is not`, place);
    }
    return { ...typed, keys, text: written.trim(), why: WHY, place };
  };

  let entries: SelectionEntry[];
  if (pins !== undefined)
    entries = [...selection.entries, { ...entry(readPins(pins, selection, place)), overriding: true }];
  else if (selection.isList && text.includes(","))
    entries = text.split(",").map((item, i) => entry([String(i + 1)], item));
  else if (selection.entries.length === 0) entries = [entry(selection.by.map(() => undefined))];
  else entries = selection.entries.map(({ keys, overriding }) => ({ ...entry(keys), overriding }));
  // An entry that a later one replaces outright is no longer part of the filing.
  const kept = entries.filter(
    (old, i) => !entries.slice(i + 1).some((later) => later.overriding && later.keys.join() === old.keys.join()),
  );
  return selections.map((other) => (other === selection ? { ...selection, entries: kept } : other));
}

function readPins(pins: string, { name, by }: SelectionDefinition, place: Place): (string | undefined)[] {
  const given = new Map<string, string>();
  for (const pin of pins.split(",")) {
    const [, key = "", value = ""] =
      /^\s*(\w+)\s*=\s*["']?(.+?)["']?\s*$/.exec(pin) ??
      fail("usage", `write each key as KEY=VALUE, not "${pin}"`, place);
    if (!by.includes(key)) fail("usage", `${name} has no key "${key}". ${suggest(key, by)}`, place);
    if (given.has(key)) fail("usage", `${key} is given twice. Use one --set for each`, place);
    given.set(key, value);
  }
  return by.map((key) => given.get(key));
}

function kindOf(value: Value): string {
  if (isDecimal(value)) return "number";
  return value instanceof CalendarDate ? "date" : "text";
}
