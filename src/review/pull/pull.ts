/** Brings the selections and reasons that were typed in a workbook back into its filing. */
import { fail, type Problem, RatemakeError } from "../../base/errors.js";
import type { FilingDefinition } from "../../engine/definition.js";
import { CalendarDate } from "../../figures/calendar.js";
import type { Value } from "../../figures/value.js";
import { saveFiles } from "../../filing/edit/text-file.js";
import { Filing } from "../../filing/filing.js";
import { loadFiling } from "../../filing/load.js";
import { parseTyped } from "../../input/typed.js";
import { effectiveDates } from "../roll/effective-date.js";
import { changesOf, judgmentOf } from "./changes.js";
import { otherEdits } from "./other-edits.js";
import { sampleOf } from "./record.js";
import { type Made, rewritten } from "./rewrite.js";
import { SavedWorkbook } from "./saved-workbook.js";
import { describeSubject, type Typed, typedSelections } from "./typed-selections.js";

/** Six months. A date that has moved by less is taken for the same filing, put off. */
const DAYS_TO_NEXT_FILING = 180;

export interface PullOptions {
  /** Work everything out, and write nothing. */
  readonly dryRun?: boolean;
}

export interface Pulled {
  readonly changes: readonly Made[];
  /** The edits in the workbook that were not taken. */
  readonly left: readonly Problem[];
  /** How the filing has moved on since the workbook was built, and what could not be compared. */
  readonly notes: readonly Problem[];
  /** The warnings that the changes bring about. */
  readonly warnings: readonly Problem[];
  readonly before: Filing;
  readonly after: Filing;
}

/** If it throws, nothing has been changed. */
export async function pull(folder: string, workbook: string, { dryRun }: PullOptions = {}): Promise<Pulled> {
  const before = new Filing(await loadFiling(folder));
  const book = await SavedWorkbook.open(workbook);
  const notes = checkSource(book, before);
  const left: Problem[] = [];
  const others = otherEdits(book);
  const typed = typedSelections(book, left, others.unreadable);
  checkYear(book, typed, before.definition);
  const { changes, kept } = changesOf(typed, before.definition);

  const { made, files, definition } = await rewritten(before.definition, changes, left);
  const known = new Set(before.evaluate().map(({ message }) => message));
  const after = files.size > 0 ? new Filing(definition) : before;
  const warnings = warningsOf(after, made).filter(({ message }) => !known.has(message));
  if (!dryRun) saveFiles(files);
  return {
    changes: made,
    left: [...left, ...others.edits],
    notes: [...notes, ...kept, ...others.notes],
    warnings,
    before,
    after,
  };
}

/** A filing is known by its title and by its data, of which most must be the same. Gives a note if some is not. */
function checkSource({ file, record }: SavedWorkbook, filing: Filing): Problem[] {
  const { title } = filing.definition;
  const refuse = (difference: string): never =>
    fail(
      "usage",
      `this workbook is from another filing: ${difference}. Nothing was changed. Name the folder that it was built from`,
      { file },
    );
  if (record.title !== title) refuse(`it was built from "${record.title}", and this is "${title}"`);
  const present = new Set(sampleOf(filing, Infinity));
  const lost = record.sample.filter((print) => !present.has(print)).length;
  if (lost > record.sample.length / 2) refuse("the title is the same, but most of the data are not");
  return lost > 0
    ? [{ message: "the filing's inputs have changed since the workbook was built, so its figures may differ" }]
    : [];
}

/** Next year's filing keeps this year's title and nearly all its data, so only the effective date tells them apart. */
function checkYear({ file }: SavedWorkbook, typed: readonly Typed[], filing: FilingDefinition): void {
  const names = effectiveDates(filing).map(({ name }) => name);
  for (const subject of typed.filter(({ selection }) => names.includes(selection))) {
    const [built, now, filed] = [subject.built, subject.now, judgmentOf(filing, subject)].map(
      (judgment) => parseTyped(judgment?.text ?? "").value,
    );
    const isFar = (date?: Value): boolean =>
      date instanceof CalendarDate &&
      filed instanceof CalendarDate &&
      Math.abs(date.serial - filed.serial) >= DAYS_TO_NEXT_FILING;
    if (!isFar(built) || !isFar(now)) continue;
    const dates = `its ${describeSubject(subject)} is ${built}, and the filing's is ${filed}`;
    const remedy = `Name this filing's own workbook. If this is it, type ${filed} in it as the date`;
    fail("usage", `this workbook is from another year's filing: ${dates}. Nothing was changed. ${remedy}`, { file });
  }
}

function warningsOf(filing: Filing, changes: readonly Made[]): Problem[] {
  try {
    return filing.evaluate();
  } catch (error) {
    if (!(error instanceof RatemakeError)) throw error;
    const message = "the filing does not build with the workbook's selections, so nothing was changed";
    const suspects = changes
      .filter(({ from, to }) => from.text !== to.text)
      .map((change) => ({
        place: change.place,
        message: `check ${describeSubject(change)}, which was ${change.from.text || "blank"} and is now ${change.to.text || "blank"}`,
      }));
    throw new RatemakeError(error.code, [...error.problems, { message }, ...suspects]);
  }
}
