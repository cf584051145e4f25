/** Reads a filing's folder, or a filing that a program has put together, into its definition. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import * as z from "zod/mini";
import { collecting, describePlace, fail } from "../base/errors.js";
import { type Plain, SourceNode } from "../base/source-node.js";
import type { FilingDefinition, InputDefinition } from "../engine/definition.js";
import { UNITS } from "../engine/tables/table.js";
import type { Sheet } from "../input/sheet.js";
import { withOverrides } from "./overrides.js";
import { defineAssertion, defineExhibit, formulaOf } from "./source/exhibits.js";
import { defineInput, inputFile } from "./source/inputs.js";
import { filingSchema, PARTS } from "./source/schema.js";
import { defineSelection } from "./source/selections.js";
import { type LocalReader, type Part, partsOf } from "./source/templates.js";
import { validate } from "./source/validate.js";
import { readText, readYaml } from "./source/yaml.js";

const FILING_FILE = "filing.yaml";
/** The version of the filing format that this release writes and reads. */
export const FORMAT = 1;

export interface LoadOptions {
  /** Settings as `--set` takes them. */
  readonly set?: readonly string[];
  /** Sheets that stand in for the files of inputs, by the inputs' names. */
  readonly sheets?: Readonly<Record<string, Sheet>>;
}

export function isFilingFolder(folder: string): boolean {
  return existsSync(join(folder, FILING_FILE));
}

export async function loadFiling(folder: string, options: LoadOptions = {}): Promise<FilingDefinition> {
  if (!isFilingFolder(folder)) {
    const found = existsSync(folder) ? `${folder} has no ${FILING_FILE}` : `there is no folder ${folder}`;
    fail("usage", `${found}. Name a filing's folder, or start one with: ratemake init DIR`);
  }
  const definition = await defineFiling(readYaml(join(folder, FILING_FILE), FILING_FILE), folder, options);
  return { ...definition, files: [resolve(folder, FILING_FILE), ...definition.files] };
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
  const files: string[] = [];
  const readLocal: LocalReader = (file, from) => {
    files.push(resolve(folder, file));
    return readYaml(resolve(folder, file), file, from.place);
  };
  const own = root.withFields([...root.fields].filter(([name]) => Object.hasOwn(PARTS, name)));
  const sections = root.get("sections")?.items.map((file) => readLocal(file.text, file)) ?? [];
  const parts = [own, root.get("exhibits") ?? [], sections].flat().flatMap((file) => partsOf(file, readLocal));
  checkUnique(parts);

  const defined = <T>(kind: Part["kind"], define: (part: Part) => T): T[] => {
    const results: T[] = [];
    collecting((attempt) => {
      for (const part of parts) if (part.kind === kind) attempt(() => results.push(define(part)));
    });
    return results;
  };
  const selections = defined("selections", ({ name, node }) => defineSelection(name, node));
  const exhibits = defined("exhibits", defineExhibit);
  const assertions = defined("assertions", defineAssertion);
  if (exhibits.length === 0)
    fail(
      "filing",
      "the filing has no exhibits. Add some under exhibits, or list section files under sections",
      root.place,
    );
  const inputs: InputDefinition[] = [];
  for (const { name, node } of defined("inputs", (part) => part)) {
    files.push(resolve(folder, inputFile(name, node)));
    inputs.push(await defineInput(name, node, folder, options.sheets?.[name]));
  }

  const keys = root.entriesOf("keys").map(([key, node]) => {
    const labels = new Map(node.entriesOf("labels").map(([value, { text }]) => [value, text]));
    return [
      key,
      { title: node.textOf("title"), labels, unit: UNITS.find((unit) => unit === node.textOf("unit")) },
    ] as const;
  });
  const narrative = root.get("narrative");
  if (narrative) files.push(resolve(folder, narrative.text));
  const definition: FilingDefinition = {
    title: root.textOf("title") ?? "",
    about: root.textOf("about"),
    narrative: narrative && {
      file: narrative.text,
      text: readText(resolve(folder, narrative.text), narrative.text, narrative.place),
    },
    keys: new Map(keys),
    inputs,
    selections,
    exhibits,
    assertions,
    headline: root.get("headline")?.items.map(formulaOf) ?? [],
    folder,
    files,
    source: root,
  };
  return withOverrides(definition, options.set ?? []);
}

function checkFormat(root: SourceNode): void {
  const format = root.get("format");
  if (!format || format.text === String(FORMAT)) return;
  const remedy = Number(format.text) > FORMAT ? "Install a newer ratemake" : `Write "format: ${FORMAT}"`;
  fail("filing", `this release reads format ${FORMAT}, not "${format.text}". ${remedy}`, format.place);
}

function checkUnique(parts: readonly Part[]): void {
  const seen = new Map<string, Part>();
  for (const part of parts) {
    const earlier = seen.get(`${part.kind} ${part.name}`);
    if (earlier && part.kind !== "assertions") {
      const where = earlier.node.place ? `, at ${describePlace(earlier.node.place)}` : "";
      fail(
        "filing",
        `duplicate name: ${part.name} is already among the ${part.kind}${where}. Remove or rename one`,
        part.node.place,
      );
    }
    seen.set(`${part.kind} ${part.name}`, part);
  }
}
