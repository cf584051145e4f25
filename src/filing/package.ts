/** Finds the files that ship with the product, from the sources or from the bundle. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

let root = dirname(fileURLToPath(import.meta.url));
while (!existsSync(join(root, "templates")) && dirname(root) !== root) root = dirname(root);

export function packagePath(...parts: readonly string[]): string {
  return join(root, ...parts);
}
