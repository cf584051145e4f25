/** A selection as a page prints it: its value or its small table, and the reason for it. */
import { at } from "../../base/errors.js";
import type { SelectionEntry } from "../../engine/definition.js";
import type { Selection } from "../../engine/tables/selection.js";
import type { Filing } from "../../filing/filing.js";
import type { Block } from "../layout.js";
import { capitalized, ordinal } from "./english.js";
import { keyedBlock } from "./keyed-table.js";
import { keyWords, pageKey, spelled, typedNumber } from "./spelling.js";

export interface SelectionNote {
  readonly name: string;
  readonly title: string;
  /** One value, or a table of them by key. */
  readonly value: string | Block;
  readonly reason: string;
}

/** As it was typed, but for separators and the form of a date. */
export function entryText({ text }: SelectionEntry): string {
  return typedNumber(spelled(text), /^(19|20)\d\d$/.test(text) ? 5 : 4);
}

/** Nothing for a selection in which nothing is selected. */
export function selectionNote(filing: Filing, selection: Selection): SelectionNote[] {
  const { name, title, by, entries, why, source } = selection.definition;
  if (entries.length === 0) return [];
  const reasons = entries.map((entry) => entry.why ?? why ?? "");
  const isOneReason = new Set(reasons).size === 1;
  const shared = isOneReason ? at(reasons, 0) : "";
  const cite = entries.some(({ overriding }) => !overriding) ? source : undefined;
  const reason = cite ? (shared ? `${shared} (${cite})` : `Source: ${cite}`) : shared;
  const given = [...by.keys()].filter((i) => entries.some(({ keys }) => keys[i] !== undefined));
  if (given.length === 0) return [{ name, title, value: entryText(at(entries, -1)), reason }];

  const labels = ({ keys }: SelectionEntry): string[] =>
    given.map((i) => {
      const key = keys[i];
      if (by[i] === "recency" && key && /^\d+$/.test(key)) return key === "1" ? "Latest" : `${ordinal(key)} latest`;
      if (key !== undefined) return pageKey(filing, at(by, i), key);
      return keys.some((other) => other !== undefined) ? "Any" : "All others";
    });
  const columns = [
    { title: "Selected", cells: entries.map((entry) => ({ keys: labels(entry), text: entryText(entry) })) },
    ...(isOneReason
      ? []
      : [{ title: "Reason", cells: entries.map((entry, i) => ({ keys: labels(entry), text: at(reasons, i) })) }]),
  ];
  const keyTitles = given.map((i) => capitalized(keyWords(filing, selection, at(by, i))));
  const block = keyedBlock(keyTitles, columns);
  // Words across the top explain themselves, and numbers do not.
  const caption = block.header.some((head) => /^\d/.test(head))
    ? block.caption?.replace("Selected, by", "By")
    : undefined;
  return [{ name, title, value: { ...block, caption }, reason }];
}

export function allSelections(filing: Filing): SelectionNote[] {
  return [...filing.selections.values()].flatMap((selection) => selectionNote(filing, selection));
}
