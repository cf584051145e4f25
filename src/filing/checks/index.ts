/** Computes a filing with every check around it, and gathers what they find. */

import { type Place, type Problem, RatemakeError } from "../../base/errors.js";
import { snakeCase } from "../../input/headers.js";
import type { Filing } from "../filing.js";
import { type AcceptedWarning, sortWarnings } from "./accepted.js";
import { boundValues, checkComputed, checkGiven } from "./bindings.js";
import { runCheck } from "./declared.js";
import { atLevel, stopAtErrors } from "./findings.js";
import { formulaProblems } from "./formulas.js";
import { findingNotes, unusedInputs } from "./found.js";
import { inputWarnings } from "./inputs.js";
import { segmentFindings } from "./segments.js";
import { misnamedSelections, selectionProblems } from "./selections.js";
import { termWarnings } from "./terms.js";

export interface Findings {
  /** Those that the filing has not accepted. */
  readonly warnings: readonly Problem[];
  readonly accepted: readonly AcceptedWarning[];
  readonly notes: readonly Problem[];
}

/** Given values and declared checks come first, because they can name the cause of a figure that `compute` would only fail on. */
export function computeChecked(filing: Filing, compute: () => readonly Problem[]): Findings {
  const { definition } = filing;
  const bound = boundValues(filing);
  const given = stopAtErrors(checkGiven(filing, bound));
  const segments = segmentFindings(filing);
  const declared = stopAtErrors(filing.checks.flatMap(runCheck));
  let blanks: readonly Problem[];
  let unmatched: readonly Problem[];
  try {
    blanks = compute();
  } catch (error) {
    if (!(error instanceof RatemakeError)) throw error;
    throw new RatemakeError(error.code, [...error.problems, ...misnamedSelections(filing)]);
  } finally {
    // A misspelled key is the likeliest cause of a figure that cannot be computed, so its error takes that one's place.
    unmatched = selectionProblems(filing);
  }
  const findings = [...given, ...segments, ...declared, ...stopAtErrors(checkComputed(bound)), ...findingNotes(filing)];
  // A value that its kind has judged needs no second warning from a check that knows less about it.
  const judged = new Set(given.map(({ place }) => place && placeKey(place)));
  const isNew = ({ place }: Problem): boolean => !place || !judged.has(placeKey(place));
  const warnings = [
    ...(definition.warnings ?? []),
    ...inputWarnings(filing).filter((warning) => !warning.place?.column || isNew(warning)),
    ...unusedInputs(filing),
    ...formulaProblems(definition.exhibits),
    ...unmatched.filter(isNew),
    ...termWarnings(bound),
    ...atLevel(findings, "warning"),
    ...blanks,
  ];
  const { open, accepted, lapsed } = sortWarnings(warnings, definition.accepted);
  const unneeded = lapsed.map(({ place }) => ({
    place,
    message: "no warning matches this any more, so it can be removed",
  }));
  const unconfirmed = definition.carriedForward ?? [];
  return { warnings: [...open, ...unconfirmed], accepted, notes: [...atLevel(findings, "note"), ...unneeded] };
}

/** For a command that computes only a few figures: stops at a given value or key that is surely wrong, and returns warnings. */
export function checkBeforeComputing(filing: Filing): Problem[] {
  const given = stopAtErrors(checkGiven(filing, boundValues(filing)));
  selectionProblems(filing);
  return sortWarnings([...inputWarnings(filing), ...atLevel(given, "warning")], filing.definition.accepted).open;
}

function placeKey({ file, line, column = "" }: Place): string {
  return [file, line, snakeCase(column)].join();
}
