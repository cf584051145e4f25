/** Reads a filing's folder, or a filing that a program has put together, into its definition. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { collecting, fail, type Problem } from "../base/errors.js";
import { type Plain, SourceNode } from "../base/source-node.js";
import type { FilingDefinition, InputDefinition } from "../engine/definition.js";
import { UNITS } from "../engine/tables/table.js";
import type { Sheet } from "../input/sheet.js";
import { withCarriedForward } from "./carried-forward.js";
import { defineAcceptance } from "./checks/accepted.js";
import { refuseStrayWords } from "./checks/bindings.js";
import { withOverrides } from "./overrides.js";
import { defineAssertion, defineCheck } from "./source/conditions.js";
import { defineExhibit, formulaOf } from "./source/exhibits.js";
import { expandFiling, FINDING_FORMAT } from "./source/expansion.js";
import { FilingFiles } from "./source/files.js";
import { InputColumns } from "./source/input-columns.js";
import { defineInput, inputFile } from "./source/inputs.js";
import { withRating } from "./source/rating.js";
import { filingSchema } from "./source/schema.js";
import { readSelectionSheet } from "./source/selection-sheet.js";
import { defineSelection } from "./source/selections.js";
import type { Part } from "./source/templates.js";
import { validate } from "./source/validate.js";
import { readText, readYaml } from "./source/yaml.js";

const FILING_FILE = "filing.yaml";
/** The format in which a template takes only what it is given. Manuals and steps use it. */
export const FORMAT = 1;

export interface LoadOptions {
  /** Settings as `--set` takes them. */
  readonly set?: readonly string[];
  /** Refuse a filing that reads a file outside its own folder. */
  readonly confine?: boolean;
  /** Sheets that stand in for the files of inputs, by the inputs' names. */
  readonly sheets?: Readonly<Record<string, Sheet>>;
  /** What the caller has to tell the user, along with the filing's own findings. */
  readonly notes?: readonly Problem[];
  readonly warnings?: readonly Problem[];
}

export function isFilingFolder(folder: string): boolean {
  return existsSync(join(folder, FILING_FILE));
}

export async function loadFiling(folder: string, options: LoadOptions = {}): Promise<FilingDefinition> {
  if (!isFilingFolder(folder)) {
    const found = existsSync(folder) ? `${folder} has no ${FILING_FILE}` : `there is no folder ${folder}`;
    fail("usage", `${found}. Name a filing's folder, or start one with: ratemake init DIR`);
  }
  const path = new FilingFiles(folder, options.confine).admit(FILING_FILE);
  const definition = await defineFiling(readYaml(path, FILING_FILE), folder, options);
  return withCarriedForward({ ...definition, files: [path, ...definition.files] }, options.confine);
}

/** From the contents of a filing.yaml, given as nodes or as plain data. Paths in it start from `folder`. */
export async function defineFiling(
  contents: SourceNode | Plain,
  folder = ".",
  options: LoadOptions = {},
): Promise<FilingDefinition> {
  const root = contents instanceof SourceNode ? contents : SourceNode.of(contents);
  checkFormat(root);
  validate(filingSchema(z.unknown()), root, FILING_FILE);
  const files = new FilingFiles(folder, options.confine);
  const rated = await withRating(root, folder, files);
  const columns = new InputColumns(async ({ name, node }) => {
    const ready = rated.inputs.find((input) => input.name === name);
    if (ready) return ready;
    const given = options.sheets?.[name];
    files.admit(inputFile(name, node), node.get("file")?.place, given !== undefined);
    const joined = node.get("join")?.get("file");
    if (joined) files.admit(joined.text, joined.place, given !== undefined);
    return defineInput(name, node, folder, given, root.textOf("format") !== String(FINDING_FORMAT));
  });
  const { parts, warnings } = await expandFiling(rated.root, files, columns);

  const defined = <T>(kind: Part["kind"], define: (part: Part) => T): T[] => {
    const results: T[] = [];
    collecting((attempt) => {
      for (const part of parts) if (part.kind === kind) attempt(() => results.push(define(part)));
    });
    return results;
  };
  const selectionSheets = new Map<string, Sheet | undefined>();
  for (const { name, node } of parts.filter(({ kind }) => kind === "selections")) {
    const file = node.get("file");
    if (file) files.admit(file.text, file.place);
    selectionSheets.set(name, await readSelectionSheet(node, folder));
  }
  const selections = defined("selections", ({ name, node }) => defineSelection(name, node, selectionSheets.get(name)));
  refuseStrayWords(
    parts.flatMap(({ bindings }) => bindings ?? []),
    selections,
  );
  const exhibits = defined("exhibits", defineExhibit);
  const assertions = defined("assertions", defineAssertion);
  if (exhibits.length === 0)
    fail(
      "filing",
      "the filing has no exhibits. Add some under exhibits, or list section files under sections",
      root.place,
    );
  const inputs: InputDefinition[] = [];
  for (const part of defined("inputs", (one) => one)) {
    inputs.push(await columns.definitionOf(part));
  }

  const keys = root.entriesOf("keys").map(([key, node]) => {
    const labels = new Map(node.entriesOf("labels").map(([value, { text }]) => [value, text]));
    return [
      key,
      { title: node.textOf("title"), labels, unit: UNITS.find((unit) => unit === node.textOf("unit")) },
    ] as const;
  });
  const narrative = root.get("narrative");
  const definition: FilingDefinition = {
    title: root.textOf("title") ?? "",
    about: root.textOf("about"),
    narrative: narrative && {
      file: narrative.text,
      text: readText(files.admit(narrative.text, narrative.place), narrative.text, narrative.place),
    },
    keys: new Map(keys),
    inputs,
    selections,
    exhibits,
    assertions,
    checks: defined("checks", defineCheck),
    accepted: root.get("accepted")?.items.map(defineAcceptance),
    notes: [...(options.notes ?? []), ...files.notes],
    warnings: [...(options.warnings ?? []), ...warnings],
    headline: root.get("headline")?.items.map(formulaOf) ?? [],
    folder,
    files: files.all,
    source: root,
  };
  return withOverrides(definition, options.set ?? []);
}

function checkFormat(root: SourceNode): void {
  const format = root.get("format");
  if (!format || format.text === String(FINDING_FORMAT)) return;
  if (format.text === String(FORMAT)) {
    const remedy = `Write "format: ${FINDING_FORMAT}" at the top`;
    const [defaults, rating] = [root.get("defaults"), root.get("rating")];
    if (defaults) fail("filing", `defaults need format ${FINDING_FORMAT}. ${remedy}`, defaults.place);
    if (rating) fail("filing", `rating needs format ${FINDING_FORMAT}. ${remedy}`, rating.place);
    return;
  }
  const remedy =
    Number(format.text) > FINDING_FORMAT ? "Install a newer ratemake" : `Write "format: ${FINDING_FORMAT}"`;
  fail(
    "filing",
    `this release reads formats ${FORMAT} and ${FINDING_FORMAT}, not "${format.text}". ${remedy}`,
    format.place,
  );
}
