/** `ratemake init`: a new filing, copied from a starter or from a bundled filing. */
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { packagePath } from "../../base/package.js";
import { printable } from "../../base/printable.js";
import { suggest } from "../../base/suggest.js";
import { isFilingFolder } from "../../filing/load.js";
import { jsonSchemas } from "../../filing/source/schema.js";
import { examples } from "../flags/shared.js";
import { print } from "../messages.js";

/** By path from the filing's folder, with / between the parts. */
type Contents = Map<string, Buffer | string>;

const DEFAULT_STARTER = "loss-ratio";

export function define(command: Command): void {
  const [starters, bundled] = [filingsIn(packagePath("templates", "starters")), filingsIn(packagePath("data"))];
  const names = (filings: ReadonlyMap<string, string>): string => [...filings.keys()].join(", ");
  command
    .description("Writes a small, commented filing with sample data to replace. It never overwrites a file.")
    .argument("<dir>", "the new filing's folder")
    .option(
      "--template <name>",
      `one of ${names(starters)}; or a whole filing to copy: ${names(bundled)}`,
      DEFAULT_STARTER,
    )
    .addHelpText("after", examples("ratemake init my-filing", "ratemake init my-plan --template assigned-risk"))
    .action((folder: string, { template }: { template: string }) => {
      const source =
        starters.get(template) ??
        bundled.get(template) ??
        fail(
          "usage",
          `there is no template "${template}". ${suggest(template, [...starters.keys(), ...bundled.keys()])}`,
        );
      const files = new Map([...contentsOf(source), ...(starters.has(template) ? schemas() : [])]);
      writeNew(folder, files);
      const typed = printable(/^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`);
      print(
        `Wrote ${files.size} files to ${typed}, from ${template}. Build it with:\n  ratemake build ${typed}`,
        ...(starters.has(template)
          ? ["Then replace the illustrative files in inputs/, and the selections in filing.yaml."]
          : []),
      );
    });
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

/** Writes all the files or none. */
function writeNew(folder: string, files: Contents): void {
  const paths = [...files.keys()].map((name) => join(folder, name));
  const blocking = [folder, ...paths.map(dirname)].find((path) => existsSync(path) && !statSync(path).isDirectory());
  if (blocking) fail("usage", `${blocking} is a file, not a folder. Choose another name for the filing`);
  const [first, ...others] = paths.filter((path) => lstatSync(path, { throwIfNoEntry: false }));
  if (first) {
    const found =
      others.length > 0 ? `${first} and ${others.length} more files already exist` : `${first} already exists`;
    fail("usage", `${found}, and nothing was written. Choose a new folder`);
  }
  const made: string[] = [];
  try {
    for (const [name, content] of files) {
      const path = join(folder, name);
      const outermost = mkdirSync(dirname(path), { recursive: true });
      if (outermost) made.push(outermost);
      writeFileSync(path, content, { flag: "wx" });
      made.push(path);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
