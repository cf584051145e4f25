/** `ratemake init`: a new filing, copied from a starter or from a bundled filing; or the example files. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { type Contents, writeNew } from "../../base/new-files.js";
import { packagePath } from "../../base/package.js";
import { suggest } from "../../base/suggest.js";
import { isFilingFolder } from "../../filing/load.js";
import { jsonSchemas } from "../../filing/source/schema.js";
import { examples } from "../flags/shared.js";
import { print } from "../messages.js";
import { asTyped } from "../typed.js";

const DEFAULT_STARTER = "loss-ratio";
/** The files that the manual and the help pages use. */
const EXAMPLES = "examples";

export function define(command: Command): void {
  const [starters, bundled] = [filingsIn(packagePath("templates", "starters")), filingsIn(packagePath("data"))];
  const sources = new Map([...starters, ...bundled, [EXAMPLES, packagePath(EXAMPLES)]]);
  const names = (filings: ReadonlyMap<string, string>): string => [...filings.keys()].join(", ");
  command
    .description("Writes a small, commented filing with sample data to replace. It never overwrites a file.")
    .argument("<dir>", "the new filing's folder")
    .option(
      "--template <name>",
      `one of ${names(starters)}; or a whole filing to copy: ${names(bundled)}; or ${EXAMPLES}, for the files that the help uses`,
      DEFAULT_STARTER,
    )
    .addHelpText(
      "after",
      examples(
        "ratemake init my-filing",
        "ratemake init my-auto --template personal-auto",
        `ratemake init ${EXAMPLES} --template ${EXAMPLES}`,
      ),
    )
    .action((folder: string, { template }: { template: string }) => {
      const source =
        sources.get(template) ??
        fail("usage", `there is no template "${template}". ${suggest(template, sources.keys())}`);
      const files = new Map([...contentsOf(source), ...(starters.has(template) ? schemas() : [])]);
      writeNew(folder, files);
      const typed = asTyped(folder);
      const next = template === EXAMPLES ? examplesAdvice(folder) : filingAdvice(typed, starters.has(template));
      print(`Wrote ${files.size} files to ${typed}, from ${template}. ${next}`);
    });
}

function filingAdvice(folder: string, isStarter: boolean): string {
  const build = `Build it with:\n  ratemake build ${folder}`;
  if (!isStarter) return build;
  return `${build}

Then replace the illustrative files in inputs/, the selections in filing.yaml and the text of memorandum.md.
Before you file, test it with:
  ratemake check ${folder} --strict`;
}

function examplesAdvice(folder: string): string {
  const rename = basename(resolve(folder)) === EXAMPLES ? "" : `, once the copy is named ${EXAMPLES}`;
  return `The examples under --help run from the folder that holds it${rename}.`;
}

/** The folders that hold a filing, by name. */
function filingsIn(parent: string): Map<string, string> {
  const names = existsSync(parent) ? readdirSync(parent).sort() : [];
  return new Map(names.flatMap((name) => (isFilingFolder(join(parent, name)) ? [[name, join(parent, name)]] : [])));
}

function contentsOf(folder: string, within = ""): Contents {
  return new Map(
    readdirSync(join(folder, within), { withFileTypes: true }).flatMap((entry) => {
      const path = `${within}${entry.name}`;
      return entry.isDirectory() ? [...contentsOf(folder, `${path}/`)] : [[path, readFileSync(join(folder, path))]];
    }),
  );
}

/** What the first line of a starter's YAML files points an editor to. */
function schemas(): Contents {
  return new Map(
    Object.entries(jsonSchemas()).map(([kind, schema]) => [
      `schema/${kind}.schema.json`,
      `${JSON.stringify(schema, null, 2)}\n`,
    ]),
  );
}
