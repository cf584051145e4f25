/** The selections that differ between two filings, by what applies to each key and not by how it is written. */

import type { SelectionEntry } from "../../engine/definition.js";
import type { Selection } from "../../engine/tables/selection.js";
import { joinKeys } from "../../figures/keys.js";
import { equalValues, foldKey } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { type Amount, differenceOf } from "./amount.js";

export interface Selected {
  readonly amount: Amount;
  /** As written. */
  readonly text: string;
  readonly why?: string;
}

export interface SelectionChange {
  readonly name: string;
  readonly title: string;
  /** The keys for which it changed, and their values. None means all, or all that no other entry names. */
  readonly by: readonly string[];
  readonly keys: readonly string[];
  /** `reason` is the same value for another reason. */
  readonly change: "changed" | "added" | "removed" | "reason";
  readonly old?: Selected;
  readonly new?: Selected;
  readonly difference?: Amount;
}

type Pattern = ReadonlyMap<string, string>;

export function selectionChanges(old: Filing, next: Filing): SelectionChange[] {
  const names = new Set([...next.selections.keys(), ...old.selections.keys()]);
  return [...names].flatMap((name) => changesIn(old.selections.get(name), next.selections.get(name)));
}

function changesIn(old: Selection | undefined, next: Selection | undefined): SelectionChange[] {
  const { name = "", title = "" } = next ?? old ?? {};
  const patterns = patternsOf([old, next].flatMap((selection) => selection ?? []));
  return patterns.flatMap((pattern): SelectionChange | [] => {
    const [before, after] = [entryFor(old, pattern), entryFor(next, pattern)];
    const [was, now] = [selected(old, before), selected(next, after)];
    const sameValue = before && after && equalValues(before.value, after.value);
    // A value given on the command line has no reason of its own to compare.
    if (sameValue && (was?.why === now?.why || after.place.line === undefined)) return [];
    // A setting for some keys is told through the filing's own entries that it replaces.
    if (!before && after?.overriding && patterns.some((other) => narrows(other, pattern))) return [];
    return {
      name,
      title,
      by: [...pattern.keys()],
      keys: [...pattern.values()],
      change: sameValue ? "reason" : was && now ? "changed" : now ? "added" : "removed",
      old: was,
      new: now,
      difference: sameValue ? undefined : differenceOf(was?.amount, now?.amount),
    };
  });
}

/** Each combination of keys for which either filing has an entry. */
function patternsOf(selections: readonly Selection[]): Pattern[] {
  const patterns = selections.flatMap(({ keys: by, definition }) =>
    definition.entries.map(({ keys }) => {
      const given = by.flatMap((name, i) => (keys[i] === undefined ? [] : [[name, keys[i]] as const]));
      return [joinKeys(given.map(([name, key]) => `${name}=${foldKey(key)}`).sort()), new Map(given)] as const;
    }),
  );
  return [...new Map(patterns).values()];
}

function narrows(pattern: Pattern, wider: Pattern): boolean {
  return (
    pattern.size > wider.size && [...wider].every(([name, key]) => foldKey(pattern.get(name) ?? "") === foldKey(key))
  );
}

function entryFor(selection: Selection | undefined, pattern: Pattern): SelectionEntry | undefined {
  const row = selection?.find(selection.keys.map((key) => pattern.get(key)));
  return row === undefined ? undefined : selection?.definition.entries[row];
}

function selected(selection: Selection | undefined, entry: SelectionEntry | undefined): Selected | undefined {
  if (!selection || !entry) return undefined;
  const { value, places, percent, text, why = selection.definition.why } = entry;
  return { amount: { value, format: { places, unit: percent ? "percent" : "number" } }, text, why };
}
