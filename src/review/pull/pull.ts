/** Brings the selections and reasons that were typed in a workbook back into its filing. */
import { fail, type Problem, RatemakeError } from "../../base/errors.js";
import { saveFiles } from "../../filing/edit/text-file.js";
import { Filing } from "../../filing/filing.js";
import { loadFiling } from "../../filing/load.js";
import { changesOf } from "./changes.js";
import { otherEdits } from "./other-edits.js";
import { sampleOf } from "./record.js";
import { type Made, rewritten } from "./rewrite.js";
import { SavedWorkbook } from "./saved-workbook.js";
import { describeSubject, typedSelections } from "./typed-selections.js";

export interface PullOptions {
  /** Work everything out, and write nothing. */
  readonly dryRun?: boolean;
}

export interface Pulled {
  readonly changes: readonly Made[];
  /** The edits in the workbook that were not taken. */
  readonly left: readonly Problem[];
  /** How the filing has moved on since the workbook was built. */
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
  const { changes, kept } = changesOf(typedSelections(book, left), before.definition);
  for (const subject of kept)
    notes.push({
      message: `${describeSubject(subject)} differs from what the workbook was built with, and stays as the filing has it`,
    });

  const { made, files, definition } = await rewritten(before.definition, changes, left);
  const known = new Set(before.evaluate().map(({ message }) => message));
  const after = files.size > 0 ? new Filing(definition) : before;
  const warnings = warningsOf(after).filter(({ message }) => !known.has(message));
  left.push(...otherEdits(book));
  if (!dryRun) saveFiles(files);
  return { changes: made, left, notes, warnings, before, after };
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

function warningsOf(filing: Filing): Problem[] {
  try {
    return filing.evaluate();
  } catch (error) {
    if (!(error instanceof RatemakeError)) throw error;
    const message = "the filing does not build with the workbook's selections, so nothing was changed";
    throw new RatemakeError(error.code, [...error.problems, { message }]);
  }
}
