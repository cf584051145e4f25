/** Finds the files that ship with the product, from the sources or from the bundle. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

let root = dirname(import.meta.filename);
while (!existsSync(join(root, "templates")) && dirname(root) !== root) root = dirname(root);

export function packagePath(...parts: readonly string[]): string {
  return join(root, ...parts);
}
