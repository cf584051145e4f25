/** What the checks of a filing have to say. */
import { type Problem, RatemakeError } from "../../base/errors.js";
import type { CheckDefinition } from "../../engine/definition.js";

export interface Finding extends Problem {
  readonly level: CheckDefinition["level"];
  /** Names the value in question, so that it is reported once however many templates take it. */
  readonly about?: string;
}

export function atLevel(findings: readonly Finding[], wanted: Finding["level"]): Problem[] {
  const distinct = new Map<string, Problem>();
  for (const { level, place, message, about = `${place?.file} ${place?.line} ${message}` } of findings)
    if (level === wanted && !distinct.has(about)) distinct.set(about, { place, message });
  return [...distinct.values()];
}

export function stopAtErrors(findings: readonly Finding[]): readonly Finding[] {
  const errors = atLevel(findings, "error");
  if (errors.length > 0) throw new RatemakeError("filing", errors);
  return findings;
}
