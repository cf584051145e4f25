/** Segments that one input has and another lacks. A template passes over the rows of a segment that it is not asked for. */
import { nearest } from "../../base/suggest.js";
import type { Input } from "../../engine/tables/input.js";
import { foldKey } from "../../figures/value.js";
import type { Filing } from "../filing.js";
import type { Finding } from "./findings.js";
import { findsByName } from "./found.js";

/** The values of one key in one input, by their folded spelling, each with the first row that has it. */
interface Segments {
  readonly input: Input;
  readonly values: ReadonlyMap<string, { readonly text: string; readonly row: number }>;
}

export function segmentFindings({ inputs, definition }: Filing): Finding[] {
  const keys = new Set(definition.exhibits.flatMap(({ use }) => use?.by ?? []));
  // Only templates that find their inputs are sure to take their segments from the experience.
  const priced = findsByName(definition) ? inputs.find(({ name }) => name === "experience") : undefined;
  return [...keys].flatMap((key) => {
    const keyed = inputs.filter((input) => input.keys.includes(key));
    const all = keyed.length > 1 ? keyed.map((input) => segmentsOf(input, key)) : [];
    return all.flatMap((own) => all.flatMap((other) => unmatched(key, own, other, other.input === priced)));
  });
}

function segmentsOf(input: Input, key: string): Segments {
  const position = input.keys.indexOf(key);
  const values = new Map<string, { text: string; row: number }>();
  for (const [row, { keys }] of input.rows.entries()) {
    const text = keys[position] ?? "";
    if (!values.has(foldKey(text))) values.set(foldKey(text), { text, row });
  }
  return { input, values };
}

function unmatched(key: string, own: Segments, other: Segments, isPriced: boolean): Finding[] {
  const strays = [...own.values].filter(([folded, { text }]) => !other.values.has(folded) && !/\d/.test(text));
  return strays.flatMap(([, { text, row }]): Finding[] => {
    const meant = [...other.values.values()].find((one) => isSpellingOf(text, one.text))?.text;
    const found = { place: own.input.placeOf(row), about: `${key}=${text}` };
    const lacking = `${key}=${text} is not in ${other.input.shownAs}`;
    if (meant) return [{ ...found, level: "warning", message: `${lacking}. Did you mean "${meant}"?` }];
    // Other files may be of a wider book, or cover only some segments. The experience lists those that are priced.
    if (!isPriced) return [];
    return [{ ...found, level: "note", message: `${lacking}, so these rows take no part in the indication` }];
  });
}

/** The same but for punctuation, or a word cut short or mistyped. Short codes such as UM and UIM differ by design. */
function isSpellingOf(text: string, other: string): boolean {
  const [a = "", b = ""] = [text, other].map((one) => one.toLowerCase().replace(/[^\p{L}\d]/gu, ""));
  return a === b || (a.length > 2 && b.startsWith(a) && !/\W|_/.test(other)) || (a.length > 4 && nearest(a, [b]) === b);
}
