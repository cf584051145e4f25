/** Reads a filing's folder, or a filing that a program has put together, into its definition. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import * as z from "zod/mini";
import { collecting, describePlace, fail, type Problem } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { type Plain, SourceNode } from "../base/source-node.js";
import type { FilingDefinition, InputDefinition } from "../engine/definition.js";
import { UNITS } from "../engine/tables/table.js";
import type { Sheet } from "../input/sheet.js";
import { defineAcceptance } from "./checks/accepted.js";
import { refuseStrayWords } from "./checks/bindings.js";
import { withOverrides } from "./overrides.js";
import { defineAssertion, defineCheck } from "./source/conditions.js";
import { defineExhibit, formulaOf } from "./source/exhibits.js";
import { Finder } from "./source/finder.js";
import { InputColumns } from "./source/input-columns.js";
import { defineInput, inputFile } from "./source/inputs.js";
import { filingSchema, PARTS } from "./source/schema.js";
import { defineSelection } from "./source/selections.js";
import { type Expansion, type LocalReader, type Part, partsOf } from "./source/templates.js";
import { validate } from "./source/validate.js";
import { readText, readYaml } from "./source/yaml.js";

const FILING_FILE = "filing.yaml";
/** The format in which a template takes only what it is given. Manuals and steps use it. */
export const FORMAT = 1;
/** The format in which a template also finds the filing's defaults, its selections and the results of other templates. */
const FINDING_FORMAT = 2;

export interface LoadOptions {
  /** Settings as `--set` takes them. */
  readonly set?: readonly string[];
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
  const read = new Map<string, SourceNode>();
  const readLocal: LocalReader = (file, from) => {
    const node = read.get(file) ?? readYaml(resolve(folder, file), file, from.place);
    read.set(file, node);
    return node;
  };
  const own = root.withFields([...root.fields].filter(([name]) => Object.hasOwn(PARTS, name)));
  const sections = root.get("sections")?.items.map((file) => readLocal(file.text, file)) ?? [];
  const columns = new InputColumns(({ name, node }) => defineInput(name, node, folder, options.sheets?.[name]));
  const expand = (): ReturnType<typeof expanded> =>
    expanded(root, [own, root.get("exhibits") ?? [], sections].flat(), { readLocal, columns });
  let { parts, warnings } = expand();
  if (await columns.changeAnAnswer(parts)) ({ parts, warnings } = expand());
  files.push(...[...read.keys()].map((file) => resolve(folder, file)));
  checkUnique(parts);

  const defined = <T>(kind: Part["kind"], define: (part: Part) => T): T[] => {
    const results: T[] = [];
    collecting((attempt) => {
      for (const part of parts) if (part.kind === kind) attempt(() => results.push(define(part)));
    });
    return results;
  };
  const selections = defined("selections", ({ name, node }) => defineSelection(name, node));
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
    files.push(resolve(folder, inputFile(part.name, part.node)));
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
    checks: defined("checks", defineCheck),
    accepted: root.get("accepted")?.items.map(defineAcceptance),
    notes: options.notes,
    warnings: [...(options.warnings ?? []), ...warnings],
    headline: root.get("headline")?.items.map(formulaOf) ?? [],
    folder,
    files,
    source: root,
  };
  return withOverrides(definition, options.set ?? []);
}

function checkFormat(root: SourceNode): void {
  const format = root.get("format");
  if (!format || format.text === String(FINDING_FORMAT)) return;
  if (format.text === String(FORMAT)) {
    const defaults = root.get("defaults");
    if (defaults)
      fail(
        "filing",
        `defaults need format ${FINDING_FORMAT}. Write "format: ${FINDING_FORMAT}" at the top`,
        defaults.place,
      );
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

/** What a template finds can add exhibits for another to find, so the files are expanded until nothing more turns up. */
function expanded(
  root: SourceNode,
  files: readonly SourceNode[],
  around: Expansion,
): { parts: Part[]; warnings: Problem[] } {
  const expand = (finder?: Finder, warnings?: Problem[]): Part[] =>
    files.flatMap((file) => partsOf(file, { ...around, finder, warnings }));
  const outline = (parts: readonly Part[]): string =>
    parts.map(({ name, node }) => [name, ...(node.get("columns")?.fields.keys() ?? [])]).join();
  let finder: Finder | undefined;
  if (root.textOf("format") === String(FINDING_FORMAT)) {
    let known: Part[] = [];
    for (
      let round = 0, before: string | undefined;
      round < LIMITS.templateDepth && before !== outline(known);
      round++
    ) {
      before = outline(known);
      known = expand(new Finder(root, known, true));
    }
    finder = new Finder(root, known, false);
  }
  const warnings: Problem[] = [];
  const parts = expand(finder, warnings);
  return { parts, warnings: [...warnings, ...(finder?.ignored() ?? [])] };
}

function checkUnique(parts: readonly Part[]): void {
  const seen = new Map<string, Part>();
  for (const part of parts) {
    const earlier = seen.get(`${part.kind} ${part.name}`);
    if (earlier && part.kind !== "assertions" && part.kind !== "checks") {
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
