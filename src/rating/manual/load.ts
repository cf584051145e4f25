/** Reads a manual's folder into its definition. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { collecting, fail, type Place } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import type { FilingDefinition } from "../../engine/definition.js";
import { FORMAT } from "../../filing/load.js";
import { withOverrides } from "../../filing/overrides.js";
import { defineSelection } from "../../filing/source/selections.js";
import { validate } from "../../filing/source/validate.js";
import { readText, readYaml } from "../../filing/source/yaml.js";
import type { Sheet } from "../../input/sheet.js";
import { calculationsIn } from "./based-on.js";
import { defineCalculation } from "./calculation.js";
import type { Calculation, Manual, RateTableDefinition } from "./definition.js";
import { defineEditions } from "./editions.js";
import { MANUAL } from "./schema.js";
import { defineTable, tableFile } from "./tables.js";

export const MANUAL_FILE = "manual.yaml";

/** What another thread needs to load the same manual, and the text by which it can tell that it has. */
export interface ManualOrigin {
  readonly folder: string;
  readonly set: readonly string[];
  readonly text: string;
}

const origins = new WeakMap<Manual, ManualOrigin | undefined>();

export function isManualFolder(folder: string): boolean {
  return existsSync(join(folder, MANUAL_FILE));
}

/** `set` holds settings as `--set` takes them. `admit` is told of each table's file before it is opened, and may refuse it. */
export async function loadManual(
  folder: string,
  set: readonly string[] = [],
  admit?: (file: string, place?: Place) => void,
): Promise<Manual> {
  if (!isManualFolder(folder)) {
    const found = existsSync(folder) ? `${folder} has no ${MANUAL_FILE}` : `there is no folder ${folder}`;
    fail("usage", `${found}. Name a manual's folder first, and then the book`);
  }
  const text = readText(join(folder, MANUAL_FILE), MANUAL_FILE);
  const root = readYaml(join(folder, MANUAL_FILE), MANUAL_FILE);
  const format = root.get("format");
  if (format && format.text !== String(FORMAT))
    fail("filing", `this release reads format ${FORMAT}, not "${format.text}"`, format.place);
  validate(MANUAL, root, MANUAL_FILE);

  const tables: RateTableDefinition[] = [];
  for (const [name, node] of root.entriesOf("tables")) {
    const file = tableFile(name, node);
    admit?.(file.text, file.place);
    tables.push(await defineTable(name, node, folder));
  }
  const manual = defineManual(root, tables, folder, set);
  origins.set(manual, { folder: resolve(folder), set: [...set], text });
  return manual;
}

/** From the contents of a manual.yaml, and its tables. */
export function defineManual(
  root: SourceNode,
  tables: readonly RateTableDefinition[],
  folder: string,
  set: readonly string[] = [],
): Manual {
  const bare: FilingDefinition = {
    title: root.textOf("title") ?? "",
    about: root.textOf("about"),
    keys: new Map(),
    inputs: [],
    selections: root.entriesOf("selections").map(([name, node]) => defineSelection(name, node)),
    exhibits: [],
    assertions: [],
    headline: [],
    folder,
    files: [MANUAL_FILE, ...tables.map(({ input }) => input.sheet.file)].map((file) => resolve(folder, file)),
    source: root,
  };
  const calculations = new Map<string, Calculation>();
  const editions = defineEditions(root.entriesOf("editions"));
  const manual: Manual = { filing: withOverrides(bare, set), editions, tables, calculations };
  collecting((attempt) => {
    for (const [name, node] of calculationsIn(root))
      attempt(() => calculations.set(name, defineCalculation(name, node, manual)));
  });
  if (calculations.size === 0) fail("filing", "the manual has no calculations. Add one", root.place);
  return manual;
}

/** The manual with other rows in some of its tables. Each sheet has the columns of its table's `input.sheet`. */
export function withTables(manual: Manual, sheets: Readonly<Record<string, Sheet>>): Manual {
  const names = manual.tables.map(({ input }) => input.name);
  const stray = Object.keys(sheets).find((name) => !names.includes(name));
  if (stray !== undefined) fail("usage", `the manual has no table "${stray}". ${suggest(stray, names)}`);
  const tables = manual.tables.map(({ input, ...table }) => ({
    ...table,
    input: { ...input, sheet: sheets[input.name] ?? input.sheet },
  }));
  const changed = { ...manual, tables };
  origins.set(changed, originOf(manual));
  return changed;
}

/** Undefined for a manual that was made in any other way than by `loadManual` and `withTables`. */
export function originOf(manual: Manual): ManualOrigin | undefined {
  return origins.get(manual);
}

export function noSuchCalculation({ calculations }: Manual, name: string): string {
  return `the manual has no calculation "${name}". ${suggest(name, calculations.keys())}`;
}
