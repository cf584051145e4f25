/** Settles what to change, from three versions of each selection: as built, as the workbook has it, and as the filing has it. */
import { type Place, type Problem, RatemakeError } from "../../base/errors.js";
import type { FilingDefinition, SelectionDefinition, SelectionEntry } from "../../engine/definition.js";
import { withoutSpan } from "../../engine/tables/age-span.js";
import { joinKeys } from "../../figures/keys.js";
import { truthOf } from "../../figures/logic.js";
import { foldKey, valueText } from "../../figures/value.js";
import { parseTyped } from "../../input/typed.js";
import { type Keys, tidyReason } from "./record.js";
import { describeSubject, type Judgment, type Subject, type Typed } from "./typed-selections.js";

export interface Change extends Subject {
  readonly from: Judgment;
  readonly to: Judgment;
  /** Its cell in the workbook. */
  readonly place?: Place;
  /** The formula that gave the new value, if one was typed. */
  readonly formula?: string;
}

const FIELDS = ["text", "why"] as const;

/** Throws if a selection has changed on both sides. `kept` tells of those that have changed only in the filing. */
export function changesOf(typed: readonly Typed[], filing: FilingDefinition): { changes: Change[]; kept: Problem[] } {
  const [changes, kept, conflicts]: [Change[], Problem[], Problem[]] = [[], [], []];
  for (const subject of typed) {
    const { built, now } = subject;
    const filed = judgmentOf(filing, subject);
    // An earlier pull may have joined this reason to others in its row.
    const isJoined = filed && filed.why !== built.why && filed.why.includes(now.why) && hasRowReasons(filing, subject);
    const from = isJoined ? { ...filed, why: now.why } : filed;
    const atOdds = FIELDS.filter((field) => !from || !agree(field, from, now));
    const inWorkbook = atOdds.some((field) => !agree(field, now, built));
    const inFiling = atOdds.some((field) => !from || !agree(field, from, built));
    if (from && inWorkbook && !inFiling) changes.push({ ...subject, from, to: now });
    else if (inWorkbook) conflicts.push({ place: subject.place, message: conflictText(subject, from) });
    else if (inFiling) kept.push({ message: keptText(subject, from) });
  }
  if (conflicts.length > 0) throw new RatemakeError("input", conflicts);
  return { changes, kept };
}

export function selectionOf(
  { selections }: FilingDefinition,
  { selection, by }: Subject,
): SelectionDefinition | undefined {
  return selections.find((candidate) => candidate.name === selection && candidate.by.join() === by.join());
}

/** The same for any spelling of its keys. */
export function idOf({ selection, by, keys }: Subject): string {
  return `${selection} ${keys && joinKeys(keys.map((key, i) => key && foldKey(withoutSpan(by[i], key))))}`;
}

/** A wide sheet has one reason for all the values in a row. */
export function hasRowReasons(filing: FilingDefinition, subject: Subject): boolean {
  return subject.keys !== undefined && (selectionOf(filing, subject)?.sheet?.wide ?? false);
}

const indexes = new WeakMap<SelectionDefinition, Map<string, SelectionEntry>>();

/** The entry with just these keys. */
export function entryOf(selection: SelectionDefinition, keys: Keys): SelectionEntry | undefined {
  const foldedId = (some: Keys): string => idOf({ selection: selection.name, by: selection.by, keys: some });
  // Codes such as 05 and 5 fold alike and may both be there, so the exact spelling comes first.
  const index =
    indexes.get(selection) ??
    new Map(
      selection.entries.flatMap((entry) => [foldedId(entry.keys), `=${joinKeys(entry.keys)}`].map((id) => [id, entry])),
    );
  indexes.set(selection, index);
  return index.get(`=${joinKeys(keys)}`) ?? index.get(foldedId(keys));
}

/** Nothing, if the filing has no such selection. */
export function judgmentOf(filing: FilingDefinition, subject: Subject): Judgment | undefined {
  const selection = selectionOf(filing, subject);
  if (!selection) return undefined;
  const entry = subject.keys && entryOf(selection, subject.keys);
  return { text: entry?.text ?? "", why: tidyReason(subject.keys?.length ? entry?.why : selection.why) };
}

/** Values agree however they are written: 7.5% and 0.075, or yes and true. */
export function agree(field: keyof Judgment, a: Judgment, b: Judgment): boolean {
  const meaning = (text: string): string => {
    const { value } = parseTyped(text);
    return valueText(text.length > 1 && typeof truthOf(value) === "boolean" ? truthOf(value) : value);
  };
  return a[field] === b[field] || (field === "text" && meaning(a.text) === meaning(b.text));
}

function conflictText(subject: Typed, filed: Judgment | undefined): string {
  const rebuild = "build the workbook again and select in that one";
  if (!filed)
    return `the filing no longer has the selection ${subject.selection} with these keys. Nothing was changed. Undo this edit, or ${rebuild}`;
  const remedy = `Nothing was changed. Make the two agree, or ${rebuild}, as you must after each pull`;
  return `${describeSubject(subject)} has changed on both sides since the build: ${versions(subject, filed)}. ${remedy}`;
}

function keptText(subject: Typed, filed: Judgment | undefined): string {
  if (!filed) return `the filing no longer has the selection ${subject.selection} with these keys`;
  const remedy = "If an earlier pull changed it and you want it back, build the workbook again and select in that one";
  return `${describeSubject(subject)} stays as the filing has it: ${versions(subject, filed)}. ${remedy}`;
}

function versions({ keys, built, now }: Typed, filed: Judgment): string {
  const withReason = built.why !== now.why || built.why !== filed.why;
  const said = ({ text, why }: Judgment): string =>
    [keys && (text || "blank"), withReason && (why ? `("${why}")` : "(no reason)")].filter(Boolean).join(" ");
  return `it was ${said(built)}, the filing has ${said(filed)}, and the workbook has ${said(now)}`;
}
