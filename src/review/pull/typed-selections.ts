/** The selections and reasons that a workbook shows now, beside those that it was built with. */
import { at, type Place, type Problem } from "../../base/errors.js";
import { describeKeys, joinKeys } from "../../figures/keys.js";
import { isSame, type Keys, type Spot, type Stored, spelling, tidyReason } from "./record.js";
import type { SavedCell, SavedWorkbook } from "./saved-workbook.js";
import { NEEDS, writtenAs } from "./typed-value.js";

/** A value as a filing writes it, and its reason. Either is empty where there is none. */
export interface Judgment {
  readonly text: string;
  readonly why: string;
}

/** One entry of a selection. Without `keys` it is the reason for a keyed selection as a whole. */
export interface Subject {
  readonly selection: string;
  readonly by: readonly string[];
  readonly keys?: Keys;
}

export interface Typed extends Subject {
  readonly built: Judgment;
  readonly now: { text: string; why: string };
  /** Its cell in the workbook. */
  place?: Place;
  /** What was typed, if that was a formula. */
  formula?: string;
}

/** `severity_trend (coverage=BI)` */
export function describeSubject({ selection, by, keys }: Subject): string {
  const named = keys && by.length > 0 ? describeKeys(by, keys) || "default" : "";
  return named ? `${selection} (${named})` : selection;
}

/** `left` is told of each edit that cannot be taken. The cells of the `unreadable` sheets count as unchanged. */
export function typedSelections(book: SavedWorkbook, left: Problem[], unreadable: ReadonlySet<string>): Typed[] {
  const subjects = new Map<string, Typed>();
  const idOf = (selection: string, keys?: Keys): string => `${selection} ${keys && joinKeys(keys)}`;
  const reasons = new Map(
    book.record.reasons.flatMap(({ selection, by, entries, reasons }) =>
      reasons.map((why, i) => [idOf(selection, by.length === 0 ? [] : entries?.[i]), why]),
    ),
  );
  const subjectOf = ({ selection, by }: Subject, keys: Keys | undefined, text = ""): Typed => {
    const id = idOf(selection, keys);
    const built = { text, why: reasons.get(id) ?? "" };
    const subject = subjects.get(id) ?? { selection, by, keys, built, now: { ...built } };
    subjects.set(id, subject);
    return subject;
  };

  for (const cell of book.record.values) {
    const subject = subjectOf(cell, cell.keys, cell.text);
    const offset = cell.kind === "date" ? book.dateOffset : 0;
    const edit = !unreadable.has(cell.spot.sheet) && editAt(book, cell, describeSubject(subject), left, offset);
    if (!edit) continue;
    const isCleared = spelling(edit.value) === "";
    const text = isCleared ? (cell.isPick ? "" : undefined) : writtenAs(edit.value, cell);
    const { place, formula } = edit;
    if (text !== undefined) Object.assign(subject, { place, formula, now: { ...subject.now, text } });
    else {
      const found = isCleared ? "its cell was cleared" : `"${asTyped(edit.value)}" was typed`;
      left.push({ place, message: `${describeSubject(subject)} needs ${NEEDS[cell.kind]}, but ${found}` });
    }
  }

  for (const cell of book.record.reasons) {
    const covered = (cell.entries ?? [cell.by.length === 0 ? [] : undefined]).map((keys) => subjectOf(cell, keys));
    const name = covered.length === 1 ? describeSubject(at(covered, 0)) : cell.selection;
    if (unreadable.has(cell.spot.sheet)) continue;
    explain(covered, cell.built, editAt(book, cell, `the reason for ${name}`, left), left);
  }
  return [...subjects.values()];
}

/** A stray space is kept, since it may be all that is wrong. */
function asTyped(value: Stored): string {
  return typeof value === "string" ? value : spelling(value);
}

interface Edit extends SavedCell {
  readonly value: Stored;
  readonly place: Place;
}

/** What a cell holds now, if that differs and can be trusted. `offset` is added to a number. */
function editAt(
  book: SavedWorkbook,
  { spot, built }: { spot: Spot; built: Stored },
  name: string,
  left: Problem[],
  offset = 0,
): Edit | undefined {
  const position = book.follow(spot);
  const place = book.placeOf(position ?? spot);
  const leave = (message: string): undefined => void left.push({ place, message });
  if (!position) return leave(`the cell for ${name} was deleted`);
  const { value: saved, formula } = book.cellAt(position);
  if (saved === undefined)
    return leave(`the cell for ${name} has an error, or a formula that was never calculated. Type the value itself`);
  const value = typeof saved === "number" ? saved + offset : saved;
  for (const sheet of book.twinsOf(spot.sheet)) {
    const { value: copied = built } = book.cellAt({ ...position, sheet });
    if (isSame(copied, saved) || isSame(copied, built)) continue;
    const message = `this sheet is a copy, which no figure follows. Type ${name} on ${position.sheet}`;
    left.push({ place: book.placeOf({ ...position, sheet }), message });
  }
  const isChanged = !isSame(value, built);
  const isMoved = position.row !== spot.row || position.column !== spot.column;
  if ((isChanged || (isMoved && value !== "")) && !book.isInPlace(spot, position))
    return leave(
      `this was the cell for ${name}, but the labels in its row or column have changed. Undo any sorting, cutting or renaming`,
    );
  return isChanged ? { value, formula, place } : undefined;
}

/** One cell may give the reason for a row of picks. It then goes with those that changed, or else with all that are there. */
function explain(covered: readonly Typed[], built: string, edit: Edit | undefined, left: Problem[]): void {
  const present = covered.filter(({ keys, now }) => !keys || now.text !== "");
  const changed = present.filter(({ built, now }) => now.text !== built.text);
  const why = tidyReason(edit?.value ?? built);
  const explained = !edit ? changed.filter(({ built }) => built.text === "") : changed.length > 0 ? changed : present;
  for (const subject of explained) {
    subject.now.why = why;
    subject.place ??= edit?.place;
  }
  for (const { keys, now } of covered) if (keys && now.text === "") now.why = "";
  if (edit && why && covered.every(({ keys, built, now }) => keys && built.text === "" && now.text === ""))
    left.push({ place: edit.place, message: "this is a reason with no selection beside it. Type the value too" });
}
