/** Starts next year's filing from this year's. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { fail, type Problem, RatemakeError } from "../../base/errors.js";
import { writeNew } from "../../base/new-files.js";
import type { FilingDefinition } from "../../engine/definition.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { buildFiling, computeFiling } from "../../filing/build.js";
import { CARRIED_FILE, isUnchanged, type Judgment, judgmentsOf } from "../../filing/carried-forward.js";
import { spell } from "../../filing/edit/yaml-editor.js";
import type { Filing } from "../../filing/filing.js";
import { loadFiling } from "../../filing/load.js";
import { Draft, FILING_FILE } from "./draft.js";
import { type MovedDate, moveEffectiveDate } from "./effective-date.js";
import { recordPriors } from "./priors.js";
import { type Need, needOf } from "./rows-needed.js";

export interface RollOptions {
  /** How far the effective date and the data move on. By default, a year. */
  readonly months?: number;
}

export interface Rolled {
  readonly old: Filing;
  readonly months: number;
  readonly dates: readonly MovedDate[];
  /** The files and folders that were not copied. */
  readonly left: readonly string[];
  readonly needs: readonly Need[];
  readonly carried: readonly Judgment[];
  /** The exhibits that will show last year's selections. */
  readonly priors: readonly Exhibit[];
  readonly warnings: readonly Problem[];
}

const MOST_MONTHS = 120;

const CARRIED_HEADER = `# Last year's judgments. Until each is changed or confirmed, ratemake check --strict fails.
#   To change one, edit it in the filing, or type it in the workbook and run ratemake pull. Do not edit it here.
#   To confirm one, give it a new reason in the same way, or delete its line here.
# Delete this file when you have been through them all.
`;

/** The old folder is only read. If this throws, nothing has been written. */
export async function roll(folder: string, newFolder: string, { months = 12 }: RollOptions = {}): Promise<Rolled> {
  if (!Number.isInteger(months) || months < 1 || months > MOST_MONTHS)
    fail("usage", `give a whole number of months, from 1 to ${MOST_MONTHS}`, { file: "--months" });
  if (existsSync(newFolder) && statSync(newFolder).isDirectory() && readdirSync(newFolder).length > 0)
    fail("usage", `${newFolder} already exists, and nothing was written. Choose a new folder`);
  const old = await buildFiling(folder);
  const needs = old.inputs.map((input) => needOf(input, months));

  const draft = new Draft(old.definition);
  const { moved, stuck } = moveEffectiveDate(draft, months);
  const priors = recordPriors(draft, old);
  draft.yaml(FILING_FILE)?.remove(["printed"]);
  const shared = repointFiles(draft, newFolder);

  const undo = writeNew(newFolder, draft.contents());
  try {
    const next = await loadFiling(newFolder);
    const carried = carriedBetween(old.definition, next);
    if (carried.length > 0) writeNew(newFolder, new Map([[CARRIED_FILE, carriedText(carried)]]));
    const messages = [
      ...stuck.map((name) => `${name} could not be rewritten. Move it on by hand`),
      ...(moved.length + stuck.length
        ? []
        : ["found no effective date to move. If the filing has one, move it by hand"]),
      ...shared.map(
        (file) => `both filings read ${file}. Copy it before you change it, or last year's will change too`,
      ),
    ];
    const warnings = [...messages.map((message) => ({ message })), ...buildErrors(next)];
    return { old, months, dates: moved, left: draft.left, needs, carried, priors, warnings };
  } catch (error) {
    undo();
    throw error;
  }
}

/** Makes each path lead to the file's copy, or to the same file if it is outside the folder. Returns those outside. */
function repointFiles(draft: Draft, newFolder: string): string[] {
  const { folder, files } = draft.filing;
  const outside = new Set<string>();
  for (const { yaml, path, span } of draft.values()) {
    const target = resolve(folder, span.text.trim());
    const namesFile = path[0] === "sections" || ["file", "use", "narrative"].includes(`${path.at(-1)}`);
    if (!namesFile || !files.includes(target)) continue;
    const copy = draft.nameOf(target);
    const way = copy ?? (isAbsolute(span.text) ? span.text : relative(newFolder, target).replaceAll(sep, "/"));
    if (resolve(newFolder, span.text.trim()) !== resolve(newFolder, way)) yaml.set(path, way);
    if (!copy) outside.add(way);
  }
  return [...outside];
}

function carriedBetween(old: FilingDefinition, next: FilingDefinition): Judgment[] {
  const earlier = new Map(judgmentsOf(old).map((judgment) => [judgment.name, judgment]));
  return [...new Map(judgmentsOf(next).map((judgment) => [judgment.name, judgment])).values()].filter((judgment) => {
    const was = earlier.get(judgment.name);
    return !was || isUnchanged(was, judgment);
  });
}

function carriedText(carried: readonly Judgment[]): string {
  const lines = carried.map(
    ({ name, value, why }) =>
      `${spell(name, false)}: ${spell({ ...(value && { value }), ...(why && { why }) }, false)}\n`,
  );
  return CARRIED_HEADER + lines.join("");
}

/** The new date may be more than the old data can support. That is for the new rows to mend. */
function buildErrors(next: FilingDefinition): Problem[] {
  try {
    computeFiling(next);
    return [];
  } catch (error) {
    if (!(error instanceof RatemakeError)) throw error;
    return error.problems.map(({ place, message }) => ({
      place,
      message: `the new filing does not build yet: ${message}`,
    }));
  }
}
