/** `build --vary`. It is a file of its own so that a plain build does not load it. */
import type { FilingDefinition } from "../engine/definition.js";
import { Filing } from "../filing/filing.js";
import { sensitivityPassages } from "../render/text/sensitivity.js";
import { passagesText } from "../render/text/text-blocks.js";
import { sensitivityOf } from "../review/sensitivity.js";
import { report } from "./messages.js";

export function sensitivityText(
  definition: FilingDefinition,
  settings: readonly string[],
  figures?: readonly string[],
): string {
  const sensitivity = sensitivityOf(new Filing(definition), settings, figures);
  report("warning", sensitivity.warnings);
  return passagesText(sensitivityPassages(sensitivity));
}
