/** Writes a command's files into an output folder: what may be replaced, what has gone stale, and what is not ours. */
import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { fail, type Problem } from "../../base/errors.js";
import { type Content, commitFiles, isCopy } from "./staging.js";

export type Files = ReadonlyMap<string, Content>;

/** Which command wrote which files, so that it removes only its own when they go stale. */
const LEDGER_FILE = ".ratemake-files";

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "a file would pass the size limit",
  EROFS: "it is read-only",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or a file is open in another program",
  EBUSY: "a file is open in another program",
  ENOTDIR: "part of that path is a file",
  EEXIST: "part of that path is a file",
};

export interface WriteOptions {
  /** The command that writes. */
  readonly writer?: string;
  /** Files that were read for this output, and must not be written over. */
  readonly keep?: readonly string[];
}

/** From each file that ratemake wrote in a folder to the command that wrote it. */
export function readLedger(folder: string): Map<string, string> {
  const path = join(folder, LEDGER_FILE);
  const lines = existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/) : [];
  const entries = lines.map((line) => line.split("\t"));
  return new Map(entries.flatMap(([writer = "", name = ""]) => (isPlainName(name) ? [[name, writer]] : [])));
}

function isPlainName(name: string): boolean {
  return /^[^/\\\t\r\n]+$/.test(name) && !/^\.+$/.test(name);
}

/** Returns warnings. Files of other formats, of other commands and of the user's own stay as they are. */
export function writeFolder(
  folder: string,
  wanted: Files,
  { writer = "build", keep = [] }: WriteOptions = {},
): Problem[] {
  const target = resolve(folder);
  try {
    const ledger = readLedger(target);
    const files = new Map(wanted);
    const warnings: Problem[] = [];
    if (files.has("README.md") && isForeignReadme(target, ledger)) {
      files.delete("README.md");
      warnings.push({
        place: { file: join(folder, "README.md") },
        message: "this file is not ratemake's, so it stays and no contents page is written",
      });
    }
    const kept = new Set(keep.map((path) => resolve(path)));
    for (const name of files.keys()) {
      const path = join(target, name);
      if (!isPlainName(name)) fail("file", `"${name}" cannot name an output file`);
      if (kept.has(path))
        fail("file", `writing ${join(folder, name)} would replace one of the inputs. Choose another --out`);
      if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory())
        fail("file", `${join(folder, name)} is a folder. Move it, or choose another --out`);
    }

    const formats = new Set([...files.keys()].map(extname));
    // Charts belong to the pages that show them.
    if (formats.has(".md")) formats.add(".svg");
    const isStale = (name: string, by: string): boolean =>
      by === writer && !files.has(name) && formats.has(extname(name)) && !kept.has(join(target, name));
    const stale = [...ledger].flatMap(([name, by]) => (isStale(name, by) ? name : []));
    const ours = new Set([...ledger.keys(), LEDGER_FILE]);
    for (const name of stale) ledger.delete(name);
    for (const name of files.keys()) ledger.set(name, writer);
    files.set(
      LEDGER_FILE,
      [...ledger]
        .map(([name, by]) => `${by}\t${name}\n`)
        .sort()
        .join(""),
    );

    const changed = new Map([...files].filter(([name, content]) => !holds(join(target, name), content)));
    if (changed.size + stale.length > 0) commitFiles(target, changed, stale, ours);
    return warnings;
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    if (!cause) throw error;
    return fail(
      "file",
      `cannot write to ${folder}: ${cause}. The earlier output is unchanged. Put that right, or choose another --out`,
    );
  }
}

function isForeignReadme(folder: string, ledger: ReadonlyMap<string, string>): boolean {
  const path = join(folder, "README.md");
  return (
    !ledger.has("README.md") &&
    statSync(path, { throwIfNoEntry: false })?.isFile() === true &&
    !/^## Contents\r?\n[\s\S]*\.md\)/m.test(readFileSync(path, "utf8"))
  );
}

function holds(path: string, content: Content): boolean {
  return !isCopy(content) && existsSync(path) && readFileSync(path).equals(Buffer.from(content));
}
