/** Selections that would have no effect, or that look like a slip. */
import { fail, type Problem } from "../../base/errors.js";
import { nearest, suggest } from "../../base/suggest.js";
import type { SelectionEntry } from "../../engine/definition.js";
import { AGE_KEY } from "../../engine/tables/age-span.js";
import type { Selection } from "../../engine/tables/selection.js";
import { isDecimal } from "../../figures/decimal.js";
import { foldKey } from "../../figures/value.js";
import type { Filing } from "../filing.js";
import { adviceOn } from "./found.js";

/** Names that say that the value is a yearly rate of change. */
const RATE_OF_CHANGE = /(^|_)(trend|change)$/;

/** Selections that are hardly ever above zero and yet below these percentages. */
const LEAST_PERCENT: readonly (readonly [RegExp, number])[] = [
  [/(^|_)trend$|^profit$/, 0.1],
  [/^(fixed_expense|ulae_ratio)$/, 0.2],
];

/** Returns warnings. Throws where a key that no formula has asked for is surely a mistake. */
export function selectionProblems(filing: Filing): Problem[] {
  const known = new Map<string, Map<string, string>>();
  const valuesOf = (key: string): Map<string, string> => {
    const values = known.get(key) ?? keyValues(filing, key);
    known.set(key, values);
    return values;
  };
  return [...filing.selections.values()].flatMap((selection) => {
    const { name, entries } = selection.definition;
    if (filing.usedSelections.has(selection)) refuseIdleList(selection, valuesOf);
    return [
      ...unused(selection, filing),
      ...selection.unmatched().flatMap((entry) => strayKeys(selection, entry, valuesOf)),
      ...entries.flatMap((entry) => suspectRate(name, entry)),
      ...entries.flatMap((entry) => suspectFraction(name, entry)).slice(0, 1),
    ];
  });
}

/** The unused selections that are named much like one that a template looked for. */
export function misnamedSelections(filing: Filing): Problem[] {
  const alike = [...filing.selections.values()].filter(({ name }) => adviceOn(name, filing));
  return alike.flatMap((selection) => unused(selection, filing));
}

function unused(selection: Selection, filing: Filing): Problem[] {
  if (filing.usedSelections.has(selection)) return [];
  const { name, place } = selection.definition;
  return [{ place, message: `no formula uses the selection ${name}${adviceOn(name, filing)}` }];
}

/** The values that a key takes in the inputs and exhibits, by their folded spelling. */
function keyValues(filing: Filing, key: string): Map<string, string> {
  const values = new Set<string>();
  for (const table of [...filing.inputs, ...filing.exhibits]) {
    const position = table.keys.indexOf(key);
    if (position >= 0) for (const row of table.rows) values.add(row.keys[position] ?? "");
  }
  return new Map([...values].map((value) => [foldKey(value), value]));
}

/** A list of which no item is taken leaves every row at its default. One that is taken in part draws only a warning. */
function refuseIdleList(selection: Selection, valuesOf: (key: string) => Map<string, string>): void {
  const { name, isList, entries } = selection.definition;
  const key = selection.keys.at(-1);
  if (!isList || key === undefined) return;
  const [items, unmatched] = [entries.filter(({ keys }) => keys.at(-1) !== undefined), selection.unmatched()];
  if (items.length < 2 || !items.every((item) => unmatched.includes(item))) return;
  const values = valuesOf(key);
  if (values.size === 0 || items.some(({ keys }) => values.has(keys.at(-1) ?? ""))) return;
  fail(
    "filing",
    `${name} is a list, so it is keyed 1, 2, 3, but no ${key} is 1. Write "by: recency" for the latest first, or give each ${key} its value`,
    items[0]?.place,
  );
}

function strayKeys(
  selection: Selection,
  entry: SelectionEntry,
  valuesOf: (key: string) => Map<string, string>,
): Problem[] {
  return selection.keys.flatMap((name, position) => {
    const key = entry.keys[position];
    if (key === undefined) return [];
    const written = selection.definition.entries.flatMap(({ keys, overriding }) =>
      overriding ? [] : (keys[position] ?? []),
    );
    if (entry.overriding && written.some((other) => foldKey(other) === foldKey(key))) return [];
    const values = valuesOf(name);
    if (values.has(foldKey(key)) || (values.size === 0 && !entry.overriding)) return [];
    const candidates = [...values.values(), ...(entry.overriding ? written : [])];
    const message = `${selection.name} is given for ${name}=${key}, which no table has. ${suggest(key, candidates)}`;
    const misspelt =
      !/\d/.test(key) &&
      nearest(
        key,
        candidates.filter((other) => !written.includes(other)),
      ) !== undefined;
    // What is typed after a flag has no line, and was meant for this very run. An age is left to the check of picks, which lists the ages.
    const isFlag = entry.overriding || (entry.place.line === undefined && name !== AGE_KEY);
    return isFlag || misspelt ? fail("filing", message, entry.place) : { place: entry.place, message };
  });
}

function suspectRate(name: string, { value, percent, text, place }: SelectionEntry): Problem[] {
  if (!RATE_OF_CHANGE.test(name) || percent || !isDecimal(value) || value.abs().lt(1)) return [];
  return [
    { place, message: `${name} is ${text}, which means ${value.times(100)}%. If you meant ${text}%, write the % sign` },
  ];
}

/** A fraction that was given a percent sign as well: 0.04% for 4%. */
function suspectFraction(name: string, { value, percent, place }: SelectionEntry): Problem[] {
  const least = LEAST_PERCENT.find(([pattern]) => pattern.test(name))?.[1];
  if (!least || !percent || !isDecimal(value) || value.isZero()) return [];
  const typed = value.times(100);
  if (typed.abs().gte(least)) return [];
  return [{ place, message: `${name} is only ${typed}%. If you meant ${typed.times(100)}%, write that or ${typed}` }];
}
