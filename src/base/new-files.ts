/** Writes files that must not exist yet. */
import { existsSync, lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail } from "./errors.js";

/** By path from a folder, with / between the parts. */
export type Contents = Map<string, Uint8Array | string>;

/** Writes all the files or none, and returns a function that takes them away again. */
export function writeNew(folder: string, files: Contents): () => void {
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
  const undo = (): void => {
    for (const path of made) rmSync(path, { recursive: true, force: true });
  };
  try {
    for (const [name, content] of files) {
      const path = join(folder, name);
      const outermost = mkdirSync(dirname(path), { recursive: true });
      if (outermost) made.push(outermost);
      writeFileSync(path, content, { flag: "wx" });
      made.push(path);
    }
  } catch (error) {
    undo();
    throw error;
  }
  return undo;
}
